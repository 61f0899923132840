import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from mt.arrays.counting import best_first, log_totals, take_or_zero
from mt.arrays.narrow import narrow_integers, narrow_reals, widen_reals
from mt.arrays.ragged import Ragged
from mt.arrays.trie import build_trie

row_lists = st.lists(st.lists(st.integers(-2, 2), max_size=4), max_size=12)


def as_lists(ragged):
    return [row.tolist() for row in ragged]


@given(row_lists)
def test_distinct_rows_are_numbered_by_first_appearance(rows):
    distinct, numbers = Ragged.from_rows(rows).distinct()
    expected = [list(row) for row in dict.fromkeys(map(tuple, rows))]
    assert as_lists(distinct) == expected
    assert numbers.tolist() == [expected.index(row) for row in rows]


@given(row_lists)
def test_take_where_and_concatenate_agree_with_lists(rows):
    ragged = Ragged.from_rows(rows)
    half = len(rows) // 2
    halves = ragged.take(slice(0, half)), ragged.take(slice(half, len(rows)))
    assert as_lists(Ragged.concatenate(halves)) == rows
    assert as_lists(ragged.take(np.arange(len(rows))[::-1])) == rows[::-1]
    assert as_lists(ragged.where(ragged.values > 0)) == [[v for v in row if v > 0] for row in rows]


@given(row_lists)
def test_trie_has_one_node_for_each_prefix(rows):
    trie, ends = build_trie(Ragged.from_rows(rows))
    assert len(trie) == len({()} | {tuple(row[:n]) for row in rows for n in range(len(row) + 1)})
    for row, end in zip(rows, ends, strict=True):
        node = 0
        for symbol in row:
            assert trie[node].tolist() == sorted(trie[node])
            node = trie.offsets[node] + trie[node].tolist().index(symbol) + 1
        assert node == end


def test_log_totals_survive_values_that_would_overflow():
    totals = log_totals(np.array([1000.0, 1000.0, -1000.0]), np.array([0, 0, 2]), 3)
    assert totals.tolist() == pytest.approx([1000 + np.log(2), -np.inf, -1000])


def test_best_first_keeps_the_best_of_each_group():
    order = best_first(np.array([1.0, 5, 3, 2, 4]), np.array([1, 0, 1, 1, 0]), limit=2)
    assert order.tolist() == [1, 4, 2, 3]


@pytest.mark.parametrize("size", [1, 2, 4])
def test_integers_get_the_narrowest_type_that_holds_them(size):
    bound = 2 ** (8 * size - 1)
    for values, expected in (([-bound, bound - 1], 1), ([0, bound], 2), ([-bound - 1, 0], 2)):
        narrow = narrow_integers(np.array(values))
        assert (narrow.tolist(), narrow.itemsize) == (values, expected * size)
    assert narrow_integers(np.zeros(0, np.int64)).itemsize == 1


@given(st.lists(st.floats(-300, 300, width=32) | st.just(-np.inf)))
def test_narrow_reals_are_within_half_a_step_or_else_clipped(values):
    values = np.array(values, np.float32)
    restored = widen_reals(narrow_reals(values))
    assert restored == pytest.approx(np.clip(values, -256, 256 - 1 / 128), abs=1 / 256)
    assert np.array_equal(narrow_reals(restored), narrow_reals(values))
    assert np.array_equal(widen_reals(values), values)


def test_take_or_zero_gives_zero_outside_the_array():
    assert take_or_zero(np.array([5, 6]), np.array([1, -1, 2, 0])).tolist() == [6, 0, 0, 5]
    assert take_or_zero(np.zeros(0), np.array([0, -1])).tolist() == [0, 0]
