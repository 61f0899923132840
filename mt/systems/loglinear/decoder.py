"""Translates with the log-linear model: forest, cube pruning, and rescoring of the n-best list."""

from collections.abc import Mapping, Sequence
from dataclasses import replace
from itertools import accumulate, pairwise
from typing import NamedTuple

import numpy as np

from mt.arrays.ragged import Ragged
from mt.arrays.types import Float64Array, Int32Array
from mt.search._jobs import run_all
from mt.search.bleu import least_risk
from mt.search.choose import monte_carlo
from mt.search.forest import Forest
from mt.search.kbest import Candidates, Pruning, Rescored, SearchModel, best_of_each, rescore
from mt.systems.loglinear._chart import Chart
from mt.systems.loglinear.confidence.evidence import Choice, Evidence, gather_evidence
from mt.systems.loglinear.features.base import (
    EdgeFeature,
    NgramFeature,
    RevisingFeature,
    TranslationFeature,
    Translations,
)
from mt.systems.loglinear.forms.revise import with_revisions
from mt.systems.loglinear.known_words import KnownWords
from mt.systems.loglinear.model import LogLinearModel
from mt.systems.loglinear.reading import InputReader
from mt.systems.loglinear.rules._lookup import Lookup
from mt.systems.loglinear.rules._source import RuleSource
from mt.systems.loglinear.sentence import SourceSentence
from mt.systems.loglinear.settings import LogLinearSettings
from mt.systems.loglinear.target_syntax._trees import assemble
from mt.systems.loglinear.weights import COLUMNS, columns_of

# Tuning sets the scale of scores by BLEU margins. This brings it near that of log probabilities.
_SHARPNESS = 0.15
# Sampling stops once a sign test at this level puts the leader ahead.
_RISK = 0.001
# A weight that no other feature can make up for.
_FORBIDDEN = -1e4
# Learned pairs shift all counts a little. They change a translation only for one so much better.
_MARGIN_TO_CHANGE = 8.0


class _Shortlist(NamedTuple):
    """The translations of a sentence that get the final score."""

    found: Candidates
    #: So many of the last are there only for n-best output, which must not change the choice.
    surplus: int = 0


