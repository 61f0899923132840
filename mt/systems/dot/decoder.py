"""Translates a string with a DOT grammar."""

import math

import numpy as np

from mt.arrays.types import Int32Array
from mt.search.choose import monte_carlo, viterbi
from mt.search.forest import Derivation, Forest
from mt.systems.dot._chart import Chart
from mt.systems.dot._fragments import FEATURES, FragmentForest
from mt.systems.dot.grammar import DotGrammar
from mt.systems.dot.settings import DotSettings

# One fragment more outweighs any difference in probability, which is left to break ties.
_FRAGMENT_COST = 1e6
_NO_LIMIT = 2**31


class DotDecoder:
    """Builds the forest of a string's derivations, and chooses one as the settings say."""

    def __init__(self, grammar: DotGrammar, target_types: int, settings: DotSettings) -> None:
        self._grammar = grammar
        self._target_types = target_types
        self._settings = settings
        cost = _FRAGMENT_COST if settings.choose == "shortest" else 0
        self.weights = dict(zip(FEATURES, (1.0, float(-cost)), strict=True))
        self._link_numbers = np.arange(len(grammar.parents), dtype=np.int32)
        log_totals = grammar.log_fragment_totals[0]
        with np.errstate(divide="ignore"):
            self._pruning_scores = (
                np.log(np.diff(grammar.link_offsets)) - log_totals[grammar.categories],
                log_totals - math.log(len(grammar.parents)),
                np.log(grammar.sentence_counts / max(1, grammar.sentence_counts.sum())),
            )

    def forest(self, words: Int32Array) -> tuple[Forest, bool]:
        """The derivations of the words, and whether they are complete rather than partial."""
        grammar, settings = self._grammar, self._settings
        beam = settings.beam or _NO_LIMIT
        threshold = -math.log(settings.threshold) if settings.threshold else math.inf
        translations = np.where(words >= 0, grammar.word_translations[words], -1)
        copies = self._target_types + np.arange(len(words))
        fallbacks = np.where(translations >= 0, translations, copies).astype(np.int32)

        builder = FragmentForest(grammar, self._link_numbers, settings.link_depth, beam)
        stretches = math.ceil(len(words) / settings.max_span)
        complete = False
        for index in range(stretches):
            span = slice(index * len(words) // stretches, (index + 1) * len(words) // stretches)
            chart = Chart(grammar, self._pruning_scores, words[span], beam, threshold)
            complete = builder.append(chart, fallbacks[span])
        return builder.finish(), complete and stretches == 1

    def choose(self, forest: Forest, seed: int) -> Derivation:
        """Choose the most probable translation by sampling, or else the best derivation."""
        settings = self._settings
        scores = forest.scores(np.array(list(self.weights.values())))
        if settings.choose != "translation":
            return viterbi(forest, scores)
        return monte_carlo(forest, scores, settings.samples, settings.risk, seed)
