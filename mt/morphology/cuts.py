"""Where the words of a text divide into a stem and an ending, by what other words share."""

from collections.abc import Hashable, Sequence
from typing import NamedTuple

import numpy as np

from mt.arrays.counting import best_first, normalise
from mt.arrays.ragged import pack_pairs
from mt.arrays.types import Array, BoolArray, Float64Array, Int64Array
from mt.morphology.spelling import SHORTEST_STEM
from mt.trees.vocabulary import Vocabulary

LONGEST_ENDING = 5

_ITERATIONS = 8
# A stem or an ending that no other word has costs this factor for each of its letters.
_LETTER = 0.1
# The share of words that have a stem of their own. A short one is no likelier than a usual one.
_NEW_STEM, _USUAL_STEM = 0.1, 6
# What a word with the same stem but another translation counts for.
_OTHER_MEANING = 0.1


class Cuts(NamedTuple):
    """Every way to cut each of some words. Each array has shape (cuts,)."""

    words: Int64Array
    #: The letters of the stem, and whether they are all that the word has.
    lengths: Int64Array
    is_whole: BoolArray
    #: A number for each distinct stem, and for each distinct ending.
    stems: Int64Array
    endings: Int64Array
    chances: Float64Array

    @classmethod
    def fit(cls, words: Sequence[str], meanings: Sequence[Hashable]) -> "Cuts":
        """For some distinct words. Those with one meaning are likely to share a stem.

        P(word) = Σ P(stem) P(ending) is fitted by EM, in which no word may count for itself.
        """
        cuts = [
            (number, cut)
            for number, word in enumerate(words)
            for cut in range(
                max(min(SHORTEST_STEM, len(word)), len(word) - LONGEST_ENDING), len(word) + 1
            )
        ]
        owners, lengths = np.array(cuts, np.int64).reshape(-1, 2).T
        stems = np.array(Vocabulary().add(words[number][:cut] for number, cut in cuts), np.int64)
        endings = np.array(Vocabulary().add(words[number][cut:] for number, cut in cuts), np.int64)
        numbers = {meaning: number for number, meaning in enumerate(dict.fromkeys(meanings))}
        of_words = np.array([numbers[meaning] for meaning in meanings], np.int64)
        _, same_meaning = np.unique(pack_pairs(stems, of_words[owners]), return_inverse=True)
        ending_lengths = np.array(list(map(len, words)), np.int64)[owners] - lengths
        new_stems = _NEW_STEM * len(words) * _LETTER ** np.maximum(lengths, _USUAL_STEM)
        new_endings, chances = _LETTER**ending_lengths, normalise(np.ones(len(cuts)), owners)
        for _ in range(_ITERATIONS):
            of_stem = of_others(same_meaning, chances) + _OTHER_MEANING * of_others(stems, chances)
            of_ending = of_others(endings, chances) + new_endings
            chances = normalise((of_stem + new_stems) * of_ending, owners)
        return cls(owners, lengths, ending_lengths == 0, stems, endings, chances)

    def stem_lengths(self, allowed: BoolArray | bool = True) -> list[int]:
        """The likeliest cut of each word, among those allowed. It may always stay whole."""
        chances = np.where(allowed | self.is_whole, self.chances, -1)
        lengths: list[int] = self.lengths[best_first(chances, self.words, limit=1)].tolist()
        return lengths


def of_others(parts: Array, chances: Array) -> Array:
    """For each cut, how many other words are expected to have the same part."""
    return np.maximum(0, np.bincount(parts, chances)[parts] - chances)
