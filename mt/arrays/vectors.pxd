# Arithmetic on short float vectors, in loops that a compiler turns into vector instructions.
#
# Every sum has a fixed order and nothing is fused, so results are the same with any instructions.

from libc.stdint cimport int8_t, int32_t
from libc.string cimport memcpy

cdef extern from * nogil:
    """
    #if defined(__GNUC__) && defined(__x86_64__)
    #define WITH_AVX2 __attribute__((target("avx2"), flatten))
    #define HAS_AVX2() __builtin_cpu_supports("avx2")
    #else
    #define WITH_AVX2
    #define HAS_AVX2() 0
    #endif
    #if defined(__GNUC__)
    #define PREFETCH(address) __builtin_prefetch(address)
    #else
    #define PREFETCH(address)
    #endif
    """
    # A function with this result type is compiled for AVX2, together with all that it calls. It
    # may be called only if `has_avx2()`.
    ctypedef void void_with_avx2 "WITH_AVX2 void"
    bint has_avx2 "HAS_AVX2"()
    void prefetch "PREFETCH"(const void* address)
    # Pointers that the compiler may take not to overlap.
    ctypedef float* own_floats "float* __restrict"
    ctypedef const float* other_floats "const float* __restrict"
    ctypedef const int8_t* other_bytes "const int8_t* __restrict"

# Lengths are multiples of this.
cdef enum:
    LANES = 8


cdef inline float sum_of_lanes(const float* sums) noexcept nogil:
    return (sums[0] + sums[4]) + (sums[1] + sums[5]) + (sums[2] + sums[6]) + (sums[3] + sums[7])


cdef inline float dot(const float* first, const float* second, int length) noexcept nogil:
    cdef float[<int>LANES] sums
    cdef int k, lane
    for lane in range(LANES):
        sums[lane] = 0
    for k in range(length // LANES):
        for lane in range(LANES):
            sums[lane] += first[LANES * k + lane] * second[LANES * k + lane]
    return sum_of_lanes(sums)


cdef inline void add_scaled(
    own_floats total, other_floats values, float scale, int length
) noexcept nogil:
    cdef int k
    for k in range(length):
        total[k] += scale * values[k]


cdef inline void add_scaled_bytes(
    own_floats total, other_bytes values, float scale, int length
) noexcept nogil:
    cdef int k
    for k in range(length):
        total[k] += scale * values[k]


cdef inline float exponential(float x) noexcept nogil:
    """e to a power from -80 to 0, to seven digits. The C library's varies with the processor."""
    # x = n log 2 + r. Adding and taking away 1.5 · 2^23 rounds to a whole number.
    cdef float n = (x * <float>1.44269504 + <float>12582912) - <float>12582912
    cdef float r = (x - n * <float>0.693359375) + n * <float>2.12194440e-4
    # Taylor's series, by Horner's rule.
    cdef float series = <float>(1.0 / 120) + r * <float>(1.0 / 720)
    series = <float>(1.0 / 6) + r * (<float>(1.0 / 24) + r * series)
    series = 1 + r * (1 + r * (<float>0.5 + r * series))
    cdef int32_t exponent_bits = (<int32_t>n + 127) << 23
    cdef float power_of_two
    memcpy(&power_of_two, &exponent_bits, sizeof(float))
    return series * power_of_two
