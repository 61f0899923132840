"""The section `sdig`."""

import re

import pytest

from tests.effects.corpora import word

setting = pytest.mark.setting


@pytest.fixture
def ambiguous(train):
    counts = {"v": 10, "w": 6, "x": 4, "y": 2, "z": 1}
    targets = [word(target) for target, count in counts.items() for _ in range(count)]
    return train([word("a")] * len(targets), targets, config="sdig-2005")


@setting("sdig.min_share")
@pytest.mark.parametrize(
    ("share", "tried"), [(1, "v"), (0.5, "vw"), (0.3, "vwx"), (0.01, "vwxy"), (0, "vwxyz")]
)
def test_min_share_admits_translations_seen_twice_and_often_enough(ambiguous, share, tried):
    settings = {"sdig.min_share": share, "sdig.word_pairs": 1}
    assert set(ambiguous.candidates(word("a"), settings)) == set(tried)


@setting("sdig.word_pairs")
@pytest.mark.parametrize("tried", ["v", "vwx"])
def test_word_pairs_is_the_number_of_model1_translations_tried(ambiguous, tried):
    settings = {"sdig.min_share": 1, "sdig.word_pairs": len(tried)}
    assert set(ambiguous.candidates(word("a"), settings)) == set(tried)


@pytest.fixture
def roots_of_ets(train, sample):
    """The root word of every source ET that is cut from 60 pairs under some settings."""

    def roots_of_ets(settings):
        model = train(*(side[:60] for side in sample), settings, config="sdig-2005")
        return [
            root_of(rule["source"])
            for rule in model.rules()
            if rule["origin"] == "learned"
            for _ in range(int(rule["count"]))
        ]

    return roots_of_ets


def root_of(elementary_tree):
    while "(" in elementary_tree:
        elementary_tree = re.sub(r"\([^()]*\)", "", elementary_tree)
    return elementary_tree.strip()


@setting("sdig.split_threshold")
def test_a_higher_split_threshold_cuts_fewer_ets(roots_of_ets):
    low, middle, high = (len(roots_of_ets({"sdig.split_threshold": p})) for p in (0.01, 0.5, 0.99))
    assert low > middle > high >= 60


@setting("sdig.categories")
def test_trees_are_split_only_at_the_categories_named(roots_of_ets):
    nouns = roots_of_ets({"sdig.categories": [{"labels": ["NOU*"]}]})
    determiners = roots_of_ets({"sdig.categories": [{"labels": ["DET"]}]})
    assert ("printer" in nouns, "the" in nouns) == (True, False)
    assert ("printer" in determiners, "the" in determiners) == (False, True)


@setting("sdig.categories")
def test_an_unlisted_step_takes_the_labels_that_no_step_names(roots_of_ets):
    assert "the" in roots_of_ets({"sdig.categories": [{"labels": ["NOUN"], "unlisted": True}]})


@setting("sdig.categories")
def test_a_top_only_step_leaves_nouns_below_nouns_alone(roots_of_ets):
    every, top = (
        roots_of_ets({"sdig.categories": [{"labels": ["NOUN"], "top_only": top_only}]})
        for top_only in (False, True)
    )
    assert "ink" in set(every) - set(top)
    assert "printer" in top
