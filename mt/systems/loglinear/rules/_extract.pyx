"""Extracts the rules that agree with the word links of some sentence pairs.

A phrase pair is *consistent* if no word link leaves it (Koehn et al. 2003). A hierarchical rule is
such a pair with one or two smaller ones replaced by nonterminals (Chiang 2007). Here the source
span of a nonterminal must also be a constituent in the sense of _syntax.pyx, and a rule may not
drop or add an orphan: an unlinked word that carries meaning.
"""

cimport cython
from libc.math cimport log
from libc.stdint cimport int8_t, int32_t, int64_t, uint8_t, uint64_t
from libcpp.vector cimport vector

from mt.arrays.kernel cimport (
    copy_to_array, golden_gamma, int32_array, int64_array, mix, unit_interval,
)
from mt.systems.loglinear._syntax cimport (
    ATTACHMENT, KIND_LENGTH, NONTERMINAL, Attachment, SourceSymbol, Syntax,
)

import numpy as np

from mt.arrays.ragged import Ragged

cdef int MOST_TARGET_SYMBOLS = 12
# How many unlinked target words a rule may take in at each edge, or put between two runs.
cdef int LOOSE_WORDS = 2
# The count of a word's link when no rule holds that word alone.
cdef float BORROWED_COUNT = 0.1, LAST_RESORT_COUNT = 1e-16

# What a rule may do with a token. meaning/mending.py decides.
cpdef enum:
    # Anything that its links allow.
    FREE
    # Hold it beside a linked word, but neither drop it nor put it in on its own.
    HABITUAL
    # Hold it only together with an orphan on the other side, which may well be its translation.
    ORPHAN
    # Hold it only inside a nonterminal.
    BARRED

cdef struct Record:
    # Hashes of the whole rule and of each of its sides.
    uint64_t key, source_key, target_key
    # Bit sets of the labels seen over the whole rule and over each nonterminal.
    uint64_t[3] labels
    float count
    # The logs of the two lexical weights, and of the word-level factor of SDIG's equation 8.
    float lexical_target, lexical_source, bag_of_words

#: `Record` as NumPy sees it.
RECORD = np.dtype(
    [
        ("key", "u8"), ("source_key", "u8"), ("target_key", "u8"), ("labels", "u8", 3),
        ("count", "f4"), ("lexical_target", "f4"), ("lexical_source", "f4"), ("bag_of_words", "f4"),
    ]
)

cdef struct PhrasePair:
    int32_t start, end, target_start, target_end

# A row of `LinkedCorpus.source_links` or `target_links`.
cdef struct Links:
    int32_t first, last


