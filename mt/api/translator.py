"""Translates sentences with a trained model."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from functools import partial
from itertools import chain, islice

from mt.api.translating.explanation import Alternative, Explanation, Step
from mt.api.translating.sentences import Result, SentenceTranslator
from mt.api.translating.steps import derivation_step
from mt.api.translating.translation import Translation, of_sentences, with_alternatives
from mt.config.loading import Overrides, reconfigure_for_translation
from mt.corpus.reading import Sentences, as_sentence, open_sentences
from mt.errors import TreemtError
from mt.formats.base import InputFile
from mt.formats.files.textfile import FilePath
from mt.store.model import Model, open_model
from mt.store.parser import named_parser
from mt.text.segments import Segment
from mt.trees.sentence import PlainSentence, Sentence
from mt.workers import Workers, batches, ready_batches

_ALTERNATIVES_EXPLAINED = 5
# Sentences that have already come go together, so that threads spend less time in Python.
_BATCH, _CLUSTER_BATCH = 16, 48


class Translator:
    """Translates with one model. `mt.load` and `mt.train` make one, which threads can share."""

    def __init__(self, model: Model) -> None:
        self._model = model
        self._sentences = SentenceTranslator(model)

    def __reduce__(self) -> tuple[type, tuple[Model]]:
        return Translator, (self._model,)

    @property
    def weights(self) -> dict[str, float]:
        """The weight of each feature, by name."""
        return dict(self._sentences.system.weights)

    def translate(
        self,
        sentence: Sentence | str,
        *,
        tokenized: bool = False,
        nbest: int = 1,
        explain: bool = False,
    ) -> Translation:
        """Translate a tree, or a line of text sentence by sentence.

        With `tokenized`, text is only split on spaces, and the output is not detokenised.
        """
        return self._translate_batch([sentence], tokenized, nbest, explain)[0]

    def translate_all(
        self,
        sentences: Sentences | InputFile,
        *,
        tokenized: bool = False,
        nbest: int = 1,
        explain: bool = False,
        jobs: int | None = None,
    ) -> Iterator[Translation]:
        """Translate a file, or an iterable of trees or lines, in order and on all cores."""
        name, stream = open_sentences(sentences, "input")
        stream = stream if tokenized else self._within_limits(stream, name)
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

    def _within_limits(self, sentences: Iterator[Sentence], name: str) -> Iterator[Sentence]:
        for line, sentence in enumerate(sentences, 1):
            if isinstance(sentence, PlainSentence):
                self._sentences.text.reader.check_length(sentence, name, line)
            yield sentence

    def _translate_batch(
        self, batch: Sequence[Sentence | str], tokenized: bool, nbest: int, explain: bool
    ) -> list[Translation]:
        if nbest < 1:
            raise TreemtError(f"cannot give the {nbest} best translations", "Ask for 1 or more.")
        lines = [self._sentences.read(as_sentence(line), tokenized) for line in batch]
        count = max(nbest, 1 + _ALTERNATIVES_EXPLAINED) if explain else nbest
        results = self._sentences.translate([*chain.from_iterable(lines)], count, tokenized)
        return [
            self._of_line([*islice(results, len(line))], count, nbest, explain, tokenized)
            for line in lines
        ]

    def _of_line(
        self, results: list[Result], count: int, nbest: int, explain: bool, tokenized: bool
    ) -> Translation:
        sentences = self._sentences
        ranked = of_sentences(
            [result.ranked for result in results], sentences.text.writer.join, count
        )
        if len(results) > 1:
            # The training data may have the whole line, though it has none of its sentences.
            whole = sentences.recall([result.source for result in results], tokenized)
            if whole and whole.text != ranked[0].text:
                words = tuple(word for result in results for word in result.source.sentence.words)
                ranked = [whole, *ranked]
                results = [Result(Segment(PlainSentence(words)), ranked, None, is_exact_match=True)]
        best = with_alternatives(ranked, nbest)
        return replace(best, explanation=self._explain(results, ranked)) if explain else best

    def _explain(self, results: list[Result], ranked: list[Translation]) -> Explanation:
        best, others = ranked[0], ranked[1 : 1 + _ALTERNATIVES_EXPLAINED]
        source = tuple(word for result in results for word in result.source.sentence.words)
        steps: list[Step] = []
        sources = targets = range(0)
        for result in results:
            sources = range(sources.stop, sources.stop + len(result.source.sentence.words))
            targets = range(targets.stop, targets.stop + len(result.ranked[0].words))
            if result.is_exact_match:
                sides = " ".join(result.source.sentence.words), " ".join(result.ranked[0].words)
                steps.append(Step("exact match", *sides, tuple(sources), tuple(targets), 0.0))
            elif result.decoded:
                system, starts = self._sentences.system, (sources.start, targets.start)
                steps.append(derivation_step(result.decoded, system, source, best.words, starts))
        return Explanation(
            source,
            best.words,
            best.text,
            best.score,
            best.features,
            self.weights,
            tuple(steps),
            tuple(Alternative(other.text, other.score) for other in others),
        )


def load(model: FilePath, *, settings: Overrides | None = None) -> Translator:
    """Open a model folder. `settings` change keys that apply when translating."""
    opened = open_model(model)
    config = reconfigure_for_translation(opened.config, settings or {})
    parts, parser = opened.parts, config.parser.model
    if parser and parser != parts.text.parser_origin:
        # Read here, since the workers of a cluster need not see this machine's files.
        parts = replace(parts, text=replace(parts.text, parser=named_parser(parser)))
    return Translator(replace(opened, config=config, parts=parts))
