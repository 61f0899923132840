"""Reads and aligns the pairs that a trained model is to learn."""

import logging
import os
import re
from collections.abc import Sequence
from dataclasses import replace
from typing import Any, NamedTuple

import numpy as np

from mt.align.words.alignment import WordAlignment
from mt.corpus.parallel import ParallelCorpus, listed
from mt.corpus.reading import PairStream, as_sentence, open_pairs
from mt.errors import TreemtError
from mt.formats.files.textfile import compose
from mt.formats.languages import Languages
from mt.formats.sentences.plain import split_words
from mt.store.journal import LearnedPair
from mt.store.model import Model, Teaching
from mt.systems.base import System
from mt.text.memory import Remembered
from mt.text.processing import LowerCased, TextProcessor
from mt.text.reading.reader import SourceText, TextReader
from mt.text.segments import Segment, key_of
from mt.text.tokens import recorded_text, words_of
from mt.trees.building import CorpusBuilder
from mt.trees.sentence import PlainSentence, Sentence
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


def open_new_pairs(source: Any, target: Any, languages: Languages) -> PairStream:
    """As `open_pairs`, but two strings or trees are one sentence and its translation."""
    if isinstance(source, PairStream):
        return source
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
    return open_pairs(source, target, languages=languages)


class _ReadPair(NamedTuple):
    source: Segment
    target: Segment
    text: Remembered


def work_out_pairs(
    stream: PairStream, model: Model, system: System[Any, Any], text: TextProcessor, tokenized: bool
) -> list[LearnedPair]:
    """Take pairs the way that training takes them, as far as the links.

    `system` and `text` are the model's as it was trained.
    """
    teaching, config = teaching_of(model), model.config
    pairs = _read(stream, model, text, tokenized)
    sources = text.reader.all_parsed([pair.source for pair in pairs], mend_marks=True)
    builders = [CorpusBuilder(lowercase=config.lowercase, dependencies=True) for _ in range(2)]
    for source, pair in zip(sources, pairs, strict=True):
        sides = source.sentence, pair.target.sentence
        # A pair that is too long gives no rules, but is recalled as a whole.
        fits = max(len(side.words) for side in sides) <= config.max_length
        for builder, side in zip(builders, sides, strict=True):
            builder.add(side if fits else PlainSentence(()))
    source_side, target_side = (builder.build() for builder in builders)
    lengths = np.stack([source_side.words.lengths, target_side.words.lengths], axis=1)
    corpus = ParallelCorpus(source_side, target_side, None, None, lengths, np.arange(len(pairs)))
    _warn_if_swapped(corpus, model, stream.source_name)
    method = teaching.method
    if "duster" in teaching.aligners and not source_side.has_dependencies:
        method = config.words.duster.initial  # DUSTer's rules need trees
    settings = config.words.model_copy(update={"method": method})
    linked = system.link_pairs(WordAlignment(corpus, settings, Workers(), teaching.aligners))
    learned = []
    for row, (pair, each) in enumerate(zip(pairs, linked, strict=True)):
        spelled = target_side.spelled(row)
        detokenised = None if pair.text.text else text.writer.detokeniser.text(pair.text.words)
        key = key_of(
            text.reader.read(as_sentence(pair.text.source), tokenized=False, hide_tags=True)
        )
        learned.append(LearnedPair(pair.text, each, spelled, _unsure(spelled), detokenised, key))
    return learned


def _read(
    stream: PairStream, model: Model, text: TextProcessor, tokenized: bool
) -> list[_ReadPair]:
    rules = SourceText(teaching_of(model).target_tokens, None, "", None)
    known = LowerCased(model.parts.target_words, model.config.lowercase)
    target_reader = TextReader(rules, known, respells=not model.parts.text.target_tokens)
    pairs, empty = [], []
    for number, given in enumerate(stream.pairs, 1):
        pair = replace(given, source=_on_one_line(given.source), target=_on_one_line(given.target))
        line = pair.line or number
        if not tokenized:
            text.reader.check_length(pair.source, stream.source_name, line)
            target_reader.check_length(pair.target, stream.target_name, line)
        (source,) = text.reader.read(pair.source, tokenized=tokenized, hide_tags=True)
        mark = source.accelerator.mark if source.accelerator else ""
        (target,) = target_reader.read(
            pair.target, tokenized=tokenized, hide_tags=True, expected_accelerator=mark
        )
        if not (source.sentence.words and target.sentence.words):
            empty.append(line)
            continue
        typed = recorded_text(pair.source) or " ".join(pair.source.words)
        if isinstance(pair.target, PlainSentence) and not tokenized:
            words, running = (
                words_of(target_reader.tokens(pair.target.words)),
                " ".join(pair.target.words),
            )
        else:
            words, running = pair.target.words, recorded_text(pair.target) or ""
        pairs.append(
            _ReadPair(source, target, Remembered(key_of([source]), 0, typed, words, running))
        )
    if not pairs:
        raise TreemtError(
            "there is no pair to learn", "Give a sentence and its translation.", stream.source_name
        )
    if empty:
        log.warning("pairs left out for an empty side: %d (%s)", len(empty), listed(empty))
    return pairs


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
