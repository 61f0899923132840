"""The sections `rules`, `lm`, `context`, `search` and `tuning`."""

import re
from math import log

import pytest

import mt
from tests.builders import dependency_tree
from tests.effects.corpora import (
    ADJECTIVES,
    BANKS,
    GENDERS,
    NOUNS,
    PLAIN_ADJECTIVES,
    WORD_RULES,
    noun_phrase,
    translations_of,
)

setting = pytest.mark.setting

EIGHT_WORDS = [("a b c d e f g h", "s t u v w x y z", " ".join(f"{i}-{i}" for i in range(8)))]
FOUR_TRANSLATIONS = translations_of("a", {"w": 5, "x": 4, "y": 3, "z": 2})


def longest_pattern(model, *, slots):
    sources = [rule["source"] for rule in model.rules() if rule["kind"] == "fragment"]
    return max((len(s.split()) for s in sources if ("(1)" in s) == slots), default=0)


@setting("rules.phrase_length")
@pytest.mark.parametrize("length", [2, 8])
def test_phrase_length_bounds_fragments_without_slots(train_linked, length):
    model = train_linked(EIGHT_WORDS, {"rules.phrase_length": length})
    assert longest_pattern(model, slots=False) == length


@setting("rules.pattern_length")
@pytest.mark.parametrize("length", [0, 2, 5])
def test_pattern_length_bounds_fragments_with_slots(train_linked, length):
    model = train_linked(EIGHT_WORDS, {"rules.pattern_length": length})
    assert longest_pattern(model, slots=True) == length


@pytest.mark.parametrize(("small_corpus", "length"), [(8, 5), (7, 3)])
def test_patterns_are_longer_in_a_small_corpus(train_linked, monkeypatch, small_corpus, length):
    monkeypatch.setattr("mt.systems.loglinear.settings._SMALL_CORPUS", small_corpus)
    assert longest_pattern(train_linked(EIGHT_WORDS), slots=True) == length


@setting("rules.max_span")
def test_max_span_bounds_the_fragments_that_are_learned(train_linked):
    # Each word hangs from the next but one, so few spans are constituents.
    tree = dependency_tree("a b c d e f", [2, 0, 4, 2, 6, 4])
    rows = [(tree, "u v w x y z", " ".join(f"{i}-{i}" for i in range(6)))]
    sources = {
        span: {rule["source"] for rule in train_linked(rows, {"rules.max_span": span}).rules()}
        for span in (2, 3)
    }
    assert "b c" in sources[2]
    assert "a b c" in sources[3] - sources[2]


@setting("rules.max_span")
@pytest.mark.parametrize(("span", "applies"), [(2, False), (3, True)])
def test_a_fragment_is_used_over_a_constituent_of_twice_max_span(train_linked, span, applies):
    rows = [(dependency_tree("not b", [0, 1]), "ne y pas", "0-0 0-2 1-1")]
    model = train_linked(rows, {"rules.max_span": span})
    five_words = dependency_tree("not b b b b", [0, 1, 2, 3, 4])
    assert ("ne y y y y pas" in model.candidates(five_words)) == applies


@setting("rules.translations")
def test_only_the_likeliest_translations_of_a_pattern_are_kept(train_linked):
    rules = train_linked(FOUR_TRANSLATIONS, {"rules.translations": 2}).rules()
    assert {rule["target"] for rule in rules} == {"w", "x"}


@setting("rules.rules_only")
def test_rules_only_stores_every_rule_in_place_of_the_text(train_linked):
    rows = [*FOUR_TRANSLATIONS, *EIGHT_WORDS, ("a b", "w z", "")]
    usual, only = (train_linked(rows, {"rules.rules_only": on}) for on in (False, True))
    assert usual.statistics()["rules"] < only.statistics()["rules"] == len(only.rules())
    assert usual.candidates("a b c") == only.candidates("a b c")
    recall = {"search.exact_matches": True}
    assert usual.translate("a b", recall).text == "w z" != only.translate("a b", recall).text


@setting("lm.order")
@pytest.mark.parametrize("order", [2, 7])
def test_order_is_the_length_of_the_longest_ngrams(train_linked, order):
    arpa = train_linked(EIGHT_WORDS, {"lm.order": order}).arpa()
    assert max(map(int, re.findall(r"ngram (\d)=[1-9]", arpa))) == order


@setting("lm.text")
@pytest.mark.parametrize("favoured", ["x", "y"])
def test_further_text_decides_between_equal_translations(train_linked, write, favoured):
    files = [write("other words"), write(*[favoured] * 20)]
    model = train_linked(translations_of("a", {"x": 4, "y": 4}), {"lm.text": files})
    assert model.translate("a").text == favoured


