"""Cuts words into a stem and an ending, with no annotation but what each is translated by."""

from collections.abc import Hashable, Sequence

import numpy as np

from mt.arrays.counting import best_first, normalise
from mt.arrays.ragged import pack_pairs
from mt.arrays.types import Array
from mt.trees.vocabulary import Vocabulary

SHORTEST_STEM = 3

_LONGEST_ENDING = 5
_ITERATIONS = 8
# A stem or an ending that no other word has costs this factor for each of its letters.
_LETTER = 0.1
# The share of words that have a stem of their own. A short one is no likelier than a usual one.
_NEW_STEM, _USUAL_STEM = 0.1, 6
# What a word with the same stem but another translation counts for.
_STRANGER = 0.1


def stem_lengths(words: Sequence[str], meanings: Sequence[Hashable]) -> list[int]:
    """Where to cut each of some distinct words. Those with one meaning are likely to share a stem.

    P(word) = Σ P(stem) P(ending) is fitted by EM, in which no word may count for itself.
    """
    cuts = [
        (number, cut)
        for number, word in enumerate(words)
        for cut in range(
            max(min(SHORTEST_STEM, len(word)), len(word) - _LONGEST_ENDING), len(word) + 1
        )
    ]
    owners, lengths = np.array(cuts, np.int64).reshape(-1, 2).T
    stems = np.array(Vocabulary().add(words[number][:cut] for number, cut in cuts), np.int64)
    endings = np.array(Vocabulary().add(words[number][cut:] for number, cut in cuts), np.int64)
    numbers = {meaning: number for number, meaning in enumerate(dict.fromkeys(meanings))}
    of_words = np.array([numbers[meaning] for meaning in meanings], np.int64)
    _, kin = np.unique(pack_pairs(stems, of_words[owners]), return_inverse=True)
    ending_lengths = np.array(list(map(len, words)), np.int64)[owners] - lengths
    chances = normalise(np.ones(len(cuts)), owners)
    for _ in range(_ITERATIONS):
        of_stem = _of_others(kin, chances) + _STRANGER * _of_others(stems, chances)
        of_stem += _NEW_STEM * len(words) * _LETTER ** np.maximum(lengths, _USUAL_STEM)
        chances = normalise(
            of_stem * (_of_others(endings, chances) + _LETTER**ending_lengths), owners
        )
    return lengths[best_first(chances, owners, limit=1)].tolist()


def _of_others(parts: Array, chances: Array) -> Array:
    """For each cut, how many other words are expected to have the same part."""
    return np.maximum(0, np.bincount(parts, chances)[parts] - chances)
