"""Tunes a model on sentences that it has not been trained on, and measures it on them."""

import logging
import math
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from dataclasses import replace
from itertools import chain, compress
from typing import Any, NamedTuple

import numpy as np

from mt.align.words.alignment import WordAlignment
from mt.api.training.dev_set import references_of
from mt.api.training.morphs import learn_segmentation, segmented
from mt.api.training.verdict import figures_of
from mt.api.translating.inputs import input_of
from mt.api.translator import Translator
from mt.arrays.ragged import Ragged
from mt.arrays.types import BoolArray
from mt.config.schema import Config
from mt.corpus.checks import LanguageGuesser
from mt.corpus.parallel import ParallelCorpus
from mt.errors import listed
from mt.morphology.loose_affixes import LooseAffixes
from mt.store.model import Model
from mt.systems import SYSTEMS
from mt.systems.base import DevSet
from mt.text.learning import TextLearner
from mt.text.processing import TextParts, TextProcessor
from mt.text.reading.raw import is_running_text
from mt.text.segments import Segment
from mt.trees.building import CorpusBuilder
from mt.trees.pair import SentencePair
from mt.trees.sentence import PlainSentence
from mt.workers import Workers

# Without a dev set, a corpus gives up one pair in ten, within a limit.
_HELD_OUT_EVERY, _MOST_HELD_OUT = 10, 1000
# It takes so many pairs to measure a model on those, and so many to tune it.
_LEAST_TO_MEASURE, _LEAST_TO_TUNE = 100, 2000
_MOST_MEASURED = 500
# Dev pairs that are in the training set are dropped if they are no more than this share of it.
_MOST_DROPPED = 0.25
# Otherwise a first model is trained without them, but never without more than this share.
_MOST_WITHHELD = 0.2
# A first model learns from about so many source words at most. More hardly change its weights.
_WORDS_FOR_FIRST_MODEL = 600_000

log = logging.getLogger(__name__)


class _Example(NamedTuple):
    source: Segment
    reference: tuple[str, ...]
    place: int | str


class Fit(NamedTuple):
    """What held-out pairs have shown: weights as `System.tune` gives them, and scores."""

    weights: Any
    statistics: dict[str, Any]

    def applied_to(self, model: Model) -> Model:
        """The model with these weights and figures."""
        model = replace(model, statistics=model.statistics | self.statistics)
        if self.weights is None:
            return model
        system = SYSTEMS[model.config.method]
        return replace(model, grammar=system.with_weights(model.grammar, self.weights))


class HeldOut(NamedTuple):
    """The pairs to tune on, and the training pairs that the model to be tuned must not see."""

    examples: list[_Example]
    withheld: BoolArray | None = None
    #: False if they are only to measure the model.
    are_enough: bool = True

    @classmethod
    def of(
        cls,
        dev: list[SentencePair],
        corpus: ParallelCorpus,
        text: TextParts,
        learner: TextLearner,
        config: Config,
        *,
        tokenized: bool,
    ) -> "HeldOut":
        """The dev set, or without one, pairs from all over the corpus."""
        system = SYSTEMS[config.method]
        if not dev:
            is_wanted = system.is_tunable and config.tuning.rounds
            return _from_corpus(corpus) if is_wanted else cls([])
        processor = TextProcessor(
            text, corpus.source.vocabulary, config.lowercase, config.parser.spacy
        )
        lines = [pair.source.words for pair in dev if isinstance(pair.source, PlainSentence)]
        is_raw = not tokenized and bool(text.tokens.raw or is_running_text(lines))
        references = references_of(corpus, dev, learner, tokenized, system.hides_tags)
        examples = []
        for pair, reference in zip(dev, references, strict=True):
            (source,) = processor.reader.read(
                pair.source, tokenized=not is_raw, hide_tags=system.hides_tags
            )
            if 0 < len(source.sentence.words) <= config.max_length and reference:
                examples.append(_Example(source, reference, pair.place(0)))
        _warn_if_swapped(examples, corpus, config.lowercase)
        return cls(*_apart_from_training(examples, corpus, processor, system.is_tunable))

    def fit_on_first_model(
        self,
        corpus: ParallelCorpus,
        affixes: LooseAffixes | None,
        text: TextParts,
        config: Config,
        workers: Workers,
    ) -> Fit | None:
        """Tune a model that lacks the withheld pairs. None if the stored one will do."""
        if not self.examples or self.withheld is None:
            return None
        step = math.ceil(len(corpus.source.words.values) / _WORDS_FOR_FIRST_MODEL)
        is_kept = np.zeros_like(self.withheld)
        is_kept[np.flatnonzero(corpus.usable & ~self.withheld)[::step]] = True
        rest = corpus.only(is_kept)
        morphs = segmented(rest, learn_segmentation(rest, config), affixes, config)
        alignment = WordAlignment(morphs.corpus, config.words, workers)
        with _quietly():
            grammar = SYSTEMS[config.method].train(alignment, rest.word_links, config)
        del alignment
        numbers = corpus.target.vocabulary.find(rest.target.vocabulary.strings)
        casing = replace(text.casing, spellings=[text.casing.spellings[n] for n in numbers])
        parts = morphs.shared_parts(replace(text, casing=casing))
        return self.fit(Model(config, {}, parts, grammar), workers)

    def fit(self, model: Model, workers: Workers) -> Fit:
        """Tune a model, if its system has weights and the pairs are enough, and measure it."""
        if not self.examples:
            return Fit(None, {})
        is_tunable = SYSTEMS[model.config.method].is_tunable
        fit = self._tuned(model, workers) if is_tunable and self.are_enough else Fit(None, {})
        examples = self.examples[
            :: math.ceil(len(self.examples) / _MOST_MEASURED) if is_tunable else 1
        ]
        sources = [example.source.sentence for example in examples]
        references = [" ".join(example.reference) for example in examples]
        translator = Translator(fit.applied_to(model))
        found = list(translator.translate_all(sources, tokenized=True, jobs=workers.jobs))
        figures = figures_of(sources, found, references)
        if not is_tunable:
            figures["dev_bleu"] = _bleu([each.text for each in found], references)
        return Fit(fit.weights, fit.statistics | figures)

    def _tuned(self, model: Model, workers: Workers) -> Fit:
        text = model.text_processor()
        sources = text.reader.all_parsed([each.source for each in self.examples], attach_marks=True)
        inputs = [input_of(source, text, model.parts.segmentation) for source in sources]
        references: list[Sequence[str]] = [each.reference for each in self.examples]
        if affixes := model.parts.loose_affixes:
            references = [[*chain(*map(affixes.morphs, words))] for words in references]
        weights, scores = model.system().tune(DevSet(inputs, references), workers)
        log.info("Dev BLEU: %.2f before tuning, %.2f after.", scores[0], max(scores))
        if max(scores) < 0.1:
            log.warning(
                "dev BLEU is near 0; check that the dev files are not swapped or out of step"
            )
        return Fit(weights, {"dev_bleu": max(scores), "dev_bleu_by_round": scores})


