cimport cython
from libc.stdint cimport int32_t, int64_t, uint8_t, uint64_t
from libcpp.vector cimport vector

from mt.arrays.key_table cimport KeyTable
from mt.systems.loglinear._syntax cimport Attachment
from mt.systems.loglinear.rules._pair cimport Pair, PhrasePair
from mt.systems.loglinear.rules.rule cimport RuleList

# The limits of `RuleSettings`.
cdef struct Limits:
    int phrase_length, pattern_length, max_span

# The start of a source side, laid over a sentence.
cdef struct Prefix:
    int start, end, symbols, arity
    # Where its last run of words starts, and whether any of its words has a link.
    int run_start
    bint has_link
    PhrasePair[2] nonterminals


@cython.final
cdef class Extractor:
    cdef Pair pair
    cdef Limits limits
    # If not empty, the only source side that is wanted.
    cdef vector[int32_t] pattern
    # If not NULL, for each source token, the longest run of words from there that a rule may have.
    cdef const uint8_t* longest_runs
    # The distinct rules so far, and their numbers by key.
    cdef RuleList found
    cdef KeyTable numbers

    # If not 0, the key of a rule; and where it was last made, its nonterminals and then all of it.
    cdef uint64_t watched
    cdef vector[PhrasePair] watched_spans

    # The rule being made, and a number for the place of its words.
    cdef RuleList current
    cdef int64_t place
    # For each source position at which a symbol of that rule starts, which symbol that is.
    cdef vector[int32_t] symbol_at
    # For each target position that the rule spans, which symbol of its target side has it.
    cdef vector[int32_t] target_symbol_at
    # How many of its source words, and of its target words, have each standing.
    cdef int[4] source_standings, target_standings

    @staticmethod
    cdef Extractor within(Limits limits)
    cdef void clear(self) noexcept nogil
    cdef void add_rules_at(self, int position) noexcept nogil
    cdef void add_attachment(self, Attachment attachment) noexcept nogil
    cdef void count_rule(self, RuleList* origin, int32_t number) noexcept nogil

    cdef bint wants(self, int place, int32_t symbol) noexcept nogil
    cdef bint is_complete(self, int symbols) noexcept nogil
    cdef void add_word_to(self, Prefix prefix) noexcept nogil
    cdef void add_nonterminal_to(self, Prefix prefix) noexcept nogil
    cdef void add_lone_word(self, int position) noexcept nogil
    cdef void add_phrases(self, PhrasePair whole) noexcept nogil
    cdef void add_hierarchical(self, Prefix* prefix) noexcept nogil
    cdef bint is_loose(self, int position) noexcept nogil
    cdef void add_rule(
        self, PhrasePair whole, PhrasePair* nonterminals, int arity, float count
    ) noexcept nogil
    cdef bint is_faithful(self) noexcept nogil
    cdef void describe(
        self, PhrasePair whole, PhrasePair* nonterminals, int arity, float count
    ) noexcept nogil
    cdef void cut_piece(self, PhrasePair whole, PhrasePair* nonterminals, int arity) noexcept nogil
    cdef void add_target(self, int32_t symbol, int source_position) noexcept nogil
