"""A small network that chooses among a few candidates.

    hidden = relu(Σ embedding[feature])
    logit(candidate) = Σ (output[trait] · hidden + bias[trait])

A classifier's candidate has one trait, its label. A ranker's has several, such as its last letters.
"""

cimport cython
from libc.math cimport log
from libc.stdint cimport int8_t, int32_t, int64_t, uint64_t
from libcpp.vector cimport vector

from mt.arrays.kernel cimport golden_gamma, mix
from mt.arrays.narrow cimport Numbers, integer_at, numbers_of, place_in_row, real_at
from mt.arrays.vectors cimport (
    LANES, add_scaled, add_scaled_bytes, dot, dot_bytes, exponential, has_avx2, prefetch,
    vector_sum, void_with_avx2,
)

import numpy as np

cpdef enum:
    # The hidden layer has a multiple of 16 units, and no more than these.
    MOST_UNITS = 128
    # No group has more candidates.
    MOST_CANDIDATES = 64

# Dropout draws a number of this many bits for each feature.
cdef enum:
    DRAW_BITS = 16

cdef enum:
    FLOATS_IN_CACHE_LINE = 16

# A wrong candidate whose probability is below this has too small a gradient to apply.
cdef float NEGLIGIBLE = 1e-3
# No logit counts as further below the highest than this.
cdef float LOWEST_LOGIT = -80

ctypedef float* floats

# A `Matrix` of classifier.py. Without scales its values are float32, and with them int8.
cdef struct Matrix:
    const void* values
    const float* scales

cdef struct Weights:
    Matrix embeddings, outputs
    int width
    Numbers biases
    # Where each column's values start, and the row of `embeddings` for each value, or NULL if that
    # is the value itself.
    const int32_t* column_starts
    Numbers embedding_rows
    # Where the candidates of each group start. The last group serves those that have none.
    Numbers offsets
    int64_t last_group
    # For each candidate and trait, a row of `outputs` and one of `biases`, or -1. Without
    # `bias_rows`, each candidate has a bias of its own.
    int traits
    Numbers output_rows, bias_rows

# What the network makes of one example.
cdef struct Activations:
    float[<int>MOST_UNITS] hidden
    # Its group's candidates: where they start, and how many they are.
    int64_t first
    int size
    # For each of them, its logit less the highest, and e to that power; and the sum of those.
    float[<int>MOST_CANDIDATES] logits, odds
    float total

# Examples: a row of features and a group for each.
cdef struct Examples:
    const int32_t* features
    const int32_t* groups
    int64_t count
    int columns

cdef struct Prediction:
    Examples examples
    # Examples may have further features before their own, which are summed already: the column
    # of their first own feature, those sums, and which sum each example has.
    int first_column
    const float* sums
    const int32_t* sum_rows
    # Out, (examples, MOST_CANDIDATES).
    float* scores

cdef struct Lesson:
    # Here features are rows of the embeddings.
    Examples examples
    const int32_t* answers
    const int64_t* order
    float first_rate, last_rate, dropout
    uint64_t seed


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


cdef inline int64_t known_group(const Weights* weights, int64_t group) noexcept nogil:
    """The row of candidates that serves a group."""
    if 0 <= group < weights.last_group:
        if integer_at(weights.offsets, group) < integer_at(weights.offsets, group + 1):
            return group
    return weights.last_group


cdef inline int64_t bias_row(const Weights* weights, int64_t trait) noexcept nogil:
    return trait if weights.bias_rows.data == NULL else integer_at(weights.bias_rows, trait)


cdef inline float logit_of(
    const Weights* weights, int64_t candidate, const float* hidden
) noexcept nogil:
    cdef float logit = 0
    cdef int64_t trait, row
    for trait in range(candidate * weights.traits, (candidate + 1) * weights.traits):
        row = bias_row(weights, trait)
        if row >= 0:
            logit += real_at(weights.biases, row)
        row = integer_at(weights.output_rows, trait)
        if row >= 0:
            logit += dot_row(hidden, weights.outputs, row, weights.width)
    return logit


