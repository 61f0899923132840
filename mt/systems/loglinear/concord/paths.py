"""The words that stand near each noun in a dependency tree, and the path from each to the noun."""

from typing import NamedTuple

import numpy as np

from mt.arrays.ragged import Ragged, distinct_pairs
from mt.arrays.types import Array, BoolArray, Int64Array

# A path goes up at most one arc from the word, and then down at most so many to the noun.
_MOST_DOWN = 2
# A relation, and a part of speech, takes so many bits of a path's key.
_BITS = 8


class Paths(NamedTuple):
    """Pairs of tokens, each with a number for the relations between them and their two tags."""

    words: Array
    nouns: Array
    keys: Int64Array


def paths_to_nouns(
    sentences: Ragged, heads: Array, relations: Array, parts_of_speech: Array, is_noun: BoolArray
) -> Paths:
    """Each array is over the tokens. A head is a position or -1, and relations count from 1."""
    starts = sentences.offsets[sentences.row_of_values()]
    heads = np.where(heads >= 0, starts + heads, -1)
    others = np.flatnonzero(~is_noun & (heads >= 0))
    dependents, _ = distinct_pairs(heads[others], others, len(heads))

    nouns = tops = np.flatnonzero(is_noun)
    below, keys = np.full(len(nouns), -1), np.zeros(len(nouns), np.int64)
    found = []
    for _ in range(_MOST_DOWN + 1):
        # `tops` has an ancestor of each noun, and `below` its dependent on the way down.
        found.append(np.stack([tops, nouns, keys << _BITS])[:, ~is_noun[tops]])
        rows = dependents.take(tops)
        own, words = rows.row_of_values(), rows.values
        by_head = np.stack([words, nouns[own], keys[own] << _BITS | relations[words]])
        found.append(by_head[:, words != below[own]])
        goes_on = heads[tops] >= 0
        nouns, below = nouns[goes_on], tops[goes_on]
        tops, keys = heads[below], keys[goes_on] << _BITS | relations[below]
    words, nouns, keys = np.hstack(found)
    for tokens in words, nouns:
        keys = keys << _BITS | np.minimum(parts_of_speech[tokens] + 1, (1 << _BITS) - 1)
    return Paths(words, nouns, keys)
