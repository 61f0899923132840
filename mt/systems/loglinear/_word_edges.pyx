"""The edges that no rule of the grammar makes: copies, forms, guesses and terms of a glossary."""

from libc.stdint cimport int64_t

from mt.arrays.narrow cimport numbers_of
from mt.systems.loglinear.inflection.form cimport Form, scores_of

cdef int CORE_TRANSLATIONS_TRIED = 3
cdef double COPY_ESTIMATE = -10


cdef class WordEdges(Job):
    """The part of `Chart` that holds the forest, and starts it off with the words."""

    def __init__(self, Lookup lookup, sentence, settings, dict columns):
        cdef Wording wording
        self.syntax = Syntax(sentence.trees)
        self.checker = Checker(sentence.constraints, sentence.terms)
        self.lookup, self.found = lookup, &lookup.rules
        self.choices, self.copies, self.sentence = sentence.choices, sentence.copies, sentence
        self.substituted, self.out_of_vocabulary = sentence.substituted, sentence.out_of_vocabulary
        if sentence.guesses is not None:
            self.guesses = <const Guess*>numbers_of(sentence.guesses).data
            self.guess_count = len(sentence.guesses)
        if sentence.forms is not None:
            self.forms.offsets = <const int64_t*>numbers_of(sentence.forms.offsets).data
            self.forms.values = <const Form*>numbers_of(sentence.forms.values).data
        for term in sentence.terms:
            wording.start, wording.end, wording.origins = term.start, term.end, term.origins
            for wording.words, wording.inflection in term.wordings():
                self.wordings.push_back(wording)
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
        for k in range(self.guess_count):
            if self.checker.allows_word(self.guesses[k].position):
                self.offer_guess(&self.guesses[k])
        for k in range(<int>self.wordings.size()):
            self.offer_term(&self.wordings[k])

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
            if form.is_name:
                features[self.column.copies] = 1
            else:
                rule.scores, rule.count = scores_of(form), form.count
                self.write_scores(&rule, features)
                features[self.column.fragments] = 1
                features[self.column.stand_ins] = self.substituted[position]
                features[self.column.context] = self.choices[position, 0]  # an unlisted one

    cdef void offer_guess(self, const Guess* guess) noexcept nogil:
        """Add the edge of a respelling, or one for each of the best translations of a core."""
        cdef int position = guess.position, k
        cdef double* features
        if guess.core < 0:
            features = self.add_edge(position, position + 1, RESPELLING)
            self.write_word(guess.words[0], position, features)
            self.forest.cover(position)
            features[self.column.copies] = features[self.column.respelled] = 1
            features[self.column.respelling] = guess.log_chance
            features[self.column.language_model] = COPY_ESTIMATE
            return
        cdef Span rules = self.rules_of(self.lookup.step(0, guess.core), self.translations[0])
        cdef int32_t number
        cdef Rule* rule
        for number in range(rules.start, min(rules.end, rules.start + CORE_TRANSLATIONS_TRIED)):
            rule = &self.found.rules[number]
            if not rule.target_length:
                continue
            features = self.add_edge(position, position + 1, number)
            self.write_scores(rule, features)
            for k in range(guess.before):
                self.write_word(guess.words[k], position, features)
            for k in range(rule.target_start, rule.target_start + rule.target_length):
                self.write_word(self.found.target_sides[k], position, features)
            for k in range(guess.before, guess.count):
                self.write_word(guess.words[k], position, features)
            self.forest.cover(position)
            features[self.column.fragments] = features[self.column.by_parts] = 1
            features[self.column.parts] = guess.log_chance
            features[self.column.added_words] = guess.count
            features[self.column.language_model] = rule.scores.estimate
            features[self.column.language_model] += guess.count * COPY_ESTIMATE

    cdef void offer_term(self, const Wording* wording) noexcept nogil:
        """Add the edge of a term of the glossary, which is scored as a rule that never fails."""
        cdef double* features = self.add_edge(wording.start, wording.end, TERM_RULE)
        cdef int k, length = wording.words.size()
        for k in range(length):
            self.write_word(wording.words[k], wording.origins[k], features)
        for k in range(wording.start, wording.end):
            self.forest.cover(k)
        features[self.column.fragments] = 1
        features[self.column.inflection] = wording.inflection
        features[self.column.language_model] = self.lookup.source.estimate(
            wording.words.data(), length
        )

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
