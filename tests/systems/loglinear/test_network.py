from copy import deepcopy
from dataclasses import replace

import numpy as np
import pytest

from mt.arrays.narrow import widen_reals
from mt.arrays.ragged import Ragged
from mt.systems.loglinear.context._network import MOST_CANDIDATES
from mt.systems.loglinear.context.classifier import Classifier, Matrix, SharedFeatures

#: Of each group. Group 1 has none of its own, and the last serves it and unknown groups.
SIZES = [1, 0, 7, 8, 9, MOST_CANDIDATES, 3]
COLUMNS, VALUES, WIDTH = 5, 4, 48


def random_classifier():
    random = np.random.default_rng(0)
    candidates = Ragged.from_rows([range(-1, size - 1) for size in SIZES])
    return Classifier(
        candidates,
        np.zeros(len(SIZES), np.float32),
        candidates.values + 1,
        random.normal(size=sum(SIZES)).astype(np.float32),
        np.arange(COLUMNS, dtype=np.int32) * VALUES,
        random.permutation(COLUMNS * VALUES).astype(np.int32) - 1,
        Matrix(random.normal(0, 0.2, (COLUMNS * VALUES - 1, WIDTH)).astype(np.float32)),
        Matrix(random.normal(0, 0.2, (MOST_CANDIDATES, WIDTH)).astype(np.float32)),
    )


def random_examples(count=100):
    random = np.random.default_rng(1)
    features = random.integers(0, VALUES, (count, COLUMNS), np.int32)
    return features, random.integers(-1, len(SIZES) + 1, count, np.int32)


def widened(matrix):
    return matrix.values * (1.0 if matrix.scales is None else matrix.scales[:, None].astype(float))


def plain_scores(classifier, features, group):
    group = group if 0 <= group < len(SIZES) and SIZES[group] else len(SIZES) - 1
    places = slice(*classifier.candidates.offsets[group : group + 2])
    rows = classifier.embedding_rows[classifier.column_starts + features]
    hidden = np.maximum(0, widened(classifier.embeddings)[rows[rows >= 0]].sum(axis=0))
    logits = widened(classifier.outputs)[classifier.output_rows[places]] @ hidden
    logits = logits + widen_reals(classifier.biases)[places].astype(float)
    return np.pad(logits - np.logaddexp.reduce(logits), (0, MOST_CANDIDATES - len(logits)))


@pytest.mark.parametrize(
    "classifier", [random_classifier(), Classifier.narrowed(random_classifier())]
)
def test_predictions_equal_the_formula(classifier):
    features, groups = random_examples()
    expected = np.array([plain_scores(classifier, *e) for e in zip(features, groups, strict=True)])
    assert np.allclose(classifier.predict(features, groups), expected, rtol=0, atol=1e-5)
    table, rows = np.unique(features[:, :2], axis=0, return_inverse=True)
    shared = SharedFeatures(table, rows.ravel().astype(np.int32))
    assert np.allclose(classifier.predict(features[:, 2:], groups, shared), expected, 0, 1e-5)


def test_quantising_moves_a_weight_by_half_a_step_at_most():
    matrix = random_classifier().outputs
    matrix.values[0] = 0
    steps = np.abs(matrix.values).max(axis=1, keepdims=True) / 127
    assert (np.abs(widened(matrix.quantised()) - matrix.values) <= 0.501 * steps).all()


def test_the_exponential_is_right_to_six_digits_and_never_underflows():
    """With logits 0 and x, the scores are -log(1 + e^x) and x less that."""
    powers = np.append(np.linspace(-12, 0, 2000), [-79, -80, -200, -1e30]).astype(np.float32)
    classifier = replace(
        random_classifier(),
        candidates=Ragged.from_rows([[-1, 0]] * (len(powers) + 1)),
        output_rows=np.zeros(2 * len(powers), np.int32),
        biases=np.column_stack([np.zeros_like(powers), powers]).ravel(),
        outputs=Matrix(np.zeros((1, WIDTH), np.float32)),
    )
    features, groups = np.zeros((len(powers), COLUMNS), np.int32), np.arange(len(powers))
    scores = classifier.network().predict(features, groups.astype(np.int32))
    totals = np.log1p(np.exp(powers.astype(float)))
    assert np.abs(scores[:, 0] + totals).max() < 3e-7
    assert np.abs(scores[:, 1] + totals - np.maximum(powers, -80)).max() < 2e-6


def test_a_step_of_learning_follows_the_gradient():
    before, rate, answer = random_classifier(), 0.5, 2
    after, features, groups = deepcopy(before), random_examples(1)[0], np.array([2], np.int32)
    network, answers = after.network(), np.array([answer], np.int32)
    network.learn(network.rows_of(features), groups, answers, np.zeros(1, np.int64), rate, 0, 0, 0)

    def arrays(classifier):
        return classifier.biases, classifier.embeddings.values, classifier.outputs.values

    for number, (old, new) in enumerate(zip(arrays(before), arrays(after), strict=True)):
        direction = np.random.default_rng(number).normal(0, 1e-4, old.shape).astype(np.float32)
        scores = []
        for sign in (1, -1):
            moved = deepcopy(before)
            arrays(moved)[number][:] += sign * direction
            scores.append(plain_scores(moved, features[0], groups[0])[answer])
        slope = ((new - old) * direction).sum() / rate
        assert slope == pytest.approx((scores[0] - scores[1]) / 2, rel=0.02)


def test_the_network_gives_the_same_bits_with_and_without_avx2():
    features, groups = random_examples()

    def results(may_use_avx2):
        classifier = random_classifier()
        network, order = classifier.network(may_use_avx2), np.arange(300, dtype=np.int64) % 100
        answers = classifier.places(groups, np.ascontiguousarray(features[:, 0]))
        network.learn(network.rows_of(features), groups, answers, order, 0.1, 0.01, 0.3, 7)
        arrays = [classifier.biases, classifier.embeddings.values, classifier.outputs.values]
        for trained in (network, Classifier.narrowed(classifier).network(may_use_avx2)):
            arrays += [trained.predict(features, groups), trained.sum_embeddings(features)]
        return [array.tobytes() for array in arrays]

    assert results(True) == results(False)
