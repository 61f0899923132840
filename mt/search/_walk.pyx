"""Inside weights, the best derivation and random derivations of a forest."""

from libc.math cimport INFINITY, exp, log, sqrt
from libc.stdint cimport int32_t, int64_t, uint64_t
from libcpp.string cimport string
from libcpp.unordered_map cimport unordered_map
from libcpp.vector cimport vector

from mt.arrays.kernel cimport float64_array, golden_gamma, int32_array, mix, unit_interval

import numpy as np

# Looking at the tally only now and then keeps the chance of a lucky early lead small.
cdef int SAMPLES_BETWEEN_CHECKS = 100


cdef class Walker:
    """Draws derivations from a forest, given float64 (edges,) log scores.

    With `summed` they are drawn in proportion to their weight. Without, the best is always drawn.
    """

    cdef const int64_t[::1] edge_offsets, template_offsets
    cdef const int32_t[::1] symbols
    cdef const double[::1] scores
    cdef vector[double] inside
    # For each edge, the chance that a derivation of its node takes it or an earlier one.
    cdef vector[double] cumulative
    cdef uint64_t random_state
    cdef vector[int32_t] pending, edges, words

    def __init__(self, forest, scores, bint summed):
        self.edge_offsets = forest.edge_offsets
        self.template_offsets = forest.templates.offsets
        self.symbols = forest.templates.values
        self.scores = scores
        cdef int64_t node
        with nogil:
            self.cumulative.resize(self.scores.shape[0])
            for node in range(self.edge_offsets.shape[0] - 1):
                self.weigh(self.edge_offsets[node], self.edge_offsets[node + 1], summed)

    cdef void weigh(self, int64_t first, int64_t last, bint summed) noexcept nogil:
        """Find the inside weight of the node with these edges, and the chance of each."""
        cdef double highest = -INFINITY, total = 0, score
        cdef int64_t edge, position, best = first
        for edge in range(first, last):
            score = self.scores[edge]
            for position in range(self.template_offsets[edge], self.template_offsets[edge + 1]):
                if self.symbols[position] < 0:
                    score += self.inside[~self.symbols[position]]
            self.cumulative[edge] = score
            if score > highest:
                highest, best = score, edge
        for edge in range(first, last):
            total += exp(self.cumulative[edge] - highest) if summed else <double>(edge == best)
            self.cumulative[edge] = total
        for edge in range(first, last):
            self.cumulative[edge] /= total
        self.inside.push_back(highest + log(total))

    cdef int64_t draw_edge(self, int32_t node) noexcept nogil:
        cdef int64_t low = self.edge_offsets[node], high = self.edge_offsets[node + 1] - 1, middle
        if low == high:
            return low
        self.random_state += golden_gamma()
        cdef double uniform = unit_interval(mix(self.random_state))
        while low < high:
            middle = (low + high) >> 1
            if self.cumulative[middle] <= uniform:
                low = middle + 1
            else:
                high = middle
        return low

    cdef double descend(self, int32_t node) noexcept nogil:
        """Draws a derivation top-down into `edges` and `words`, and gives its score."""
        cdef int64_t edge, position
        cdef int32_t symbol
        cdef double score = 0
        self.edges.clear()
        self.words.clear()
        self.pending.push_back(~node)
        while not self.pending.empty():
            symbol = self.pending.back()
            self.pending.pop_back()
            if symbol >= 0:
                self.words.push_back(symbol)
                continue
            edge = self.draw_edge(~symbol)
            self.edges.push_back(edge)
            score += self.scores[edge]
            position = self.template_offsets[edge + 1]
            while position > self.template_offsets[edge]:
                position -= 1
                self.pending.push_back(self.symbols[position])
        return score

    def inside_weights(self):
        """The log inside weight of each node: float64 (nodes,)."""
        return float64_array(self.inside)

    def derivation(self, int32_t node):
        """The int32 edges and words of a derivation: the best if maximising, else a random one."""
        self.descend(node)
        return int32_array(self.edges), int32_array(self.words)

    def tally(self, int32_t node, int most_samples, double safe_lead, uint64_t seed, int wanted):
        """The `wanted` commonest strings as (count, edges, words), and the number of samples.

        Each comes with its best derivation among those drawn, which also breaks ties.
        """
        cdef unordered_map[string, int] places
        cdef vector[int32_t] counts
        cdef vector[double] best_scores
        cdef vector[uint64_t] best_states
        cdef uint64_t state
        cdef double score
        cdef int drawn = 0, place
        cdef string key
        self.random_state = mix(seed)
        with nogil:
            while drawn < most_samples:
                state = self.random_state
                score = self.descend(node)
                drawn += 1
                key.assign(<char*>self.words.data(), self.words.size() * sizeof(int32_t))
                if not places.count(key):
                    places[key] = counts.size()
                    counts.push_back(0)
                    best_scores.push_back(-INFINITY)
                    best_states.push_back(state)
                place = places[key]
                counts[place] += 1
                if score > best_scores[place]:
                    best_scores[place], best_states[place] = score, state
                if drawn % SAMPLES_BETWEEN_CHECKS == 0 and leader_is_safe(
                    counts, most_samples - drawn, safe_lead
                ):
                    break
        found = []
        for place in np.lexsort((-float64_array(best_scores), -int32_array(counts)))[:wanted]:
            self.random_state = best_states[place]
            found.append((counts[place], *self.derivation(node)))
        return found, drawn


cdef bint leader_is_safe(vector[int32_t]& counts, int remaining, double safe_lead) noexcept nogil:
    """Whether sampling can stop.

    Either the second string cannot catch up, or a sign test puts it `safe_lead` deviations back.
    """
    cdef int first = 0, second = 0, count
    for count in counts:
        if count > first:
            first, second = count, first
        elif count > second:
            second = count
    return first - second > remaining or first - second >= safe_lead * sqrt(first + second)
