"""Affixes of the target that translate a word are learned apart, and written on their stems."""

from itertools import product

import pytest

import mt
from tests.agglutinating import CASES, INTO_CASES, is_withheld, noun
from tests.effects.corpora import steps_of

setting, feature = pytest.mark.setting, pytest.mark.feature

UNSEEN = [
    (f"{preposition} {noun(n)[0]}", f"{noun(n)[1]}{ending}")
    for n, (preposition, ending) in product(range(10), CASES.items())
    if is_withheld(n, preposition)
]
(FIRST, ONE), (SECOND, OTHER) = UNSEEN[:2]


@pytest.fixture
def into_cases(train):
    def trained(rows=INTO_CASES, settings=None, **options):
        settings = {"inflection.endings": False} | (settings or {})
        return train(*zip(*rows, strict=True), settings, **options)

    return trained


@setting("inflection.loose_affixes")
def test_a_stem_gets_an_affix_that_it_was_never_seen_with(into_cases):
    cut, whole = (into_cases(settings={"inflection.loose_affixes": on}) for on in (True, False))
    for source, target in UNSEEN:
        found = cut.translate(source)
        assert (found.text, found.words, found.flags) == (target, (target,), ())
        assert len(found.word_confidences) == 1
        assert whole.translate(source).text != target


def test_a_prefix_is_found_too_and_the_word_gets_one_capital(into_cases):
    model = into_cases([(s, " ".join(w[::-1] for w in t.split())) for s, t in INTO_CASES])
    for source, target in UNSEEN:
        assert mt.load(model.folder).translate(source.capitalize()).text == target[::-1].title()


def test_an_ending_that_translates_no_word_stays_on(into_cases):
    rows = [(" ".join(w for w in s.split() if w not in CASES), t) for s, t in INTO_CASES]
    assert not [rule for rule in into_cases(rows).rules() if "+" in rule["target"]]
    assert [rule for rule in into_cases().rules() if "+" in rule["target"]]


@feature("stray_affixes")
def test_neither_a_copied_word_nor_another_case_takes_an_affix(into_cases):
    model = into_cases()
    found = model.candidates("in zorp")
    assert found["zorp sa"]["stray_affixes"] == 1
    assert not [text for text in found if "+" in text or "zorpsa" in text]
    stacked = f"{noun(0)[1]} {OTHER}{ONE.removeprefix(noun(0)[1])}"
    assert model.candidates(f"{FIRST} {SECOND}")[stacked]["stray_affixes"] == 1
    assert model.candidates(FIRST)[ONE]["stray_affixes"] == 0


def test_an_explanation_shows_the_affix_and_counts_whole_words(into_cases):
    found = into_cases().translate(f"{FIRST} {SECOND}", explain=True)
    assert found.explanation.target_words == (ONE, OTHER)
    assert sorted(found.explanation.links) == [(0, 0), (1, 0), (2, 1), (3, 1)]
    ending = "+" + CASES[SECOND.split()[0]]
    assert [step.target_positions for step in steps_of(found) if ending in step.target] == [(1,)]
    assert not [text for own in found.explanation.word_choices for text in own if "+" in text]


def test_tags_and_terms_go_by_whole_words(into_cases):
    folder = into_cases().folder
    assert mt.load(folder).translate(f"{FIRST} <b>{SECOND}</b>").text == f"{ONE} <b>{OTHER}</b>"
    for term in "zebra", "ZeBra":
        translator = mt.load(folder, glossary={noun(1)[0]: term})
        assert translator.translate(f"{FIRST} in {noun(1)[0]}").text == f"{ONE} {term}sa"


def test_a_learned_pair_and_further_text_are_cut_as_the_corpus_was(into_cases, write):
    model = into_cases(settings={"lm.text": write(f"{ONE} {OTHER}")})
    assert f"{noun(1)[1]} +{CASES[SECOND.split()[0]]} </s>" in model.arpa()
    translator = mt.load(model.folder)
    translator.learn("in zorp", f"{noun(5)[1]}sa")
    assert translator.translate("from zorp").text == f"{noun(5)[1]}lta"


def test_a_dev_set_is_cut_too_but_the_corpus_is_counted_in_words(into_cases):
    sources, targets = (
        [" ".join(side[n : n + 2]) for n in range(6)] for side in zip(*UNSEEN, strict=True)
    )
    statistics = into_cases(dev_source=sources, dev_target=targets).statistics()
    assert statistics["dev_bleu"] > 90
    assert statistics["target_words"] == sum(len(target.split()) for _, target in INTO_CASES)


def test_words_stay_whole_for_gold_links_and_for_a_given_language_model(into_cases, write):
    arpa = write(*into_cases(settings={"inflection.loose_affixes": False}).arpa().splitlines())
    gold = write(*["0-0"] * 20)
    for settings in {"lm.arpa": arpa}, {"words.method": "discriminative", "words.gold": gold}:
        assert not [rule for rule in into_cases(settings=settings).rules() if "+" in rule["target"]]
