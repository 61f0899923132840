"""Morphs in place of a source's rare words, and negation in the choice of a translation."""

from itertools import product

import pytest

import mt
from tests.agglutinating import CASES, is_withheld, noun
from tests.effects.corpora import steps_of

setting, feature = pytest.mark.setting, pytest.mark.feature

#: The source has a case ending where the target has a preposition.
FROM_CASES = [
    (f"{noun(n)[1]}{ending}", f"{preposition} {noun(n)[0]}")
    for n, (preposition, ending) in product(range(60), CASES.items())
    if not is_withheld(n, preposition)
]
FROM_CASES += [
    (f"{a} {b}", f"{x} {y}") for (a, x), (b, y) in zip(FROM_CASES, FROM_CASES[::-1], strict=True)
]
UNSEEN = [
    (f"{noun(n)[1]}{ending}", f"{preposition} {noun(n)[0]}")
    for n, (preposition, ending) in product(range(10), CASES.items())
    if is_withheld(n, preposition)
]
NO_GUESSES = {"unknown_words.parts": False, "search.stand_ins": False}


@pytest.fixture
def from_cases(train):
    def trained(rows=FROM_CASES, settings=None, **options):
        return train(*zip(*rows, strict=True), NO_GUESSES | (settings or {}), **options)

    return trained


@setting("unknown_words.morphs")
def test_a_new_form_is_translated_by_its_stem_and_its_ending(from_cases):
    cut, whole = (from_cases(settings={"unknown_words.morphs": on}) for on in (True, False))
    for source, target in UNSEEN:
        found = cut.translate(source)
        assert (found.text, found.unknown_words, found.flags) == (target, (source,), ())
        assert whole.translate(source).text == source


def test_a_source_with_fewer_words_than_its_target_stays_whole(from_cases):
    rows = [(source, f"{source[::-1]} {source[::-1]}x") for source, _ in FROM_CASES]
    assert not [rule for rule in from_cases(rows).rules() if "+" in rule["source"]]
    assert [rule for rule in from_cases().rules() if "+" in rule["source"]]


def test_an_explanation_shows_the_morphs_and_counts_whole_words(from_cases):
    (first, _), (second, _) = UNSEEN[:2]
    found = from_cases().translate(f"{first} {second}", explain=True)
    explanation = found.explanation
    assert explanation.source_words == (first, second)
    assert sorted(explanation.links) == [(0, 0), (0, 1), (1, 2), (1, 3)]
    assert f"+{first[6:]}" in " ".join(step.source for step in steps_of(found))
    assert [own[0] for own in explanation.word_choices] == [noun(0)[0], noun(1)[0]]


def test_tags_and_terms_go_by_whole_words(from_cases):
    (first, one), (second, other) = UNSEEN[:2]
    folder = from_cases().folder
    assert mt.load(folder).translate(f"{first} <b>{second}</b>").text == f"{one} <b>{other}</b>"
    translator = mt.load(folder, glossary={noun(1)[1]: "zebra"})
    assert translator.translate(f"{first} {noun(1)[1]}sa").text == f"{one} zebra"


def test_a_learned_pair_is_cut_as_training_cut_its_own(from_cases):
    translator = mt.load(from_cases().folder)
    stem, other = noun(1)[1], UNSEEN[0]
    translator.learn(f"{stem}sa", "in zebra")
    # A correction needs the same neighbours, so the stem must again come first.
    assert translator.translate(f"{stem}sa {other[0]}").text == f"in zebra {other[1]}"
    translator.learn(*other)
    assert translator.translate(f"{stem}sa {other[0]}").unknown_words == ()


@feature("whole_words", "whole_names")
def test_a_name_that_morphs_happen_to_spell_may_be_copied(from_cases):
    model, (source, target), (word, translation) = from_cases(), UNSEEN[1], UNSEEN[0]
    text = f"{source} {word.title()}"
    found = model.candidates(text)
    copy = found[f"{target} {word.title()}"]
    assert (copy["whole_words"], copy["whole_names"]) == (1, 1)
    assert found[f"{target} {translation}"]["whole_words"] == 0
    assert model.translate(text).flags == (("guessed", word.title()),)
    first = model.candidates(word.title())[word.title()]
    assert (first["whole_words"], first["whole_names"]) == (1, 0)
    assert word not in model.candidates(word)


NOT_ALWAYS_SHOWN = [
    *[("we go", "nous allons", "0-0 1-1"), ("not go", "pas allons", "0-0 1-1")] * 5,
    *[("we stay", "nous restons", "0-0 1-1")] * 9,
    *[("we stay", "nous pas allons", "0-0 1-1 1-2")] * 3,
]
NEGATORS = {"negators": ["not", "pas"]}


