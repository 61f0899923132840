"""Takes single sentences through a model: parse, decode, write, and flag what is doubtful."""

import logging
import math
from bisect import bisect_right
from collections.abc import Iterator, Sequence
from copy import copy
from dataclasses import replace
from functools import partial
from itertools import accumulate, chain, compress, pairwise
from operator import is_
from typing import NamedTuple

import numpy as np

from mt.api.translating.explanation import Example
from mt.api.translating.glossary import Glossary, has_terms
from mt.api.translating.inputs import input_of
from mt.api.translating.output import Output
from mt.api.translating.translation import Flag, Translation
from mt.store.lessons import LearnedPair, TaughtTerm, pairs_among
from mt.store.model import Model
from mt.systems.base import Confidence, Decoded, Doubt, Input, MadeWord, Term
from mt.text.case import script_of
from mt.text.protected import kind_of
from mt.text.segments import Segment, key_of
from mt.trees.sentence import DependencyTree, PlainSentence, Sentence
from mt.trees.to_dependencies import to_dependencies

#: A sentence of more words or morphs is translated in equal parts.
LONGEST_SENTENCE = 1000
# Forests are large, so only sentences of about so many words in all are decoded at once.
_BATCH_WORDS = 400
# These are not calibrated: for a pair that was learned, for one from training, whose translator may
# have been free or wrong, and for a system that gives no confidence.
_LEARNED_CONFIDENCE, _RECALLED_CONFIDENCE, _ROUGH_CONFIDENCE = 1.0, 0.9, 0.5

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
    #: What the system was given: the sentence with its tree and its terms.
    given: Input | None = None


