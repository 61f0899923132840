cimport cython
from libc.stdint cimport int8_t, int32_t
from libcpp.vector cimport vector

from mt.systems.loglinear._syntax cimport SourceSymbol

# A span with its two marks, and without them. They are one span where the marks are hidden tags.
cdef struct Enclosure:
    int32_t start, inner_start, inner_end, end

# A rule over a span of the input.
cdef struct RuleUse:
    int source_length, target_length
    # Where each source symbol starts in the input, and last where the rule ends.
    const int32_t* bounds
    # The rule-internal alignment, from either side.
    const SourceSymbol* source
    const int8_t* target_links
    const int32_t* target

# The span of a term of the glossary, and for each of its target words the forms that will do.
cdef struct Term:
    int32_t start, end
    vector[vector[int32_t]] forms


@cython.final
cdef class Checker:
    cdef vector[Enclosure] enclosures
    cdef vector[Term] terms
    # For each position, how many of the words before it must keep their order.
    cdef vector[int32_t] ordered_before
    cdef bint has_any

    cdef bint allows_span(self, int start, int end) noexcept nogil
    cdef bint allows_word(self, int position) noexcept nogil
    cdef bint is_in_term(self, int position) noexcept nogil
    cdef bint allows_swap(self, int start, int middle, int end) noexcept nogil
    cdef bint allows_rule(self, RuleUse use) noexcept nogil
