cimport cython
from libc.stdint cimport int32_t, int64_t
from libcpp.vector cimport vector

# The arrays of a `Forest` but its features.
cdef struct Packed:
    vector[int64_t] edge_offsets, template_offsets, covered_offsets
    vector[int32_t] rules, symbols, origins, covered


cdef class FeatureTable:
    cdef vector[double] values


@cython.final
cdef class ForestBuilder:
    cdef int feature_count
    # A node's edges are a linked list: its last one, and for each edge the one before, or -1.
    cdef vector[int32_t] last_edge, previous_edge
    # The arrays of `Forest`, in the order in which the edges were added.
    cdef vector[int32_t] rules, symbols, origins, covered
    cdef vector[int64_t] template_starts, covered_starts
    cdef vector[double] features
    cdef Packed packed
    cdef FeatureTable packed_features

    cdef int32_t add_node(self) noexcept nogil
    cdef void repeat_edge(self, int32_t node, int32_t edge, int place, int32_t word) noexcept nogil
    cdef vector[int32_t] reachable_nodes(self, int32_t goal) noexcept nogil
    cdef void pack(self, int32_t goal) noexcept nogil
    cdef void pack_edges(self, vector[int32_t]& edges, vector[int32_t]& number) noexcept nogil
    cdef object forest(self)
    cdef object finish(self, int32_t goal)

    cdef inline void add_edge(self, int32_t node, int32_t rule) noexcept nogil:
        """Begin another way to derive a node, with no symbols and all features 0."""
        self.previous_edge.push_back(self.last_edge[node])
        self.last_edge[node] = self.rules.size()
        self.rules.push_back(rule)
        self.template_starts.push_back(self.symbols.size())
        self.covered_starts.push_back(self.covered.size())
        self.features.resize(self.features.size() + self.feature_count)

    cdef inline void add_word(self, int32_t word) noexcept nogil:
        self.symbols.push_back(word)
        self.origins.push_back(-1)

    cdef inline void set_origin(self, int32_t position) noexcept nogil:
        """Record the input position that the last word comes from."""
        self.origins[self.origins.size() - 1] = position

    cdef inline void cover(self, int32_t position) noexcept nogil:
        """Record that the edge itself translates this input position."""
        self.covered.push_back(position)

    cdef inline double* edge_features(self) noexcept nogil:
        return &self.features[self.features.size() - self.feature_count]

    cdef inline void add_tail(self, int32_t node) noexcept nogil:
        """Append the words of another node, as a nonterminal."""
        self.add_word(~node)

    cdef inline void add_feature(self, int feature, double value) noexcept nogil:
        self.edge_features()[feature] += value
