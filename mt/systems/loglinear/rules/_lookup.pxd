cimport cython
from libc.stdint cimport int32_t, int64_t
from libcpp.vector cimport vector

from mt.arrays.key_table cimport KeyTable
from mt.arrays.suffix_array cimport Occurrences
from mt.systems.loglinear.rules._extract cimport Extractor
from mt.systems.loglinear.rules._source cimport CORPUS_COUNT, RuleSource
from mt.systems.loglinear.rules.rule cimport RuleList

# A source side, or the start of one.
cdef struct Node:
    int32_t parent, symbol, length, arity
    # Its node in the stored trie, or 0.
    int32_t stored
    # The length of its last run of words. In each corpus, where that run and its rarest one occur.
    int32_t run_length
    Occurrences[<int>CORPUS_COUNT] run, rarest
    # Its rules in `Lookup.rules`; -1 until they are asked for.
    int32_t first, last


@cython.final
cdef class Lookup:
    cdef RuleSource source
    cdef Extractor extractor
    cdef vector[Node] nodes
    cdef KeyTable children
    cdef RuleList rules
    cdef vector[int64_t] pairs

    cdef int32_t step(self, int32_t node, int32_t symbol) noexcept nogil
    cdef Node* with_rules(self, int32_t node, int limit) noexcept nogil
    cdef Node child_of(self, int32_t parent, int32_t symbol) noexcept nogil
    cdef void spell(self, int32_t node) noexcept nogil
    cdef void find_rules(self, Node* node, int limit) noexcept nogil
    cdef void find_pairs(self, int corpus, Occurrences anchors) noexcept nogil
    cdef void extract(self, int corpus, int64_t pair) noexcept nogil
