"""The statistics of chrF for the translations of one sentence."""

from collections.abc import Callable, Sequence

import numpy as np

from mt.arrays.ragged import Ragged, offsets_of
from mt.arrays.types import Array, Float64Array
from mt.search import _chrf


def chrf_statistics(
    hypotheses: Ragged, spell: Callable[[int], str], reference: Sequence[str]
) -> Float64Array:
    """A row of `ChrfCounts` of statistics.pxd for each hypothesis, whose words `spell` writes."""
    distinct, places = np.unique(hypotheses.values, return_inverse=True)
    words = list(map(spell, distinct.tolist()))
    spellings = Ragged(offsets_of(list(map(len, words))), _characters(words))
    numbered = hypotheses.with_values(places.astype(np.int32))
    return _chrf.statistics(numbered, spellings, _characters(reference))


def sentence_chrf(statistics: Float64Array) -> float:
    """From 0 to 1, for one such row. Orders that a short sentence lacks do not count."""
    matches, totals, reference_totals = statistics.reshape(3, -1)
    is_present = (totals > 0) & (reference_totals > 0)
    if not matches.any():
        return 0.0
    precision, recall = (
        np.mean(matches[is_present] / n[is_present]) for n in (totals, reference_totals)
    )
    return float(5 * precision * recall / (4 * precision + recall))


def _characters(words: Sequence[str]) -> Array:
    return np.frombuffer("".join(words).encode("utf-32-le", "surrogatepass"), np.uint32)
