# Reads the arrays of narrow.py, and wide ones alike. An array must outlive what points into it.

from cpython.buffer cimport PyBUF_C_CONTIGUOUS, PyBuffer_Release, PyObject_GetBuffer
from libc.math cimport rintf
from libc.stdint cimport int8_t, int16_t, int32_t, int64_t

cdef enum:
    FIXED_POINT = 128

# A C-contiguous array of any shape, taken flat, whose items have `width` bytes.
cdef struct Numbers:
    const void* data
    int width


cdef inline Numbers numbers_of(array) except *:
    cdef Py_buffer view
    PyObject_GetBuffer(array, &view, PyBUF_C_CONTIGUOUS)
    cdef Numbers numbers = Numbers(view.buf, view.itemsize)
    PyBuffer_Release(&view)
    return numbers


cdef inline int64_t integer_at(Numbers numbers, int64_t index) noexcept nogil:
    if numbers.width == 4:
        return (<const int32_t*>numbers.data)[index]
    if numbers.width == 2:
        return (<const int16_t*>numbers.data)[index]
    if numbers.width == 1:
        return (<const int8_t*>numbers.data)[index]
    return (<const int64_t*>numbers.data)[index]


cdef inline float real_at(Numbers numbers, int64_t index) noexcept nogil:
    """An item of an array of float32, or of int16 in fixed point."""
    if numbers.width == 2:
        return (<const int16_t*>numbers.data)[index] * <float>(1.0 / <int>FIXED_POINT)
    return (<const float*>numbers.data)[index]


cdef inline float in_fixed_point(float value) noexcept nogil:
    """The number that this one would be if it were stored narrow and read again."""
    cdef int steps = <int>max(<float>-32768, min(<float>32767, rintf(value * <int>FIXED_POINT)))
    return steps / <float><int>FIXED_POINT


cdef inline int64_t first_not_below(
    Numbers ascending, int64_t low, int64_t high, int64_t wanted
) noexcept nogil:
    """The first index from `low` whose number is not below `wanted`, or else `high`."""
    cdef int64_t middle
    while low < high:
        middle = (low + high) >> 1
        if integer_at(ascending, middle) < wanted:
            low = middle + 1
        else:
            high = middle
    return low


cdef inline int64_t place_in_row(
    Numbers offsets, Numbers values, int64_t row, int64_t wanted
) noexcept nogil:
    """The position of a value in a sorted row of a ragged array, or -1."""
    cdef int64_t end = integer_at(offsets, row + 1)
    cdef int64_t place = first_not_below(values, integer_at(offsets, row), end, wanted)
    return place if place < end and integer_at(values, place) == wanted else -1
