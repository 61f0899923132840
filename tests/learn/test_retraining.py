"""The features that are trained again once a model has learned many pairs."""

import shutil
from unittest import mock

import numpy as np
import pytest

import mt
from mt.arrays.ragged import Ragged
from mt.arrays.suffix_array import IndexedText
from mt.systems.loglinear import training
from mt.systems.loglinear.learning import retraining
from tests.learn.tiny import SMALL, STAPLER, texts, training_lines, training_trees

TRAINED, ENOUGH = 120, 100
OF_TEXT = {"class_model", "joint_forward", "joint_backward", "text_order"}


def distinct_pairs():
    sources, targets = zip(*dict(zip(*training_lines(), strict=True)).items(), strict=True)
    return list(sources), list(targets)


def pairs(start, count):
    return [side[TRAINED + start :][:count] for side in distinct_pairs()]


@pytest.fixture(scope="module")
def small(tmp_path_factory):
    folder = tmp_path_factory.mktemp("retraining") / "model"
    mt.train(*(side[:TRAINED] for side in distinct_pairs()), folder, settings=SMALL, jobs=1)
    return folder


@pytest.fixture
def translator(small, tmp_path):
    return mt.load(shutil.copytree(small, tmp_path / "model"))


def features(translator):
    return translator._sentences.system.grammar.features


def changed(before, translator):
    now = features(translator)
    return {name for name in before if now[name] is not before[name]} & OF_TEXT


def scores(translator):
    return [each.features for each in translator.translate_all(pairs(150, 20)[0], jobs=1)]


def test_it_waits_for_enough_pairs_and_then_for_each_step(translator):
    for start, count, expected in (
        (0, 99, set()),
        (99, 1, OF_TEXT),
        (100, 24, set()),
        (124, 1, OF_TEXT),
    ):
        before = features(translator)
        translator.learn(*pairs(start, count))
        assert changed(before, translator) == expected


def test_the_features_then_think_better_of_what_was_learned(translator, tmp_path):
    sources, targets = pairs(0, ENOUGH)
    translator.learn(sources, targets)
    with mock.patch.object(retraining, "_LEAST_STEPS", 100):
        stale = mt.load(tmp_path / "model", settings={"search.exact_matches": False})
    fresh = mt.load(tmp_path / "model", settings={"search.exact_matches": False})
    same = [
        (new.features, old.features)
        for new, old in zip(fresh.translate_all(sources), stale.translate_all(sources), strict=True)
        if new.text == old.text
    ]
    assert len(same) > ENOUGH / 2
    for name in "class_model", "joint_forward", "joint_backward":
        assert np.mean([new[name] - old[name] for new, old in same]) > 1, name


def test_an_open_model_has_the_features_that_opening_it_again_gives(translator, tmp_path):
    for start in range(0, 120, 40):
        translator.learn(*pairs(start, 40))
    translator.learn(pairs(0, 1)[0], [STAPLER[1]])  # which takes the place of the first pair
    assert scores(translator) == scores(mt.load(tmp_path / "model"))


def test_a_word_that_is_newer_than_the_features_is_used(translator):
    translator.learn(*pairs(0, ENOUGH))
    translator.learn(*STAPLER)
    assert " brocheuse" in texts(translator, "Close the stapler.")[0]


@pytest.mark.parametrize("name", sorted(OF_TEXT))
def test_a_feature_stays_if_the_corpus_is_too_large_for_it(translator, name):
    before = features(translator)
    with mock.patch.object(type(before[name]), "most_words_to_retrain", 1000):
        translator.learn(*pairs(0, ENOUGH))
    assert changed(before, translator) == OF_TEXT - {name}


def test_networks_that_see_the_source_tree_stay(tmp_path):
    translator = mt.train(*training_trees(TRAINED), tmp_path / "model", settings=SMALL, jobs=1)
    before = features(translator)
    translator.learn(*(side[TRAINED:] for side in training_trees()))
    assert changed(before, translator) == {"class_model"}


def test_the_stored_corpus_gives_back_what_training_saw(tmp_path):
    with mock.patch.object(training, "TrainingSet", wraps=training.TrainingSet) as first:
        translator = mt.train(*training_lines(TRAINED), tmp_path / "model", settings=SMALL, jobs=1)
    with mock.patch.object(retraining, "TrainingSet", wraps=training.TrainingSet) as again:
        translator.learn(*pairs(0, ENOUGH))
    old, new = first.call_args.kwargs["corpus"], again.call_args.kwargs["corpus"]
    for own, longer in [
        (old.source.words.values, new.source.words.values),
        (old.source.tags, new.source.tags),
        (old.target.offsets, new.target.offsets),
        (old.source_links, new.source_links),
        (old.target_links, new.target_links),
    ]:
        assert len(longer) > len(own)
        assert np.array_equal(own, longer[: len(own)])


def test_an_index_gives_back_its_sentences():
    rows = [[], [3, 0, 300], [], [1]]
    assert list(map(list, IndexedText.of(Ragged.from_rows(rows)).sentences())) == rows
