"""The best derivations with distinct strings, found lazily (Huang and Chiang 2005)."""

cimport cython
from libc.math cimport INFINITY
from libc.stdint cimport int32_t, int64_t, uint64_t
from libcpp.algorithm cimport pop_heap, push_heap
from libcpp.utility cimport pair
from libcpp.vector cimport vector

from mt.arrays.kernel cimport float64_array, int32_array, int64_array, mix
from mt.arrays.key_table cimport KeyTable, clear_table, insert, look_up
from mt.search._jobs cimport Job

from mt.arrays.ragged import Ragged

# Strings are told apart by a polynomial hash, which joins in constant time.
cdef uint64_t BASE = 0x9e3779b97f4a7c13ULL

# A derivation of a node.
cdef struct Found:
    double score
    # Its top edge, and where `KBest.ranks` has the rank of each tail's derivation.
    int32_t edge, ranks
    # The hash of its words, and BASE to the power of their number.
    uint64_t hash, power

# A score and a negated derivation number, so that the earlier wins a tie.
ctypedef pair[double, int32_t] Ranked

cdef struct Node:
    bint opened
    # The last derivation taken from the queue, whose neighbours are still to be queued, or -1.
    int32_t unexpanded
    vector[int32_t] best
    vector[Ranked] queue


@cython.final
cdef class KBest(Job):
    """Finds the best derivation of each of the `count` best strings of a forest."""

    cdef const int64_t[::1] edge_offsets, starts
    cdef const int32_t[::1] symbols
    cdef const double[::1] scores
    # The score of each node's best derivation.
    cdef vector[double] inside
    cdef vector[Node] nodes
    cdef vector[Found] found
    cdef vector[int32_t] ranks, edges, words
    cdef KeyTable seen
    cdef int64_t count, least
    cdef double margin
    cdef vector[int64_t] edge_ends, word_ends

    def __init__(self, forest, scores, int64_t count, double margin=INFINITY, int64_t least=1):
        """scores: in, float64 (edges,), logs.

        margin: after the `least` best, none is given that scores further below the first.
        """
        self.margin, self.least = margin, least
        self.edge_offsets, self.scores, self.count = forest.edge_offsets, scores, count
        self.starts, self.symbols = forest.templates.offsets, forest.templates.values

    cdef void run(self) noexcept nogil:
        cdef int32_t goal = self.edge_offsets.shape[0] - 2, number
        cdef int64_t rank
        cdef vector[Node] no_nodes
        cdef vector[Found] nothing_found
        self.nodes.resize(goal + 1)
        self.edge_ends.push_back(0)
        self.word_ends.push_back(0)
        clear_table(&self.seen)
        self.found.reserve(2 * self.scores.shape[0])
        self.ranks.reserve(4 * self.scores.shape[0])
        self.find_inside()
        for rank in range(self.count):
            number = self.ranked(goal, rank)
            if number < 0:
                break
            if rank >= self.least and self.found[number].score < self.inside[goal] - self.margin:
                break
            self.write(number)
            self.edge_ends.push_back(self.edges.size())
            self.word_ends.push_back(self.words.size())
        # Freed here, they are freed without the interpreter lock.
        self.nodes.swap(no_nodes)
        self.found.swap(nothing_found)

    def result(self):
        """The int32 edges of each derivation, top-down and left to right, and its words."""
        return (
            Ragged(int64_array(self.edge_ends), int32_array(self.edges)),
            Ragged(int64_array(self.word_ends), int32_array(self.words)),
        )

    cdef void find_inside(self) noexcept nogil:
        cdef int64_t node, edge, position
        cdef double score
        self.inside.assign(self.nodes.size(), -INFINITY)
        for node in range(<int64_t>self.nodes.size()):
            for edge in range(self.edge_offsets[node], self.edge_offsets[node + 1]):
                score = self.scores[edge]
                for position in range(self.starts[edge], self.starts[edge + 1]):
                    if self.symbols[position] < 0:
                        score += self.inside[~self.symbols[position]]
                self.inside[node] = max(self.inside[node], score)

    cdef void push(self, Node* node, double score, int32_t edge, int32_t ranks) noexcept nogil:
        node.queue.push_back(Ranked(score, -<int32_t>self.found.size()))
        push_heap(node.queue.begin(), node.queue.end())
        self.found.push_back(Found(score, edge, ranks, 0, 1))

    cdef int32_t ranked(self, int32_t number, size_t rank) noexcept nogil:
        """The node's derivation of this rank, or -1."""
        cdef Node* node = &self.nodes[number]
        cdef int64_t edge, position
        cdef int32_t start
        cdef uint64_t key
        cdef double score
        if not node.opened:
            node.opened, node.unexpanded = True, -1
            node.queue.reserve(self.edge_offsets[number + 1] - self.edge_offsets[number] + 4)
            for edge in range(self.edge_offsets[number], self.edge_offsets[number + 1]):
                score, start = self.scores[edge], self.ranks.size()
                for position in range(self.starts[edge], self.starts[edge + 1]):
                    if self.symbols[position] < 0:
                        score += self.inside[~self.symbols[position]]
                        self.ranks.push_back(0)
                self.push(node, score, edge, start)
        while node.best.size() <= rank:
            if node.unexpanded >= 0:
                self.push_neighbours(node, self.found[node.unexpanded])
                node.unexpanded = -1
            if node.queue.empty():
                return -1
            node.unexpanded = -node.queue.front().second
            pop_heap(node.queue.begin(), node.queue.end())
            node.queue.pop_back()
            key = mix(self.hash_words(node.unexpanded)) + number
            if look_up(&self.seen, key) < 0:
                insert(&self.seen, key, 0)
                node.best.push_back(node.unexpanded)
        return node.best[rank]

    cdef uint64_t hash_words(self, int32_t number) noexcept nogil:
        """Hash the words of a derivation, from the hashes of its parts."""
        cdef Found made = self.found[number]
        cdef int64_t position
        cdef int32_t tail = made.ranks, symbol, part
        for position in range(self.starts[made.edge], self.starts[made.edge + 1]):
            symbol = self.symbols[position]
            if symbol >= 0:
                made.hash, made.power = made.hash * BASE + mix(symbol + 1), made.power * BASE
            else:
                part = self.ranked(~symbol, self.ranks[tail])
                made.hash = made.hash * self.found[part].power + self.found[part].hash
                made.power *= self.found[part].power
                tail += 1
        self.found[number] = made
        return made.hash

    cdef void push_neighbours(self, Node* node, Found made) noexcept nogil:
        """Queue the derivations that take the next derivation of one tail.

        Only ranks up to the first raised one go up, so that each corner is reached one way.
        """
        cdef int64_t position
        cdef int32_t rank, following, start, below
        cdef int tail = -1, tails = 0, k
        for position in range(self.starts[made.edge], self.starts[made.edge + 1]):
            tails += self.symbols[position] < 0
        for position in range(self.starts[made.edge], self.starts[made.edge + 1]):
            if self.symbols[position] >= 0:
                continue
            tail, below = tail + 1, ~self.symbols[position]
            rank = self.ranks[made.ranks + tail]
            following = self.ranked(below, rank + 1)
            if following >= 0:
                start = self.ranks.size()
                for k in range(tails):
                    self.ranks.push_back(self.ranks[made.ranks + k] + (k == tail))
                self.push(
                    node,
                    made.score + self.found[following].score
                    - self.found[self.nodes[below].best[rank]].score,
                    made.edge, start,
                )
            if rank:
                break

    cdef void write(self, int32_t number) noexcept nogil:
        """Append a derivation to `edges` and `words`."""
        cdef Found made = self.found[number]
        cdef int64_t position
        cdef int32_t tail = made.ranks
        self.edges.push_back(made.edge)
        for position in range(self.starts[made.edge], self.starts[made.edge + 1]):
            if self.symbols[position] >= 0:
                self.words.push_back(self.symbols[position])
            else:
                self.write(self.nodes[~self.symbols[position]].best[self.ranks[tail]])
                tail += 1


