"""Finds the words that stand around each word, in the sentence and in the tree."""

from libc.stdint cimport int32_t, int64_t
from libcpp.vector cimport vector

from mt.arrays.kernel cimport int32_array

import numpy as np

# A token's relatives, each as a token or -1.
cdef struct Relatives:
    int32_t self, before, after, two_before, two_after, three_after, head, grandhead
    # The furthest and nearest dependent on its left, then the nearest and furthest on its right.
    int32_t first_dependent, left_dependent, right_dependent, last_dependent
    # The first dependent of its head.
    int32_t first_sibling

cdef Relatives blank
#: The columns that `find_relatives` gives.
RELATIVES = tuple(<object>blank)

# Members of a family that are further apart than this are no pair, nor are such words of a text.
cpdef enum:
    FURTHEST_PAIR = 6
    FURTHEST_IN_TEXT = 20


def find_relatives(const int64_t[::1] offsets, const int32_t[::1] heads):
    """The relatives of each token, and the size of its subtree.

    offsets: in, (sentences + 1,).
    heads: in, (tokens,), positions in the sentence or -1.
    Returns int32 (tokens, len(RELATIVES)) and int32 (tokens,).
    """
    table_array = np.full((heads.shape[0], len(RELATIVES)), -1, np.int32)
    sizes_array = np.zeros(heads.shape[0], np.int32)
    cdef int32_t[:, ::1] table = table_array
    cdef int32_t[::1] sizes = sizes_array
    cdef int64_t sentence, first, last, token, head
    cdef Relatives* rows = <Relatives*>&table[0, 0]
    cdef Relatives* row
    with nogil:
        for sentence in range(offsets.shape[0] - 1):
            first, last = offsets[sentence], offsets[sentence + 1]
            for token in range(first, last):
                row = &rows[token]
                row.self = token
                row.before = token - 1 if token - 1 >= first else -1
                row.two_before = token - 2 if token - 2 >= first else -1
                row.after = token + 1 if token + 1 < last else -1
                row.two_after = token + 2 if token + 2 < last else -1
                row.three_after = token + 3 if token + 3 < last else -1
                head = token - first
                while head >= 0:
                    sizes[first + head] += 1
                    head = heads[first + head]
                if heads[token] < 0:
                    continue
                head = row.head = first + heads[token]
                row.grandhead = first + heads[head] if heads[head] >= 0 else -1
                row = &rows[head]
                if token < head:
                    row.left_dependent = token
                    if row.first_dependent < 0:
                        row.first_dependent = token
                else:
                    row.last_dependent = token
                    if row.right_dependent < 0:
                        row.right_dependent = token
            for token in range(first, last):
                if heads[token] >= 0:
                    rows[token].first_sibling = rows[first + heads[token]].first_dependent
    return table_array, sizes_array


def find_pairs(const int64_t[::1] offsets, const int32_t[::1] heads, bint among_roots):
    """The pairs of members of each family, a head with its dependents.

    offsets, heads: in, as for `find_relatives`.
    among_roots: whether the roots of a sentence are a family too, whose head is -1.
    Returns int32 (pairs, 4): the earlier token, the later one, their head, and members apart.
    """
    cdef vector[vector[int32_t]] families
    cdef vector[int32_t] rows
    cdef int64_t sentence, first, length, word, head, a, b, reach
    with nogil:
        for sentence in range(offsets.shape[0] - 1):
            first = offsets[sentence]
            length = offsets[sentence + 1] - first
            families.assign(length + 1, vector[int32_t]())
            for word in range(length):
                families[word].push_back(first + word)
                if heads[first + word] >= 0:
                    families[heads[first + word]].push_back(first + word)
                elif among_roots:
                    families[length].push_back(first + word)
            for head in range(<int64_t>families.size()):
                reach = FURTHEST_PAIR if head < length else FURTHEST_IN_TEXT
                for b in range(<int64_t>families[head].size()):
                    for a in range(max(0, b - reach), b):
                        rows.push_back(families[head][a])
                        rows.push_back(families[head][b])
                        rows.push_back(first + head if head < length else -1)
                        rows.push_back(b - a)
    return int32_array(rows).reshape(-1, 4)


def fill_template(
    const int32_t[:, ::1] relatives, const int32_t[:, ::1] attributes, const int32_t[::1] tokens,
    const int32_t[:, ::1] columns,
):
    """Some attributes of some relatives of some tokens, with 0 for a missing relative.

    relatives, attributes: in, a row for every token.
    columns: in, (features, 2): a column of `relatives` and one of `attributes`.
    Returns int32 (tokens, features).
    """
    features_array = np.empty((tokens.shape[0], columns.shape[0]), np.int32)
    cdef int32_t[:, ::1] features = features_array
    cdef int64_t n, k, relative
    with nogil:
        for n in range(tokens.shape[0]):
            for k in range(columns.shape[0]):
                relative = relatives[tokens[n], columns[k, 0]]
                features[n, k] = attributes[relative, columns[k, 1]] if relative >= 0 else 0
    return features_array
