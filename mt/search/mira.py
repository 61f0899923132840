"""Batch MIRA (Cherry and Foster 2012) over the n-best lists of all rounds of tuning."""

import numpy as np

from mt.arrays.ragged import Ragged, distinct_rows, offsets_of
from mt.arrays.types import Float32Array, Float64Array
from mt.search._mira import STATISTIC_COUNT, mira_epoch

_EPOCHS = 30
# The limit of a step grows with the dev set, so a small one leaves the weights near their start.
_STEP_PER_SENTENCE, _STEP_LIMITS = 1e-5, (0.003, 0.01)


class Pool:
    """For each sentence, the features and statistics of every translation seen so far."""

    def __init__(self, sentences: int) -> None:
        self._rows: list[Float32Array | None] = [None] * sentences

    def add(self, sentence: int, features: Float64Array, statistics: Float64Array) -> None:
        """Add a sentence's translations, but for those it has. Each is a row of both arrays.

        The statistics are those of BLEU and then those of chrF.
        """
        rows, earlier = np.hstack([statistics, features], dtype=np.float32), self._rows[sentence]
        self._rows[sentence], _ = distinct_rows(
            rows if earlier is None else np.vstack([earlier, rows])
        )

    def table(self) -> Ragged:
        """All the rows of each sentence. The pool then shares them, so that it holds them once."""
        parts = [own for own in self._rows if own is not None]
        table = Ragged(offsets_of(list(map(len, parts))), np.concatenate(parts))
        self._rows = list(table)
        return table


def tune(table: Ragged, weights: Float64Array, chrf_share: float, seed: int) -> Float64Array:
    """Tune the first ``len(weights)`` features of a `Pool.table`, starting from `weights`."""
    random = np.random.default_rng(seed)
    current, sums, background = weights.copy(), np.zeros_like(weights), np.ones(STATISTIC_COUNT)
    limit = float(np.clip(_STEP_PER_SENTENCE * len(table), *_STEP_LIMITS))
    for _ in range(_EPOCHS):
        order = random.permutation(len(table)).astype(np.int64)
        mira_epoch(table.offsets, table.values, order, limit, chrf_share, current, sums, background)
    return sums / (_EPOCHS * len(table))
