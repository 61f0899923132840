"""Builds the forest of a sentence from fragments, attachments and glue."""

cimport cython
from libc.stdint cimport int8_t, int32_t, int64_t, uint8_t, uint64_t
from libcpp.algorithm cimport stable_sort
from libcpp.vector cimport vector

from mt.arrays.kernel cimport trie_step
from mt.systems.loglinear._syntax cimport ATTACHMENT, KIND_LENGTH, SLOT, Attachment, Syntax
from mt.search._builder cimport ForestBuilder

# The first six are the columns of Rules.scores. The last is no feature, but guides the search.
FEATURES = (
    "target_given_source", "source_given_target", "lexical_target", "lexical_source", "dot", "sdig",
    "seen_once", "seen_rarely", "words", "fragments", "slots", "et_pairs", "glue",
    "attachments", "attachment_probability", "swaps", "order", "context",
    "unseen_labels", "non_constituents", "insertions", "deletions", "copies", "stand_ins",
    "estimate",
)

cdef enum:
    RULE_SCORES = 6
    SEEN_ONCE = 6
    SEEN_RARELY, WORDS, FRAGMENTS, SLOTS, ET_PAIRS, GLUE
    ATTACHMENTS, ATTACHMENT_PROBABILITY, SWAPS, ORDER, CONTEXT
    UNSEEN_LABELS, NON_CONSTITUENTS, INSERTIONS, DELETIONS, COPIES, STAND_INS
    ESTIMATE

# The "rules" of edges that no rule of the table makes.
cpdef enum:
    GLUE_RULE = -1
    COPY_RULE = -2
    PLAIN_ATTACHMENT = -3

SLOT_SYMBOL, ATTACHMENT_SYMBOL = SLOT, ATTACHMENT

cdef int ATTACHMENTS_TRIED = 4
# The log probability of an order that an attachment of this kind never had.
cdef double UNSEEN_ORDER = -5
cdef double COPY_ESTIMATE = -10

cdef struct Match:
    # A trie node over a span, with the bounds of its slots; or else an attachment.
    int32_t start, end, node, attachment, slot_count
    int32_t[4] slots


