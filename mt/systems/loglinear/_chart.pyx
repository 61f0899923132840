"""Builds the forest of a sentence from fragments, attachments and glue."""

cimport cython
from libc.stdint cimport int8_t, int32_t, int64_t, uint8_t, uint64_t
from libcpp.algorithm cimport stable_sort
from libcpp.vector cimport vector

from mt.arrays.kernel cimport trie_step
from mt.systems.loglinear._syntax cimport (
    ATTACHMENT, KIND_LENGTH, LABEL_COUNT, NONTERMINAL, Attachment, SourceSymbol, Syntax,
)
from mt.search._builder cimport ForestBuilder

# The column of each feature that the chart writes, filled in by name. features/chart.py says what
# they mean. Until cube pruning, that of the language model holds an estimate to guide the search.
cdef struct Columns:
    int target_given_source, source_given_target, lexical_target, lexical_source, dot, sdig
    int seen_once, seen_rarely, words, fragments, slots, et_pairs, glue
    int attachments, attachment_probability, swaps, order, context
    int unseen_labels, non_constituents, insertions, deletions, copies, stand_ins
    int language_model

# A row of Rules.scores, in natural logarithms.
cdef struct Scores:
    float target_given_source, source_given_target, lexical_target, lexical_source, dot, sdig
    # Of the n-gram model's score for the target words.
    float estimate

cdef Scores blank
#: The columns of Rules.scores.
SCORES = tuple(<object>blank)

# The "rules" of edges that no rule of the table makes.
cpdef enum:
    GLUE_RULE = -1
    COPY_RULE = -2
    PLAIN_ATTACHMENT = -3

NONTERMINAL_SYMBOL, ATTACHMENT_SYMBOL = NONTERMINAL, ATTACHMENT
CONSTITUENT_LABELS = LABEL_COUNT

cdef int ATTACHMENTS_TRIED = 4
# The log probability of an order that an attachment of this kind never had.
cdef double UNSEEN_ORDER = -5
cdef double COPY_ESTIMATE = -10

cdef struct Span:
    int32_t start, end

cdef struct Match:
    # A source side over a span, as a node of the trie; or else the number of an attachment.
    int32_t start, end, node, attachment
    # How many nonterminals it has, and the input that each covers.
    int32_t arity
    Span[2] gaps


