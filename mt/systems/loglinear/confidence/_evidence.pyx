"""What the derivations and the n-best list of one sentence say about each word of its output."""

from libc.math cimport exp
from libc.stdint cimport int32_t, int64_t
from libcpp.vector cimport vector

from mt.arrays.kernel cimport float64_array


def describe_rules(forest, found, vector[int] columns):
    """For each word: how many source words its rule has, and then some of the rule's features.

    Returns float64 (words of all rows, 1 + len(columns)). A word without a link has zeros.
    """
    cdef const int64_t[::1] edge_offsets = found.edges.offsets, word_offsets = found.words.offsets
    cdef const int64_t[::1] covered_offsets = forest.covered.offsets
    cdef const int32_t[::1] edges = found.edges.values, covered = forest.covered.values
    cdef const int32_t[::1] origins = found.origins
    cdef const double[:, ::1] features = forest.features
    # For each source word, the edge that translates it.
    cdef vector[int32_t] owners
    cdef vector[double] table
    cdef int64_t row, k, place
    cdef int32_t edge, column
    for row in range(word_offsets.shape[0] - 1):
        for k in range(edge_offsets[row], edge_offsets[row + 1]):
            for place in range(covered_offsets[edges[k]], covered_offsets[edges[k] + 1]):
                owners.resize(max(owners.size(), <size_t>covered[place] + 1))
                owners[covered[place]] = edges[k]
        for k in range(word_offsets[row], word_offsets[row + 1]):
            if origins[k] < 0:
                table.resize(table.size() + 1 + columns.size())
                continue
            edge = owners[origins[k]]
            table.push_back(covered_offsets[edge + 1] - covered_offsets[edge])
            for column in columns:
                table.push_back(features[edge, column])
    return float64_array(table).reshape(-1, 1 + columns.size())


def agreements(chosen, rivals, const double[::1] scores, vector[double] sharpnesses):
    """For each chosen word, the share of the rivals that have it, from the same source word.

    scores: in, (rivals,). A rival counts as exp(sharpness * score).
    Returns float64 (words of all chosen rows, len(sharpnesses)).
    """
    cdef const int32_t[::1] words = chosen.words.values, origins = chosen.origins
    cdef const int32_t[::1] their_words = rivals.words.values, their_origins = rivals.origins
    cdef const int64_t[::1] offsets = rivals.words.offsets
    cdef int64_t row, j, k, level, levels = sharpnesses.size()
    cdef vector[double] shares = vector[double](words.shape[0] * levels)
    cdef vector[double] odds = vector[double](levels), totals = vector[double](levels)
    cdef double best = scores[0]
    cdef int times
    with nogil:
        for row in range(scores.shape[0]):
            best = max(best, scores[row])
        for row in range(scores.shape[0]):
            for level in range(levels):
                odds[level] = exp(sharpnesses[level] * (scores[row] - best))
                totals[level] += odds[level]
            for j in range(words.shape[0]):
                times = 0
                for k in range(offsets[row], offsets[row + 1]):
                    times += (their_words[k] == words[j]) & (their_origins[k] == origins[j])
                for level in range(levels):
                    shares[j * levels + level] += times * odds[level]
        for k in range(<int64_t>shares.size()):
            shares[k] = min(1, shares[k] / totals[k % levels])
    return float64_array(shares).reshape(-1, levels)
