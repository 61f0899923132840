"""What stands between running text and the grammars when a model translates."""

import re
from collections.abc import Container, Mapping, Sequence
from copy import copy
from dataclasses import dataclass, replace
from functools import cached_property
from itertools import pairwise
from typing import Annotated

from mt.arrays.stored import Stored
from mt.formats.sentences.plain import split_words
from mt.text.case import case_variants, lower_in_place, with_case_of
from mt.text.characters import ends_sentence
from mt.text.memory import Memory, Remembered
from mt.text.protected import kind_of
from mt.text.reading.reader import SourceText, TextReader
from mt.text.reading.tokenise import Tokeniser, TokenRules
from mt.text.segments import Segment, key_of
from mt.text.tokens import words_of
from mt.text.units_of_measure import foreign_units
from mt.text.variants import Variants
from mt.text.writing.casing import Casing
from mt.text.writing.detokenise import Detokeniser
from mt.text.writing.numbers import NumberMarks
from mt.text.writing.writer import Writer, Written
from mt.trees.vocabulary import Vocabulary

_ROUGH_WORD = re.compile(r'[^\s.,;:!?()"“”«»<>]+')
# What is left of a word before its clitic. A corpus that lacks "can't" knows no "ca".
_FULL_FORMS = {("ca", "n't"): "can", ("wo", "n't"): "will", ("sha", "n't"): "shall"}


@dataclass(frozen=True)
class TextParts(SourceText):
    """What is learned about the running text of both languages."""

    casing: Annotated[Casing, Stored("casing")]
    detokeniser: Annotated[Detokeniser, Stored("detokeniser")]
    #: None unless the target side was running text.
    target_tokens: Annotated[TokenRules | None, Stored("target_tokens")]
    #: These two are None for a paper's method, and the second also with `rules.rules_only`.
    number_marks: Annotated[NumberMarks | None, Stored("number_marks")]
    memory: Annotated[Memory | None, Stored("memory")]
    #: As `learn_units` gives them. None where `number_marks` is.
    units: Annotated[dict[str, str] | None, Stored("units")] = None


