"""Reads and aligns the pairs that a trained model is to learn."""

import logging
import os
import re
from collections.abc import Sequence
from typing import Any, NamedTuple

import numpy as np

from mt.align.words.alignment import WordAlignment
from mt.api.training.morphs import segmented
from mt.api.training.parallelism import require_translations
from mt.corpus.documents.plurals import with_plural_hints
from mt.corpus.parallel import ParallelCorpus
from mt.corpus.reading import PairStream, as_sentence
from mt.errors import TreemtError, listed
from mt.formats.files.textfile import compose
from mt.formats.sentences.plain import split_words
from mt.store.lessons import LearnedPair
from mt.store.model import Model, Teaching
from mt.systems.base import System
from mt.text.characters import check_characters
from mt.text.memory import Remembered
from mt.text.processing import LowerCased, TextProcessor
from mt.text.reading.reader import SourceText, TextReader
from mt.text.segments import Segment, key_of
from mt.text.tokens import recorded_text, words_of
from mt.trees.building import CorpusBuilder
from mt.trees.sentence import DependencyTree, PlainSentence, Sentence
from mt.trees.to_dependencies import to_dependencies
from mt.workers import Workers

log = logging.getLogger(__name__)


def teaching_of(model: Model) -> Teaching:
    """What a model needs in order to learn, or an error that says why it cannot."""
    if model.parts.teaching is None:
        raise TreemtError(
            "this model does not hold its corpus, and so cannot learn",
            "Train it again with the default system, and without rules.rules_only.",
            model.journal.model_folder if model.journal else None,
        )
    return model.parts.teaching.get()


def as_corpus(source: Any, target: Any) -> tuple[Any, Any]:
    """Two strings or trees are one sentence and its translation."""
    if isinstance(source, str | Sentence) and isinstance(target, str | Sentence):
        for side in source, target:
            # Path.is_file would raise on a long sentence.
            if isinstance(side, str) and os.path.isfile(side):  # noqa: PTH113
                raise TreemtError(
                    "this is given as a sentence, but is also the name of a file",
                    "Give files as pathlib.Path, or sentences in lists.",
                    side,
                )
        source, target = [source], [target]
    source, target = ([side] if isinstance(side, Sentence) else side for side in (source, target))
    return source, target


class _ReadPair(NamedTuple):
    source: Segment
    target: Segment
    #: As in `LearnedPair`.
    text: Remembered
    tokenized: bool
    trees: tuple[DependencyTree | None, DependencyTree | None]


