"""P(candidate | features) where each example has candidates of its own, known by their traits.

A `Classifier` has weights for each label of each group. Here a form that was never seen still has
an ending, and so a score.
"""

from dataclasses import dataclass, replace
from itertools import pairwise
from typing import Annotated, NamedTuple

import numpy as np

from mt.arrays.narrow import narrow_integers
from mt.arrays.ragged import Ragged
from mt.arrays.stored import Stored
from mt.arrays.types import Array, Float32Array, Int32Array
from mt.systems.loglinear.context._network import MOST_CANDIDATES, Network
from mt.systems.loglinear.context.classifier import Matrix
from mt.workers import shards

# Chosen by held-out likelihood.
_WIDTH, _EPOCHS, _RATE, _DROPOUT = 128, 8, 0.012, 0.4
# A value gets weights if it occurs so often, and in this share of the examples.
_LEAST_COUNT, _LEAST_SHARE = 4, 1.2e-4
_ROWS_AT_ONCE = 10_000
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

    def apply(self, table: Int32Array) -> None:
        """Replace each value of a table by its row."""
        for part in shards(len(table), _ROWS_AT_ONCE):
            places = np.minimum(table[part], self.rows.lengths - 1) + self.rows.offsets[:-1]
            table[part] = self.rows.values[places]


@dataclass(frozen=True)
class Ranker:
    """A small neural network that chooses among the candidates of an example."""

    features: Annotated[Numbering, Stored("features")]
    traits: Annotated[Numbering, Stored("traits")]
    embeddings: Annotated[Matrix, Stored("embeddings")]
    #: The last column of traits has biases alone.
    outputs: Annotated[Matrix, Stored("outputs")]
    biases: Annotated[Float32Array, Stored("biases")]

    @classmethod
    def train(cls, questions: Questions, answers: Int32Array, seed: int) -> "Ranker":
        """`answers` has the place of each example's right candidate. Weights end up as bytes.

        The questions are overwritten, since a copy of them would be the largest thing in memory.
        """
        random, traits = np.random.default_rng(seed), questions.candidates
        least = max(_LEAST_COUNT, _LEAST_SHARE * len(answers))
        of_features = Numbering.of(questions.features, least)
        of_traits = Numbering.of(traits.values, least)
        ranker = cls(
            of_features,
            of_traits,
            Matrix.at_random(of_features.count(), _WIDTH, _EMBEDDING_SPREAD, random),
            Matrix.at_random(of_traits.count(-2), _WIDTH, _OUTPUT_SPREAD, random),
            np.zeros(1 + of_traits.count(), np.float32),
        )
        network, rows = ranker._network(questions), questions.features
        groups, rates = np.arange(len(answers), dtype=np.int32), np.linspace(_RATE, 0, _EPOCHS + 1)
        for first_rate, last_rate in pairwise(rates):
            order, noise = random.permutation(len(answers)), int(random.integers(2**63))
            network.learn(rows, groups, answers, order, first_rate, last_rate, _DROPOUT, noise)
        return replace(
            ranker, embeddings=ranker.embeddings.quantised(), outputs=ranker.outputs.quantised()
        )

    def predict(self, questions: Questions) -> Array:
        """The log probability of each candidate of each example."""
        rows, traits = questions.features.copy(), questions.candidates
        network = self._network(Questions(rows, traits.with_values(traits.values.copy())))
        scores, sizes = network.predict(rows, np.arange(len(rows), dtype=np.int32)), traits.lengths
        return scores[np.arange(MOST_CANDIDATES) < sizes[:, None]]

    def _network(self, questions: Questions) -> Network:
        """Each question is a group of its own. Its values are replaced by rows of the weights."""
        self.features.apply(questions.features)
        self.traits.apply(traits := questions.candidates.values)
        return Network(
            embeddings=self.embeddings,
            outputs=self.outputs,
            biases=self.biases,
            column_starts=np.zeros(questions.features.shape[1], np.int32),
            embedding_rows=None,
            offsets=questions.candidates.offsets,
            output_rows=np.where(traits < len(self.outputs.values), traits, np.int32(-1)),
            bias_rows=traits,
        )
