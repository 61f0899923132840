"""A forest rescored with an n-gram model, and the translations that are read from it."""

from dataclasses import dataclass

import numpy as np

from mt.arrays.ragged import Ragged
from mt.arrays.types import Array, Float64Array, Int32Array
from mt.lm.ngram import NgramModel
from mt.search._cube import EDGE_SCORE, LANGUAGE_SCORE, CubePruner
from mt.search._kbest import KBest, read_derivations
from mt.search.forest import Derivation, Forest

_NO_LIMIT = 2**62


@dataclass(frozen=True)
class Candidates:
    """An n-best list: derivations of one forest, a row each."""

    edges: Ragged
    words: Ragged
    #: For each word, the input position that it comes from, or -1.
    origins: Int32Array
    #: Shape (derivations, features).
    features: Float64Array

    def take(self, rows: Array) -> "Candidates":
        """Some of the derivations, in the order given."""
        origins = self.words.with_values(self.origins).take(rows).values
        return Candidates(
            self.edges.take(rows), self.words.take(rows), origins, self.features[rows]
        )


def k_best(forest: Forest, scores: Float64Array, count: int) -> tuple[Ragged, Ragged]:
    """The edges and the words of the best derivation of each of the `count` best strings."""
    edges, words, _ = KBest(forest, scores).best(count)
    return edges, words


def _led_by(
    forest: Forest, scores: Float64Array, chosen: Derivation, count: int
) -> tuple[Ragged, Ragged]:
    edges, words = [chosen.edges], [chosen.words]
    if count > 1:
        for other_edges, other_words in zip(*k_best(forest, scores, count), strict=True):
            if not np.array_equal(other_words, chosen.words):
                edges.append(other_edges)
                words.append(other_words)
    return Ragged.from_rows(edges[:count]), Ragged.from_rows(words[:count])


def chosen_and_alternatives(
    forest: Forest, scores: Float64Array, chosen: Derivation, count: int
) -> Candidates:
    """The chosen derivation and then its n-best alternatives: `count` in all, at most."""
    return candidates_of(forest, *_led_by(forest, scores, chosen, count))


def candidates_of(forest: Forest, edges: Ragged, words: Ragged) -> Candidates:
    """Complete rows of edges and words with their features and the origins of the words."""
    features, origins = read_derivations(forest, edges)
    return Candidates(edges, words, origins, features)


class Rescored:
    """A forest intersected with an n-gram model by cube pruning (Chiang 2007).

    The forest's last feature must be an estimate of the model's score for each edge's words.

    The weights, and the features of candidates, have the model's true score in its place.
    """

    def __init__(
        self,
        forest: Forest,
        weights: Float64Array,
        model: NgramModel,
        model_words: Int32Array,
        beam: int | None,
    ) -> None:
        self._original = forest
        pruner = CubePruner(forest, weights, model, model_words, beam or _NO_LIMIT)
        self.forest = pruner.search()
        self.scores = np.ascontiguousarray(self.forest.features[:, EDGE_SCORE])

    def best(self, count: int) -> Candidates:
        """The `count` best translations, as derivations of the original forest."""
        return self._in_original(*k_best(self.forest, self.scores, count))

    def led_by(self, chosen: Derivation, count: int) -> Candidates:
        """A derivation of the rescored forest and its n-best alternatives, as `best` gives them."""
        return self._in_original(*_led_by(self.forest, self.scores, chosen, count))

    def _in_original(self, edges: Ragged, words: Ragged) -> Candidates:
        found = candidates_of(
            self._original, edges.with_values(self.forest.rules[edges.values]), words
        )
        found.features[:, -1] = np.add.reduceat(
            self.forest.features[edges.values, LANGUAGE_SCORE], edges.offsets[:-1]
        )
        return found
