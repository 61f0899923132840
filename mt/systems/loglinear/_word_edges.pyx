"""The edges that no rule of the grammar makes: copies, forms, and the options of features."""

from libc.stdint cimport int64_t

from mt.arrays.narrow cimport numbers_of
from mt.systems.loglinear.forms.form cimport Form, scores_of

cdef int CORE_TRANSLATIONS_TRIED = 3
cdef double COPY_ESTIMATE = -10


cdef class WordEdges(Job):
    """The part of `Chart` that holds the forest, and starts it off with the words."""

    def __init__(self, Lookup lookup, sentence, settings, dict columns):
        cdef Option option
        self.syntax = Syntax(sentence.trees)
        self.checker = Checker(sentence.constraints, sentence.terms)
        self.lookup, self.found = lookup, &lookup.rules
        self.choices, self.copies, self.sentence = sentence.choices, sentence.copies, sentence
        self.substituted, self.out_of_vocabulary = sentence.substituted, sentence.out_of_vocabulary
        if sentence.forms is not None:
            self.forms.offsets = <const int64_t*>numbers_of(sentence.forms.offsets).data
            self.forms.values = <const Form*>numbers_of(sentence.forms.values).data
        for given in sentence.options:
            option.start, option.end, option.words = given.start, given.end, given.words
            option.core, option.words_before = given.core, given.words_before
            option.columns = [columns[name] for name in given.values]
            option.values = given.values.values()
            self.options.push_back(option)
        most = settings.search.translations
        self.translations = [most, min(most, settings.search.pattern_translations or most)]
        self.column = columns
        self.forest = ForestBuilder(self.column.language_model + 1)

    cdef void offer_words(self) noexcept nogil:
        """Add all these edges."""
        cdef int k
        for k in range(self.syntax.length):
            if self.checker.allows_word(k):
                self.offer_copy(k)
                self.offer_forms(k)
        for k in range(<int>self.options.size()):
            self.offer(&self.options[k])

    cdef Span word_rules(self, int position) noexcept nogil:
        """The numbers of the best rules for a word alone."""
        cdef int32_t word = self.syntax.words[position]
        return self.rules_of(self.lookup.step(0, word) if word >= 0 else 0, self.translations[0])

    cdef void offer_copy(self, int position) noexcept nogil:
        """Let a word be copied if it is out of vocabulary, or if no rule translates it alone."""
        cdef Span rules = self.word_rules(position)
        cdef int32_t rule
        for rule in range(rules.start, rules.end):
            if self.found.rules[rule].target_length and not self.out_of_vocabulary[position]:
                return
        self.copy_word(position, self.add_edge(position, position + 1, COPY_RULE))

    cdef void copy_word(self, int position, double* features) noexcept nogil:
        """An affix is left out instead."""
        if self.copies[position] < 0:
            features[self.column.deletions] += 1
        else:
            features[self.column.copies] += 1
            features[self.column.language_model] += COPY_ESTIMATE
            self.write_word(self.copies[position], position, features)
        self.forest.cover(position)

    cdef void offer_forms(self, int position) noexcept nogil:
        """Add an edge for each likely form of a word's translations that no rule gives."""
        cdef int64_t k
        cdef const Form* form
        cdef double* features
        cdef Rule rule
        if self.forms.values == NULL:
            return
        for k in range(self.forms.offsets[position], self.forms.offsets[position + 1]):
            form = &self.forms.values[k]
            if not form.is_offered or self.has_rule(position, form.word):
                continue
            features = self.add_edge(position, position + 1, FIRST_FORM - k)
            self.write_word(form.word, position, features)
            self.forest.cover(position)
            features[self.column.inflected] = 1
            features[self.column.language_model] = self.lookup.source.estimate(&form.word, 1)
            rule.scores, rule.count = scores_of(form), form.count
            self.write_scores(&rule, features)
            features[self.column.fragments] = 1
            features[self.column.stand_ins] = self.substituted[position]
            features[self.column.context] = self.choices[position, 0]  # an unlisted one

    cdef void offer(self, const Option* option) noexcept nogil:
        """Add the edge of an option, or one for each of the best translations of its core."""
        cdef bint is_term = self.checker.is_in_term(option.start)
        if not (is_term or self.checker.allows_span(option.start, option.end)):
            return
        if option.core < 0:
            self.add_option(option, TERM_RULE if is_term else OPTION_RULE)
            return
        cdef Span rules = self.rules_of(self.lookup.step(0, option.core), self.translations[0])
        cdef int32_t number
        cdef double* features
        for number in range(rules.start, min(rules.end, rules.start + CORE_TRANSLATIONS_TRIED)):
            if self.found.rules[number].target_length:
                features = self.add_option(option, number)
                self.write_scores(&self.found.rules[number], features)
                features[self.column.fragments] = 1

    cdef double* add_option(self, const Option* option, int32_t rule) noexcept nogil:
        """Its words, around those of the rule if that is one of the grammar's."""
        cdef double* features = self.add_edge(option.start, option.end, rule)
        cdef vector[int32_t] words = option.words
        cdef const int32_t* core
        cdef int k, width = option.end - option.start
        if rule >= 0:
            core = &self.found.target_sides[self.found.rules[rule].target_start]
            for k in range(self.found.rules[rule].target_length):
                words.insert(words.begin() + option.words_before + k, core[k])
                features[self.column.inflection] += inflection_of(self.forms, option.start, core[k])
        for k in range(<int>words.size()):
            self.forest.add_word(words[k])
            self.forest.set_origin(option.start + k * width // <int>words.size())
        for k in range(option.start, option.end):
            self.forest.cover(k)
        for k in range(<int>option.columns.size()):
            features[option.columns[k]] = option.values[k]
        features[self.column.words] = words.size()
        features[self.column.language_model] = self.lookup.source.estimate(
            words.data(), words.size()
        )
        return features

    cdef bint has_rule(self, int position, int32_t word) noexcept nogil:
        """Whether a rule translates a word by this one alone."""
        cdef Span rules = self.word_rules(position)
        cdef Rule* rule
        cdef int32_t number
        for number in range(rules.start, rules.end):
            rule = &self.found.rules[number]
            if rule.target_length == 1 and self.found.target_sides[rule.target_start] == word:
                return True
        return False
