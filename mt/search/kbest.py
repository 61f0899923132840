"""A forest rescored with an n-gram model, and the translations that are read from it."""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from mt.arrays.ragged import Ragged
from mt.arrays.types import Array, Float64Array, Int32Array
from mt.lm.ngram import NgramModel
from mt.search._cube import EDGE_SCORE, FIRST_MODEL_SCORE, CubePruner
from mt.search._jobs import run_all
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
        if len(rows) == 1:  # the usual case, in which nothing need be copied
            row = slice(int(rows[0]), int(rows[0]) + 1)
            origins = self.words.with_values(self.origins)[row.start]
            return Candidates(
                self.edges.take(row), self.words.take(row), origins, self.features[row]
            )
        origins = self.words.with_values(self.origins).take(rows).values
        return Candidates(
            self.edges.take(rows), self.words.take(rows), origins, self.features[rows]
        )


def k_best(forest: Forest, scores: Float64Array, count: int) -> tuple[Ragged, Ragged]:
    """The edges and the words of the best derivation of each of the `count` best strings."""
    return run_all([KBest(forest, scores, count)])[0].result()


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


class Pruning(NamedTuple):
    """How much of a forest cube pruning looks at. None is for no limit."""

    #: The hypotheses that are tried at each node.
    beam: int | None = None
    #: What seems to lead further below the best score than this is not tried.
    margin: float | None = None


class SearchModel(NamedTuple):
    """An n-gram model, and its number for each target word: that of the word, or of its class."""

    ngrams: NgramModel
    numbers: Int32Array
    #: For the words that follow those in one forest. Any others are unknown to it.
    further: Int32Array = np.zeros(0, np.int32)


def rescore(
    forests: Sequence[Forest],
    weights: Float64Array,
    models: Sequence[Sequence[SearchModel]],
    pruning: Pruning,
) -> list["Rescored"]:
    """Intersect each forest with its one or two n-gram models by cube pruning (Chiang 2007).

    A forest's last feature must be an estimate of the first model's score for each edge's words.
    The weights, and the features of candidates, have that model's true score in its place, and
    that of a second model in the place before.
    """
    limits = pruning.beam or _NO_LIMIT, pruning.margin or math.inf
    pruners = [
        CubePruner(forest, weights, own, *limits)
        for forest, own in zip(forests, models, strict=True)
    ]
    return list(map(Rescored, forests, [pruner.result() for pruner in run_all(pruners)]))


def best_of_each(
    forests: Sequence["Rescored"], count: int, margin: float | None = None, least: int = 1
) -> list[Candidates]:
    """The `count` best translations in each forest, as derivations of its original.

    After the `least` best, a list ends where it falls more than `margin` below the first.
    """
    limits = count, margin or math.inf, least
    jobs = run_all([KBest(each.forest, each.scores, *limits) for each in forests])
    return [each.in_original(*job.result()) for each, job in zip(forests, jobs, strict=True)]


class Rescored:
    """A forest that has been intersected with an n-gram model."""

    def __init__(self, original: Forest, forest: Forest) -> None:
        self._original, self.forest = original, forest
        self.scores = np.ascontiguousarray(forest.features[:, EDGE_SCORE])

    def led_by(self, chosen: Derivation, count: int) -> Candidates:
        """A derivation of the rescored forest and its n-best alternatives, in the original."""
        return self.in_original(*_led_by(self.forest, self.scores, chosen, count))

    def in_original(self, edges: Ragged, words: Ragged) -> Candidates:
        """Derivations of the rescored forest as those of the original."""
        found = candidates_of(
            self._original, edges.with_values(self.forest.rules[edges.values]), words
        )
        scores = self.forest.features[edges.values, FIRST_MODEL_SCORE:][:, ::-1]
        found.features[:, -scores.shape[1] :] = np.add.reduceat(scores, edges.offsets[:-1])
        return found
