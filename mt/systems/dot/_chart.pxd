cimport cython
from libc.stdint cimport int32_t, int64_t
from libcpp.vector cimport vector

cdef struct Prefix:
    # The start of some patterns, matched over a span: a trie node, and the step that led to it.
    int32_t node, previous, symbol
    double score

cdef struct Item:
    # A category over a span. An item of level k has at most k unary rules on top.
    int32_t category, start, end, level
    double score, outside

cdef struct Match:
    # A rule that builds an item. From `tails`, an item or -1 for each symbol of its pattern.
    int32_t item, rule
    int64_t tails
    double score

cdef struct Cell:
    # What is known of one span: its prefixes, those that can go on, and its items of the top level.
    vector[Prefix] prefixes
    vector[Prefix] unfinished
    int32_t first_top_item, last_item

cdef struct Piece:
    # A span that is translated on its own, and the items that may do so. It may have none.
    int32_t start, end
    vector[int32_t] items
    vector[double] priors


@cython.final
cdef class Chart:
    cdef const int64_t[::1] trie_offsets, trie_rule_offsets, pattern_offsets
    cdef const int32_t[::1] trie_symbols, trie_rules, categories, words
    cdef const double[::1] rule_scores, priors, sentence_priors
    cdef int unary_levels
    cdef size_t beam
    cdef double threshold
    cdef vector[Cell] cells
    cdef vector[Item] items
    cdef vector[Match] matches
    cdef vector[int32_t] tails
    cdef vector[Piece] pieces
    cdef bint complete
    cdef vector[int32_t] place_of_node, path
    cdef vector[double] best_of_category
    cdef vector[Match] found
    cdef double floor

    cdef Cell* cell(self, int start, int end) noexcept nogil
    cdef void fill(self, int start, int end) noexcept nogil
    cdef void combine(self, Cell* cell, Cell* left, Cell* right) noexcept nogil
    cdef inline int32_t step(self, int32_t node, int32_t symbol) noexcept nogil
    cdef inline void add_prefix(
        self, Cell* cell, Prefix before, int32_t node, double score
    ) noexcept nogil
    cdef void extend(self, Cell* cell, Prefix before, int32_t symbol, double score) noexcept nogil
    cdef void offer_rules(self, int32_t node, double score) noexcept nogil
    cdef void add_items(self, int start, int end, int level) noexcept nogil
    cdef void choose_pieces(self) noexcept nogil
    cdef Piece piece(self, int start, int end, const double* priors) noexcept nogil
    cdef void keep_matches(self, int32_t item) noexcept nogil
    cdef void trace(
        self, Match match, Prefix prefix, int start, int end, int64_t position
    ) noexcept nogil
    cdef void record(self, Match match) noexcept nogil
    cdef void trim_found(self) noexcept nogil
