"""Numbering and searching the rows of a ragged array."""

from libc.stdint cimport int32_t, int64_t, uint64_t
from libc.string cimport memcmp
from libcpp.vector cimport vector

from mt.arrays.kernel cimport find_in_row, golden_gamma, int32_array, int64_array, mix


def number_rows(const int64_t[::1] offsets, const int32_t[::1] values):
    """Number the distinct rows in order of first appearance, by an open-addressing hash table.

    offsets, values: in, the arrays of a `Ragged`.
    Returns each row's number, int32 (rows,), and each number's first row, int64 (distinct rows,).
    """
    cdef int64_t rows = offsets.shape[0] - 1, row, other, position, length
    cdef uint64_t capacity = 2, slot
    cdef vector[int32_t] table, numbers
    cdef vector[int64_t] first_rows
    with nogil:
        while capacity < <uint64_t>(2 * rows):
            capacity *= 2
        table.assign(capacity, -1)
        for row in range(rows):
            length = offsets[row + 1] - offsets[row]
            slot = length
            for position in range(offsets[row], offsets[row + 1]):
                slot = (slot + <uint64_t>values[position]) * golden_gamma()
            slot = mix(slot) & (capacity - 1)
            while table[slot] >= 0:
                other = first_rows[table[slot]]
                if offsets[other + 1] - offsets[other] == length and memcmp(
                    &values[offsets[row]], &values[offsets[other]], length * sizeof(int32_t)
                ) == 0:
                    break
                slot = (slot + 1) & (capacity - 1)
            if table[slot] < 0:
                table[slot] = first_rows.size()
                first_rows.push_back(row)
            numbers.push_back(table[slot])
    return int32_array(numbers), int64_array(first_rows)


def find_values(
    const int64_t[::1] offsets, const int32_t[::1] values,
    const int32_t[::1] rows, const int32_t[::1] wanted,
):
    """Look up each wanted value in its row, which is sorted.

    offsets, values: in, the arrays of a `Ragged`.
    rows, wanted: in, (queries,).
    Returns int64 (queries,): positions in `values`, or -1, as for a row that there is not.
    """
    cdef vector[int64_t] places = vector[int64_t](rows.shape[0], -1)
    cdef int64_t index, row
    with nogil:
        for index in range(rows.shape[0]):
            row = rows[index]
            if 0 <= row < offsets.shape[0] - 1:
                places[index] = find_in_row(&offsets[0], &values[0], row, wanted[index])
    return int64_array(places)
