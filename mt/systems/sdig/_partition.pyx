"""Synchronous hierarchical tree partitioning (section 3.2), and its heuristics (section 3.3)."""

from libc.math cimport log
from libc.stdint cimport int32_t, int64_t, uint8_t
from libcpp.algorithm cimport stable_sort
from libcpp.vector cimport vector

from mt.arrays.kernel cimport copy_to_array, float64_array, int32_array, int64_array

from mt.arrays.ragged import Ragged

# Section 3.3's measures of how well a source word f and a target word e suit as a place to split.
cdef struct Heuristics:
    # Bag-of-words scores: of the words under f given those under e, and of the rest given the rest.
    double inside, outside
    # The same crosswise, for each word: of the rest given those under e, and the reverse.
    double inside_penalty, outside_penalty
    double entropy, tags_match, word_probability, rank

cdef Heuristics blank
#: The names of the heuristics, in the order of their columns and weights.
HEURISTICS = tuple(<object>blank)
cdef size_t HEURISTIC_COUNT = len(HEURISTICS)

# The shape of an ET lists it depth first: 2 * word, plus 1 if it stands right of its head, then
# the shapes of its dependents in order, then CLOSE.
cpdef enum:
    CLOSE = -1

# Added to probabilities, to keep their logs finite.
cdef double FLOOR = 1e-12

cdef struct Candidate:
    int32_t source, target
    double score
    Heuristics heuristics


cdef class Side:
    """One language's trees, of which one at a time is partitioned."""

    cdef const int64_t[::1] offsets
    cdef const int32_t[::1] all_words, all_heads, all_tags, all_steps
    cdef const int32_t* words
    cdef const int32_t* heads
    cdef const int32_t* tags
    cdef const int32_t* steps
    cdef int length, root
    # For each word: the root of its ET, and the span of its subtree in the whole tree.
    cdef vector[int32_t] part, starts, ends
    # The words of one ET, and for each position the number of them that stand before it.
    cdef vector[int32_t] members, before
    cdef vector[int32_t] shapes
    cdef vector[int64_t] shape_ends

    def __init__(self, corpus, steps):
        self.offsets, self.all_words = corpus.words.offsets, corpus.words.values
        self.all_heads = corpus.dependencies.heads.values
        self.all_tags, self.all_steps = corpus.dependencies.tags.values, steps
        self.shape_ends.push_back(0)

    cdef void turn_to(self, int64_t tree) noexcept nogil:
        cdef int64_t first = self.offsets[tree]
        cdef int word, ancestor
        self.length = self.offsets[tree + 1] - first
        self.words, self.heads = &self.all_words[first], &self.all_heads[first]
        self.tags, self.steps = &self.all_tags[first], &self.all_steps[first]
        self.starts.assign(self.length, self.length)
        self.ends.assign(self.length, 0)
        for word in range(self.length):
            ancestor = word
            while ancestor >= 0:
                self.starts[ancestor] = min(self.starts[ancestor], word)
                self.ends[ancestor] = word + 1
                self.root, ancestor = ancestor, self.heads[ancestor]
        self.part.assign(self.length, self.root)

    cdef void select(self, int root) noexcept nogil:
        """Fill `members` and `before` for the ET with this root."""
        cdef int word
        self.members.clear()
        self.before.assign(1, 0)
        for word in range(self.length):
            if self.part[word] == root:
                self.members.push_back(word)
            self.before.push_back(self.members.size())

    cdef void cut_above(self, int root) noexcept nogil:
        """Split an ET in two, so that this word is the root of the lower part."""
        cdef int word, old = self.part[root]
        for word in range(self.starts[root], self.ends[root]):
            if self.part[word] == old:
                self.part[word] = root

    cdef void write_shape(self, int head, int side) noexcept nogil:
        cdef int word
        self.shapes.push_back(2 * self.words[head] + side)
        for word in self.members:
            if self.heads[word] == head:
                self.write_shape(word, word > head)
        self.shapes.push_back(CLOSE)

    cdef void collect(self, int root) noexcept nogil:
        self.select(root)
        self.write_shape(root, 0)
        self.shape_ends.push_back(self.shapes.size())

    cdef object collected(self):
        return Ragged(int64_array(self.shape_ends), int32_array(self.shapes))