@cython.final
cdef class Chart:
    """CKY-style parsing: every span gets one forest node, and narrower spans are filled first."""

    cdef Syntax syntax
    # The arrays of `Rules`.
    cdef const int64_t[::1] trie_offsets, starts, target_offsets, source_offsets
    cdef const int32_t[::1] trie_symbols, target_symbols, labels
    cdef const int8_t[::1] target_alignment
    cdef const int8_t[:, ::1] source_alignment
    cdef const uint64_t[:, ::1] label_sets
    cdef const float[::1] counts
    cdef const float[:, ::1] scores
    # The arrays of `SourceSentence`.
    cdef const int32_t[::1] copies
    cdef const uint8_t[::1] substituted, out_of_vocabulary
    cdef const float[:, ::1] choices
    cdef const double[:, ::1] swap_sums

    cdef int translations, max_span
    cdef bint any_fragment, with_attachments
    cdef Columns column
    cdef ForestBuilder forest
    cdef vector[Match] matches
    # The forest node of each span, or -1; see `node_of`.
    cdef vector[int32_t] nodes
    # Where each symbol of the current match starts, and last where the match ends.
    cdef vector[int32_t] bounds

    def __init__(self, rules, sentence, settings, dict columns):
        self.syntax = Syntax(sentence.trees)
        self.trie_offsets, self.trie_symbols = rules.trie.offsets, rules.trie.values
        self.target_offsets = rules.target_sides.offsets
        self.target_symbols = rules.target_sides.values
        self.target_alignment = rules.target_alignment
        self.source_offsets = rules.source_alignment.offsets
        self.source_alignment = rules.source_alignment.values
        self.starts, self.counts, self.scores = rules.starts, rules.counts, rules.scores
        self.labels, self.label_sets = rules.labels, rules.label_sets
        self.choices, self.swap_sums = sentence.choices, sentence.swap_sums
        self.copies, self.substituted = sentence.copies, sentence.substituted
        self.out_of_vocabulary = sentence.out_of_vocabulary
        self.translations, self.max_span = settings.search.translations, settings.rules.max_span
        self.any_fragment = "fragments" in settings.rules.kinds
        self.with_attachments = "attachments" in settings.rules.kinds
        self.column = columns
        self.forest = ForestBuilder(self.column.language_model + 1)

    def build(self):
        """The forest of the sentence."""
        cdef Match match
        cdef int start, goal
        with nogil:
            self.syntax.turn_to(0)
            self.nodes.assign((self.syntax.length + 1) * (self.syntax.length + 1), -1)
            for start in range(self.syntax.length):
                match.start = match.end = start
                match.node, match.attachment, match.arity = 0, -1, 0
                self.extend(match, False)
                self.offer_copy(start)
            for start in range(<int>self.syntax.attachments.size() if self.with_attachments else 0):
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

    cdef void extend(self, Match match, bint after_nonterminal) noexcept nogil:
        """Record the match if rules end there, and follow the trie by a word or a nonterminal."""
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
        if after_nonterminal or match.arity == 2:
            return
        longer.node, longer.arity = self.step(match.node, NONTERMINAL), match.arity + 1
        if not longer.node:
            return
        for end in range(match.end + 1, limit + 1):
            if self.syntax.label(match.end, end):
                longer.gaps[match.arity], longer.end = Span(match.end, end), end
                self.extend(longer, True)

    cdef void offer_copy(self, int position) noexcept nogil:
        """Let a word be copied if it is out of vocabulary, or if no rule translates it alone."""
        cdef int32_t word = self.syntax.words[position]
        cdef int32_t node = self.step(0, word) if word >= 0 else 0
        cdef int64_t rule, first = self.starts[node]
        for rule in range(first, min(self.starts[node + 1], first + self.translations)):
            if self.target_offsets[rule] < self.target_offsets[rule + 1]:
                if not self.out_of_vocabulary[position]:
                    return
        cdef double* features = self.add_edge(position, position + 1, COPY_RULE)
        features[self.column.copies] = features[self.column.words] = 1
        features[self.column.language_model] = COPY_ESTIMATE
        self.forest.add_word(self.copies[position])
        self.forest.set_origin(position)
        self.forest.cover(position)

    cdef inline double swap_score(self, int start, int end, int later, int last) noexcept nogil:
        """The log odds, summed over pairs of words, that the first span goes after the second."""
        return (
            self.swap_sums[end, last] - self.swap_sums[start, last]
            - self.swap_sums[end, later] + self.swap_sums[start, later]
        )

    cdef void apply(self, Match match) noexcept nogil:
        """Add an edge for each of the best rules with the match's source side."""
        cdef int32_t[2] tails
        cdef int[3] labels
        # Which symbols of the source side are words.
        cdef vector[int32_t] words
        cdef int position = match.start, gap = 0, tops = 0, substitutes = 0, head, k
        labels[0] = self.syntax.label(match.start, match.end)
        self.bounds.clear()
        while position < match.end:
            self.bounds.push_back(position)
            if in_nonterminal(&match, position):
                tails[gap] = self.node_of(position, match.gaps[gap].end)[0]
                if tails[gap] < 0:
                    return
                labels[gap + 1] = self.syntax.label(position, match.gaps[gap].end)
                position, gap = match.gaps[gap].end, gap + 1
                continue
            words.push_back(self.bounds.size() - 1)
            head = self.syntax.heads[position]
            tops += not match.start <= head < match.end or in_nonterminal(&match, head)
            substitutes += self.substituted[position]
            position += 1
        self.bounds.push_back(match.end)
        # Words with one top hang together in the tree, and so are an elementary tree.
        if tops > 1 and not self.any_fragment:
            return

        cdef int64_t rule, first = self.starts[match.node]
        cdef bint seen
        cdef double* features
        for rule in range(first, min(self.starts[match.node + 1], first + self.translations)):
            features = self.add_edge(match.start, match.end, rule)
            self.write_scores(rule, features)
            features[self.column.fragments] = 1
            features[self.column.slots] = match.arity
            features[self.column.et_pairs] = tops == 1 and words.size() > 1
            features[self.column.non_constituents] = not labels[0]
            features[self.column.stand_ins] = substitutes
            for k in range(match.arity + 1):
                seen = self.label_sets[self.labels[rule], k] >> labels[k] & 1
                features[self.column.unseen_labels] += not seen
            self.write_target(rule, tails, features)
            self.write_source(rule, words, features)

    cdef inline const Scores* scores_of(self, int64_t rule) noexcept nogil:
        return <const Scores*>&self.scores[rule, 0]

    cdef inline void write_scores(self, int64_t rule, double* features) noexcept nogil:
        cdef const Scores* scores = self.scores_of(rule)
        features[self.column.target_given_source] = scores.target_given_source
        features[self.column.source_given_target] = scores.source_given_target
        features[self.column.lexical_target] = scores.lexical_target
        features[self.column.lexical_source] = scores.lexical_source
        features[self.column.dot] = scores.dot
        features[self.column.sdig] = scores.sdig
        features[self.column.seen_once] = self.counts[rule] < 1.5
        features[self.column.seen_rarely] = 1.5 <= self.counts[rule] < 3.5

    cdef inline void write_source(
        self, int64_t rule, vector[int32_t]& words, double* features
    ) noexcept nogil:
        """The features that depend on where the rule's source symbols go."""
        cdef const SourceSymbol* symbols = (
            <const SourceSymbol*>&self.source_alignment[self.source_offsets[rule], 0]
        )
        cdef int a, b
        for a in words:
            features[self.column.context] += self.choices[self.bounds[a], symbols[a].choice]
            features[self.column.deletions] += symbols[a].target_position < 0
            self.forest.cover(self.bounds[a])
        for b in range(1, <int>self.bounds.size() - 1):
            for a in range(b):
                if symbols[a].target_position > symbols[b].target_position >= 0:
                    features[self.column.order] += self.swap_score(
                        self.bounds[a], self.bounds[a + 1], self.bounds[b], self.bounds[b + 1]
                    )

    cdef void write_target(self, int64_t rule, int32_t* tails, double* features) noexcept nogil:
        cdef int64_t index
        features[self.column.language_model] = self.scores_of(rule).estimate
        for index in range(self.target_offsets[rule], self.target_offsets[rule + 1]):
            if self.target_symbols[index] < 0:
                self.forest.add_tail(tails[~self.target_symbols[index]])
                continue
            self.forest.add_word(self.target_symbols[index])
            features[self.column.words] += 1
            if self.target_alignment[index] >= 0:
                self.forest.set_origin(self.bounds[self.target_alignment[index]])
            else:
                features[self.column.insertions] += 1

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
        cdef double score
        offered[0] = offered[1] = False
        for rule in range(first, min(self.starts[node + 1], first + ATTACHMENTS_TRIED)):
            swapped = self.target_symbols[self.target_offsets[rule]] == ~1
            score = self.scores_of(rule).target_given_source
            features = self.add_attachment(made, rule, swapped, score)
            self.write_target(rule, tails, features)
            offered[swapped] |= self.target_offsets[rule + 1] - self.target_offsets[rule] == 2
        for swapped in range(2):
            if not offered[swapped]:
                self.add_attachment(made, PLAIN_ATTACHMENT, swapped, UNSEEN_ORDER if node else -1)
                self.forest.add_tail(tails[swapped])
                self.forest.add_tail(tails[1 - swapped])

    cdef double* add_attachment(
        self, Attachment made, int32_t rule, bint swapped, double score
    ) noexcept nogil:
        cdef double* features = self.add_edge(made.start, made.end, rule)
        features[self.column.attachments] = 1
        features[self.column.attachment_probability] = score
        if swapped:
            features[self.column.swaps] = 1
            features[self.column.order] = self.swap_score(
                made.start, made.middle, made.middle, made.end
            )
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
                        self.forest.add_feature(self.column.glue, 1)
                    self.forest.add_tail(self.node_of(start, end)[0])
        return prefixes[self.syntax.length]


cdef bint narrower(const Match& first, const Match& second) noexcept nogil:
    return first.end - first.start < second.end - second.start


cdef inline bint in_nonterminal(const Match* match, int position) noexcept nogil:
    cdef int k
    for k in range(match.arity):
        if match.gaps[k].start <= position < match.gaps[k].end:
            return True
    return False
