"""Batch MIRA (Cherry and Foster 2012) over the n-best lists of all rounds of tuning."""

from itertools import chain

import numpy as np

from mt.arrays.ragged import offsets_of
from mt.arrays.types import Float64Array
from mt.search._mira import STATISTIC_COUNT, mira_epoch

_EPOCHS = 30
_STEP_LIMIT = 0.01


class Pool:
    """For each sentence, the features and statistics of every translation seen so far."""

    def __init__(self, sentences: int) -> None:
        self._seen: list[set[int]] = [set() for _ in range(sentences)]
        self._rows: list[list[Float64Array]] = [[] for _ in range(sentences)]

    def add(self, sentence: int, features: Float64Array, statistics: Float64Array) -> None:
        """Add a sentence's translations, but for those it has. Each is a row of both arrays.

        The statistics are those of BLEU and then those of chrF.
        """
        rows, seen = np.hstack([statistics, features]), self._seen[sentence]
        keys = [hash(row.tobytes()) for row in rows.astype(np.float32)]
        self._rows[sentence].append(rows[[key not in seen for key in keys]])
        seen.update(keys)

    def tune(self, weights: Float64Array, chrf_share: float, seed: int) -> Float64Array:
        """Tune the first ``len(weights)`` features, starting from `weights`."""
        offsets = offsets_of([sum(map(len, own)) for own in self._rows])
        parts, end = list(chain.from_iterable(self._rows)), STATISTIC_COUNT + len(weights)
        statistics = np.concatenate([part[:, :STATISTIC_COUNT] for part in parts])
        features = np.concatenate([part[:, STATISTIC_COUNT:end] for part in parts])
        random = np.random.default_rng(seed)
        current, sums = weights.copy(), np.zeros_like(weights)
        background = np.ones(STATISTIC_COUNT)
        for _ in range(_EPOCHS):
            order = random.permutation(len(self._rows)).astype(np.int64)
            mira_epoch(
                offsets,
                features,
                statistics,
                order,
                _STEP_LIMIT,
                chrf_share,
                current,
                sums,
                background,
            )
        return sums / (_EPOCHS * len(self._rows))
