"""A forest rescored with an n-gram model, and the translations that are read from it."""

from dataclasses import dataclass

import numpy as np

from mt.arrays.ragged import Ragged
from mt.arrays.types import Array
from mt.lm.ngram import NgramModel
from mt.search._cube import CubePruner
from mt.search._kbest import KBest, read_derivations
from mt.search.forest import Derivation, Forest


@dataclass(frozen=True)
class Candidates:
    """Derivations of one forest, a row each."""

    edges: Ragged
    words: Ragged
    #: For each word, the input position that it comes from, or -1.
    origins: Array
    features: Array

    def take(self, rows: Array) -> "Candidates":
        origins = self.words.with_values(self.origins).take(rows).values
        return Candidates(
            self.edges.take(rows), self.words.take(rows), origins, self.features[rows]
        )


def k_best(forest: Forest, scores: Array, count: int) -> tuple[Ragged, Ragged]:
    """The edges and the words of the best derivation of each of the `count` best strings."""
    return KBest(forest, scores).best(count)[:2]


def _led_by(forest: Forest, scores: Array, chosen: Derivation, count: int) -> tuple[Ragged, Ragged]:
    edges, words = [chosen.edges], [chosen.words]
    if count > 1:
        for other_edges, other_words in zip(*k_best(forest, scores, count), strict=True):
            if not np.array_equal(other_words, chosen.words):
                edges.append(other_edges)
                words.append(other_words)
    return Ragged.from_rows(edges[:count]), Ragged.from_rows(words[:count])


def chosen_and_alternatives(
    forest: Forest, scores: Array, chosen: Derivation, count: int
) -> Candidates:
    return candidates_of(forest, *_led_by(forest, scores, chosen, count))


def candidates_of(forest: Forest, edges: Ragged, words: Ragged) -> Candidates:
    features, origins = read_derivations(forest, edges)
    return Candidates(edges, words, origins, features)


class Rescored:
    """The forest's last feature must be an estimate of the model's score for each edge's words.

    The weights, and the features of candidates, have the model's true score in its place.
    """

    def __init__(
        self,
        forest: Forest,
        weights: Array,
        model: NgramModel,
        model_words: Array,
        beam: int | None,
    ) -> None:
        self._original = forest
        pruner = CubePruner(forest, weights, model, model_words, beam or 2**62)
        self.forest = pruner.search()
        self.scores = np.ascontiguousarray(self.forest.features[:, 0])

    def best(self, count: int) -> Candidates:
        return self._in_original(*k_best(self.forest, self.scores, count))

    def led_by(self, chosen: Derivation, count: int) -> Candidates:
        return self._in_original(*_led_by(self.forest, self.scores, chosen, count))

    def _in_original(self, edges: Ragged, words: Ragged) -> Candidates:
        found = candidates_of(
            self._original, edges.with_values(self.forest.rules[edges.values]), words
        )
        found.features[:, -1] = np.add.reduceat(
            self.forest.features[edges.values, 1], edges.offsets[:-1]
        )
        return found
