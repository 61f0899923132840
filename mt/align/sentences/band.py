"""The part of a document's grid that is searched: a band along a chain of anchors.

The node (i, j) of the grid stands after i source and j target sentences. An anchor is two sentences
that have a rare word and its translation. Since the chain passes by what one side lacks, the band
can be narrow however much that is (Melamed 1999).
"""

from bisect import bisect_left
from typing import NamedTuple

import numpy as np

from mt.arrays.ragged import Ragged, distinct_pairs, offsets_of
from mt.arrays.types import Array, Int64Array

# The band reaches so many sentences to each side of the chain.
_RADIUS = 40
_ANCHORS_A_SENTENCE = 5


class Band(NamedTuple):
    """Row i holds the nodes from (i, firsts[i]) on. Neither end of a row ever moves back."""

    #: Shape (sources + 1,).
    firsts: Int64Array
    #: Shape (sources + 2,): where each row starts in an array over the nodes.
    offsets: Int64Array

    @classmethod
    def between(cls, firsts: Array, lasts: Array) -> "Band":
        """The band with these first and last nodes in each row."""
        return cls(firsts.astype(np.int64), offsets_of(lasts - firsts + 1))

    def transposed(self) -> "Band":
        """The same nodes, in a row for each j."""
        lasts = self.firsts + np.diff(self.offsets) - 1
        columns = np.arange(lasts[-1] + 1)
        return Band.between(
            np.searchsorted(lasts, columns), np.searchsorted(self.firsts, columns, "right") - 1
        )


def whole_grid(rows: int, columns: int) -> Band:
    """All nodes of a document with so many source and target sentences."""
    return Band.between(np.zeros(rows + 1, np.int64), np.full(rows + 1, columns))


def find_band(source: Ragged, target: Ragged, translations: Array) -> Band:
    """The band for two documents of stems. `translations` has one for each stem, or -1."""
    rows, columns = len(source), len(target)
    chain = _longest_chain(_anchors(source, target, translations))
    down, across = np.array([(0, 0), *chain, (rows, columns)]).T
    steps = np.arange(rows + 1)
    firsts = np.interp(steps - _RADIUS, down, across, left=0) - _RADIUS
    lasts = np.interp(steps + _RADIUS, down, across, right=columns) + _RADIUS
    return Band.between(*(np.clip(end, 0, columns).astype(np.int64) for end in (firsts, lasts)))


def _anchors(source: Ragged, target: Ragged, translations: Array) -> list[tuple[int, int]]:
    """Those of the rarest words that are about as common as their translations."""
    translated = source.with_values(translations[source.values])
    translated = translated.where(translated.values >= 0)
    words, numbers = np.unique(np.append(translated.values, target.values), return_inverse=True)
    sides = zip(np.split(numbers, [len(translated.values)]), (translated, target), strict=True)
    # For each word, the sentences that have it.
    rows, columns = (distinct_pairs(own, s.row_of_values(), len(words))[0] for own, s in sides)
    fewer, more = np.sort([rows.lengths, columns.lengths], axis=0)
    sizes = fewer * more * (more <= 2 * fewer)
    rarest = np.argsort(sizes, kind="stable")
    fits = np.cumsum(sizes[rarest]) <= _ANCHORS_A_SENTENCE * min(len(source), len(target))
    chosen = rarest[fits & (sizes[rarest] > 0)].tolist()
    return [(i, j) for w in chosen for i in rows[w].tolist() for j in columns[w].tolist()]


def _longest_chain(points: list[tuple[int, int]]) -> list[tuple[int, int]]:
    """The most points along which both i and j rise, by patience sorting."""
    # For each length, the lowest j at which such a chain ends, and the point at which it does.
    lowest: list[int] = []
    ends: list[int] = []
    before = []
    points = sorted(points, key=lambda point: (point[0], -point[1]))
    for number, (_, column) in enumerate(points):
        length = bisect_left(lowest, column)
        before.append(ends[length - 1] if length else -1)
        lowest[length : length + 1], ends[length : length + 1] = [column], [number]
    chain, number = [], ends[-1] if ends else -1
    while number >= 0:
        chain.append(points[number])
        number = before[number]
    return chain[::-1]
