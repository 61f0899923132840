"""Elided words in the wrong place, such as the first of "n' sont pas"."""

import unicodedata
from dataclasses import dataclass
from functools import cache
from typing import Annotated

import numpy as np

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

    #: For each target word, and last for a copied one.
    is_elided: Annotated[BoolArray, Stored("is_elided")]
    may_follow: Annotated[BoolArray, Stored("may_follow")]

    columns = {"wrong_elisions": Untuned(0.0, -20.0)}

    @classmethod
    def train(cls, data: TrainingSet) -> "Elision | None":
        words, tokens = data.target_words.strings, data.corpus.target.values
        is_elided = np.array(list(map(_is_elided, words)))
        followers = tokens[1:][is_elided[tokens[:-1]]]
        if len(followers) < _LEAST_EXAMPLES:
            return None
        initials = list(map(_initial, words))
        _, letters = np.unique(initials, return_inverse=True)
        shares = np.bincount(letters[followers], minlength=letters.max() + 1) / len(followers)
        may_follow = (shares[letters] >= _LEAST_SHARE) | [not c.isalpha() for c in initials]
        return cls(np.append(is_elided, False), np.append(may_follow, True))

    def with_words(self, words: list[str]) -> "Elision":
        """This, for a vocabulary that has grown. A new word goes by an old one with its initial."""
        old = len(self.is_elided) - 1

        @cache
        def may_follow(initial: str) -> bool:
            alike = (number for number in range(old) if _initial(words[number]) == initial)
            return not initial.isalpha() or bool(self.may_follow[next(alike, old)])

        return Elision(
            np.insert(self.is_elided, old, list(map(_is_elided, words[old:]))),
            np.insert(self.may_follow, old, [may_follow(_initial(word)) for word in words[old:]]),
        )

    def translation_values(self, translations: Translations) -> Array:
        words, rows = translations.words.values, translations.words.row_of_values()
        words = np.minimum(words, len(self.is_elided) - 1)
        is_wrong = (
            self.is_elided[words[:-1]] & ~self.may_follow[words[1:]] & (rows[:-1] == rows[1:])
        )
        return np.bincount(rows[:-1], is_wrong, len(translations.words))


def _is_elided(word: str) -> bool:
    return word[:1].isalpha() and word.endswith(APOSTROPHES)


def _initial(word: str) -> str:
    """Without its accent, so that "l'été" vouches for "n'est"."""
    return unicodedata.normalize("NFD", word)[:1]
