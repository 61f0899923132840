"""Finds the rules that some sentences need: in the stored table, or else in the corpus.

A source side is *frequent* if each of its runs of words is. The table has the rules of those. Any
other side has a run with few occurrences, and its rules are read off those (Lopez 2007).
"""

cimport cython
from libc.stdint cimport uint64_t
from libc.string cimport memset
from libcpp.algorithm cimport sort, unique

from mt.arrays.kernel cimport mix
from mt.arrays.key_table cimport clear_table, insert, look_up
from mt.arrays.narrow cimport integer_at
from mt.arrays.suffix_array cimport Index, count_of, lengthen_run, sentence_of
from mt.systems.loglinear._syntax cimport ATTACHMENT, NONTERMINAL
from mt.systems.loglinear.rules._extract cimport Limits
from mt.systems.loglinear.rules._pair cimport prefetch_pair
from mt.systems.loglinear.rules._source cimport LEARNED, TRAINED
from mt.systems.loglinear.rules.rule cimport Rule, set_keys

# A source side is read off at most so many of the learned pairs, the newest.
cdef int MOST_LEARNED_PAIRS = 100
# Growing the lists from nothing would copy them a dozen times.
cdef int USUAL_NODES = 512, USUAL_RULES = 1024
# The occurrences of a side that has no words yet.
cdef Occurrences EVERYWHERE = Occurrences(0, <int64_t>1 << 62)


