"""The target words that exist for one sentence only: copies, and forms that were made for it."""

from typing import NamedTuple

import numpy as np

from mt.arrays.types import Int32Array
from mt.systems.base import MadeWord
from mt.trees.vocabulary import UNKNOWN, Vocabulary


class NewWord(NamedTuple):
    """A form that no rule writes."""

    text: str
    #: As `TargetTags` numbers them.
    tag: int
    #: A known word whose capitals it takes, or UNKNOWN if it has its own.
    kin: int = UNKNOWN


class NewWords:
    """Numbers them after the vocabulary: first a copy of each source word, and then the others."""

    def __init__(self, known: Vocabulary, source_words: list[str], lowercase: bool) -> None:
        self._known, self._numbers, self._lowercase = known, dict[str, int](), lowercase
        #: For each number from the size of the vocabulary.
        self.texts, self.tags = list(source_words), [0] * len(source_words)
        self.made: dict[int, MadeWord] = {}
        self._by_text: dict[str, int] = {}

    def number(self, word: NewWord) -> int:
        """The number of a word. The vocabulary may have learned it since it was made.

        A name is told by its capitals from a word that is spelled like it.
        """
        if (number := self._numbers.get(word.text, self._known.number(word.text))) == UNKNOWN:
            number = self._numbers[word.text] = len(self._known) + len(self.texts)
            self.texts.append(word.text.lower() if self._lowercase else word.text)
            self._by_text.setdefault(self.texts[-1], number)
            self.tags.append(word.tag)
            self.made[number] = MadeWord(word.text, word.kin)
        return number

    def find(self, text: str) -> int:
        """The number of a word that was made or of a known one, or else UNKNOWN."""
        return self._by_text.get(text, self._known.number(text))

    def text(self, number: int) -> str:
        """A known word or a new one, as the vocabulary would hold it."""
        known = self._known.strings
        return known[number] if number < len(known) else self.texts[number - len(known)]

    def tag_copy(self, number: int, tag: int) -> None:
        """Give a copied word a tag, unless it is a known word and so has one."""
        if number >= len(self._known):
            self.tags[number - len(self._known)] = tag


def look_up(of_known: Int32Array, of_new: Int32Array, words: Int32Array) -> Int32Array:
    """Each word's value, from a table for the vocabulary and one for the words after it."""
    new = of_new.take(words - len(of_known), mode="clip")
    return np.where(words < len(of_known), of_known.take(words, mode="clip"), new)
