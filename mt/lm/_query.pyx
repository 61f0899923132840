"""Builds and reads the hash table of an n-gram model."""

from libc.stdint cimport int32_t, int64_t, uint64_t
from libcpp.vector cimport vector

from mt.lm.query cimport (
    SENTENCE_END, Entry, State, Table, advance, find_entry, longer_key, start_state, table_of,
)

import numpy as np


cdef vector[uint64_t] keys_of(const int32_t[::1] suffixes, const int32_t[::1] first_words):
    cdef vector[uint64_t] keys
    cdef int64_t n
    for n in range(suffixes.shape[0]):
        keys.push_back(longer_key(keys[suffixes[n]] if suffixes[n] >= 0 else 0, first_words[n]))
    return keys


def build_table(suffixes, first_words, const double[::1] scores, const double[::1] back_offs):
    """The hash table of a model, at most two thirds full.

    All four arguments: in, (n-grams,), as `NgramModel.of` describes them.
    Returns uint64 (a power of two, 2), whose rows are the `Entry` of query.pxd.
    """
    cdef vector[uint64_t] keys = keys_of(suffixes, first_words)
    cdef uint64_t mask = (1 << int(1.5 * keys.size() + 1).bit_length()) - 1, slot
    table_array = np.zeros((mask + 1, 2), np.uint64)
    cdef uint64_t[:, ::1] table = table_array
    cdef Entry* entries = <Entry*>&table[0, 0]
    cdef size_t n
    with nogil:
        for n in range(keys.size()):
            slot = (keys[n] >> 1) & mask
            while entries[slot].key:
                slot = (slot + 1) & mask
            entries[slot] = Entry(keys[n], scores[n], back_offs[n])
    return table_array


def read_table(model):
    """The log probability and the back-off of each n-gram: float64 (n-grams, 2)."""
    cdef Table table = table_of(model)
    cdef vector[uint64_t] keys = keys_of(model.suffixes, model.first_words)
    values_array = np.zeros((keys.size(), 2))
    cdef double[:, ::1] values = values_array
    cdef const Entry* entry
    cdef size_t n
    for n in range(keys.size()):
        entry = find_entry(&table, keys[n])
        values[n, 0], values[n, 1] = entry.score, entry.back_off
    return values_array


def score_rows(model, rows, bint whole_sentences):
    """The log probability of each row of words: float64 (rows,).

    A negative symbol is a gap, after which context is lost.
    """
    cdef Table table = table_of(model)
    cdef const int64_t[::1] offsets = rows.offsets
    cdef const int32_t[::1] words = rows.values
    scores_array = np.zeros(len(rows))
    cdef double[::1] scores = scores_array
    cdef State state
    cdef int64_t row, position
    cdef int matched
    with nogil:
        for row in range(scores.shape[0]):
            state.length = 0
            if whole_sentences:
                state = start_state(&table)
            for position in range(offsets[row], offsets[row + 1]):
                if words[position] < 0:
                    state.length = 0
                else:
                    scores[row] += advance(&table, &state, words[position], &matched)
            if whole_sentences:
                scores[row] += advance(&table, &state, SENTENCE_END, &matched)
    return scores_array


def ngram_key(words):
    """The hash by which the table knows an n-gram."""
    cdef uint64_t key = 0
    for word in reversed(words):
        key = longer_key(key, word)
    return key
