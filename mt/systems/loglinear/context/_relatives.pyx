"""Who stands around each word, in the sentence and in the tree."""

from libc.stdint cimport int32_t, int64_t
from libcpp.vector cimport vector

from mt.arrays.kernel cimport int32_array

import numpy as np

RELATIVES = (
    "self", "before", "after", "two_before", "two_after", "three_after", "head", "grandhead",
    "first_dependent", "left_dependent", "right_dependent", "last_dependent", "first_sibling",
)

cdef enum:
    SELF, BEFORE, AFTER, TWO_BEFORE, TWO_AFTER, THREE_AFTER, HEAD, GRANDHEAD
    FIRST_DEPENDENT, LEFT_DEPENDENT, RIGHT_DEPENDENT, LAST_DEPENDENT, FIRST_SIBLING

cpdef enum:
    FURTHEST_PAIR = 6


def find_relatives(const int64_t[::1] offsets, const int32_t[::1] heads):
    """For each token its RELATIVES as tokens, or -1; and the size of its subtree."""
    table_array = np.full((heads.shape[0], len(RELATIVES)), -1, np.int32)
    sizes_array = np.zeros(heads.shape[0], np.int32)
    cdef int32_t[:, ::1] table = table_array
    cdef int32_t[::1] sizes = sizes_array
    cdef int64_t sentence, first, last, token, head
    cdef int32_t* row
    with nogil:
        for sentence in range(offsets.shape[0] - 1):
            first, last = offsets[sentence], offsets[sentence + 1]
            for token in range(first, last):
                row = &table[token, 0]
                row[<int>SELF] = token
                row[<int>BEFORE] = token - 1 if token - 1 >= first else -1
                row[<int>TWO_BEFORE] = token - 2 if token - 2 >= first else -1
                row[<int>AFTER] = token + 1 if token + 1 < last else -1
                row[<int>TWO_AFTER] = token + 2 if token + 2 < last else -1
                row[<int>THREE_AFTER] = token + 3 if token + 3 < last else -1
                head = token - first
                while head >= 0:
                    sizes[first + head] += 1
                    head = heads[first + head]
                if heads[token] < 0:
                    continue
                head = row[<int>HEAD] = first + heads[token]
                row[<int>GRANDHEAD] = first + heads[head] if heads[head] >= 0 else -1
                row = &table[head, 0]
                if token < head:
                    row[<int>LEFT_DEPENDENT] = token
                    if row[<int>FIRST_DEPENDENT] < 0:
                        row[<int>FIRST_DEPENDENT] = token
                else:
                    row[<int>LAST_DEPENDENT] = token
                    if row[<int>RIGHT_DEPENDENT] < 0:
                        row[<int>RIGHT_DEPENDENT] = token
            for token in range(first, last):
                if heads[token] >= 0:
                    table[token, <int>FIRST_SIBLING] = table[
                        first + heads[token], <int>FIRST_DEPENDENT
                    ]
    return table_array, sizes_array


def find_pairs(const int64_t[::1] offsets, const int32_t[::1] heads):
    """Rows of (earlier token, later token, their head, members apart) within each family."""
    cdef vector[vector[int32_t]] families
    cdef vector[int32_t] rows
    cdef int64_t sentence, first, word, head, a, b
    with nogil:
        for sentence in range(offsets.shape[0] - 1):
            first = offsets[sentence]
            families.assign(offsets[sentence + 1] - first, vector[int32_t]())
            for word in range(<int64_t>families.size()):
                families[word].push_back(first + word)
                if heads[first + word] >= 0:
                    families[heads[first + word]].push_back(first + word)
            for head in range(<int64_t>families.size()):
                for b in range(<int64_t>families[head].size()):
                    for a in range(max(0, b - <int>FURTHEST_PAIR), b):
                        rows.push_back(families[head][a])
                        rows.push_back(families[head][b])
                        rows.push_back(first + head)
                        rows.push_back(b - a)
    return int32_array(rows).reshape(-1, 4)
