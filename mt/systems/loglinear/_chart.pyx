"""Builds the forest of a sentence from fragments, attachments and glue.

No derivation in it breaks the sentence's constraints, which _constraints.pyx checks.
"""

cimport cython
from libc.stdint cimport int32_t, int64_t
from libcpp.algorithm cimport stable_sort
from libcpp.vector cimport vector

from mt.systems.loglinear._syntax cimport (
    ATTACHMENT, KIND_LENGTH, NONTERMINAL, Attachment, SourceSymbol,
)
from mt.systems.loglinear._word_edges cimport (
    COPY_RULE, GLUE_RULE, PLAIN_ATTACHMENT, Span, WordEdges,
)
from mt.systems.loglinear.forms.form cimport Form, form_of, rival_of
from mt.systems.loglinear.meaning._constraints cimport Enclosure, RuleUse
from mt.systems.loglinear.rules._lookup cimport Lookup
from mt.systems.loglinear.rules.rule cimport Rule
from mt.systems.loglinear.target_syntax.pieces cimport forest_arcs

from dataclasses import replace

cdef int ATTACHMENTS_TRIED = 4
# The log probability of an order that an attachment of this kind never had.
cdef double UNSEEN_ORDER = -5

cdef enum Action:
    APPLY, ATTACH, GLUE_INSIDE, ENCLOSE

cdef struct Match:
    # What to do over a span. For APPLY, `node` is a source side as a node of the trie. For ATTACH,
    # it is the number of an attachment.
    Action action
    int32_t start, end, node
    # How many nonterminals it has, and the input that each covers.
    int32_t arity
    Span[2] gaps


