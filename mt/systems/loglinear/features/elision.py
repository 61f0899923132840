"""Elided words in the wrong place, such as the first of "n' sont pas"."""

import unicodedata
from collections import Counter
from dataclasses import dataclass, replace
from typing import Annotated

import numpy as np

from mt.arrays.ragged import pack_pairs, unpack_pairs
from mt.arrays.stored import Stored
from mt.arrays.types import Array, BoolArray
from mt.systems.loglinear.features.base import (
    TrainingSet,
    TranslationFeature,
    Translations,
    Untuned,
)
from mt.text.characters import APOSTROPHES

# So many elided tokens show which letters may follow one.
_LEAST_EXAMPLES = 20
_LEAST_SHARE = 0.002


@dataclass(frozen=True)
class Elision(TranslationFeature):
    """Counts the words with a final apostrophe before a letter that hardly follows one.

    The n-gram model knows only the words that followed, and for a rare one it must guess.
    """

    #: For each target word, and last for one that the vocabulary lacks.
    is_elided: Annotated[BoolArray, Stored("is_elided")]
    #: The letters that may follow one.
    initials: Annotated[list[str], Stored("initials")]

    columns = {"wrong_elisions": Untuned(0.0, -20.0)}

    @classmethod
    def train(cls, data: TrainingSet) -> "Elision | None":
        words, tokens = data.target_words.strings, data.corpus.target.values
        is_elided = np.array(list(map(_is_elided, words)))
        followers = tokens[1:][is_elided[tokens[:-1]]]
        if len(followers) < _LEAST_EXAMPLES:
            return None
        counts = Counter(_initial(words[word]) for word in followers.tolist())
        common = (letter for letter in counts if counts[letter] >= _LEAST_SHARE * len(followers))
        return cls(np.append(is_elided, False), sorted(common))

    def with_words(self, words: list[str]) -> "Elision":
        """This, for a vocabulary that has grown."""
        old = len(self.is_elided) - 1
        is_elided = np.insert(self.is_elided, old, list(map(_is_elided, words[old:])))
        return replace(self, is_elided=is_elided)

    def translation_values(self, translations: Translations) -> Array:
        words, rows = translations.words.values, translations.words.row_of_values()
        is_elided = self.is_elided.take(words[:-1], mode="clip") & (rows[:-1] == rows[1:])
        followers = np.flatnonzero(is_elided) + 1
        # The best translations differ in few places, so most of these need looking at once.
        starts = translations.source_starts[rows[followers]]
        keys, places = np.unique(pack_pairs(starts, words[followers]), return_inverse=True)
        initials = (
            _initial(translations.sentences[start].new_words.text(word))
            for start, word in zip(*(each.tolist() for each in unpack_pairs(keys)), strict=True)
        )
        is_wrong = np.array([c.isalpha() and c not in self.initials for c in initials], np.float64)
        return np.bincount(rows[followers], is_wrong[places], len(translations.words))


def _is_elided(word: str) -> bool:
    return word[:1].isalpha() and word.endswith(APOSTROPHES)


def _initial(word: str) -> str:
    """Without its accent, so that "l'été" vouches for "n'est"."""
    return unicodedata.normalize("NFD", word)[:1].lower()
