# What the tree aligners' kernels share.

from libc.stdint cimport int32_t, int64_t
from libcpp.vector cimport vector

cdef struct Node:
    int32_t number, start, end

# A possible link, between two places in the trees' lists of nodes.
cdef struct Hypothesis:
    double score
    int32_t source, target


cdef inline vector[vector[Node]] list_nodes(phrases, bint whole_chains):
    """The nodes of each tree in preorder.

    Those of a unary chain would always tie, so without `whole_chains` its top stands for it.
    """
    cdef const int64_t[::1] offsets = phrases.starts.offsets
    cdef const int32_t[::1] starts = phrases.starts.values, ends = phrases.ends.values
    cdef vector[vector[Node]] trees = vector[vector[Node]](offsets.shape[0] - 1)
    cdef int64_t tree, node
    for tree in range(offsets.shape[0] - 1):
        for node in range(offsets[tree], offsets[tree + 1]):
            if (
                whole_chains or node == offsets[tree]
                or starts[node] != starts[node - 1] or ends[node] != ends[node - 1]
            ):
                trees[tree].push_back(Node(node - offsets[tree], starts[node], ends[node]))
    return trees


cdef inline bint dominates(Node* nodes, int32_t upper, int32_t lower) noexcept nogil:
    return upper < lower and nodes[lower].start < nodes[upper].end


cdef inline bint compatible(Node* s, Node* t, Hypothesis a, Hypothesis b) noexcept nogil:
    """Whether two links are well-formed together: as `mt.trees.links.compatible`."""
    return (
        a.source != b.source and a.target != b.target
        and dominates(s, a.source, b.source) == dominates(t, a.target, b.target)
        and dominates(s, b.source, a.source) == dominates(t, b.target, a.target)
    )
