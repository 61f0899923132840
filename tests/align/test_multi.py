import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from mt.align.words.multi import voting
from mt.arrays.ragged import Ragged
from mt.corpus.bitext import Bitext


def bitext_of(shapes):
    return Bitext(*(Ragged.from_rows([0] * shape[side] for shape in shapes) for side in (0, 1)))


@st.composite
def elections(draw, values=(0, 0, 0.125, 0.25, 0.5, 1)):
    """The shapes of some pairs, each member's cells, and the members' confidences."""
    shape = st.tuples(st.integers(1, 4), st.integers(1, 4)) | st.just((0, 0))
    shapes = [(2, 2), *draw(st.lists(shape, max_size=2))]
    size = sum(rows * columns for rows, columns in shapes)
    cells = st.lists(st.sampled_from(values), min_size=size, max_size=size).map(np.array)
    members = draw(st.lists(cells, min_size=1, max_size=3))
    return shapes, members, [draw(st.sampled_from([0.5, 1, 2])) for _ in members]


def matrices(shapes, cells):
    parts = np.split(cells, np.cumsum([rows * columns for rows, columns in shapes])[:-1])
    return [part.reshape(shape) for part, shape in zip(parts, shapes, strict=True)]


def papers_votes(shapes, members, confidences):
    """For each pair, the sum of C times W, with row and column 0."""
    totals = [np.zeros((rows + 1, columns + 1)) for rows, columns in shapes]
    for cells, confidence in zip(members, confidences, strict=True):
        for total, matrix in zip(totals, matrices(shapes, cells), strict=True):
            total[1:, 1:] += confidence * matrix
            total[1:, 0] += confidence * np.maximum(0, 1 - matrix.sum(axis=1))
            total[0, 1:] += confidence * np.maximum(0, 1 - matrix.sum(axis=0))
    return totals


@given(elections())
def test_the_scores_are_the_papers_formula(election):
    shapes, members, confidences = election
    combiner = voting.Combiner(bitext_of(shapes), members)
    scores = matrices(shapes, combiner.scores(confidences, one_to_one=False))
    forward = matrices(shapes, combiner.probabilities(confidences).forward)
    for z, by_column, votes in zip(scores, forward, papers_votes(*election), strict=True):
        assert z == pytest.approx(votes[1:, 1:] / votes[1:].sum(axis=1, keepdims=True))
        assert by_column == pytest.approx(votes[1:, 1:] / votes[:, 1:].sum(axis=0))


@given(elections(values=(0, 0, 1)))
def test_threshold_0_gives_the_union(election):
    shapes, members, confidences = election
    scores = voting.Combiner(bitext_of(shapes), members).scores(confidences, one_to_one=False)
    assert voting.above(scores, 0).tolist() == np.any(members, axis=0).tolist()


@given(elections())
def test_one_to_one_keeps_the_cells_that_are_best_in_row_and_column(election):
    shapes, members, confidences = election
    scores = voting.Combiner(bitext_of(shapes), members).scores(confidences, one_to_one=True)
    for kept, votes in zip(matrices(shapes, scores > 0), papers_votes(*election), strict=True):
        assert max([0, *kept.sum(axis=0), *kept.sum(axis=1)]) <= 1
        z = votes[1:] / votes[1:].sum(axis=1, keepdims=True)
        for s, t in np.ndindex(kept.shape):
            rivals = [*np.delete(z[s], t + 1), *np.delete(z[:, t + 1], s)]
            lead = min(z[s, t + 1] - max(rivals), votes[s + 1, t + 1] - votes[0, t + 1])
            assert abs(lead) < 1e-6 or kept[s, t] == (lead > 0)


def test_fitting_finds_a_vote_that_is_better_than_every_member():
    random, shapes = np.random.default_rng(1), [(6, 6)] * 60
    truth = np.tile(np.eye(6, dtype=bool).ravel(), len(shapes))

    def member(accuracy):
        rows = np.tile(np.arange(6), len(shapes))
        noise = random.integers(0, 6, len(rows))
        return np.eye(6, dtype=bool)[np.where(random.random(len(rows)) < accuracy, rows, noise)]

    def f(found):
        return 200 * (found & truth).sum() / (found.sum() + truth.sum())

    members = [member(accuracy).ravel() for accuracy in (0.7, 0.7, 0.7, 0)]
    combiner = voting.Combiner(bitext_of(shapes), members)
    fit = voting.fit(combiner, truth, truth, one_to_one=False)
    found = voting.above(combiner.scores(fit.confidences, one_to_one=False), fit.threshold)
    assert fit.f == pytest.approx(f(found))
    assert fit.f > max(map(f, members)) + 5
    assert fit.confidences[3] <= min(fit.confidences[:3])


def test_possible_links_cost_no_precision():
    sure, possible = np.array([[1, 0, 0, 1], [1, 1, 0, 1]], bool)
    combiner = voting.Combiner(bitext_of([(2, 2)]), [possible])
    assert voting.fit(combiner, sure, possible, one_to_one=False).f == 100
