"""Translates a sentence with the log-linear model: forest, cube pruning, rescoring."""

from collections.abc import Sequence
from dataclasses import dataclass
from itertools import pairwise

import numpy as np

from mt.arrays.ragged import Array, Ragged, group_offsets, offsets_of
from mt.search.bleu import least_risk
from mt.search.choose import monte_carlo
from mt.search.forest import Forest
from mt.search.kbest import Candidates, Rescored
from mt.systems.loglinear._chart import Chart
from mt.systems.loglinear.context.classifier import MOST_CANDIDATES
from mt.systems.loglinear.context.templates import Context
from mt.systems.loglinear.features.rescoring import rescore
from mt.systems.loglinear.model import LogLinearModel
from mt.systems.loglinear.settings import SearchSettings
from mt.systems.loglinear.source import SourceTrees
from mt.systems.loglinear.stand_ins import StandIns
from mt.systems.loglinear.weights import SEARCH_FEATURES
from mt.trees.sentence import PlainSentence, Sentence
from mt.trees.to_dependencies import to_dependencies
from mt.trees.to_phrases import lift_crossing_arcs
from mt.trees.vocabulary import UNKNOWN, Vocabulary

# Tuning sets the scale of scores by BLEU margins. This brings it near that of log probabilities.
_SHARPNESS = 0.15
_RISK = 0.001
_FORBIDDEN = -1e4


@dataclass(frozen=True)
class Input:
    """One sentence, with what the context models say about it. A value a word."""

    words: list[str]
    trees: SourceTrees
    #: Shared by the sentences that were read together. This one begins at the token `start`.
    context: Context
    start: int
    #: The target word that a copy would be.
    copies: Array
    #: Whether the word is unknown and a known one has taken its place.
    stand_ins: Array
    unknown: Array
    #: A row of log probabilities, for the choices that rules note.
    choices: Array
    #: Entry (i, j) sums the log odds of a swap over the pairs of a word before i and one before j.
    swap_sums: Array


