"""Tunes a model on sentences that it has not been trained on, or reports its score on them."""

import logging
import re
from dataclasses import replace
from itertools import chain, compress
from typing import NamedTuple

import numpy as np

from mt.align.words.alignment import WordAlignment
from mt.api.translating.sentences import input_of
from mt.api.translator import Translator
from mt.arrays.ragged import Ragged
from mt.arrays.types import BoolArray
from mt.config.schema import Config
from mt.corpus.checks import LanguageGuesser
from mt.corpus.languages import open_pairs_for
from mt.corpus.parallel import ParallelCorpus, listed
from mt.corpus.reading import Sentences
from mt.corpus.respelling import with_spelling_of
from mt.errors import TreemtError
from mt.formats.languages import Languages
from mt.store.model import Model, SharedParts
from mt.systems import SYSTEMS
from mt.systems.base import DevSet
from mt.text.learning import TextLearner
from mt.text.reading.raw import is_running_text
from mt.text.segments import Segment
from mt.trees.building import CorpusBuilder
from mt.trees.pair import SentencePair
from mt.trees.sentence import PlainSentence, require_tree
from mt.workers import Workers

# Without a dev set, a corpus of this size gives up one pair in ten, within a limit, for tuning.
_LEAST_PAIRS_TO_HOLD_OUT, _HELD_OUT_EVERY, _MOST_HELD_OUT = 2000, 10, 1000
# Dev pairs that are in the training set are dropped if they are no more than this share of it.
_MOST_DROPPED = 0.25
# Otherwise a first model is trained without them, but never without more than this share.
_MOST_WITHHELD = 0.2
_LETTERS = re.compile(r"\w+")

log = logging.getLogger(__name__)


def read_dev(
    source: Sentences | None,
    target: Sentences | None,
    config: Config,
    languages: Languages,
    columns: Languages,
) -> list[SentencePair]:
    """The usable pairs of a dev set, each with its line.

    The training corpus has these `languages`, and the user has chosen these `columns` of it.
    """
    if source is None and target is None:
        return []
    if source is None:
        raise TreemtError("the dev set has no source side", "Give --dev-source too.")
    try:
        stream = open_pairs_for(languages, source, target, columns, by_id=config.pair_by_id)
        pairs = [replace(p, line=p.line or number) for number, p in enumerate(stream.pairs, 1)]
    except TreemtError as error:
        remedy = error.remedy.replace("--target", "--dev-target").replace(
            "--dev-target-", "--target-"
        )
        raise TreemtError(error.cause, remedy, error.file, error.line) from None
    dev = [p for p in pairs if 0 < len(p.source.words) <= config.max_length and p.target.words]
    if not dev:
        raise TreemtError("the dev set has no usable pair", "Check both files.", stream.source_name)
    will_parse = config.parser.train or config.parser.model or config.parser.spacy
    if SYSTEMS[config.method].input_trees == "required" and not will_parse:
        require_tree(dev[0].source, stream.source_name)
    return dev


def in_dev_spelling(
    corpus: ParallelCorpus, dev: list[SentencePair], learner: TextLearner, *, tokenized: bool
) -> ParallelCorpus:
    """The corpus with its target spelled as the dev set's is, unless that is a treebank."""
    if corpus.target.has_dependencies:
        return corpus
    sources = (word for pair in dev for word in _LETTERS.findall(" ".join(pair.source.words)))
    targets = chain.from_iterable(_references(corpus, dev, learner, tokenized, hide_tags=True))
    return with_spelling_of(sources, targets, corpus)


def fit_weights(
    model: Model,
    corpus: ParallelCorpus,
    dev: list[SentencePair],
    learner: TextLearner,
    workers: Workers,
    *,
    tokenized: bool,
) -> Model:
    """The model tuned on `dev` or on pairs held out of `corpus`, with dev BLEU in its figures."""
    system = SYSTEMS[model.config.method]
    if dev:
        examples = _prepared(model, corpus, dev, learner, tokenized)
        _warn_if_swapped(examples, corpus, model.config.lowercase)
        examples, withheld = _apart_from_training(examples, corpus, model, system.is_tunable)
    elif system.is_tunable and model.config.tuning.rounds:
        examples, withheld = _held_out(corpus)
    else:
        return model
    if not examples:
        return model
    if not system.is_tunable:
        return replace(
            model, statistics=model.statistics | {"dev_bleu": _bleu(model, examples, workers)}
        )
    tuned = _trained_without(withheld, model, corpus, workers) if withheld.any() else model
    text = tuned.text_processor()
    sources = text.reader.all_parsed([example.source for example in examples], mend_marks=True)
    inputs = [input_of(source, text) for source in sources]
    weights, scores = tuned.system().tune(DevSet(inputs, [e.reference for e in examples]), workers)
    log.info("Dev BLEU: %.2f before tuning, %.2f after.", scores[0], max(scores))
    if max(scores) < 0.1:
        log.warning("dev BLEU is near 0; check that the dev files are not swapped or out of step")
    statistics = model.statistics | {"dev_bleu": max(scores), "dev_bleu_by_round": scores}
    return replace(
        model, statistics=statistics, grammar=system.with_weights(model.grammar, weights)
    )


class _Example(NamedTuple):
    source: Segment
    reference: tuple[str, ...]
    line: int


