"""Word classes by the exchange algorithm (Kneser and Ney 1993)."""

from libc.math cimport log
from libc.stdint cimport int32_t, int64_t
from libcpp.vector cimport vector

# n log n is looked up for counts below this.
cdef int TABULATED = 1 << 16


cdef class Exchange:
    """Moves one word at a time to the class that most raises the class bigram likelihood."""

    cdef const int64_t[:, ::1] offsets
    cdef const int32_t[:, ::1] neighbours, counts
    cdef const int64_t[::1] frequencies
    cdef int32_t[::1] classes
    cdef int size
    # Class bigram counts, by first class and by second, so that both are read along rows.
    cdef vector[vector[int64_t]] pairs
    cdef vector[int64_t] totals
    # The current word's neighbours by class, after it and before it.
    cdef vector[vector[int64_t]] beside
    cdef vector[vector[int32_t]] touched
    cdef int64_t repeats
    cdef vector[double] table

    def __init__(self, offsets, neighbours, counts, frequencies, classes, int size):
        """Start from the given classes, of which there are `size`.

        offsets: in, (2, words + 1). With `neighbours`, two ragged arrays: what follows each word,
            and what precedes it.
        neighbours, counts: in, (2, distinct bigrams).
        frequencies: in, (words,).
        classes: in and out, (words,).
        """
        self.offsets, self.neighbours, self.counts = offsets, neighbours, counts
        self.frequencies, self.classes, self.size = frequencies, classes, size
        self.pairs.assign(2, vector[int64_t](size * size))
        self.beside.assign(2, vector[int64_t](size))
        self.touched.resize(2)
        self.totals.resize(size)
        cdef int64_t word, index, n
        for n in range(TABULATED):
            self.table.push_back(n * log(n) if n else 0)
        for word in range(self.classes.shape[0]):
            self.totals[self.classes[word]] += self.frequencies[word]
            for index in range(self.offsets[0, word], self.offsets[0, word + 1]):
                n = self.classes[self.neighbours[0, index]]
                self.add_pair(self.classes[word], n, self.counts[0, index])

    cdef inline void add_pair(self, int first, int second, int64_t count) noexcept nogil:
        self.pairs[0][first * self.size + second] += count
        self.pairs[1][second * self.size + first] += count

    cdef inline double entropy_term(self, int64_t n) noexcept nogil:
        return self.table[n] if n < TABULATED else n * log(n)

    cdef void gather(self, int word) noexcept nogil:
        """Count the word's neighbours by class, and how often it stands next to itself."""
        cdef int side, other
        cdef int64_t index
        self.repeats = 0
        for side in range(2):
            for other in self.touched[side]:
                self.beside[side][other] = 0
            self.touched[side].clear()
            for index in range(self.offsets[side, word], self.offsets[side, word + 1]):
                if self.neighbours[side, index] == word:
                    self.repeats = self.counts[side, index]
                    continue
                other = self.classes[self.neighbours[side, index]]
                if not self.beside[side][other]:
                    self.touched[side].push_back(other)
                self.beside[side][other] += self.counts[side, index]

    cdef void move(self, int word, int sign) noexcept nogil:
        """Add the gathered word's counts to its class (sign 1), or take them out (sign -1)."""
        cdef int own = self.classes[word], other
        for other in self.touched[0]:
            self.add_pair(own, other, sign * self.beside[0][other])
        for other in self.touched[1]:
            self.add_pair(other, own, sign * self.beside[1][other])
        self.add_pair(own, own, sign * self.repeats)
        self.totals[own] += sign * self.frequencies[word]

    cdef int best_class(self, int word) noexcept nogil:
        """The class in which the gathered word gives the highest likelihood.

        The likelihood is Σ N(c, d) log N(c, d) - 2 Σ N(c) log N(c), plus a constant.
        """
        cdef vector[double] gains = vector[double](self.size)
        cdef int side, other, c, best = 0
        cdef int64_t* row
        cdef int64_t n
        for side in range(2):
            for other in self.touched[side]:
                row, n = &self.pairs[1 - side][other * self.size], self.beside[side][other]
                for c in range(self.size):
                    if c != other:
                        gains[c] += self.entropy_term(row[c] + n) - self.entropy_term(row[c])
        for c in range(self.size):
            n = self.pairs[0][c * self.size + c]
            gains[c] += self.entropy_term(n + self.beside[0][c] + self.beside[1][c] + self.repeats)
            gains[c] -= self.entropy_term(n) - 2 * self.entropy_term(self.totals[c])
            gains[c] -= 2 * self.entropy_term(self.totals[c] + self.frequencies[word])
            if gains[c] > gains[best]:
                best = c
        return best

    def sweep(self, const int64_t[::1] words):
        """Move each of these words in turn to its best class."""
        cdef int64_t index
        with nogil:
            for index in range(words.shape[0]):
                self.gather(words[index])
                self.move(words[index], -1)
                self.classes[words[index]] = self.best_class(words[index])
                self.move(words[index], 1)
