"""What each feature of the log-linear model means."""

from itertools import combinations_with_replacement
from math import exp, log

import kenlm
import pytest
from pytest import approx  # noqa: PT013

import mt
from mt.text.symbols import symbol_of
from tests.effects.corpora import (
    ADJECTIVES,
    BANKS,
    GENDERS,
    PLAIN_ADJECTIVES,
    WORD_RULES,
    noun_phrase,
    steps_of,
    translations_of,
    word,
)

feature = pytest.mark.feature

AMBIGUOUS = translations_of("a", {"w": 1, "x": 2, "y": 3, "z": 4}) + translations_of("b", {"y": 2})


def column(candidates, name):
    return {text: features[name] for text, features in candidates.items()}


def probabilities(candidates, name):
    return {text: exp(value) for text, value in column(candidates, name).items()}


def rounded(probabilities):
    """As they come back from logs that are kept to the nearest 128th."""
    return approx({text: exp(round(128 * log(p)) / 128) for text, p in probabilities.items()})


def word_weight(probability):
    """A word's lexical weight is kept to the nearest eighth of its log."""
    return exp(round(8 * log(probability)) / 8)


# The scores of a rule


@feature("target_given_source")
def test_target_given_source_is_the_discounted_share_of_the_source(train_linked):
    model = train_linked(AMBIGUOUS)
    found = probabilities(model.candidates("a"), "target_given_source")
    exported = {r["target"]: float(r["probability"]) for r in model.rules() if r["source"] == "a"}
    assert found == rounded({"w": 0.4 / 10, "x": 1.4 / 10, "y": 2.4 / 10, "z": 3.4 / 10})
    assert found == approx(exported, abs=1e-6)


@feature("source_given_target")
def test_source_given_target_is_the_discounted_share_of_the_target(train_linked):
    model = train_linked(AMBIGUOUS)
    found = probabilities(model.candidates("a"), "source_given_target")
    rules = [rule for rule in model.rules() if rule["source"] == "a"]
    assert found == rounded({"w": 0.4 / 1, "x": 1.4 / 2, "y": 2.4 / 5, "z": 3.4 / 4})
    assert found == approx({rule["target"]: float(rule["inverse_probability"]) for rule in rules})


@feature("lexical_target", "lexical_source")
def test_lexical_weights_multiply_the_shares_of_the_word_links(train_linked):
    rows = [("a b", "y x", "0-1 1-0")]
    rows += translations_of("a", {"x": 1, "p": 1}) + translations_of("b", {"q": 3})
    rows += translations_of("c", {"x": 3, "y": 1})
    features = train_linked(rows).candidates("a b")["y x"]
    assert exp(features["lexical_target"]) == approx(word_weight(2 / 3) * word_weight(1 / 4))
    assert exp(features["lexical_source"]) == approx(word_weight(2 / 5) * word_weight(1 / 2))


@feature("dot")
def test_dot_is_the_share_among_rules_with_the_same_root_label(train_linked):
    rows = translations_of(word("a"), {"x": 3, "y": 1}) + translations_of(word("b"), {"z": 4})
    model = train_linked(rows + translations_of(word("c", "VERB"), {"v": 1, "w": 2}))
    assert probabilities(model.candidates(word("a")), "dot") == rounded({"x": 3 / 8, "y": 1 / 8})
    verbs = model.candidates(word("c", "VERB"))
    assert probabilities(verbs, "dot") == rounded({"v": 1 / 3, "w": 2 / 3})


@feature("sdig")
def test_sdig_is_the_share_of_the_target_times_the_word_probabilities(train_linked):
    model = train_linked(AMBIGUOUS + [("c d", "t u v", "0-0 0-1 1-1 1-2")] * 2)
    found = probabilities(model.candidates("a"), "sdig")
    assert found == rounded(
        {"w": 0.4, "x": 1.4 / 2, "y": 2.4 / 5 * word_weight(3 / 5), "z": 3.4 / 4}
    )
    # Each source word sums its links' probabilities, which are capped at 1. The sizes give 2³.
    found = probabilities(model.candidates("c d"), "sdig")
    assert {"t u v": found["t u v"]} == rounded({"t u v": 1.4 / 2 / 2**3})


@feature("seen_once", "seen_rarely")
def test_rules_seen_once_and_rules_seen_two_or_three_times_are_counted(train_linked):
    candidates = train_linked(AMBIGUOUS).candidates("a")
    assert column(candidates, "seen_once") == {"w": 1, "x": 0, "y": 0, "z": 0}
    assert column(candidates, "seen_rarely") == {"w": 0, "x": 1, "y": 1, "z": 0}


@feature("unseen_labels")
def test_unseen_labels_counts_rules_used_under_a_new_tag(train_linked):
    model = train_linked(
        [(word("walk", "NOUN"), "marche", "0-0"), (word("go", "VERB"), "va", "0-0")]
    )
    assert model.translate(word("walk", "NOUN")).features["unseen_labels"] == 0
    assert model.translate(word("walk", "VERB")).features["unseen_labels"] == 1


