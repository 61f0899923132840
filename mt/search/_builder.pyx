"""Collects nodes and edges in any order, and packs those under the goal into a Forest."""

cimport cython
from cpython.buffer cimport PyBuffer_FillInfo
from libcpp.algorithm cimport reverse

from mt.arrays.kernel cimport int32_array, int64_array

import numpy as np

from mt.arrays.ragged import Ragged
from mt.search.forest import Forest

# Growing the arrays from nothing would copy them a dozen times.
cdef int USUAL_EDGES = 2048

cdef enum:
    UNSEEN, OPENED, PLACED


cdef class FeatureTable:
    """Lends its values to NumPy, since they are too many to copy."""

    def __getbuffer__(self, Py_buffer* view, int flags):
        PyBuffer_FillInfo(
            view, self, self.values.data(), self.values.size() * sizeof(double), False, flags
        )


@cython.final
cdef class ForestBuilder:
    """Builds a `Forest` from inside a kernel. Words, tails and features go to the last edge."""

    def __init__(self, int feature_count):
        self.feature_count, self.packed_features = feature_count, FeatureTable()

    cdef int32_t add_node(self) noexcept nogil:
        if self.last_edge.empty():
            self.features.reserve(USUAL_EDGES * self.feature_count)
            self.previous_edge.reserve(USUAL_EDGES)
            self.rules.reserve(USUAL_EDGES)
            self.template_starts.reserve(USUAL_EDGES)
            self.covered_starts.reserve(USUAL_EDGES)
            self.covered.reserve(USUAL_EDGES)
            self.symbols.reserve(3 * USUAL_EDGES)
            self.origins.reserve(3 * USUAL_EDGES)
        self.last_edge.push_back(-1)
        return self.last_edge.size() - 1

    cdef void repeat_edge(self, int32_t node, int32_t edge, int place, int32_t word) noexcept nogil:
        """Begin an edge as a copy of an earlier one, with another word at one place."""
        cdef int64_t k, start = self.template_starts[edge]
        self.add_edge(node, self.rules[edge])
        for k in range(start, self.template_starts[edge + 1]):
            self.add_word(word if k == start + place else self.symbols[k])
            self.set_origin(self.origins[k])
        for k in range(self.covered_starts[edge], self.covered_starts[edge + 1]):
            self.cover(self.covered[k])
        for k in range(self.feature_count):
            self.edge_features()[k] = self.features[<int64_t>edge * self.feature_count + k]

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

    cdef void pack(self, int32_t goal) noexcept nogil:
        """Put the nodes under the goal in order and number them anew. Nothing more can be added."""
        cdef Packed* packed = &self.packed
        cdef vector[int32_t] number = vector[int32_t](self.last_edge.size()), edges
        cdef vector[double] nothing
        cdef vector[double]* table = &self.packed_features.values
        cdef int32_t node, edge
        cdef double* features
        self.template_starts.push_back(self.symbols.size())
        self.covered_starts.push_back(self.covered.size())
        packed.edge_offsets.assign(1, 0)
        edges.reserve(self.rules.size())
        for node in self.reachable_nodes(goal):
            number[node] = packed.edge_offsets.size() - 1
            edge = self.last_edge[node]
            while edge >= 0:
                edges.push_back(edge)
                edge = self.previous_edge[edge]
            reverse(edges.begin() + packed.edge_offsets.back(), edges.end())
            packed.edge_offsets.push_back(edges.size())
        table.reserve(edges.size() * self.feature_count + 1)
        for edge in edges:
            features = &self.features[<int64_t>edge * self.feature_count]
            table.insert(table.end(), features, features + self.feature_count)
        self.pack_edges(edges, number)
        self.features.swap(nothing)

    cdef void pack_edges(self, vector[int32_t]& edges, vector[int32_t]& number) noexcept nogil:
        """Write all but the features of these edges, given each node's new number."""
        cdef Packed* packed = &self.packed
        cdef int64_t place, position, symbols = 0, covered = 0
        cdef int32_t edge, symbol
        packed.rules.resize(edges.size())
        packed.template_offsets.resize(edges.size() + 1)
        packed.covered_offsets.resize(edges.size() + 1)
        packed.symbols.resize(self.symbols.size())
        packed.origins.resize(self.symbols.size())
        packed.covered.resize(self.covered.size())
        for place in range(<int64_t>edges.size()):
            edge = edges[place]
            for position in range(self.template_starts[edge], self.template_starts[edge + 1]):
                symbol = self.symbols[position]
                packed.symbols[symbols] = symbol if symbol >= 0 else ~number[~symbol]
                packed.origins[symbols] = self.origins[position]
                symbols += 1
            for position in range(self.covered_starts[edge], self.covered_starts[edge + 1]):
                packed.covered[covered] = self.covered[position]
                covered += 1
            packed.rules[place] = self.rules[edge]
            packed.template_offsets[place + 1], packed.covered_offsets[place + 1] = symbols, covered
        packed.symbols.resize(symbols)
        packed.origins.resize(symbols)
        packed.covered.resize(covered)

    cdef object forest(self):
        """The `Forest` that has been packed."""
        cdef Packed* packed = &self.packed
        return Forest(
            int64_array(packed.edge_offsets),
            Ragged(int64_array(packed.template_offsets), int32_array(packed.symbols)),
            np.frombuffer(self.packed_features).reshape(packed.rules.size(), self.feature_count),
            int32_array(packed.rules),
            int32_array(packed.origins),
            Ragged(int64_array(packed.covered_offsets), int32_array(packed.covered)),
        )

    cdef object finish(self, int32_t goal):
        """Pack the nodes under the goal, and give their `Forest`."""
        with nogil:
            self.pack(goal)
        return self.forest()
