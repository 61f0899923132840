# Searches an `IndexedText` of suffix_array.py, which must outlive the `Index` made of it.

from libc.stdint cimport int32_t, int64_t

from mt.arrays.narrow cimport Numbers, first_not_below, integer_at, numbers_of

# No longer run of words can be looked for.
cdef enum:
    LONGEST_RUN = 20

cdef struct Index:
    Numbers words, offsets, suffixes, starts
    int64_t sentences, word_count

# The occurrences of a run of words: a stretch of the suffix array.
cdef struct Occurrences:
    int64_t first, last


cdef inline Index index_of(text) except *:
    return Index(
        numbers_of(text.words), numbers_of(text.offsets), numbers_of(text.suffixes),
        numbers_of(text.starts), len(text), len(text.starts) - 1,
    )


cdef inline int64_t count_of(Occurrences found) noexcept nogil:
    return found.last - found.first


cdef inline int64_t first_suffix_from(
    const Index* index, Occurrences among, int depth, int32_t word
) noexcept nogil:
    """The first of these suffixes whose word at this depth is not below `word`."""
    cdef int64_t middle
    while among.first < among.last:
        middle = (among.first + among.last) >> 1
        if integer_at(index.words, integer_at(index.suffixes, middle) + depth) < word:
            among.first = middle + 1
        else:
            among.last = middle
    return among.first


cdef inline Occurrences lengthen_run(
    const Index* index, Occurrences run, int length, int32_t word
) noexcept nogil:
    """From the occurrences of a run of `length` words to those with one more word after it."""
    if not 0 <= word < index.word_count:
        return Occurrences(0, 0)
    if length == 0:
        return Occurrences(integer_at(index.starts, word), integer_at(index.starts, word + 1))
    run.first = first_suffix_from(index, run, length, word)
    run.last = first_suffix_from(index, run, length, word + 1)
    return run


cdef inline int64_t sentence_of(const Index* index, int64_t token) noexcept nogil:
    return first_not_below(index.offsets, 0, index.sentences + 1, token + 1) - 1