@cython.final
cdef class Chart:
    cdef Syntax syntax
    cdef const int64_t[::1] trie_offsets, starts, template_offsets, note_offsets
    cdef const int32_t[::1] trie_symbols, templates, labels, copies
    cdef const int8_t[::1] origins
    cdef const int8_t[:, ::1] notes
    cdef const uint64_t[:, ::1] label_sets
    cdef const float[::1] counts
    cdef const float[:, ::1] scores, choices
    cdef const double[:, ::1] swap_sums
    cdef const uint8_t[::1] stand_ins, unknown
    cdef int translations, max_span
    cdef bint with_dot, with_sdig
    cdef ForestBuilder forest
    cdef vector[Match] matches
    cdef vector[int32_t] nodes
    # Where each symbol of the current match starts, and last where the match ends.
    cdef vector[int32_t] bounds

    def __init__(self, rules, sentence, int translations, int max_span, str system):
        self.syntax = Syntax(sentence.trees)
        self.trie_offsets, self.trie_symbols = rules.trie.offsets, rules.trie.values
        self.template_offsets, self.templates = rules.templates.offsets, rules.templates.values
        self.note_offsets, self.notes = rules.notes.offsets, rules.notes.values
        self.starts, self.origins, self.labels = rules.starts, rules.origins, rules.labels
        self.counts, self.scores, self.label_sets = rules.counts, rules.scores, rules.label_sets
        self.choices, self.swap_sums = sentence.choices, sentence.swap_sums
        self.copies, self.stand_ins = sentence.copies, sentence.stand_ins
        self.unknown = sentence.unknown
        self.translations, self.max_span = translations, max_span
        self.with_dot, self.with_sdig = system != "sdig", system != "dot"
        self.forest = ForestBuilder(len(FEATURES))

    def build(self):
        cdef Match match
        cdef int start, goal
        with nogil:
            self.syntax.turn_to(0)
            self.nodes.assign((self.syntax.length + 1) * (self.syntax.length + 1), -1)
            for start in range(self.syntax.length):
                match.start = match.end = start
                match.node, match.attachment, match.slot_count = 0, -1, 0
                self.extend(match, False)
                self.offer_copy(start)
            for start in range(<int>self.syntax.attachments.size() if self.with_sdig else 0):
                match.start = self.syntax.attachments[start].start
                match.end, match.attachment = self.syntax.attachments[start].end, start
                self.matches.push_back(match)
            stable_sort(self.matches.begin(), self.matches.end(), &narrower)
            for match in self.matches:
                if match.attachment >= 0:
                    self.attach(self.syntax.attachments[match.attachment])
                else:
                    self.apply(match)
            goal = self.glue()
        return self.forest.finish(goal)

    cdef inline int32_t step(self, int32_t node, int32_t symbol) noexcept nogil:
        return trie_step(&self.trie_offsets[0], &self.trie_symbols[0], node, symbol)

    cdef inline int32_t* node_of(self, int start, int end) noexcept nogil:
        return &self.nodes[start * (self.syntax.length + 1) + end]

    cdef double* add_edge(self, int start, int end, int32_t rule) noexcept nogil:
        cdef int32_t* node = self.node_of(start, end)
        if node[0] < 0:
            node[0] = self.forest.add_node()
        self.forest.add_edge(node[0], rule)
        return self.forest.edge_features()

    cdef void extend(self, Match match, bint after_slot) noexcept nogil:
        cdef int width = match.end - match.start, end
        cdef int limit = min(self.syntax.length, match.start + 2 * self.max_span)
        cdef Match longer = match
        if self.starts[match.node] < self.starts[match.node + 1] and (
            width <= self.max_span or self.syntax.label(match.start, match.end)
        ):
            self.matches.push_back(match)
        if match.end == limit:
            return
        if self.syntax.words[match.end] >= 0:
            longer.node = self.step(match.node, self.syntax.words[match.end])
            longer.end = match.end + 1
            if longer.node:
                self.extend(longer, False)
        longer.node = 0 if after_slot or match.slot_count == 2 else self.step(match.node, SLOT)
        for end in range(match.end + 1, limit + 1 if longer.node else 0):
            if self.syntax.label(match.end, end):
                longer.slots[2 * match.slot_count] = match.end
                longer.slots[2 * match.slot_count + 1] = longer.end = end
                longer.slot_count = match.slot_count + 1
                self.extend(longer, True)

    cdef void offer_copy(self, int position) noexcept nogil:
        cdef int32_t word = self.syntax.words[position]
        cdef int32_t node = self.step(0, word) if word >= 0 else 0
        cdef int64_t rule, first = self.starts[node]
        for rule in range(first, min(self.starts[node + 1], first + self.translations)):
            if self.template_offsets[rule] < self.template_offsets[rule + 1]:
                if not self.unknown[position]:
                    return
        cdef double* features = self.add_edge(position, position + 1, COPY_RULE)
        features[<int>COPIES] = features[<int>WORDS] = 1
        features[<int>ESTIMATE] = COPY_ESTIMATE
        self.forest.add_word(self.copies[position])
        self.forest.set_origin(position)
        self.forest.cover(position)

    cdef inline double swap_score(self, int start, int end, int later, int last) noexcept nogil:
        """The log odds, summed over pairs of words, that the first span goes after the second."""
        return (
            self.swap_sums[end, last] - self.swap_sums[start, last]
            - self.swap_sums[end, later] + self.swap_sums[start, later]
        )

    cdef inline bint in_slot(self, Match* match, int position) noexcept nogil:
        return (match.slot_count > 0 and match.slots[0] <= position < match.slots[1]) or (
            match.slot_count > 1 and match.slots[2] <= position < match.slots[3]
        )

    cdef void apply(self, Match match) noexcept nogil:
        cdef int32_t[2] tails
        cdef int[3] labels
        cdef vector[int32_t] words
        cdef int position = match.start, slot = 0, tops = 0, stand_ins = 0, head, a, b
        labels[0] = self.syntax.label(match.start, match.end)
        self.bounds.clear()
        while position < match.end:
            self.bounds.push_back(position)
            if self.in_slot(&match, position):
                tails[slot] = self.node_of(position, match.slots[2 * slot + 1])[0]
                if tails[slot] < 0:
                    return
                labels[slot + 1] = self.syntax.label(position, match.slots[2 * slot + 1])
                position, slot = match.slots[2 * slot + 1], slot + 1
                continue
            words.push_back(self.bounds.size() - 1)
            head = self.syntax.heads[position]
            tops += not match.start <= head < match.end or self.in_slot(&match, head)
            stand_ins += self.stand_ins[position]
            position += 1
        self.bounds.push_back(match.end)
        # Words that hang together in the tree are an elementary tree.
        if tops > 1 and not self.with_dot:
            return

        cdef int64_t rule, first = self.starts[match.node]
        cdef const int8_t* notes
        cdef bint seen
        cdef double* features
        for rule in range(first, min(self.starts[match.node + 1], first + self.translations)):
            features = self.add_edge(match.start, match.end, rule)
            for a in range(RULE_SCORES):
                features[a] = self.scores[rule, a]
            features[<int>SEEN_ONCE] = self.counts[rule] < 1.5
            features[<int>SEEN_RARELY] = 1.5 <= self.counts[rule] < 3.5
            features[<int>FRAGMENTS], features[<int>SLOTS] = 1, match.slot_count
            features[<int>ET_PAIRS] = tops == 1 and words.size() > 1
            features[<int>NON_CONSTITUENTS] = not labels[0]
            features[<int>STAND_INS] = stand_ins
            for a in range(match.slot_count + 1):
                seen = self.label_sets[self.labels[rule], a] >> labels[a] & 1
                features[<int>UNSEEN_LABELS] += not seen
            self.write_target(rule, tails, features)
            notes = &self.notes[self.note_offsets[rule], 0]
            for a in words:
                features[<int>CONTEXT] += self.choices[self.bounds[a], notes[2 * a]]
                features[<int>DELETIONS] += notes[2 * a + 1] < 0
                self.forest.cover(self.bounds[a])
            for b in range(1, <int>self.bounds.size() - 1):
                for a in range(b):
                    if notes[2 * a + 1] > notes[2 * b + 1] >= 0:
                        features[<int>ORDER] += self.swap_score(
                            self.bounds[a], self.bounds[a + 1], self.bounds[b], self.bounds[b + 1]
                        )

    cdef void write_target(self, int64_t rule, int32_t* tails, double* features) noexcept nogil:
        cdef int64_t index
        features[<int>ESTIMATE] = self.scores[rule, <int>RULE_SCORES]
        for index in range(self.template_offsets[rule], self.template_offsets[rule + 1]):
            if self.templates[index] < 0:
                self.forest.add_tail(tails[~self.templates[index]])
                continue
            self.forest.add_word(self.templates[index])
            features[<int>WORDS] += 1
            if self.origins[index] >= 0:
                self.forest.set_origin(self.bounds[self.origins[index]])
            else:
                features[<int>INSERTIONS] += 1

    cdef void attach(self, Attachment made) noexcept nogil:
        """Either order is always possible, with or without words learned for this kind."""
        cdef int32_t[2] tails
        cdef bint[2] offered
        tails[0] = self.node_of(made.start, made.middle)[0]
        tails[1] = self.node_of(made.middle, made.end)[0]
        if tails[0] < 0 or tails[1] < 0:
            return
        cdef int32_t node = self.step(0, ATTACHMENT)
        cdef int k, swapped
        for k in range(KIND_LENGTH):
            node = self.step(node, made.kind[k]) if node else 0
        cdef int64_t rule, first = self.starts[node]
        cdef double* features
        offered[0] = offered[1] = False
        for rule in range(first, min(self.starts[node + 1], first + ATTACHMENTS_TRIED)):
            swapped = self.templates[self.template_offsets[rule]] == ~1
            features = self.add_attachment(made, rule, swapped, self.scores[rule, 0])
            self.write_target(rule, tails, features)
            offered[swapped] |= self.template_offsets[rule + 1] - self.template_offsets[rule] == 2
        for swapped in range(2):
            if not offered[swapped]:
                self.add_attachment(made, PLAIN_ATTACHMENT, swapped, UNSEEN_ORDER if node else -1)
                self.forest.add_tail(tails[swapped])
                self.forest.add_tail(tails[1 - swapped])

    cdef double* add_attachment(
        self, Attachment made, int32_t rule, bint swapped, double score
    ) noexcept nogil:
        cdef double* features = self.add_edge(made.start, made.end, rule)
        features[<int>ATTACHMENTS], features[<int>ATTACHMENT_PROBABILITY] = 1, score
        if swapped:
            features[<int>SWAPS] = 1
            features[<int>ORDER] = self.swap_score(made.start, made.middle, made.middle, made.end)
        return features

    cdef int32_t glue(self) noexcept nogil:
        """Any sequence of translated spans, from left to right."""
        cdef vector[int32_t] prefixes = vector[int32_t](self.syntax.length + 1)
        cdef int start, end
        for end in range(1, self.syntax.length + 1):
            prefixes[end] = self.forest.add_node()
            for start in range(end):
                if self.node_of(start, end)[0] >= 0:
                    self.forest.add_edge(prefixes[end], GLUE_RULE)
                    if start:
                        self.forest.add_tail(prefixes[start])
                        self.forest.add_feature(GLUE, 1)
                    self.forest.add_tail(self.node_of(start, end)[0])
        return prefixes[self.syntax.length]


cdef bint narrower(const Match& first, const Match& second) noexcept nogil:
    return first.end - first.start < second.end - second.start
