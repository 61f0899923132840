"""Puts together the target tree of a derivation from the pieces that its rules carry.

Pieces leave some words without a head: those of glued spans, and all but one top of a nonterminal.
Each of those hangs from the translation of its source word's nearest ancestor.

A nonterminal may stand for quite another phrase than it did in training. So the source tree decides
which of its words is meant as a head, and whether its arc holds at all.
"""

cimport cython
from libc.stdint cimport int8_t, int32_t, int64_t
from libcpp.vector cimport vector

from mt.arrays.kernel cimport int32_array

cdef enum:
    NONE = -1

# The depth of a word without a source word, which is no top while another can be.
cdef int DEEPEST = 1 << 30

# The words of a symbol, and the one that they hang by or NONE.
cdef struct Phrase:
    int32_t start, end, top

cdef struct Word:
    int32_t head, relation
    # Its source word or NONE, and how far that is below the root of the source tree.
    int32_t origin, depth


def assemble(forest, edges, const int32_t[::1] source_heads):
    """The head and the relation of each word of some derivations: int32 (words of all, 2).

    edges: in, ragged int32, as `KBest.result` gives them.
    source_heads: in, (source words,). Heads are positions in their sentence, or -1 for its root.
    """
    cdef const int64_t[::1] offsets = edges.offsets
    cdef const int32_t[::1] numbers = edges.values
    cdef Assembler assembler = Assembler(forest, source_heads)
    cdef vector[int32_t] table
    cdef int64_t row
    cdef Word word
    with nogil:
        for row in range(offsets.shape[0] - 1):
            assembler.build(&numbers[offsets[row]])
            for word in assembler.words:
                table.push_back(word.head)
                table.push_back(word.relation)
    return int32_array(table).reshape(-1, 2)


