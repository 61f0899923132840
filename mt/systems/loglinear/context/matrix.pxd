# Rows of weights, as the networks' kernels read them.

from libc.stdint cimport int8_t, int64_t

from mt.arrays.narrow cimport numbers_of
from mt.arrays.vectors cimport add_scaled, add_scaled_bytes, dot, dot_bytes

# A `Matrix` of classifier.py. Without scales its values are float32, and with them int8.
cdef struct Matrix:
    const void* values
    const float* scales


cdef inline Matrix matrix_of(matrix) except *:
    if matrix.scales is None:
        return Matrix(numbers_of(matrix.values).data, NULL)
    return Matrix(numbers_of(matrix.values).data, <const float*>numbers_of(matrix.scales).data)


cdef inline void add_row(float* total, Matrix matrix, int64_t row, int width) noexcept nogil:
    if matrix.scales == NULL:
        add_scaled(total, <const float*>matrix.values + row * width, 1, width)
    else:
        add_scaled_bytes(
            total, <const int8_t*>matrix.values + row * width, matrix.scales[row], width
        )


cdef inline float dot_row(
    const float* hidden, Matrix matrix, int64_t row, int width
) noexcept nogil:
    if matrix.scales == NULL:
        return dot(hidden, <const float*>matrix.values + row * width, width)
    return matrix.scales[row] * dot_bytes(hidden, <const int8_t*>matrix.values + row * width, width)