@feature("lost_negations", "added_negations")
def test_a_negation_that_is_lost_or_added_is_counted_and_flagged(train_linked):
    model = train_linked(NOT_ALWAYS_SHOWN, NEGATORS)
    found = model.translate("we stay", nbest=9)
    assert (found.text, found.flags) == ("nous restons", ())
    added = next(each for each in found.alternatives if each.text == "nous pas allons")
    assert (added.features["added_negations"], added.features["lost_negations"]) == (1, 0)
    assert ("negation", "stay") in added.flags
    assert found.features["added_negations"] == 0

    assert model.translate("we not go").features["lost_negations"] == 0
    lost = mt.load(model.folder, glossary={"not": "bien"}).translate("we not go")
    assert (lost.features["lost_negations"], lost.flags) == (1, (("negation", "not"),))


FILLER = [(f"word{a}{b}", f"mot{a}{b}", "0-0") for a, b in product("abcdefgh", repeat=2)] * 40


def numbered(rows):
    """So that no pair is a copy of another."""
    return [(f"{s} {n}", f"{t} {n}", links) for n, (s, t, links) in enumerate(rows + FILLER)]


def by_text(model, text):
    best = model.translate(text, nbest=9)
    return {each.text: each for each in (best, *best.alternatives)}


def test_a_translation_that_rests_on_one_doubtful_link_is_flagged(train_linked):
    rows = [("at least", "au moins", "0-0 1-1")] * 3 + [("at most", "au moins", "0-0 1-1")]
    rows += [("most used", "plus utilisé", "0-0 1-1"), ("at dawn", "au matin", "0-0 1-1")]
    model = train_linked(numbered(rows))
    flags = {text: model.translate(text).flags for text in ("at most", "at least", "at dawn")}
    assert flags == {"at most": (("guessed", "most"),), "at least": (), "at dawn": ()}


def test_a_link_that_was_only_seen_in_one_phrase_is_doubtful_outside_it(train_linked):
    rows = [("most places", "lieux divers", "0-0 1-1")] * 6 + [("most", "plus", "0-0")]
    rows += [("sites", "lieux", "0-0"), ("places", "endroits", "0-0")]
    model = train_linked(numbered(rows))
    alone, in_phrase = model.translate("most"), model.translate("most places")
    assert (alone.text, alone.flags) == ("lieux", (("guessed", "most"),))
    assert (in_phrase.text, in_phrase.flags) == ("lieux divers", ())


def test_a_last_word_that_needs_another_after_it_is_flagged(train_linked):
    rows = [(f"in {source}", f"dans {target}", "0-0 1-1") for source, target, _ in FILLER[:640]]
    model = train_linked(numbered([*rows, ("sign", "signe", "0-0")]))
    assert by_text(model, "sign in")["signe dans"].flags == (("guessed", "in"),)
    assert model.translate("sign in wordaa").flags == ()


def test_a_word_that_was_left_out_is_not_missed_if_its_phrase_has_that_translation(train_linked):
    rows = [("muc", "folder", "0-0")] * 30 + [("thu muc", "folder", "0-0 1-0")]
    rows += [("thu muc", "directory", "0-0 1-0")] * 40 + [("moi", "new", "0-0")]
    rows += [(f"thu {source}", target, "1-0") for source, target, _ in FILLER[:30]]
    model = train_linked(numbered(rows))
    for text, short, flags in ("thu muc", "folder", []), ("thu moi", "new", ["thu"]):
        found = by_text(model, text)[short]
        assert (found.features["deletions"], [flag.word for flag in found.flags]) == (1, flags)


def test_a_negative_word_that_needs_a_negated_verb_is_flagged_without_one(train_linked):
    rows = [("never go", "jamas pas va", "0-0 0-1 1-2")] * 9 + [("not go", "pas va", "0-0 1-1")] * 9
    rows += [("never", "jamas", "0-0")] * 3 + [("go", "va", "0-0"), ("ever", "jamas", "0-0")] * 3
    rows += [("not", "pas", "0-0")] * 20
    model = train_linked(numbered(rows), {"negators": ["not", "never", "pas"]})
    assert model.translate("never go").flags == ()
    assert by_text(model, "never")["jamas"].flags == (("negation", "never"),)


def test_what_is_left_of_cant_is_read_as_can(train):
    sources = ["I can go", "I do n't go", "I did n't", "I would n't", "the CA", "a CA", "I will"]
    targets = ["je peux va", "je pas va", "je pas", "je pas", "le cert", "un cert", "je vais"]
    model = train(sources, targets, tokenized=True)
    for text, kept in ("I ca n't go", "peux"), ("I wo n't go", "vais"):
        found = model.translate(text)
        assert (kept in found.words, found.unknown_words) == (True, ())


def test_a_long_sentence_is_divided_by_its_morphs(from_cases, caplog, monkeypatch):
    monkeypatch.setattr("mt.api.translating.sentences.LONGEST_SENTENCE", 10)
    sources, targets = zip(*UNSEEN[:8], strict=True)
    found = from_cases().translate(" ".join(sources))
    assert sorted(found.words) == sorted(" ".join(targets).split())
    assert "8 words is translated in 2 parts" in caplog.text
