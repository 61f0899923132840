# What every kernel needs: look-up in sorted arrays, and vectors handed back as NumPy arrays.

from cpython.buffer cimport PyBUF_WRITABLE, PyBuffer_Release, PyObject_GetBuffer
from libc.stdint cimport int32_t, int64_t, uint64_t
from libc.string cimport memcpy
from libcpp.vector cimport vector


cdef inline int64_t lower_bound(
    const int32_t* values, int64_t low, int64_t high, int32_t wanted
) noexcept nogil:
    """The first position from `low` whose value is not below `wanted`, or else `high`."""
    cdef int64_t middle
    while low < high:
        middle = (low + high) >> 1
        if values[middle] < wanted:
            low = middle + 1
        else:
            high = middle
    return low


cdef inline int64_t find_in_row(
    const int64_t* offsets, const int32_t* values, int64_t row, int32_t wanted
) noexcept nogil:
    """The position of a value in a sorted row of a ragged array, or -1."""
    cdef int64_t position = lower_bound(values, offsets[row], offsets[row + 1], wanted)
    return position if position < offsets[row + 1] and values[position] == wanted else -1


cdef inline int32_t trie_step(
    const int64_t* offsets, const int32_t* symbols, int32_t node, int32_t symbol
) noexcept nogil:
    """The child of a node of mt.arrays.trie.Trie, or 0 (the root) if there is none."""
    return <int32_t>(find_in_row(offsets, symbols, node, symbol) + 1)


cdef inline uint64_t mix(uint64_t bits) noexcept nogil:
    """Scramble 64 bits, for hashes and random numbers. This is the SplitMix64 finaliser."""
    bits = (bits ^ (bits >> 30)) * 0xbf58476d1ce4e5b9ULL
    bits = (bits ^ (bits >> 27)) * 0x94d049bb133111ebULL
    return bits ^ (bits >> 31)


cdef inline uint64_t golden_gamma() noexcept nogil:
    """What SplitMix64 adds to its state before each `mix`: 2^64 over the golden ratio."""
    return 0x9e3779b97f4a7c15ULL


cdef inline double unit_interval(uint64_t bits) noexcept nogil:
    """A number in [0, 1) from the 53 highest bits, which is as many as a double holds."""
    return (bits >> 11) / <double>(1ULL << 53)


cdef inline object copy_to_array(const void* data, size_t count, str dtype):
    """A new flat NumPy array with `count` items of this type."""
    import numpy
    cdef Py_buffer view
    array = numpy.empty(count, dtype)
    PyObject_GetBuffer(array, &view, PyBUF_WRITABLE)
    if count:
        memcpy(view.buf, data, view.len)
    PyBuffer_Release(&view)
    return array


cdef inline object int32_array(vector[int32_t]& values):
    return copy_to_array(values.data(), values.size(), "int32")


cdef inline object int64_array(vector[int64_t]& values):
    return copy_to_array(values.data(), values.size(), "int64")


cdef inline object float64_array(vector[double]& values):
    return copy_to_array(values.data(), values.size(), "float64")