@contextmanager
def _quietly() -> Iterator[None]:
    """What a system finds is said once, of the model that is stored."""
    systems = logging.getLogger("mt.systems")
    level = systems.level
    systems.setLevel(logging.ERROR)
    try:
        yield
    finally:
        systems.setLevel(level)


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
    examples: list[_Example], corpus: ParallelCorpus, text: TextProcessor, is_tunable: bool
) -> tuple[list[_Example], BoolArray | None]:
    """The examples to tune on, and the training pairs that the model to be tuned must not see."""
    fold, words = text.fold, corpus.source.vocabulary
    rows = Ragged.from_rows(words.find(map(fold, e.source.sentence.words)) for e in examples)
    _, numbers = Ragged.concatenate([corpus.source.words, rows]).distinct()
    of_training, of_dev = np.split(numbers, [len(corpus.source)])
    is_seen = np.isin(of_dev, of_training)
    if not is_seen.any():
        return examples, None
    lines = [example.place for example in compress(examples, is_seen)]
    found = (
        f"dev sentences that are in the training set: {len(lines)} ({listed(lines)} of the dev set)"
    )
    if not is_tunable:
        log.warning("%s. They flatter dev BLEU.", found)
        return examples, None
    if is_seen.mean() <= _MOST_DROPPED:
        log.warning("%s. Tuning leaves them out.", found)
        return list(compress(examples, ~is_seen)), None
    log.warning("%s. The weights are tuned for a model that has not seen them.", found)
    chosen = of_dev[is_seen][: int(_MOST_WITHHELD * np.count_nonzero(corpus.usable))]
    withheld = np.isin(of_training, chosen)
    if not (corpus.usable & ~withheld).any():
        return [], None
    kept = list(compress(examples, ~is_seen | np.isin(of_dev, chosen)))
    return kept, withheld if len(chosen) else None


def _from_corpus(corpus: ParallelCorpus) -> HeldOut:
    """Pairs from all over the corpus, and a mask of them and of others with the same source."""
    usable = np.flatnonzero(corpus.usable[: corpus.first_further])
    if len(usable) < _LEAST_TO_MEASURE:
        return HeldOut([])
    step = max(_HELD_OUT_EVERY, math.ceil(len(usable) / _MOST_HELD_OUT))
    _, sources = corpus.source.words.distinct()
    rows = usable[step - 1 :: step]
    withheld = np.isin(sources, sources[rows])
    if 2 * np.count_nonzero(withheld) > len(usable):
        return HeldOut([])
    are_enough = len(usable) >= _LEAST_TO_TUNE
    log.info(
        "There is no dev set, so a first model is %s on %d pairs that are held out. "
        "The stored model has all the pairs.",
        "tuned" if are_enough else "measured",
        len(rows),
    )
    examples = [
        _Example(
            Segment(corpus.source.sentence(row)), corpus.target.spelled(row), corpus.lines[row]
        )
        for row in rows
    ]
    return HeldOut(examples, withheld, are_enough)


def _bleu(texts: list[str], references: list[str]) -> float:
    from sacrebleu.metrics.bleu import BLEU

    metric = BLEU(lowercase=True, tokenize="none", force=True)
    return round(metric.corpus_score(texts, [references]).score, 2)
