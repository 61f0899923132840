# Arithmetic on short float vectors, with the same results on every processor. See vectors.h.

from libc.stdint cimport int8_t, int32_t
from libc.string cimport memcpy

# Lengths are multiples of this.
cdef enum:
    LANES = 8

cdef extern from "mt/arrays/vectors.h" nogil:
    # A function with this result type is compiled for AVX2, together with all that it calls. It
    # may be called only if `has_avx2()`.
    ctypedef void void_with_avx2 "WITH_AVX2 void"
    bint has_avx2 "HAS_AVX2"()
    void prefetch "PREFETCH"(const void* address)

    float vector_sum(const float* values, int length)
    float dot(const float* first, const float* second, int length)
    float dot_bytes "dot"(const float* first, const int8_t* second, int length)
    void add_scaled(float* total, const float* values, float scale, int length)
    void add_scaled_bytes "add_scaled"(float* total, const int8_t* values, float scale, int length)
    # This one takes any width.
    void add_products(
        double* totals, int width, const double* vector, int step, int count, const double* matrix,
        int stride,
    )


cdef inline float exponential(float x) noexcept nogil:
    """e to a power from -80 to 0, to seven digits. The C library's varies with the processor."""
    # x = n log 2 + r. Adding and taking away 1.5 · 2^23 rounds to a whole number.
    cdef float n = (x * <float>1.44269504 + <float>12582912) - <float>12582912
    cdef float r = (x - n * <float>0.693359375) + n * <float>2.12194440e-4
    # Taylor's series, by Horner's rule.
    cdef float series = <float>(1.0 / 120) + r * <float>(1.0 / 720)
    series = <float>(1.0 / 6) + r * (<float>(1.0 / 24) + r * series)
    series = <float>1 + r * (<float>1 + r * (<float>0.5 + r * series))
    cdef int32_t exponent_bits = (<int32_t>n + 127) << 23
    cdef float power_of_two
    memcpy(&power_of_two, &exponent_bits, sizeof(float))
    return series * power_of_two
