"""Pairs of nodes that share word links, and how well the links fit them."""

from libc.stdint cimport int32_t, int64_t
from libcpp.vector cimport vector

from mt.align.trees.nodes cimport Hypothesis, Node, compatible, list_nodes
from mt.arrays.kernel cimport copy_to_array, int32_array

import numpy as np

# How well word links fit a pair of nodes, in expected numbers of links.
cdef struct Measures:
    # The links between the two nodes, and all those of each.
    double shared, source_links, target_links
    # The links from a node's first and last word into the other node, at most one each.
    double source_edges, target_edges

cdef Measures blank
#: The columns of the measures.
MEASURES = tuple(<object>blank)

cdef double LEAST_SHARED = 0.05
# Nodes that share under this part of the links of either are never worth linking.
cdef double LEAST_SHARE = 0.2


cdef inline double links_in(
    const double* sums, int width, int top, int bottom, int left, int right
) noexcept nogil:
    """The links between a source span and a target span, from a table of prefix sums."""
    return (
        sums[bottom * width + right] - sums[top * width + right]
        - sums[bottom * width + left] + sums[top * width + left]
    )


def measure_pairs(bitext, source_phrases, target_phrases, const float[::1] probabilities):
    """Find the pairs of nodes that are worth classifying, and measure them.

    probabilities: in, (cells,).
    Returns the places, int32 (candidates, 3): the sentence pair, the source node and the target
    node; and float64 (candidates, len(MEASURES)).
    """
    cdef const int64_t[::1] row_counts = bitext.source.lengths
    cdef const int64_t[::1] column_counts = bitext.target.lengths
    cdef vector[vector[Node]] sources = list_nodes(source_phrases, False)
    cdef vector[vector[Node]] targets = list_nodes(target_phrases, False)
    cdef vector[int32_t] places
    cdef vector[double] sums
    cdef vector[Measures] measures
    cdef Measures found
    cdef int64_t cell = 0
    cdef size_t pair
    cdef int rows, width, i, j
    cdef double running
    cdef double* table
    cdef Node s, t
    with nogil:
        for pair in range(sources.size()):
            rows, width = row_counts[pair], column_counts[pair] + 1
            sums.assign((rows + 1) * width, 0)
            table = sums.data()
            for i in range(rows):
                running = 0
                for j in range(1, width):
                    running += probabilities[cell]
                    table[(i + 1) * width + j] = table[i * width + j] + running
                    cell += 1
            for s in sources[pair]:
                found.source_links = links_in(table, width, s.start, s.end, 0, width - 1)
                for t in targets[pair]:
                    found.shared = links_in(table, width, s.start, s.end, t.start, t.end)
                    found.target_links = links_in(table, width, 0, rows, t.start, t.end)
                    # The two roots are always a candidate.
                    if (s.number or t.number) and found.shared < max(
                        LEAST_SHARED, LEAST_SHARE * max(found.source_links, found.target_links)
                    ):
                        continue
                    found.source_edges = (
                        min(1, links_in(table, width, s.start, s.start + 1, t.start, t.end))
                        + min(1, links_in(table, width, s.end - 1, s.end, t.start, t.end))
                    )
                    found.target_edges = (
                        min(1, links_in(table, width, s.start, s.end, t.start, t.start + 1))
                        + min(1, links_in(table, width, s.start, s.end, t.end - 1, t.end))
                    )
                    places.push_back(pair)
                    places.push_back(s.number)
                    places.push_back(t.number)
                    measures.push_back(found)
    values = copy_to_array(measures.data(), measures.size() * len(MEASURES), "float64")
    return int32_array(places).reshape(-1, 3), values.reshape(-1, len(MEASURES))


def select_well_formed(source_phrases, target_phrases, const int32_t[:, ::1] places):
    """Mark each candidate that is compatible with those marked before it.

    places: in, (candidates, 3), as `measure_pairs` gives them but the best first.
    Returns bool (candidates,).
    """
    cdef vector[vector[Node]] sources = list_nodes(source_phrases, True)
    cdef vector[vector[Node]] targets = list_nodes(target_phrases, True)
    cdef vector[vector[Hypothesis]] chosen = vector[vector[Hypothesis]](sources.size())
    kept_array = np.zeros(places.shape[0], np.bool_)
    cdef unsigned char[::1] kept = kept_array
    cdef Hypothesis link, other
    cdef int64_t index, pair
    with nogil:
        for index in range(places.shape[0]):
            pair, link = places[index, 0], Hypothesis(0, places[index, 1], places[index, 2])
            for other in chosen[pair]:
                if not compatible(sources[pair].data(), targets[pair].data(), link, other):
                    break
            else:
                chosen[pair].push_back(link)
                kept[index] = True
    return kept_array
