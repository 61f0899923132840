"""Groups words that stand in like places, which in practice sorts them by gender and number too."""

import numpy as np

from mt.arrays.ragged import Ragged, distinct_pairs
from mt.arrays.types import Int32Array
from mt.lm._classes import Exchange


def cluster_words(
    sentences: Ragged, word_count: int, class_count: int, sweeps: int = 6
) -> Int32Array:
    """The class of each word, shape (word_count,), by the exchange algorithm."""
    boundary = word_count  # a further word, which stands between sentences
    tokens = np.insert(sentences.values, sentences.offsets[:-1], boundary)
    following = np.roll(tokens, -1)
    sides = [
        distinct_pairs(first, second, boundary + 1)
        for first, second in ((tokens, following), (following, tokens))
    ]
    frequencies = np.bincount(tokens, minlength=boundary + 1).astype(np.int64)
    commonest = np.argsort(-frequencies, kind="stable").astype(np.int64)
    classes = np.zeros(boundary + 1, np.int32)
    classes[commonest] = np.arange(boundary + 1) % class_count
    exchange = Exchange(
        np.stack([pairs.offsets for pairs, _ in sides]),
        np.stack([pairs.values for pairs, _ in sides]),
        np.stack([np.bincount(places) for _, places in sides]).astype(np.int32),
        frequencies,
        classes,
        class_count,
    )
    for _ in range(sweeps):
        exchange.sweep(commonest)
    return classes[:boundary]
