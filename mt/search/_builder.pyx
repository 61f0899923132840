"""Collects nodes and edges in any order, and packs those under the goal into a Forest."""

from libc.string cimport memcpy
from libcpp.algorithm cimport reverse

from mt.arrays.kernel cimport int32_array, int64_array

import numpy as np

from mt.arrays.ragged import Ragged
from mt.search.forest import Forest

# Growing the table of features from nothing would copy it a dozen times.
cdef int USUAL_EDGES = 4096

cdef enum:
    UNSEEN, OPENED, PLACED


cdef class ForestBuilder:
    """Builds a `Forest` from inside a kernel. Words, tails and features go to the last edge."""

    def __init__(self, int feature_count):
        self.feature_count = feature_count
        self.features.reserve(USUAL_EDGES * feature_count)

    cdef int32_t add_node(self) noexcept nogil:
        self.last_edge.push_back(-1)
        return self.last_edge.size() - 1

    cdef void add_edge(self, int32_t node, int32_t rule) noexcept nogil:
        """Begin another way to derive a node, with no symbols and all features 0."""
        self.previous_edge.push_back(self.last_edge[node])
        self.last_edge[node] = self.rules.size()
        self.rules.push_back(rule)
        self.template_starts.push_back(self.symbols.size())
        self.covered_starts.push_back(self.covered.size())
        self.features.resize(self.features.size() + self.feature_count)

    cdef void add_word(self, int32_t word) noexcept nogil:
        self.symbols.push_back(word)
        self.origins.push_back(-1)

    cdef void set_origin(self, int32_t position) noexcept nogil:
        """Record the input position that the last word comes from."""
        self.origins[self.origins.size() - 1] = position

    cdef void cover(self, int32_t position) noexcept nogil:
        """Record that the edge itself translates this input position."""
        self.covered.push_back(position)

    cdef double* edge_features(self) noexcept nogil:
        return &self.features[self.features.size() - self.feature_count]

    cdef void add_tail(self, int32_t node) noexcept nogil:
        """Append the words of another node, as a nonterminal."""
        self.add_word(~node)

    cdef void add_feature(self, int feature, double value) noexcept nogil:
        self.edge_features()[feature] += value

    cdef vector[int32_t] reachable_nodes(self, int32_t goal) noexcept nogil:
        """The nodes under the goal, tails before heads, by a depth-first walk."""
        cdef vector[char] state = vector[char](self.last_edge.size(), UNSEEN)
        cdef vector[int32_t] order, pending
        cdef int32_t node, edge
        cdef int64_t position
        pending.push_back(goal)
        while not pending.empty():
            node = pending.back()
            if state[node] != UNSEEN:
                pending.pop_back()
                if state[node] == OPENED:
                    state[node] = PLACED
                    order.push_back(node)
                continue
            state[node] = OPENED
            edge = self.last_edge[node]
            while edge >= 0:
                for position in range(self.template_starts[edge], self.template_starts[edge + 1]):
                    if self.symbols[position] < 0 and state[~self.symbols[position]] == UNSEEN:
                        pending.push_back(~self.symbols[position])
                edge = self.previous_edge[edge]
        return order

    cdef object finish(self, int32_t goal):
        """The `Forest` of the nodes under the goal, numbered anew."""
        cdef vector[int32_t] order, number, edges, rules, symbols, origins, covered
        cdef vector[int64_t] edge_offsets = [0], template_offsets = [0], covered_offsets = [0]
        cdef int32_t node, edge, symbol
        cdef int64_t position
        with nogil:
            self.template_starts.push_back(self.symbols.size())
            self.covered_starts.push_back(self.covered.size())
            order = self.reachable_nodes(goal)
            number.resize(self.last_edge.size())
            for node in order:
                number[node] = edge_offsets.size() - 1
                edge = self.last_edge[node]
                while edge >= 0:
                    edges.push_back(edge)
                    edge = self.previous_edge[edge]
                reverse(edges.begin() + edge_offsets.back(), edges.end())
                edge_offsets.push_back(edges.size())
        features_array = np.empty((edges.size(), self.feature_count))
        cdef double[:, ::1] features = features_array
        with nogil:
            for edge in edges:
                memcpy(
                    &features[rules.size(), 0], &self.features[<int64_t>edge * self.feature_count],
                    self.feature_count * sizeof(double),
                )
                rules.push_back(self.rules[edge])
                for position in range(self.template_starts[edge], self.template_starts[edge + 1]):
                    symbol = self.symbols[position]
                    symbols.push_back(symbol if symbol >= 0 else ~number[~symbol])
                    origins.push_back(self.origins[position])
                template_offsets.push_back(symbols.size())
                for position in range(self.covered_starts[edge], self.covered_starts[edge + 1]):
                    covered.push_back(self.covered[position])
                covered_offsets.push_back(covered.size())
        return Forest(
            int64_array(edge_offsets),
            Ragged(int64_array(template_offsets), int32_array(symbols)),
            features_array,
            int32_array(rules),
            int32_array(origins),
            Ragged(int64_array(covered_offsets), int32_array(covered)),
        )