class PairLinker:
    """Takes pairs the way that training takes them, as far as the links."""

    def __init__(self, model: Model, text: TextProcessor, system: System[Any, Any]) -> None:
        """`text` and `system` are the model's as it was trained."""
        self._model, self._text, self._system = model, text, system
        self._teaching = teaching_of(model)
        rules = SourceText(self._teaching.target_tokens, None, "", None)
        known = LowerCased(model.parts.target_words, model.config.lowercase)
        self._target_reader = TextReader(rules, known, respells=not model.parts.text.target_tokens)

    def link(self, stream: PairStream, tokenized: bool) -> list[LearnedPair]:
        """New pairs, without those that have an empty side."""
        readers = self._text.reader, self._target_reader
        names = stream.source_name, stream.target_name
        pairs, empty = [], []
        for number, given in enumerate(with_plural_hints(stream, self._text.knows).pairs, 1):
            sides = _on_one_line(given.source), _on_one_line(given.target)
            line = given.line or number
            for side, reader, name in zip(sides, readers, names, strict=True):
                check_characters(
                    recorded_text(side) or " ".join(side.words), given.file or name, line
                )
                if not tokenized:
                    reader.check_length(side, given.file or name, line)
            pair = self._read(*sides, tokenized)
            if pair.source.sentence.words and pair.target.sentence.words:
                pairs.append(pair)
            else:
                empty.append(given.place(number))
        if not pairs:
            raise TreemtError(
                "there is no pair to learn",
                "Give a sentence and its translation.",
                stream.source_name,
            )
        if empty:
            log.warning("pairs left out for an empty side: %d (%s)", len(empty), listed(empty))
        corpus = self._corpus_of(pairs)
        require_translations(corpus, stream.source_name)
        _warn_if_swapped(corpus, self._model, stream.source_name)
        return self._linked(pairs, corpus)

    def relink(self, earlier: Sequence[LearnedPair]) -> list[LearnedPair]:
        """The pairs that another model has learned, each as this one would have learned it."""
        pairs = [
            self._read(
                old.trees[0] or as_sentence(old.text.source),
                old.trees[1] or as_sentence(old.target),
                old.tokenized,
            )
            for old in earlier
        ]
        relinked = []
        for old, new in zip(earlier, self._linked(pairs, self._corpus_of(pairs)), strict=True):
            # Words that were given, in a tree or between spaces, have one key in every model.
            key = new.text.key if old.text.key == old.text_key else old.text.key
            text = new.text._replace(key=key)
            relinked.append(new._replace(text=text, overrules_terms=old.overrules_terms))
        return relinked

    def _read(self, given_source: Sentence, given_target: Sentence, tokenized: bool) -> _ReadPair:
        (source,) = self._text.reader.read(given_source, tokenized=tokenized, hide_tags=True)
        mark = source.accelerator.mark if source.accelerator else ""
        (target,) = self._target_reader.read(
            given_target, tokenized=tokenized, hide_tags=True, expected_accelerator=mark
        )
        typed = recorded_text(given_source) or " ".join(given_source.words)
        words, running = given_target.words, recorded_text(given_target) or ""
        if isinstance(given_target, PlainSentence) and not tokenized:
            words, running = words_of(self._target_reader.tokens(words)), " ".join(words)
        text = Remembered(key_of([source]), 0, typed, words, running)
        return _ReadPair(
            source, target, text, tokenized, (_tree(given_source), _tree(given_target))
        )

    def _corpus_of(self, pairs: Sequence[_ReadPair]) -> ParallelCorpus:
        config = self._model.config
        sources = self._text.reader.all_parsed([pair.source for pair in pairs], attach_marks=True)
        builders = [CorpusBuilder(lowercase=config.lowercase, dependencies=True) for _ in range(2)]
        for parsed, pair in zip(sources, pairs, strict=True):
            sides = parsed.sentence, pair.target.sentence
            # A pair that is too long gives no rules, but is recalled as a whole.
            fits = all(0 < len(side.words) <= config.max_length for side in sides)
            for builder, side in zip(builders, sides, strict=True):
                builder.add(side if fits else PlainSentence(()))
        source, target = (builder.build() for builder in builders)
        lengths = np.stack([source.words.lengths, target.words.lengths], axis=1)
        return ParallelCorpus(source, target, None, None, lengths, np.arange(len(pairs)))

    def _linked(self, pairs: Sequence[_ReadPair], corpus: ParallelCorpus) -> list[LearnedPair]:
        method, aligners = self._teaching.method, self._teaching.aligners
        words = self._model.config.words
        if "duster" in aligners and not corpus.source.has_dependencies:
            method = words.duster.initial  # DUSTer's rules need trees
        settings = words.model_copy(update={"method": method})
        parts = self._model.parts
        morphs = segmented(
            corpus, parts.segmentation, parts.loose_affixes, self._model.config
        ).corpus
        links = self._system.link_pairs(WordAlignment(morphs, settings, Workers(), aligners))
        reader, detokeniser = self._text.reader, self._text.writer.detokeniser
        learned = []
        for row, (pair, linked) in enumerate(zip(pairs, links, strict=True)):
            spellings = morphs.target.spelled(row)
            learned.append(
                LearnedPair(
                    text=pair.text,
                    tokenized=pair.tokenized,
                    trees=pair.trees,
                    linked=linked,
                    spellings=spellings,
                    unsure=_unsure(spellings),
                    detokenised=None if pair.text.text else detokeniser.text(pair.text.words),
                    text_key=reader.key_of_text(pair.text.source),
                )
            )
        return learned


def _tree(sentence: Sentence) -> DependencyTree | None:
    return None if isinstance(sentence, PlainSentence) else to_dependencies(sentence)


def _on_one_line(sentence: Sentence) -> Sentence:
    """A string from Python, as it would be read from a cell of a table."""
    if not isinstance(sentence, PlainSentence):
        return sentence
    return PlainSentence(split_words(re.sub(r"[\r\n]", " ", compose(" ".join(sentence.words)))))


def _warn_if_swapped(corpus: ParallelCorpus, model: Model, name: str) -> None:
    """Warn if each side has far more words of the other's language than of its own."""
    known = model.parts.source_words, model.parts.target_words
    for side, own, other in (corpus.source, *known), (corpus.target, *known[::-1]):
        is_own, is_other = (side.renumbered(words).values >= 0 for words in (own, other))
        if np.count_nonzero(is_other & ~is_own) <= 2 * np.count_nonzero(is_own & ~is_other):
            return
    log.warning("%s: the sides seem to be swapped; check which is the source", name)


def _unsure(words: Sequence[str]) -> list[str]:
    """The words of a sentence that may owe their capital to their place."""
    lettered = [word for word in words if word.lower() != word.upper()]
    doubtful = lettered if all(map(str.isupper, lettered)) else lettered[:1]
    return [word for word in doubtful if word != word.lower()]
