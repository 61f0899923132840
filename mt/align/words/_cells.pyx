"""Maps the cells of a bitext to the word pairs of a table."""

from libc.stdint cimport int32_t, int64_t
from libcpp.algorithm cimport sort
from libcpp.vector cimport vector

from mt.arrays.kernel cimport find_in_row, int32_array, int64_array

import numpy as np


def collect_pairs(bitext, int source_types, int target_types):
    """List every pair of words that share a sentence pair.

    Visiting the tokens of one source word at a time lets a dense array stand in for a hash table.

    Returns the int64 offsets and int32 values of a ragged array, whose row s holds the sorted
    target words of source word s; and int32 (cells,), each cell's place among those values.
    """
    cdef const int64_t[::1] source_offsets = bitext.source.offsets
    cdef const int64_t[::1] target_offsets = bitext.target.offsets
    cdef const int64_t[::1] cell_offsets = bitext.cell_offsets
    cdef const int32_t[::1] sources = bitext.source.values, targets = bitext.target.values
    cdef const int32_t[::1] sentence_of = bitext.source.row_of_values()
    cells_array = np.empty(cell_offsets[len(bitext)], np.int32)
    cdef int32_t[::1] cells = cells_array
    cdef vector[vector[int64_t]] tokens_of = vector[vector[int64_t]](source_types)
    cdef vector[int32_t] place = vector[int32_t](target_types, -1), values
    cdef vector[int64_t] offsets
    cdef int64_t token, first, cell, j, begin, end
    cdef int32_t word, sentence
    with nogil:
        for token in range(sources.shape[0]):
            tokens_of[sources[token]].push_back(token)
        for word in range(source_types):
            first = values.size()
            offsets.push_back(first)
            for token in tokens_of[word]:
                sentence = sentence_of[token]
                for j in range(target_offsets[sentence], target_offsets[sentence + 1]):
                    if place[targets[j]] < first:
                        place[targets[j]] = first
                        values.push_back(targets[j])
            sort(values.begin() + first, values.end())
            for j in range(first, <int64_t>values.size()):
                place[values[j]] = j
            for token in tokens_of[word]:
                sentence = sentence_of[token]
                begin, end = target_offsets[sentence], target_offsets[sentence + 1]
                cell = cell_offsets[sentence] + (token - source_offsets[sentence]) * (end - begin)
                for j in range(begin, end):
                    cells[cell + j - begin] = place[targets[j]]
        offsets.push_back(values.size())
    return int64_array(offsets), int32_array(values), cells_array


def find_cells(pairs, bitext):
    """Each cell's place among the pairs of `collect_pairs`, or -1: int32 (cells,)."""
    cdef const int64_t[::1] offsets = pairs.offsets
    cdef const int32_t[::1] values = pairs.values
    cdef const int64_t[::1] source_offsets = bitext.source.offsets
    cdef const int64_t[::1] target_offsets = bitext.target.offsets
    cdef const int32_t[::1] sources = bitext.source.values, targets = bitext.target.values
    cells_array = np.full(bitext.cell_offsets[len(bitext)], -1, np.int32)
    cdef int32_t[::1] cells = cells_array
    cdef int64_t sentence, i, j, cell = 0
    with nogil:
        for sentence in range(source_offsets.shape[0] - 1):
            for i in range(source_offsets[sentence], source_offsets[sentence + 1]):
                for j in range(target_offsets[sentence], target_offsets[sentence + 1]):
                    if sources[i] >= 0:
                        cells[cell] = find_in_row(&offsets[0], &values[0], sources[i], targets[j])
                    cell += 1
    return cells_array
