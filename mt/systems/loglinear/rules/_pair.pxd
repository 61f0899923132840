cimport cython
from libc.stdint cimport int32_t, int64_t
from libcpp.vector cimport vector

from mt.arrays.narrow cimport Numbers
from mt.arrays.suffix_array cimport Index

# What a rule may do with a token. meaning/permissions.py decides.
cpdef enum:
    # Anything that its links allow.
    FREE
    # Hold it beside a linked word, but neither drop it nor put it in on its own.
    OFTEN_UNALIGNED
    # Hold it only with an unaligned word of the other side, which may well be its translation.
    UNALIGNED
    # Hold it only inside a nonterminal.
    EXCLUDED

# The rule that a source word gives alone, where it is no consistent phrase.
cpdef enum:
    NO_RULE, DELETION, MAIN_LINK, LAST_RESORT

# A lexical weight is stored as minus its log, in steps of one over this.
cpdef enum:
    COST_STEPS = 8

# The rows of the two token tables of `RuleCorpus`. Positions are -1 where there is none.
cdef struct SourceToken:
    int32_t head, tag, first_link, last_link, main_link, choice, standing, alone, cost, sum_cost

cdef struct TargetToken:
    int32_t first_link, last_link, standing, cost

# A row of `RuleCorpus.target_trees`.
cdef struct TargetNode:
    int32_t head, relation

# A `RuleCorpus`. One that is missing has no sentences and no words.
cdef struct Corpus:
    Index source, target
    Numbers source_tokens, target_tokens
    # NULL data if the target has no trees.
    Numbers target_trees
    # NULL if every pair counts as 1.
    const float* worths

# A source span with its label, or 0, and the narrowest target span that is consistent with it.
# The target's end is 0 if there is none.
cdef struct PhrasePair:
    int32_t start, end, target_start, target_end, label

cdef struct Remembered:
    PhrasePair phrase_pair
    int64_t turn


cdef Corpus corpus_of(corpus) except *
cdef void prefetch_pair(const Corpus* corpus, int64_t number) noexcept nogil


@cython.final
cdef class Pair:
    # The current sentence pair, and the tokens at which its two sides start.
    cdef const Corpus* corpus
    cdef int64_t number, source_start, target_start
    cdef int length, target_length
    cdef vector[SourceToken] source
    cdef vector[TargetToken] target
    cdef vector[TargetNode] target_tree
    # The span of each source word's subtree.
    cdef vector[int32_t] subtree_starts, subtree_ends
    # For each source span. An entry holds if it was made in this turn.
    cdef vector[Remembered] spans
    cdef int64_t turn

    cdef void turn_to(self, const Corpus* corpus, int64_t number) noexcept nogil
    cdef PhrasePair phrase_pair(self, int start, int end) noexcept nogil
    cdef int label(self, int start, int end) noexcept nogil
