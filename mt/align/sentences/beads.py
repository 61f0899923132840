"""An alignment of sentences, as arrays."""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from mt.arrays.ragged import Ragged, offsets_of
from mt.arrays.types import Array, BoolArray, Float32Array, Int64Array


class Beads(NamedTuple):
    """Runs of source sentences, each with the run that translates it. A gap has an empty one."""

    #: Shape (beads, 2): the first sentence on each side, and how many there are.
    starts: Int64Array
    sizes: Int64Array
    #: The chance that a bead is exactly right.
    probabilities: Float32Array

    @classmethod
    def of(cls, rows: Sequence[Sequence[float]]) -> "Beads":
        """From a row for each: its two starts, its two sizes and its probability."""
        table = np.array(rows).reshape(-1, 5)
        numbers = table[:, :4].astype(np.int64)
        return cls(numbers[:, :2], numbers[:, 2:], table[:, 4].astype(np.float32))

    @classmethod
    def of_gaps(cls, sources: int, targets: int) -> "Beads":
        """So many sentences on each side, and no links."""
        rows = [(i, 0, 1, 0, 1) for i in range(sources)]
        return cls.of(rows + [(sources, j, 0, 1, 1) for j in range(targets)])

    @property
    def is_link(self) -> BoolArray:
        """Marks those that are no gaps."""
        return np.greater(self.sizes.min(axis=1, initial=1), 0)

    def take(self, beads: Array | slice) -> "Beads":
        """Some of them."""
        return Beads(self.starts[beads], self.sizes[beads], self.probabilities[beads])

    def joined(self, rows: Ragged, side: int) -> Ragged:
        """From a row for each sentence of a side, a row for each bead."""
        starts = rows.offsets[self.starts[:, side]]
        lengths = rows.offsets[self.starts[:, side] + self.sizes[:, side]] - starts
        offsets = offsets_of(lengths)
        places = np.repeat(starts - offsets[:-1], lengths) + np.arange(offsets[-1])
        return Ragged(offsets, rows.values[places])

    def sums(self, values: Array, side: int) -> Array:
        """From a whole number for each sentence of a side, the sum of each bead's."""
        totals = offsets_of(values)
        return totals[self.starts[:, side] + self.sizes[:, side]] - totals[self.starts[:, side]]
