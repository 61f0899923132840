"""Translates a dependency tree with an SDIG (section 4.4)."""

import numpy as np

from mt.arrays.types import Int32Array, Int64Array
from mt.search.choose import viterbi
from mt.search.forest import Derivation, Forest
from mt.systems.sdig._transduce import FEATURES, Transducer
from mt.systems.sdig.grammar import SdigGrammar
from mt.systems.sdig.settings import SdigSettings
from mt.trees.sentence import dependents_of, top_down
from mt.trees.to_phrases import lift_crossing_arcs


class SdigDecoder:
    """Builds the forest of a tree's translations, and chooses the most probable."""

    def __init__(self, grammar: SdigGrammar, settings: SdigSettings) -> None:
        self._grammar = grammar
        self.weights = dict.fromkeys(FEATURES, 1.0)
        self._word_pair_lengths = np.minimum(
            grammar.word_pairs.targets.lengths, settings.word_pairs
        )
        self._learned_lengths = _common_translations(grammar, settings.min_share)

    def forest(self, words: Int32Array, heads: tuple[int, ...]) -> Forest:
        """The derivations of a tree, which is first made projective."""
        lifted = lift_crossing_arcs(heads)
        bottom_up = np.array(top_down(dependents_of(lifted))[::-1], np.int32)
        transducer = Transducer(self._grammar, self._learned_lengths, self._word_pair_lengths)
        return transducer.transduce(words, np.array(lifted, np.int32), bottom_up)

    def choose(self, forest: Forest) -> Derivation:
        """The best derivation by equation 10, which is the plain product of the three factors."""
        return viterbi(forest, forest.scores(np.ones(len(FEATURES))))


def _common_translations(grammar: SdigGrammar, min_share: float) -> Int64Array:
    """How many of each ET's translations make up Tran(u).

    A target ET seen once has P(u|v) = 1, and equation 6 charges only for its root word, so noise
    would win if it were let in. Beyond the commonest, a pair must be seen twice, and `min_share`
    as often as the commonest.
    """
    targets, counts = grammar.learned.targets, grammar.counts
    if not min_share:
        return targets.lengths
    commonest = counts[targets.offsets[targets.row_of_values()]]
    common = targets.where(counts >= np.maximum(2, min_share * commonest))
    return np.maximum(common.lengths, np.minimum(1, targets.lengths))
