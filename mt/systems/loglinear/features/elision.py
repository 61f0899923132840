"""Elided words in the wrong place, such as the first of "n' sont pas"."""

import unicodedata
from dataclasses import dataclass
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
        is_elided = np.array([word[:1].isalpha() and word.endswith(APOSTROPHES) for word in words])
        followers = tokens[1:][is_elided[tokens[:-1]]]
        if len(followers) < _LEAST_EXAMPLES:
            return None
        # Without its accent, so that "l'été" vouches for "n'est".
        initials = [unicodedata.normalize("NFD", word)[:1] for word in words]
        _, letters = np.unique(initials, return_inverse=True)
        shares = np.bincount(letters[followers], minlength=letters.max() + 1) / len(followers)
        may_follow = (shares[letters] >= _LEAST_SHARE) | [not c.isalpha() for c in initials]
        return cls(np.append(is_elided, False), np.append(may_follow, True))

    def translation_values(self, translations: Translations) -> Array:
        words, rows = translations.words.values, translations.words.row_of_values()
        words = np.minimum(words, len(self.is_elided) - 1)
        is_wrong = (
            self.is_elided[words[:-1]] & ~self.may_follow[words[1:]] & (rows[:-1] == rows[1:])
        )
        return np.bincount(rows[:-1], is_wrong, len(translations.words))
