"""P(label | features) among the labels that an example's group makes likely.

The models of word choice, of word order and of whole translations are all of this kind.
"""

from dataclasses import dataclass, replace
from typing import Annotated, Any, NamedTuple

import numpy as np

from mt.arrays.memory import aligned_floats
from mt.arrays.narrow import narrow_integers, narrow_reals, narrow_rows
from mt.arrays.ragged import Ragged
from mt.arrays.stored import Stored
from mt.arrays.types import Array, Float32Array, Int32Array
from mt.systems.loglinear.context._network import MOST_CANDIDATES, Network


@dataclass(frozen=True)
class Matrix:
    """Rows of weights: float32, or int8 with a scale for each row."""

    values: Annotated[Array, Stored("values")]
    scales: Annotated[Float32Array | None, Stored("scales")] = None

    @classmethod
    def at_random(
        cls, rows: int, width: int, spread: float, random: "np.random.Generator"
    ) -> "Matrix":
        """Float32 weights to start from, with this standard deviation."""
        values = aligned_floats(rows * width).reshape(rows, width)
        values[:] = random.standard_normal((rows, width), np.float32) * np.float32(spread)
        return cls(values)

    def quantised(self) -> "Matrix":
        """A float32 matrix in a quarter of the room."""
        scales = np.abs(self.values).max(axis=1, initial=1e-9) / np.iinfo(np.int8).max
        return Matrix(np.rint(self.values / scales[:, None]).astype(np.int8), scales)


class SharedFeatures(NamedTuple):
    """The first columns of some examples, where many examples have the same."""

    #: Shape (rows, columns).
    table: Int32Array
    #: For each example, its row.
    rows: Int32Array


@dataclass(frozen=True)
class Classifier:
    """A small neural network that chooses among the candidate labels of an example's group.

    A group is, for instance, a source word, and its labels are its translations. Arrays of no
    given type are narrow once it is trained.
    """

    #: Row g holds -1 and then the labels of group g, sorted. A last row serves unknown groups, and
    #: those whose own is empty.
    candidates: Annotated[Ragged, Stored("candidates")]
    #: For each group, the log of the number of labels that its first candidate stands for.
    log_others: Annotated[Float32Array, Stored("log_others")]
    #: For each candidate: its label's row of `outputs`, and its bias.
    output_rows: Annotated[Array, Stored("output_rows")]
    biases: Annotated[Array, Stored("biases")]
    #: For each column of features, where its values start among those of all the columns.
    column_starts: Annotated[Int32Array, Stored("column_starts")]
    #: For each of those, its row of `embeddings`, or -1. None if every value has its own, in order.
    embedding_rows: Annotated[Array | None, Stored("embedding_rows")]
    embeddings: Annotated[Matrix, Stored("embeddings")]
    outputs: Annotated[Matrix, Stored("outputs")]
    #: Networks that differ from this only by their seed. Their log probabilities are averaged.
    siblings: Annotated[tuple["Classifier", ...] | None, Stored("siblings")] = None

    @staticmethod
    def conventions() -> dict[str, Any]:
        """The size that the chart takes for granted."""
        return {"classifier_candidates": MOST_CANDIDATES}

    def narrowed(self) -> "Classifier":
        """A network that has just been trained, with narrow arrays and its weights as bytes."""
        assert self.embedding_rows is not None
        return replace(
            self,
            candidates=narrow_rows(self.candidates),
            output_rows=narrow_integers(self.output_rows),
            biases=narrow_reals(self.biases),
            embedding_rows=narrow_integers(self.embedding_rows),
            embeddings=self.embeddings.quantised(),
            outputs=self.outputs.quantised(),
        )

    def network(self, may_use_avx2: bool = True) -> Network:
        """The kernel, on these weights."""
        return Network(
            embeddings=self.embeddings,
            outputs=self.outputs,
            biases=self.biases,
            column_starts=self.column_starts,
            embedding_rows=self.embedding_rows,
            offsets=self.candidates.offsets,
            output_rows=self.output_rows,
            may_use_avx2=may_use_avx2,
        )

    def places(self, groups: Int32Array, labels: Int32Array) -> Int32Array:
        """Where each label stands among its group's candidates, or 0 if it is not listed."""
        return self.network().places(self.candidates.values, groups, labels)

    def predict(
        self, features: Int32Array, groups: Int32Array, shared: SharedFeatures | None = None
    ) -> Float32Array:
        """The log probability of a label at each place, shape (examples, MOST_CANDIDATES).

        `features` has shape (examples, columns) and `groups` (examples,).
        """
        network, features = self.network(), np.ascontiguousarray(features)
        sums = (network.sum_embeddings(shared.table), shared.rows) if shared else ()
        scores = network.predict(features, groups, *sums)
        scores[:, 0] -= self.log_others[np.minimum(groups, len(self.log_others) - 1)]
        for sibling in self.siblings or ():
            scores += sibling.predict(features, groups, shared)
        if self.siblings:
            scores /= 1 + len(self.siblings)
        return scores
