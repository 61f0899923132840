"""A small network that chooses among a few candidates.

    hidden = relu(Σ embedding[feature]),  logit(candidate) = output[its label] · hidden + its bias
"""

cimport cython
from libc.math cimport expf, logf
from libc.stdint cimport int32_t, int64_t, uint64_t
from libcpp.vector cimport vector

from mt.arrays.kernel cimport golden_gamma, mix

import numpy as np

# The size of the hidden layer.
cpdef enum:
    WIDTH = 64

cdef enum:
    # A wrong candidate whose log probability is below this has too small a gradient to apply.
    NEGLIGIBLE = -7
    # Dropout draws a number of this many bits for each feature.
    DRAW_BITS = 24


cdef inline float dot(const float* first, const float* second) noexcept nogil:
    """The dot product, in eight running sums so that it vectorises without reordering additions."""
    cdef float[8] sums
    cdef int k, lane
    for lane in range(8):
        sums[lane] = 0
    for k in range(0, WIDTH, 8):
        for lane in range(8):
            sums[lane] += first[k + lane] * second[k + lane]
    return (sums[0] + sums[4]) + (sums[1] + sums[5]) + (sums[2] + sums[6]) + (sums[3] + sums[7])


cdef inline void add_scaled(float* total, const float* values, float scale) noexcept nogil:
    cdef int k
    for k in range(WIDTH):
        total[k] += scale * values[k]


@cython.final
cdef class Network:
    """Applies and trains the weights of a `Classifier`, which it shares rather than copies."""

    cdef const float[:, ::1] embeddings, outputs
    cdef const float[::1] biases
    cdef const int64_t[::1] offsets
    cdef const int32_t[::1] rows

    def __init__(self, classifier):
        self.embeddings, self.outputs = classifier.embeddings, classifier.outputs
        self.biases, self.offsets = classifier.biases, classifier.candidates.offsets
        self.rows = classifier.output_rows

    cdef void forward(
        self, const int32_t* features, int count, float scale, int32_t group,
        float* hidden, float* scores,
    ) noexcept nogil:
        """Writes the hidden layer and the log probability of each of the group's candidates."""
        cdef int64_t first = self.offsets[group], size = self.offsets[group + 1] - first, k
        cdef float highest = -1e30, total = 0
        cdef float[<int>WIDTH] sums
        for k in range(WIDTH):
            sums[k] = 0
        for k in range(count):
            add_scaled(sums, &self.embeddings[features[k], 0], scale)
        for k in range(WIDTH):
            hidden[k] = sums[k] if sums[k] > 0 else 0
        for k in range(size):
            scores[k] = self.biases[first + k] + dot(hidden, &self.outputs[self.rows[first + k], 0])
            highest = max(highest, scores[k])
        for k in range(size):
            total += expf(scores[k] - highest)
        total = highest + logf(total)
        for k in range(size):
            scores[k] -= total

    def predict(self, const int32_t[:, ::1] features, const int32_t[::1] groups, int width):
        """The log probabilities of each example's candidates, padded with zeros.

        features: in, (examples, columns), rows of the embeddings.
        groups: in, (examples,).
        Returns float32 (examples, width).
        """
        scores_array = np.zeros((features.shape[0], width), np.float32)
        cdef float[:, ::1] scores = scores_array
        cdef float[<int>WIDTH] hidden
        cdef int64_t n
        cdef int count = features.shape[1]
        with nogil:
            for n in range(features.shape[0]):
                self.forward(&features[n, 0], count, 1, groups[n], hidden, &scores[n, 0])
        return scores_array

    def learn(
        self, const int32_t[:, ::1] features, const int32_t[::1] groups,
        const int32_t[::1] answers, const int64_t[::1] order,
        float first_rate, float last_rate, float dropout, uint64_t seed,
    ):
        """One pass of stochastic gradient descent, which changes the classifier in place.

        features: in, (examples, columns), rows of the embeddings.
        groups, answers: in, (examples,). An answer is a place among the group's candidates.
        order: in, (steps,), the example of each step.
        """
        cdef float[<int>WIDTH] hidden, gradient
        cdef vector[float] scores = vector[float](256)
        cdef vector[int32_t] kept
        cdef int64_t step, n, k, first
        cdef int32_t feature
        cdef float rate, error, scale = 1 / (1 - dropout)
        cdef float* output
        with nogil:
            for step in range(order.shape[0]):
                n = order[step]
                rate = first_rate + (last_rate - first_rate) * step / order.shape[0]
                kept.clear()
                for k in range(features.shape[1]):
                    seed += golden_gamma()
                    if mix(seed) >> (64 - DRAW_BITS) >= dropout * (1 << DRAW_BITS):
                        kept.push_back(features[n, k])
                self.forward(kept.data(), kept.size(), scale, groups[n], hidden, scores.data())
                for k in range(WIDTH):
                    gradient[k] = 0
                first = self.offsets[groups[n]]
                for k in range(self.offsets[groups[n] + 1] - first):
                    if k != answers[n] and scores[k] < <int>NEGLIGIBLE:
                        continue
                    error = rate * ((k == answers[n]) - expf(scores[k]))
                    output = <float*>&self.outputs[self.rows[first + k], 0]
                    add_scaled(gradient, output, error)
                    add_scaled(output, hidden, error)
                    (<float*>&self.biases[first + k])[0] += error
                for k in range(WIDTH):
                    gradient[k] = gradient[k] if hidden[k] > 0 else 0
                for feature in kept:
                    add_scaled(<float*>&self.embeddings[feature, 0], gradient, scale)
