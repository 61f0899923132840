"""Parses a string with the source sides of the rules, and keeps the matches that are likely.

Scores here are Viterbi log probabilities at link depth 1. They serve only to prune.
"""

cimport cython
from libc.math cimport INFINITY
from libcpp.algorithm cimport sort, stable_sort

from mt.arrays.kernel cimport trie_step

# Allows for the same scores being added in another order.
cdef double ROUNDING = 1e-7
# The log probability of a word that no rule covers alone: below that of any word that one does.
cdef double UNCOVERED_WORD = -30


@cython.final
cdef class Chart:
    """A CKY-style parse of one string, which `FragmentForest` reads."""

    def __init__(self, grammar, scores, words, size_t beam, double threshold):
        """Parse the words.

        scores: in, three float64 log probabilities: of each rule, of each category anywhere, and of
            each category as a whole sentence.
        words: in, int32 (words,), with -1 for an out-of-vocabulary word.
        """
        self.trie_offsets, self.trie_symbols = grammar.trie.offsets, grammar.trie.values
        self.trie_rule_offsets = grammar.trie_rules.offsets
        self.trie_rules = grammar.trie_rules.values
        self.pattern_offsets = grammar.patterns.offsets
        self.categories = grammar.categories
        self.unary_levels = grammar.longest_unary_chain
        self.rule_scores, self.priors, self.sentence_priors = scores
        self.words, self.beam, self.threshold = words, beam, threshold
        cdef int length = self.words.shape[0], width, start, item
        with nogil:
            self.cells.resize(length * (length + 1) // 2)
            self.place_of_node.resize(self.trie_offsets.shape[0])
            self.best_of_category.assign(self.priors.shape[0], -INFINITY)
            for width in range(1, length + 1):
                for start in range(length - width + 1):
                    self.fill(start, start + width)
            self.choose_pieces()
            for item in range(<int>self.items.size() - 1, -1, -1):
                if self.items[item].outside > -INFINITY:
                    self.keep_matches(item)

    cdef Cell* cell(self, int start, int end) noexcept nogil:
        return &self.cells[end * (end - 1) // 2 + start]

    cdef void fill(self, int start, int end) noexcept nogil:
        """Find the prefixes and the items of a span, once all narrower spans have theirs."""
        cdef Cell* cell = self.cell(start, end)
        cdef Cell* right
        cdef Prefix prefix, empty = Prefix(0, 0, 0, 0)
        cdef int split, level, item, first, last
        if self.words[end - 1] >= 0:
            if end - start == 1:
                self.extend(cell, empty, self.words[start], 0)
            else:
                for prefix in self.cell(start, end - 1).unfinished:
                    self.extend(cell, prefix, self.words[end - 1], 0)
        for split in range(start + 1, end):
            right = self.cell(split, end)
            if right.first_top_item < right.last_item:
                self.combine(cell, self.cell(start, split), right)

        first = last = self.items.size()
        for level in range(self.unary_levels + 1):
            for prefix in cell.prefixes:
                self.offer_rules(prefix.node, prefix.score)
            for item in range(first, last):
                self.offer_rules(self.step(0, ~self.items[item].category), self.items[item].score)
            self.add_items(start, end, level)
            first, last = last, self.items.size()
        cell.first_top_item, cell.last_item = first, last

        for item in range(first, last):
            self.extend(cell, empty, ~self.items[item].category, self.items[item].score)
        sort(cell.prefixes.begin(), cell.prefixes.end(), &lower_node)
        for prefix in cell.prefixes:
            self.place_of_node[prefix.node] = 0
            if self.trie_offsets[prefix.node] < self.trie_offsets[prefix.node + 1]:
                cell.unfinished.push_back(prefix)

    cdef void combine(self, Cell* cell, Cell* left, Cell* right) noexcept nogil:
        """Extend the prefixes of the left part of a span by the items of the right part.

        Few categories can follow any one prefix, so those are looked up among the items.
        """
        cdef Prefix prefix
        cdef int64_t arc
        cdef int32_t item, symbol
        for item in range(right.first_top_item, right.last_item):
            self.best_of_category[self.items[item].category] = self.items[item].score
        for prefix in left.unfinished:
            for arc in range(self.trie_offsets[prefix.node], self.trie_offsets[prefix.node + 1]):
                symbol = self.trie_symbols[arc]
                if symbol >= 0:
                    break
                if self.best_of_category[~symbol] > -INFINITY:
                    self.add_prefix(cell, prefix, arc + 1, self.best_of_category[~symbol])
        for item in range(right.first_top_item, right.last_item):
            self.best_of_category[self.items[item].category] = -INFINITY

    cdef inline int32_t step(self, int32_t node, int32_t symbol) noexcept nogil:
        return trie_step(&self.trie_offsets[0], &self.trie_symbols[0], node, symbol)

    cdef void extend(self, Cell* cell, Prefix before, int32_t symbol, double score) noexcept nogil:
        cdef int32_t node = self.step(before.node, symbol)
        if node:
            self.add_prefix(cell, before, node, score)

    cdef inline void add_prefix(
        self, Cell* cell, Prefix before, int32_t node, double score
    ) noexcept nogil:
        score += before.score
        if not self.place_of_node[node]:
            cell.prefixes.push_back(Prefix(node, before.node, self.trie_symbols[node - 1], score))
            self.place_of_node[node] = cell.prefixes.size()
        elif score > cell.prefixes[self.place_of_node[node] - 1].score:
            cell.prefixes[self.place_of_node[node] - 1].score = score

    cdef void offer_rules(self, int32_t node, double score) noexcept nogil:
        """Let the rules that end at a trie node bid for the best score of their categories."""
        cdef int64_t index
        cdef int32_t rule, category
        for index in range(self.trie_rule_offsets[node], self.trie_rule_offsets[node + 1]):
            rule = self.trie_rules[index]
            category = self.categories[rule]
            if score + self.rule_scores[rule] > self.best_of_category[category]:
                self.best_of_category[category] = score + self.rule_scores[rule]

    cdef void add_items(self, int start, int end, int level) noexcept nogil:
        """Turns the offers into items, sorted by category."""
        cdef size_t first = self.items.size(), category, item
        cdef double score
        for category in range(self.best_of_category.size()):
            score = self.best_of_category[category]
            if score > -INFINITY:
                # Until parsing ends, the prior stands in for the outside score.
                self.items.push_back(
                    Item(category, start, end, level, score, self.priors[category])
                )
                self.best_of_category[category] = -INFINITY
        if self.items.size() - first > self.beam and end - start < self.words.shape[0]:
            stable_sort(self.items.begin() + first, self.items.end(), &more_promising)
            self.items.resize(first + self.beam)
            sort(self.items.begin() + first, self.items.end(), &lower_category)
        for item in range(first, self.items.size()):
            self.items[item].outside = -INFINITY

    cdef Piece piece(self, int start, int end, const double* priors) noexcept nogil:
        """The span's items that are within the threshold of its best, which comes first."""
        cdef Cell* cell = self.cell(start, end)
        cdef Piece piece = Piece(start, end, vector[int32_t](), vector[double]())
        cdef vector[Match] ranked
        cdef Match match
        cdef int item
        for item in range(cell.first_top_item, cell.last_item):
            match = Match(item, -1, 0, self.items[item].score + priors[self.items[item].category])
            if match.score > -INFINITY:
                ranked.push_back(match)
        stable_sort(ranked.begin(), ranked.end(), &higher_match)
        for match in ranked:
            if match.score >= ranked[0].score - self.threshold:
                piece.items.push_back(match.item)
                piece.priors.push_back(priors[self.items[match.item].category])
        return piece

    cdef void choose_pieces(self) noexcept nogil:
        """The whole string if it parses as a sentence, or else the likeliest sequence of spans."""
        cdef int length = self.words.shape[0], start, end
        cdef vector[double] best = vector[double](length + 1, -INFINITY)
        cdef vector[int] best_end = vector[int](length)
        cdef double score
        cdef size_t index
        cdef Piece piece = self.piece(0, length, &self.sentence_priors[0])
        self.complete = not piece.items.empty()
        if self.complete:
            self.pieces.push_back(piece)
        else:
            best[length] = 0
            for start in range(length - 1, -1, -1):
                for end in range(start + 1, length + 1):
                    piece = self.piece(start, end, &self.priors[0])
                    if not piece.items.empty():
                        score = self.items[piece.items[0]].score + piece.priors[0]
                    else:
                        score = UNCOVERED_WORD if end - start == 1 else -INFINITY
                    if score + best[end] > best[start]:
                        best[start], best_end[start] = score + best[end], end
            start = 0
            while start < length:
                self.pieces.push_back(self.piece(start, best_end[start], &self.priors[0]))
                start = best_end[start]
        # Outside scores are set so that the best derivation of each piece comes to 0.
        for piece in self.pieces:
            for index in range(piece.items.size()):
                self.items[piece.items[index]].outside = (
                    piece.priors[index] - piece.priors[0] - self.items[piece.items[0]].score
                )

    cdef void keep_matches(self, int32_t number) noexcept nogil:
        """Finds the item's matches within the threshold, and passes outside scores to the tails."""
        cdef Item item = self.items[number]
        cdef Prefix prefix
        cdef Match match
        cdef int64_t index, size
        cdef int32_t rule, tail
        self.floor = min(-self.threshold - item.outside, item.score) - ROUNDING
        self.found.clear()
        for prefix in self.cell(item.start, item.end).prefixes:
            if prefix.previous or prefix.symbol >= 0:
                for index in range(
                    self.trie_rule_offsets[prefix.node], self.trie_rule_offsets[prefix.node + 1]
                ):
                    rule = self.trie_rules[index]
                    if self.categories[rule] == item.category:
                        size = self.pattern_offsets[rule + 1] - self.pattern_offsets[rule]
                        self.path.resize(size)
                        match = Match(number, rule, 0, self.rule_scores[rule])
                        self.trace(match, prefix, item.start, item.end, size - 1)
        self.path.resize(1)
        tail = number - 1
        while tail >= 0 and self.items[tail].start == item.start and (
            self.items[tail].end == item.end
        ):
            if self.items[tail].level == item.level - 1:
                self.path[0] = tail
                prefix.node = self.step(0, ~self.items[tail].category)
                for index in range(
                    self.trie_rule_offsets[prefix.node], self.trie_rule_offsets[prefix.node + 1]
                ):
                    rule = self.trie_rules[index]
                    if self.categories[rule] == item.category:
                        self.record(
                            Match(number, rule, 0, self.rule_scores[rule] + self.items[tail].score)
                        )
            tail -= 1
        self.trim_found()
        for match in self.found:
            self.matches.push_back(match)
            size = self.pattern_offsets[match.rule + 1] - self.pattern_offsets[match.rule]
            for index in range(match.tails, match.tails + size):
                tail = self.tails[index]
                if tail >= 0:
                    self.items[tail].outside = max(
                        self.items[tail].outside,
                        item.outside + match.score - self.items[tail].score,
                    )

    cdef void trace(
        self, Match match, Prefix prefix, int start, int end, int64_t position
    ) noexcept nogil:
        """Every way to split a span among the symbols of a prefix, from its last one back."""
        cdef int split, first_split = start + 1 if prefix.previous else start
        cdef const Prefix* before
        cdef Match longer
        if match.score + prefix.score < self.floor:
            return
        if prefix.symbol >= 0:
            first_split = end - 1
        for split in range(first_split, end if prefix.previous else start + 1):
            longer = match
            self.path[position] = -1
            if prefix.symbol < 0:
                self.path[position] = find_item(self.items, self.cell(split, end), ~prefix.symbol)
                if self.path[position] < 0:
                    continue
                longer.score += self.items[self.path[position]].score
            if not prefix.previous:
                self.record(longer)
                continue
            before = find_prefix(self.cell(start, split).unfinished, prefix.previous)
            if before != NULL:
                self.trace(longer, before[0], start, split, position - 1)

    cdef void record(self, Match match) noexcept nogil:
        """Add a match, with the tails in `path`, to those found for the current item."""
        if match.score < self.floor:
            return
        match.tails = self.tails.size()
        self.tails.insert(self.tails.end(), self.path.begin(), self.path.end())
        self.found.push_back(match)
        if self.found.size() // 2 > self.beam:
            self.trim_found()
            # Even a flat rule that fits in countless ways of equal score now ends quickly.
            self.floor = self.found.back().score + ROUNDING

    cdef void trim_found(self) noexcept nogil:
        stable_sort(self.found.begin(), self.found.end(), &higher_match)
        if self.found.size() > self.beam:
            self.found.resize(self.beam)


cdef int32_t find_item(vector[Item]& items, Cell* cell, int32_t category) noexcept nogil:
    cdef int32_t item
    for item in range(cell.first_top_item, cell.last_item):
        if items[item].category == category:
            return item
    return -1


cdef const Prefix* find_prefix(vector[Prefix]& prefixes, int32_t node) noexcept nogil:
    cdef size_t low = 0, high = prefixes.size(), middle
    while low < high:
        middle = (low + high) >> 1
        if prefixes[middle].node < node:
            low = middle + 1
        else:
            high = middle
    return &prefixes[low] if low < prefixes.size() and prefixes[low].node == node else NULL


cdef bint lower_node(const Prefix& first, const Prefix& second) noexcept nogil:
    return first.node < second.node


cdef bint lower_category(const Item& first, const Item& second) noexcept nogil:
    return first.category < second.category


cdef bint more_promising(const Item& first, const Item& second) noexcept nogil:
    return first.score + first.outside > second.score + second.outside


cdef bint higher_match(const Match& first, const Match& second) noexcept nogil:
    return first.score > second.score