def _prepared(
    model: Model,
    corpus: ParallelCorpus,
    dev: list[SentencePair],
    learner: TextLearner,
    tokenized: bool,
) -> list[_Example]:
    """Both sides in the words that training would have made of them."""
    reader, hide_tags = model.text_processor().reader, not SYSTEMS[model.config.method].is_published
    lines = [pair.source.words for pair in dev if isinstance(pair.source, PlainSentence)]
    is_raw = not tokenized and bool(model.parts.text.tokens.raw or is_running_text(lines))
    references = _references(corpus, dev, learner, tokenized, hide_tags)
    examples = []
    for pair, reference in zip(dev, references, strict=True):
        (source,) = reader.read(pair.source, tokenized=not is_raw, hide_tags=hide_tags)
        if 0 < len(source.sentence.words) <= model.config.max_length and reference:
            examples.append(_Example(source, reference, pair.line))
    return examples


def _references(
    corpus: ParallelCorpus,
    dev: list[SentencePair],
    learner: TextLearner,
    tokenized: bool,
    hide_tags: bool,
) -> list[tuple[str, ...]]:
    targets = [pair.target for pair in dev]
    if tokenized:
        return [target.words for target in targets]
    side = learner.target_side(targets, corpus.target)
    return [side.segment(target, hide_tags).sentence.words for target in targets]


def _warn_if_swapped(examples: list[_Example], corpus: ParallelCorpus, lowercase: bool) -> None:
    guesser = LanguageGuesser(corpus.source, corpus.target)
    odds = []
    for rows in [e.source.sentence.words for e in examples], [e.reference for e in examples]:
        builder = CorpusBuilder(lowercase=lowercase)
        for words in rows:
            builder.add(PlainSentence(words))
        odds.append(guesser.of_corpus(builder.build()).sum())
    if odds[0] < 0 < odds[1]:
        log.warning(
            "the sides of the dev set seem to be swapped; check --dev-source and --dev-target"
        )


def _apart_from_training(
    examples: list[_Example], corpus: ParallelCorpus, model: Model, is_tunable: bool
) -> tuple[list[_Example], BoolArray]:
    """The examples to tune on, and the training pairs that the model to be tuned must not see."""
    fold, words = model.text_processor().fold, corpus.source.vocabulary
    rows = Ragged.from_rows(words.find(map(fold, e.source.sentence.words)) for e in examples)
    _, numbers = Ragged.concatenate([corpus.source.words, rows]).distinct()
    of_training, of_dev = np.split(numbers, [len(corpus.source)])
    is_seen, nothing = np.isin(of_dev, of_training), np.zeros(len(of_training), np.bool_)
    if not is_seen.any():
        return examples, nothing
    lines = [example.line for example in compress(examples, is_seen)]
    found = (
        f"dev sentences that are in the training set: {len(lines)} ({listed(lines)} of the dev set)"
    )
    if not is_tunable:
        log.warning("%s. They flatter dev BLEU.", found)
        return examples, nothing
    if is_seen.mean() <= _MOST_DROPPED:
        log.warning("%s. Tuning leaves them out.", found)
        return list(compress(examples, ~is_seen)), nothing
    log.warning("%s. The weights are tuned for a model that has not seen them.", found)
    chosen = of_dev[is_seen][: int(_MOST_WITHHELD * np.count_nonzero(corpus.usable))]
    withheld = np.isin(of_training, chosen)
    if not (corpus.usable & ~withheld).any():
        return [], nothing
    return list(compress(examples, ~is_seen | np.isin(of_dev, chosen))), withheld


def _held_out(corpus: ParallelCorpus) -> tuple[list[_Example], BoolArray]:
    """Pairs from all over the corpus, and a mask of them and of others with the same source."""
    usable = np.flatnonzero(corpus.usable[: corpus.first_further])
    if len(usable) < _LEAST_PAIRS_TO_HOLD_OUT:
        return [], corpus.usable
    step = max(_HELD_OUT_EVERY, len(usable) // _MOST_HELD_OUT)
    _, sources = corpus.source.words.distinct()
    rows = usable[step - 1 :: step][:_MOST_HELD_OUT]
    withheld = np.isin(sources, sources[rows])
    if 2 * np.count_nonzero(withheld) > len(usable):
        return [], withheld
    log.info(
        "There is no dev set, so a first model is tuned on %d pairs that are held out. "
        "The stored model has its weights and all the pairs.",
        len(rows),
    )
    examples = [
        _Example(
            Segment(corpus.source.sentence(row)), corpus.target.spelled(row), corpus.lines[row]
        )
        for row in rows
    ]
    return examples, withheld


def _trained_without(
    withheld: BoolArray, model: Model, corpus: ParallelCorpus, workers: Workers
) -> Model:
    """A model that is fit to be tuned, but not to write text."""
    rest, config = corpus.only(~withheld), model.config
    alignment = WordAlignment(rest, config.words, workers)
    grammar = SYSTEMS[config.method].train(alignment, rest.word_links, config)
    parts = SharedParts(rest.source.vocabulary, rest.target.vocabulary, model.parts.text)
    return replace(model, parts=parts, grammar=grammar)


def _bleu(model: Model, examples: list[_Example], workers: Workers) -> float:
    from sacrebleu.metrics.bleu import BLEU

    sources = [example.source.sentence for example in examples]
    output = Translator(model).translate_all(sources, tokenized=True, jobs=workers.jobs)
    references = [" ".join(example.reference) for example in examples]
    metric = BLEU(lowercase=True, tokenize="none", force=True)
    return round(metric.corpus_score([t.text for t in output], [references]).score, 2)
