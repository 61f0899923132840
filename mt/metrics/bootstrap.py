"""Confidence intervals and paired significance by bootstrap resampling (Koehn 2004).

The samples, the interval and the test are sacreBLEU's, for any score that is made of sums.
"""

from collections.abc import Callable, Mapping, Sequence
from typing import NamedTuple

import numpy as np

from mt.arrays.types import Float64Array

SAMPLES = 1000
SEED = 12345
SIGNATURE = f"bs:{SAMPLES}|seed:{SEED}"

#: From the sums of the sentences' statistics to scores by name.
Formula = Callable[[list[float]], Mapping[str, float]]


class Estimate(NamedTuple):
    """A score of a corpus, with its values on the bootstrap samples."""

    value: float
    #: The score of each resampled corpus. Corpora of one size are resampled alike.
    samples: Sequence[float]

    @property
    def interval(self) -> tuple[float, float]:
        """The middle 95% of the samples."""
        ordered, tail = sorted(self.samples), len(self.samples) // 40  # 2.5% at each end
        return ordered[tail], ordered[-1 - tail]


def estimate(statistics: Float64Array, formula: Formula) -> dict[str, Estimate]:
    """Estimate each score of a formula. `statistics` has shape (sentences, statistics)."""
    count, generator = len(statistics), np.random.default_rng(SEED)
    samples = [
        formula(statistics[generator.choice(count, count)].sum(axis=0).tolist())
        for _ in range(SAMPLES)
    ]
    return {
        name: Estimate(value, [sample[name] for sample in samples])
        for name, value in formula(statistics.sum(axis=0).tolist()).items()
    }


def paired_p_value(first: Estimate, second: Estimate) -> float:
    """The chance of so large a difference, either way, between two equally good systems."""
    differences = np.abs(np.subtract(first.samples, second.samples))
    # sacreBLEU counts only greater differences, which makes a system differ from itself.
    as_large = differences - differences.mean() >= abs(first.value - second.value)
    return (int(as_large.sum()) + 1) / (len(differences) + 1)