@cython.final
cdef class Lookup:
    """A trie of source sides that grows as it is walked. Node 0 is its root."""

    def __init__(self, RuleSource source):
        cdef Node root
        memset(&root, 0, sizeof(Node))
        root.rarest[<int>TRAINED] = root.rarest[<int>LEARNED] = EVERYWHERE
        self.nodes.reserve(USUAL_NODES)
        self.rules.rules.reserve(USUAL_RULES)
        self.nodes.push_back(root)
        clear_table(&self.children)
        self.source, self.extractor = source, Extractor.within(source.limits)

    cdef int32_t step(self, int32_t node, int32_t symbol) noexcept nogil:
        """The node that is one symbol longer, or 0 if no rule can start so."""
        cdef uint64_t key = mix(<uint64_t>node << 32 | <uint64_t>(symbol - ATTACHMENT))
        cdef int32_t number = look_up(&self.children, key)
        if number >= 0:
            return number
        cdef Node child = self.child_of(node, symbol)
        number = 0
        if (
            child.stored
            or count_of(child.rarest[<int>TRAINED])
            or count_of(child.rarest[<int>LEARNED])
        ):
            number = self.nodes.size()
            self.nodes.push_back(child)
        insert(&self.children, key, number)
        return number

    cdef Node child_of(self, int32_t parent, int32_t symbol) noexcept nogil:
        cdef Node node = self.nodes[parent]
        cdef Limits limits = self.source.limits
        cdef int corpus, longest = limits.pattern_length
        if node.stored or parent == 0:
            node.stored = self.source.stored_child(node.stored, symbol)
        node.parent, node.symbol, node.first = parent, symbol, -1
        node.length, node.arity = node.length + 1, node.arity + (symbol == NONTERMINAL)
        if node.arity == 0:
            longest = max(longest - 1, limits.phrase_length)
        for corpus in range(CORPUS_COUNT):
            if symbol == ATTACHMENT or node.length > longest:
                node.rarest[corpus] = Occurrences(0, 0)
            elif symbol >= 0 and count_of(node.rarest[corpus]):
                node.run[corpus] = lengthen_run(
                    &self.source.corpora[corpus].source, node.run[corpus], node.run_length, symbol
                )
                if count_of(node.run[corpus]) < count_of(node.rarest[corpus]):
                    node.rarest[corpus] = node.run[corpus]
        node.run_length = node.run_length + 1 if symbol >= 0 else 0
        return node

    cdef Node* with_rules(self, int32_t number, int limit) noexcept nogil:
        """A node whose best rules, up to `limit`, are in `rules`. Valid until the next step."""
        cdef Node* node = &self.nodes[number]
        if node.first < 0:
            node.first = self.rules.rules.size()
            if node.length > node.arity:
                self.spell(number)
                self.find_rules(node, min(limit, self.source.translations))
            node.last = self.rules.rules.size()
        return node

    cdef void spell(self, int32_t node) noexcept nogil:
        """Make a node's source side the extractor's pattern."""
        self.extractor.pattern.resize(self.nodes[node].length)
        while node:
            self.extractor.pattern[self.nodes[node].length - 1] = self.nodes[node].symbol
            node = self.nodes[node].parent

    cdef void find_rules(self, Node* node, int limit) noexcept nogil:
        cdef RuleList* found = &self.extractor.found
        cdef RuleList stored
        cdef vector[int32_t] numbers
        cdef float unlisted = 0
        cdef int64_t k, learned
        if not found.rules.empty():
            self.extractor.clear()
        if count_of(node.rarest[<int>TRAINED]) <= self.source.most_for_rare:
            self.find_pairs(TRAINED, node.rarest[<int>TRAINED])
            for k in self.pairs:
                prefetch_pair(&self.source.corpora[<int>TRAINED], k)
            for k in self.pairs:
                self.extract(TRAINED, k)
        self.find_pairs(LEARNED, node.rarest[<int>LEARNED])
        learned = self.pairs.size()
        for k in range(max(0, learned - MOST_LEARNED_PAIRS), learned):
            self.extract(LEARNED, self.pairs[k])
        if found.rules.empty():
            if node.stored:
                self.source.read_stored(node.stored, self.extractor.pattern, limit, &self.rules)
            return
        if node.stored:
            self.source.read_stored(
                node.stored, self.extractor.pattern, self.source.translations, &stored
            )
            unlisted = self.source.restore_counts(&stored)
            for k in range(<int64_t>stored.rules.size()):
                self.extractor.count_rule(&stored, k)
        for k in range(<int64_t>found.rules.size()):
            numbers.push_back(k)
        self.source.keep_best(found, numbers.data(), numbers.size(), unlisted, limit, &self.rules)

    cdef void find_pairs(self, int corpus, Occurrences anchors) noexcept nogil:
        """List in order the sentence pairs where the pattern may match, given one of its runs."""
        cdef const Index* index = &self.source.corpora[corpus].source
        cdef vector[int32_t]* pattern = &self.extractor.pattern
        cdef int64_t suffix, token
        cdef int k, reach = 2 * self.source.limits.max_span
        self.pairs.clear()
        for suffix in range(anchors.first, anchors.last):
            token = integer_at(index.suffixes, suffix)
            for k in range(1, <int>pattern.size() - 1):
                if pattern[0][k] == NONTERMINAL and not (
                    is_near(index, token, pattern[0][k - 1], reach)
                    and is_near(index, token, pattern[0][k + 1], reach)
                ):
                    break
            else:
                self.pairs.push_back(sentence_of(index, token))
        sort(self.pairs.begin(), self.pairs.end())
        self.pairs.erase(unique(self.pairs.begin(), self.pairs.end()), self.pairs.end())

    cdef void extract(self, int corpus, int64_t pair) noexcept nogil:
        """Count the rules of a sentence pair that have the pattern as their source side."""
        cdef const Index* index = &self.source.corpora[corpus].source
        cdef int32_t first_word = self.extractor.pattern[self.extractor.pattern[0] == NONTERMINAL]
        cdef int position
        self.extractor.pair.turn_to(&self.source.corpora[corpus], pair)
        for position in range(self.extractor.pair.length):
            if integer_at(index.words, self.extractor.pair.source_start + position) == first_word:
                self.extractor.add_rules_at(position)

    def key_of(self, int32_t rule):
        """The hash of one of the rules that were found."""
        set_keys(&self.rules, rule)
        return self.rules.rules[rule].key

    def origins(self, int32_t rule, size_t limit):
        """Up to `limit` sentence pairs that a rule with words comes from, the latest first.

        The learned pairs are numbered back from -1, which is the newest. With each come the source
        and target spans of the rule's nonterminals there, and last those of the whole rule.
        """
        cdef uint64_t key = self.key_of(rule)
        cdef Rule* wanted = &self.rules.rules[rule]
        origins = []
        cdef int64_t learned = self.source.corpora[<int>LEARNED].source.sentences
        cdef int32_t node = 0
        cdef int corpus, k
        for k in range(wanted.source_length):
            node = self.step(node, self.rules.source_sides[wanted.source_start + k])
        self.spell(node)
        self.extractor.watched = key
        for corpus in LEARNED, TRAINED:
            self.find_pairs(corpus, self.nodes[node].rarest[corpus])
            while not self.pairs.empty() and <size_t>len(origins) < limit:
                self.extractor.clear()
                self.extract(corpus, self.pairs.back())
                if look_up(&self.extractor.numbers, key) >= 0:
                    pair = self.pairs.back() - (learned if corpus == LEARNED else 0)
                    spans = [
                        (span.start, span.end, span.target_start, span.target_end)
                        for span in self.extractor.watched_spans
                    ]
                    origins.append((pair, spans))
                self.pairs.pop_back()
        return origins


cdef inline bint is_near(const Index* index, int64_t token, int32_t word, int reach) noexcept nogil:
    """Whether a word stands within reach of a token, in the same sentence."""
    cdef int64_t other, found
    for other in range(token, token + reach):
        found = integer_at(index.words, other)
        if found == word:
            return True
        if found < 0:
            break
    for other in range(token - 1, max(-1, token - reach), -1):
        found = integer_at(index.words, other)
        if found == word:
            return True
        if found < 0:
            break
    return False
