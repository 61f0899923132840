"""Checks the heads of a translation against what the treebank makes likely, and fills in others."""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from mt.align.projection.universal import TAGS
from mt.arrays.types import Array

# A word's head is looked for so many words away at most, unless one is proposed.
_FARTHEST = 16
# The lower bounds of the classes of distance.
_DISTANCES = 2, 3, 5, 9
_KINSHIPS = 7
_SHAPE = _KINSHIPS, len(TAGS), len(TAGS), 2 * (len(_DISTANCES) + 1)
# The log of how much likelier an arc is for being proposed.
_PROPOSED = 2.0


class Words(NamedTuple):
    """The words of one or more sentences. The arrays have shape (words,)."""

    #: Numbers in `universal.TAGS`.
    tags: Array
    #: Each word's source word or -1, as a place in `source_heads`.
    origins: Array
    #: Shape (source words,): places in itself, or -1.
    source_heads: Array


def count_heads(words: Words, heads: Array, rows: Array) -> Array:
    """For each kind of pair of words, how often it occurs and how often the second is the head.

    `heads` are places among the words, and `rows` has each one's sentence.
    """
    counts = np.zeros((2, np.prod(_SHAPE)), np.int64)
    for distance in range(1, _FARTHEST + 1):
        left = np.flatnonzero(rows[distance:] == rows[:-distance])
        for firsts, seconds in (left, left + distance), (left + distance, left):
            kinds = _kinds(words, firsts, seconds)
            counts[0] += np.bincount(kinds, minlength=counts.shape[1])
            counts[1] += np.bincount(kinds[heads[firsts] == seconds], minlength=counts.shape[1])
    return counts.reshape(2, *_SHAPE)


class HeadModel:
    """The chance that one word depends on another, by their tags, distance and source words."""

    def __init__(self, counts: Array) -> None:
        """`counts` are as `count_heads` gives them."""
        self._scores = _log_chances(counts)
        of_any_relationship = np.broadcast_to(counts.sum(axis=1, keepdims=True), counts.shape)
        self._scores_without_source = _log_chances(of_any_relationship)

    def heads(self, words: Words, proposed: Sequence[int]) -> list[int]:
        """One tree, by taking arcs from the likeliest. `proposed` has each word's head or -1."""
        places, given = np.arange(len(proposed)), np.array(proposed, np.int64)
        others = np.column_stack([places[:, None] + np.arange(-_FARTHEST, _FARTHEST + 1), given])
        firsts, columns = np.nonzero((others >= 0) & (others < len(places)))
        seconds = others[firsts, columns]
        has_tree = (words.source_heads >= 0).any()
        if not has_tree:  # all that no rule attaches has been proposed for the root
            given = np.where(given[given] < 0, -1, given)
        table = self._scores if has_tree else self._scores_without_source
        scores = table[_kinds(words, firsts, seconds)]
        order = np.argsort(-scores - _PROPOSED * (seconds == given[firsts]), kind="stable")
        heads = [-1] * len(places)
        for word, head in zip(firsts[order].tolist(), seconds[order].tolist(), strict=True):
            if heads[word] < 0 and _root_of(head, heads) != word:
                heads[word] = head
        # A word is left if all the words around it are below it.
        roots = [word for word, head in enumerate(heads) if head < 0]
        for word in roots[1:]:
            heads[word] = roots[0]
        return heads


def _log_chances(counts: Array) -> Array:
    """For each kind of pair. A rare one backs off to that of any tags."""
    (pairs, arcs), (all_pairs, all_arcs) = counts, counts.sum(axis=(2, 3), keepdims=True)
    return np.log((arcs + (all_arcs + 0.01) / (all_pairs + 1)) / (pairs + 1)).ravel()


def _kinds(words: Words, firsts: Array, seconds: Array) -> Array:
    """A number for each pair of words, by which it is counted."""
    above = np.append(words.source_heads, -1)
    own, other = words.origins[firsts], words.origins[seconds]
    relationships = [
        (own < 0) | (other < 0),
        own == other,
        above[own] == other,
        above[other] == own,
        above[own] == above[other],
        above[above[own]] == other,
    ]
    relationship = np.select(relationships, list(range(_KINSHIPS - 1)), _KINSHIPS - 1)
    offset = 2 * np.digitize(abs(seconds - firsts), _DISTANCES) + (seconds < firsts)
    return np.ravel_multi_index(
        (relationship, words.tags[firsts], words.tags[seconds], offset), _SHAPE
    )


def _root_of(word: int, heads: Sequence[int]) -> int:
    while heads[word] >= 0:
        word = heads[word]
    return word