cdef class Partitioner:
    """Splits a run of sentence pairs, from `first`, into ET pairs.

    `bitext` and `probabilities` cover just those pairs.
    """

    cdef Side source, target
    cdef int64_t first
    cdef const int64_t[::1] cell_offsets
    cdef const double[::1] all_cells, null_probabilities, entropies
    cdef const uint8_t[:, ::1] tags_match
    cdef const double* cells
    cdef const double* nulls
    cdef vector[Candidate] candidates
    cdef vector[double] given_inside, given_outside, bag_scores

    def __init__(self, evidence, int64_t first, bitext, probabilities):
        self.source = Side(evidence.source, evidence.source_steps)
        self.target = Side(evidence.target, evidence.target_steps)
        self.entropies, self.tags_match = evidence.entropies, evidence.tags_match
        self.first, self.cell_offsets = first, bitext.cell_offsets
        self.all_cells = probabilities.source_given_target
        self.null_probabilities = probabilities.source_given_null

    cdef bint turn_to(self, int64_t index) noexcept nogil:
        self.source.turn_to(self.first + index)
        self.target.turn_to(self.first + index)
        self.cells = &self.all_cells[self.cell_offsets[index]]
        self.nulls = &self.null_probabilities[
            self.source.offsets[self.first + index] - self.source.offsets[self.first]
        ]
        return self.source.length > 0 and self.target.length > 0

    cdef inline double probability(self, int f, int e) noexcept nogil:
        return self.cells[f * self.target.length + e]

    cdef void find_candidates(self, int source_root, int target_root, int32_t steps) noexcept nogil:
        """The word pairs of an ET pair that share one of the steps, with their heuristics."""
        self.source.select(source_root)
        self.target.select(target_root)
        self.candidates.clear()
        cdef int e, f
        cdef bint totalled
        for e in self.target.members:
            totalled = False
            for f in self.source.members:
                if (
                    e != target_root and f != source_root
                    and self.source.steps[f] & self.target.steps[e] & steps
                ):
                    if not totalled:
                        self.total_probabilities(e)
                        totalled = True
                    self.add_candidate(f, e)

    cdef void total_probabilities(self, int e) noexcept nogil:
        """Running totals over the source words, given the words under e and given the others.

        A bag-of-words probability is taken relative to that of the same source words given the
        whole target ET, so that it compares across sentences.
        """
        cdef int size = self.target.members.size(), f, other
        cdef int low = self.target.starts[e], high = self.target.ends[e]
        cdef int inside_size = self.target.before[high] - self.target.before[low]
        cdef double inside, outside, whole, null
        self.given_inside.assign(1, 0)
        self.given_outside.assign(1, 0)
        for f in self.source.members:
            null = inside = outside = self.nulls[f] + FLOOR
            for other in self.target.members:
                if low <= other < high:
                    inside += self.probability(f, other)
                else:
                    outside += self.probability(f, other)
            whole = (inside + outside - null) / (size + 1)
            inside /= inside_size + 1
            outside /= size - inside_size + 1
            self.given_inside.push_back(self.given_inside.back() + log(inside / whole))
            self.given_outside.push_back(self.given_outside.back() + log(outside / whole))

    cdef void add_candidate(self, int f, int e) noexcept nogil:
        cdef int low = self.source.before[self.source.starts[f]]
        cdef int high = self.source.before[self.source.ends[f]], rank = 1, other
        cdef Candidate candidate
        cdef Heuristics* h = &candidate.heuristics
        for other in self.source.members:
            rank += self.probability(other, e) > self.probability(f, e)
        candidate.source, candidate.target = f, e
        h.inside = self.given_inside[high] - self.given_inside[low]
        h.outside_penalty = self.given_outside[high] - self.given_outside[low]
        h.outside = self.given_outside.back() - h.outside_penalty
        h.inside_penalty = self.given_inside.back() - h.inside
        # As sums, the penalties would mostly measure length.
        h.inside_penalty /= self.source.members.size() - high + low
        h.outside_penalty /= high - low
        h.entropy = self.entropies[self.target.words[e]]
        h.tags_match = self.tags_match[self.source.tags[f], self.target.tags[e]]
        h.word_probability = log(self.probability(f, e) + FLOOR)
        h.rank = log(rank)
        self.candidates.push_back(candidate)

    def examples(self):
        """The candidates of the unsplit trees, to fit the weights of the heuristics on.

        Returns int32 (candidates, 3): the pair, the source word and the target word; and float64
        (candidates, len(HEURISTICS)).
        """
        cdef vector[int32_t] places
        cdef vector[Heuristics] rows
        cdef Candidate candidate
        cdef int64_t index
        with nogil:
            for index in range(self.cell_offsets.shape[0] - 1):
                if not self.turn_to(index):
                    continue
                self.find_candidates(self.source.root, self.target.root, -1)
                for candidate in self.candidates:
                    places.push_back(index)
                    places.push_back(candidate.source)
                    places.push_back(candidate.target)
                    rows.push_back(candidate.heuristics)
        values = copy_to_array(rows.data(), rows.size() * HEURISTIC_COUNT, "float64")
        return int32_array(places).reshape(-1, 3), values.reshape(-1, HEURISTIC_COUNT)

    def partition(self, const double[::1] weights, double least_score, int step_count):
        """The shapes of every ET pair that any iteration makes, and their bag-of-words scores.

        weights: in, (len(HEURISTICS),).
        Returns the fields of `EtPairs`.
        """
        cdef int64_t index
        with nogil:
            for index in range(self.cell_offsets.shape[0] - 1):
                if self.turn_to(index):
                    self.partition_pair(&weights[0], least_score, step_count)
        return self.source.collected(), self.target.collected(), float64_array(self.bag_scores)

    cdef void partition_pair(
        self, const double* weights, double least_score, int step_count
    ) noexcept nogil:
        # For each source word that is the root of an ET, the root of its target ET.
        cdef vector[int32_t] partner = vector[int32_t](self.source.length, -1), roots, chosen
        cdef int step, root, f
        partner[self.source.root] = self.target.root
        for step in range(step_count):
            roots.clear()
            for f in range(self.source.length):
                if partner[f] >= 0:
                    roots.push_back(f)
            for root in roots:
                self.find_candidates(root, partner[root], 1 << step)
                chosen = self.choose(weights, least_score, partner)
                for f in chosen:
                    self.source.cut_above(f)
                    self.target.cut_above(partner[f])
                if step == 0 or not chosen.empty():
                    chosen.push_back(root)
                for f in chosen:
                    self.collect(f, partner[f])

    cdef vector[int32_t] choose(
        self, const double* weights, double least_score, vector[int32_t]& partner
    ) noexcept nogil:
        """Step 1 (a) and (b): the best pair of words not yet chosen, again and again."""
        cdef vector[uint8_t] taken = vector[uint8_t](self.target.length)
        cdef vector[int32_t] chosen
        cdef Candidate candidate
        cdef size_t index, k
        cdef const double* values
        for index in range(self.candidates.size()):
            self.candidates[index].score = 0
            values = <const double*>&self.candidates[index].heuristics
            for k in range(HEURISTIC_COUNT):
                self.candidates[index].score += weights[k] * values[k]
        stable_sort(self.candidates.begin(), self.candidates.end(), &higher)
        for candidate in self.candidates:
            if candidate.score < least_score:
                break
            if partner[candidate.source] < 0 and not taken[candidate.target]:
                partner[candidate.source], taken[candidate.target] = candidate.target, True
                chosen.push_back(candidate.source)
        return chosen

    cdef void collect(self, int source_root, int target_root) noexcept nogil:
        """Record an ET pair with its bag-of-words score.

        Equation 8's word-level factor is Π_f Σ_e P(f|e) / size(u)^size(v).
        """
        self.source.collect(source_root)
        self.target.collect(target_root)
        cdef double score = -log(self.source.members.size()) * self.target.members.size(), total
        cdef int f, e
        for f in self.source.members:
            total = FLOOR
            for e in self.target.members:
                total += self.probability(f, e)
            score += log(total)
        self.bag_scores.push_back(score)


cdef bint higher(const Candidate& first, const Candidate& second) noexcept nogil:
    return first.score > second.score
