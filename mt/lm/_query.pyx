"""Builds and reads the hash tables of an n-gram model."""

from libc.math cimport INFINITY
from libc.stdint cimport int32_t, int64_t, uint64_t
from libcpp.vector cimport vector

from mt.lm.query cimport (
    SENTENCE_END, VALUE_BITS, Entry, Exact, State, Table, advance, exact_of, find_entry,
    find_slot, home_slot, longer_key, start_state, table_of,
)

import numpy as np

PACKED_VALUE_BITS = VALUE_BITS


cdef vector[uint64_t] keys_of(const int32_t[::1] suffixes, const int32_t[::1] first_words):
    cdef vector[uint64_t] keys
    cdef int64_t n
    for n in range(suffixes.shape[0]):
        keys.push_back(longer_key(keys[suffixes[n]] if suffixes[n] >= 0 else 0, first_words[n]))
    return keys


def build_table(suffixes, first_words, const float[::1] scores, const float[::1] back_offs):
    """The entries of an `ExactTable`, which is at most two thirds full.

    All four arguments: in, (n-grams,), as in `Ngrams`.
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


def read_table(exact):
    """The log probability and the back-off of each n-gram: float32 (n-grams, 2)."""
    cdef Exact table = exact_of(exact)
    cdef vector[uint64_t] keys = keys_of(exact.suffixes, exact.first_words)
    values_array = np.zeros((keys.size(), 2), np.float32)
    cdef float[:, ::1] values = values_array
    cdef const Entry* entry
    cdef size_t n
    for n in range(keys.size()):
        entry = find_entry(&table, keys[n])
        values[n, 0], values[n, 1] = entry.score, entry.back_off
    return values_array


def place_entries(const uint64_t[::1] entries, uint64_t[::1] slots):
    """Put the packed entries of one order into an ordered hash table (Amble and Knuth 1974).

    entries: in, (n-grams,).
    slots: out, longer than `entries`. A free one has all bits set.
    Returns int32 (n-grams,), the slot of each.
    """
    places_array = np.empty(entries.shape[0], np.int32)
    cdef int32_t[::1] places = places_array
    cdef int64_t n, slot, size = slots.shape[0]
    cdef uint64_t entry, free = ~<uint64_t>0
    with nogil:
        slots[:] = free
        for n in range(entries.shape[0]):
            entry = entries[n]
            slot = home_slot(entry >> 2 * VALUE_BITS, size)
            while entry != free:
                if entry < slots[slot]:
                    entry, slots[slot] = slots[slot], entry
                slot = slot + 1 if slot + 1 < size else 0
        for n in range(entries.shape[0]):
            places[n] = find_slot(&slots[0], size, entries[n] >> 2 * VALUE_BITS)
    return places_array


def describe_ngrams(model, const int32_t[:, ::1] ngrams):
    """What a model says of some n-grams of one length, which it need not have.

    ngrams: in, (n-grams, length). The model must have all their words.
    Returns float64 (n-grams, 3): the last word's log probability; the back-off; and the log
    probability of all the words, or -inf if the model lacks the n-gram.
    """
    cdef Table table = table_of(model)
    values_array = np.zeros((ngrams.shape[0], 3))
    cdef double[:, ::1] values = values_array
    cdef State state
    cdef int64_t n
    cdef int k, matched = 0, length = ngrams.shape[1]
    for n in range(ngrams.shape[0]):
        state.length = 0
        for k in range(length):
            values[n, 0] = advance(&table, &state, ngrams[n, k], &matched)
            values[n, 2] += values[n, 0]
        if matched < length:
            values[n, 2] = -INFINITY
        elif length < table.order:
            values[n, 1] = state.back_offs[length - 1]
    return values_array


def score_sentences(model, rows):
    """The log probability of each row of words as a whole sentence: float64 (rows,)."""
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
            state = start_state(&table)
            for position in range(offsets[row], offsets[row + 1]):
                scores[row] += advance(&table, &state, words[position], &matched)
            scores[row] += advance(&table, &state, SENTENCE_END, &matched)
    return scores_array


def describe_words(model, rows):
    """For each word of some sentences: its log probability, and the longest n-gram that it ends.

    Returns float64 (words, 2).
    """
    cdef Table table = table_of(model)
    cdef const int64_t[::1] offsets = rows.offsets
    cdef const int32_t[::1] words = rows.values
    values_array = np.zeros((words.shape[0], 2))
    cdef double[:, ::1] values = values_array
    cdef State state
    cdef int64_t row, position
    cdef int matched = 0
    for row in range(offsets.shape[0] - 1):
        state = start_state(&table)
        for position in range(offsets[row], offsets[row + 1]):
            values[position, 0] = advance(&table, &state, words[position], &matched)
            values[position, 1] = matched
    return values_array


def ngram_key(words):
    """The hash by which the table knows an n-gram."""
    cdef uint64_t key = 0
    for word in reversed(words):
        key = longer_key(key, word)
    return key
