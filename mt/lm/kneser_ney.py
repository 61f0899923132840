"""Interpolated modified Kneser-Ney estimation (Chen and Goodman 1998), as KenLM defines it."""

from itertools import pairwise

import numpy as np

from mt.arrays.ragged import Ragged
from mt.arrays.types import BoolArray, Float64Array, Int32Array
from mt.lm.counts import Counted, count_ngrams
from mt.lm.ngram import FIRST_WORD, SENTENCE_START
from mt.lm.tables import Ngrams

#: For n-grams seen 0, 1, 2 and more times, when the counts of counts give no valid discounts.
FALLBACK_DISCOUNTS = (0.0, 0.5, 1.0, 1.5)


def estimate(sentences: Ragged, word_count: int, order: int, pruned_from: int = 0) -> Ngrams:
    """Estimate a model from rows of word numbers below `word_count`. Empty rows are ignored.

    From the length `pruned_from`, if it is not 0, n-grams that occur once are left out.
    """
    numbers = sentences.with_values(sentences.values + FIRST_WORD)
    orders = count_ngrams(numbers, FIRST_WORD + word_count, order)
    kept = [grams.counts > (0 < pruned_from <= n) for n, grams in enumerate(orders, 1)]
    kept[0][:] = True
    for shorter, longer in pairwise(orders):
        # Below the top order, count the words that precede an n-gram. Nothing precedes the start.
        continuations = np.bincount(longer.suffixes, minlength=len(shorter.counts))
        is_counted = shorter.first_words == SENTENCE_START
        shorter.counts = np.where(is_counted, shorter.counts, continuations.astype(np.int32))
    orders[0].counts[SENTENCE_START] = 0

    # The probabilities of the order below. Under the unigrams, all words but the start are alike.
    lower = np.array([1 / (len(orders[0].counts) - 1)])
    # Each n-gram's number among those of its length that are kept.
    renumbered = np.zeros(1, np.int32)
    words, suffixes, scores, back_offs = [], [], [], []
    for length, keep in enumerate(kept, 1):
        grams = orders.pop(0)
        lower, shares = _interpolate(grams, keep, lower)
        scores.append(np.log(lower[keep]).astype(np.float32))
        if length > 1:
            back_offs.append(np.log(np.minimum(shares[kept[length - 2]], 1)).astype(np.float32))
        words.append(grams.first_words[keep])
        suffixes.append(renumbered[grams.suffixes[keep]])
        renumbered = np.cumsum(keep, dtype=np.int32) - 1
    scores[0][SENTENCE_START] = 0
    return Ngrams.of(words, suffixes, scores, [*back_offs, np.zeros_like(scores[-1])])


def _interpolate(
    grams: Counted, keep: BoolArray, lower: Float64Array
) -> tuple[Float64Array, Float64Array]:
    """The probability of each n-gram, and the share that each context leaves to `lower`."""
    discounts = np.where(keep, _discounts(grams.counts)[np.minimum(grams.counts, 3)], grams.counts)
    totals = np.bincount(grams.prefixes, grams.counts, len(lower))
    freed = np.bincount(grams.prefixes, discounts, len(lower))
    shares = np.where(totals > 0, freed / np.maximum(totals, 1), 1)
    probabilities = (grams.counts - discounts) / totals[grams.prefixes]
    probabilities += shares[grams.prefixes] * lower[grams.suffixes]
    return probabilities, shares


def _discounts(counts: Int32Array) -> Float64Array:
    """D(k) = k - (k + 1) Y n(k + 1) / n(k), with Y = n(1) / (n(1) + 2 n(2))."""
    n = np.bincount(np.minimum(counts, 5), minlength=6)
    if n[1:4].all():
        k = np.arange(1, 4)
        discounts = k - (k + 1) * n[1] / (n[1] + 2 * n[2]) * n[2:5] / n[1:4]
        if (discounts > 0).all():
            return np.append(0, discounts)
    return np.array(FALLBACK_DISCOUNTS)
