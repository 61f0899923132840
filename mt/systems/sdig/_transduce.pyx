"""The packed forest of a tree's decompositions into ETs, and of their translations.

Equation 6 looks only at root words, so a forest node is an input word together with the root word
of its subtree's translation.
"""

from libc.stdint cimport int32_t, int64_t, uint8_t
from libcpp.algorithm cimport sort
from libcpp.unordered_map cimport unordered_map
from libcpp.vector cimport vector

from mt.arrays.kernel cimport find_in_row, trie_step
from mt.search._builder cimport ForestBuilder

from mt.systems.sdig._partition import CLOSE as CLOSE_SYMBOL

FEATURES = ("translation", "language_model", "decomposition")

cdef enum:
    TRANSLATION, LANGUAGE_MODEL, DECOMPOSITION

cdef int32_t CLOSE = CLOSE_SYMBOL
# Only a word with dozens of like dependents comes near; it could match exponentially often.
cdef int MOST_STEPS = 5000

# The forest node for a subtree's translations that have this root word.
cdef struct Rooted:
    int32_t word, node

# The arrays of `Translations`, and how many of each row are tried.
cdef struct Options:
    const int64_t* offsets
    const int64_t* lengths
    const int32_t* targets
    const double* scores
    int64_t first_rule


cdef Options options_of(translations, const int64_t[::1] lengths, int64_t first_rule):
    cdef const int64_t[::1] offsets = translations.targets.offsets
    cdef const int32_t[::1] targets = translations.targets.values
    cdef const double[::1] scores = translations.scores
    return Options(&offsets[0], &lengths[0], &targets[0], &scores[0], first_rule)


