"""Batch MIRA over the k-best lists that the rounds of tuning have gathered."""

import numpy as np

from mt.arrays.ragged import Ragged
from mt.arrays.types import Array
from mt.search import _bleu

_EPOCHS = 30
_STEP_LIMIT = 0.01


class Pool:
    """For each sentence, the features and BLEU statistics of every translation seen so far."""

    def __init__(self, sentences: int) -> None:
        self._seen: list[set[bytes]] = [set() for _ in range(sentences)]
        self._rows: list[list[Array]] = [[] for _ in range(sentences)]

    def add(self, sentence: int, features: Array, statistics: Array) -> None:
        rows, seen = np.hstack([statistics, features]), self._seen[sentence]
        keys = [row.tobytes() for row in rows.astype(np.float32)]
        self._rows[sentence].append(rows[[key not in seen for key in keys]])
        seen.update(keys)

    def tune(self, weights: Array, seed: int) -> Array:
        """Weights for as many of the first features as there are weights to start from."""
        lists = [np.concatenate(rows) for rows in self._rows]
        table = Ragged.concatenate(Ragged(np.array([0, len(rows)]), rows) for rows in lists)
        statistics = np.ascontiguousarray(table.values[:, :9])
        features = np.ascontiguousarray(table.values[:, 9 : 9 + len(weights)])
        random = np.random.default_rng(seed)
        current, sums, background = weights.copy(), np.zeros_like(weights), np.ones(9)
        for _ in range(_EPOCHS):
            order = random.permutation(len(table)).astype(np.int64)
            _bleu.mira_epoch(
                table.offsets, features, statistics, order, _STEP_LIMIT, current, sums, background
            )
        return sums / (_EPOCHS * len(table))
