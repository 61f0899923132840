"""Finds the words and affixes of one side that go with something on the other side."""

from collections import defaultdict
from collections.abc import Iterator
from typing import Any

import numpy as np

from mt.arrays.ragged import Ragged
from mt.arrays.types import BoolArray
from mt.trees.corpus import Corpus

# Affixes are looked for in so many pairs, from all over the corpus.
_MOST_PAIRS = 20_000
_LEAST_STEMS = 5
_MOST_MARKERS = 8
# A marker must explain so many pairs, and this share of those that are to be explained.
_LEAST_PAIRS, _LEAST_SHARE = 5, 0.015
# And it must be so many times as common in those as chance would have it.
_LEAST_LIFT = 4


class Markers:
    """Every word and every possible affix of one side, with the sentences that have it."""

    def __init__(self, side: Corpus) -> None:
        self._sample = np.arange(0, len(side), 1 + len(side) // _MOST_PAIRS)
        rows, size = side.words.take(self._sample), len(side.vocabulary)
        words_of: dict[str, list[int]] = defaultdict(list)
        for number, word in enumerate(side.vocabulary.strings):
            for pattern in _patterns(word) if word[:1].isalpha() else ():
                words_of[pattern].append(number)
        # A whole word has a bar on both sides.
        words = [
            found
            for pattern, found in words_of.items()
            if len(found) >= _LEAST_STEMS or pattern[0] == pattern[-1] == "|"
        ]
        self._words = Ragged.from_rows(words)
        # Shape (patterns, sentences of the sample).
        self._present = (_matrix(self._words, size) @ _matrix(rows, size).T).sign()
        self._size = size

    def find(self, wanted: BoolArray, covered: BoolArray, least_precision: float) -> BoolArray:
        """The words of the markers that best cover the `wanted` pairs, chosen greedily.

        Only the pairs that are not yet `covered` count, so a word that merely keeps company with a
        marker is none.
        """
        wanted = wanted[self._sample]
        uncovered = (~covered[self._sample]).astype(np.float32)
        least = max(_LEAST_PAIRS, _LEAST_SHARE * wanted.sum())
        found = np.zeros(self._size, np.bool_)
        for _ in range(_MOST_MARKERS if len(self._words) else 0):
            hits = self._present @ (uncovered * wanted)
            precision = hits / np.maximum(self._present @ uncovered, 1)
            chance = (uncovered * wanted).sum() / max(1, uncovered.sum())
            is_good = (hits >= least) & (
                precision >= max(least_precision, min(0.9, _LEAST_LIFT * chance))
            )
            if not is_good.any():
                break
            best = int(np.argmax(is_good * hits * precision))
            found[self._words[best]] = True
            uncovered[self._present[[best]].indices] = 0
        return found


def _patterns(word: str) -> Iterator[str]:
    """The word and its short substrings, with a bar at the word's edges."""
    yield f"|{word}|"
    for length in (2, 3, 4):
        if len(word) > length + 1:
            yield f"|{word[:length]}"
            yield f"{word[-length:]}|"
    yield from {word[start : start + 3] for start in range(1, len(word) - 3)}


def _matrix(rows: Ragged, columns: int) -> Any:
    from scipy.sparse import csr_array  # slow to import, and only training needs it

    ones = np.ones(len(rows.values), np.float32)
    return csr_array((ones, rows.values, rows.offsets), (len(rows), columns))