@cython.final
cdef class Chart(WordEdges):
    """CKY-style parsing: every span gets one forest node, and narrower spans are filled first."""

    # As in `SourceSentence`.
    cdef const double[:, ::1] swap_sums
    cdef const int32_t[:, ::1] joins

    cdef int max_span
    cdef bint any_fragment, with_attachments
    cdef vector[Match] matches
    # Where each symbol of the current match starts, and last where the match ends.
    cdef vector[int32_t] bounds
    # Which of those symbols are words.
    cdef vector[int32_t] words

    def __init__(self, Lookup lookup, sentence, settings, dict columns):
        WordEdges.__init__(self, lookup, sentence, settings, columns)
        self.swap_sums, self.joins = sentence.swap_sums, sentence.joins
        self.max_span = settings.rules.max_span
        self.any_fragment = "fragments" in settings.rules.kinds
        self.with_attachments = "attachments" in settings.rules.kinds

    cdef void run(self) noexcept nogil:
        cdef Match match
        cdef int64_t k
        self.syntax.turn_to(0)
        if self.joins is not None:
            self.syntax.attachments.clear()
            for k in range(self.joins.shape[0]):
                self.syntax.add_join(self.joins[k, 0], self.joins[k, 1], self.joins[k, 2])
        self.nodes.assign((self.syntax.length + 1) * (self.syntax.length + 1), -1)
        self.find_matches()
        self.offer_words()
        stable_sort(self.matches.begin(), self.matches.end(), &narrower)
        for match in self.matches:
            if not self.checker.allows_span(match.start, match.end):
                continue
            if match.action == APPLY:
                self.apply(match)
            elif match.action == ATTACH:
                self.attach(self.syntax.attachments[match.node])
            elif match.action == GLUE_INSIDE:
                self.glue_inside(match.start, match.end)
            else:
                self.enclose(match)
        self.forest.pack(self.glue(0, self.syntax.length, True))

    def result(self):
        """The forest of the sentence."""
        forest = self.forest.forest()
        if not self.lookup.source.has_trees():
            return forest
        return replace(forest, arcs=forest_arcs(&self.forest.packed, self.found))

    cdef void find_matches(self) noexcept nogil:
        """List all that could be done over any span."""
        cdef Enclosure enclosure
        cdef Attachment made
        cdef int k
        for enclosure in self.checker.enclosures:
            self.syntax.add_constituent(enclosure.start, enclosure.end)
            self.syntax.add_constituent(enclosure.inner_start, enclosure.inner_end)
        for k in range(<int>self.checker.terms.size()):
            self.syntax.add_constituent(self.checker.terms[k].start, self.checker.terms[k].end)
        for k in range(self.syntax.length):
            self.extend(match_of(APPLY, k, k, 0), False)
        for k in range(<int>self.syntax.attachments.size() if self.with_attachments else 0):
            made = self.syntax.attachments[k]
            self.matches.push_back(match_of(ATTACH, made.start, made.end, k))
        for enclosure in self.checker.enclosures:
            self.matches.push_back(
                match_of(GLUE_INSIDE, enclosure.inner_start, enclosure.inner_end, 0)
            )
            if enclosure.start < enclosure.inner_start:
                self.matches.push_back(match_of(ENCLOSE, enclosure.start, enclosure.end, 0))

    cdef void extend(self, Match match, bint after_nonterminal) noexcept nogil:
        """Record the match if rules end there, and follow the trie by a word or a nonterminal."""
        cdef int width = match.end - match.start, end
        cdef int limit = min(self.syntax.length, match.start + 2 * self.max_span)
        cdef Match longer = match
        cdef Span rules
        if width <= self.max_span or self.syntax.label(match.start, match.end):
            rules = self.rules_of(match.node, self.translations[match.arity > 0])
            if rules.start < rules.end:
                self.matches.push_back(match)
        if match.end == limit:
            return
        if self.syntax.words[match.end] >= 0:
            longer.node = self.lookup.step(match.node, self.syntax.words[match.end])
            longer.end = match.end + 1
            if longer.node:
                self.extend(longer, False)
        if after_nonterminal or match.arity == 2:
            return
        longer.node, longer.arity = self.lookup.step(match.node, NONTERMINAL), match.arity + 1
        if not longer.node:
            return
        for end in range(match.end + 1, limit + 1):
            if self.syntax.label(match.end, end):
                longer.gaps[match.arity], longer.end = Span(match.end, end), end
                self.extend(longer, True)

    cdef void enclose(self, Match match) noexcept nogil:
        """Put a pair of marks around what is between them: by a rule, or else as they are."""
        cdef int opening = match.start, closing = match.end - 1
        cdef int32_t[3] symbols
        cdef int k
        if match.end - match.start > 2 * self.max_span:  # further than `extend` looks
            symbols[0], symbols[1] = self.syntax.words[opening], NONTERMINAL
            symbols[2] = self.syntax.words[closing]
            for k in range(3 if symbols[0] >= 0 and symbols[2] >= 0 else 0):
                match.node = self.lookup.step(match.node, symbols[k]) if match.node or not k else 0
            if match.node:
                match.arity, match.gaps[0] = 1, Span(opening + 1, closing)
                self.apply(match)
        if self.node_of(match.start, match.end)[0] >= 0:
            return
        cdef double* features = self.add_edge(match.start, match.end, COPY_RULE)
        self.copy_word(opening, features)
        self.forest.add_tail(self.node_of(opening + 1, closing)[0])
        self.copy_word(closing, features)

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
        cdef int position = match.start, gap = 0, tops = 0, substitutes = 0, head, k
        labels[0] = self.syntax.label(match.start, match.end)
        self.bounds.clear()
        self.words.clear()
        while position < match.end:
            self.bounds.push_back(position)
            if in_nonterminal(&match, position):
                tails[gap] = self.node_of(position, match.gaps[gap].end)[0]
                if tails[gap] < 0:
                    return
                labels[gap + 1] = self.syntax.label(position, match.gaps[gap].end)
                position, gap = match.gaps[gap].end, gap + 1
                continue
            self.words.push_back(self.bounds.size() - 1)
            head = self.syntax.heads[position]
            tops += not match.start <= head < match.end or in_nonterminal(&match, head)
            substitutes += self.substituted[position]
            position += 1
        self.bounds.push_back(match.end)
        # Words with one top hang together in the tree, and so are an elementary tree.
        if tops > 1 and not self.any_fragment:
            return

        cdef Span rules = self.rules_of(match.node, self.translations[match.arity > 0])
        cdef int32_t number
        cdef Rule* rule
        cdef double* features
        for number in range(rules.start, rules.end):
            rule = &self.found.rules[number]
            if self.checker.has_any and not self.checker.allows_rule(self.use_of(rule)):
                continue
            features = self.add_edge(match.start, match.end, number)
            self.write_scores(rule, features)
            features[self.column.fragments] = 1
            features[self.column.slots] = match.arity
            features[self.column.et_pairs] = tops == 1 and self.words.size() > 1
            features[self.column.non_constituents] = not labels[0]
            features[self.column.stand_ins] = substitutes
            for k in range(match.arity + 1):
                features[self.column.unseen_labels] += not rule.labels[k] >> labels[k] & 1
            self.write_target(rule, tails, features)
            self.write_source(rule, features)
            if self.forms.values != NULL and rule.target_length > 1:
                self.reinflect(rule, self.node_of(match.start, match.end)[0])

    cdef void reinflect(self, Rule* rule, int32_t node) noexcept nogil:
        """Repeat the last edge for each of its words that has a form about as likely, or more."""
        cdef int32_t edge = self.forest.rules.size() - 1, place, link, word
        cdef const Form* own
        cdef const Form* other
        cdef double* features
        for place in range(rule.target_length):
            link = self.found.target_alignment[rule.target_start + place]
            word = self.found.target_sides[rule.target_start + place]
            if link < 0 or word < 0 or self.checker.is_in_term(self.bounds[link]):
                continue
            own = form_of(self.forms, self.bounds[link], word)
            other = rival_of(self.forms, self.bounds[link], own) if own != NULL else NULL
            if other != NULL:
                self.forest.repeat_edge(node, edge, place, other.word)
                features = self.forest.edge_features()
                features[self.column.inflection] += other.inflection - own.inflection
                features[self.column.inflected] = 1

    cdef inline RuleUse use_of(self, Rule* rule) noexcept nogil:
        """A rule as it would apply to the current match."""
        return RuleUse(
            rule.source_length,
            rule.target_length,
            self.bounds.data(),
            self.found.source_alignment.data() + rule.source_start,
            self.found.target_alignment.data() + rule.target_start,
            self.found.target_sides.data() + rule.target_start,
        )

    cdef inline void write_source(self, Rule* rule, double* features) noexcept nogil:
        """The features that depend on where the rule's source symbols go."""
        cdef const SourceSymbol* symbols = &self.found.source_alignment[rule.source_start]
        cdef int a, b
        for a in self.words:
            if symbols[a].choice >= 0:
                features[self.column.context] += self.choices[self.bounds[a], symbols[a].choice]
            features[self.column.deletions] += symbols[a].target_position < 0
            self.forest.cover(self.bounds[a])
        for b in range(1, <int>self.bounds.size() - 1):
            for a in range(b):
                if symbols[a].target_position > symbols[b].target_position >= 0:
                    features[self.column.order] += self.swap_score(
                        self.bounds[a], self.bounds[a + 1], self.bounds[b], self.bounds[b + 1]
                    )

    cdef void write_target(self, Rule* rule, int32_t* tails, double* features) noexcept nogil:
        cdef int32_t index, symbol, link
        features[self.column.language_model] = rule.scores.estimate
        for index in range(rule.target_start, rule.target_start + rule.target_length):
            symbol, link = self.found.target_sides[index], self.found.target_alignment[index]
            if symbol < 0:
                self.forest.add_tail(tails[~symbol])
            elif link >= 0:
                self.write_word(symbol, self.bounds[link], features)
            else:
                self.forest.add_word(symbol)
                features[self.column.words] += 1
                features[self.column.insertions] += 1

    cdef void attach(self, Attachment made) noexcept nogil:
        """Join two runs in either order, with or without words learned for this kind."""
        cdef int32_t[2] tails
        cdef bint[2] offered
        tails[0] = self.node_of(made.start, made.middle)[0]
        tails[1] = self.node_of(made.middle, made.end)[0]
        if tails[0] < 0 or tails[1] < 0:
            return
        cdef int32_t node = self.lookup.step(0, ATTACHMENT)
        cdef int k, number, swapped
        for k in range(KIND_LENGTH):
            node = self.lookup.step(node, made.kind[k]) if node else 0
        cdef Span rules = self.rules_of(node, ATTACHMENTS_TRIED)
        cdef Rule* rule
        cdef double* features
        cdef bint may_swap = self.checker.allows_swap(made.start, made.middle, made.end)
        offered[0], offered[1] = False, not may_swap
        for number in range(rules.start, rules.end):
            rule = &self.found.rules[number]
            swapped = self.found.target_sides[rule.target_start] == ~1
            if swapped and not may_swap:
                continue
            features = self.add_attachment(made, number, swapped, rule.scores.target_given_source)
            self.write_target(rule, tails, features)
            offered[swapped] |= rule.target_length == 2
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

    cdef int32_t glue(self, int first, int last, bint or_one) noexcept nogil:
        """A node for any sequence of translated spans from `first` to `last`, left to right.

        It has at least two spans, unless `or_one`. -1 if there is no such sequence.
        """
        cdef vector[int32_t] prefixes = vector[int32_t](last + 1, -1)
        cdef int start, end
        for end in range(first + 1, last + 1):
            for start in range(first if or_one or end < last else first + 1, end):
                if self.node_of(start, end)[0] < 0 or (start > first and prefixes[start] < 0):
                    continue
                if prefixes[end] < 0:
                    prefixes[end] = self.forest.add_node()
                self.forest.add_edge(prefixes[end], GLUE_RULE)
                if start > first:
                    self.forest.add_tail(prefixes[start])
                    self.forest.add_feature(self.column.glue, 1)
                self.forest.add_tail(self.node_of(start, end)[0])
        return prefixes[last]

    cdef void glue_inside(self, int start, int end) noexcept nogil:
        """Make sure that the words within a pair of marks or tags can be translated as one."""
        cdef int32_t sequence = self.glue(start, end, False)
        if sequence >= 0:
            self.add_edge(start, end, GLUE_RULE)
            self.forest.add_tail(sequence)


cdef inline Match match_of(Action action, int start, int end, int32_t node) noexcept nogil:
    cdef Match match
    match.action, match.start, match.end, match.node, match.arity = action, start, end, node, 0
    return match


cdef bint narrower(const Match& first, const Match& second) noexcept nogil:
    return first.end - first.start < second.end - second.start


cdef inline bint in_nonterminal(const Match* match, int position) noexcept nogil:
    cdef int k
    for k in range(match.arity):
        if match.gaps[k].start <= position < match.gaps[k].end:
            return True
    return False
