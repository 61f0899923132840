"""Translates sentences with a trained model."""

import logging
import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field, replace
from functools import partial
from itertools import chain

import numpy as np

from mt.api.explanation import Alternative, Explanation
from mt.api.steps import derivation_steps
from mt.arrays.types import Array
from mt.config.loading import Overrides, reconfigure_for_translation
from mt.corpus.reading import Sentences, as_sentence, open_sentences
from mt.errors import TreemtError
from mt.formats.files.textfile import FilePath
from mt.store.model import Model, open_model
from mt.store.parser import named_parser
from mt.systems.base import Decoded
from mt.trees.sentence import DependencyTree, PlainSentence, Sentence
from mt.trees.to_dependencies import to_dependencies
from mt.workers import Workers, batches, ready_batches

#: A longer sentence is translated in equal parts.
LONGEST_SENTENCE = 1000
_ALTERNATIVES_EXPLAINED = 5
# Sentences that have already come go together, so that threads spend less time in Python.
_BATCH, _BATCH_WORDS, _CLUSTER_BATCH = 16, 400, 48

log = logging.getLogger(__name__)


@dataclass(frozen=True)
class Translation:
    """The translation of one sentence. `str` gives its text."""

    text: str
    #: The syntactic words of the translation.
    words: tuple[str, ...] = ()
    #: The sum of the features times `Translator.weights`.
    score: float = 0.0
    features: dict[str, float] = field(default_factory=dict)
    #: Whether one derivation covers the sentence, with no partial translation or unknown word.
    complete: bool = True
    #: The words of the input that the model has never seen.
    unknown_words: tuple[str, ...] = ()
    #: With `nbest`, the next best translations, all different.
    alternatives: tuple["Translation", ...] = ()
    #: With `explain`, the derivation.
    explanation: Explanation | None = None

    def __str__(self) -> str:
        return self.text


