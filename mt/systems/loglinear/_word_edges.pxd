from libc.stdint cimport int32_t, uint8_t
from libcpp.vector cimport vector

from mt.search._builder cimport ForestBuilder
from mt.search._jobs cimport Job
from mt.systems.loglinear._syntax cimport Syntax
from mt.systems.loglinear.forms.form cimport Forms, inflection_of
from mt.systems.loglinear.meaning._constraints cimport Checker
from mt.systems.loglinear.rules._lookup cimport Lookup, Node
from mt.systems.loglinear.rules.rule cimport Rule, RuleList, Scores

# The column of each feature that the chart writes, filled in by name. features/chart.py says what
# they mean. Until cube pruning, that of the language model holds an estimate to guide the search.
cdef struct Columns:
    int target_given_source, source_given_target, lexical_target, lexical_source, dot, sdig
    int seen_once, seen_rarely, words, fragments, slots, et_pairs, glue
    int attachments, attachment_probability, swaps, order, context
    int unseen_labels, non_constituents, insertions, deletions, copies, stand_ins
    int inflection, inflected, language_model

# The "rules" of edges that no rule of the table makes.
cpdef enum:
    GLUE_RULE = -1
    COPY_RULE = -2
    PLAIN_ATTACHMENT = -3
    OPTION_RULE = -4
    TERM_RULE = -5
    # That of the sentence's first form. Those of the others count down from here.
    FIRST_FORM = -6

cdef struct Span:
    int32_t start, end

# An `Option` of sentence.py, with the number of each column that it has a value for.
cdef struct Option:
    int32_t start, end, core, words_before
    vector[int32_t] words, columns
    vector[double] values


cdef class WordEdges(Job):
    cdef Syntax syntax
    cdef Checker checker
    cdef Lookup lookup
    # The rules that the lookup has found. An edge has its rule's number in this list.
    cdef RuleList* found
    # The arrays of `SourceSentence`.
    cdef const int32_t[::1] copies
    cdef const uint8_t[::1] substituted, out_of_vocabulary
    cdef const float[:, ::1] choices
    cdef vector[Option] options
    # This points into the sentence.
    cdef Forms forms
    cdef object sentence

    # How many rules are tried for a source side without nonterminals, and for one with them.
    cdef int[2] translations
    cdef Columns column
    cdef ForestBuilder forest
    # The forest node of each span, or -1; see `node_of`.
    cdef vector[int32_t] nodes

    cdef void offer_words(self) noexcept nogil
    cdef Span word_rules(self, int position) noexcept nogil
    cdef void offer_copy(self, int position) noexcept nogil
    cdef void copy_word(self, int position, double* features) noexcept nogil
    cdef void offer_forms(self, int position) noexcept nogil
    cdef void offer(self, const Option* option) noexcept nogil
    cdef double* add_option(self, const Option* option, int32_t rule) noexcept nogil
    cdef bint has_rule(self, int position, int32_t word) noexcept nogil

    cdef inline Span rules_of(self, int32_t node, int limit) noexcept nogil:
        """The numbers of a source side's best rules."""
        cdef Node* side = self.lookup.with_rules(node, limit)
        return Span(side.first, side.last)

    cdef inline int32_t* node_of(self, int start, int end) noexcept nogil:
        return &self.nodes[start * (self.syntax.length + 1) + end]

    cdef inline double* add_edge(self, int start, int end, int32_t rule) noexcept nogil:
        cdef int32_t* node = self.node_of(start, end)
        if node[0] < 0:
            node[0] = self.forest.add_node()
        self.forest.add_edge(node[0], rule)
        return self.forest.edge_features()

    cdef inline void write_word(self, int32_t word, int position, double* features) noexcept nogil:
        """Append a target word that comes from the source word at this position."""
        self.forest.add_word(word)
        self.forest.set_origin(position)
        features[self.column.words] += 1
        features[self.column.inflection] += inflection_of(self.forms, position, word)

    cdef inline void write_scores(self, Rule* rule, double* features) noexcept nogil:
        cdef Scores* scores = &rule.scores
        features[self.column.target_given_source] = scores.target_given_source
        features[self.column.source_given_target] = scores.source_given_target
        features[self.column.lexical_target] = scores.lexical_target
        features[self.column.lexical_source] = scores.lexical_source
        features[self.column.dot] = scores.dot
        features[self.column.sdig] = scores.sdig
        features[self.column.seen_once] = rule.count < 1.5
        features[self.column.seen_rarely] = 1.5 <= rule.count < 3.5
