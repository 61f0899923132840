"""Grows the rules that a chart matched into fragments, and packs those into a forest.

Fragments over one item that have the same depth and occur at the same links have the same
probability and the same ways to grow, so they share a forest node. This is Goodman's reduction
made deterministic: a derivation of the forest is exactly one DOT derivation, with its true
probability, and yet a node over 25 links doesn't cost 2^25 edges.
"""

from libc.math cimport INFINITY, exp, log, log1p
from libc.stdint cimport int32_t, int64_t, uint64_t
from libc.string cimport memcmp
from libcpp.algorithm cimport stable_sort
from libcpp.deque cimport deque
from libcpp.unordered_map cimport unordered_map
from libcpp.vector cimport vector

from mt.arrays.kernel cimport lower_bound, mix
from mt.systems.dot._chart cimport Chart, Match, Piece
from mt.search._builder cimport ForestBuilder

FEATURES = ("log_probability", "fragments")

cdef enum:
    PROBABILITY, FRAGMENTS

cdef struct Group:
    # Fragments, or those with only their first nonterminals settled, that stand at these links.
    const int32_t* links
    int32_t count, depth, node
    # The log inside weight of what is substituted below them.
    double inside

cdef struct Groups:
    vector[Group] members
    unordered_map[uint64_t, int32_t] places


