"""Reads the rules that agree with its word links off a sentence pair, and counts them.

A hierarchical rule is a consistent phrase pair with one or two smaller ones replaced by
nonterminals (Chiang 2007). Here the source span of a nonterminal must also be a constituent in the
sense of _syntax.pyx, and a rule may not drop or add an unlinked word that carries meaning.
"""

cimport cython
from libc.math cimport logf
from libc.stdint cimport uint64_t
from libc.string cimport memset

from mt.arrays.key_table cimport clear_table, insert, look_up
from mt.arrays.narrow cimport integer_at
from mt.systems.loglinear._syntax cimport ATTACHMENT, KIND_LENGTH, NONTERMINAL, SourceSymbol
from mt.systems.loglinear.rules._pair cimport (
    COST_STEPS, DELETION, EXCLUDED, LAST_RESORT, NO_RULE, OFTEN_UNALIGNED, UNALIGNED, SourceToken,
    TargetToken,
)
from mt.systems.loglinear.rules.rule cimport TOP, Arc, Rule, append_rule, clear_rules, set_keys

cdef int MOST_TARGET_SYMBOLS = 12
# How many unlinked target words a rule may take in at each edge, or put between two runs.
cdef int LOOSE_WORDS = 2
# The count of a word's link when no rule holds that word alone.
cdef float BORROWED_COUNT = 0.1, LAST_RESORT_COUNT = 1e-16