cdef class Transducer:
    """Matches source ETs against a tree, bottom-up, and builds the forest of their translations."""

    cdef object owners  # of the memory that Options point into
    cdef const int64_t[::1] trie_offsets, target_offsets, arc_offsets
    cdef const int32_t[::1] trie_symbols, trie_sources, target_shapes, arc_words, words, heads
    cdef const double[::1] source_scores, arc_scores, back_offs, word_scores
    cdef Options learned, word_pairs
    cdef int32_t target_types, steps
    cdef ForestBuilder forest
    cdef vector[vector[int32_t]] dependents
    # For each input word: its subtree's translations, and those under a given head word.
    cdef vector[vector[Rooted]] translations
    cdef vector[unordered_map[int32_t, int32_t]] attached
    # The input words of the ET being matched, and the target words of one translation.
    cdef vector[uint8_t] matched
    cdef vector[int32_t] members, surface

    def __init__(self, grammar, learned_lengths, word_pair_lengths):
        """The lengths, int64, say how many translations of each source ET are tried."""
        self.owners = grammar, learned_lengths, word_pair_lengths
        self.trie_offsets, self.trie_symbols = grammar.trie.offsets, grammar.trie.values
        self.trie_sources, self.source_scores = grammar.trie_sources, grammar.source_scores
        self.target_offsets, self.target_shapes = grammar.targets.offsets, grammar.targets.values
        self.learned = options_of(grammar.learned, learned_lengths, 0)
        self.word_pairs = options_of(grammar.word_pairs, word_pair_lengths, len(grammar.counts))
        model = grammar.language_model
        self.arc_offsets, self.arc_words = model.dependents.offsets, model.dependents.values
        self.arc_scores, self.back_offs = model.arc_scores, model.back_offs
        self.word_scores, self.target_types = model.word_scores, model.root - 1

    def transduce(self, words, heads, const int32_t[::1] bottom_up):
        """The forest for a projective tree with one root.

        words: in, int32 (words,), with -1 for an out-of-vocabulary word.
        heads: in, int32 (words,).
        bottom_up: in, (words,), the positions with dependents before their heads.
        """
        self.words, self.heads = words, heads
        self.forest = ForestBuilder(len(FEATURES))
        cdef int length = self.words.shape[0], word, index, goal
        with nogil:
            self.dependents.assign(length, vector[int32_t]())
            self.translations.assign(length, vector[Rooted]())
            self.attached.assign(length, unordered_map[int32_t, int32_t]())
            self.matched.assign(length, False)
            for word in range(length):
                if self.heads[word] >= 0:
                    self.dependents[self.heads[word]].push_back(word)
            for index in range(length):
                self.translate_subtree(bottom_up[index])
            goal = self.attach(bottom_up[length - 1], self.target_types + 1)
        return self.forest.finish(goal)

    cdef void translate_subtree(self, int32_t root) noexcept nogil:
        """Add an edge for each translation of each ET rooted at a word, or else copy the word."""
        cdef int32_t word = self.words[root]
        self.members.assign(1, root)
        self.matched[root] = True
        if word >= 0:
            self.steps = 0
            self.match(self.step(0, 2 * word), root, -1)
            self.add_translations(word, self.word_pairs)
        if word < 0 or not self.word_pairs.lengths[word]:
            self.surface.assign(1, self.target_types + root)
            self.add_edge(-1, 0, self.child_roots())
        self.matched[root] = False

    cdef inline int32_t step(self, int32_t node, int32_t symbol) noexcept nogil:
        return trie_step(&self.trie_offsets[0], &self.trie_symbols[0], node, symbol)

    cdef void match(self, int32_t node, int32_t head, int32_t after) noexcept nogil:
        """Either closes `head`, or takes one of its dependents past `after` into the ET."""
        cdef int32_t word, following = self.step(node, CLOSE)
        if following and head == self.members[0]:
            self.add_translations(self.trie_sources[following], self.learned)
        elif following:
            self.match(following, self.heads[head], head)
        for word in self.dependents[head]:
            if word <= after or self.words[word] < 0 or self.steps > MOST_STEPS:
                continue
            following = self.step(node, 2 * self.words[word] + (word > head))
            if following:
                self.steps += 1
                self.members.push_back(word)
                self.matched[word] = True
                self.match(following, word, -1)
                self.matched[word] = False
                self.members.pop_back()

    cdef vector[int32_t] child_roots(self) noexcept nogil:
        """The roots of the ETs that hang from the matched one, in source order."""
        cdef vector[int32_t] roots
        cdef int32_t member, word
        for member in self.members:
            for word in self.dependents[member]:
                if not self.matched[word]:
                    roots.push_back(word)
        sort(roots.begin(), roots.end())
        return roots

    cdef void add_translations(self, int32_t source, Options options) noexcept nogil:
        cdef int64_t first = options.offsets[source], index, position
        cdef vector[int32_t] children = self.child_roots()
        cdef int root_position
        for index in range(first, first + options.lengths[source]):
            position = self.target_offsets[options.targets[index]]
            self.surface.clear()
            root_position = self.write_surface(&position)
            self.add_edge(options.first_rule + index, root_position, children)
            self.forest.add_feature(TRANSLATION, options.scores[index])
            self.forest.add_feature(DECOMPOSITION, self.source_scores[source])

    cdef int write_surface(self, int64_t* position) noexcept nogil:
        """Reads one shape, appends its words in order, and gives its root's place among them."""
        cdef int32_t word = self.target_shapes[position[0]] >> 1
        cdef int place
        position[0] += 1
        while self.target_shapes[position[0]] & 1 == 0:  # CLOSE is odd, like a right dependent
            self.write_surface(position)
        place = self.surface.size()
        self.surface.push_back(word)
        while self.target_shapes[position[0]] != CLOSE:
            self.write_surface(position)
        position[0] += 1
        return place

    cdef void add_edge(
        self, int32_t rule, int root_position, vector[int32_t] children
    ) noexcept nogil:
        """Add the edge that writes `surface` with the child ETs, which keep their order and side.

        One that stands inside k words of the source ET stands inside k words of the target ET.
        """
        cdef int32_t root = self.members[0], child, member
        cdef int32_t head = min(self.surface[root_position], self.target_types)
        cdef int size = self.surface.size(), written = 0, further_out, place
        cdef vector[int32_t] tails
        cdef size_t index
        for child in children:
            tails.push_back(self.attach(child, head))
        self.forest.add_edge(self.node_with_root(root, head), rule)
        for member in self.members:
            self.forest.cover(member)
        for index in range(children.size()):
            child, further_out = children[index], 0
            for member in self.members:
                further_out += member < child if child < root else member > child
            if child < root:
                place = min(further_out, root_position)
            else:
                place = max(size - further_out, root_position + 1)
            while written < place:
                self.forest.add_word(self.surface[written])
                written += 1
            self.forest.add_tail(tails[index])
        for place in range(written, size):
            self.forest.add_word(self.surface[place])

    cdef int32_t node_with_root(self, int32_t position, int32_t word) noexcept nogil:
        cdef Rooted known
        for known in self.translations[position]:
            if known.word == word:
                return known.node
        self.translations[position].push_back(Rooted(word, self.forest.add_node()))
        return self.translations[position].back().node

    cdef int32_t attach(self, int32_t position, int32_t head) noexcept nogil:
        """The node for a subtree's translations under a head word, which pays for the arc."""
        if self.attached[position].count(head):
            return self.attached[position][head]
        cdef int32_t node = self.forest.add_node()
        cdef Rooted option
        cdef int64_t arc
        for option in self.translations[position]:
            arc = find_in_row(&self.arc_offsets[0], &self.arc_words[0], head, option.word)
            self.forest.add_edge(node, -1)
            self.forest.add_tail(option.node)
            self.forest.add_feature(
                LANGUAGE_MODEL,
                self.arc_scores[arc] if arc >= 0
                else self.back_offs[head] + self.word_scores[option.word],
            )
        self.attached[position][head] = node
        return node