@cython.final
cdef class Assembler:
    """The tree of one derivation at a time."""

    # The arrays of `Forest`.
    cdef const int64_t[::1] starts
    cdef const int32_t[::1] symbols, origins
    cdef const int8_t[:, ::1] arcs
    cdef const int32_t[::1] source_heads
    cdef vector[int32_t] depths
    cdef const int32_t* next_edge
    cdef vector[Word] words
    # For the symbols of the edges that are being read.
    cdef vector[Phrase] phrases
    # For each source word, the highest target word that comes from it, or NONE.
    cdef vector[int32_t] counterparts

    def __init__(self, forest, const int32_t[::1] source_heads):
        cdef int32_t position, head
        self.starts, self.symbols = forest.templates.offsets, forest.templates.values
        self.origins, self.arcs, self.source_heads = forest.origins, forest.arcs, source_heads
        self.depths.assign(source_heads.shape[0], 0)
        for position in range(source_heads.shape[0]):
            head = source_heads[position]
            while head >= 0:
                self.depths[position] += 1
                head = source_heads[head]

    cdef void build(self, const int32_t* edges) noexcept nogil:
        cdef int32_t root, word, origin
        self.next_edge = edges
        self.words.clear()
        root = self.read_edge()
        self.counterparts.assign(self.depths.size(), NONE)
        for word in range(<int32_t>self.words.size()):
            origin = self.words[word].origin
            if origin != NONE and (
                self.counterparts[origin] == NONE or self.dominates(word, self.counterparts[origin])
            ):
                self.counterparts[origin] = word
        for word in range(<int32_t>self.words.size()):
            if word != root and self.words[word].head == NONE:
                self.words[word].head = self.projected_head(word, root)

    cdef int32_t read_edge(self) noexcept nogil:
        """Add the words of the next edge and of those below it. Gives their top, or NONE."""
        cdef int64_t start = self.starts[self.next_edge[0]], k
        cdef int64_t count = self.starts[self.next_edge[0] + 1] - start
        cdef size_t first = self.phrases.size()
        cdef int32_t top = NONE, word, head, origin, begin, place, first_word = self.words.size()
        cdef int32_t relation
        self.next_edge += 1
        for k in range(start, start + count):
            begin = self.words.size()
            if self.symbols[k] < 0:
                word = self.read_edge()
            else:
                word, origin = self.words.size(), self.origins[k]
                self.words.push_back(
                    Word(NONE, 0, origin, DEEPEST if origin == NONE else self.depths[origin])
                )
            self.phrases.push_back(Phrase(begin, self.words.size(), word))
        for k in range(count):
            word, place = self.phrases[first + k].top, self.arcs[start + k, 0]
            if word == NONE:
                continue
            relation = self.relation_of(self.phrases[first + k], self.arcs[start + k, 1])
            head = NONE if place < 0 else self.head_in(self.phrases[first + place], word)
            if head != NONE and min(self.symbols[start + k], self.symbols[start + place]) < 0:
                head = head if self.are_related(word, head) else NONE
            if head != NONE and not self.dominates(word, head):
                self.words[word].head, self.words[word].relation = head, relation
                continue
            self.words[word].relation = self.words[word].relation or relation
            top = self.higher(top, word)
        self.phrases.resize(first)
        if top == NONE:  # two phrases may each hang from a loose word of the other
            for word in range(first_word, <int32_t>self.words.size()):
                if self.words[word].head == NONE:
                    top = self.higher(top, word)
        return top

    cdef int32_t relation_of(self, Phrase phrase, int32_t given) noexcept nogil:
        """What a rule gives a phrase's top. Among several loose words it may have meant another."""
        cdef int32_t word, own = self.words[phrase.top].relation
        for word in range(phrase.start, phrase.end):
            if own and word != phrase.top and self.words[word].head == NONE:
                return own
        return given

    cdef int32_t higher(self, int32_t top, int32_t word) noexcept nogil:
        """The one whose source word is nearer the root. `top` may be NONE, and wins a tie."""
        return word if top == NONE or self.words[word].depth < self.words[top].depth else top

    cdef int32_t head_in(self, Phrase phrase, int32_t word) noexcept nogil:
        """The phrase's highest word from a word's source word or that one's head, or its top."""
        cdef int32_t origin = self.words[word].origin, head = NONE, other
        for _ in range(2):
            if origin == NONE:
                break
            for other in range(phrase.start, phrase.end):
                if self.words[other].origin == origin:
                    head = other if head == NONE or self.dominates(other, head) else head
            if head != NONE:
                return head
            origin = self.source_heads[origin]
        return phrase.top

    cdef bint are_related(self, int32_t word, int32_t other) noexcept nogil:
        """False if both have source words, and those are neither of one head nor joined."""
        cdef int32_t first = self.words[word].origin, second = self.words[other].origin
        if first == NONE or second == NONE:
            return True
        return (
            self.source_heads[first] == self.source_heads[second]
            or self.source_heads[first] == second
            or self.source_heads[second] == first
        )

    cdef bint dominates(self, int32_t upper, int32_t lower) noexcept nogil:
        """Whether a word is another, or above it by the arcs so far."""
        while lower != NONE and lower != upper:
            lower = self.words[lower].head
        return lower == upper

    cdef int32_t projected_head(self, int32_t word, int32_t root) noexcept nogil:
        """The counterpart of the nearest source word on the way up that makes no cycle."""
        cdef int32_t origin = self.nearest_origin(word)
        while origin != NONE:
            if self.counterparts[origin] != NONE:
                if not self.dominates(word, self.counterparts[origin]):
                    return self.counterparts[origin]
            origin = self.source_heads[origin]
        return root

    cdef int32_t nearest_origin(self, int32_t word) noexcept nogil:
        """A word's source word, or else that of the next word that has one, or of the last."""
        cdef int32_t other
        for other in range(word, <int32_t>self.words.size()):
            if self.words[other].origin != NONE:
                return self.words[other].origin
        for other in range(word, -1, -1):
            if self.words[other].origin != NONE:
                return self.words[other].origin
        return NONE
