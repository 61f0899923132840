"""Rows of different lengths in two flat arrays."""

from collections.abc import Collection, Iterable, Iterator, Sequence
from dataclasses import dataclass
from itertools import chain
from typing import Annotated, Any

import numpy as np
from numpy.typing import DTypeLike

from mt.arrays import _rows
from mt.arrays.stored import Stored
from mt.arrays.types import Array, BoolArray, Int32Array, Int64Array


def offsets_of(lengths: Array | Sequence[int]) -> Int64Array:
    """Where each row starts, and last where all end: shape (rows + 1,)."""
    offsets = np.zeros(len(lengths) + 1, np.int64)
    np.add.accumulate(lengths, dtype=np.int64, out=offsets[1:])
    return offsets


def group_offsets(groups: Array, count: int) -> Int64Array:
    """Where each of `count` groups starts once items are sorted by their group."""
    return offsets_of(np.bincount(groups, minlength=count))


@dataclass(frozen=True)
class Ragged:
    """Rows of different lengths. Row ``i`` is ``values[offsets[i]:offsets[i + 1]]``."""

    #: Shape (rows + 1,).
    offsets: Annotated[Int64Array, Stored("offsets")]
    #: Shape (items,), or (items, k) where an item is several numbers, as a link is.
    values: Annotated[Array, Stored("values")]

    @classmethod
    def from_rows(cls, rows: Iterable[Collection[Any]], dtype: DTypeLike = np.int32) -> "Ragged":
        """Copy rows of numbers into a ragged array."""
        rows = list(rows)
        return cls(offsets_of([len(row) for row in rows]), np.fromiter(chain(*rows), dtype))

    @classmethod
    def singly(cls, values: Array) -> "Ragged":
        """A row for each value."""
        return cls(np.arange(len(values) + 1), values)

    @classmethod
    def concatenate(cls, parts: Iterable["Ragged"]) -> "Ragged":
        """The rows of all the parts, in order. There must be at least one part."""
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
    def lengths(self) -> Int64Array:
        """The length of each row."""
        return self.offsets[1:] - self.offsets[:-1]

    def row_of_values(self) -> Int32Array:
        """For each value, the row that it is in."""
        return np.repeat(np.arange(len(self), dtype=np.int32), self.lengths)

    def with_values(self, values: Array) -> "Ragged":
        """Rows of the same lengths that hold other values."""
        return Ragged(self.offsets, values)

    def take(self, rows: slice | Array) -> "Ragged":
        """Some rows. A slice shares its values with this array."""
        if isinstance(rows, slice):
            offsets = self.offsets[rows.start : rows.stop + 1]
            return Ragged(offsets - offsets[0], self.values[offsets[0] : offsets[-1]])
        places = self.places(rows)
        return places.with_values(self.values[places.values])

    def places(self, rows: Array) -> "Ragged":
        """For some rows, where their values stand in the flat array."""
        starts = self.offsets[:-1][rows]
        lengths = self.offsets[1:][rows] - starts
        offsets = offsets_of(lengths)
        positions = np.repeat(starts - offsets[:-1], lengths)
        positions += np.arange(offsets[-1])
        return Ragged(offsets, positions)

    def where(self, keep: BoolArray) -> "Ragged":
        """The same rows with only the values marked in `keep`."""
        return Ragged(offsets_of(keep)[self.offsets], self.values[keep])

    def find(self, rows: Array, values: Array) -> Int64Array:
        """Each value's place in the flat array, or -1 if its row, which is sorted, lacks it."""
        wanted = (np.ascontiguousarray(column, np.int32) for column in (rows, values))
        return _rows.find_values(self.offsets, self.values, *wanted)

    def distinct(self) -> tuple["Ragged", Int32Array]:
        """The distinct rows in order of first appearance, and each row's place among them."""
        numbers, first_rows = _rows.number_rows(self.offsets, self.values)
        return self.take(first_rows), numbers


def distinct_rows(table: Array) -> tuple[Array, Int32Array]:
    """As `Ragged.distinct`, for a two-dimensional table whose items are 4 or 8 bytes long."""
    words = np.ascontiguousarray(table).view(np.int32)
    offsets = words.shape[1] * np.arange(len(words) + 1, dtype=np.int64)
    numbers, first_rows = _rows.number_rows(offsets, words.ravel())
    return table[first_rows], numbers


def distinct_pairs(rows: Array, values: Array, row_count: int) -> tuple[Ragged, Int64Array]:
    """Each row's distinct values in order, and the place of each given pair among all of them.

    Pair k is ``(rows[k], values[k])``. Neither may be negative.
    """
    keys, places = np.unique(pack_pairs(rows, values), return_inverse=True)
    key_rows, key_values = unpack_pairs(keys)
    return Ragged(group_offsets(key_rows, row_count), key_values.astype(np.int32)), places


def pack_pairs(firsts: Array, seconds: Array) -> Int64Array:
    """One key for each pair of numbers, which sorts as the pair does. `seconds` fit a uint32."""
    return firsts.astype(np.int64, copy=False) << 32 | seconds


def unpack_pairs(keys: Int64Array) -> tuple[Int64Array, Int64Array]:
    """The two numbers of each key of `pack_pairs`."""
    return keys >> 32, keys & 0xFFFFFFFF
