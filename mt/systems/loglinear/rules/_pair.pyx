"""One sentence pair of a `RuleCorpus` at a time, with its constituents and phrase pairs.

A phrase pair is *consistent* if no word link leaves it (Koehn et al. 2003). Only a few spans of a
pair are ever asked for, so each is worked out when it is.
"""

cimport cython
from libc.stdint cimport uint8_t, uint16_t
from libc.string cimport memset

from mt.arrays.narrow cimport integer_at, numbers_of
from mt.arrays.suffix_array cimport index_of
from mt.arrays.vectors cimport prefetch
from mt.systems.loglinear._syntax cimport (
    HEAD_LEFT, LONGEST_FAMILY_RUN, SIBLINGS, WHOLE, label_number,
)

cdef int CACHE_LINE = 64

cdef SourceToken blank_source
cdef TargetToken blank_target
#: The columns of the token tables.
SOURCE_COLUMNS, TARGET_COLUMNS = tuple(<object>blank_source), tuple(<object>blank_target)


cdef Corpus corpus_of(corpus) except *:
    """Point into the arrays of a `RuleCorpus`, or of None."""
    cdef Corpus found
    memset(&found, 0, sizeof(Corpus))
    if corpus is not None:
        found.source, found.target = index_of(corpus.source), index_of(corpus.target)
        found.source_tokens = numbers_of(corpus.source_tokens)
        found.target_tokens = numbers_of(corpus.target_tokens)
        if corpus.target_trees is not None:
            found.target_trees = numbers_of(corpus.target_trees)
        if corpus.worths is not None:
            found.worths = <const float*>numbers_of(corpus.worths).data
    return found


cdef void prefetch_pair(const Corpus* corpus, int64_t number) noexcept nogil:
    """Ask for the start of a pair's rows, so that the waits for several pairs overlap."""
    cdef int64_t source = integer_at(corpus.source.offsets, number)
    cdef int64_t target = integer_at(corpus.target.offsets, number)
    cdef int64_t row = (source - number) * (sizeof(SourceToken) // sizeof(int32_t))
    prefetch_item(corpus.source_tokens, row)
    prefetch_item(corpus.source_tokens, row + CACHE_LINE)
    prefetch_item(corpus.target.words, target)
    row = target - number
    prefetch_item(corpus.target_tokens, row * (sizeof(TargetToken) // sizeof(int32_t)))
    prefetch_item(corpus.target_trees, row * (sizeof(TargetNode) // sizeof(int32_t)))


cdef inline void prefetch_item(Numbers table, int64_t index) noexcept nogil:
    prefetch(<const char*>table.data + index * table.width)


cdef inline void unpack(
    Numbers table, int64_t first, int64_t count, int32_t* values
) noexcept nogil:
    """Read items of a token table, each of which is stored unsigned and raised by one."""
    cdef const uint8_t* narrow = <const uint8_t*>table.data + first
    cdef const uint16_t* wide = <const uint16_t*>table.data + first
    cdef int64_t k
    if table.width == 1:
        for k in range(count):
            values[k] = narrow[k] - 1
    else:
        for k in range(count):
            values[k] = wide[k] - 1


@cython.final
cdef class Pair:
    """The current sentence pair."""

    cdef void turn_to(self, const Corpus* corpus, int64_t number) noexcept nogil:
        """Make this pair the current one."""
        if corpus == self.corpus and number == self.number:
            return
        self.corpus, self.number, self.turn = corpus, number, self.turn + 1
        self.source_start = integer_at(corpus.source.offsets, number)
        self.target_start = integer_at(corpus.target.offsets, number)
        self.length = integer_at(corpus.source.offsets, number + 1) - self.source_start - 1
        self.target_length = integer_at(corpus.target.offsets, number + 1) - self.target_start - 1
        if self.length > <int>self.source.size():
            self.source.resize(self.length)
            self.subtree_starts.resize(self.length)
            self.subtree_ends.resize(self.length)
            self.spans.resize(self.length * (self.length + 1))
        if self.target_length > <int>self.target.size():
            self.target.resize(self.target_length)
            self.target_tree.resize(self.target_length)
        # The tables have no row for the -1 that ends each sentence.
        cdef int width = sizeof(SourceToken) // sizeof(int32_t), word, head
        unpack(
            corpus.source_tokens, (self.source_start - number) * width, self.length * width,
            <int32_t*>self.source.data(),
        )
        width = sizeof(TargetToken) // sizeof(int32_t)
        unpack(
            corpus.target_tokens, (self.target_start - number) * width, self.target_length * width,
            <int32_t*>self.target.data(),
        )
        if corpus.target_trees.data != NULL:
            width = sizeof(TargetNode) // sizeof(int32_t)
            unpack(
                corpus.target_trees, (self.target_start - number) * width,
                self.target_length * width, <int32_t*>self.target_tree.data(),
            )
        for word in range(self.length):
            self.subtree_starts[word], self.subtree_ends[word] = word, word + 1
        # Trees are projective, so a subtree reaches as far as that of its outermost dependent.
        for word in range(self.length):
            head = self.source[word].head
            if head > word:
                self.subtree_starts[head] = min(
                    self.subtree_starts[head], self.subtree_starts[word]
                )
        for word in range(self.length - 1, -1, -1):
            head = self.source[word].head
            if 0 <= head < word:
                self.subtree_ends[head] = max(self.subtree_ends[head], self.subtree_ends[word])

    cdef PhrasePair phrase_pair(self, int start, int end) noexcept nogil:
        """The consistent phrase pair of a source span. Only one that exists gets a label."""
        cdef Remembered* known = &self.spans[start * (self.length + 1) + end]
        if known.turn == self.turn:
            return known.phrase_pair
        known.turn, known.phrase_pair = self.turn, PhrasePair(start, end, 0, 0, 0)
        cdef int low = self.target_length, high = -1, k
        for k in range(start, end):
            if self.source[k].last_link >= 0:
                low = min(low, self.source[k].first_link)
                high = max(high, self.source[k].last_link)
        for k in range(low, high + 1):
            if self.target[k].last_link >= end or 0 <= self.target[k].first_link < start:
                return known.phrase_pair
        if high >= 0:
            known.phrase_pair = PhrasePair(start, end, low, high + 1, self.label(start, end))
        return known.phrase_pair

    cdef int label(self, int start, int end) noexcept nogil:
        """The label that _syntax.pyx gives a span, or 0 if it is not a constituent."""
        # A *top* is a word of the span whose head is not.
        cdef int tops = 0, top = -1, members = 1, word, head
        cdef bint tops_are_whole = True
        for word in range(start, end):
            head = self.source[word].head
            if start <= head < end:
                continue
            if tops and head != self.source[top].head:
                return 0
            tops, top = tops + 1, word
            tops_are_whole &= start <= self.subtree_starts[word] and self.subtree_ends[word] <= end
        if tops > 1:
            if not tops_are_whole or tops > LONGEST_FAMILY_RUN:
                return 0
            head = self.source[top].head
            return label_number(self.source[head].tag if head >= 0 else 0, SIBLINGS)
        if tops_are_whole:
            return label_number(self.source[top].tag, WHOLE)
        for word in range(start, end):
            if self.source[word].head == top:
                if self.subtree_starts[word] < start or self.subtree_ends[word] > end:
                    return 0
                members += 1
        return label_number(self.source[top].tag, HEAD_LEFT) if members <= LONGEST_FAMILY_RUN else 0
