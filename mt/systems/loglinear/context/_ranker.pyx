"""A small network that ranks the candidates of an example by features of their own.

    hidden = relu(Σ embedding[feature])
    logit(candidate) = Σ (output[trait] · hidden + bias[trait])
"""

from libc.math cimport log
from libc.stdint cimport int32_t, int64_t, uint64_t
from libcpp.vector cimport vector

from mt.arrays.kernel cimport golden_gamma, mix
from mt.arrays.vectors cimport add_scaled, exponential, has_avx2, prefetch, void_with_avx2
from mt.systems.loglinear.context.matrix cimport Matrix, add_row, dot_row, matrix_of

import numpy as np

cpdef enum:
    WIDTH = 128
    MOST_CANDIDATES = 48

cdef enum:
    # Dropout draws a number of this many bits for each feature.
    DRAW_BITS = 16
    FLOATS_IN_CACHE_LINE = 16

# An error below this has too small a gradient to apply.
cdef float NEGLIGIBLE = 2e-3
cdef float LOWEST_LOGIT = -80

ctypedef float* floats

cdef struct Weights:
    Matrix embeddings, outputs
    float* biases
    # Traits from this one on have a bias alone.
    int32_t output_count

# As `Questions` of ranker.py, with rows of the weights for values.
cdef struct Questions:
    const int32_t* features
    const int64_t* offsets
    const int32_t* traits
    int64_t count
    int feature_columns, trait_columns

cdef struct Lesson:
    const int32_t* answers
    const int64_t* order
    float first_rate, last_rate, dropout
    uint64_t seed


cdef inline float activate(
    const Weights* weights, const Questions* asked, int64_t n, float* hidden, float* logits
) noexcept nogil:
    """From the sum of the embeddings to the logits, less the highest. Gives the sum of the odds."""
    cdef int size = asked.offsets[n + 1] - asked.offsets[n], k, column
    cdef const int32_t* traits = asked.traits + asked.offsets[n] * asked.trait_columns
    cdef float highest = -1e30, total = 0
    cdef int32_t trait
    for k in range(WIDTH):
        hidden[k] = hidden[k] if hidden[k] > 0 else 0
    for k in range(size):
        logits[k] = 0
        for column in range(asked.trait_columns):
            trait = traits[k * asked.trait_columns + column]
            if trait >= 0:
                logits[k] += weights.biases[trait]
            if 0 <= trait < weights.output_count:
                logits[k] += dot_row(hidden, weights.outputs, trait, WIDTH)
        highest = max(highest, logits[k])
    for k in range(size):
        logits[k] = max(logits[k] - highest, LOWEST_LOGIT)
        total += exponential(logits[k])
    return total


cdef inline void predict(
    const Weights* weights, const Questions* asked, float* scores
) noexcept nogil:
    cdef float[<int>WIDTH] hidden
    cdef float log_total
    cdef int64_t n, k
    for n in range(asked.count):
        for k in range(WIDTH):
            hidden[k] = 0
        for k in range(n * asked.feature_columns, (n + 1) * asked.feature_columns):
            if asked.features[k] >= 0:
                add_row(hidden, weights.embeddings, asked.features[k], WIDTH)
        log_total = log(activate(weights, asked, n, hidden, scores + asked.offsets[n]))
        for k in range(asked.offsets[n], asked.offsets[n + 1]):
            scores[k] -= log_total


cdef inline void learn(
    const Weights* weights, const Questions* asked, const Lesson* lesson
) noexcept nogil:
    cdef float[<int>WIDTH] hidden, gradient
    cdef float[<int>MOST_CANDIDATES] logits
    cdef vector[floats] kept = vector[floats](asked.feature_columns + 1)
    cdef uint64_t seed = lesson.seed
    cdef float rate, error, total, scale = 1 / (1 - lesson.dropout)
    cdef int64_t step, n
    cdef int k, count
    for step in range(asked.count):
        n = lesson.order[step]
        rate = lesson.first_rate + (lesson.last_rate - lesson.first_rate) * step / asked.count
        count = drop_out(weights, asked, n, lesson.dropout, &seed, kept.data())
        for k in range(WIDTH):
            hidden[k] = gradient[k] = 0
        for k in range(count):
            add_scaled(hidden, kept[k], scale, WIDTH)
        total = activate(weights, asked, n, hidden, logits)
        for k in range(asked.offsets[n + 1] - asked.offsets[n]):
            error = (k == lesson.answers[n]) - exponential(logits[k]) / total
            if not -NEGLIGIBLE < error < NEGLIGIBLE:
                correct(weights, asked, asked.offsets[n] + k, rate * error, hidden, gradient)
        for k in range(WIDTH):
            gradient[k] = gradient[k] if hidden[k] > 0 else 0
        for k in range(count):
            add_scaled(kept[k], gradient, scale, WIDTH)


