"""Takes single sentences through a model: parse, decode, write, and flag what is doubtful."""

import logging
import math
from collections.abc import Iterator, Sequence
from copy import copy
from dataclasses import replace
from typing import NamedTuple

import numpy as np

from mt.api.translating.explanation import Example
from mt.api.translating.translation import Flag, Translation
from mt.arrays.types import Float64Array
from mt.store.journal import LearnedPair
from mt.store.model import Model
from mt.systems.base import Decoded, Doubt, Input, MadeWord
from mt.text.processing import TextProcessor
from mt.text.protected import kind_of
from mt.text.segments import Segment
from mt.trees.sentence import DependencyTree, PlainSentence, Sentence
from mt.trees.to_dependencies import to_dependencies
from mt.workers import batches

#: A longer sentence is translated in equal parts.
LONGEST_SENTENCE = 1000
# Forests are large, so only sentences of about so many words in all are decoded at once.
_BATCH_WORDS = 400

log = logging.getLogger(__name__)


class Result(NamedTuple):
    """What became of one sentence."""

    source: Segment
    #: The chosen translation and then its alternatives.
    ranked: list[Translation]
    #: None for a sentence that is empty or was translated in parts.
    decoded: Decoded | None
    #: The pair that the first is recalled from, where the system would have given another.
    exact_match: Example | None = None


class _Output(NamedTuple):
    """A translation before it is written."""

    #: Numbers of target words, the words that were made, and None for a copy of the source word.
    words: list[int | MadeWord | None]
    origins: list[int]
    features: Float64Array
    doubts: Sequence[Doubt]


def input_of(segment: Segment, text: TextProcessor) -> Input:
    """A segment as a system takes it."""
    tagged = [(wrapper.start, wrapper.end) for wrapper in segment.wrappers]
    return Input(segment.sentence, list(map(text.fold, segment.sentence.words)), tagged)


