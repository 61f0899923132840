"""The n-grams of a model as a list, and in the two kinds of hash table that query.pxd reads."""

from dataclasses import dataclass
from itertools import pairwise
from typing import Annotated, Any

import numpy as np

from mt.arrays.ragged import offsets_of
from mt.arrays.stored import Stored
from mt.arrays.types import Array, Float32Array, Int32Array, Int64Array, UInt64Array
from mt.lm import _query

_VALUE_BITS = _query.PACKED_VALUE_BITS
_LARGEST_VALUE = (1 << _VALUE_BITS) - 1
_KEY_BITS = 64 - 2 * _VALUE_BITS
_SLOTS_PER_NGRAM = 1.25


@dataclass(frozen=True)
class Ngrams:
    """N-grams, the shorter ones first, with a unigram for each word in order.

    Every n-gram's suffix and prefix are n-grams too. Arrays have shape (n-grams,).
    """

    #: Where those of each length start, and last their number.
    starts: Int64Array
    #: Each is a word followed by an earlier n-gram, or by -1.
    first_words: Int32Array
    suffixes: Int32Array
    #: Natural logarithms.
    scores: Float32Array
    back_offs: Float32Array

    @classmethod
    def of(
        cls, words: list[Array], suffixes: list[Array], scores: list[Array], back_offs: list[Array]
    ) -> "Ngrams":
        """From an array for each length. Here a suffix is a number among those of its length."""
        starts = offsets_of(list(map(len, words)))
        shifted = [below + np.int32(starts[n]) for n, below in enumerate(suffixes[1:])]
        return cls(
            starts,
            np.concatenate(words),
            np.concatenate([np.full(starts[1], -1, np.int32), *shifted]),
            np.concatenate(scores, dtype=np.float32),
            np.concatenate(back_offs, dtype=np.float32),
        )

    @property
    def order(self) -> int:
        """The length of the longest n-gram that there could be."""
        return len(self.starts) - 1

    def lengths(self) -> list[slice]:
        """The n-grams of each length."""
        return [slice(start, end) for start, end in pairwise(self.starts.tolist())]


@dataclass(frozen=True)
class ExactTable:
    """N-grams with their values as they were given, in 30 to 55 bytes each."""

    #: As in `Ngrams`, for listing them again.
    first_words: Annotated[Int32Array, Stored("first_words")]
    suffixes: Annotated[Int32Array, Stored("suffixes")]
    #: Shape (a power of two, 2): an `Entry` of query.pxd a row.
    entries: Annotated[UInt64Array, Stored("entries")]

    @staticmethod
    def conventions() -> dict[str, Any]:
        """The hash function, as shown by one of its values."""
        return {"ngram_hash_of_3_4_5": f"{_query.ngram_key([3, 4, 5]):016x}"}

    @classmethod
    def of(cls, ngrams: Ngrams) -> "ExactTable":
        """Make the table. The n-grams need not have every word as a unigram."""
        words, suffixes = ngrams.first_words, ngrams.suffixes
        entries = _query.build_table(suffixes, words, ngrams.scores, ngrams.back_offs)
        return cls(words, suffixes, entries)

    def __len__(self) -> int:
        return len(self.suffixes)

    def listed(self, order: int) -> Ngrams:
        """The inverse of `of`."""
        starts = [0]
        for _ in range(order):
            # The next length ends where suffixes begin to be of that length themselves.
            longer = np.flatnonzero(self.suffixes >= starts[-1])
            starts.append(longer[0] if len(longer) else len(self))
        scores, back_offs = _query.read_table(self).T
        return Ngrams(np.array(starts), self.first_words, self.suffixes, scores, back_offs)


@dataclass(frozen=True)
class PackedTable:
    """N-grams in 10 bytes each, with values rounded to one of 1,024 steps.

    An entry is a key, a score and a back-off in 64 bits. The key is made of the first word and of
    the slot that the rest of the n-gram has (Pauls and Klein 2011), so no two n-grams share one.
    """

    #: A hash table for each length, end to end. A unigram's slot is its word.
    entries: Annotated[UInt64Array, Stored("entries")]
    starts: Annotated[Int64Array, Stored("starts")]
    #: What the values are multiples of.
    score_step: Annotated[float, Stored("score_step")]
    back_off_step: Annotated[float, Stored("back_off_step")]

    @staticmethod
    def conventions() -> dict[str, Any]:
        """The layout of an entry, and the hash function as shown by the slots of some keys."""
        keys = np.array([3, 4, 5], np.uint64) << np.uint64(2 * _VALUE_BITS)
        slots = _query.place_entries(keys, np.empty(1000, np.uint64))
        return {"ngram_value_bits": _VALUE_BITS, "ngram_slots_of_3_4_5": slots.tolist()}

    @staticmethod
    def can_hold(ngrams: Ngrams) -> bool:
        """Whether the keys fit their bits, and no value is positive."""
        keys = _SLOTS_PER_NGRAM * float(np.diff(ngrams.starts).max() + 1) * ngrams.starts[1]
        return keys < 2**_KEY_BITS - 1 and max(ngrams.scores.max(), ngrams.back_offs.max()) <= 0

    @classmethod
    def of(cls, ngrams: Ngrams) -> "PackedTable":
        """Make the table, which must be able to hold them."""
        words, *longer = np.diff(ngrams.starts).tolist()
        starts = offsets_of([words, *(int(_SLOTS_PER_NGRAM * count) + 1 for count in longer)])
        columns = ngrams.scores, ngrams.back_offs
        steps = [float(min(column.min(), -1) / _LARGEST_VALUE) for column in columns]
        table = np.empty(starts[-1], np.uint64)
        slots = np.arange(words, dtype=np.int32)
        for below, rows in enumerate(ngrams.lengths(), -1):
            entries = ngrams.first_words[rows].astype(np.uint64)
            if below >= 0:
                parents = slots[ngrams.suffixes[rows] - ngrams.starts[below]]
                entries += parents.astype(np.uint64) * np.uint64(words)
            for column, step in zip(columns, steps, strict=True):
                entries <<= np.uint64(_VALUE_BITS)
                entries |= np.rint(column[rows] / step).astype(np.uint64)
            if below >= 0:
                slots = _query.place_entries(entries, table[starts[below + 1] : starts[below + 2]])
            else:
                table[:words] = entries
        return cls(table, starts, *steps)

    def __len__(self) -> int:
        return int(np.count_nonzero(~self.entries))

    def listed(self) -> Ngrams:
        """The inverse of `of`, but for the rounding and the order within each length."""
        is_used = ~self.entries > 0
        numbers = offsets_of(is_used)
        entries, starts = self.entries[is_used], numbers[self.starts]
        keys = (entries >> np.uint64(2 * _VALUE_BITS)).astype(np.int64)
        parents, words = np.divmod(keys, self.starts[1])
        # The slot of a suffix counts from the start of the table for the length below.
        parents += np.repeat(np.append(0, self.starts[:-2]), np.diff(starts))
        suffixes = numbers[parents]
        suffixes[: starts[1]] = -1
        scores, back_offs = (
            (entries >> np.uint64(shift) & np.uint64(_LARGEST_VALUE)).astype(np.float32) * step
            for shift, step in ((_VALUE_BITS, self.score_step), (0, self.back_off_step))
        )
        return Ngrams(starts, words.astype(np.int32), suffixes.astype(np.int32), scores, back_offs)
