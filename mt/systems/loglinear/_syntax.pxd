cimport cython
from libc.stdint cimport int8_t, int32_t, int64_t, uint8_t
from libcpp.vector cimport vector

# Besides words, a source side holds NONTERMINAL, or is ATTACHMENT and then an attachment's `kind`.
cdef enum:
    NONTERMINAL = -1
    ATTACHMENT = -2
    KIND_LENGTH = 4

# Labels count from 1, so that a set of them, with 0 for no constituent, fits in 64 bits.
cdef enum:
    LABEL_COUNT = 63

# Runs are cubic in number, so in a larger family only those of up to so many members count.
cdef enum:
    LONGEST_FAMILY_RUN = 10

# The shape of a run or an attachment: the whole family, a part with the head, or a part without.
# An attachment also tells which of its two runs has the head. For a run that is always HEAD_LEFT.
cpdef enum:
    WHOLE, HEAD_LEFT, HEAD_RIGHT, SIBLINGS

# A constituent's label is made of its head's tag and its shape, of which a run can have three.
cdef enum:
    RUN_SHAPES = 3

# What a rule records about one symbol of its source side.
cdef struct SourceSymbol:
    # Which of the word-choice classifier's candidates the rule translates the word as, or -1.
    int8_t choice
    # The position in the target side that it is linked to, or -1.
    int8_t target_position

# Two neighbouring runs of a family, which meet at `middle`.
cdef struct Attachment:
    int32_t start, middle, end
    # The shape (HEAD_LEFT, HEAD_RIGHT or SIBLINGS) and the head's tag. Then, of the two members
    # that meet: the dependent's relation and tag, or for SIBLINGS the relation of each.
    int32_t[<int>KIND_LENGTH] kind


cdef inline int label_number(int tag, int shape) noexcept nogil:
    return 1 + (RUN_SHAPES * tag + min(shape, RUN_SHAPES - 1)) % <int>LABEL_COUNT


@cython.final
cdef class Syntax:
    # The arrays of `SourceTrees`.
    cdef const int64_t[::1] offsets
    cdef const int32_t[::1] all_words, all_heads, all_tags, all_relations
    # The current sentence.
    cdef const int32_t* words
    cdef const int32_t* heads
    cdef const int32_t* tags
    cdef const int32_t* relations
    cdef int length
    # For each span; see `label`.
    cdef vector[uint8_t] labels
    cdef vector[Attachment] attachments

    cdef void turn_to(self, int64_t sentence) noexcept nogil
    cdef void add_family(
        self, int head, vector[int32_t]& members, vector[int32_t]& bounds
    ) noexcept nogil
    cdef void add_join(self, int start, int middle, int end) noexcept nogil
    cdef void add_constituent(self, int start, int end) noexcept nogil
    cdef int label(self, int start, int end) noexcept nogil
