"""The log-linear model as a `System`."""

from collections.abc import Container, Iterator, Sequence
from dataclasses import replace
from functools import cached_property, partial
from itertools import islice
from typing import TYPE_CHECKING, Any, Self

from mt.arrays.ragged import Ragged
from mt.arrays.types import Array, Int32Array
from mt.lm.word_model import arpa_lines
from mt.search.forest import Forest
from mt.search.kbest import Candidates
from mt.systems.base import Decoded, DevSet, Input, LinkedPair, System, table_rows
from mt.systems.loglinear import _word_edges
from mt.systems.loglinear.confidence.calibration import USUAL
from mt.systems.loglinear.decoder import LogLinearDecoder
from mt.systems.loglinear.forms.term_matching import TermMatcher
from mt.systems.loglinear.known_words import KnownWords
from mt.systems.loglinear.meaning.doubts import find_doubts
from mt.systems.loglinear.model import LogLinearModel
from mt.systems.loglinear.origins import OriginFinder
from mt.systems.loglinear.sentence import SourceSentence
from mt.systems.loglinear.settings import LogLinearSettings
from mt.systems.loglinear.weights import COLUMNS, EDGE_COLUMNS, STEPS, Weights
from mt.text.symbols import SYMBOLS, with_symbols
from mt.trees.sentence import DependencyTree
from mt.workers import Workers

if TYPE_CHECKING:  # translation need not import it
    from mt.align.words.alignment import WordAlignment
    from mt.systems.loglinear.learning.retraining import Retrainer
    from mt.systems.loglinear.target_syntax.builder import TreeBuilder
    from mt.systems.loglinear.tuning import Tuned


