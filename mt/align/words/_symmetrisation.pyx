"""Choosing and joining word links, on masks over the cells of a bitext."""

from libc.math cimport fabs
from libc.stdint cimport int64_t, uint8_t
from libcpp.vector cimport vector

import numpy as np

# From a cell to its eight neighbours, the diagonal ones last.
cdef int[8] ROW_STEPS = [-1, 0, 1, 0, -1, -1, 1, 1]
cdef int[8] COLUMN_STEPS = [0, -1, 0, 1, -1, 1, -1, 1]


def best_cells(bitext, const float[::1] probabilities, bint for_target):
    """Marks each word's likeliest cell, unless NULL is likelier. Ties go to the diagonal.

    probabilities: in, (cells,).
    Returns bool (cells,).
    """
    cdef const int64_t[::1] lengths = (bitext.target if for_target else bitext.source).lengths
    cdef const int64_t[::1] choices = (bitext.source if for_target else bitext.target).lengths
    cdef const int64_t[::1] cell_offsets = bitext.cell_offsets
    mask_array = np.zeros(probabilities.shape[0], np.bool_)
    cdef uint8_t[::1] mask = mask_array
    cdef int64_t sentence, word, other, cell, best
    cdef double null, distance, best_distance, highest
    with nogil:
        for sentence in range(lengths.shape[0]):
            for word in range(lengths[sentence]):
                best, highest, best_distance, null = -1, 0, 0, 1
                for other in range(choices[sentence]):
                    cell = cell_offsets[sentence] + (
                        other * lengths[sentence] + word if for_target
                        else word * choices[sentence] + other
                    )
                    null -= probabilities[cell]
                    distance = fabs(
                        (word + 0.5) / lengths[sentence] - (other + 0.5) / choices[sentence]
                    )
                    if probabilities[cell] > highest or (
                        probabilities[cell] == highest and distance < best_distance
                    ):
                        best, highest, best_distance = cell, probabilities[cell], distance
                if best >= 0 and highest >= null - 1e-6:
                    mask[best] = True
    return mask_array


def grow_diag_final_and(bitext, const uint8_t[::1] forward, const uint8_t[::1] backward):
    """Grow the intersection into its neighbours within the union (Koehn et al. 2003).

    forward, backward: in, bool (cells,), the links of each direction.
    Returns bool (cells,).
    """
    cdef const int64_t[::1] row_counts = bitext.source.lengths
    cdef const int64_t[::1] column_counts = bitext.target.lengths
    cdef const int64_t[::1] cell_offsets = bitext.cell_offsets
    mask_array = np.zeros(forward.shape[0], np.bool_)
    cdef uint8_t[::1] mask = mask_array
    cdef int64_t sentence, cell
    with nogil:
        for sentence in range(row_counts.shape[0]):
            cell = cell_offsets[sentence]
            grow(
                &mask[cell], &forward[cell], &backward[cell],
                row_counts[sentence], column_counts[sentence],
            )
    return mask_array


cdef void grow(
    uint8_t* links, const uint8_t* forward, const uint8_t* backward, int rows, int columns
) noexcept nogil:
    cdef vector[uint8_t] row_linked = vector[uint8_t](rows)
    cdef vector[uint8_t] column_linked = vector[uint8_t](columns)
    cdef int cell, neighbour, i, j, step
    cdef bint grown = True
    cdef const uint8_t* direction
    for cell in range(rows * columns):
        if forward[cell] and backward[cell]:
            links[cell] = row_linked[cell // columns] = column_linked[cell % columns] = True
    while grown:
        grown = False
        for cell in range(rows * columns):
            if not links[cell]:
                continue
            for step in range(8):
                i, j = cell // columns + ROW_STEPS[step], cell % columns + COLUMN_STEPS[step]
                neighbour = i * columns + j
                if (
                    0 <= i < rows and 0 <= j < columns
                    and (forward[neighbour] or backward[neighbour])
                    and not (row_linked[i] and column_linked[j])
                ):
                    links[neighbour] = row_linked[i] = column_linked[j] = grown = True
    # "Final-and": add each direction's links between two words that still have none.
    for step in range(2):
        direction = backward if step else forward
        for cell in range(rows * columns):
            i, j = cell // columns, cell % columns
            if direction[cell] and not row_linked[i] and not column_linked[j]:
                links[cell] = row_linked[i] = column_linked[j] = True
