from collections import defaultdict

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from mt.align.words.model1 import model1_link_probabilities, train_model1
from mt.arrays.ragged import Ragged
from mt.corpus.bitext import Bitext
from mt.workers import Workers
from tests.builders import corpus_of

sentences = st.lists(st.sampled_from("abcde"), min_size=1, max_size=5).map(" ".join)


def plain_em(given_side, generated_side, iterations):
    probability = defaultdict(lambda: 1.0)
    for _ in range(iterations):
        counts, totals = defaultdict(float), defaultdict(float)
        for givens, words in zip(given_side, generated_side, strict=True):
            for word in words:
                norm = sum(probability[word, g] for g in [None, *givens])
                for g in [None, *givens]:
                    counts[word, g] += probability[word, g] / norm
                    totals[g] += probability[word, g] / norm
        probability = {pair: count / totals[pair[1]] for pair, count in counts.items()}
    return probability


def train(pairs, iterations):
    source, target = (corpus_of(side) for side in zip(*pairs, strict=True))
    bitext = Bitext(source.words, target.words)
    types = len(source.vocabulary), len(target.vocabulary)
    return bitext, train_model1(bitext, *types, iterations, Workers(2))


@given(st.lists(st.tuples(sentences, sentences), min_size=1, max_size=6), st.integers(1, 4))
def test_both_directions_equal_a_plain_em_loop_and_sum_to_one(pairs, iterations):
    bitext, table = train(pairs, iterations)
    sources, targets = table.pairs.row_of_values(), table.pairs.values
    for given_side, side, givens, words, values, nulls in (
        (
            bitext.source,
            bitext.target,
            sources,
            targets,
            table.target_given_source,
            table.target_given_null,
        ),
        (
            bitext.target,
            bitext.source,
            targets,
            sources,
            table.source_given_target,
            table.source_given_null,
        ),
    ):
        found = dict(zip(zip(words, givens, strict=True), values, strict=True))
        found |= {(word, None): p for word, p in enumerate(nulls)}
        assert found == pytest.approx(plain_em(given_side, side, iterations))
        assert np.bincount(givens, values) == pytest.approx(1)
        assert nulls.sum() == pytest.approx(1)


def test_link_probabilities_are_posteriors_that_leave_room_for_null():
    bitext, table = train([("a b", "x y z"), ("a", "x"), ("b c", "y w")], 3)
    expected = plain_em(bitext.source, bitext.target, 3)
    forward = model1_link_probabilities(table, bitext).forward[:6].reshape(2, 3)
    for j, word in enumerate(bitext.target[0]):
        weights = [expected[word, given_word] for given_word in (0, 1, None)]
        assert forward[:, j] == pytest.approx(np.array(weights[:2]) / sum(weights))


def test_a_corpus_of_several_shards_gives_the_same_bits_with_any_number_of_jobs():
    words = np.random.default_rng(0).integers(0, 50, (2, 20_000, 3))
    bitext = Bitext(*(Ragged.from_rows(side.tolist()) for side in words))
    one, three = (train_model1(bitext, 50, 50, 2, Workers(jobs)) for jobs in (1, 3))
    assert np.array_equal(one.target_given_source, three.target_given_source)
    assert np.array_equal(one.source_given_null, three.source_given_null)
