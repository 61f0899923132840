// Arithmetic on short vectors, several items at a time. vectors.pxd declares it for the kernels.
//
// Every sum has a fixed order and nothing is fused, so results are the same with any instructions.
#pragma once

#include <cstdint>
#include <cstring>

#if defined(__GNUC__) && defined(__x86_64__)
#define WITH_AVX2 __attribute__((target("avx2"), flatten))
#define HAS_AVX2() __builtin_cpu_supports("avx2")
#else
#define WITH_AVX2
#define HAS_AVX2() 0
#endif

#if defined(__GNUC__)
#define PREFETCH(address) __builtin_prefetch(address)
// The compiler makes of this whatever vector instructions the function may use.
typedef float Lanes __attribute__((vector_size(32)));
#else
#define PREFETCH(address)
struct Lanes {
    float values[8];
    float& operator[](int lane) { return values[lane]; }
    void operator+=(const Lanes& other) {
        for (int lane = 0; lane < 8; lane++) values[lane] += other.values[lane];
    }
    void operator*=(const Lanes& other) {
        for (int lane = 0; lane < 8; lane++) values[lane] *= other.values[lane];
    }
    void operator*=(float scale) {
        for (int lane = 0; lane < 8; lane++) values[lane] *= scale;
    }
};
#endif

static inline void load(Lanes& lanes, const float* values) {
    std::memcpy(&lanes, values, sizeof(Lanes));
}

static inline void load(Lanes& lanes, const int8_t* v) {
#if defined(__GNUC__)
    typedef int32_t Integers __attribute__((vector_size(32)));
    Integers widened = {v[0], v[1], v[2], v[3], v[4], v[5], v[6], v[7]};
    lanes = __builtin_convertvector(widened, Lanes);
#else
    for (int lane = 0; lane < 8; lane++) lanes[lane] = v[lane];
#endif
}

static inline float sum_of_lanes(Lanes& sums) {
    return (sums[0] + sums[4]) + (sums[1] + sums[5]) + (sums[2] + sums[6]) + (sums[3] + sums[7]);
}

static inline float vector_sum(const float* values, int length) {
    Lanes sums = {}, part;
    for (int k = 0; k < length; k += 8) {
        load(part, values + k);
        sums += part;
    }
    return sum_of_lanes(sums);
}

template <typename Number>
static inline float dot(const float* first, const Number* second, int length) {
    Lanes sums = {}, products, factors;
    for (int k = 0; k < length; k += 8) {
        load(products, first + k);
        load(factors, second + k);
        products *= factors;
        sums += products;
    }
    return sum_of_lanes(sums);
}

template <typename Number>
static inline void add_scaled(float* total, const Number* values, float scale, int length) {
    Lanes sums, scaled;
    for (int k = 0; k < length; k += 8) {
        load(sums, total + k);
        load(scaled, values + k);
        scaled *= scale;
        sums += scaled;
        std::memcpy(total + k, &sums, sizeof(Lanes));
    }
}

// Adds to `width` totals the product of a vector and a matrix, taking the `count` rows in order.
// Items of the vector are `step` apart, and rows of the matrix `stride`.
static inline void add_products(
    double* totals, int width, const double* vector, int step, int count, const double* matrix,
    int stride
) {
    int column = 0;
#if defined(__GNUC__)
    typedef double Four __attribute__((vector_size(32), aligned(8), may_alias));
    // The sums stay in registers, and several at once do not wait for each other.
    for (; column + 12 <= width; column += 12) {
        Four* sums = (Four*)(totals + column);
        Four first = sums[0], second = sums[1], third = sums[2];
        for (int row = 0; row < count; row++) {
            const Four* values = (const Four*)(matrix + row * stride + column);
            first += vector[row * step] * values[0];
            second += vector[row * step] * values[1];
            third += vector[row * step] * values[2];
        }
        sums[0] = first, sums[1] = second, sums[2] = third;
    }
    for (; column + 4 <= width; column += 4) {
        Four sums = *(Four*)(totals + column);
        for (int row = 0; row < count; row++) {
            sums += vector[row * step] * *(const Four*)(matrix + row * stride + column);
        }
        *(Four*)(totals + column) = sums;
    }
#endif
    for (; column < width; column++) {
        double sum = totals[column];
        for (int row = 0; row < count; row++) {
            sum += vector[row * step] * matrix[row * stride + column];
        }
        totals[column] = sum;
    }
}
