"""Rows of different lengths in two flat arrays."""

from collections.abc import Collection, Iterable, Iterator, Sequence
from dataclasses import dataclass
from itertools import chain
from typing import Annotated, Any

import numpy as np
from numpy.typing import DTypeLike

from mt.arrays import _rows
from mt.arrays.stored import Stored
from mt.arrays.types import Array, Int64Array


def offsets_of(lengths: Array | Sequence[int]) -> Array:
    offsets = np.zeros(len(lengths) + 1, np.int64)
    np.cumsum(lengths, out=offsets[1:])
    return offsets


def group_offsets(groups: Array, count: int) -> Array:
    """Where each of `count` groups starts once items are sorted by their group."""
    return offsets_of(np.bincount(groups, minlength=count))


@dataclass(frozen=True)
class Ragged:
    """Row ``i`` is ``values[offsets[i]:offsets[i + 1]]``."""

    offsets: Annotated[Int64Array, Stored("offsets")]
    values: Annotated[Array, Stored("values")]

    @classmethod
    def from_rows(cls, rows: Iterable[Collection[Any]], dtype: DTypeLike = np.int32) -> "Ragged":
        rows = list(rows)
        return cls(offsets_of([len(row) for row in rows]), np.fromiter(chain(*rows), dtype))

    @classmethod
    def concatenate(cls, parts: Iterable["Ragged"]) -> "Ragged":
        parts = list(parts)
        lengths = np.concatenate([part.lengths for part in parts])
        return cls(offsets_of(lengths), np.concatenate([part.values for part in parts]))

    def __len__(self) -> int:
        return len(self.offsets) - 1

    def __getitem__(self, row: int) -> Array:
        return self.values[self.offsets[row] : self.offsets[row + 1]]

    def __iter__(self) -> Iterator[Array]:
        return (self[row] for row in range(len(self)))

    @property
    def lengths(self) -> Array:
        return self.offsets[1:] - self.offsets[:-1]

    def row_of_values(self) -> Array:
        return np.repeat(np.arange(len(self), dtype=np.int32), self.lengths)

    def with_values(self, values: Array) -> "Ragged":
        return Ragged(self.offsets, values)

    def take(self, rows: slice | Array) -> "Ragged":
        """Some rows. A slice shares its values with this array."""
        if isinstance(rows, slice):
            offsets = self.offsets[rows.start : rows.stop + 1]
            return Ragged(offsets - offsets[0], self.values[offsets[0] : offsets[-1]])
        lengths = self.lengths[rows]
        offsets = offsets_of(lengths)
        positions = np.repeat(self.offsets[rows] - offsets[:-1], lengths)
        positions += np.arange(offsets[-1])
        return Ragged(offsets, self.values[positions])

    def where(self, keep: Array) -> "Ragged":
        """The same rows with only the values marked in `keep`."""
        return Ragged(offsets_of(keep)[self.offsets], self.values[keep])

    def find(self, rows: Array, values: Array) -> Array:
        """Each value's place in the flat array, or -1 if its row, which is sorted, lacks it."""
        wanted = (np.ascontiguousarray(column, np.int32) for column in (rows, values))
        return _rows.find_values(self.offsets, self.values, *wanted)

    def distinct(self) -> tuple["Ragged", Array]:
        """The distinct rows in order of first appearance, and each row's place among them."""
        numbers, first_rows = _rows.number_rows(self.offsets, self.values)
        return self.take(first_rows), numbers


def distinct_rows(table: Array) -> tuple[Array, Array]:
    """As `Ragged.distinct`, for a table whose items are 4 or 8 bytes long."""
    words = np.ascontiguousarray(table).view(np.int32)
    offsets = words.shape[1] * np.arange(len(words) + 1, dtype=np.int64)
    numbers, first_rows = _rows.number_rows(offsets, words.ravel())
    return table[first_rows], numbers


def distinct_pairs(rows: Array, values: Array, row_count: int) -> tuple[Ragged, Array]:
    """Each row's distinct values in order, and the place of each given pair among all of them."""
    keys, places = np.unique(rows.astype(np.int64) << 32 | values, return_inverse=True)
    return Ragged(
        group_offsets(keys >> 32, row_count), (keys & 0xFFFFFFFF).astype(np.int32)
    ), places