class SentenceTranslator:
    """A model's text processor and system, working together. Threads may share one."""

    def __init__(self, model: Model) -> None:
        #: The two as they were trained, and with all that the model has learned since.
        self.trained = self.text, self.system = model.text_processor(), model.system()
        self._casing, self._recalls = model.parts.text.casing, model.config.search.exact_matches
        self._symbols = self.system.symbols
        self._take_in(model.journal.pairs() if model.journal else [])

    def with_learned(self, pairs: Sequence[LearnedPair]) -> "SentenceTranslator":
        """One that has learned these pairs, in place of those that this one has."""
        other = copy(self)
        other._take_in(pairs)
        return other

    def _take_in(self, pairs: Sequence[LearnedPair]) -> None:
        if not pairs:
            return
        text, system = self.trained
        self.system = system.with_pairs([pair.linked for pair in pairs])
        new_words = self.system.target_words.strings[len(self._casing.spellings) :]
        casing = self._casing.with_words(*_spellings(new_words, pairs))
        texts = [pair.text for pair in pairs]
        by_key = {key: pair.text for pair in pairs for key in (pair.text.key, pair.text_key)}
        self.text = text.with_learned(texts, by_key, self.system.source_words, casing)

    def read(self, line: Sentence, tokenized: bool) -> list[Segment]:
        """The sentences of a line."""
        hide_tags = self.system.keeps_spans
        return self.text.reader.read(line, tokenized=tokenized, hide_tags=hide_tags, split=True)

    def translate(self, segments: list[Segment], count: int, tokenized: bool) -> Iterator[Result]:
        """Up to `count` translations of each sentence."""
        decoded = self._decode([*filter(_fits, segments)], count)
        for segment in segments:
            if not _fits(segment):
                is_empty = not segment.sentence.words
                whole = self._write(self._in_parts(segment), segment, is_empty, tokenized)
                yield Result(segment, [whole], None)
                continue
            found = next(decoded)
            outputs = (self._output(found, row) for row in range(len(found.candidates.words)))
            ranked = [self._write(output, segment, found.complete, tokenized) for output in outputs]
            match = self.recall([segment], tokenized)
            if match and match.text != ranked[0].text:
                yield Result(segment, [match, *ranked], found, self.recalled_example([segment]))
                continue
            if match:
                ranked[0] = replace(ranked[0], flags=())
            yield Result(segment, ranked, found)

    def recall(self, segments: Sequence[Segment], tokenized: bool) -> Translation | None:
        """The training translation of a sentence or a line. No feature has a part in it."""
        written = self.text.recall(segments, tokenized=tokenized) if self._recalls else None
        return written and Translation(*written, 0.0, dict.fromkeys(self.system.weights, 0.0))

    def recalled_example(self, segments: Sequence[Segment]) -> Example:
        """The pair that `recall` has found."""
        return Example(*self.text.recalled_example(segments))

    def _decode(self, segments: list[Segment], count: int) -> Iterator[Decoded]:
        if self.system.input_trees != "unused":
            segments = self.text.reader.all_parsed(segments, mend_marks=self.system.keeps_spans)
        longest = max((len(segment.sentence.words) for segment in segments), default=1)
        for batch in batches(segments, max(1, _BATCH_WORDS // longest)):
            yield from self.system.decode(
                [input_of(segment, self.text) for segment in batch], count
            )

    def _output(self, decoded: Decoded, row: int) -> _Output:
        known, found = len(self.system.target_words), decoded.candidates
        numbers, origins = found.words[row].tolist(), found.words.with_values(found.origins)[row]
        # The number of a copy tells its position too, but copies that differ only in case share it.
        is_copy = (word >= known and word not in decoded.made_words for word in numbers)
        positions = [
            word - known if copied and origin < 0 else origin
            for word, origin, copied in zip(numbers, origins.tolist(), is_copy, strict=True)
        ]
        words = [
            decoded.made_words.get(word) if word >= known or word in self._symbols else word
            for word in numbers
        ]
        return _Output(
            words, positions, found.features[row], decoded.doubts[row] if decoded.doubts else ()
        )

    def _write(
        self, output: _Output, source: Segment, complete: bool, tokenized: bool
    ) -> Translation:
        written = self.text.writer.write(output.words, output.origins, source, tokenized=tokenized)
        weights, words = self.system.weights, source.sentence.words
        features = dict(zip(weights, output.features.tolist(), strict=True))
        score = sum(weights[name] * value for name, value in features.items())
        # A complete derivation has no word that is out of vocabulary.
        unknown = [] if complete else [n for n, word in enumerate(words) if self._is_unknown(word)]
        doubts: list[tuple[int, str]] = [(position, kind) for kind, position in output.doubts]
        doubts += [(place, "unknown") for place in unknown if (place, "guessed") not in doubts]
        flags = tuple(
            Flag(kind, source.typed_words()[place])
            for place, kind in sorted(doubts)
            if _needs_translation(words[place])
        )
        unknown_words = tuple(words[place] for place in unknown)
        return Translation(*written, score, features, bool(complete), unknown_words, flags=flags)

    def _is_unknown(self, word: str) -> bool:
        is_new = self.text.fold(word) not in self.system.source_words
        return is_new and not (self.system.keeps_spans and kind_of(word))

    def decode_parts(self, segment: Segment) -> Iterator[Decoded]:
        """The best translation of each part of a sentence that is too long, one at a time."""
        for start, end in _spans_of_parts(segment):
            yield from self._decode([_part_of(segment, start, end)], 1)

    def _in_parts(self, segment: Segment) -> _Output:
        length, spans = len(segment.sentence.words), _spans_of_parts(segment)
        if spans:
            log.warning("a sentence of %d words is translated in %d parts", length, len(spans))
        whole = _Output([], [], np.zeros(len(self.system.weights)), [])
        for (start, _), decoded in zip(spans, self.decode_parts(segment), strict=True):
            part = self._output(decoded, 0)
            whole = _Output(
                whole.words + part.words,
                whole.origins + [origin + start if origin >= 0 else -1 for origin in part.origins],
                whole.features + part.features,
                [*whole.doubts, *(Doubt(kind, place + start) for kind, place in part.doubts)],
            )
        return whole


def _spellings(words: list[str], pairs: Sequence[LearnedPair]) -> tuple[list[str], list[str]]:
    """How the learned pairs spell some words, and the spellings whose capital is in doubt."""
    sure: dict[str, str] = {}
    unsure: dict[str, str] = {}
    for pair in pairs:
        for word, spelling in zip(pair.linked.target_words, pair.spellings, strict=True):
            (unsure if spelling in pair.unsure else sure)[word] = spelling
    spellings = [sure.get(word) or unsure.get(word, word) for word in words]
    return spellings, [
        spelling for word, spelling in zip(words, spellings, strict=True) if word not in sure
    ]


def _needs_translation(word: str) -> bool:
    """False for marks and protected words, which are right as they are."""
    return any(map(str.isalpha, word)) and not kind_of(word)


def _fits(segment: Segment) -> bool:
    return 0 < len(segment.sentence.words) <= LONGEST_SENTENCE


def _spans_of_parts(segment: Segment) -> list[tuple[int, int]]:
    length = len(segment.sentence.words)
    count = math.ceil(length / LONGEST_SENTENCE)
    return [(index * length // count, (index + 1) * length // count) for index in range(count)]


def _part_of(segment: Segment, start: int, end: int) -> Segment:
    """In a part of a tree, a word whose head is outside becomes a root."""
    sentence = segment.sentence
    wrappers = tuple(
        wrapper._replace(start=wrapper.start - start, end=wrapper.end - start)
        for wrapper in segment.wrappers
        if start <= wrapper.start and wrapper.end <= end
    )
    if isinstance(sentence, PlainSentence):
        return Segment(PlainSentence(sentence.words[start:end]), wrappers=wrappers)
    tree = to_dependencies(sentence)
    heads = tuple(head - start if start <= head < end else -1 for head in tree.heads[start:end])
    blank = ("_",) * len(heads)
    words, lemmas, tags, relations = (
        column[start:end] for column in (tree.words, tree.lemmas, tree.tags, tree.relations)
    )
    part = DependencyTree(words, lemmas, tags, blank, blank, heads, relations, blank, blank)
    return Segment(part, wrappers=wrappers)