cdef inline void correct(
    const Weights* weights, int64_t candidate, float step, const float* hidden, float* gradient
) noexcept nogil:
    """Move the weights of a candidate's traits, and add their part to the hidden gradient."""
    cdef float* output
    cdef int64_t trait, row
    for trait in range(candidate * weights.traits, (candidate + 1) * weights.traits):
        row = bias_row(weights, trait)
        if row >= 0:
            (<float*>weights.biases.data)[row] += step
        row = integer_at(weights.output_rows, trait)
        if row >= 0:
            output = <float*>weights.outputs.values + row * weights.width
            add_scaled(gradient, output, step, weights.width)
            add_scaled(output, hidden, step, weights.width)


cdef inline void activate(const Weights* weights, int64_t group, Activations* made) noexcept nogil:
    """From the sum of the embeddings, in `hidden`, to the odds of the group's candidates."""
    cdef float highest = -1e30
    cdef int k
    group = known_group(weights, group)
    made.first = integer_at(weights.offsets, group)
    made.size = integer_at(weights.offsets, group + 1) - made.first
    for k in range(weights.width):
        made.hidden[k] = made.hidden[k] if made.hidden[k] > 0 else 0
    for k in range(made.size):
        made.logits[k] = logit_of(weights, made.first + k, made.hidden)
        highest = max(highest, made.logits[k])
    cdef int blocks = (made.size + LANES - 1) // LANES
    for k in range(made.size):
        made.logits[k] = max(made.logits[k] - highest, LOWEST_LOGIT)
    for k in range(made.size, blocks * LANES):
        made.logits[k] = LOWEST_LOGIT
    for k in range(blocks * LANES):
        made.odds[k] = exponential(made.logits[k])
    made.total = vector_sum(made.odds, blocks * LANES)


cdef inline int64_t embedding_row(const Weights* weights, int column, int32_t value) noexcept nogil:
    value += weights.column_starts[column]
    if weights.embedding_rows.data == NULL:
        return value
    return integer_at(weights.embedding_rows, value)


cdef inline void add_features(
    const Weights* weights, const int32_t* features, int first_column, int columns, float* total
) noexcept nogil:
    cdef int64_t row
    cdef int k
    for k in range(columns):
        row = embedding_row(weights, first_column + k, features[k])
        if row >= 0:
            add_row(total, weights.embeddings, row, weights.width)


cdef inline void sum_embeddings(const Weights* weights, Examples rows, float* sums) noexcept nogil:
    cdef int64_t n
    for n in range(rows.count):
        add_features(
            weights, rows.features + n * rows.columns, 0, rows.columns, sums + n * weights.width
        )


cdef inline void predict(const Weights* weights, const Prediction* job) noexcept nogil:
    cdef Examples examples = job.examples
    cdef Activations made
    cdef const float* shared
    cdef float log_total
    cdef int64_t n
    cdef int k
    for n in range(examples.count):
        for k in range(weights.width):
            made.hidden[k] = 0
        if job.sums != NULL:
            shared = job.sums + <int64_t>job.sum_rows[n] * weights.width
            add_scaled(made.hidden, shared, 1, weights.width)
        add_features(
            weights, examples.features + n * examples.columns, job.first_column, examples.columns,
            made.hidden,
        )
        activate(weights, examples.groups[n], &made)
        log_total = log(made.total)
        for k in range(made.size):
            job.scores[n * MOST_CANDIDATES + k] = made.logits[k] - log_total


