"""Longest common subsequences, a bit for each letter (Crochemore et al. 2001)."""

from libc.stdint cimport int32_t, int64_t, uint64_t
from libcpp.vector cimport vector

import numpy as np


def subsequence_ratios(first, second, const int32_t[::1] firsts, const int32_t[::1] seconds):
    """For pairs of words, the length of their longest common subsequence over the longer one's.

    first, second: in, ragged int32, a row of at most 64 code points for each word.
    firsts, seconds: in, (pairs,), rows of those. It is fastest if equal `firsts` come together.
    Returns float64 (pairs,).
    """
    cdef const int64_t[::1] offsets = first.offsets, other_offsets = second.offsets
    cdef const int32_t[::1] letters = first.values, other_letters = second.values
    ratios_array = np.zeros(firsts.shape[0])
    cdef double[::1] ratios = ratios_array
    cdef size_t highest = max(first.values.max(initial=0), second.values.max(initial=0))
    # For each letter, the positions at which the current first word has it.
    cdef vector[uint64_t] positions = vector[uint64_t](highest + 1)
    cdef int64_t pair, k, start = 0, end = 0, other, common
    cdef uint64_t unmatched, matches
    with nogil:
        for pair in range(firsts.shape[0]):
            if pair == 0 or firsts[pair] != firsts[pair - 1]:
                for k in range(start, end):
                    positions[letters[k]] = 0
                start, end = offsets[firsts[pair]], offsets[firsts[pair] + 1]
                for k in range(start, end):
                    positions[letters[k]] |= <uint64_t>1 << (k - start)
            other = seconds[pair]
            unmatched = ~<uint64_t>0
            for k in range(other_offsets[other], other_offsets[other + 1]):
                matches = unmatched & positions[other_letters[k]]
                unmatched = (unmatched + matches) | (unmatched - matches)
            # Each bit that was cleared is a letter of the subsequence.
            common, matches = 0, ~unmatched
            while matches:
                matches &= matches - 1
                common += 1
            ratios[pair] = <double>common / max(
                1, end - start, other_offsets[other + 1] - other_offsets[other]
            )
    return ratios_array