class TextProcessor:
    """Prepares input for a system and writes its output as text. Threads may share one."""

    def __init__(
        self,
        parts: TextParts,
        source_words: Vocabulary,
        lowercase: bool,
        spacy: str | None,
        cut_words: Vocabulary | None = None,
    ) -> None:
        """Of the `cut_words`, which are in lower case, the vocabulary has only the morphs."""
        self._parts = parts
        self._source_words = source_words
        self._lowercase = lowercase
        self._cut_words = cut_words or Vocabulary()
        self._known = LowerCased(source_words, lowercase, cut_words)
        self.reader = TextReader(parts, self._known, spacy)
        raw = parts.target_tokens.raw if parts.target_tokens else None
        gap = raw.accelerator_gap if raw else None
        self.writer = Writer(parts.casing, parts.detokeniser, parts.number_marks or {}, gap)
        self._target_tokeniser = Tokeniser(parts.target_tokens or TokenRules(), (), respells=False)
        self._learned: Sequence[Remembered] = ()
        self._learned_by_key: Mapping[int, Remembered] = {}

    def with_learned(
        self,
        pairs: Sequence[Remembered],
        by_key: Mapping[int, Remembered],
        source_words: Vocabulary,
        casing: Casing,
    ) -> "TextProcessor":
        """One that also knows the pairs that were learned after training, and their words.

        It shares this one's reader, so that a sentence is split as it was when it was learned.
        """
        wider = copy(self)
        wider._source_words, wider.writer = source_words, replace(self.writer, casing=casing)
        wider._learned, wider._learned_by_key = pairs, by_key
        if len(self._cut_words):
            typed = lower_in_place(" ".join(pair.source for pair in pairs))
            wider._cut_words = self._cut_words.extended(_ROUGH_WORD.findall(typed))
        return wider

    def fold(self, word: str) -> str:
        """The form under which the model knows a source word, if it does."""
        case = self._parts.casing.source
        if not self._lowercase or (case and case.only_resembles_acronym(word)):
            return word
        if (folded := word.lower()) in self._source_words:
            return folded
        return next((form for form in case_variants(word) if form in self._source_words), folded)

    @property
    def finds_unspaced_words(self) -> bool:
        """Whether the source's words were learned from a text without spaces."""
        return bool(self._parts.tokens.raw and self._parts.tokens.raw.word_costs)

    def knows(self, word: str) -> bool:
        """Whether the model has seen a source word, whole or as its morphs."""
        return self.fold(word) in self._source_words or lower_in_place(word) in self._cut_words

    def usual_spellings(self, words: Sequence[str]) -> list[str]:
        """The words of a sentence as the corpus types them."""
        usual = list(map(self._usual_spelling, words))
        for place, (host, clitic) in enumerate(pairwise(words)):
            full = _FULL_FORMS.get((host.lower(), clitic.lower().replace("’", "'")))
            case = self._parts.casing.source
            if full and (not self.knows(host) or (case and host.upper() in case.acronyms)):
                usual[place] = with_case_of(host, full)
        return usual

    def _usual_spelling(self, word: str) -> str:
        """It may differ only as `Variants` allows."""
        if (word.isascii() and word.islower()) or self.knows(word) or kind_of(word):
            return word
        found = self._known.variants.find(word) if any(map(str.isalpha, word)) else None
        return with_case_of(word, found) if found and found != word.lower() else word

    def has_capital(self, word: str) -> bool:
        """Whether a source word starts with a capital that means something."""
        case = self._parts.casing.source
        return (case.as_meant(word[:1]) if case else word[:1]).isupper()

    def foreign_units(self, words: Sequence[str]) -> list[int]:
        """The places of the units that no rule can be trusted with."""
        return foreign_units(words, self._parts.units) if self._parts.units else []

    def recall(
        self, segments: Sequence[Segment], context: str = "", *, tokenized: bool
    ) -> Written | None:
        """The newest learned translation of a line or sentence, or its commonest in training."""
        if not (found := self._remembered(segments, context)):
            return None
        words = tuple(found.words) or words_of(
            self._target_tokeniser.tokens(split_words(found.text))
        )
        if tokenized:
            return Written(" ".join(words), words)
        text = found.text or self._parts.detokeniser.text(words)
        # A mark that the pair's source has too was left out of its translation on purpose.
        ending = segments[-1].ending
        is_ended = ends_sentence(text[-1]) or (not found.line and found.source.endswith(ending))
        return Written(text if is_ended else text + ending, words)

    def is_learned(self, segments: Sequence[Segment]) -> bool:
        """Whether `recall` finds a pair that was learned after training."""
        return key_of(segments) in self._learned_by_key

    def target_words(self, text: str) -> tuple[str, ...]:
        """Some words of the target language, split so that they are written as this text again."""
        chunks = split_words(text)
        words = words_of(self._target_tokeniser.tokens(chunks))
        return words if self._parts.detokeniser.text(words) == text else tuple(chunks)

    def _remembered(self, segments: Sequence[Segment], context: str = "") -> Remembered | None:
        key, memory = key_of(segments), self._parts.memory
        return self._learned_by_key.get(key) or (memory.recall(key, context) if memory else None)

    def recalled_example(self, segments: Sequence[Segment]) -> Remembered:
        """The pair that `recall` has found, with its translation as running text."""
        pair = self._remembered(segments)
        assert pair
        return self._with_text(pair)

    def example(self, number: int) -> Remembered:
        """The same of a pair by its number. Learned ones are numbered back from -1."""
        assert self._parts.memory
        pair = self._learned[number] if number < 0 else self._parts.memory.pair(number)
        return self._with_text(pair)

    def _with_text(self, pair: Remembered) -> Remembered:
        return pair._replace(text=pair.text or self._parts.detokeniser.text(pair.words))


class LowerCased(Container[str]):
    """A vocabulary as the tokeniser wants it, made only if text is read."""

    def __init__(
        self, words: Vocabulary, is_folded: bool, further: Vocabulary | None = None
    ) -> None:
        self._words, self._is_folded, self._further = words, is_folded, further or Vocabulary()

    @cached_property
    def _folded(self) -> Vocabulary | set[str]:
        return self._words if self._is_folded else {word.lower() for word in self._words.strings}

    @cached_property
    def variants(self) -> Variants:
        """Its words by their folded keys."""
        return Variants(map(str.lower, (*self._words.strings, *self._further.strings)))

    def __contains__(self, word: object) -> bool:
        return str(word) in self._folded or word in self._further