@setting("lm.arpa")
def test_an_arpa_model_replaces_the_estimated_one(train_linked, write):
    unigrams = ["-99\t<s>", "-1\t</s>", "-9\t<unk>", "-9\tw", "-9\tx", "-9\ty", "-0.5\tz"]
    arpa = write("\\data\\", "ngram 1=7", "", "\\1-grams:", *unigrams, "", "\\end\\")
    model = train_linked(FOUR_TRANSLATIONS, {"lm.arpa": arpa})
    found = model.translate("a")
    assert found.text == "z"
    assert found.features["language_model"] == pytest.approx(-1.5 * log(10))
    # It guides the search too, and not just the final choice.
    assert model.translate("a", {"search.rescored": 1}).text == "z"


#: Leaves no model that sees more than one word.
NO_CONTEXT = {
    "inflection.endings": False,
    **WORD_RULES,
    "lm.order": 1,
    "context.word_choice": False,
    "context.word_order": False,
    "context.joint": False,
    "context.classes": 0,
}


# With one translation rescored, the search's own weights decide, and with more the final ones.
in_search_and_rescoring = pytest.mark.parametrize("rescored", [1, 40])


@setting("context.word_choice")
@in_search_and_rescoring
def test_word_choice_translates_a_word_by_its_neighbours(train_linked, rescored):
    def senses(on):
        model = train_linked(
            BANKS, NO_CONTEXT | {"context.word_choice": on, "search.rescored": rescored}
        )
        return [model.translate(source).words[1] for source in ("river bank", "money bank")]

    assert senses(True) == ["rive", "banque"]
    assert len(set(senses(False))) == 1


@setting("context.word_order")
@in_search_and_rescoring
def test_word_order_places_each_adjective_on_its_own_side(train_linked, rescored):
    def places_of_the_noun(on):
        model = train_linked(
            ADJECTIVES, NO_CONTEXT | {"context.word_order": on, "search.rescored": rescored}
        )
        sources = map(noun_phrase, ["red bike", "big bike"])
        return [model.translate(source).words.index("moto") for source in sources]

    assert places_of_the_noun(True) == [0, 1]
    assert len(set(places_of_the_noun(False))) == 1


@setting("context.word_order")
def test_word_order_does_so_in_plain_text_too(train_linked):
    def places_of_the_noun(on):
        model = train_linked(PLAIN_ADJECTIVES, NO_CONTEXT | {"context.word_order": on})
        return [model.translate(source).words.index("moto") for source in ("red bike", "big bike")]

    assert places_of_the_noun(True) == [0, 1]
    assert len(set(places_of_the_noun(False))) == 1


@setting("context.classes")
def test_in_plain_text_the_classes_of_two_words_decide_their_order(train_linked):
    # "bike" is never seen with "red", but keeps the company of the other nouns.
    rows = [(f"the {noun} stops", f"la {nom} stoppe", "0-0 1-1 2-2") for noun, nom in NOUNS.items()]
    rows += [("the bike stops", "la moto stoppe", "0-0 1-1 2-2")]
    rows += [(f"the red {n}", f"la {nom} rouge", "0-0 1-2 2-1") for n, nom in NOUNS.items()]

    def orders(classes):
        model = train_linked(rows * 20, NO_CONTEXT | {"context.classes": classes})
        return [model.translate(source).words.index("moto") for source in ("red bike", "the bike")]

    assert orders(10) == [0, 1]
    assert len(set(orders(0))) == 1


def lead_of_agreement(model):
    best = model.translate("the cat", nbest=8)
    scores = {found.text: found.score for found in (best, *best.alternatives)}
    return min(scores["le chat"], scores["la chatte"]) - max(scores["la chat"], scores["le chatte"])


@setting("context.joint")
def test_joint_models_put_agreeing_words_ahead(train_linked):
    assert lead_of_agreement(train_linked(GENDERS, {**NO_CONTEXT, "context.joint": True})) > 1
    assert lead_of_agreement(train_linked(GENDERS, NO_CONTEXT)) == pytest.approx(0)


@setting("context.classes")
def test_agreement_needs_enough_classes_to_tell_the_words_apart(train_linked):
    models = {n: train_linked(GENDERS, {**NO_CONTEXT, "context.classes": n}) for n in (0, 1, 10)}
    assert models[0].translate("the cat").features["class_model"] == 0
    assert models[1].translate("the cat").features["class_model"] < 0
    assert lead_of_agreement(models[1]) == pytest.approx(0)
    assert lead_of_agreement(models[10]) > 1


@setting("search.beam")
def test_beam_bounds_the_hypotheses_at_a_node(train_linked):
    model = train_linked(FOUR_TRANSLATIONS)
    assert set(model.candidates("a", {"search.beam": 2})) == {"w", "x"}
    assert len(model.candidates("a a a", {"search.beam": None})) == 4**3


@setting("search.margin")
def test_margin_drops_what_is_far_behind_the_best(train_linked):
    model = train_linked(translations_of("a", {"w": 30, "x": 29, "y": 1}))
    found = [set(model.candidates("a", {"search.margin": m})) for m in (1e-6, 3, None)]
    assert found == [{"w"}, {"w", "x"}, {"w", "x", "y"}]


