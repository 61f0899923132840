"""The three decoders behind one face."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from typing import Protocol

import numpy as np

from mt.arrays.ragged import Array
from mt.config.schema import Config
from mt.errors import TreemtError
from mt.search.forest import Derivation, Forest
from mt.search.kbest import Candidates, chosen_and_runners_up
from mt.store.model import Parts
from mt.systems.dot.decoder import DotDecoder
from mt.systems.dot.grammar import DotGrammar
from mt.systems.loglinear import _chart
from mt.systems.loglinear.decoder import LogLinearDecoder
from mt.systems.loglinear.model import LogLinearModel
from mt.systems.sdig.decoder import SdigDecoder
from mt.systems.sdig.grammar import SdigGrammar
from mt.trees.sentence import PlainSentence, Sentence
from mt.trees.to_dependencies import to_dependencies


@dataclass(frozen=True)
class Decoded:
    forest: Forest
    #: The chosen translation, then the best of the others.
    candidates: Candidates
    complete: bool


class System(Protocol):
    #: By feature, in the order of the candidates' columns.
    weights: dict[str, float]
    #: How many of those are also the first columns of the forest's features.
    edge_features: int
    uses_trees: bool

    def decode(
        self, sentences: list[Sentence], folded: list[list[str]], count: int
    ) -> Iterable[Decoded]:
        """`folded` has each sentence's words as the vocabulary would hold them."""

    def step_kind(self, rule: int, features: Array, covers_words: bool) -> str | None:
        """What an edge is called in an explanation, or None if it belongs to the step above."""


def open_system(parts: Parts, config: Config) -> System:
    if parts.dot:
        return _Dot(parts.dot, parts, config)
    if parts.sdig:
        return _Sdig(parts.sdig, parts, config)
    if parts.loglinear:
        return _LogLinear(parts.loglinear, parts, config)
    raise TreemtError("the model is damaged: it has no grammar", "Train it again.")


def loglinear_decoder(model: LogLinearModel, parts: Parts, config: Config) -> LogLinearDecoder:
    words = parts.source_words, parts.target_words
    return LogLinearDecoder(model, *words, config.system, config.rules.max_span, config.search)


def _with_runners_up(
    system: System, forest: Forest, chosen: Derivation, count: int, complete: bool
) -> Decoded:
    scores = forest.scores(np.array(list(system.weights.values())))
    return Decoded(forest, chosen_and_runners_up(forest, scores, chosen, count), complete)


class _Dot:
    uses_trees = False

    def __init__(self, grammar: DotGrammar, parts: Parts, config: Config) -> None:
        self._decoder = DotDecoder(grammar, len(parts.target_words), config.dot)
        self._words, self._seed = parts.source_words, config.seed
        self.weights = self._decoder.weights
        self.edge_features = len(self.weights)

    def decode(
        self, sentences: list[Sentence], folded: list[list[str]], count: int
    ) -> Iterator[Decoded]:
        for words in folded:
            forest, complete = self._decoder.forest(self._words.find(words))
            chosen = self._decoder.choose(forest, self._seed)
            yield _with_runners_up(self, forest, chosen, count, complete)

    def step_kind(self, rule: int, features: Array, covers_words: bool) -> str | None:
        if rule < 0 and covers_words:
            return "word"
        return "fragment" if features[1] else None


class _Sdig:
    uses_trees = True

    def __init__(self, grammar: SdigGrammar, parts: Parts, config: Config) -> None:
        self._decoder = SdigDecoder(grammar, config.sdig)
        self._words, self._learned = parts.source_words, len(grammar.counts)
        self.weights = self._decoder.weights
        self.edge_features = len(self.weights)

    def decode(
        self, sentences: list[Sentence], folded: list[list[str]], count: int
    ) -> Iterator[Decoded]:
        for sentence, words in zip(sentences, map(self._words.find, folded), strict=True):
            if isinstance(sentence, PlainSentence):
                raise TreemtError(
                    "the input is plain text, but this SDIG model has no parser",
                    "Give trees, train without --no-parser, or add --set parser.model=FILE.",
                )
            forest = self._decoder.forest(words, to_dependencies(sentence).heads)
            chosen = self._decoder.choose(forest)
            yield _with_runners_up(self, forest, chosen, count, words.min() >= 0)

    def step_kind(self, rule: int, features: Array, covers_words: bool) -> str | None:
        if rule < 0:
            return "copy" if covers_words else None
        return "ET pair" if rule < self._learned else "word pair"


class _LogLinear:
    uses_trees = True
    edge_features = len(_chart.FEATURES) - 1

    def __init__(self, model: LogLinearModel, parts: Parts, config: Config) -> None:
        self._decoder = loglinear_decoder(model, parts, config)
        self._seed = config.seed
        self.weights = model.weights.final

    def decode(
        self, sentences: list[Sentence], folded: list[list[str]], count: int
    ) -> Iterator[Decoded]:
        sources = self._decoder.read(sentences, folded)
        forests = list(map(self._decoder.forest, sources))
        lists = self._decoder.translate(sources, forests, count, self._seed)
        for source, forest, found in zip(sources, forests, lists, strict=True):
            yield Decoded(forest, found, not source.unknown.any())

    def step_kind(self, rule: int, features: Array, covers_words: bool) -> str | None:
        if rule == _chart.GLUE_RULE:
            return None
        if rule == _chart.COPY_RULE:
            return "copy"
        if not covers_words:
            return "attachment"
        return "ET pair" if features[_chart.FEATURES.index("et_pairs")] else "fragment"
