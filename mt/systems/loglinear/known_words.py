"""The words that a model knows, and those that exist for one sentence only."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from mt.arrays.types import Array, Int32Array
from mt.lm.word_model import WordModel
from mt.morphology.lexicon import NO_TAG, Lexicon
from mt.morphology.spelling import SpellingIndex
from mt.systems.base import MadeWord
from mt.systems.loglinear.negation.words import Negation
from mt.trees.vocabulary import UNKNOWN, Vocabulary


@dataclass(frozen=True)
class KnownWords:
    """Both vocabularies. The lexicons lack the words that were learned after training."""

    source: Vocabulary
    target: Vocabulary
    source_lexicon: Lexicon
    target_lexicon: Lexicon
    language_model: WordModel
    lowercase: bool
    negations: Sequence[Negation] = ()

    @cached_property
    def source_spellings(self) -> SpellingIndex:
        """Finds known words that are spelled like an unknown one."""
        return SpellingIndex(self.source.strings)

    @cached_property
    def model_words(self) -> Int32Array:
        """The language model's number for each target word."""
        return self.language_model.numbers_of(self.target)

    @cached_property
    def tags(self) -> Int32Array:
        """The tag of each target word."""
        tags, trained = (
            np.full(len(self.target), NO_TAG, np.int32),
            len(self.target_lexicon.word_entries),
        )
        tags[:trained] = self.target_lexicon.tags[:trained]
        return tags


class NewWords:
    """Numbers a sentence's own target words after the known: its copies, and then the others."""

    def __init__(self, known: KnownWords, source_words: list[str]) -> None:
        self._known, self._first = known, len(known.target)
        #: For each number from the size of the vocabulary.
        self.texts, self.tags = list(source_words), [NO_TAG] * len(source_words)
        self.made: dict[int, MadeWord] = {}
        self._as_given: dict[str, int] = {}
        self._by_text: dict[str, int] = {}

    def number(self, text: str, tag: int = NO_TAG, base: int = UNKNOWN) -> int:
        """The number of a word. It has the capitals of its `base`, or without one its own.

        A name is told by its capitals from a word that is spelled like it.
        """
        if (number := self._as_given.get(text, self._known.target.number(text))) == UNKNOWN:
            number = self._as_given[text] = self._first + len(self.texts)
            self.texts.append(text.lower() if self._known.lowercase else text)
            self._by_text.setdefault(self.texts[-1], number)
            self.tags.append(tag)
            self.made[number] = MadeWord(text, base)
        return number

    def number_forms(self, forms: Array) -> Int32Array:
        """The number of each of some of the target lexicon's `forms`."""
        lexicon, numbers = self._known.target_lexicon, forms.astype(np.int32)
        if forms.min(initial=0) >= 0:
            return numbers
        wanted, which = np.unique(~forms[forms < 0], return_inverse=True)
        texts = (lexicon.generated.text(form, self._known.target) for form in wanted.tolist())
        tags = lexicon.tags[len(lexicon.word_entries) :][wanted].tolist()
        made = map(self.number, texts, tags, lexicon.generated.bases[wanted].tolist())
        numbers[forms < 0] = np.fromiter(made, np.int32)[which]
        return numbers

    def find(self, text: str) -> int:
        """The number of a word that was made or of a known one, or else UNKNOWN."""
        return self._by_text.get(text, self._known.target.number(text))

    def text(self, number: int) -> str:
        """A known word or a new one, as the vocabulary would hold it."""
        first = self._first
        return self._known.target[number] if number < first else self.texts[number - first]

    def morph(self, number: int) -> str:
        """The same, but "" for a copy of a source word, which takes no affix."""
        return self.text(number) if number < self._first or number in self.made else ""

    def tag_copy(self, number: int, tag: int) -> None:
        """Give a copied word a tag, unless it is a known word and so has one."""
        if number >= self._first:
            self.tags[number - self._first] = tag

    def tags_of(self, words: Int32Array) -> Int32Array:
        """The tag of each of some words, known or new."""
        return self._look_up(self._known.tags, np.array(self.tags, np.int32), words)

    def model_words_of(self, words: Int32Array) -> Int32Array:
        """The language model's number for each. Further target text may have a new word."""
        if words.max(initial=0) < self._first:
            return self._known.model_words[words]
        of_new = self._known.language_model.numbers_for(self.texts)
        return self._look_up(self._known.model_words, of_new, words)

    def _look_up(self, of_known: Int32Array, of_new: Int32Array, words: Int32Array) -> Int32Array:
        new = of_new.take(words - self._first, mode="clip")
        return np.where(words < self._first, of_known.take(words, mode="clip"), new)
