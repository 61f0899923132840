"""Translates with the log-linear model: forest, cube pruning, and rescoring of the n-best list."""

from collections.abc import Sequence
from itertools import accumulate, chain, compress, pairwise
from typing import NamedTuple

import numpy as np

from mt.arrays.ragged import Ragged, offsets_of
from mt.arrays.types import Array, Float64Array, Int32Array
from mt.search._jobs import run_all
from mt.search.bleu import least_risk
from mt.search.choose import monte_carlo
from mt.search.forest import Forest
from mt.search.kbest import Candidates, Pruning, Rescored, best_of_each, rescore
from mt.systems.base import Input
from mt.systems.loglinear._chart import Chart
from mt.systems.loglinear.context._network import MOST_CANDIDATES
from mt.systems.loglinear.context.templates import Context
from mt.systems.loglinear.features.base import (
    ChartFeature,
    EdgeFeature,
    TranslationFeature,
    Translations,
)
from mt.systems.loglinear.meaning.constraints import Constraints
from mt.systems.loglinear.meaning.symbols import SYMBOLS, symbol_of
from mt.systems.loglinear.model import LogLinearModel
from mt.systems.loglinear.out_of_vocabulary import Substitutes
from mt.systems.loglinear.rules._lookup import Lookup
from mt.systems.loglinear.rules._source import RuleSource
from mt.systems.loglinear.sentence import SourceSentence
from mt.systems.loglinear.settings import LogLinearSettings
from mt.systems.loglinear.source import SourceTrees
from mt.systems.loglinear.weights import COLUMNS, SEARCH_COLUMNS, columns_of
from mt.trees.sentence import PlainSentence
from mt.trees.to_dependencies import to_dependencies
from mt.trees.to_phrases import lift_crossing_arcs
from mt.trees.vocabulary import UNKNOWN, Vocabulary

# Tuning sets the scale of scores by BLEU margins. This brings it near that of log probabilities.
_SHARPNESS = 0.15
# Sampling stops once a sign test at this level puts the leader ahead.
_RISK = 0.001
# A weight that no other feature can make up for.
_FORBIDDEN = -1e4


class _Tokens(NamedTuple):
    """The columns of `SourceTrees` for one sentence, and two more of `SourceSentence`."""

    words: Sequence[int]
    heads: Sequence[int]
    tags: Sequence[int]
    relations: Sequence[int]
    out_of_vocabulary: Sequence[bool]
    copies: Sequence[int]