class SentenceTranslator:
    """A model's text processor and system, working together. Threads may share one."""

    def __init__(self, model: Model) -> None:
        #: The two as they were trained, and with all that the model has learned since.
        self.trained = self.text, self.system = model.text_processor(), model.system()
        self._casing, self._recalls = model.parts.text.casing, model.config.search.exact_matches
        self._segmentation = model.parts.segmentation
        self._has_loose_affixes = model.parts.loose_affixes is not None
        self._symbols = self.system.symbols
        self._glossary = Glossary(self.text, self.system.target_words)
        self._pairs: Sequence[LearnedPair] = ()
        self._take_in(model.lessons())

    def with_lessons(self, lessons: Sequence[LearnedPair | TaughtTerm]) -> "SentenceTranslator":
        """One that follows these pairs and terms, in place of those that this one does."""
        other = copy(self)
        other._take_in(lessons)
        return other

    def _take_in(self, lessons: Sequence[LearnedPair | TaughtTerm]) -> None:
        #: By the key of a learned pair's source: the turn up to which terms give way to it.
        self._turns: dict[int, int] = {}
        terms = []
        for turn, lesson in enumerate(lessons, 1):
            if isinstance(lesson, LearnedPair):
                keys = lesson.text.key, lesson.text_key
                self._turns |= dict.fromkeys(keys, turn if lesson.overrules_terms else 0)
            elif lesson.target:
                terms.append((turn, lesson.source, lesson.target))
        self._glossary = self._glossary.with_terms(terms)
        pairs = pairs_among(lessons)
        if len(pairs) != len(self._pairs) or not all(map(is_, pairs, self._pairs)):
            self._learn(pairs)

    def _learn(self, pairs: Sequence[LearnedPair]) -> None:
        self._pairs = pairs
        if not pairs:
            self.text, self.system = self.trained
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
        read = partial(self.text.reader.read, tokenized=tokenized, hide_tags=hide_tags, split=True)
        segments, spaced = read(line), line if tokenized else self._glossary.spaced(line)
        if spaced == line:
            return segments
        return [replace(new, uncut=old) for new, old in zip(read(spaced), segments, strict=True)]

    def translate(self, segments: list[Segment], count: int, tokenized: bool) -> Iterator[Result]:
        """Up to `count` translations of each sentence."""
        fitting = [len(self._spans_of_parts(segment)) == 1 for segment in segments]
        decoded = self._decode([*compress(segments, fitting)], count)
        for segment, fits in zip(segments, fitting, strict=True):
            if not fits:
                is_empty = not segment.sentence.words
                whole = self._write(self._in_parts(segment), segment, is_empty, tokenized)
                yield Result(segment, [whole], None)
                continue
            given, found = next(decoded)
            outputs = (
                self._output(given, found, row) for row in range(len(found.candidates.words))
            )
            ranked = [self._write(output, segment, found.complete, tokenized) for output in outputs]
            match = self.recall([segment], tokenized)
            if match and match.text != ranked[0].text:
                example = self.recalled_example([segment])
                yield Result(segment, [match, *ranked], found, example, given)
                continue
            if match:
                sure = (match.confidence,) * len(ranked[0].words)
                ranked[0] = replace(
                    ranked[0], flags=(), confidence=match.confidence, word_confidences=sure
                )
            yield Result(segment, ranked, found, None, given)

    def recall(
        self, segments: Sequence[Segment], tokenized: bool, context: str = ""
    ) -> Translation | None:
        """The training translation of a sentence or a line. No feature has a part in it.

        None too if that translation lacks a term of the glossary that is newer than it.
        """
        written = (
            self.text.recall(segments, context, tokenized=tokenized) if self._recalls else None
        )
        if not written:
            return None
        turn = self._turns.get(key_of(segments), 0) if self._turns else 0
        if not all(has_terms(written.words, self._terms(each, turn), each) for each in segments):
            return None
        sure = _LEARNED_CONFIDENCE if self.text.is_learned(segments) else _RECALLED_CONFIDENCE
        features, of_words = dict.fromkeys(self.system.weights, 0.0), (sure,) * len(written.words)
        return Translation(*written, 0.0, features, confidence=sure, word_confidences=of_words)

    def _terms(self, segment: Segment, newer_than: int = 0) -> list[Term]:
        return self._glossary.find(segment, self.system.is_form_of, newer_than)

    def _terms_and_units(self, segment: Segment) -> list[Term]:
        """A unit that the rules may mistake is treated as a term that maps to itself."""
        terms = self._terms(segment)
        units = [
            Term(place, place + 1, ())
            for place in self.text.foreign_units(segment.sentence.words)
            if not any(term.start <= place < term.end for term in terms)
        ]
        return sorted(terms + units)

    def recalled_example(self, segments: Sequence[Segment]) -> Example:
        """The pair that `recall` has found."""
        return Example.of(self.text.recalled_example(segments))

    def _decode(self, segments: list[Segment], count: int) -> Iterator[tuple[Input, Decoded]]:
        if self.system.input_trees != "unused":
            segments = self.text.reader.all_parsed(segments, attach_marks=self.system.keeps_spans)
        for batch in _by_words(segments):
            inputs = [
                input_of(each, self.text, self._segmentation, self._terms_and_units(each))
                for each in batch
            ]
            yield from zip(inputs, self.system.decode(inputs, count), strict=True)

    def spell(self, decoded: Decoded, word: int, typed: str) -> str:
        """A word of a forest, as the translation of a source word that was typed so."""
        casing = self.text.writer.casing
        if made := decoded.made_words.get(word):
            return casing.spelling(made, typed)
        is_copy = word >= len(self.system.target_words) or word in self._symbols
        return typed if is_copy else casing.spellings[word]

    def _output(self, given: Input, decoded: Decoded, row: int) -> Output:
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
        morphs = {position for cut in given.cut_words for position in range(cut.start, cut.end)}
        for place, position in enumerate(positions):
            if words[place] is None and position in morphs:
                words[place] = MadeWord(given.sentence.words[position], -1)
        doubts = decoded.doubts[row] if decoded.doubts else ()
        keys = enumerate(zip(origins.tolist(), numbers, strict=True)) if given.terms else ()
        output = Output(
            words,
            list(map(given.word_at, positions)),
            found.features[row],
            list(dict.fromkeys(Doubt(kind, given.word_at(place)) for kind, place in doubts)),
            decoded.confidences[row] if decoded.confidences else None,
            {place: decoded.verbatim[key] for place, key in keys if key in decoded.verbatim},
            {given.word_at(n) for term in given.terms for n in range(term.start, term.end)},
        )
        if not self._has_loose_affixes:
            return output
        return output.joined(self.morphs_of(decoded, row), self.system.target_words)

    def morphs_of(self, decoded: Decoded, row: int) -> list[str]:
        """A translation as `words_among` takes it, with "" for whatever can join nothing."""
        numbers, known = decoded.candidates.words[row].tolist(), self.system.target_words
        if not self._has_loose_affixes:
            return [""] * len(numbers)
        made = {number: word.text for number, word in decoded.made_words.items()}
        return [known[n] if n < len(known) else made.get(n, "") for n in numbers]

    def _write(
        self, output: Output, source: Segment, complete: bool, tokenized: bool
    ) -> Translation:
        written = self.text.writer.write(
            output.words, output.origins, source, tokenized=tokenized, verbatim=output.verbatim
        )
        weights, words = self.system.weights, source.sentence.words
        features = dict(zip(weights, output.features.tolist(), strict=True))
        score = sum(weights[name] * value for name, value in features.items())
        # A complete derivation has no word that is out of vocabulary.
        unknown = [] if complete else self._unknown(words)
        unknown = [place for place in unknown if place not in output.in_terms]
        doubts: list[tuple[int, str]] = [(position, kind) for kind, position in output.doubts]
        guessed = {place for place, kind in doubts if kind == "guessed"}
        doubts += [(n, "unknown") for n in self._not_understood(words, unknown) if n not in guessed]
        settled = output.in_terms.union(place for place, _ in doubts)
        acronyms = self.text.writer.casing.possible_acronyms(source.typed_words(), written.words)
        doubts += [(place, "guessed") for place in acronyms if place not in settled]
        flags = tuple(
            Flag(kind, source.typed_words()[place])
            for place, kind in sorted(doubts)
            if _needs_translation(words[place])
        )
        unknown_words = tuple(words[place] for place in unknown)
        # A system that cannot tell is trusted as far as it knows the words.
        whole, of_words = output.confidence or (
            round(_ROUGH_CONFIDENCE * (1 - len(unknown) / len(words)), 3) if words else 1.0,
            [0.0 if word is None else _ROUGH_CONFIDENCE for word in output.words],
        )
        return Translation(
            *written,
            score,
            features,
            bool(complete),
            unknown_words,
            flags=flags,
            confidence=whole,
            # A final mark may have been put back.
            word_confidences=(*of_words, 1.0)[: len(written.words)],
        )

    def _unknown(self, words: Sequence[str]) -> list[int]:
        return [
            place
            for place, word in enumerate(self.text.usual_spellings(words))
            if not (self.text.knows(word) or (self.system.keeps_spans and kind_of(word)))
        ]

    def _not_understood(self, words: Sequence[str], unknown: list[int]) -> Iterator[int]:
        """The unknown words, but for those of known morphs and Latin names in another script."""
        others = set(range(len(words))).difference(unknown) if unknown else ()
        initials = [words[place][0] for place in others if words[place][0].isalpha()]
        is_other_script = 2 * sum(script_of(each) == "LATIN" for each in initials) < len(initials)
        for place in unknown:
            word = words[place]
            morphs = self._segmentation.morphs(word) if self._segmentation else [word]
            if not (all(map(self.text.knows, morphs)) or (is_other_script and word.isascii())):
                yield place

    def _spans_of_parts(self, segment: Segment) -> list[tuple[int, int]]:
        """None for an empty sentence, and one for any that is not too long."""
        words, cut = segment.sentence.words, self._segmentation
        # A word has no more morphs than letters.
        may_be_long = cut and sum(map(len, words)) > LONGEST_SENTENCE
        ends = list(accumulate(len(cut.morphs(w)) if cut and may_be_long else 1 for w in words))
        count = math.ceil(ends[-1] / LONGEST_SENTENCE) if words else 0
        inner = (bisect_right(ends, part * ends[-1] // count) for part in range(1, count + 1))
        return list(pairwise([0, *inner]))

    def decode_parts(self, segment: Segment) -> Iterator[tuple[Input, Decoded]]:
        """The best translation of each part of a sentence that is too long, one at a time."""
        for start, end in self._spans_of_parts(segment):
            yield from self._decode([_part_of(segment, start, end)], 1)

    def _in_parts(self, segment: Segment) -> Output:
        length, spans = len(segment.sentence.words), self._spans_of_parts(segment)
        if spans:
            log.warning("a sentence of %d words is translated in %d parts", length, len(spans))
        whole = Output([], [], np.zeros(len(self.system.weights)), [], None, {}, set())
        confidences = []
        for (start, _), (given, decoded) in zip(spans, self.decode_parts(segment), strict=True):
            part = self._output(given, decoded, 0)
            confidences += [part.confidence] if part.confidence else []
            whole = Output(
                whole.words + part.words,
                whole.origins + [origin + start if origin >= 0 else -1 for origin in part.origins],
                whole.features + part.features,
                [*whole.doubts, *(Doubt(kind, place + start) for kind, place in part.doubts)],
                None,
                whole.verbatim | {len(whole.words) + n: text for n, text in part.verbatim.items()},
                whole.in_terms | {start + position for position in part.in_terms},
            )
        if not confidences:
            return whole
        sentences, words = zip(*confidences, strict=True)
        return whole._replace(
            confidence=Confidence(round(sum(sentences) / len(sentences), 3), [*chain(*words)])
        )


def _by_words(segments: list[Segment]) -> Iterator[list[Segment]]:
    """Runs of no more than `_BATCH_WORDS`, or of one longer sentence."""
    batch: list[Segment] = []
    words = 0
    for segment in segments:
        words += (length := len(segment.sentence.words))
        if batch and words > _BATCH_WORDS:
            yield batch
            batch, words = [], length
        batch.append(segment)
    if batch:
        yield batch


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