cdef class FragmentForest:
    """Builds the forest of a sentence from the charts of its stretches, left to right."""

    cdef const int64_t[::1] link_offsets, pattern_offsets, template_offsets
    cdef const int32_t[::1] templates, parents, nonterminals, link_numbers
    cdef const double[::1] log_totals
    # `offset` is where the current chart starts in the input.
    cdef int link_depth, offset
    cdef size_t beam
    cdef ForestBuilder forest
    # The nodes or words that the goal joins.
    cdef vector[int32_t] sequence
    # For each item of the current chart: its fragments that can still grow, and all of them
    # together, ready for substitution.
    cdef vector[vector[Group]] growing
    cdef vector[Group] substituted
    cdef deque[vector[int32_t]] link_sets
    cdef vector[int32_t] shared_links, word_positions

    def __init__(self, grammar, link_numbers, int link_depth, size_t beam):
        """`link_numbers` is int32 0, 1, 2, … for all the links, for groups to point into."""
        self.link_offsets = grammar.link_offsets
        self.pattern_offsets = grammar.patterns.offsets
        self.template_offsets, self.templates = grammar.templates.offsets, grammar.templates.values
        self.parents, self.nonterminals = grammar.parents, grammar.nonterminals
        self.link_numbers = link_numbers
        self.log_totals = grammar.log_fragment_totals[link_depth - 1]
        self.link_depth, self.beam = link_depth, beam
        self.forest = ForestBuilder(len(FEATURES))

    def append(self, Chart chart, const int32_t[::1] fallback_words):
        """Adds the next stretch of the input, and says whether it has a complete derivation.

        fallback_words: in, (words of the stretch,), what to write for a word that nothing covers.
        """
        cdef int64_t last = chart.matches.size(), first
        cdef size_t index
        cdef Piece piece
        with nogil:
            self.growing.assign(chart.items.size(), vector[Group]())
            self.substituted.resize(chart.items.size())
            while last:
                first = last - 1
                while first and chart.matches[first - 1].item == chart.matches[first].item:
                    first -= 1
                self.build_item(chart, first, last)
                last = first
            self.link_sets.clear()
            for piece in chart.pieces:
                self.sequence.push_back(self.forest.add_node())
                if piece.items.empty():
                    self.forest.add_edge(self.sequence.back(), -1)
                    self.forest.add_word(fallback_words[piece.start])
                    self.forest.cover(self.offset + piece.start)
                for index in range(piece.items.size()):
                    self.forest.add_edge(self.sequence.back(), -1)
                    self.forest.add_tail(self.substituted[piece.items[index]].node)
                    self.forest.add_feature(PROBABILITY, piece.priors[index])
        self.offset += fallback_words.shape[0]
        return chart.complete

    def finish(self):
        """The forest, whose goal joins all the pieces in order."""
        cdef int32_t goal = self.forest.add_node(), node
        self.forest.add_edge(goal, -1)
        for node in self.sequence:
            self.forest.add_tail(node)
        return self.forest.finish(goal)

    cdef void build_item(self, Chart chart, int64_t first, int64_t last) noexcept nogil:
        """Make the forest nodes of one item from its matches, `first` to `last`."""
        cdef int32_t item = chart.matches[first].item
        cdef Groups fragments
        cdef Group group, whole = Group(NULL, 0, 0, self.forest.add_node(), -INFINITY)
        cdef int64_t index
        cdef double probability
        for index in range(first, last):
            self.find_words(chart, chart.matches[index])
            self.apply(chart.matches[index], &chart.tails[chart.matches[index].tails], fragments)
        self.prune(fragments.members)
        for group in fragments.members:
            probability = log(group.count) - self.log_totals[chart.items[item].category]
            whole.inside = log_add(whole.inside, probability + group.inside)
            self.forest.add_edge(whole.node, -1)
            self.forest.add_tail(group.node)
            self.forest.add_feature(PROBABILITY, probability)
            self.forest.add_feature(FRAGMENTS, 1)
            if group.depth < self.link_depth:
                self.growing[item].push_back(group)
        self.substituted[item] = whole

    cdef void find_words(self, Chart chart, Match match) noexcept nogil:
        """Fill `word_positions` with the input words that a match covers itself."""
        cdef int32_t position = chart.items[match.item].start
        cdef int64_t index = match.tails
        self.word_positions.clear()
        while position < chart.items[match.item].end:
            if chart.tails[index] < 0:
                self.word_positions.push_back(self.offset + position)
                position += 1
            else:
                position = chart.items[chart.tails[index]].end
            index += 1

    cdef void finish_rule(self, int32_t node, int32_t rule) noexcept nogil:
        cdef int32_t position
        self.forest.add_edge(node, rule)
        for position in self.word_positions:
            self.forest.cover(position)

    cdef void apply(self, Match match, const int32_t* tails, Groups& fragments) noexcept nogil:
        """Settle the rule's nonterminals in target order: each is cut, or grows on."""
        cdef int32_t rule = match.rule, nonterminal
        cdef int64_t begin = self.template_offsets[rule], end = self.template_offsets[rule + 1]
        cdef int64_t position = self.next_nonterminal(begin, end), following
        cdef Group everywhere = Group(
            &self.link_numbers[self.link_offsets[rule]],
            self.link_offsets[rule + 1] - self.link_offsets[rule], 1, -1, 0,
        )
        cdef vector[Group] settled, fillers
        cdef Groups longer
        cdef Group before, filler, joined
        if position == end:
            self.finish_rule(self.join_group(fragments, everywhere), rule)
            self.add_words(begin, end)
        settled.push_back(everywhere)
        while position < end:
            following = self.next_nonterminal(position + 1, end)
            nonterminal = ~self.templates[position]
            fillers = self.fillers(
                tails[nonterminal], self.pattern_offsets[rule] + nonterminal, everywhere
            )
            for before in settled:
                for filler in fillers:
                    joined = self.combine(before, filler, everywhere.count)
                    if not joined.count:
                        continue
                    if following == end:
                        self.finish_rule(self.join_group(fragments, joined), rule)
                    else:
                        self.forest.add_edge(self.join_group(longer, joined), -1)
                    if before.node >= 0:
                        self.forest.add_tail(before.node)
                    else:
                        self.add_words(begin, position)
                    self.forest.add_tail(filler.node)
                    self.add_words(position + 1, following)
            self.prune(longer.members)
            settled.swap(longer.members)
            longer.members.clear()
            longer.places.clear()
            position = following

    cdef int64_t next_nonterminal(self, int64_t position, int64_t end) noexcept nogil:
        while position < end and self.templates[position] >= 0:
            position += 1
        return position

    cdef void add_words(self, int64_t begin, int64_t end) noexcept nogil:
        cdef int64_t position
        for position in range(begin, end):
            self.forest.add_word(self.templates[position])

    cdef vector[Group] fillers(
        self, int32_t item, int32_t nonterminal, Group everywhere
    ) noexcept nogil:
        """What may fill a nonterminal, each with the links of its rule at which it does."""
        cdef vector[Group] fillers
        cdef Group group = self.substituted[item]
        cdef int32_t low, high, index
        group.links, group.count = everywhere.links, everywhere.count
        fillers.push_back(group)
        for group in self.growing[item]:
            low = self.first_filling(group, nonterminal)
            high = self.first_filling(group, nonterminal + 1)
            if low == high:
                continue
            if group.links[high - 1] - group.links[low] == high - 1 - low:
                group.links = &self.parents[group.links[low]]
            else:
                self.link_sets.push_back(vector[int32_t](high - low))
                for index in range(low, high):
                    self.link_sets.back()[index - low] = self.parents[group.links[index]]
                group.links = self.link_sets.back().data()
            group.count = high - low
            fillers.push_back(group)
        return fillers

    cdef int32_t first_filling(self, Group group, int32_t nonterminal) noexcept nogil:
        """Where the group's links that fill this nonterminal or a later one begin."""
        cdef int32_t low = 0, high = group.count, middle
        while low < high:
            middle = (low + high) >> 1
            if self.nonterminals[group.links[middle]] < nonterminal:
                low = middle + 1
            else:
                high = middle
        return low

    cdef Group combine(self, Group before, Group filler, int32_t all_links) noexcept nogil:
        """The links in both groups. A new set stays in `shared_links` until a group keeps it."""
        cdef Group joined = filler if filler.count < before.count else before
        cdef Group larger = before if filler.count < before.count else filler
        cdef int64_t index, low = 0, step
        joined.depth = max(before.depth, filler.depth + 1)
        joined.inside = before.inside + filler.inside
        if larger.count == all_links:
            return joined
        self.shared_links.clear()
        for index in range(joined.count):
            step = 1
            while low + step < larger.count and larger.links[low + step] < joined.links[index]:
                low += step
                step *= 2
            low = lower_bound(larger.links, low, min(low + step, larger.count), joined.links[index])
            if low == larger.count:
                break
            if larger.links[low] == joined.links[index]:
                self.shared_links.push_back(joined.links[index])
        if <int32_t>self.shared_links.size() < joined.count:
            joined.links, joined.count = self.shared_links.data(), self.shared_links.size()
        return joined

    cdef int32_t join_group(self, Groups& groups, Group group) noexcept nogil:
        """The node of the group with these links and this depth, which is made if it is new."""
        cdef Group* known
        cdef uint64_t key = mix(<uint64_t>group.links[0] << 32 | group.links[group.count - 1])
        key += <uint64_t>group.count << 32 | group.depth
        while groups.places.count(key):
            known = &groups.members[groups.places[key]]
            if known.count == group.count and known.depth == group.depth and (
                known.links == group.links
                or memcmp(known.links, group.links, group.count * sizeof(int32_t)) == 0
            ):
                known.inside = log_add(known.inside, group.inside)
                return known.node
            key = mix(key + 1)
        if group.links == self.shared_links.data():
            self.link_sets.push_back(self.shared_links)
            group.links = self.link_sets.back().data()
        group.node = self.forest.add_node()
        groups.places[key] = groups.members.size()
        groups.members.push_back(group)
        return group.node

    cdef void prune(self, vector[Group]& groups) noexcept nogil:
        """Keep a beam for each depth: deep fragments weigh more, but only shallow ones can grow."""
        if groups.size() <= self.beam:
            return
        cdef vector[size_t] kept_at_depth = vector[size_t](self.link_depth + 1)
        cdef size_t index, kept = 0
        stable_sort(groups.begin(), groups.end(), &heavier)
        for index in range(groups.size()):
            if kept_at_depth[groups[index].depth] < self.beam:
                kept_at_depth[groups[index].depth] += 1
                groups[kept] = groups[index]
                kept += 1
        groups.resize(kept)


cdef bint heavier(const Group& first, const Group& second) noexcept nogil:
    return first.inside + log(first.count) > second.inside + log(second.count)


cdef inline double log_add(double first, double second) noexcept nogil:
    return max(first, second) + log1p(exp(min(first, second) - max(first, second)))