class Translator:
    """Translates with one model. `mt.load` and `mt.train` make one, which threads can share."""

    def __init__(self, model: Model) -> None:
        self._model, self._parts = model, model.parts
        self._text = model.text_processor()
        self._system = model.system()
        self._parses = self._system.input_trees != "unused"

    def __reduce__(self) -> tuple[type, tuple[Model]]:
        return Translator, (self._model,)

    @property
    def weights(self) -> dict[str, float]:
        """The weight of each feature, by name."""
        return dict(self._system.weights)

    def translate(
        self,
        sentence: Sentence | str,
        *,
        tokenized: bool = False,
        nbest: int = 1,
        explain: bool = False,
    ) -> Translation:
        """Translate a tree or a line of text.

        With `tokenized`, text is only split on spaces, and the output is not detokenised.
        """
        return self._translate_batch([sentence], tokenized, nbest, explain)[0]

    def translate_all(
        self,
        sentences: Sentences,
        *,
        tokenized: bool = False,
        nbest: int = 1,
        explain: bool = False,
        jobs: int | None = None,
    ) -> Iterator[Translation]:
        """Translate a file, or an iterable of trees or lines, in order and on all cores."""
        _, stream = open_sentences(sentences, "input")
        translate = partial(
            self._translate_batch, tokenized=tokenized, nbest=nbest, explain=explain
        )
        workers = Workers(jobs)
        if workers.is_remote:
            groups = batches(stream, _CLUSTER_BATCH)
        elif workers.jobs > 1:
            groups = ready_batches(stream, _BATCH, 2 * _BATCH)
        else:
            groups = batches(stream, 1)
        return iter(
            workers.track(chain.from_iterable(workers.spread(translate, groups)), "Translating")
        )

    def _translate_batch(
        self, batch: Sequence[Sentence | str], tokenized: bool, nbest: int, explain: bool
    ) -> list[Translation]:
        if nbest < 1:
            raise TreemtError(f"cannot give the {nbest} best translations", "Ask for 1 or more.")
        sentences = [
            self._text.read(s, tokenized=tokenized, parse=self._parses and _fits(s))
            for s in map(as_sentence, batch)
        ]
        count = max(nbest, 1 + _ALTERNATIVES_EXPLAINED) if explain else nbest
        decoded = self._decode([*filter(_fits, sentences)], count)
        translations = []
        for sentence in sentences:
            if _fits(sentence):
                translations.append(
                    self._present(next(decoded), sentence, tokenized, nbest, explain)
                )
                continue
            whole = self._translate_in_parts(sentence, tokenized)
            bare = Explanation(sentence.words, whole.words, whole.text, whole.score)
            translations.append(replace(whole, explanation=bare if explain else None))
        return translations

    def _present(
        self, decoded: Decoded, sentence: Sentence, tokenized: bool, nbest: int, explain: bool
    ) -> Translation:
        best, *others = (
            self._write(
                self._output(decoded, row, sentence), values, decoded.complete, sentence, tokenized
            )
            for row, values in enumerate(decoded.candidates.features)
        )
        explanation = self._explain(decoded, sentence, best, others) if explain else None
        different = {best.text: best}
        for other in others:
            different.setdefault(other.text, other)
        alternatives = tuple(different.values())[1:nbest]
        return replace(best, alternatives=alternatives, explanation=explanation)

    def _output(self, decoded: Decoded, row: int, sentence: Sentence) -> list[int | str]:
        """Numbers of target words, and the words that are copied."""
        known, numbers = len(self._parts.target_words), decoded.candidates.words
        origins = numbers.with_values(decoded.candidates.origins)[row].tolist()
        # Copies that differ only in case share a number, so the origin gives the spelling.
        return [
            word if word < known else sentence.words[origin if origin >= 0 else word - known]
            for word, origin in zip(numbers[row].tolist(), origins, strict=True)
        ]

    def _decode(self, sentences: list[Sentence], count: int) -> Iterator[Decoded]:
        # Forests are large, so long sentences go a few at a time.
        size = max(1, _BATCH_WORDS // max((len(s.words) for s in sentences), default=1))
        for batch in batches(sentences, size):
            folded = [list(map(self._text.fold, sentence.words)) for sentence in batch]
            yield from self._system.decode(batch, folded, count)

    def _write(
        self,
        output: list[int | str],
        values: Array,
        complete: bool,
        sentence: Sentence,
        tokenized: bool,
    ) -> Translation:
        text, words = self._text.write(output, sentence, tokenized=tokenized)
        weights, known = self._system.weights, self._parts.source_words
        features = dict(zip(weights, values.tolist(), strict=True))
        score = sum(weights[name] * value for name, value in features.items())
        unknown = tuple(word for word in sentence.words if self._text.fold(word) not in known)
        return Translation(text, words, score, features, bool(complete), unknown)

    def _explain(
        self, decoded: Decoded, sentence: Sentence, best: Translation, others: list[Translation]
    ) -> Explanation:
        return Explanation(
            sentence.words,
            best.words,
            best.text,
            best.score,
            best.features,
            self.weights,
            derivation_steps(decoded, self._system, sentence.words, best.words),
            tuple(
                Alternative(other.text, other.score) for other in others[:_ALTERNATIVES_EXPLAINED]
            ),
        )

    def _translate_in_parts(self, sentence: Sentence, tokenized: bool) -> Translation:
        words = sentence.words
        count = math.ceil(len(words) / LONGEST_SENTENCE)
        if count:
            log.warning("a sentence of %d words is translated in %d parts", len(words), count)
        output: list[int | str] = []
        values = np.zeros(len(self._system.weights))
        for index in range(count):
            part = _part_of(
                sentence, index * len(words) // count, (index + 1) * len(words) // count
            )
            part = self._text.read(part, tokenized=True, parse=self._parses)
            (decoded,) = self._decode([part], 1)
            output += self._output(decoded, 0, part)
            values += decoded.candidates.features[0]
        return self._write(output, values, not count, sentence, tokenized)


def _fits(sentence: Sentence) -> bool:
    return 0 < len(sentence.words) <= LONGEST_SENTENCE


def _part_of(sentence: Sentence, start: int, end: int) -> Sentence:
    """In a part of a tree, a word whose head is outside becomes a root."""
    if isinstance(sentence, PlainSentence):
        return PlainSentence(sentence.words[start:end])
    tree = to_dependencies(sentence)
    heads = tuple(head - start if start <= head < end else -1 for head in tree.heads[start:end])
    blank = ("_",) * len(heads)
    words, lemmas, tags, relations = (
        column[start:end] for column in (tree.words, tree.lemmas, tree.tags, tree.relations)
    )
    return DependencyTree(words, lemmas, tags, blank, blank, heads, relations, blank, blank)


def load(model: FilePath, *, settings: Overrides | None = None) -> Translator:
    """Open a model folder. `settings` change keys that apply when translating."""
    opened = open_model(model)
    config = reconfigure_for_translation(opened.config, settings or {})
    parts, parser = opened.parts, config.parser.model
    if parser and parser != parts.text.parser_origin:
        # Read here, since the workers of a cluster need not see this machine's files.
        parts = replace(parts, text=replace(parts.text, parser=named_parser(parser)))
    return Translator(replace(opened, config=config, parts=parts))