@cython.final
cdef class Extractor:
    """Collects the distinct rules of one shard of a corpus. It serves for one call."""

    cdef Syntax syntax
    # The arrays of `LinkedCorpus`.
    cdef const int64_t[::1] target_offsets
    cdef const int32_t[::1] all_targets
    cdef const int32_t[:, ::1] all_source_links, all_target_links
    cdef const float[::1] source_weights, source_sums, target_weights
    cdef const uint8_t[::1] choices, deletable, source_standing, target_standing, last_resorts
    cdef const int32_t[::1] main_links

    cdef const uint64_t[::1] repeated
    cdef int phrase_length, most_source_symbols, max_span
    cdef bint keys_only

    # The current sentence pair: its first source and target token, and the links of its words.
    cdef int64_t s, t
    cdef const Links* source_links
    cdef const Links* target_links
    cdef int target_length
    # The consistent phrase pair of each source span; see `phrase_pair`.
    cdef vector[PhrasePair] phrase_pairs

    # The rule being made, with its rule-internal alignment as `Rules` describes it.
    cdef vector[int32_t] source_side, target_side
    cdef vector[SourceSymbol] source_alignment
    cdef vector[int8_t] target_alignment
    # For each source position at which a symbol of the rule starts, which symbol that is.
    cdef vector[int32_t] symbol_at
    # How many of its source words, and of its target words, have each standing.
    cdef int[4] source_standings, target_standings

    # The distinct rules so far, end to end, and a hash table of their numbers.
    cdef vector[Record] records
    cdef vector[int32_t] source_sides, target_sides
    cdef vector[SourceSymbol] source_alignments
    cdef vector[int8_t] target_alignments
    cdef vector[int64_t] source_ends, target_ends
    cdef vector[int32_t] table
    # What is collected instead with `keys_only`.
    cdef vector[uint64_t] keys

    def __init__(self, linked, settings, repeated):
        """Rules with nonterminals are kept if their key is in `repeated`, or all if it is empty.

        repeated: in, uint64 (keys,), sorted.
        """
        self.syntax = Syntax(linked.source)
        self.target_offsets, self.all_targets = linked.target.offsets, linked.target.values
        self.all_source_links, self.all_target_links = linked.source_links, linked.target_links
        self.source_weights, self.target_weights = linked.source_weights, linked.target_weights
        self.source_sums = linked.source_sums
        self.source_standing, self.target_standing = linked.permissions[:2]
        self.main_links, self.last_resorts = linked.permissions[2:]
        self.choices, self.deletable, self.repeated = linked.choices, linked.deletable, repeated
        self.phrase_length, self.max_span = settings.phrase_length, settings.max_span
        self.most_source_symbols = settings.pattern_length
        self.source_ends.push_back(0)
        self.target_ends.push_back(0)
        self.table.assign(1024, -1)

    def list_keys(self, pairs):
        """The key of every occurrence of a rule with nonterminals: uint64 (occurrences,)."""
        self.keys_only = True
        self.run(pairs.start, pairs.stop)
        return copy_to_array(self.keys.data(), self.keys.size(), "uint64")

    def extract(self, pairs):
        """The distinct rules of a slice of the pairs, as the fields of `_Found` in table.py."""
        self.run(pairs.start, pairs.stop)
        records = copy_to_array(self.records.data(), self.records.size() * sizeof(Record), "uint8")
        source_sides = Ragged(int64_array(self.source_ends), int32_array(self.source_sides))
        target_sides = Ragged(int64_array(self.target_ends), int32_array(self.target_sides))
        source_alignments = copy_to_array(
            self.source_alignments.data(), self.source_sides.size() * sizeof(SourceSymbol), "int8"
        )
        target_alignments = copy_to_array(
            self.target_alignments.data(), self.target_sides.size(), "int8"
        )
        return (
            records.view(RECORD),
            source_sides,
            target_sides,
            source_sides.with_values(source_alignments.reshape(-1, sizeof(SourceSymbol))),
            target_sides.with_values(target_alignments),
        )

    cdef void run(self, int64_t first, int64_t last) noexcept:
        cdef int64_t pair
        cdef Attachment attachment
        with nogil:
            for pair in range(first, last):
                self.syntax.turn_to(pair)
                self.s, self.t = self.syntax.offsets[pair], self.target_offsets[pair]
                self.source_links = <const Links*>&self.all_source_links[self.s, 0]
                self.target_links = <const Links*>&self.all_target_links[self.t, 0]
                self.target_length = self.target_offsets[pair + 1] - self.t
                self.find_phrase_pairs()
                self.add_fragments()
                if not self.keys_only:
                    for attachment in self.syntax.attachments:
                        self.add_attachment(attachment)

    cdef inline PhrasePair* phrase_pair(self, int start, int end) noexcept nogil:
        """The consistent phrase pair of a source span. Its `end` is 0 if there is none."""
        return &self.phrase_pairs[start * (self.syntax.length + 1) + end]

    cdef inline bint is_linked(self, int position) noexcept nogil:
        return self.source_links[position].last >= 0

    cdef inline bint may_drop(self, int position) noexcept nogil:
        return (
            not self.is_linked(position)
            and self.deletable[self.syntax.words[position]]
            and self.source_standing[self.s + position] == FREE
        )

    cdef inline bint is_loose(self, int position) noexcept nogil:
        """Whether there is a target word here, and it has no link."""
        return 0 <= position < self.target_length and self.target_links[position].last < 0

    cdef void find_phrase_pairs(self) noexcept nogil:
        """Give each source span the narrowest target span that is consistent with it, if any."""
        cdef int length = self.syntax.length, start, end, low, high, j
        self.phrase_pairs.assign((length + 1) * (length + 1), PhrasePair(0, 0, 0, 0))
        for start in range(length):
            low, high = self.target_length, -1
            for end in range(start + 1, length + 1):
                if self.is_linked(end - 1):
                    low = min(low, self.source_links[end - 1].first)
                    high = max(high, self.source_links[end - 1].last)
                if high < 0 or (end - start > self.max_span and not self.syntax.label(start, end)):
                    continue
                for j in range(low, high + 1):
                    if not self.is_loose(j) and (
                        self.target_links[j].first < start or self.target_links[j].last >= end
                    ):
                        break
                else:
                    self.phrase_pair(start, end)[0] = PhrasePair(start, end, low, high + 1)

    cdef void add_fragments(self) noexcept nogil:
        """Add every rule of the sentence pair that has source words."""
        cdef int length = self.syntax.length, start, end, link
        cdef bint is_poor
        cdef PhrasePair whole
        for start in range(length):
            # A word that is no consistent phrase alone gets its main link, or may be dropped.
            if not self.keys_only and not self.phrase_pair(start, start + 1).end:
                link = self.main_links[self.s + start]
                if link >= 0:
                    whole = PhrasePair(start, start + 1, link, link + 1)
                    is_poor = self.last_resorts[self.s + start]
                    self.add_rule(whole, NULL, 0, LAST_RESORT_COUNT if is_poor else BORROWED_COUNT)
                elif self.may_drop(start):
                    self.add_rule(PhrasePair(start, start + 1, 0, 0), NULL, 0, 1)
            for end in range(start + 1, length + 1):
                whole = self.phrase_pair(start, end)[0]
                if not whole.end:
                    continue
                if end - start <= self.phrase_length and not self.keys_only:
                    self.add_phrases(whole)
                if self.syntax.label(start, end):
                    if end - start <= 2 * self.max_span:
                        self.add_with_nonterminals(whole)
                elif self.is_linked(start) and self.is_linked(end - 1):
                    self.add_with_nonterminals(whole)

    cdef void add_phrases(self, PhrasePair whole) noexcept nogil:
        """Add a phrase pair as it is, and widened by the unlinked target words at its edges."""
        cdef int before, after
        cdef PhrasePair wider = whole
        for before in range(LOOSE_WORDS + 1):
            if before and not self.is_loose(whole.target_start - before):
                break
            for after in range(LOOSE_WORDS + 1):
                if after and not self.is_loose(whole.target_end + after - 1):
                    break
                wider.target_start = whole.target_start - before
                wider.target_end = whole.target_end + after
                self.add_rule(wider, NULL, 0, 1)

    cdef void add_with_nonterminals(self, PhrasePair whole) noexcept nogil:
        """Add a rule for each way to replace one or two phrase pairs in `whole` by nonterminals.

        A linked word must remain, and two nonterminals may not touch on the source side.
        """
        cdef vector[PhrasePair] inner
        cdef PhrasePair[2] nonterminals
        cdef PhrasePair first, second
        cdef int start, end, words, links = 0
        cdef vector[int32_t] links_before = vector[int32_t](self.syntax.length + 1)
        cdef size_t a, b
        for start in range(whole.start, whole.end):
            links_before[start + 1] = links_before[start] + self.is_linked(start)
            for end in range(start + 1, whole.end + 1):
                if self.phrase_pair(start, end).end and self.syntax.label(start, end):
                    inner.push_back(self.phrase_pair(start, end)[0])
        for a in range(inner.size()):
            first = inner[a]
            nonterminals[0] = first
            # The words that the first nonterminal leaves, and how many of them are linked.
            words = whole.end - whole.start - (first.end - first.start)
            links = links_before[whole.end] - links_before[first.end] + links_before[first.start]
            if links and words + 1 <= self.most_source_symbols:
                self.add_rule(whole, nonterminals, 1, 1)
            for b in range(a + 1, inner.size()):
                second = inner[b]
                if (
                    second.start > first.end
                    and words - (second.end - second.start) + 2 <= self.most_source_symbols
                    and links > links_before[second.end] - links_before[second.start]
                ):
                    nonterminals[1] = second
                    self.add_rule(whole, nonterminals, 2, 1)

    cdef void add_attachment(self, Attachment attachment) noexcept nogil:
        """Add the rule that orders two neighbouring runs, with the target words between them."""
        cdef PhrasePair[2] runs
        runs[0] = self.phrase_pair(attachment.start, attachment.middle)[0]
        runs[1] = self.phrase_pair(attachment.middle, attachment.end)[0]
        cdef PhrasePair whole = self.phrase_pair(attachment.start, attachment.end)[0]
        cdef int k
        if not (whole.end and runs[0].end and runs[1].end) or (
            max(runs[0].target_start, runs[1].target_start)
            - min(runs[0].target_end, runs[1].target_end) > LOOSE_WORDS
        ):
            return
        cdef Record record = self.describe(whole, runs, 2, 1)
        if not self.is_faithful() or self.target_standings[<int>HABITUAL]:
            return
        self.source_side.assign(1, ATTACHMENT)
        for k in range(KIND_LENGTH):
            self.source_side.push_back(attachment.kind[k])
        self.source_alignment.resize(self.source_side.size())
        self.keep(record, False)

    cdef inline void add_rule(
        self, PhrasePair whole, PhrasePair* nonterminals, int arity, float count
    ) noexcept nogil:
        cdef Record record = self.describe(whole, nonterminals, arity, count)
        if <int>self.target_side.size() <= MOST_TARGET_SYMBOLS and self.is_faithful():
            self.keep(record, arity > 0)

    cdef inline bint is_faithful(self) noexcept nogil:
        """Whether the current rule neither drops nor adds a word that carries meaning."""
        cdef int dropped = self.source_standings[<int>ORPHAN]
        cdef int added = self.target_standings[<int>ORPHAN]
        if self.source_standings[<int>BARRED] or self.target_standings[<int>BARRED]:
            return False
        return dropped <= 2 * added and added <= 2 * dropped

    cdef Record describe(
        self, PhrasePair whole, PhrasePair* nonterminals, int arity, float count
    ) noexcept nogil:
        """Make `whole` with `arity` nonterminals the current rule, and give its unkeyed record."""
        cdef Record record
        cdef int position = whole.start, k = 0, words = 0, link, place
        record.count, record.bag_of_words = count, 0
        record.lexical_target = record.lexical_source = 0
        record.labels[0] = <uint64_t>1 << self.syntax.label(whole.start, whole.end)
        record.labels[1] = record.labels[2] = 0
        self.source_side.clear()
        self.target_side.clear()
        self.source_alignment.clear()
        self.target_alignment.clear()
        self.symbol_at.resize(self.syntax.length)
        for place in range(4):
            self.source_standings[place] = self.target_standings[place] = 0
        while position < whole.end:
            self.symbol_at[position] = self.source_side.size()
            self.source_alignment.push_back(SourceSymbol(self.choices[self.s + position], -1))
            if k < arity and position == nonterminals[k].start:
                self.source_side.push_back(NONTERMINAL)
                record.labels[k + 1] = 1
                record.labels[k + 1] <<= self.syntax.label(position, nonterminals[k].end)
                position, k = nonterminals[k].end, k + 1
            else:
                self.source_side.push_back(self.syntax.words[position])
                record.lexical_source += self.source_weights[self.s + position]
                record.bag_of_words += self.source_sums[self.s + position]
                self.source_standings[self.source_standing[self.s + position]] += 1
                position, words = position + 1, words + 1
        position = whole.target_start
        while position < whole.target_end:
            for k in range(arity):
                if position == nonterminals[k].target_start:
                    self.add_target(~k, self.symbol_at[nonterminals[k].start])
                    position = nonterminals[k].target_end
                    break
            else:
                link = self.target_links[position].last
                link = link if link < 0 else self.symbol_at[min(link, whole.end - 1)]
                self.add_target(self.all_targets[self.t + position], link)
                record.lexical_target += self.target_weights[self.t + position]
                record.bag_of_words -= log(max(1, words))
                self.target_standings[self.target_standing[self.t + position]] += 1
                position += 1
        # A word that shares its target word with a later one has a place in the target too.
        for position in range(whole.start, whole.end):
            link = self.source_links[position].first
            if whole.target_start <= link < whole.target_end and not (
                (arity > 0 and nonterminals[0].start <= position < nonterminals[0].end)
                or (arity > 1 and nonterminals[1].start <= position < nonterminals[1].end)
            ):
                place = link - whole.target_start
                for k in range(arity):
                    if nonterminals[k].target_start < link:
                        place -= nonterminals[k].target_end - nonterminals[k].target_start - 1
                self.source_alignment[self.symbol_at[position]].target_position = place
        return record

    cdef inline void add_target(self, int32_t symbol, int source_position) noexcept nogil:
        """Append a word or ~nonterminal, linked to this symbol of the source side or to -1."""
        if source_position >= 0:
            self.source_alignment[source_position].target_position = self.target_side.size()
        self.target_side.push_back(symbol)
        self.target_alignment.push_back(source_position)

    cdef void keep(self, Record record, bint must_repeat) noexcept nogil:
        """Count the current rule. Its best occurrence by lexical weights gives its alignment."""
        record.source_key, record.target_key = key_of(self.source_side), key_of(self.target_side)
        record.key = mix(record.source_key + 3 * record.target_key) | 1
        if self.keys_only:
            self.keys.push_back(record.key)
            return
        if must_repeat and self.repeated.shape[0] and not holds(self.repeated, record.key):
            return
        cdef int32_t* entry = self.entry_of(record.key)
        cdef int32_t number = entry[0], k
        cdef Record* known
        if number < 0:
            entry[0] = self.records.size()
            self.add_new(record)
            return
        known = &self.records[number]
        known.count += record.count
        for k in range(3):
            known.labels[k] |= record.labels[k]
        if (
            record.lexical_target + record.lexical_source
            > known.lexical_target + known.lexical_source
        ):
            known.lexical_target = record.lexical_target
            known.lexical_source = record.lexical_source
            known.bag_of_words = record.bag_of_words
            for k in range(<int32_t>self.source_alignment.size()):
                self.source_alignments[self.source_ends[number] + k] = self.source_alignment[k]
            for k in range(<int32_t>self.target_alignment.size()):
                self.target_alignments[self.target_ends[number] + k] = self.target_alignment[k]

    cdef inline void add_new(self, Record record) noexcept nogil:
        """Store the current rule, and grow the hash table once it is half full."""
        cdef int32_t number
        self.records.push_back(record)
        append(self.source_sides, self.source_side)
        append(self.target_sides, self.target_side)
        self.source_alignments.insert(
            self.source_alignments.end(), self.source_alignment.begin(), self.source_alignment.end()
        )
        self.target_alignments.insert(
            self.target_alignments.end(), self.target_alignment.begin(), self.target_alignment.end()
        )
        self.source_ends.push_back(self.source_sides.size())
        self.target_ends.push_back(self.target_sides.size())
        if 2 * self.records.size() > self.table.size():
            self.table.assign(4 * self.table.size(), -1)
            for number in range(<int32_t>self.records.size()):
                self.entry_of(self.records[number].key)[0] = number

    cdef inline int32_t* entry_of(self, uint64_t key) noexcept nogil:
        """Where the hash table has the number of this rule, or the -1 in whose place it goes."""
        cdef size_t mask = self.table.size() - 1, index = (key >> 1) & mask
        while self.table[index] >= 0 and self.records[self.table[index]].key != key:
            index = (index + 1) & mask
        return &self.table[index]


cdef inline void append(vector[int32_t]& whole, vector[int32_t]& part) noexcept nogil:
    whole.insert(whole.end(), part.begin(), part.end())


cdef inline uint64_t key_of(vector[int32_t]& symbols) noexcept nogil:
    cdef uint64_t key = 0
    cdef int32_t symbol
    for symbol in symbols:
        key = mix(key + symbol + golden_gamma())
    return key


cdef inline bint holds(const uint64_t[::1] keys, uint64_t key) noexcept nogil:
    """Whether sorted keys hold this one. They are evenly spread, so its place can be guessed."""
    cdef int64_t size = keys.shape[0], step = 1
    cdef int64_t low = min(size - 1, <int64_t>(unit_interval(key) * size))
    cdef int64_t high = low + 1, middle
    while low > 0 and keys[low] > key:
        low, high, step = max(0, low - step), low, 4 * step
    while high < size and keys[high] <= key:
        low, high, step = high, min(size, high + step), 4 * step
    while high - low > 1:
        middle = (low + high) >> 1
        low, high = (middle, high) if keys[middle] <= key else (low, middle)
    return keys[low] == key
