"""P(candidate | features) where each example has candidates of its own, known by their traits.

A `Classifier` has weights for each label of each group. Here a form that was never seen still has
an ending, and so a score.
"""

from dataclasses import dataclass, replace
from typing import Annotated, Any, NamedTuple

import numpy as np

from mt.arrays.narrow import narrow_integers
from mt.arrays.ragged import Ragged
from mt.arrays.stored import Stored
from mt.arrays.types import Array, Float32Array, Int32Array
from mt.systems.loglinear.context._ranker import WIDTH, learn_all, predict_all
from mt.systems.loglinear.context.classifier import Matrix

# Chosen by held-out likelihood.
_EPOCHS, _RATE, _DROPOUT = 8, 0.012, 0.4
# A value gets weights if it occurs so often, and in this share of the examples.
_LEAST_COUNT, _LEAST_SHARE = 4, 4e-5
# The standard deviations of the random weights to start from.
_OUTPUT_SPREAD, _EMBEDDING_SPREAD = 0.05, 0.02


class Questions(NamedTuple):
    """Some examples. No value is negative."""

    #: Shape (examples, columns).
    features: Int32Array
    #: A row for each example, with values of shape (candidates, traits).
    candidates: Ragged


@dataclass(frozen=True)
class Numbering:
    """Gives a row of weights to the values of some columns that are common enough."""

    #: For each column and value, its row or -1. The last of a column serves all higher values.
    rows: Annotated[Ragged, Stored("rows")]

    @classmethod
    def of(cls, table: Int32Array, least_count: float) -> "Numbering":
        """The rows of a column come after those of the columns before it."""
        is_common = Ragged.from_rows(
            (np.append(np.bincount(column) >= least_count, False) for column in table.T), np.bool_
        )
        rows = np.where(is_common.values, np.cumsum(is_common.values) - 1, -1)
        return cls(is_common.with_values(narrow_integers(rows)))

    def count(self, columns: int | None = None) -> int:
        """How many rows all the columns have, or the first few."""
        end = self.rows.offsets[-1 if columns is None else columns]
        return int(self.rows.values[:end].max(initial=-1)) + 1

    def apply(self, table: Int32Array) -> Int32Array:
        """The row of each value of a table."""
        places = np.minimum(table, (self.rows.lengths - 1).astype(np.int32))
        places += self.rows.offsets[:-1].astype(np.int32)
        return np.ascontiguousarray(self.rows.values[places], np.int32)


@dataclass(frozen=True)
class Ranker:
    """A small neural network that chooses among the candidates of an example."""

    features: Annotated[Numbering, Stored("features")]
    traits: Annotated[Numbering, Stored("traits")]
    embeddings: Annotated[Matrix, Stored("embeddings")]
    #: The last column of traits has biases alone.
    outputs: Annotated[Matrix, Stored("outputs")]
    biases: Annotated[Float32Array, Stored("biases")]

    @staticmethod
    def conventions() -> dict[str, Any]:
        """The size that the kernel takes for granted."""
        return {"ranker_width": WIDTH}

    @classmethod
    def train(cls, questions: Questions, answers: Int32Array, seed: int) -> "Ranker":
        """`answers` has the place of each example's right candidate. Weights end up as bytes."""
        random, traits = np.random.default_rng(seed), questions.candidates
        least = max(_LEAST_COUNT, _LEAST_SHARE * len(answers))
        of_features = Numbering.of(questions.features, least)
        of_traits = Numbering.of(traits.values, least)
        ranker = cls(
            of_features,
            of_traits,
            Matrix.at_random(of_features.count(), WIDTH, _EMBEDDING_SPREAD, random),
            Matrix.at_random(of_traits.count(-2), WIDTH, _OUTPUT_SPREAD, random),
            np.zeros(1 + of_traits.count(), np.float32),
        )
        numbered, rates = ranker._numbered(questions), np.linspace(_RATE, 0, _EPOCHS + 1)
        for epoch in range(_EPOCHS):
            order, noise = random.permutation(len(answers)), int(random.integers(2**63))
            learn_all(
                ranker, numbered, answers, order, rates[epoch], rates[epoch + 1], _DROPOUT, noise
            )
        return replace(
            ranker, embeddings=ranker.embeddings.quantised(), outputs=ranker.outputs.quantised()
        )

    def predict(self, questions: Questions) -> Array:
        """The log probability of each candidate of each example."""
        return predict_all(self, self._numbered(questions))

    def _numbered(self, questions: Questions) -> Questions:
        features, candidates = questions
        return Questions(
            self.features.apply(features),
            candidates.with_values(self.traits.apply(candidates.values)),
        )
