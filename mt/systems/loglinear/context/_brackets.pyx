"""Brackets a sentence that has no tree, by the odds that its words change places.

A bracketing joins neighbouring spans, in order or swapped (Wu 1997). Its score is the sum of the
log odds over all the pairs of words that it swaps (Tromble and Eisner 2009).
"""

cimport cython
from libc.math cimport INFINITY
from libc.stdint cimport int32_t, uint8_t
from libcpp.algorithm cimport sort
from libcpp.utility cimport pair
from libcpp.vector cimport vector

from mt.arrays.kernel cimport int32_array

# A negated score and where a span is split, so that the best sorts first.
ctypedef pair[double, int32_t] Split


@cython.final
cdef class Bracketing:
    """The best score of each span, and of all that is around it."""

    cdef const double[:, ::1] swap_sums
    cdef int length, widest
    # For each span; see `at`.
    cdef vector[double] inside, outside
    cdef double best

    def __init__(self, const double[:, ::1] swap_sums, int widest):
        """swap_sums: in, as in `SourceSentence`. No span has more words than `widest`."""
        self.swap_sums, self.length = swap_sums, swap_sums.shape[0] - 1
        self.widest = min(widest, self.length)
        with nogil:
            self.fill_inside()
            self.fill_outside()

    def joins(self, int short, double margin, size_t splits):
        """The joins that are worth trying: int32 (joins, 3), a start, a middle and an end.

        They are those of spans of up to `short` words; any swap whose best bracketing is within
        the `margin` of the best of all; and the best few `splits` of what those are made of.
        """
        cdef vector[uint8_t] is_part = vector[uint8_t](self.inside.size())
        cdef vector[int32_t] found
        cdef vector[Split] ranked
        cdef int width, start, middle, end
        cdef size_t k
        cdef double swap, parts, around
        with nogil:
            for width in range(self.widest, 1, -1):
                for start in range(self.length - width + 1):
                    end, around = start + width, self.outside[self.at(start, start + width)]
                    ranked.clear()
                    for middle in range(start + 1, end):
                        swap, parts = self.swap(start, middle, end), self.parts(start, middle, end)
                        if (
                            width <= short or is_part[self.at(start, end)]
                            or (swap > -margin and around + parts + swap > self.best - margin)
                        ):
                            ranked.push_back(Split(-parts - max(0, swap) - 1e-3 * swap, middle))
                    sort(ranked.begin(), ranked.end())
                    for k in range(ranked.size() if width <= short else min(splits, ranked.size())):
                        middle = ranked[k].second
                        is_part[self.at(start, middle)] = is_part[self.at(middle, end)] = True
                        found.push_back(start)
                        found.push_back(middle)
                        found.push_back(end)
        return int32_array(found).reshape(-1, 3)

    def best_score(self):
        """That of the best bracketing of the sentence."""
        return self.best

    cdef inline size_t at(self, int start, int end) noexcept nogil:
        return start * (self.widest + 1) + end - start

    cdef inline double swap(self, int start, int middle, int end) noexcept nogil:
        return (
            self.swap_sums[middle, end] - self.swap_sums[start, end]
            - self.swap_sums[middle, middle] + self.swap_sums[start, middle]
        )

    cdef inline double parts(self, int start, int middle, int end) noexcept nogil:
        return self.inside[self.at(start, middle)] + self.inside[self.at(middle, end)]

    cdef void fill_inside(self) noexcept nogil:
        cdef int width, start, middle, end
        self.inside.assign(self.length * (self.widest + 1), 0)
        for width in range(2, self.widest + 1):
            for start in range(self.length - width + 1):
                end = start + width
                for middle in range(start + 1, end):
                    self.inside[self.at(start, end)] = max(
                        self.inside[self.at(start, end)],
                        self.parts(start, middle, end) + max(0, self.swap(start, middle, end)),
                    )

    cdef void fill_outside(self) noexcept nogil:
        """The sentence is a sequence of spans, so any span may stand at the top."""
        cdef vector[double] before = vector[double](self.length + 1), after = before
        cdef int width, start, middle, end
        cdef size_t left, right
        cdef double above
        for end in range(1, self.length + 1):
            for start in range(max(0, end - self.widest), end):
                before[end] = max(before[end], before[start] + self.inside[self.at(start, end)])
        self.best = before[self.length]
        self.outside.assign(self.inside.size(), -INFINITY)
        for start in range(self.length - 1, -1, -1):
            for end in range(start + 1, min(self.length, start + self.widest) + 1):
                after[start] = max(after[start], after[end] + self.inside[self.at(start, end)])
                self.outside[self.at(start, end)] = before[start] + after[end]
        for width in range(self.widest, 1, -1):
            for start in range(self.length - width + 1):
                end = start + width
                for middle in range(start + 1, end):
                    above = self.outside[self.at(start, end)]
                    above += max(0, self.swap(start, middle, end))
                    left, right = self.at(start, middle), self.at(middle, end)
                    self.outside[left] = max(self.outside[left], above + self.inside[right])
                    self.outside[right] = max(self.outside[right], above + self.inside[left])