@cython.final
cdef class Extractor:
    """Collects distinct rules. Turn `pair` to each sentence pair, and add the rules that it has."""

    @staticmethod
    cdef Extractor within(Limits limits):
        cdef Extractor extractor = Extractor()
        extractor.pair, extractor.limits = Pair(), limits
        extractor.clear()
        return extractor

    cdef void clear(self) noexcept nogil:
        clear_rules(&self.found)
        clear_table(&self.numbers)

    cdef void add_rules_at(self, int position) noexcept nogil:
        """Add the rules whose first source word stands here."""
        cdef Prefix prefix
        cdef int start
        self.place += 1
        prefix.start = prefix.end = prefix.run_start = position
        prefix.symbols, prefix.arity, prefix.has_link = 0, 0, False
        self.add_word_to(prefix)
        if self.limits.pattern_length < 2 or not self.wants(0, NONTERMINAL):
            return
        prefix.symbols = prefix.arity = 1
        for start in range(position - 1, max(-1, position - 2 * self.limits.max_span), -1):
            prefix.start, prefix.nonterminals[0] = start, self.pair.phrase_pair(start, position)
            if prefix.nonterminals[0].label:
                self.add_word_to(prefix)

    cdef bint wants(self, int place, int32_t symbol) noexcept nogil:
        return self.pattern.empty() or (
            place < <int>self.pattern.size() and self.pattern[place] == symbol
        )

    cdef bint is_complete(self, int symbols) noexcept nogil:
        return self.pattern.empty() or <int>self.pattern.size() == symbols

    cdef void add_word_to(self, Prefix prefix) noexcept nogil:
        """Go on by the next word, and add the rules that end there or further on."""
        cdef int64_t first = self.pair.source_start
        cdef int most = self.limits.pattern_length
        if prefix.arity == 0:
            most = max(most - 1, self.limits.phrase_length)
        if (
            prefix.symbols == most
            or prefix.end == min(self.pair.length, prefix.start + 2 * self.limits.max_span)
            or not self.wants(
                prefix.symbols, integer_at(self.pair.corpus.source.words, first + prefix.end)
            )
            or (
                self.longest_runs != NULL
                and prefix.end - prefix.run_start == self.longest_runs[first + prefix.run_start]
            )
        ):
            return
        prefix.has_link |= self.pair.source[prefix.end].last_link >= 0
        prefix.end, prefix.symbols = prefix.end + 1, prefix.symbols + 1
        if self.is_complete(prefix.symbols):
            if prefix.arity:
                self.add_hierarchical(&prefix)
            elif prefix.symbols <= self.limits.phrase_length:
                self.add_phrases(self.pair.phrase_pair(prefix.start, prefix.end))
        self.add_word_to(prefix)
        if prefix.arity < 2 and prefix.symbols < self.limits.pattern_length:
            if self.wants(prefix.symbols, NONTERMINAL):
                self.add_nonterminal_to(prefix)

    cdef void add_nonterminal_to(self, Prefix prefix) noexcept nogil:
        """Go on by each constituent that comes next. Two nonterminals never touch."""
        cdef int start = prefix.end, end
        prefix.symbols, prefix.arity = prefix.symbols + 1, prefix.arity + 1
        for end in range(
            start + 1, min(self.pair.length, prefix.start + 2 * self.limits.max_span) + 1
        ):
            prefix.nonterminals[prefix.arity - 1] = self.pair.phrase_pair(start, end)
            if prefix.nonterminals[prefix.arity - 1].label:
                prefix.end = prefix.run_start = end
                if self.is_complete(prefix.symbols):
                    self.add_hierarchical(&prefix)
                self.add_word_to(prefix)

    cdef void add_hierarchical(self, Prefix* prefix) noexcept nogil:
        """Add a rule with nonterminals. Unless it is a constituent, it ends in linked words."""
        if not prefix.has_link:
            return
        cdef PhrasePair whole = self.pair.phrase_pair(prefix.start, prefix.end)
        if whole.label or (
            whole.target_end
            and whole.end - whole.start <= self.limits.max_span
            and self.pair.source[whole.start].last_link >= 0
            and self.pair.source[whole.end - 1].last_link >= 0
        ):
            self.add_rule(whole, prefix.nonterminals, prefix.arity, 1)

    cdef void add_phrases(self, PhrasePair whole) noexcept nogil:
        """Add a phrase pair as it is, and widened by the unlinked target words at its edges."""
        cdef int before, after
        cdef PhrasePair wider = whole
        if not whole.target_end:
            if whole.end - whole.start == 1:
                self.add_lone_word(whole.start)
            return
        if whole.end - whole.start > self.limits.max_span and not whole.label:
            return
        for before in range(LOOSE_WORDS + 1):
            if before and not self.is_loose(whole.target_start - before):
                break
            for after in range(LOOSE_WORDS + 1):
                if after and not self.is_loose(whole.target_end + after - 1):
                    break
                wider.target_start = whole.target_start - before
                wider.target_end = whole.target_end + after
                self.add_rule(wider, NULL, 0, 1)

    cdef void add_lone_word(self, int position) noexcept nogil:
        """A word that is no consistent phrase alone gets its main link, or may be dropped."""
        cdef SourceToken* token = &self.pair.source[position]
        cdef int label = self.pair.label(position, position + 1), link = token.main_link
        cdef PhrasePair whole = PhrasePair(position, position + 1, link, link + 1, label)
        if token.alone == DELETION:
            whole.target_start = whole.target_end = 0
            self.add_rule(whole, NULL, 0, 1)
        elif token.alone == LAST_RESORT:
            self.add_rule(whole, NULL, 0, LAST_RESORT_COUNT)
        elif token.alone != NO_RULE:
            self.add_rule(whole, NULL, 0, BORROWED_COUNT)

    cdef bint is_loose(self, int position) noexcept nogil:
        """Whether there is a target word here, and it has no link."""
        return 0 <= position < self.pair.target_length and self.pair.target[position].last_link < 0

    cdef void add_attachment(self, Attachment attachment) noexcept nogil:
        """Add the rule that orders two neighbouring runs, with the target words between them."""
        cdef PhrasePair[2] runs
        runs[0] = self.pair.phrase_pair(attachment.start, attachment.middle)
        runs[1] = self.pair.phrase_pair(attachment.middle, attachment.end)
        cdef PhrasePair whole = self.pair.phrase_pair(attachment.start, attachment.end)
        cdef int k
        if not (whole.target_end and runs[0].target_end and runs[1].target_end) or (
            max(runs[0].target_start, runs[1].target_start)
            - min(runs[0].target_end, runs[1].target_end) > LOOSE_WORDS
        ):
            return
        self.place += 1
        self.describe(whole, runs, 2, 1)
        if not self.is_faithful() or self.target_standings[<int>OFTEN_UNALIGNED]:
            return
        self.current.source_sides.assign(1, ATTACHMENT)
        for k in range(KIND_LENGTH):
            self.current.source_sides.push_back(attachment.kind[k])
        self.current.source_alignment.resize(1 + KIND_LENGTH)
        self.current.rules[0].source_length = 1 + KIND_LENGTH
        self.count_rule(&self.current, 0)

    cdef void add_rule(
        self, PhrasePair whole, PhrasePair* nonterminals, int arity, float count
    ) noexcept nogil:
        self.describe(whole, nonterminals, arity, count)
        if self.current.rules[0].target_length <= MOST_TARGET_SYMBOLS and self.is_faithful():
            self.count_rule(&self.current, 0)
            if self.current.rules[0].key == self.watched:
                self.watched_spans.assign(nonterminals, nonterminals + arity)
                self.watched_spans.push_back(whole)

    cdef bint is_faithful(self) noexcept nogil:
        """Whether the current rule neither drops nor adds a word that carries meaning."""
        cdef int dropped = self.source_standings[<int>UNALIGNED]
        cdef int added = self.target_standings[<int>UNALIGNED]
        if self.source_standings[<int>EXCLUDED] or self.target_standings[<int>EXCLUDED]:
            return False
        return dropped <= 2 * added and added <= 2 * dropped

    cdef void describe(
        self, PhrasePair whole, PhrasePair* nonterminals, int arity, float count
    ) noexcept nogil:
        """Make `whole` with `arity` nonterminals the current rule."""
        cdef RuleList* made = &self.current
        cdef Rule rule
        cdef SourceToken* source
        cdef TargetToken* target
        cdef int position = whole.start, k = 0, words = 0, target_words = 0, link, place
        cdef int source_cost = 0, target_cost = 0, sum_cost = 0
        memset(&rule, 0, sizeof(Rule))
        clear_rules(made)
        self.symbol_at.resize(max(self.symbol_at.size(), <size_t>self.pair.length))
        for place in range(4):
            self.source_standings[place] = self.target_standings[place] = 0
        rule.labels[0] = <uint64_t>1 << whole.label
        while position < whole.end:
            source = &self.pair.source[position]
            self.symbol_at[position] = made.source_sides.size()
            made.source_alignment.push_back(SourceSymbol(source.choice, -1))
            if k < arity and position == nonterminals[k].start:
                made.source_sides.push_back(NONTERMINAL)
                rule.labels[k + 1] = <uint64_t>1 << nonterminals[k].label
                position, k = nonterminals[k].end, k + 1
                continue
            made.source_sides.push_back(
                integer_at(self.pair.corpus.source.words, self.pair.source_start + position)
            )
            source_cost, sum_cost = source_cost + source.cost, sum_cost + source.sum_cost
            self.source_standings[source.standing] += 1
            # A word that shares its target word with a later one has a place in the target too.
            if whole.target_start <= source.first_link < whole.target_end:
                place = source.first_link - whole.target_start
                for link in range(arity):
                    if nonterminals[link].target_start < source.first_link:
                        place -= nonterminals[link].target_end - nonterminals[link].target_start - 1
                made.source_alignment[self.symbol_at[position]].target_position = place
            position, words = position + 1, words + 1
        position = whole.target_start
        while position < whole.target_end:
            for k in range(arity):
                if position == nonterminals[k].target_start:
                    self.add_target(~k, self.symbol_at[nonterminals[k].start])
                    position = nonterminals[k].target_end
                    break
            else:
                target = &self.pair.target[position]
                link = target.last_link
                self.add_target(
                    integer_at(self.pair.corpus.target.words, self.pair.target_start + position),
                    link if link < 0 else self.symbol_at[min(link, whole.end - 1)],
                )
                target_cost, target_words = target_cost + target.cost, target_words + 1
                self.target_standings[target.standing] += 1
                position += 1
        made.target_arcs.assign(made.target_sides.size(), Arc(TOP, 0))
        if self.pair.corpus.target_trees.data != NULL:
            self.cut_piece(whole, nonterminals, arity)
        rule.scores.lexical_source = -<float>source_cost / <int>COST_STEPS
        rule.scores.lexical_target = -<float>target_cost / <int>COST_STEPS
        rule.bag_of_words = -<float>sum_cost / <int>COST_STEPS
        if words > 1:
            rule.bag_of_words -= target_words * logf(words)
        rule.source_length, rule.target_length = made.source_sides.size(), made.target_sides.size()
        if self.pair.corpus.worths != NULL:
            count *= self.pair.corpus.worths[self.pair.number]
        rule.count, rule.first_pair, rule.last_place = count, self.pair.number, self.place
        made.rules.push_back(rule)

    cdef void cut_piece(self, PhrasePair whole, PhrasePair* nonterminals, int arity) noexcept nogil:
        """Give the current rule the arcs that the target tree has between its symbols."""
        cdef int position, k, symbol = -1, head
        cdef int start = whole.target_start, end = whole.target_end
        cdef Arc* arc
        self.target_symbol_at.resize(self.pair.target_length)
        for position in range(start, end):
            symbol += 1
            for k in range(arity):
                symbol -= nonterminals[k].target_start < position < nonterminals[k].target_end
            self.target_symbol_at[position] = symbol
        for position in range(start, end):
            symbol, head = self.target_symbol_at[position], self.pair.target_tree[position].head
            arc = &self.current.target_arcs[symbol]
            if start <= head < end:
                # A nonterminal hangs by its first word that depends on another symbol, unless a
                # word of it has its head outside the rule.
                if arc.relation or self.target_symbol_at[head] == symbol:
                    continue
                arc.head = self.target_symbol_at[head]
            else:
                arc.head = TOP
            arc.relation = self.pair.target_tree[position].relation

    cdef void add_target(self, int32_t symbol, int source_position) noexcept nogil:
        """Append a word or ~nonterminal, linked to this symbol of the source side or to -1."""
        cdef RuleList* made = &self.current
        if source_position >= 0 and made.source_alignment[source_position].target_position < 0:
            made.source_alignment[source_position].target_position = made.target_sides.size()
        made.target_sides.push_back(symbol)
        made.target_alignment.push_back(source_position)

    cdef void count_rule(self, RuleList* origin, int32_t number) noexcept nogil:
        """Count a rule of another list. Its best occurrence by lexical weights gives its alignment.

        At one place it counts once, in however many ways its nonterminals can be laid.
        """
        set_keys(origin, number)
        cdef Rule* rule = &origin.rules[number]
        cdef int32_t own_number = look_up(&self.numbers, rule.key), k
        if own_number < 0:
            insert(&self.numbers, rule.key, self.found.rules.size())
            append_rule(&self.found, origin, number)
            return
        cdef Rule* known = &self.found.rules[own_number]
        if known.last_place != rule.last_place:
            known.count, known.last_place = known.count + rule.count, rule.last_place
        for k in range(3):
            known.labels[k] |= rule.labels[k]
        if (
            rule.scores.lexical_target + rule.scores.lexical_source
            <= known.scores.lexical_target + known.scores.lexical_source
        ):
            return
        known.scores, known.bag_of_words = rule.scores, rule.bag_of_words
        for k in range(rule.source_length):
            self.found.source_alignment[known.source_start + k] = (
                origin.source_alignment[rule.source_start + k]
            )
        for k in range(rule.target_length):
            self.found.target_alignment[known.target_start + k] = (
                origin.target_alignment[rule.target_start + k]
            )
            self.found.target_arcs[known.target_start + k] = (
                origin.target_arcs[rule.target_start + k]
            )
