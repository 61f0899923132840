from dataclasses import replace

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from sacrebleu.metrics import BLEU

from mt.arrays.ragged import Ragged
from mt.lm.kneser_ney import estimate
from mt.lm.ngram import FIRST_WORD, UNKNOWN_WORD, NgramModel
from mt.search.bleu import bleu, bleu_statistics, least_risk
from mt.search.kbest import Pruning, SearchModel, best_of_each, candidates_of, k_best, rescore
from tests.builders import all_derivations, forest_of, forests

texts = st.lists(st.lists(st.integers(0, 1), min_size=1, max_size=6), min_size=1, max_size=5)
MODEL_WORDS = np.array([FIRST_WORD, FIRST_WORD + 1], np.int32)


def best_by_string(scored):
    best = {}
    for words, score in scored:
        best[words] = max(score, best.get(words, score))
    return best


def model_of(text, order):
    return NgramModel.compactly(estimate(Ragged.from_rows(text), 2, order))


def search(forest, model, count, weight=0.7, **pruning):
    estimates = np.zeros((len(forest.rules), 1))
    forest = replace(forest, features=np.hstack([forest.features, estimates]))
    rescored = rescore(
        [forest], np.array([1, weight]), [[SearchModel(model, MODEL_WORDS)]], Pruning(**pruning)
    )
    return best_of_each(rescored, count)[0]


def model_score(model, words):
    numbers = [FIRST_WORD + word if word < 2 else UNKNOWN_WORD for word in words]
    return model.score_sentences(Ragged.from_rows([numbers]))[0]


@given(forests(max_nodes=4))
def test_k_best_lists_each_string_once_with_its_best_score(forest):
    expected = best_by_string((words, f[0]) for words, f in all_derivations(forest))
    found = candidates_of(forest, *k_best(forest, forest.scores(np.ones(1)), 10**6))
    scores = found.features[:, 0]
    assert len(scores) == len(expected)
    assert dict(zip(map(tuple, found.words), scores, strict=True)) == pytest.approx(expected)
    assert (np.diff(scores) < 1e-9).all()
    assert forest.templates.values[found.origins].tolist() == found.words.values.tolist()


@given(forests(max_nodes=4), texts, st.sampled_from([0.55, 2.05]), st.integers(1, 4))
def test_a_list_ends_at_the_margin_unless_more_are_wanted(forest, text, margin, least):
    forest = replace(forest, features=np.pad(forest.features, [(0, 0), (0, 1)]))
    weights, models = np.array([1, 0.7]), [SearchModel(model_of(text, 2), MODEL_WORDS)]
    rescored = rescore([forest], weights, [models], Pruning())
    every = best_of_each(rescored, 10**6)[0].features @ weights
    expected = [s for rank, s in enumerate(every) if rank < least or s >= every[0] - margin]
    (found,) = best_of_each(rescored, 10**6, margin, least)
    assert list(found.features @ weights) == pytest.approx(expected)


@settings(max_examples=300)
@given(forests(max_nodes=4), texts, st.integers(1, 5))
def test_an_unbounded_beam_equals_exhaustive_search(forest, text, order):
    model = model_of(text, order)
    expected = best_by_string(
        (words, f[0] + 0.7 * model_score(model, words)) for words, f in all_derivations(forest)
    )
    found = search(forest, model, 10**6)
    scores = found.features @ [1, 0.7]
    assert dict(zip(map(tuple, found.words), scores, strict=True)) == pytest.approx(
        expected, abs=1e-4
    )
    assert (np.diff(scores) < 1e-4).all()

    narrow = search(forest, model, 5, beam=2)
    for words, features in zip(narrow.words, narrow.features, strict=True):
        assert features[1] == pytest.approx(model_score(model, words), abs=1e-4)


