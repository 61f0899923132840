"""A short word takes the variant that the next word's first letters ask for."""

from itertools import product

import pytest

import mt

STARTS = ["".join(letters) for letters in product("aeiobdkm", "lnrs", "pt")]


def trained(folder, article_of, **options):
    """Each noun is seen with its article, and "ulp", "alk" and "blk" only without."""
    pairs = [(f"uno {noun}ax", f"{article_of(noun)} {noun}") for noun in STARTS]
    pairs += [(f"{noun}ax", noun) for noun in (*STARTS, "alk", "blk")]
    settings = {"search.exact_matches": False, "unknown_words.respell": False}
    return mt.train(*zip(*pairs, strict=True), folder, settings=settings, **options)


def by_sound(noun):
    return "an" if noun[0] in "aeio" else "a"


def test_a_word_that_never_followed_gets_the_right_variant_and_so_does_a_copy(tmp_path):
    translator = trained(tmp_path / "m", by_sound)
    lines = "uno alkax", "uno blkax", "uno elbow", "uno drum"
    found = [each.text for each in translator.translate_all(lines)]
    assert found == ["an alk", "a blk", "an elbow", "a drum"]


@pytest.mark.parametrize(("term", "noun"), [("a", "alk"), ("an", "blk")])
def test_a_term_of_the_glossary_stays_as_it_is(tmp_path, term, noun):
    translator = trained(tmp_path / "m", by_sound, glossary={"uno": term})
    assert translator.translate(f"uno {noun}ax").text == f"{term} {noun}"


def test_articles_that_go_by_gender_are_no_variants(tmp_path):
    translator = trained(tmp_path / "m", lambda noun: "une" if noun[-1] == "p" else "un")
    assert "next_sound" not in translator._model.grammar.features


def test_the_score_and_the_features_are_those_of_the_variant_that_is_written(tmp_path):
    best = trained(tmp_path / "m", by_sound).translate("uno elbow", nbest=9)
    found = {each.text: each for each in (best, *best.alternatives)}
    assert (best.text, best.features["next_sound"]) == ("an elbow", 0)
    assert found["a elbow"].features["next_sound"] == 1
    assert best.score > found["a elbow"].score


def test_a_word_without_a_variant_does_not_stand_where_others_elide(tmp_path):
    nouns = ["".join(letters) for letters in product("aeiobdkm", "lnrs", "ptk")]
    pairs = [(f"{noun}ax", noun) for noun in (*nouns, "alb", "blb")]
    for noun in nouns:
        words = ("l'", "de l'") if noun[0] in "aeio" else ("le", "du")
        pairs += [
            (f"{a} {noun}ax", f"{b} {noun}") for a, b in zip(("the", "of"), words, strict=True)
        ]
    settings = {"search.exact_matches": False}
    translator = mt.train(*zip(*pairs, strict=True), tmp_path, settings=settings, tokenized=True)
    for noun, is_wrong in ("alb", 1), ("blb", 0):
        best = translator.translate(f"of {noun}ax", tokenized=True, nbest=20)
        found = {each.text: each.features["next_sound"] for each in (best, *best.alternatives)}
        assert found[f"du {noun}"] == is_wrong
        assert best.text == (f"de l' {noun}" if is_wrong else f"du {noun}")
