"""Multi-Align (Ayan, Dorr and Habash 2004, section 2): a weighted vote of word aligners."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from mt.align.words import _symmetrisation
from mt.align.words.symmetrisation import LinkProbabilities
from mt.arrays.types import Array, BoolArray, Float32Array
from mt.corpus.bitext import Bitext

_CONFIDENCES = (0, 0.05, 0.1, 0.15, 0.2, 0.3, 0.5, 0.7, 1, 1.5, 2, 3, 5)
_THRESHOLDS = np.arange(100) / 100
# Round numbers near those fitted on the English-Spanish dev links of XL-WA.
_USUAL_CONFIDENCES = {"duster": 2.0, "hmm": 1.0, "model1": 0.1}
_OTHER_CONFIDENCE = 0.3


def usual_confidence(member: str) -> float:
    """The weight of a member's vote when none is given or fitted."""
    return _USUAL_CONFIDENCES.get(member, _OTHER_CONFIDENCE)


@dataclass(frozen=True)
class Matrix:
    """The paper's W: a value a cell, and column 0 and row 0, a value a source or target token."""

    cells: Array
    unlinked_sources: Array
    unlinked_targets: Array


class Combiner:
    """Adds up the votes of members. Each gives a value a cell: a probability, or 1 for a link."""

    def __init__(self, bitext: Bitext, members: Sequence[Array]) -> None:
        self._bitext = bitext
        #: The source token and the target token of each cell.
        self._rows, self._columns = bitext.linked_tokens(
            bitext.links_of(np.ones(bitext.cell_offsets[-1], np.bool_))
        )
        self.members = [self._matrix(np.asarray(cells, np.float32)) for cells in members]

    def _sums(self, cells: Array) -> tuple[Array, Array]:
        return (
            np.bincount(self._rows, cells, len(self._bitext.source.values)),
            np.bincount(self._columns, cells, len(self._bitext.target.values)),
        )

    def _matrix(self, cells: Array) -> Matrix:
        return Matrix(cells, *(np.maximum(0, 1 - linked) for linked in self._sums(cells)))

    def _votes(self, confidences: Sequence[float]) -> Matrix:
        """Σ C^i p^i_st"""
        shares = np.divide(confidences, max(confidences))

        def weighted_sum(parts: list[Array]) -> Array:
            return np.sum([share * part for share, part in zip(shares, parts, strict=True)], axis=0)

        return Matrix(
            weighted_sum([member.cells for member in self.members]),
            weighted_sum([member.unlinked_sources for member in self.members]),
            weighted_sum([member.unlinked_targets for member in self.members]),
        )

    def _by_row(self, votes: Matrix) -> Float32Array:
        """Z_st = Σ_i C^i p^i_st / Σ_i Σ_j C^i p^i_sj, where j runs from column 0."""
        totals = np.bincount(self._rows, votes.cells, len(votes.unlinked_sources))
        return (votes.cells / (totals + votes.unlinked_sources)[self._rows]).astype(np.float32)

    def probabilities(self, confidences: Sequence[float]) -> LinkProbabilities:
        """The votes as link probabilities.

        Z is the backward direction; the forward one is normalised by column instead.
        """
        votes = self._votes(confidences)
        totals = self._sums(votes.cells)[1] + votes.unlinked_targets
        return LinkProbabilities(votes.cells / totals[self._columns], self._by_row(votes))

    def scores(self, confidences: Sequence[float], *, one_to_one: bool) -> Float32Array:
        """The paper's Z, a value a cell.

        With `one_to_one` it is 0 but for the cells that are best in both their row and their
        column.
        """
        votes = self._votes(confidences)
        scores = self._by_row(votes)
        if not one_to_one:
            return scores
        best = (votes.cells >= votes.unlinked_sources[self._rows]) & (
            votes.cells >= votes.unlinked_targets[self._columns]
        )
        # The kernel takes what a word's values lack from 1 for NULL, which is settled above.
        raised = np.where(scores > 0, scores + 1, 0).astype(np.float32)
        for of_target in (True, False):
            best &= _symmetrisation.best_cells(self._bitext, raised, of_target)
        return scores * best


def above(scores: Float32Array, threshold: float) -> BoolArray:
    """Mark the scores above a threshold. In their own precision, 3 in 10 are not above 0.3."""
    return scores > np.float32(threshold)


@dataclass(frozen=True)
class Fit:
    """Confidences and a threshold, with the F that they reach."""

    confidences: tuple[float, ...]
    threshold: float
    #: On the gold links, from 0 to 100.
    f: float


def fit(combiner: Combiner, sure: BoolArray, possible: BoolArray, *, one_to_one: bool) -> Fit:
    """Climb to the highest F, one confidence at a time, each with its best threshold.

    `sure` and `possible`, which includes it, are masks over the cells.
    """
    thresholds = _THRESHOLDS.astype(np.float32)

    def count_above(passed: Array) -> Array:
        """For each threshold, the cells above it, given how many thresholds each cell passes."""
        counts = np.bincount(passed, minlength=len(thresholds) + 1)
        return len(passed) - counts.cumsum()[:-1]

    def judge(confidences: tuple[float, ...]) -> Fit:
        passed = np.searchsorted(thresholds, combiner.scores(confidences, one_to_one=one_to_one))
        found = count_above(passed)
        allowed, needed = count_above(passed[possible]), count_above(passed[sure])
        precision, recall = allowed / np.maximum(1, found), needed / max(1, sure.sum())
        f = 200 * precision * recall / np.maximum(1e-9, precision + recall)
        ties = np.flatnonzero(f == f.max())
        return Fit(confidences, float(_THRESHOLDS[ties[len(ties) // 2]]), float(f.max()))

    def climb(best: Fit) -> Fit:
        while True:
            start = best
            for member in members:
                kept = best.confidences
                trials = ((*kept[:member], value, *kept[member + 1 :]) for value in _CONFIDENCES)
                best = max(best, *map(judge, filter(any, trials)), key=lambda fit: fit.f)
            if best is start:
                return best

    members = range(len(combiner.members))
    alone = (judge(tuple(float(other == member) for other in members)) for member in members)
    starts = max(alone, key=lambda fit: fit.f), judge((1.0,) * len(members))
    return max(map(climb, starts), key=lambda fit: fit.f)
