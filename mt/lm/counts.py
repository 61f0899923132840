"""Counts the n-grams of a text."""

from dataclasses import dataclass

import numpy as np

from mt.arrays.ragged import Ragged
from mt.arrays.types import Int32Array
from mt.lm.ngram import SENTENCE_END, SENTENCE_START


@dataclass
class Counted:
    """The n-grams of one length. Prefixes and suffixes are numbers among those one shorter."""

    first_words: Int32Array
    prefixes: Int32Array
    suffixes: Int32Array
    counts: Int32Array


def count_ngrams(sentences: Ragged, types: int, order: int) -> list[Counted]:
    """Count the n-grams of each length, with the start and the end marked in every sentence.

    The rows hold a model's own numbers, all below `types`. Empty ones are ignored.
    """
    offsets = np.unique(sentences.offsets)
    marks = np.repeat(np.array([SENTENCE_END, SENTENCE_START], np.int32), len(offsets) - 1)
    tokens = np.insert(sentences.values, np.append(offsets[1:], offsets[:-1]), marks)

    nothing, words = np.zeros(types, np.int32), np.bincount(tokens, minlength=types)
    orders = [Counted(np.arange(types, dtype=np.int32), nothing, nothing, words.astype(np.int32))]
    # The number of the n-gram that ends at each token, where there is one.
    numbers, ends = tokens.copy(), np.arange(len(tokens), dtype=np.int32)
    for length in range(2, order + 1):
        ends = ends[tokens[ends - (length - 2)] != SENTENCE_START]
        keys = numbers[ends].astype(np.int64) * types + tokens[ends - (length - 1)]
        by_key = np.argsort(keys)
        keys, sorted_ends = keys[by_key], ends[by_key]
        del by_key
        is_new = np.diff(keys, prepend=-1) > 0
        del keys
        # One occurrence of each n-gram tells its parts.
        examples = sorted_ends[is_new]
        counts: Int32Array = np.diff(np.flatnonzero(is_new), append=len(is_new)).astype(np.int32)
        first_words = tokens[examples - (length - 1)]
        orders.append(Counted(first_words, numbers[examples - 1], numbers[examples], counts))
        numbers[sorted_ends] = np.cumsum(is_new, dtype=np.int32) - 1
    return orders
