"""Sentence pairs as word numbers.

A *cell* is a source position and a target position in one pair. A matrix over the cells is a row
of a ragged array, in which cell (i, j) stands at ``i * target length + j``.
"""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property
from itertools import pairwise

import numpy as np

from mt.arrays.ragged import Ragged, offsets_of
from mt.arrays.types import Array, BoolArray, Int64Array
from mt.trees.links import Link

# The HMM aligner needs about 50 bytes for each.
_CELLS_IN_PART = 20_000_000


@dataclass(frozen=True)
class Bitext:
    """Both sides of some sentence pairs, each a row of int32 words for every pair."""

    source: Ragged
    target: Ragged

    def __len__(self) -> int:
        return len(self.source)

    def take(self, pairs: slice | Array) -> "Bitext":
        """Some of the pairs."""
        return Bitext(self.source.take(pairs), self.target.take(pairs))

    @cached_property
    def cell_offsets(self) -> Int64Array:
        """Where each pair's cells start, and last their number: shape (pairs + 1,)."""
        return offsets_of(self.source.lengths * self.target.lengths)

    def parts(self) -> list[slice]:
        """Runs of pairs with about equally many cells, few enough to align at once."""
        cells = self.cell_offsets[-1]
        shares = np.linspace(0, cells, 2 + cells // _CELLS_IN_PART)[1:-1]
        bounds = {0, *np.searchsorted(self.cell_offsets, shares).tolist(), len(self)}
        return [slice(*pair) for pair in pairwise(sorted(bounds))]

    def links_of(self, mask: BoolArray) -> Ragged:
        """The marked cells of each pair, as rows of (source position, target position)."""
        cells = np.flatnonzero(mask)
        links = Ragged(np.searchsorted(cells, self.cell_offsets).astype(np.int64), cells)
        pairs = links.row_of_values()
        positions = np.divmod(cells - self.cell_offsets[pairs], self.target.lengths[pairs])
        return links.with_values(np.stack(positions, axis=1).astype(np.int32))

    def mask_of(self, links: Ragged) -> BoolArray:
        """Mark the cells that are linked: shape (cells,). The inverse of `links_of`."""
        pairs = links.row_of_values()
        sources, targets = links.values.T
        mask = np.zeros(self.cell_offsets[-1], np.bool_)
        mask[self.cell_offsets[pairs] + sources * self.target.lengths[pairs] + targets] = True
        return mask

    def linked_tokens(self, links: Ragged) -> tuple[Int64Array, Int64Array]:
        """The ends of each link as positions in the flat source and target arrays."""
        pairs = links.row_of_values()
        sources, targets = links.values.T
        return self.source.offsets[pairs] + sources, self.target.offsets[pairs] + targets


def link_rows(rows: Sequence[Sequence[Link]]) -> Ragged:
    """Each pair's links as a row of a ragged array, whose values have the shape (links, 2)."""
    values = np.array([link for row in rows for link in row], np.int32).reshape(-1, 2)
    return Ragged(offsets_of([len(row) for row in rows]), values)