class LogLinearDecoder:
    def __init__(
        self,
        model: LogLinearModel,
        source_words: Vocabulary,
        target_words: Vocabulary,
        system: str,
        max_span: int,
        settings: SearchSettings,
    ) -> None:
        self._model = model
        self._source_words, self._target_words = source_words, target_words
        self._system, self._max_span, self._settings = system, max_span, settings
        self._stand_ins = StandIns(source_words, model.lemmas)
        self._model_words = model.language_model.numbers_of(target_words)
        self.weights = model.weights
        self._search_weights, self._final_weights = model.weights.vectors()

    def read(self, sentences: Sequence[Sentence], folded: Sequence[list[str]]) -> list[Input]:
        """`folded` has each sentence's words as the vocabulary would hold them.

        Like `candidates` and `translate`, this takes many sentences at once only for speed.
        """
        model = self._model
        columns = list(zip(*map(self._columns, sentences, folded), strict=True))
        words, heads, tags, relations, unknown = map(np.concatenate, columns)
        rows = Ragged(offsets_of([len(row) for row in folded]), words)
        context = Context(SourceTrees(rows, heads, tags, relations), model.source_features)
        choices = np.zeros((len(words), MOST_CANDIDATES), np.float32)
        if model.word_choice:
            choices = model.word_choice.predict(context.word_features, words)
        pairs, odds = np.zeros((0, 2), np.int32), np.zeros(0)
        if model.word_order:
            pairs, features = context.pairs()
            scores = model.word_order.predict(features, np.zeros(len(pairs), np.int32))
            odds = scores[:, 2] - scores[:, 1]
        pair_offsets = group_offsets(rows.row_of_values()[pairs[:, 0]], len(rows)).tolist()
        stand_ins = unknown & (words != UNKNOWN)

        inputs = []
        for index, (start, end) in enumerate(pairwise(rows.offsets.tolist())):
            own = slice(*pair_offsets[index : index + 2])
            swaps = np.zeros((end - start + 1, end - start + 1))
            swaps[tuple(pairs[own].T - start + 1)] = odds[own]
            inputs.append(
                Input(
                    folded[index],
                    context.trees.take(slice(index, index + 1)),
                    context,
                    start,
                    self._copies(folded[index]),
                    stand_ins[start:end],
                    unknown[start:end],
                    choices[start:end],
                    swaps.cumsum(axis=0).cumsum(axis=1),
                )
            )
        return inputs

    def _columns(self, sentence: Sentence, folded: list[str]) -> tuple[Array, ...]:
        """Words or their stand-ins, heads, tags, relations, and which words are unknown."""
        model, words = self._model, self._source_words.find(folded)
        tags = relations = np.zeros_like(words)
        heads, lemmas = tags - 1, folded
        if not isinstance(sentence, PlainSentence) and len(model.tags):
            tree = to_dependencies(sentence)
            heads, lemmas = np.array(lift_crossing_arcs(tree.heads), np.int32), list(tree.lemmas)
            tags, relations = (
                model.tags.find(tree.tags) + 1,
                model.relations.find(tree.relations) + 1,
            )
        unknown = words == UNKNOWN
        for position in unknown.nonzero()[0] if self._settings.stand_ins else ():
            is_name = position > 0 and sentence.words[position][0].isupper()
            if folded[position].isalpha() and not is_name:
                words[position] = self._stand_ins.find(folded[position], lemmas[position])
        return words, heads, tags, relations, unknown

    def _copies(self, words: list[str]) -> Array:
        """A new word that comes twice has one number, so that equal strings have equal numbers."""
        known = self._target_words
        numbers = [known.number(w) if w in known else len(known) + words.index(w) for w in words]
        return np.array(numbers, np.int32)

    def forest(self, sentence: Input) -> Forest:
        limits = self._settings.translations, self._max_span
        return Chart(self._model.rules, sentence, *limits, self._system).build()

    def number_reference(self, sentence: Input, reference: Sequence[str]) -> Array:
        copies = dict(zip(sentence.words, sentence.copies.tolist(), strict=True))
        return np.array([copies.get(w, self._target_words.number(w)) for w in reference], np.int32)

    def search(self, forest: Forest, weights: Array) -> Rescored:
        model = self._model.language_model.ngrams
        return Rescored(forest, weights, model, self._model_words, self._settings.beam)

    def candidates(
        self, sentences: Sequence[Input], forests: Sequence[Forest], search_weights: Array
    ) -> list[Candidates]:
        """What tuning chooses among."""
        count = self._settings.rescored
        found = [self.search(forest, search_weights).best(count) for forest in forests]
        return rescore(self._model, sentences[0].context, [s.start for s in sentences], found)

    def translate(
        self, sentences: Sequence[Input], forests: Sequence[Forest], count: int, seed: int
    ) -> list[Candidates]:
        """For each, the chosen translation and then the best of the others, `count` at most."""
        found = [self._shortlist(forest, count, seed) for forest in forests]
        found = rescore(self._model, sentences[0].context, [s.start for s in sentences], found)
        return [candidates.take(self._rank(candidates)[:count]) for candidates in found]

    def _shortlist(self, forest: Forest, count: int, seed: int) -> Candidates:
        settings, weights = self._settings, self._search_weights

        def search() -> Candidates:
            searched = self.search(forest, weights)
            if settings.choose != "sample":
                return searched.best(max(count, settings.rescored))
            scores = searched.scores * _SHARPNESS
            chosen = monte_carlo(searched.forest, scores, settings.samples, _RISK, seed)
            return searched.led_by(chosen, count)

        # Dropping every word is a derivation too, but no translation.
        if not (found := search()).words.lengths[0]:
            weights = weights.copy()
            weights[SEARCH_FEATURES.index("deletions")] = _FORBIDDEN
            found = search()
        return found

    def _rank(self, found: Candidates) -> Array:
        order = found.words.lengths.nonzero()[0]
        if self._settings.choose == "sample":
            return order
        scores = np.einsum("nk,k->n", found.features, self._final_weights)
        order = order[np.argsort(-scores[order], kind="stable")]
        # The list may be longer for the sake of n-best output, which must not change the choice.
        best = order[order < self._settings.rescored]
        chosen = best[0]
        if self._settings.choose == "mbr":
            chosen = best[least_risk(found.words.take(best), scores[best] * _SHARPNESS)]
        return np.append(chosen, order[order != chosen])
