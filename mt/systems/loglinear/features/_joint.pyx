"""The features that the joint model sees for each word of some translations."""

from libc.stdint cimport int32_t, int64_t
from libcpp.vector cimport vector

import numpy as np

cpdef enum:
    LONGEST_JUMP = 5

# "Last" means the neighbour that the model has just read, and 0 that there is none.
cdef struct Row:
    # The source token that the word goes with, whose own features come first.
    int32_t token
    int32_t last_word, second_word, third_word, head_word
    int32_t last_ending, second_ending, head_ending
    # The last word's source word, and how far that is from this one's.
    int32_t last_source, jump

cdef Row blank
#: The names of the features, in the order of a row's columns after the first.
COLUMNS = tuple(<object>blank)[1:]


def describe(translations, bint backward):
    """An int32 array with a `Row` for each target word, of shape (words, 1 + len(COLUMNS))."""
    cdef const int64_t[::1] offsets = translations.words.offsets
    cdef const int64_t[::1] source_starts = translations.source_starts
    cdef const int32_t[::1] words = translations.words.values, origins = translations.origins
    cdef const int32_t[::1] heads = translations.context.trees.heads
    cdef const int32_t[::1] numbers = translations.target_features.numbers
    cdef const int32_t[::1] endings = translations.target_features.endings
    # Shape (source tokens, attributes); the first attribute is the word.
    cdef const int32_t[:, ::1] attributes = translations.context.attributes
    table_array = np.zeros((words.shape[0], 1 + len(COLUMNS)), np.int32)
    cdef int32_t[:, ::1] table = table_array
    cdef Row* rows = <Row*>&table[0, 0]
    # For each source word, the first target word that is linked to it.
    cdef vector[int32_t] translated
    cdef int64_t sentence, first, last, j, other, step = 1 if backward else -1
    cdef int32_t unknown = numbers.shape[0] - 1, nearest, head, word, jump
    with nogil:
        for sentence in range(offsets.shape[0] - 1):
            first, last = offsets[sentence], offsets[sentence + 1]
            # An unlinked word goes with the next linked one, or failing that the one before.
            nearest = 0
            translated.clear()
            for j in range(first, last):
                if origins[j] >= 0:
                    nearest = origins[j]
                    translated.resize(max(<size_t>nearest + 1, translated.size()), -1)
                    if translated[nearest] < 0:
                        translated[nearest] = min(words[j], unknown)
            for j in range(last - 1, first - 1, -1):
                nearest = origins[j] if origins[j] >= 0 else nearest
                rows[j].token = source_starts[sentence] + nearest
            for j in range(first, last):
                other = j + step
                if first <= other < last:
                    word = min(words[other], unknown)
                    rows[j].last_word, rows[j].last_ending = numbers[word], endings[word]
                    rows[j].last_source = attributes[rows[other].token, 0]
                    jump = rows[j].token - rows[other].token + LONGEST_JUMP
                    jump = 1 + max(0, min(jump, 2 * LONGEST_JUMP))
                    rows[j].jump = 2 * jump + (origins[other] >= 0)
                if first <= j + 2 * step < last:
                    word = min(words[j + 2 * step], unknown)
                    rows[j].second_word, rows[j].second_ending = numbers[word], endings[word]
                if first <= j + 3 * step < last:
                    rows[j].third_word = numbers[min(words[j + 3 * step], unknown)]
                head = heads[rows[j].token]
                if 0 <= head < <int32_t>translated.size() and translated[head] >= 0:
                    word = translated[head]
                    rows[j].head_word, rows[j].head_ending = numbers[word], endings[word]
    return table_array
