"""Translates with the log-linear model: forest, cube pruning, and rescoring of the n-best list."""

from collections.abc import Sequence
from dataclasses import replace
from itertools import pairwise
from typing import NamedTuple

import numpy as np

from mt.arrays.ragged import Ragged, offsets_of
from mt.arrays.types import Array, BoolArray, Float64Array, Int32Array
from mt.search.bleu import least_risk
from mt.search.choose import monte_carlo
from mt.search.forest import Forest
from mt.search.kbest import Candidates, Rescored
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
from mt.systems.loglinear.meaning.symbols import SYMBOLS, symbol_numbers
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
    """The columns of `SourceTrees` for one sentence, and which words are out of vocabulary."""

    words: Int32Array
    heads: Int32Array
    tags: Int32Array
    relations: Int32Array
    out_of_vocabulary: BoolArray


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
        tokens = _Tokens(*map(np.concatenate, zip(*map(self._tokens, inputs), strict=True)))
        words = Ragged(offsets_of([len(each.folded) for each in inputs]), tokens.words)
        trees = SourceTrees(words, tokens.heads, tokens.tags, tokens.relations)
        context = Context(trees, self._model.source_features)
        substituted = tokens.out_of_vocabulary & (tokens.words != UNKNOWN)
        sources = [
            SourceSentence(
                inputs[index].folded,
                trees.take(slice(index, index + 1)),
                context,
                start,
                self._copies(inputs[index]),
                tokens.out_of_vocabulary[start:end],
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
        words = self._source_words.find(folded)
        if model.meaning:
            symbols = symbol_numbers(sentence.words, self._source_words, model.meaning.lexical)
            words = np.where(symbols == UNKNOWN, words, symbols)
        tags = relations = np.zeros_like(words)
        heads, lemmas = np.full_like(words, -1), folded
        if not isinstance(sentence, PlainSentence) and len(model.tags):
            tree = to_dependencies(sentence)
            heads, lemmas = np.array(lift_crossing_arcs(tree.heads), np.int32), list(tree.lemmas)
            tags = model.tags.find(tree.tags) + 1
            relations = model.relations.find(tree.relations) + 1
        out_of_vocabulary = words == UNKNOWN
        if self._settings.search.stand_ins:
            for position in out_of_vocabulary.nonzero()[0]:
                # Any word with a capital may be a name, which no similar word can stand for.
                # A model of format 1 goes on as it did, and makes an exception of the first.
                is_name = sentence.words[position][0].isupper() and bool(position or model.meaning)
                if folded[position].isalpha() and not is_name:
                    words[position] = self._substitutes.find(folded[position], lemmas[position])
        return _Tokens(words, heads, tags, relations, out_of_vocabulary)

    def _copies(self, source: Input) -> Int32Array:
        """A new word that comes twice has one number, so that equal strings have equal numbers."""
        known, words = self._target_words, source.folded
        numbers = [known.number(w) if w in known else len(known) + words.index(w) for w in words]
        symbols = symbol_numbers(source.sentence.words, known)
        return np.where(symbols == UNKNOWN, np.array(numbers, np.int32), symbols)

    def _constraints(self, source: Input) -> Constraints:
        words = source.sentence.words
        return (
            Constraints.of(words, source.tagged)
            if self._model.meaning
            else Constraints.none(len(words))
        )

    def lookup(self) -> Lookup:
        """Something to find the rules of one sentence, which numbers them for its forest."""
        return Lookup(self._rules)

    def forest(self, sentence: SourceSentence, lookup: Lookup | None = None) -> Forest:
        """All the derivations of a sentence, with the features of each edge."""
        forest = Chart(lookup or self.lookup(), sentence, self._settings, COLUMNS).build()
        for feature in self._edge_features:
            values = feature.edge_values(sentence, forest)
            forest.features[:, columns_of(feature)] = values.reshape(len(forest.rules), -1)
        return forest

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

    def search(self, forest: Forest, weights: Float64Array) -> Rescored:
        """Intersect a forest with the n-gram model by cube pruning."""
        model = self._model.language_model.ngrams
        return Rescored(forest, weights, model, self._model_words, self._settings.search.beam)

    def candidates(
        self, sentences: Sequence[SourceSentence], forests: Sequence[Forest], weights: Float64Array
    ) -> list[Candidates]:
        """The n-best lists under these search weights, with all their features, for tuning."""
        count = self._settings.search.rescored
        return self._rescore(sentences, [self.search(f, weights).best(count) for f in forests])

    def translate(
        self, sentences: Sequence[SourceSentence], forests: Sequence[Forest], count: int
    ) -> list[Candidates]:
        """For each sentence, the chosen translation and its alternatives: `count` at most."""
        lists = self._rescore(sentences, [self._shortlist(forest, count) for forest in forests])
        return [candidates.take(self._rank(candidates)[:count]) for candidates in lists]

    def _shortlist(self, forest: Forest, count: int) -> Candidates:
        found = self._search_for_list(forest, self.search_weights, count)
        if found.words.lengths[0]:
            return found
        # Dropping every word is a derivation too, but no translation.
        weights = self.search_weights.copy()
        weights[COLUMNS["deletions"]] = _FORBIDDEN
        return self._search_for_list(forest, weights, count)

    def _search_for_list(self, forest: Forest, weights: Float64Array, count: int) -> Candidates:
        settings, searched = self._settings.search, self.search(forest, weights)
        if settings.choose != "sample":
            return searched.best(max(count, settings.rescored))
        scores = searched.scores * _SHARPNESS
        chosen = monte_carlo(searched.forest, scores, settings.samples, _RISK, self._settings.seed)
        return searched.led_by(chosen, count)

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
        parts = np.split(table, np.cumsum(counts)[:-1])
        return [replace(found, features=part) for found, part in zip(lists, parts, strict=True)]

    def _rank(self, found: Candidates) -> Array:
        """The rows that are not empty: first the chosen one, then the others from the best."""
        settings, order = self._settings.search, found.words.lengths.nonzero()[0]
        if settings.choose == "sample":
            return order
        scores = np.einsum("nk,k->n", found.features, self.final_weights)
        order = order[np.argsort(-scores[order], kind="stable")]
        # The list may be longer for the sake of n-best output, which must not change the choice.
        best = order[order < settings.rescored]
        chosen = best[0]
        if settings.choose == "mbr":
            chosen = best[least_risk(found.words.take(best), scores[best] * _SHARPNESS)]
        return np.append(chosen, order[order != chosen])
