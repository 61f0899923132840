"""The E step of IBM Model 1 (Brown et al. 1993)."""

from libc.stdint cimport int32_t, int64_t

import numpy as np


def expected_counts(
    bitext, const int32_t[::1] cells, const double[::1] table, int types, bint of_target
):
    """The expected counts of links, generating target words or else source words.

    cells: in, (cells,), each cell's word pair.
    table: in, (types + word pairs,): the probability of each word given NULL, then the pairs'.
    Returns float64, laid out like `table`.
    """
    generated, given = bitext.target, bitext.source
    if not of_target:
        generated, given = given, generated
    cdef const int64_t[::1] offsets = generated.offsets, given_offsets = given.offsets
    cdef const int64_t[::1] cell_offsets = bitext.cell_offsets
    cdef const int32_t[::1] words = generated.values
    counts_array = np.zeros(table.shape[0])
    cdef double[::1] counts = counts_array
    cdef int64_t sentence, length, given_length, stride, token, k, null, entry
    cdef const int32_t* line
    cdef double total
    with nogil:
        for sentence in range(offsets.shape[0] - 1):
            length = offsets[sentence + 1] - offsets[sentence]
            given_length = given_offsets[sentence + 1] - given_offsets[sentence]
            stride = length if of_target else 1
            for token in range(length):
                line = &cells[cell_offsets[sentence] + token * (1 if of_target else given_length)]
                null = words[offsets[sentence] + token]
                total = table[null]
                for k in range(given_length):
                    total += table[types + line[k * stride]]
                total = 1 / total
                counts[null] += table[null] * total
                for k in range(given_length):
                    entry = types + line[k * stride]
                    counts[entry] += table[entry] * total
    return counts_array


def posteriors(bitext, probabilities):
    """For each cell, the chance that its source word generates its target word, and the reverse.

    Returns two float64 (cells,).
    """
    cdef const int64_t[::1] source_offsets = bitext.source.offsets
    cdef const int64_t[::1] target_offsets = bitext.target.offsets
    cdef const int64_t[::1] cell_offsets = bitext.cell_offsets
    cdef const double[::1] target_null = probabilities.target_given_null
    cdef const double[::1] source_null = probabilities.source_given_null
    arrays = probabilities.target_given_source.copy(), probabilities.source_given_target.copy()
    cdef double[::1] forward = arrays[0], backward = arrays[1]
    cdef int64_t sentence, rows, columns, cell, i, j
    with nogil:
        for sentence in range(source_offsets.shape[0] - 1):
            rows = source_offsets[sentence + 1] - source_offsets[sentence]
            columns = target_offsets[sentence + 1] - target_offsets[sentence]
            cell = cell_offsets[sentence]
            for j in range(columns):
                scale(&forward[cell + j], rows, columns, target_null[target_offsets[sentence] + j])
            for i in range(rows):
                scale(
                    &backward[cell + i * columns], columns, 1,
                    source_null[source_offsets[sentence] + i],
                )
    return arrays


cdef void scale(double* line, int64_t length, int64_t stride, double total) noexcept nogil:
    """Divide a row or a column by its sum plus `total`, which is NULL's share."""
    cdef int64_t k
    for k in range(length):
        total += line[k * stride]
    if total > 0:
        for k in range(length):
            line[k * stride] /= total
