"""Negation is known from a table, a treebank or the user, and is never guessed."""

import logging

import pytest

from mt.corpus.bitext import Bitext, link_rows
from mt.systems.loglinear.meaning.token_links import TokenLinks
from mt.systems.loglinear.negation.known import _table, language_of
from mt.systems.loglinear.negation.learning import describe, learn_negation
from mt.systems.loglinear.negation.words import Patterns
from mt.trees.vocabulary import Vocabulary
from tests.builders import corpus_of

VERBS = [f"{a}{b}{c}" for a in "bdgklm" for b in "aeiou" for c in ("rt", "sk")]


def learned(rows, languages=(None, None), named=()):
    """The negation of some pairs whose words are linked in order, and the two sides."""
    sides = tuple(map(corpus_of, zip(*rows, strict=True)))
    links = link_rows([[(n, n) for n in range(min(len(s.split()) for s in row))] for row in rows])
    tokens = TokenLinks(Bitext(*(side.words for side in sides)), links, None)
    return learn_negation(sides, tokens, languages, named), sides


def marked(side, mask):
    return {
        word for word, is_marked in zip(side.vocabulary.strings, mask, strict=True) if is_marked
    }


def with_prefix(negator):
    """One pair in ten is negated, in the target by a prefix."""
    return [
        (f"wir {f'{negator} ' * (n % 10 == 0)}{verb}en", f"my {'nje' * (n % 10 == 0)}{verb}am")
        for n, verb in enumerate(VERBS[:59] * 10)
    ]


def test_a_word_that_only_behaves_like_a_negator_is_none():
    assert learned(with_prefix("auch"))[0] is None
    assert learned(with_prefix("auch"), ("de", "hsb"))[0] is None


@pytest.mark.parametrize(
    ("negator", "options"),
    [("nicht", {"languages": ("de-AT", None)}), ("zork", {"named": ["zork"]})],
)
def test_a_negator_is_carried_to_an_affix_of_the_other_side_either_way(negator, options):
    rows = with_prefix(negator)
    negation, (source, target) = learned(rows, **options)
    negated = {word for word in target.vocabulary.strings if word.startswith("nje")}
    assert (marked(source, negation.source), marked(target, negation.target)) == (
        {negator},
        negated,
    )
    options["languages"] = options.get("languages", (None, None))[::-1]
    negation, (source, target) = learned([row[::-1] for row in rows], **options)
    assert (marked(source, negation.source), marked(target, negation.target)) == (
        negated,
        {negator},
    )
    assert negation.of_new_words.match("njewěm", source.vocabulary)


def test_a_word_that_starts_like_a_negated_one_goes_by_its_own_pairs():
    negation, sides = learned(with_prefix("nicht") + [("ihn", "njeho")] * 5, ("de", None))
    assert "njeho" not in marked(sides[1], negation.markers)


def test_a_rare_negator_counts_and_a_word_that_only_goes_with_negators_does_not():
    rows = [(f"does not {verb}", f"{verb}a pas") for verb in VERBS]
    rows += [(verb, f"{verb}a") for verb in VERBS] * 5 + [("without it", "sans ça")]
    negation, sides = learned(rows, ("en", "fr"))
    assert describe(negation, sides) == "not, without → pas, sans"


def test_a_named_word_that_neither_side_has_is_reported(caplog):
    learned(with_prefix("zork"), named=["zork", "njebartam", "not,never"])
    assert "lacks: 'not,never'." in caplog.text


def test_a_language_is_known_by_its_code_or_else_by_its_text():
    text = corpus_of(["der Hund ist nicht zu Hause und die Katze von den Leuten , das ist wahr"])
    assert language_of(text, None).codes == language_of(text, "deu").codes == ["de"]
    assert language_of(text, "hsb") is None
    assert language_of(corpus_of(["ja en ja ra en"]), None) is None


def test_no_language_has_two_rows_and_every_row_has_negators():
    codes = [code for row in _table() for code in row.codes]
    assert len(codes) == len(set(codes)) > 40
    assert all(row.negators and len(row.common_words) > 5 for row in _table())


def test_a_negative_affix_needs_a_known_word():
    patterns, known = Patterns(["un+", "+less", "*n't"]), Vocabulary(["safe", "wire", "it"])
    words = "Unsafe", "wireless", "isn't", "un+", "under", "unit", "less", "safe"
    assert [word for word in words if patterns.match(word, known)] == list(words[:4])


def test_training_says_when_nothing_is_guarded(learn, caplog):
    caplog.set_level(logging.INFO, "mt")
    learn("mi kama | ba lo", "mi ala kama | ba nu lo")
    assert "negation is not guarded" in caplog.text


@pytest.mark.parametrize("word", ["never", "unsafe"])
def test_a_negation_that_training_has_not_seen_is_flagged(learn, word):
    rows = "it is safe | c'est sûr", "it is not safe | ce n'est pas sûr", "not now | pas maintenant"
    translator = learn(*rows, source_language="en", target_language="fr")
    assert ("negation", word) in translator.translate(f"now it is {word}").flags
    assert "negation" not in dict(translator.translate("now it is safe").flags)


def test_a_rare_negative_word_of_the_target_may_translate_a_marker_or_a_plain_word(learn):
    rows = [*with_prefix("nicht"), ("gültig", "płaćiwy"), ("ungültig", "njepłaćiwy")]
    rows += [("Sonntag", "njedźela")]
    settings = {"search.exact_matches": False}
    translator = learn(*map(" | ".join, rows), source_language="de", settings=settings)
    for source, target in rows[-2:]:
        assert translator.translate(source).text.lower() == target