@settings(max_examples=100)
@given(
    forests(max_nodes=4), texts, texts, *[st.integers(1, 4)] * 2, st.tuples(*[st.booleans()] * 3)
)
def test_a_search_with_two_models_equals_exhaustive_search(
    forest, text, tagged, order, tag_order, tags
):
    """Word 2 is a further word: the first model does not know it, but it has a tag."""
    of_words, of_tags = model_of(text, order), model_of(tagged, tag_order)
    numbers, weights = FIRST_WORD + np.array(tags, np.int32), np.array([1, 0.4, 0.7])
    models = [SearchModel(of_words, MODEL_WORDS), SearchModel(of_tags, numbers[:2], numbers[2:])]

    def model_scores(words):
        in_context = model_score(of_tags, [tags[word] for word in words])
        alone = of_tags.listed().scores[numbers[list(words)]].sum()
        return [in_context - alone, model_score(of_words, words)]

    expected = best_by_string(
        (words, weights @ [f[0], *model_scores(words)]) for words, f in all_derivations(forest)
    )
    forest = replace(forest, features=np.pad(forest.features, [(0, 0), (0, 2)]))
    found, narrow = (
        best_of_each(rescore([forest], weights, [models], Pruning(beam)), 10**6)[0]
        for beam in (None, 2)
    )
    scores = found.features @ weights
    assert dict(zip(map(tuple, found.words), scores, strict=True)) == pytest.approx(
        expected, abs=1e-4
    )
    assert (np.diff(scores) < 1e-4).all()
    for words, features in zip(narrow.words, narrow.features, strict=True):
        assert features[1:] == pytest.approx(model_scores(words), abs=1e-4)


@given(forests(max_nodes=4), texts, st.sampled_from([1e-9, 0.55, 2.05]))
def test_a_margin_keeps_all_that_is_within_it_if_the_estimates_are_right(forest, text, margin):
    expected = best_by_string((words, f[0]) for words, f in all_derivations(forest))
    least = max(expected.values()) - margin
    found = search(forest, model_of(text, 2), 10**6, weight=0.0, margin=margin)
    scores = dict(zip(map(tuple, found.words), found.features[:, 0], strict=True))
    assert {words: score for words, score in scores.items() if score > least} == pytest.approx(
        {words: score for words, score in expected.items() if score > least}
    )


@given(forests(max_nodes=4), texts, st.integers(1, 4))
def test_the_smallest_margin_leaves_a_translation_and_a_huge_one_all(forest, text, order):
    model = model_of(text, order)
    narrow, wide, free = (search(forest, model, 50, margin=m) for m in (1e-9, 1e9, None))
    assert len(narrow.words)
    assert narrow.features[:, 1] == pytest.approx([model_score(model, w) for w in narrow.words])
    assert np.array_equal(wide.edges.values, free.edges.values)


def test_a_margin_counts_from_the_best_of_the_whole_forest():
    # The goal's second edge is 2 behind, which leaves a margin of 1 for the node under it.
    forest = forest_of([2, 2], [[0], [1], [2], [~0]], [[0.0], [-1.5], [0.0], [-2.0]])
    found = search(forest, model_of([[0, 1]], 2), 9, weight=0.0, margin=3)
    assert [words.tolist() for words in found.words] == [[2], [0]]


def test_a_part_may_be_empty():
    model = model_of([[0, 1, 0]], 3)
    forest = forest_of([2, 1], [[], [1], [~0, 0, ~0, 0]], [[0.0], [0.0], [0.0]])
    found = search(forest, model, 9)
    assert len(found.words) == 4
    assert found.features[:, 1] == pytest.approx([model_score(model, w) for w in found.words])


@given(*[st.lists(st.integers(0, 2), min_size=4, max_size=12)] * 2)
def test_bleu_equals_sacrebleu(hypothesis, reference):
    lines = [" ".join(map(str, words)) for words in (hypothesis, reference)]
    expected = BLEU(smooth_method="none").corpus_score(lines[:1], [lines[1:]])
    (statistics,) = bleu_statistics(Ragged.from_rows([hypothesis]), np.array(reference, np.int32))
    assert statistics.tolist() == [*expected.counts, *expected.totals, expected.ref_len]
    assert 100 * bleu(statistics, smoothing=1e-40) == pytest.approx(expected.score, abs=1e-6)


def test_least_risk_prefers_the_consensus_to_a_lone_best():
    rows = Ragged.from_rows([[7, 8, 9, 6], [1, 2, 3, 5], [1, 2, 3, 4], [0, 2, 3, 4]])
    assert least_risk(rows, np.array([0, -0.1, -0.1, -0.1])) == 2
    assert least_risk(rows, np.array([0, -9.0, -9.0, -9.0])) == 0
