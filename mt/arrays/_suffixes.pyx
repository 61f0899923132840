"""Sorts the suffixes of a text, and finds its frequent runs of words."""

from libc.stdint cimport int32_t, int64_t, uint8_t, uint64_t
from libcpp.algorithm cimport sort
from libcpp.vector cimport vector

from mt.arrays.narrow cimport integer_at
from mt.arrays.suffix_array cimport (
    LONGEST_RUN, Index, Occurrences, count_of, first_suffix_from, index_of,
)

import numpy as np


def sort_suffixes(const int32_t[::1] words, const int64_t[::1] starts):
    """The tokens that hold words, sorted by the words from there on and then by place.

    words, starts: in, as in `IndexedText`.
    Returns int32 (words that are not -1,).
    """
    suffixes_array = np.empty(starts[starts.shape[0] - 1], np.int32)
    cdef int32_t[::1] suffixes = suffixes_array
    cdef vector[int64_t] next_free
    cdef vector[uint64_t] scratch
    cdef int64_t token, word, count
    with nogil:
        next_free.assign(&starts[0], &starts[0] + starts.shape[0])
        for token in range(words.shape[0]):
            if words[token] >= 0:
                suffixes[next_free[words[token]]] = token
                next_free[words[token]] += 1
        for word in range(starts.shape[0] - 1):
            count = starts[word + 1] - starts[word]
            sort_from(&words[0], &suffixes[starts[word]], count, 1, scratch)
    return suffixes_array


cdef void sort_from(
    const int32_t* words, int32_t* tokens, int64_t count, int depth, vector[uint64_t]& scratch
) noexcept nogil:
    """Sort suffixes that share their first `depth` words, a word at a time."""
    cdef int64_t k, first = 0
    if count < 2 or depth == LONGEST_RUN:
        return
    scratch.clear()
    for k in range(count):
        scratch.push_back(<uint64_t>(words[tokens[k] + depth] + 1) << 32 | <uint64_t>tokens[k])
    sort(scratch.begin(), scratch.end())
    for k in range(count):
        tokens[k] = <int32_t>scratch[k]
    for k in range(1, count + 1):
        if k == count or words[tokens[k] + depth] != words[tokens[first] + depth]:
            if words[tokens[first] + depth] >= 0:
                sort_from(words, tokens + first, k - first, depth + 1, scratch)
            first = k


def frequent_lengths(text, int64_t most_for_rare):
    """For each token, the length of the longest run from there that occurs more often than this.

    Returns uint8 (tokens,).
    """
    cdef Index index = index_of(text)
    lengths_array = np.zeros(len(text.words), np.uint8)
    cdef uint8_t[::1] lengths = lengths_array
    cdef Occurrences everything = Occurrences(0, len(text.suffixes))
    with nogil:
        mark_frequent(&index, everything, 0, most_for_rare, &lengths[0])
    return lengths_array


cdef void mark_frequent(
    const Index* index, Occurrences run, int length, int64_t most_for_rare, uint8_t* lengths
) noexcept nogil:
    """Mark the frequent runs that are one word longer than this one, and so on down."""
    cdef Occurrences longer
    cdef int64_t k, word
    while count_of(run) > most_for_rare and length < LONGEST_RUN:
        word = integer_at(index.words, integer_at(index.suffixes, run.first) + length)
        longer = Occurrences(run.first, first_suffix_from(index, run, length, word + 1))
        if word >= 0 and count_of(longer) > most_for_rare:
            for k in range(longer.first, longer.last):
                lengths[integer_at(index.suffixes, k)] = length + 1
            mark_frequent(index, longer, length + 1, most_for_rare, lengths)
        run.first = longer.last
