"""The kernels for two texts, each against brute force."""

from copy import deepcopy
from functools import cache
from itertools import pairwise, product

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from mt.arrays.ragged import Ragged, offsets_of
from mt.lm.kneser_ney import estimate
from mt.lm.ngram import FIRST_WORD, NgramModel
from mt.systems.loglinear.context._brackets import Bracketing
from mt.systems.loglinear.context.ranker import Questions, Ranker
from mt.systems.loglinear.forms._choices import best_choices

seeds = st.integers(0, 2**32)


def swap_sums_of(odds):
    sums = np.zeros((len(odds) + 1, len(odds) + 1))
    sums[1:, 1:] = np.triu(odds, 1).cumsum(axis=0).cumsum(axis=1)
    return sums


def orders_by(joins, length):
    """All orders of the words that some joins can make, with spans glued from left to right."""

    @cache
    def of_span(start, end):
        found = {(start,)} if end == start + 1 else set()
        for middle in (m for s, m, e in joins if (s, e) == (start, end)):
            for left, right in product(of_span(start, middle), of_span(middle, end)):
                found |= {left + right, right + left}
        return found

    @cache
    def up_to(end):
        if not end:
            return {()}
        return {a + b for start in range(end) for a in up_to(start) for b in of_span(start, end)}

    return up_to(length)


def best_of(orders, odds):
    return max(
        sum(odds[b, a] for n, a in enumerate(order) for b in order[n:] if b < a) for order in orders
    )


@given(seeds, st.integers(1, 6), st.integers(1, 6))
def test_the_joins_that_are_kept_can_make_the_best_order_of_all(seed, length, widest):
    odds = np.random.default_rng(seed).normal(0, 2, (length, length))
    places = product(range(length + 1), repeat=3)
    every = [(s, m, e) for s, m, e in places if s < m < e <= s + widest]
    best = best_of(orders_by(every, length), odds)
    bracketing = Bracketing(swap_sums_of(odds), widest)
    kept = [tuple(join) for join in bracketing.joins(1, 1e-6, 6).tolist()]
    assert bracketing.best_score() == pytest.approx(best)
    assert set(kept) <= set(every)
    assert best_of(orders_by(kept, length), odds) == pytest.approx(best)


def test_words_that_stay_in_order_get_only_short_joins():
    joins = Bracketing(swap_sums_of(np.full((12, 12), -9.0)), 40).joins(3, 8, 6)
    assert set((joins[:, 2] - joins[:, 0]).tolist()) == {2, 3}


@given(seeds, st.lists(st.integers(1, 3), min_size=1, max_size=4))
def test_a_wide_beam_finds_the_best_choices_in_order(seed, sizes):
    random = np.random.default_rng(seed)
    text = Ragged.from_rows(random.integers(0, 4, (30, 5)))
    ngrams, offsets = NgramModel.compactly(estimate(text, 4, 3)), offsets_of(sizes)
    scores = random.normal(size=sum(sizes))
    words = (random.integers(0, 4, sum(sizes)) + FIRST_WORD).astype(np.int32)

    def score_of(choice):
        of_words = ngrams.score_sentences(Ragged.from_rows([words[list(choice)]]))
        return scores[list(choice)].sum() + 0.5 * of_words[0]

    every = product(*(range(start, end) for start, end in pairwise(offsets)))
    rows, taken = best_choices(
        np.array([0, len(sizes)]), offsets, scores, words, ngrams, 0.5, 99, 5
    )
    found = list(map(score_of, taken.reshape(len(rows), -1)))
    assert found == pytest.approx(sorted(map(score_of, every), reverse=True)[:5], abs=1e-4)


@pytest.fixture(scope="module")
def ranking():
    """The right candidate has the trait that is the sum of two features, which no bias can tell."""
    random = np.random.default_rng(1)
    features = random.integers(0, 3, (6000, 2)).astype(np.int32)
    features = np.tile(features, 4)
    orders = random.permuted(np.tile(np.arange(3), (len(features), 1)), axis=1)
    traits = np.column_stack([orders.ravel(), *random.integers(0, 2, (2, orders.size))])
    answers = (orders == features[:, :2].sum(axis=1, keepdims=True) % 3).argmax(axis=1)
    questions = Questions(
        features, Ragged(np.arange(0, orders.size + 1, 3), traits.astype(np.int32))
    )
    return Ranker.train(deepcopy(questions), answers.astype(np.int32), seed=1), questions, answers


def test_the_ranker_learns_what_no_single_feature_shows(ranking):
    ranker, questions, answers = ranking
    assert np.mean(ranker.predict(questions).reshape(-1, 3).argmax(axis=1) == answers) > 0.99


def test_the_ranker_predicts_by_its_formula(ranking):
    ranker, questions, _ = ranking
    embeddings, outputs = (
        m.values * m.scales[:, None] for m in (ranker.embeddings, ranker.outputs)
    )
    outputs = np.vstack([outputs, np.zeros((len(ranker.biases), outputs.shape[1]))])
    features, traits = questions.features.copy(), questions.candidates.values.copy()
    ranker.features.apply(features)
    ranker.traits.apply(traits)
    hidden, traits = (
        np.maximum(0, embeddings[features].sum(axis=1)),
        traits.reshape(len(features), 3, -1),
    )
    logits = np.einsum("nctw,nw->nc", outputs[traits], hidden) + ranker.biases[traits].sum(axis=2)
    expected = logits - np.logaddexp.reduce(logits, axis=1, keepdims=True)
    assert ranker.predict(questions) == pytest.approx(expected.ravel(), abs=2e-3)