@pytest.mark.parametrize("trees", [True, False])
def test_more_alternatives_than_the_margin_admits_leave_the_choice_alone(tmp_path, sample, trees):
    targets = sample[1] if trees else [" ".join(tree.words) for tree in sample[1]]
    settings = {"parser.train": False, "search.margin": 4}
    translator = mt.train(sample[0][:100], targets[:100], tmp_path / "m", settings=settings)
    one, many = (list(translator.translate_all(sample[0][100:200], nbest=n)) for n in (1, 60))
    assert [(t.text, t.confidence) for t in one] == [(t.text, t.confidence) for t in many]
    assert any(other.score > t.score for t in many for other in t.alternatives)


@setting("search.translations")
def test_only_the_likeliest_translations_of_a_pattern_are_tried(train_linked):
    model = train_linked(FOUR_TRANSLATIONS)
    assert set(model.candidates("a", {"search.translations": 2})) == {"w", "x"}
    assert set(model.candidates("a", {"search.translations": 3})) == {"w", "x", "y"}


@setting("search.pattern_translations")
def test_a_source_side_with_a_nonterminal_has_a_limit_of_its_own(train_linked):
    # Only a rule with a nonterminal can put these words around the translation of "c".
    counts = {"w": 5, "x": 4, "y": 3, "z": 2}
    rows = [
        ("a b", f"{word} m {word}", "0-0 0-2 1-1") for word in counts for _ in range(counts[word])
    ]
    model = train_linked([*rows, ("c", "n", "0-0")])

    def around(limit):
        found = model.candidates(
            "a c", {"search.pattern_translations": limit, "search.margin": None}
        )
        return {text[0] for text in found if len(text.split()) == 3}

    assert [around(2), around(None)] == [{"w", "x"}, {"w", "x", "y", "z"}]


@setting("search.rescored")
def test_rescoring_more_translations_finds_higher_final_scores(small_model, sample):
    def scores(rescored):
        translator = mt.load(small_model, settings={"search.rescored": rescored})
        return [found.score for found in translator.translate_all(sample[0][100:140], jobs=1)]

    gains = [many - one for one, many in zip(scores(1), scores(40), strict=True)]
    assert min(gains) > -1e-4
    assert max(gains) > 1


@setting("search.stand_ins")
def test_a_stand_in_translates_an_unknown_form_of_a_known_word(train_linked):
    model = train_linked([("printer", "imprimante", "0-0")] * 4)
    assert model.translate("printers", {"search.stand_ins": True}).text == "imprimante"
    assert model.translate("printers", {"search.stand_ins": False}).text == "printers"


@setting("tuning.rounds")
def test_rounds_of_tuning_move_the_output_towards_the_dev_set(train_linked):
    rows = translations_of("a", {"x": 11, "y": 10})
    dev = {"dev_source": ["a a a a"] * 50, "dev_target": ["y y y y"] * 50}
    untuned, tuned = (train_linked(rows, NO_CONTEXT | {"tuning.rounds": n}, **dev) for n in (0, 2))
    assert untuned.translate("a a a a").text == "x x x x"
    assert tuned.translate("a a a a").text == "y y y y"
    assert len(tuned.statistics()["dev_bleu_by_round"]) == 1 + 2


@setting("search.exact_matches")
def test_a_training_sentence_gets_its_training_translation(train_linked):
    rows = [("a", "x", "0-0"), ("b", "y", "0-0"), ("a b", "w z", "")]
    model = train_linked(rows)
    assert model.translate("a b").text == "x y"
    assert model.translate("a b", {"search.exact_matches": True}).text == "w z"


@setting("negators")
def test_a_named_negator_is_never_dropped(train_linked):
    verbs = ["go", "run", "eat", "sit", "sleep", "read"]
    rows = [(f"not {verb}", f"{verb}s pas", "1-0") for verb in verbs]
    rows += [(f"we {verb}", f"nous {verb}s", "0-0 1-1") for verb in [*verbs, "walk"]] * 4
    free, guarded = (train_linked(rows, {"negators": words}) for words in ([], ["not"]))
    assert "walks" in free.candidates("not walk")
    assert all("pas" in text for text in guarded.candidates("not walk"))


@setting("tuning.chrf_share")
def test_the_share_of_chrf_moves_the_output_towards_words_that_are_nearly_right(train_linked):
    """One translation of "a" is sometimes right, and the other is always right but for a letter."""
    rows = translations_of("a", {"x": 11, "longwords": 10}) + translations_of("b", {"y": 10})
    references = ["y y y y x"] * 40 + ["y y y y longwordz"] * 160
    dev = {"dev_source": ["b b b b a"] * 200, "dev_target": references}
    for share, expected in (0, "x"), (1, "longwords"):
        model = train_linked(rows, NO_CONTEXT | {"tuning.chrf_share": share}, **dev)
        assert model.translate("b b b b a").words[-1] == expected