@feature("insertions")
def test_insertions_counts_target_words_without_a_link(train_linked):
    candidates = train_linked([("water", "de la eau", "0-2")] * 5).candidates("water")
    assert column(candidates, "insertions") == {"eau": 0, "la eau": 1, "de la eau": 2}


@feature("deletions")
def test_deletions_counts_source_words_without_a_link(train_linked):
    rows = [("do go", "va", "1-0")] * 5 + [("do", "fais", "0-0")] * 5
    model = train_linked(rows)
    deletions = column(model.candidates("do do go"), "deletions")
    assert [deletions[text] for text in ("fais fais va", "fais va", "va")] == [0, 1, 2]
    assert mt.load(model.folder).weights["deletions"] < 0


@feature("next_sound")
def test_an_elided_word_is_kept_from_a_letter_that_never_follows_one(train_linked):
    nouns = {"water": "l' eau", "ink": "l' encre", "bread": "le pain"}
    rows = [(f"the {noun}", target, "0-0 1-1") for noun, target in nouns.items()] * 10
    rows += [("the ink", "l' encre", "0-0 1-1")] * 40 + [("cat", "chat", "0-0")]
    model = train_linked(rows, WORD_RULES)
    assert column(model.candidates("the cat"), "next_sound")["l' chat"] == 1
    assert column(model.candidates("the water"), "next_sound")["l' eau"] == 0
    assert model.translate("the cat").text == "le chat"
    assert model.translate("the cat", {"search.rescored": 1}).text == "l' chat"


@feature("corrections")
def test_corrections_counts_the_words_that_follow_a_similar_learned_pair(train_linked):
    model = train_linked([("a b c", "x y z", "0-0 1-1 2-2")] * 20, WORD_RULES)
    mt.load(model.folder).learn("a b c", "x y w", tokenized=True)
    found = column(model.candidates("b c", {"search.margin": None}), "corrections")
    assert (found["y w"], found["y z"]) == (1, 0)
    assert not any(column(model.candidates("c"), "corrections").values())


@feature("attachment_probability")
def test_attachment_probability_is_the_discounted_share_of_the_order(train_linked):
    candidates = train_linked(ADJECTIVES, WORD_RULES).candidates(noun_phrase("red bike"))
    assert probabilities(candidates, "attachment_probability") == rounded(
        {"moto rouge": (80 - 0.6) / 120, "rouge moto": (40 - 0.6) / 120}
    )


@feature("copies", "stand_ins")
def test_unknown_words_are_counted_as_copies_or_stand_ins(train_linked):
    candidates = train_linked([("printer", "imprimante", "0-0")]).candidates("printers zorp")
    counts = {text: (found["copies"], found["stand_ins"]) for text, found in candidates.items()}
    assert counts["imprimante zorp"] == (1, 1)
    assert counts["printers zorp"] == (2, 0)


# Counts over a derivation


@pytest.fixture(scope="module")
def explained(small_model, sample):
    """Trees that the model has not seen, each with its translation as that was scored."""
    trees, translator = sample[0][100:220], mt.load(small_model)
    translator._sentences.system.decoder.mended = lambda _, __, choices: [c.chosen for c in choices]
    translations = translator.translate_all(trees, tokenized=True, explain=True, jobs=1)
    return list(zip(trees, translations, strict=True))


def assert_counts(explained, name, count):
    expected = [count(tree, translation) for tree, translation in explained]
    assert len(set(expected)) > 1
    assert [translation.features[name] for _, translation in explained] == expected


def fragments_of(translation):
    return [
        step
        for step in steps_of(translation)
        if step.kind in ("fragment", "ET pair", "inflection", "parts")
    ]


def attachments_of(translation):
    return [step for step in steps_of(translation) if step.kind == "attachment"]


def covered_by(step):
    return frozenset(step.source_positions).union(*map(covered_by, step.children))


def constituents_of(tree):
    """Every run of the members of a family, as a set of positions."""

    def members(head):
        family = [i for i, above in enumerate(tree.heads) if head in (i, above)]
        return [{i} if i == head else set().union(*members(i)) for i in family]

    return {
        frozenset().union(*family[first : last + 1])
        for family in map(members, range(len(tree.words)))
        for first, last in combinations_with_replacement(range(len(family)), 2)
    }


@feature("words")
def test_words_counts_the_words_of_the_translation(explained):
    assert_counts(explained, "words", lambda _, found: len(found.text.split()))


@feature("fragments")
def test_fragments_counts_the_fragments_of_the_derivation(explained):
    assert_counts(explained, "fragments", lambda _, found: len(fragments_of(found)))


