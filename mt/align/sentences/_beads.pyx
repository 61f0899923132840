"""Scores the beads in a band, and finds the path with the most beads that are expected to be right.

A bead joins some source sentences to some target sentences. With none on one side, it is a gap.
"""

from libc.math cimport exp, fabs, INFINITY, log, log1p, pow
from libc.stdint cimport int8_t, int32_t, int64_t

import numpy as np

# What a step of the path is. The chance of each depends on the step before.
cdef enum:
    LINK, SOURCE_GAP, TARGET_GAP, STEPS

# Model 1 spreads a word's chance over the whole bead, though its translation stands near its own
# place. So it would cut long beads where a clause has moved. A power of their length makes up.
cdef double NEARNESS = 0.25, USUAL_WORDS = 20


def word_evidence(given, generated, band, table, int longest):
    """How much likelier the words of a sentence are under Model 1 than by chance, as a logarithm.

    Returns float32 (nodes, longest). At node (i, j) and place k, that is for the generated
    sentence j - 1, given the k + 1 sentences before i.
    """
    cdef const int64_t[::1] firsts = band.firsts, nodes = band.offsets
    cdef const int64_t[::1] given_starts = given.offsets, starts = generated.offsets
    cdef const int32_t[::1] given_words = given.values, words = generated.values
    cdef const int64_t[::1] entries = table.translations.offsets
    cdef const int32_t[::1] translations = table.translations.values, folds = table.folds
    cdef const float[:, ::1] ratios = table.ratios, neutral = table.neutral
    result = np.zeros((nodes[nodes.shape[0] - 1], longest), np.float32)
    cdef float[:, ::1] evidence = result
    # For each of the last sentences, in turn: the sum of its words' ratios for each stem.
    cdef float[:, ::1] sums = np.zeros((neutral.shape[1], longest), np.float32)
    cdef double[::1] unexplained = np.zeros(longest)
    # For each k: where its sentence is in those two, and a word's ratio as floor + scale * sum.
    cdef int64_t[::1] slots = np.zeros(longest, np.int64)
    cdef double[::1] floors = np.zeros(longest), scales = np.zeros(longest)
    cdef double[::1] products = np.zeros(longest)
    cdef int64_t i, j, k, node, token, entry, slot, reach, word, size
    cdef double total
    with nogil:
        for i in range(1, firsts.shape[0]):
            slot, reach = i % longest, min(i, longest)
            if i > longest:
                for token in range(given_starts[i - longest - 1], given_starts[i - longest]):
                    word = given_words[token]
                    for entry in range(entries[word], entries[word + 1]):
                        sums[translations[entry], slot] = 0
            unexplained[slot] = 0
            for token in range(given_starts[i - 1], given_starts[i]):
                word = given_words[token]
                unexplained[slot] += neutral[folds[i - 1], word]
                for entry in range(entries[word], entries[word + 1]):
                    sums[translations[entry], slot] += ratios[folds[i - 1], entry]
            total = 0
            for k in range(reach):
                slots[k] = (i - k) % longest
                size = given_starts[i] - given_starts[i - 1 - k]
                total += unexplained[slots[k]]
                floors[k] = total / size if size else 1
                scales[k] = pow(size / USUAL_WORDS, NEARNESS) / size if size else 0
            for node in range(nodes[i] + (firsts[i] == 0), nodes[i + 1]):
                j = firsts[i] + node - nodes[i]
                products[:] = 1
                for token in range(starts[j - 1], starts[j]):
                    total = 0
                    for k in range(reach):
                        total += sums[words[token], slots[k]]
                        products[k] *= floors[k] + scales[k] * total
                    if (token - starts[j - 1]) % 16 == 15 or token + 1 == starts[j]:
                        for k in range(reach):  # before a product can overflow
                            evidence[node, k] += log(products[k])
                            products[k] = 1
    return result


cdef class Side:
    """One side of a document, with a row of the band for each place between its sentences."""

    cdef const int64_t[::1] firsts, nodes
    #: (places, longest): of the k + 1 sentences before a place, their length and their own score.
    cdef const double[:, ::1] lengths, scores
    #: (places,): the kind of break at each, and the score of leaving out the sentence before it.
    cdef const int32_t[::1] breaks
    cdef const double[::1] gaps
    #: As `word_evidence` gives it, with this side given.
    cdef const float[:, ::1] evidence

    def __init__(self, band, lengths, scores, breaks, gaps, evidence):
        self.firsts, self.nodes = band
        self.lengths, self.scores = lengths, scores
        self.breaks, self.gaps, self.evidence = breaks, gaps, evidence

    cdef inline int64_t node(self, int64_t row, int64_t column) noexcept nogil:
        """Its number, or -1 outside the band."""
        if not 0 <= row < self.firsts.shape[0]:
            return -1
        cdef int64_t node = self.nodes[row] + column - self.firsts[row]
        return node if self.nodes[row] <= node < self.nodes[row + 1] else -1

    cdef inline double score(
        self, int64_t end, int64_t other_end, int64_t count, int64_t other_count
    ) noexcept nogil:
        """This side's part of the score of a bead that ends at a node of the band."""
        cdef int64_t node = self.node(end, other_end), k
        cdef double total = self.scores[end, count - 1]
        if other_end - other_count + 1 < self.firsts[end]:
            return -INFINITY
        for k in range(other_count):
            total += self.evidence[node - k, count - 1]
        return total