class LogLinearDecoder:
    """Its methods take many sentences at once only for speed; none affects another's result."""

    def __init__(
        self,
        model: LogLinearModel,
        source_words: Vocabulary,
        target_words: Vocabulary,
        settings: LogLinearSettings,
    ) -> None:
        self._model, self._settings = model, settings
        self._source_words, self._target_words = source_words, target_words
        self._substitutes = Substitutes(source_words, model.lemmas)
        self._model_words = model.language_model.numbers_of(target_words)
        ngrams = model.language_model.ngrams
        self._rules = RuleSource(model.rules, ngrams, self._model_words, settings.rules)
        self.search_weights, self.final_weights = model.weights.vectors()
        features = model.features.values()
        self._chart_features = [f for f in features if isinstance(f, ChartFeature)]
        self._edge_features = [f for f in features if isinstance(f, EdgeFeature)]
        self._translation_features = [f for f in features if isinstance(f, TranslationFeature)]

    def read(self, inputs: Sequence[Input]) -> list[SourceSentence]:
        """Prepare sentences for the chart."""
        columns = zip(*map(self._tokens, inputs), strict=True)
        numbers, *tree, is_new, copies = (np.fromiter(chain(*rows), np.int32) for rows in columns)
        words = Ragged(offsets_of([len(each.folded) for each in inputs]), numbers)
        trees, out_of_vocabulary = SourceTrees(words, *tree), is_new.astype(np.bool_)
        if self._model.source_classes is not None:
            trees = self._model.source_classes.trees(words)
        context = Context(trees, self._model.source_features)
        substituted = out_of_vocabulary & (numbers != UNKNOWN)
        sources = [
            SourceSentence(
                inputs[index].folded,
                trees.take(slice(index, index + 1)),
                context,
                start,
                copies[start:end],
                out_of_vocabulary[start:end],
                substituted[start:end],
                self._constraints(inputs[index]),
                choices=np.zeros((end - start, MOST_CANDIDATES), np.float32),
                swap_sums=np.zeros((end - start + 1, end - start + 1)),
            )
            for index, (start, end) in enumerate(pairwise(words.offsets.tolist()))
        ]
        for feature in self._chart_features:
            sources = feature.annotate_input(sources)
        return sources

    def _tokens(self, source: Input) -> _Tokens:
        model, sentence, folded = self._model, source.sentence, source.folded
        symbols = list(map(symbol_of, sentence.words)) if model.meaning else [None] * len(folded)
        lexical = model.meaning.lexical if model.meaning else ()
        words = [
            self._source_words.number(symbol if symbol and typed not in lexical else word)
            for word, typed, symbol in zip(folded, sentence.words, symbols, strict=True)
        ]
        tags = relations = [0] * len(words)
        heads: Sequence[int] = [-1] * len(words)
        lemmas: Sequence[str] = folded
        if (
            not isinstance(sentence, PlainSentence)
            and len(model.tags)
            and model.source_classes is None
        ):
            tree = to_dependencies(sentence)
            heads, lemmas = lift_crossing_arcs(tree.heads), tree.lemmas
            tags = [model.tags.number(tag) + 1 for tag in tree.tags]
            relations = [model.relations.number(relation) + 1 for relation in tree.relations]
        out_of_vocabulary = [word == UNKNOWN for word in words]
        for position in compress(range(len(words)), out_of_vocabulary):
            # Any word with a capital may be a name, which no similar word can stand for.
            # A model of format 1 goes on as it did, and makes an exception of the first.
            is_name = sentence.words[position][0].isupper() and bool(position or model.meaning)
            if self._settings.search.stand_ins and folded[position].isalpha() and not is_name:
                words[position] = self._substitutes.find(folded[position], lemmas[position])
        return _Tokens(
            words, heads, tags, relations, out_of_vocabulary, self._copies(folded, symbols)
        )

    def _copies(self, words: list[str], symbols: Sequence[str | None]) -> list[int]:
        """A new word that comes twice has one number, so that equal strings have equal numbers."""
        known = self._target_words
        numbers = [
            known.number(symbol or word) for word, symbol in zip(words, symbols, strict=True)
        ]
        return [
            len(known) + words.index(word) if number == UNKNOWN else number
            for word, number in zip(words, numbers, strict=True)
        ]

    def _constraints(self, source: Input) -> Constraints:
        words = source.sentence.words
        return (
            Constraints.of(words, source.tagged)
            if self._model.meaning
            else Constraints.none(len(words))
        )

    def forests(self, sentences: Sequence[SourceSentence]) -> tuple[list[Forest], list[Lookup]]:
        """All the derivations of each sentence, and the lookup that numbers their rules."""
        lookups = [Lookup(self._rules) for _ in sentences]
        charts = [
            Chart(lookup, sentence, self._settings, COLUMNS)
            for lookup, sentence in zip(lookups, sentences, strict=True)
        ]
        forests = [chart.result() for chart in run_all(charts)]
        for feature in self._edge_features:
            for sentence, forest in zip(sentences, forests, strict=True):
                values = feature.edge_values(sentence, forest)
                forest.features[:, columns_of(feature)] = values.reshape(len(forest.rules), -1)
        return forests, lookups

    def number_reference(self, sentence: SourceSentence, reference: Sequence[str]) -> Int32Array:
        """A reference translation in the numbers that this sentence's forest has for words."""
        known = self._target_words
        words = [word.lower() for word in reference] if self._settings.lowercase else reference
        first_symbol = len(self._source_words) - len(SYMBOLS)
        columns = sentence.words, sentence.copies.tolist(), sentence.trees.words.values.tolist()
        copies = {
            word: copy
            for word, copy, number in zip(*columns, strict=True)
            if word not in known or number >= first_symbol
        }
        return np.array([copies.get(word, known.number(word)) for word in words], np.int32)

    def search(self, forests: Sequence[Forest], weights: Float64Array) -> list[Rescored]:
        """Intersect forests with the n-gram model by cube pruning."""
        model, settings = self._model.language_model.ngrams, self._settings.search
        pruning = Pruning(settings.beam, settings.margin)
        return rescore(forests, weights, model, self._model_words, pruning)

    def candidates(
        self, sentences: Sequence[SourceSentence], forests: Sequence[Forest], weights: Float64Array
    ) -> list[Candidates]:
        """The n-best lists under these search weights, with all their features, for tuning."""
        lists = best_of_each(self.search(forests, weights), self._settings.search.rescored)
        return self._rescore(sentences, lists)

    def translate(
        self, sentences: Sequence[SourceSentence], forests: Sequence[Forest], count: int
    ) -> list[Candidates]:
        """For each sentence, the chosen translation and its alternatives: `count` at most."""
        lists = self._shortlists(forests, self.search_weights, count)
        for index, found in enumerate(lists):
            # Dropping every word is a derivation too, but no translation.
            if not len(found.words[0]):
                weights = self.search_weights.copy()
                weights[COLUMNS["deletions"]] = _FORBIDDEN
                (lists[index],) = self._shortlists([forests[index]], weights, count)
        return [found.take(self._rank(found)[:count]) for found in self._rescore(sentences, lists)]

    def _shortlists(
        self, forests: Sequence[Forest], weights: Float64Array, count: int
    ) -> list[Candidates]:
        settings, searched = self._settings.search, self.search(forests, weights)
        if settings.choose != "sample":
            return best_of_each(searched, max(count, settings.rescored))
        draws = settings.samples, _RISK, self._settings.seed
        return [
            each.led_by(monte_carlo(each.forest, each.scores * _SHARPNESS, *draws), count)
            for each in searched
        ]

    def _rescore(
        self, sentences: Sequence[SourceSentence], lists: Sequence[Candidates]
    ) -> list[Candidates]:
        """Add the columns of the features that need a whole translation."""
        counts = [len(found.words) for found in lists]
        translations = Translations(
            Ragged.concatenate(found.words for found in lists),
            np.concatenate([found.origins for found in lists]),
            np.repeat(np.array([sentence.start for sentence in sentences], np.int64), counts),
            sentences[0].context,
            self._model.target_features,
        )
        table = np.zeros((sum(counts), len(COLUMNS)))
        table[:, :SEARCH_COLUMNS] = np.concatenate([found.features for found in lists])
        for feature in self._translation_features:
            values = feature.translation_values(translations)
            table[:, columns_of(feature)] = values.reshape(len(table), -1)
        return [
            Candidates(found.edges, found.words, found.origins, table[start:end])
            for found, (start, end) in zip(lists, pairwise([0, *accumulate(counts)]), strict=True)
        ]

    def _rank(self, found: Candidates) -> Array:
        """The rows that are not empty: first the chosen one, then the others from the best."""
        settings, order = self._settings.search, found.words.lengths.nonzero()[0]
        if settings.choose == "sample":
            return order
        scores = np.einsum("nk,k->n", found.features, self.final_weights)
        order = order[(-scores[order]).argsort(kind="stable")]
        # The list may be longer for the sake of n-best output, which must not change the choice.
        best = order[order < settings.rescored]
        chosen = best[0]
        if settings.choose == "mbr":
            chosen = best[least_risk(found.words.take(best), scores[best] * _SHARPNESS)]
        return order if chosen == order[0] else np.append(chosen, order[order != chosen])
