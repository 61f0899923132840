"""BLEU from the statistics of `_bleu.pyx`, for choosing among translations."""

import numpy as np

from mt.arrays.ragged import Ragged
from mt.arrays.types import Array
from mt.search import _bleu


def bleu_statistics(hypotheses: Ragged, reference: Array) -> Array:
    return _bleu.statistics(hypotheses, Ragged(np.array([0, len(reference)]), reference))[:, 0]


def bleu(statistics: Array, smoothing: float = 1e-9) -> Array:
    """From 0 to 1, over the last axis."""
    matches, totals = statistics[..., :4] + smoothing, statistics[..., 4:8] + smoothing
    brevity = np.minimum(0, 1 - (statistics[..., 8] + smoothing) / totals[..., 0])
    return np.exp(np.log(matches / totals).mean(axis=-1) + brevity)


def least_risk(hypotheses: Ragged, scores: Array) -> int:
    """The hypothesis with the highest expected BLEU against the others (Kumar and Byrne 2004)."""
    gains = bleu(_bleu.statistics(hypotheses, hypotheses), smoothing=1)
    return int(np.argmax((gains * np.exp(scores - scores.max())).sum(axis=1)))