cdef inline int drop_out(
    const Weights* weights, const Questions* asked, int64_t n, float dropout, uint64_t* seed,
    floats* kept,
) noexcept nogil:
    """Choose the embeddings that an example keeps, and start to fetch them. Gives their number."""
    cdef const int32_t* rows = asked.features + n * asked.feature_columns
    cdef uint64_t draws = 0, least_draw = <uint64_t>(dropout * (1 << DRAW_BITS))
    cdef int k, line, count = 0
    for k in range(asked.feature_columns):
        if k % (64 // DRAW_BITS) == 0:
            seed[0] += golden_gamma()
            draws = mix(seed[0])
        kept[count] = <float*>weights.embeddings.values + <int64_t>rows[k] * WIDTH
        count += ((draws & ((1 << DRAW_BITS) - 1)) >= least_draw) & (rows[k] >= 0)
        draws >>= DRAW_BITS
    for k in range(count):
        for line in range(WIDTH // FLOATS_IN_CACHE_LINE):
            prefetch(kept[k] + line * FLOATS_IN_CACHE_LINE)
    return count


cdef inline void correct(
    const Weights* weights, const Questions* asked, int64_t candidate, float step,
    const float* hidden, float* gradient,
) noexcept nogil:
    """Move the weights of a candidate's traits, and add their part to the hidden gradient."""
    cdef float* output
    cdef int32_t trait
    cdef int column
    for column in range(asked.trait_columns):
        trait = asked.traits[candidate * asked.trait_columns + column]
        if trait >= 0:
            weights.biases[trait] += step
        if 0 <= trait < weights.output_count:
            output = <float*>weights.outputs.values + <int64_t>trait * WIDTH
            add_scaled(gradient, output, step, WIDTH)
            add_scaled(output, hidden, step, WIDTH)


cdef void_with_avx2 predict_with_avx2(
    const Weights* weights, const Questions* asked, float* scores
) noexcept nogil:
    predict(weights, asked, scores)


cdef void_with_avx2 learn_with_avx2(
    const Weights* weights, const Questions* asked, const Lesson* lesson
) noexcept nogil:
    learn(weights, asked, lesson)


cdef Weights weights_of(ranker) except *:
    cdef const float[::1] biases = ranker.biases
    cdef Matrix embeddings = matrix_of(ranker.embeddings), outputs = matrix_of(ranker.outputs)
    return Weights(embeddings, outputs, <float*>&biases[0], len(ranker.outputs.values))


cdef Questions questions_of(questions) except *:
    cdef const int32_t[:, ::1] features = questions.features, traits = questions.candidates.values
    cdef const int64_t[::1] offsets = questions.candidates.offsets
    return Questions(
        &features[0, 0], &offsets[0], &traits[0, 0], features.shape[0], features.shape[1],
        traits.shape[1],
    )


def predict_all(ranker, questions):
    """The log probability of every candidate: float32 (candidates,).

    questions: in, with rows of the weights for values, or -1.
    """
    cdef Weights weights = weights_of(ranker)
    cdef Questions asked = questions_of(questions)
    scores_array = np.empty(len(questions.candidates.values), np.float32)
    cdef float[::1] scores = scores_array
    with nogil:
        if has_avx2():
            predict_with_avx2(&weights, &asked, &scores[0])
        else:
            predict(&weights, &asked, &scores[0])
    return scores_array


def learn_all(
    ranker, questions, const int32_t[::1] answers, const int64_t[::1] order,
    float first_rate, float last_rate, float dropout, uint64_t seed,
):
    """Steps of stochastic gradient descent, which change the float32 weights in place.

    questions: in, as for `predict_all`. None has more than MOST_CANDIDATES.
    answers: in, (questions,), the place of the right candidate.
    order: in, (questions,), the question of each step.
    """
    cdef Weights weights = weights_of(ranker)
    cdef Questions asked = questions_of(questions)
    cdef Lesson lesson = Lesson(&answers[0], &order[0], first_rate, last_rate, dropout, seed)
    with nogil:
        if has_avx2():
            learn_with_avx2(&weights, &asked, &lesson)
        else:
            learn(&weights, &asked, &lesson)