class LogLinearDecoder:
    """Its methods take many sentences at once only for speed; none affects another's result."""

    def __init__(
        self, model: LogLinearModel, known: KnownWords, settings: LogLinearSettings
    ) -> None:
        self._model, self._known, self._settings = model, known, settings
        self.reader = InputReader(model, known, settings)
        ngrams = model.language_model.ngrams
        self._rules = RuleSource(model.rules, ngrams, known.model_words, settings.rules)
        self.search_weights, self.final_weights = model.weights.vectors()
        features = model.features.values()
        self._edge_features = [f for f in features if isinstance(f, EdgeFeature)]
        self._translation_features = [f for f in features if isinstance(f, TranslationFeature)]
        self._ngram_features = [f for f in features if isinstance(f, NgramFeature)]
        self._revising_features = [f for f in features if isinstance(f, RevisingFeature)]

    def forests(self, sentences: Sequence[SourceSentence]) -> tuple[list[Forest], Lookup]:
        """All the derivations of each sentence, and the lookup that numbers the rules of all."""
        lookup = Lookup(self._rules)
        charts = [Chart(lookup, sentence, self._settings, COLUMNS) for sentence in sentences]
        forests = [chart.result() for chart in run_all(charts)]
        for feature in self._edge_features:
            for sentence, forest in zip(sentences, forests, strict=True):
                values = feature.edge_values(sentence, forest)
                forest.features[:, columns_of(feature)] = values.reshape(len(forest.rules), -1)
        return forests, lookup

    def search(
        self, sentences: Sequence[SourceSentence], forests: Sequence[Forest], weights: Float64Array
    ) -> list[Rescored]:
        """Intersect forests with the n-gram models by cube pruning."""
        others = (feature.search_models(sentences) for feature in self._ngram_features)
        models = list(zip(map(self._search_model, sentences), *others, strict=True))
        settings = self._settings.search
        return rescore(forests, weights, models, Pruning(settings.beam, settings.margin))

    def _search_model(self, sentence: SourceSentence) -> SearchModel:
        model, new = self._model.language_model, sentence.new_words
        # Further target text may have the words that were made.
        further = model.numbers_for(new.texts if new.made else ())
        return SearchModel(model.ngrams, self._known.model_words, further)

    def candidates(
        self, sentences: Sequence[SourceSentence], forests: Sequence[Forest], weights: Float64Array
    ) -> list[Candidates]:
        """The n-best lists under these search weights, with all their features, for tuning."""
        settings, searched = self._settings.search, self.search(sentences, forests, weights)
        lists = best_of_each(searched, settings.rescored, settings.margin)
        return self._rescore(sentences, forests, [_Shortlist(found) for found in lists])

    def translate(
        self,
        sentences: Sequence[SourceSentence],
        forests: Sequence[Forest],
        count: int,
        earlier: Mapping[int, Int32Array],
    ) -> list[Choice]:
        """For each sentence, the chosen translation and its alternatives: `count` at most.

        `earlier` has what some of them were translated as before any pair was learned.
        """
        lists = self._shortlists(sentences, forests, self.search_weights, count)
        for index, (found, _) in enumerate(lists):
            # Dropping every word is a derivation too, but no translation.
            if not len(found.words[0]):
                weights = self.search_weights.copy()
                weights[COLUMNS["deletions"]] = _FORBIDDEN
                (lists[index],) = self._shortlists(
                    [sentences[index]], [forests[index]], weights, count
                )
        return [
            self._choose(found, len(found.words) - surplus, count, earlier.get(place))
            for place, (found, (_, surplus)) in enumerate(
                zip(self._rescore(sentences, forests, lists), lists, strict=True)
            )
        ]

    def evidence(
        self, sentences: Sequence[SourceSentence], forests: Sequence[Forest], choices: list[Choice]
    ) -> Evidence:
        """What confidence in the chosen translations is worked out from."""
        translations = self.translations(sentences, [choice.chosen for choice in choices])
        parts = self._model.features.values(), self._model.freedom
        return gather_evidence(sentences, forests, choices, translations, *parts)

    def _shortlists(
        self,
        sentences: Sequence[SourceSentence],
        forests: Sequence[Forest],
        weights: Float64Array,
        count: int,
    ) -> list[_Shortlist]:
        settings, searched = self._settings.search, self.search(sentences, forests, weights)
        if settings.choose == "sample":
            draws = settings.samples, _RISK, self._settings.seed
            drawn = (
                monte_carlo(each.forest, each.scores * _SHARPNESS, *draws) for each in searched
            )
            return [
                _Shortlist(each.led_by(first, count))
                for each, first in zip(searched, drawn, strict=True)
            ]
        if count == 1:
            return list(map(_Shortlist, best_of_each(searched, settings.rescored, settings.margin)))
        lists = best_of_each(searched, max(count, settings.rescored), settings.margin, count)
        return [_Shortlist(found, self._surplus(found, weights)) for found in lists]

    def _surplus(self, found: Candidates, weights: Float64Array) -> int:
        settings, scores = self._settings.search, np.einsum("nk,k->n", found.features, weights)
        is_near = scores[: settings.rescored] >= scores[0] - (settings.margin or np.inf)
        return len(scores) - int(is_near.sum())

    def _rescore(
        self,
        sentences: Sequence[SourceSentence],
        forests: Sequence[Forest],
        shortlists: Sequence[_Shortlist],
    ) -> list[Candidates]:
        """Add the columns of the features that need a whole translation, and any revisions."""
        lists = [found for found, _ in shortlists]
        if self._revising_features and self._settings.search.choose != "sample":
            lists = [replace(found, features=_widened(found.features)) for found in lists]
            counts = [len(found.words) - surplus for found, surplus in shortlists]
            drafts = self.translations(sentences, lists)
            lists = with_revisions(lists, drafts, counts, self._revising_features, COLUMNS)
        pairs = zip(sentences, lists, strict=True)
        tags = np.concatenate([each.new_words.tags_of(found.words.values) for each, found in pairs])
        translations = replace(self.translations(sentences, lists), tags=tags)
        if self._model.source_grammar:  # the target had trees
            arcs = np.concatenate(list(map(arcs_of, sentences, forests, lists)))
            translations = replace(translations, arcs=arcs)
        table = _widened(np.concatenate([found.features for found in lists]))
        for feature in self._translation_features:
            values = feature.translation_values(translations)
            table[:, columns_of(feature)] = values.reshape(len(table), -1)
        bounds = pairwise([0, *accumulate(len(found.words) for found in lists)])
        return [
            Candidates(found.edges, found.words, found.origins, table[start:end])
            for found, (start, end) in zip(lists, bounds, strict=True)
        ]

    def translations(
        self, sentences: Sequence[SourceSentence], lists: Sequence[Candidates]
    ) -> Translations:
        """The rows of all the lists, as the features take them."""
        starts = np.array([sentence.start for sentence in sentences], np.int64)
        return Translations(
            Ragged.concatenate(found.words for found in lists),
            np.concatenate([found.origins for found in lists]),
            np.repeat(starts, [len(found.words) for found in lists]),
            sentences[0].context,
            self._model.target_features,
            sentences={sentence.start: sentence for sentence in sentences},
        )

    def _choose(
        self, found: Candidates, eligible: int, count: int, earlier: Int32Array | None
    ) -> Choice:
        """Up to `count` rows that differ and are not empty: the chosen one, then from the best.

        Only the first `eligible` can be chosen.
        """
        settings, order = self._settings.search, found.words.lengths.nonzero()[0]
        if settings.choose == "sample":
            return Choice(found.take(order[:count]), found.take(order[:1]), np.zeros(1))
        scores = np.einsum("nk,k->n", found.features, self.final_weights)
        rivalry, rows = np.full(len(scores), -np.inf), order[order < eligible]
        rivalry[rows] = scores[rows]
        if earlier is not None:  # which is no surer for being kept
            scores += [_MARGIN_TO_CHANGE * np.array_equal(words, earlier) for words in found.words]
        order = order[(-scores[order]).argsort(kind="stable")]
        rows = order[order < eligible]
        if settings.choose == "mbr":
            rows = rows[[least_risk(found.words.take(rows), scores[rows] * _SHARPNESS)]]
        if count > 1:
            rows = np.append(rows[0], order)
            rows = rows[np.unique(found.words.take(rows).distinct()[1], return_index=True)[1]]
        return Choice(found.take(rows[:count]), found, rivalry)


def _widened(features: Float64Array) -> Float64Array:
    table = np.zeros((len(features), len(COLUMNS)))
    table[:, : features.shape[1]] = features
    return table


def arcs_of(sentence: SourceSentence, forest: Forest, found: Candidates) -> Int32Array:
    """The head and the relation of each word of some translations: shape (words, 2)."""
    if forest.arcs is None:  # no rule of the model writes a word
        forest = replace(forest, arcs=np.full((len(forest.origins), 2), [-1, 0], np.int8))
    return assemble(forest, found.edges, sentence.trees.heads)