cdef inline void learn(const Weights* weights, const Lesson* job) noexcept nogil:
    cdef Examples examples = job.examples
    cdef Activations made
    cdef float[<int>MOST_UNITS] gradient
    cdef vector[floats] kept = vector[floats](examples.columns + 1)
    cdef float* embeddings = <float*>weights.embeddings.values
    cdef const int32_t* rows
    cdef uint64_t seed = job.seed, draws = 0, draw_mask = (1 << DRAW_BITS) - 1
    cdef uint64_t least_draw = <uint64_t>(job.dropout * (1 << DRAW_BITS))
    cdef int64_t step, n
    cdef int k, count
    cdef float rate, error, share, scale = 1 / (1 - job.dropout)
    for step in range(examples.count):
        n = job.order[step]
        if step + 2 < examples.count:
            prefetch_example(job, job.order[step + 2])
            prefetch_embeddings(weights, examples, job.order[step + 1])
        rate = job.first_rate + (job.last_rate - job.first_rate) * step / examples.count
        rows, count = examples.features + n * examples.columns, 0
        for k in range(examples.columns):
            if k % (64 // DRAW_BITS) == 0:
                seed += golden_gamma()
                draws = mix(seed)
            kept[count] = embeddings + <int64_t>rows[k] * weights.width
            count += ((draws & draw_mask) >= least_draw) & (rows[k] >= 0)
            draws >>= DRAW_BITS
        for k in range(weights.width):
            made.hidden[k] = gradient[k] = 0
        for k in range(count):
            add_scaled(made.hidden, kept[k], scale, weights.width)
        activate(weights, examples.groups[n], &made)
        share = 1 / made.total
        for k in range(made.size):
            if k != job.answers[n] and made.odds[k] * share < NEGLIGIBLE:
                continue
            error = rate * ((k == job.answers[n]) - made.odds[k] * share)
            correct(weights, made.first + k, error, made.hidden, gradient)
        for k in range(weights.width):
            gradient[k] = gradient[k] if made.hidden[k] > 0 else 0
        for k in range(count):
            add_scaled(kept[k], gradient, scale, weights.width)


cdef inline void prefetch_example(const Lesson* job, int64_t n) noexcept nogil:
    """Examples come in random order, so each would be a wait for memory."""
    cdef const int32_t* features = job.examples.features + n * job.examples.columns
    prefetch(features)
    prefetch(features + job.examples.columns // 2)
    prefetch(features + job.examples.columns - 1)
    prefetch(job.examples.groups + n)
    prefetch(job.answers + n)


cdef inline void prefetch_embeddings(
    const Weights* weights, Examples examples, int64_t n
) noexcept nogil:
    cdef const float* embeddings = <const float*>weights.embeddings.values
    cdef const int32_t* rows = examples.features + n * examples.columns
    cdef int k, line
    for k in range(examples.columns):
        for line in range(weights.width // FLOATS_IN_CACHE_LINE):
            prefetch(embeddings + <int64_t>rows[k] * weights.width + line * FLOATS_IN_CACHE_LINE)


cdef void_with_avx2 sum_with_avx2(
    const Weights* weights, Examples rows, float* sums
) noexcept nogil:
    sum_embeddings(weights, rows, sums)


cdef void_with_avx2 predict_with_avx2(const Weights* weights, const Prediction* job) noexcept nogil:
    predict(weights, job)


cdef void_with_avx2 learn_with_avx2(const Weights* weights, const Lesson* job) noexcept nogil:
    learn(weights, job)


@cython.final
cdef class Network:
    """Applies and trains weights, which it shares rather than copies.

    embeddings, outputs: each a `Matrix`. The other arguments are as in `Weights`, and
    `output_rows` has the shape (candidates,) or (candidates, traits).
    """

    cdef tuple arrays
    cdef Weights weights
    cdef int columns
    cdef bint uses_avx2

    def __init__(
        self, *, embeddings, outputs, biases, column_starts, embedding_rows, offsets, output_rows,
        bias_rows=None, bint may_use_avx2=True,
    ):
        self.arrays = (
            embeddings, outputs, biases, column_starts, embedding_rows, offsets, output_rows,
            bias_rows,
        )
        self.columns, self.uses_avx2 = len(column_starts), may_use_avx2 and has_avx2()
        cdef Weights* weights = &self.weights
        weights.embeddings, weights.outputs = matrix_of(embeddings), matrix_of(outputs)
        weights.width, weights.biases = embeddings.values.shape[1], numbers_of(biases)
        weights.column_starts = <const int32_t*>numbers_of(column_starts).data
        weights.offsets, weights.last_group = numbers_of(offsets), len(offsets) - 2
        weights.traits = output_rows.shape[1] if output_rows.ndim > 1 else 1
        weights.output_rows = numbers_of(output_rows)
        if embedding_rows is not None:
            weights.embedding_rows = numbers_of(embedding_rows)
        if bias_rows is not None:
            weights.bias_rows = numbers_of(bias_rows)

    def places(self, candidate_labels, const int32_t[::1] groups, const int32_t[::1] labels):
        """Where each label stands among its group's sorted labels, or 0: int32 (examples,)."""
        places_array = np.empty(groups.shape[0], np.int32)
        cdef int32_t[::1] places = places_array
        cdef Numbers listed = numbers_of(candidate_labels)
        cdef int64_t n, group, place
        with nogil:
            for n in range(groups.shape[0]):
                group = known_group(&self.weights, groups[n])
                place = place_in_row(self.weights.offsets, listed, group, labels[n])
                places[n] = max(0, place - integer_at(self.weights.offsets, group))
        return places_array

    def rows_of(self, const int32_t[:, ::1] features):
        """The row of the embeddings that each feature has, or -1: int32, of the same shape."""
        rows_array = np.empty((features.shape[0], features.shape[1]), np.int32)
        cdef int32_t[:, ::1] rows = rows_array
        cdef int64_t n, k
        with nogil:
            for n in range(features.shape[0]):
                for k in range(features.shape[1]):
                    rows[n, k] = embedding_row(&self.weights, k, features[n, k])
        return rows_array

    def sum_embeddings(self, const int32_t[:, ::1] features):
        """For rows of the first columns, the sum of their embeddings: float32 (rows, units)."""
        sums_array = np.zeros((features.shape[0], self.weights.width), np.float32)
        cdef float[:, ::1] sums = sums_array
        cdef Examples rows = Examples(&features[0, 0], NULL, features.shape[0], features.shape[1])
        with nogil:
            if self.uses_avx2:
                sum_with_avx2(&self.weights, rows, &sums[0, 0])
            else:
                sum_embeddings(&self.weights, rows, &sums[0, 0])
        return sums_array

    def predict(
        self, const int32_t[:, ::1] features, const int32_t[::1] groups,
        const float[:, ::1] sums=None, const int32_t[::1] sum_rows=None,
    ):
        """The log probabilities of each example's candidates, padded with zeros.

        features: in, (examples, columns). With `sums`, these are the last columns.
        groups: in, (examples,).
        sums, sum_rows: in, from `sum_embeddings`, and (examples,), the row that each has there.
        Returns float32 (examples, MOST_CANDIDATES).
        """
        scores_array = np.zeros((features.shape[0], MOST_CANDIDATES), np.float32)
        cdef float[:, ::1] scores = scores_array
        cdef Prediction job = Prediction(
            Examples(&features[0, 0], &groups[0], features.shape[0], features.shape[1]),
            self.columns - features.shape[1], NULL, NULL, &scores[0, 0],
        )
        if sums is not None:
            job.sums, job.sum_rows = &sums[0, 0], &sum_rows[0]
        with nogil:
            if self.uses_avx2:
                predict_with_avx2(&self.weights, &job)
            else:
                predict(&self.weights, &job)
        return scores_array

    def learn(
        self, const int32_t[:, ::1] rows, const int32_t[::1] groups,
        const int32_t[::1] answers, const int64_t[::1] order,
        float first_rate, float last_rate, float dropout, uint64_t seed,
    ):
        """Steps of stochastic gradient descent, which change the float32 weights in place.

        rows: in, (examples, columns), from `rows_of`.
        groups, answers: in, (examples,). An answer is a place among the group's candidates.
        order: in, (steps,), the example of each step.
        """
        cdef Lesson job = Lesson(
            Examples(&rows[0, 0], &groups[0], order.shape[0], rows.shape[1]),
            &answers[0], &order[0], first_rate, last_rate, dropout, seed,
        )
        with nogil:
            if self.uses_avx2:
                learn_with_avx2(&self.weights, &job)
            else:
                learn(&self.weights, &job)
