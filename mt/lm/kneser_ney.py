"""Interpolated modified Kneser-Ney estimation (Chen and Goodman 1998), as KenLM defines it."""

from dataclasses import dataclass
from itertools import pairwise

import numpy as np

from mt.arrays.ragged import Ragged, offsets_of
from mt.arrays.types import Float64Array, Int64Array
from mt.lm.ngram import FIRST_WORD, SENTENCE_END, SENTENCE_START, NgramModel

#: For n-grams seen 0, 1, 2 and more times, when the counts of counts give no valid discounts.
FALLBACK_DISCOUNTS = (0.0, 0.5, 1.0, 1.5)


@dataclass
class _Order:
    """The n-grams of one length. Prefixes and suffixes are numbers in the order below."""

    first_words: Int64Array
    prefixes: Int64Array
    suffixes: Int64Array
    counts: Int64Array


def estimate(sentences: Ragged, word_count: int, order: int) -> NgramModel:
    """Estimate a model from rows of word numbers below `word_count`. Empty rows are ignored."""
    orders = _count(
        sentences.take(np.flatnonzero(sentences.lengths)), FIRST_WORD + word_count, order
    )
    for shorter, longer in pairwise(orders):
        # Below the top order, count the words that precede an n-gram. Nothing precedes the start.
        continuations = np.bincount(longer.suffixes, minlength=len(shorter.counts))
        shorter.counts = np.where(
            shorter.first_words == SENTENCE_START, shorter.counts, continuations
        )
    orders[0].counts[SENTENCE_START] = 0

    # The probabilities of the order below. Under the unigrams, all words but the start are alike.
    lower = np.array([1 / (len(orders[0].counts) - 1)])
    scores, back_offs = [], []
    for grams in orders:
        discounts = _discounts(grams.counts)[np.minimum(grams.counts, 3)]
        totals = np.bincount(grams.prefixes, grams.counts, len(lower))
        freed = np.bincount(grams.prefixes, discounts, len(lower))
        shares = np.where(totals > 0, freed / np.maximum(totals, 1), 1)
        lower = (grams.counts - discounts) / totals[grams.prefixes] + (
            shares[grams.prefixes] * lower[grams.suffixes]
        )
        scores.append(np.log(lower))
        back_offs.append(np.log(shares))
    scores[0][SENTENCE_START] = 0

    starts = offsets_of([len(grams.counts) for grams in orders])
    # Suffixes become numbers among the n-grams of all orders. A unigram has none.
    suffixes = [np.full(len(orders[0].counts), -1)]
    suffixes += [grams.suffixes + starts[below] for below, grams in enumerate(orders[1:])]
    return NgramModel.of(
        order,
        np.concatenate([grams.first_words for grams in orders]),
        np.concatenate(suffixes),
        np.concatenate(scores),
        np.concatenate([*back_offs[1:], np.zeros(len(lower))]),
    )


def _count(sentences: Ragged, types: int, order: int) -> list[_Order]:
    """Count the n-grams of each length, with the start and the end marked in every sentence."""
    offsets = offsets_of(sentences.lengths + 2)
    tokens = np.full(offsets[-1], SENTENCE_END, np.int64)
    tokens[offsets[:-1]] = SENTENCE_START
    inner = np.arange(len(sentences.values)) + 2 * sentences.row_of_values() + 1
    tokens[inner] = sentences.values + FIRST_WORD

    nothing = np.zeros(types, np.int64)
    orders = [_Order(np.arange(types), nothing, nothing, np.bincount(tokens, minlength=types))]
    # The number of the n-gram that ends at each token, where there is one.
    numbers, ends = tokens.copy(), np.arange(len(tokens))
    for length in range(2, order + 1):
        ends = ends[tokens[ends - length + 2] != SENTENCE_START]
        keys = numbers[ends] * types + tokens[ends - length + 1]
        keys, places, counts = np.unique(keys, return_inverse=True, return_counts=True)
        prefixes = np.zeros(len(keys), np.int64)
        prefixes[places] = numbers[ends - 1]
        orders.append(_Order(keys % types, prefixes, keys // types, counts))
        numbers[ends] = places
    return orders


def _discounts(counts: Int64Array) -> Float64Array:
    """D(k) = k - (k + 1) Y n(k + 1) / n(k), with Y = n(1) / (n(1) + 2 n(2))."""
    n = np.bincount(np.minimum(counts, 5), minlength=6)
    if n[1:4].all():
        k = np.arange(1, 4)
        discounts = k - (k + 1) * n[1] / (n[1] + 2 * n[2]) * n[2:5] / n[1:4]
        if (discounts > 0).all():
            return np.append(0, discounts)
    return np.array(FALLBACK_DISCOUNTS)