@feature("slots")
def test_slots_counts_the_steps_that_fill_a_fragment(explained):
    def count(_, found):
        return sum(len(step.children) for step in fragments_of(found))

    assert_counts(explained, "slots", count)


@feature("attachments")
def test_attachments_counts_the_attachments_of_the_derivation(explained):
    assert_counts(explained, "attachments", lambda _, found: len(attachments_of(found)))


@feature("swaps")
def test_swaps_counts_the_attachments_that_put_their_second_run_first(explained):
    def count(_, found):
        return sum(s.target.index("[2]") < s.target.index("[1]") for s in attachments_of(found))

    assert_counts(explained, "swaps", count)


@feature("glue")
def test_glue_counts_the_joins_between_the_top_steps(explained):
    assert_counts(explained, "glue", lambda _, found: len(found.explanation.steps[0].children) - 1)


@feature("et_pairs")
def test_et_pairs_counts_fragments_of_several_words_that_hang_together(explained):
    def count(tree, found):
        fragments = [step.source_positions for step in fragments_of(found)]
        return sum(
            len(words) > 1 and sum(tree.heads[i] not in words for i in words) == 1
            for words in fragments
        )

    assert_counts(explained, "et_pairs", count)


@feature("non_constituents")
def test_non_constituents_counts_fragments_over_no_run_of_a_family(explained):
    def count(tree, found):
        return sum(covered_by(step) not in constituents_of(tree) for step in fragments_of(found))

    assert_counts(explained, "non_constituents", count)


# The models


@feature("language_model")
def test_language_model_is_what_kenlm_gives_for_the_exported_model(
    explained, small_model, treemt, tmp_path
):
    treemt("export", small_model, "--arpa", "--output", tmp_path / "lm.arpa")
    oracle = kenlm.Model(str(tmp_path / "lm.arpa"))
    texts = (" ".join(symbol_of(w) or w.lower() for w in found.words) for _, found in explained)
    expected = [oracle.score(text) * log(10) for text in texts]
    of_features = (found.features for _, found in explained)
    scores = [each["language_model"] + each["changed_language_model"] for each in of_features]
    assert scores == approx(expected, 1e-4)


@feature("order")
def test_order_rewards_a_swap_only_for_the_words_that_swap(train_linked):
    model = train_linked(ADJECTIVES, WORD_RULES)
    colour = column(model.candidates(noun_phrase("red bike")), "order")
    size = column(model.candidates(noun_phrase("big bike")), "order")
    assert colour["rouge moto"] == size["grande moto"] == 0
    assert size["moto grande"] < 0 < colour["moto rouge"]


@feature("order")
def test_in_plain_text_order_rewards_a_swap_only_for_the_words_that_swap(train_linked):
    model = train_linked(PLAIN_ADJECTIVES, WORD_RULES)
    colour, size = (column(model.candidates(f"{a} bike"), "order") for a in ("red", "big"))
    assert colour["rouge moto"] == size["grande moto"] == 0
    assert size["moto grande"] < 0 < colour["moto rouge"]


@feature("context")
def test_context_is_the_probability_of_a_translation_given_the_source_neighbours(train_linked):
    model = train_linked(BANKS, WORD_RULES)
    river = probabilities(model.candidates("river bank"), "context")
    money = probabilities(model.candidates("money bank"), "context")
    assert river["fleuve banque"] < 0.25 < 0.5 < river["fleuve rive"] <= 1
    assert money["argent rive"] < 0.25 < 0.5 < money["argent banque"] <= 1


@feature("class_model")
def test_class_model_sees_agreement_further_back_than_the_language_model(train_linked):
    source, links = "it is very fine indeed", " ".join(f"{i}-{i}" for i in range(5))
    sentence = "{} est vraiment très {}".format
    rows = [(source, sentence("il", "beau"), links), (source, sentence("elle", "belle"), links)]
    # A long n-gram must come twice, and a copy of a long pair does not count.
    rows += [(source.replace("fine", "nice"), target, links) for _, target, _ in rows]
    # Classes are found from neighbours, so the genders must also meet side by side.
    rows += [("it indeed", "il beau", "0-0 1-1"), ("it indeed", "elle belle", "0-0 1-1")]
    candidates = train_linked(rows * 10, WORD_RULES | {"lm.order": 3}).candidates(source)
    right, wrong = (candidates[sentence("elle", last)] for last in ("belle", "beau"))
    assert right["language_model"] == approx(wrong["language_model"])
    assert right["class_model"] > wrong["class_model"] + 1


@feature("joint_forward", "joint_backward")
@pytest.mark.parametrize("name", ["joint_forward", "joint_backward"])
def test_joint_models_prefer_target_words_that_agree(train_linked, name):
    found = probabilities(train_linked(GENDERS, WORD_RULES).candidates("the cat"), name)
    assert (found["le chat"], found["la chatte"]) == approx((0.5, 0.5), abs=0.1)
    assert max(found["la chat"], found["le chatte"]) < 0.05
