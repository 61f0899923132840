"""The features that the joint model sees for each word of some translations."""

from libc.stdint cimport int32_t, int64_t
from libcpp.vector cimport vector

import numpy as np

cpdef enum:
    LONGEST_JUMP = 5

cdef enum:
    TOKEN, LAST_WORD, SECOND_WORD, THIRD_WORD, HEAD_WORD
    LAST_ENDING, SECOND_ENDING, HEAD_ENDING, LAST_SOURCE_WORD, JUMP, COLUMNS


def describe(translations, context, target, bint backward):
    """A row a word: its source token, and then the features that it adds to that token's."""
    cdef const int64_t[::1] offsets = translations.words.offsets
    cdef const int64_t[::1] source_starts = translations.source_starts
    cdef const int32_t[::1] words = translations.words.values, origins = translations.origins
    cdef const int32_t[::1] heads = context.trees.heads
    cdef const int32_t[::1] numbers = target.numbers, endings = target.endings
    cdef const int32_t[:, ::1] attributes = context.attributes
    table_array = np.zeros((words.shape[0], COLUMNS), np.int32)
    cdef int32_t[:, ::1] table = table_array
    # For each source word, the first target word that is linked to it.
    cdef vector[int32_t] translated
    cdef int64_t row, first, last, start, j, k, other, step = 1 if backward else -1
    cdef int32_t unknown = numbers.shape[0] - 1, nearest, head, word, jump
    with nogil:
        for row in range(offsets.shape[0] - 1):
            first, last, start = offsets[row], offsets[row + 1], source_starts[row]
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
                table[j, <int>TOKEN] = start + nearest
            for j in range(first, last):
                for k in range(3):
                    other = j + (k + 1) * step
                    if first <= other < last:
                        word = min(words[other], unknown)
                        table[j, LAST_WORD + k] = numbers[word]
                        if k < 2:
                            table[j, LAST_ENDING + k] = endings[word]
                head = heads[table[j, <int>TOKEN]]
                if 0 <= head < <int32_t>translated.size() and translated[head] >= 0:
                    table[j, <int>HEAD_WORD] = numbers[translated[head]]
                    table[j, <int>HEAD_ENDING] = endings[translated[head]]
                other = j + step
                if first <= other < last:
                    table[j, <int>LAST_SOURCE_WORD] = attributes[table[other, <int>TOKEN], 0]
                    jump = table[j, <int>TOKEN] - table[other, <int>TOKEN] + LONGEST_JUMP
                    jump = 1 + max(0, min(jump, 2 * LONGEST_JUMP))
                    table[j, <int>JUMP] = 2 * jump + (origins[other] >= 0)
    return table_array