cdef class Grid:
    """The beads of one document."""

    cdef Side source, target
    #: (shapes, 2) and (shapes,): how many sentences a bead has on each side, and the score of that.
    cdef const int64_t[:, ::1] shapes
    cdef const double[::1] shape_scores
    #: Scores of a step after a step, and of a source's and a target's break at a link's start.
    cdef const double[:, ::1] transitions, break_scores
    cdef double length_scale

    def __init__(
        self, source, target, shapes, shape_scores, transitions, break_scores, length_scale
    ):
        self.source, self.target, self.shapes = source, target, shapes
        self.shape_scores, self.transitions = shape_scores, transitions
        self.break_scores, self.length_scale = break_scores, length_scale

    cdef inline double score(self, int64_t i, int64_t j, int64_t shape) noexcept nogil:
        """Of the bead that ends at (i, j)."""
        cdef int64_t rows = self.shapes[shape, 0], columns = self.shapes[shape, 1]
        if not (rows and columns):
            return self.source.gaps[i] if rows else self.target.gaps[j]
        cdef double length = self.source.lengths[i, rows - 1]
        return (
            self.shape_scores[shape]
            - fabs(length - self.target.lengths[j, columns - 1]) * self.length_scale
            + self.break_scores[self.source.breaks[i - rows], self.target.breaks[j - columns]]
            + self.source.score(i, j, rows, columns)
            + self.target.score(j, i, columns, rows)
        )

    cdef inline int step(self, int64_t shape) noexcept nogil:
        if self.shapes[shape, 0] and self.shapes[shape, 1]:
            return LINK
        return SOURCE_GAP if self.shapes[shape, 0] else TARGET_GAP

    cdef double forward(self, double[:, ::1] ahead) noexcept nogil:
        """Fill in the score of all paths to a node that go on with each step. Give the total."""
        cdef double arrived[STEPS]
        cdef int64_t i, j, node, start, shape
        cdef int step, before
        for i in range(self.source.firsts.shape[0]):
            for node in range(self.source.nodes[i], self.source.nodes[i + 1]):
                j = self.source.firsts[i] + node - self.source.nodes[i]
                arrived[LINK] = -INFINITY if node else 0
                arrived[SOURCE_GAP] = arrived[TARGET_GAP] = -INFINITY
                for shape in range(self.shapes.shape[0]):
                    start = self.source.node(i - self.shapes[shape, 0], j - self.shapes[shape, 1])
                    if start >= 0:
                        step = self.step(shape)
                        arrived[step] = add(
                            arrived[step], ahead[start, step] + self.score(i, j, shape)
                        )
                for step in range(STEPS):
                    for before in range(STEPS):
                        ahead[node, step] = add(
                            ahead[node, step], arrived[before] + self.transitions[before, step]
                        )
        return add(arrived[LINK], add(arrived[SOURCE_GAP], arrived[TARGET_GAP]))

    def best_path(self, double cost):
        """For each node: the shape of the next bead on the best path from it, and its probability.

        A path is worth the sum of its beads' probabilities, less a `cost` for each.
        """
        cdef int64_t count = self.source.nodes[self.source.nodes.shape[0] - 1]
        cdef double[:, ::1] ahead = np.full((count, STEPS), -INFINITY)
        # The score of all paths from a node to the end, after each step.
        cdef double[:, ::1] behind = np.full((count, STEPS), -INFINITY)
        cdef double[::1] worths = np.full(count, -INFINITY)
        arrays = np.zeros(count, np.int8), np.zeros(count, np.float32)
        cdef int8_t[::1] choices = arrays[0]
        cdef float[::1] probabilities = arrays[1]
        cdef double leaving[STEPS]
        cdef int64_t i, j, node, end, shape, end_i, end_j
        cdef int step, before
        cdef double total, rest, probability
        with nogil:
            total = self.forward(ahead)
            behind[count - 1, :], worths[count - 1] = 0, 0
            for i in reversed(range(self.source.firsts.shape[0])):
                for node in reversed(range(self.source.nodes[i], self.source.nodes[i + 1])):
                    j = self.source.firsts[i] + node - self.source.nodes[i]
                    leaving[LINK] = leaving[SOURCE_GAP] = leaving[TARGET_GAP] = -INFINITY
                    for shape in range(self.shapes.shape[0]):
                        end_i, end_j = i + self.shapes[shape, 0], j + self.shapes[shape, 1]
                        end = self.source.node(end_i, end_j)
                        if end < 0:
                            continue
                        step = self.step(shape)
                        rest = self.score(end_i, end_j, shape) + behind[end, step]
                        leaving[step] = add(leaving[step], rest)
                        probability = chance(ahead[node, step] + rest - total)
                        if worths[end] + probability - cost > worths[node]:
                            worths[node] = worths[end] + probability - cost
                            choices[node], probabilities[node] = shape, probability
                    for before in range(STEPS):
                        for step in range(STEPS):
                            behind[node, before] = add(
                                behind[node, before], self.transitions[before, step] + leaving[step]
                            )
        return arrays


cdef inline double chance(double logarithm) noexcept nogil:
    return exp(logarithm) if logarithm > -20 else 0


cdef inline double add(double first, double second) noexcept nogil:
    """The logarithm of the sum, of two logarithms."""
    cdef double larger = max(first, second), difference = min(first, second) - larger
    return larger + log1p(exp(difference)) if difference > -12 else larger
