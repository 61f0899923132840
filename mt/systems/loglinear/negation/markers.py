"""Finds the words and affixes of one side that go with something on the other side."""

from collections import defaultdict
from collections.abc import Iterator
from typing import Any

import numpy as np

from mt.arrays.ragged import Ragged
from mt.arrays.types import BoolArray
from mt.morphology.affixes import JOINT, is_affix, is_letters
from mt.trees.corpus import Corpus

# Affixes are looked for in so many pairs, from all over the corpus.
_MOST_PAIRS = 20_000
_LEAST_STEMS = 5
_MOST_MARKERS = 16
# A marker must explain so many pairs, and this share of those that are to be explained.
_LEAST_PAIRS, _LEAST_SHARE = 5, 0.005
# And it must be so many times as common in those as chance would have it.
_LEAST_LIFT = 4


class Markers:
    """Every word and every possible affix of one side, with the sentences that have it."""

    def __init__(self, side: Corpus) -> None:
        self._sample = np.arange(0, len(side), 1 + len(side) // _MOST_PAIRS)
        rows, size = side.words.take(self._sample), len(side.vocabulary)
        words_of: dict[str, list[int]] = defaultdict(list)
        for number in np.unique(rows.values).tolist():
            for pattern in _patterns(side.vocabulary[number].lower()):
                words_of[pattern].append(number)
        self._patterns = [
            each
            for each, words in words_of.items()
            if len(words) >= _LEAST_STEMS or "*" not in each
        ]
        words = Ragged.from_rows(map(words_of.__getitem__, self._patterns))
        # Shape (patterns, sentences of the sample).
        self._present = (_matrix(words, size) @ _matrix(rows, size).T).sign()

    def find(self, wanted: BoolArray, skipped: BoolArray, least_precision: float) -> list[str]:
        """The patterns that best cover the `wanted` pairs, chosen greedily. * is any letters.

        A pair counts only until it is covered, so a word that merely keeps company with a marker
        is none.
        """
        wanted, left = wanted[self._sample], (~skipped[self._sample]).astype(np.float32)
        least = max(_LEAST_PAIRS, _LEAST_SHARE * wanted.sum())
        found = []
        for _ in range(_MOST_MARKERS if self._patterns else 0):
            hits = self._present @ (left * wanted)
            precision = hits / np.maximum(self._present @ left, 1)
            chance = (left * wanted).sum() / max(1, left.sum())
            is_good = (hits >= least) & (
                precision >= max(least_precision, min(0.9, _LEAST_LIFT * chance))
            )
            if not is_good.any():
                break
            best = int(np.argmax(is_good * hits * precision))
            found.append(self._patterns[best])
            left[self._present[[best]].indices] = 0
        return found


def _patterns(word: str) -> Iterator[str]:
    """The word, and its short substrings. Each is a pattern that the word matches."""
    if not (word.strip(JOINT) and "*" not in word and "?" not in word and "[" not in word):
        return
    if any(map(str.isalpha, word)):
        yield word
    if is_letters(word) or is_affix(word):
        for length in (2, 3, 4):
            if len(word) > length + 1 and not is_affix(word):
                yield f"{word[:length]}*"
            if len(word) > length + 1 or (len(word) > length and word[0] == JOINT):
                yield f"*{word[-length:]}"
        yield from {f"*{word[start : start + 3]}*" for start in range(1, len(word) - 3)}


def _matrix(rows: Ragged, columns: int) -> Any:
    from scipy.sparse import csr_array  # slow to import, and only training needs it

    ones = np.ones(len(rows.values), np.float32)
    return csr_array((ones, rows.values, rows.offsets), (len(rows), columns))