class LogLinearSystem(System[LogLinearModel, LogLinearSettings]):
    """Fragments, attachments and glue in one forest, under a tuned log-linear model."""

    title = "the default system"
    grammar_type = LogLinearModel
    settings_type = LogLinearSettings
    learns_from = "word links"
    learns_from_trees = False
    input_trees = "optional"
    is_tunable = True
    hides_tags = True
    counts_copies = False
    takes_terms = True

    @classmethod
    def settings_for(cls, settings: LogLinearSettings, source_words: int) -> LogLinearSettings:
        return settings.model_copy(update={"rules": settings.rules.for_corpus(source_words)})

    @classmethod
    def train(
        cls, words: "WordAlignment", links: Ragged | None, settings: LogLinearSettings
    ) -> LogLinearModel:
        from mt.systems.loglinear.training import train_model

        return train_model(words, links, settings)

    def prepare(self) -> dict[str, float]:
        if self.keeps_spans:
            self.source_words = with_symbols(self.source_words)
            self.target_words = with_symbols(self.target_words)
        model = self.grammar
        known = KnownWords(
            source=self.source_words,
            target=self.target_words,
            source_lexicon=model.source_lexicon,
            target_lexicon=model.target_lexicon,
            language_model=model.language_model,
            lowercase=self.settings.lowercase,
            negations=model.meaning.negations if model.meaning else (),
        )
        self.decoder = LogLinearDecoder(model, known, self.settings)
        #: The system without its learned pairs, for as long as they are few.
        self._as_trained: Self | None = None
        self._term_matcher = TermMatcher(known, model.usage)
        return Weights.of(*self.grammar.weights.vectors()).final

    def tune(self, dev: DevSet, workers: Workers) -> tuple["Tuned", list[float]]:
        from mt.systems.loglinear.tuning import tune

        sources = self.decoder.reader.read(dev.inputs)
        settings, seed = self.settings.tuning, self.settings.seed
        return tune(self.decoder, sources, dev.references, settings, seed, workers)

    @classmethod
    def with_weights(cls, grammar: LogLinearModel, weights: "Tuned") -> LogLinearModel:
        return replace(grammar, weights=weights.weights, calibration=weights.calibration)

    @classmethod
    def for_translating(cls, grammar: LogLinearModel, trees: bool) -> LogLinearModel:
        return replace(grammar, usage=None, treebank=grammar.treebank if trees else None)

    @classmethod
    def holds_corpus(cls, settings: LogLinearSettings) -> bool:
        return not settings.rules.rules_only

    def link_pairs(self, words: "WordAlignment") -> list[LinkedPair]:
        from mt.systems.loglinear.learning.pairs import link_pairs

        return link_pairs(self.grammar, (self.source_words, self.target_words), words)

    def with_pairs(self, pairs: Sequence[LinkedPair]) -> Self:
        from mt.systems.loglinear.learning.pairs import with_pairs

        grammar, words = with_pairs(self.grammar, (self.source_words, self.target_words), pairs)
        grammar = replace(grammar, features=grammar.features | self._retrainer.features(pairs))
        wider = type(self)(grammar, *words, self.settings)
        assert self.grammar.rules.corpus
        are_few = 2 * len(pairs) < len(self.grammar.rules.corpus.target)
        wider._as_trained = self if are_few else None
        wider._term_matcher = self._term_matcher  # which goes by the training corpus alone
        return wider

    @cached_property
    def _retrainer(self) -> "Retrainer":
        from mt.systems.loglinear.learning.retraining import Retrainer

        return Retrainer(self.grammar, (self.source_words, self.target_words), self.settings)

    def decode(self, inputs: list[Input], count: int) -> Iterator[Decoded]:
        sources = self.decoder.reader.read(inputs)
        forests, lookup = self.decoder.forests(sources)
        choices = self.decoder.translate(sources, forests, count, self._earlier(inputs))
        evidence = self.decoder.evidence(sources, forests, choices)
        confidences = iter((self.grammar.calibration or USUAL).confidences(evidence))
        lists = [choice.chosen for choice in choices]
        translations = self.decoder.translations(sources, lists)
        doubts = find_doubts(translations, forests, lists, self.grammar.meaning)
        for source, forest, found in zip(sources, forests, lists, strict=True):
            yield Decoded(
                forest,
                found,
                not source.has_new_words(),
                list(islice(doubts, len(found.words))),
                OriginFinder(self.grammar, source, forest, lookup).find,
                source.new_words.made,
                partial(self._tree, source, forest, found),
                list(islice(confidences, len(found.words))),
                {key: text for term in source.terms for key, text in term.verbatim.items()},
            )

    def _earlier(self, inputs: list[Input]) -> dict[int, Int32Array]:
        """The words that training alone would give for each sentence, by its place."""
        if not (trained := self._as_trained):
            return {}
        sources = trained.decoder.reader.read(inputs)
        choices = trained.decoder.translate(sources, trained.decoder.forests(sources)[0], 1, {})
        # Copies are numbered on from the vocabulary, which has grown.
        size, growth = len(trained.target_words), len(self.target_words) - len(trained.target_words)
        rows = (choice.chosen.words.values for choice in choices)
        return {place: row + growth * (row >= size) for place, row in enumerate(rows)}

    def is_form_of(self, term_word: str, word: str) -> bool:
        return self._term_matcher.is_form_of(term_word, word)

    @property
    def gives_trees(self) -> bool:
        return self.grammar.treebank is not None

    def recalled_tree(self, words: Sequence[str], guide: DependencyTree) -> DependencyTree:
        return self._trees.of_recalled(words, guide)

    def _tree(self, source: SourceSentence, forest: Forest, found: Candidates) -> DependencyTree:
        return self._trees.of_derivation(source, forest, found)

    @cached_property
    def _trees(self) -> "TreeBuilder":
        from mt.systems.loglinear.target_syntax.builder import TreeBuilder

        return TreeBuilder(self.grammar, self.target_words, self.settings.lowercase)

    @property
    def symbols(self) -> Container[int]:
        return set(self.target_words.find(SYMBOLS).tolist()) if self.keeps_spans else ()

    @property
    def keeps_spans(self) -> bool:
        return self.grammar.input_options.uses_symbols

    @property
    def edge_features(self) -> int:
        return EDGE_COLUMNS

    def step_kind(self, rule: int, features: Array, covers_words: bool) -> str | None:
        if rule == _word_edges.GLUE_RULE:
            return None
        if rule == _word_edges.COPY_RULE:
            return "copy"
        if rule == _word_edges.TERM_RULE:
            return "term"
        if named := [step for column, step in STEPS.items() if features[column]]:
            return named[0]
        if not covers_words:
            return "attachment"
        return "ET pair" if features[COLUMNS["et_pairs"]] else "fragment"

    def statistics(self) -> dict[str, Any]:
        assert self.grammar.rules.stored
        return {
            "rules": len(self.grammar.rules.stored.counts),
            "ngrams": len(self.grammar.language_model.ngrams),
        }

    def export(self, min_count: int, link_depth: int | None) -> Iterator[list[str]]:
        from mt.systems.loglinear.rules.listing import Rule, list_rules

        rules = list_rules(
            self.grammar, self.source_words, self.target_words, self.settings.rules, min_count
        )
        return table_rows(Rule, rules)

    def export_language_model(self) -> Iterator[str]:
        return arpa_lines(self.grammar.language_model)
