"""Sums and shares within groups. `groups` gives each item's group as a number from 0."""

import numpy as np

from mt.arrays.ragged import group_offsets
from mt.arrays.types import Array, Float64Array, Int64Array


def normalise(counts: Array, groups: Array, extra_totals: Array | float = 0) -> Float64Array:
    """Each count over its group's total, which may hold mass that is counted elsewhere.

    `counts`, `groups` and the result have shape (items,); `extra_totals` has (groups,).
    """
    totals = np.bincount(groups, counts, np.size(extra_totals)) + extra_totals
    return counts / np.where(totals > 0, totals, 1)[groups]


def log_totals(log_values: Array, groups: Array, group_count: int) -> Float64Array:
    """The log of each group's sum, for finite values too large or small to leave their logs."""
    highest = np.full(group_count, -np.inf)
    np.maximum.at(highest, groups, log_values)
    sums = np.bincount(groups, np.exp(log_values - highest[groups]), group_count)
    return highest + np.log(np.maximum(sums, 1))


def best_first(scores: Array, groups: Array, limit: int | None = None) -> Int64Array:
    """The items by group and then by falling score, at most `limit` of each group."""
    order = np.lexsort((-scores, groups))
    if limit is None:
        return order
    return order[np.arange(len(order)) - group_offsets(groups, 0)[groups[order]] < limit]


def take_or_zero(values: Array, positions: Array) -> Array:
    """Like indexing, but with 0 for a position that is -1 or past the end."""
    is_inside = (positions >= 0) & (positions < len(values))
    taken = np.zeros(len(positions), values.dtype)
    taken[is_inside] = values[positions[is_inside]]
    return taken