def read_derivations(forest, edges):
    """The summed features of derivations, and the input position that each word comes from.

    edges: in, ragged int32, as `KBest.result` gives them.
    Returns float64 (derivations, features) and int32 (words of all derivations,).
    """
    cdef const int64_t[::1] template_offsets = forest.templates.offsets, offsets = edges.offsets
    cdef const int32_t[::1] symbols = forest.templates.values, numbers = edges.values
    cdef const int32_t[::1] origins = forest.origins
    cdef const double[:, ::1] features = forest.features
    cdef int64_t width = features.shape[1], row, index, k
    cdef vector[double] sums = vector[double]((offsets.shape[0] - 1) * width)
    cdef vector[int32_t] word_origins
    cdef vector[int64_t] pending
    for row in range(offsets.shape[0] - 1):
        for index in range(offsets[row], offsets[row + 1]):
            for k in range(width):
                sums[row * width + k] += features[numbers[index], k]
            k = template_offsets[numbers[index] + 1]
            while k > template_offsets[numbers[index]]:
                k -= 1
                pending.push_back(k)
            while not pending.empty():
                k = pending.back()
                pending.pop_back()
                if symbols[k] < 0:
                    break
                word_origins.push_back(origins[k])
    return float64_array(sums).reshape(-1, width), int32_array(word_origins)
