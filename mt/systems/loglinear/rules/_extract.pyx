"""Finds the rules that agree with the word links of some sentence pairs."""

cimport cython
from libc.math cimport log
from libc.stdint cimport int32_t, int64_t, uint8_t, uint64_t
from libcpp.vector cimport vector

from mt.arrays.kernel cimport copy_to_array, int32_array, int64_array, mix
from mt.systems.loglinear._syntax cimport ATTACHMENT, KIND_LENGTH, NONTERMINAL, Attachment, Syntax

import numpy as np

from mt.arrays.ragged import Ragged

cdef int MOST_TARGET_SYMBOLS = 12
# How many unlinked target words a rule may take in at each edge, or put between two runs.
cdef int LOOSE_WORDS = 2
# The count of a word's link when no rule holds that word alone.
cdef float BORROWED_COUNT = 0.1

RECORD = np.dtype(
    [
        ("key", "u8"), ("source_key", "u8"), ("target_key", "u8"), ("labels", "u8", 3),
        ("count", "f4"), ("lexical", "f4", 2), ("bag", "f4"),
    ]
)

cdef struct Record:
    uint64_t key, source_key, target_key
    # The sets of labels seen over the whole rule and over each slot.
    uint64_t[3] labels
    float count
    # Lexical weights, of the target and of the source, and the sum that SDIG's equation 8 takes.
    float[2] lexical
    float bag

cdef struct Box:
    int32_t start, end, target_start, target_end


@cython.final
cdef class Extractor:
    cdef Syntax syntax
    cdef const int64_t[::1] target_offsets
    cdef const int32_t[::1] all_targets
    cdef const int32_t[:, ::1] source_links, target_links
    cdef const float[:, ::1] source_weights
    cdef const float[::1] target_weights
    cdef const uint8_t[::1] choices, deletable
    cdef const uint64_t[::1] repeated
    cdef int phrase_length, pattern_length, max_span
    cdef bint keys_only
    cdef int64_t s, t
    cdef int target_length
    cdef vector[Box] boxes
    # The rule being made: for each pattern symbol its word choice and its place in the target,
    # and for each template symbol the pattern symbol that it is linked to.
    cdef vector[int32_t] pattern, template, notes, origins, symbol_at
    cdef vector[Record] records
    cdef vector[int32_t] patterns, templates, all_notes, all_origins, table
    cdef vector[int64_t] pattern_ends, template_ends
    cdef vector[uint64_t] keys

    def __init__(self, linked, settings, repeated):
        """Rules with slots are kept if their key is in `repeated`, or all if that is empty."""
        self.syntax = Syntax(linked.source)
        self.target_offsets, self.all_targets = linked.target.offsets, linked.target.values
        self.source_links, self.target_links = linked.source_links, linked.target_links
        self.source_weights, self.target_weights = linked.source_weights, linked.target_weights
        self.choices, self.deletable, self.repeated = linked.choices, linked.deletable, repeated
        self.phrase_length, self.pattern_length = settings.phrase_length, settings.pattern_length
        self.max_span = settings.max_span
        self.pattern_ends.push_back(0)
        self.template_ends.push_back(0)
        self.table.assign(1024, -1)

    def list_keys(self, pairs):
        """The key of every occurrence of a rule with slots."""
        self.keys_only = True
        self.run(pairs.start, pairs.stop)
        return copy_to_array(self.keys.data(), self.keys.size(), "uint64")

    def extract(self, pairs):
        """Each distinct rule's record, pattern, template, notes and origins."""
        self.run(pairs.start, pairs.stop)
        raw = copy_to_array(self.records.data(), self.records.size() * sizeof(Record), "uint8")
        patterns = Ragged(int64_array(self.pattern_ends), int32_array(self.patterns))
        templates = Ragged(int64_array(self.template_ends), int32_array(self.templates))
        notes = patterns.with_values(int32_array(self.all_notes).astype(np.int8).reshape(-1, 2))
        origins = templates.with_values(int32_array(self.all_origins).astype(np.int8))
        return raw.view(RECORD), patterns, templates, notes, origins

    cdef void run(self, int64_t first, int64_t last) noexcept:
        cdef int64_t pair
        cdef Attachment attachment
        with nogil:
            for pair in range(first, last):
                self.syntax.turn_to(pair)
                self.s, self.t = self.syntax.offsets[pair], self.target_offsets[pair]
                self.target_length = self.target_offsets[pair + 1] - self.t
                self.find_boxes()
                self.add_fragments()
                if not self.keys_only:
                    for attachment in self.syntax.attachments:
                        self.add_attachment(attachment)

    cdef inline Box* box(self, int start, int end) noexcept nogil:
        return &self.boxes[start * (self.syntax.length + 1) + end]

    cdef inline bint is_linked(self, int position) noexcept nogil:
        return self.source_links[self.s + position, 1] >= 0

    cdef inline bint is_loose(self, int position) noexcept nogil:
        return 0 <= position < self.target_length and self.target_links[self.t + position, 1] < 0

    cdef void find_boxes(self) noexcept nogil:
        """The target span of each source span that no link leaves. Others get an end of 0."""
        cdef int length = self.syntax.length, start, end, low, high, j
        self.boxes.assign((length + 1) * (length + 1), Box(0, 0, 0, 0))
        for start in range(length):
            low, high = self.target_length, -1
            for end in range(start + 1, length + 1):
                if self.is_linked(end - 1):
                    low = min(low, self.source_links[self.s + end - 1, 0])
                    high = max(high, self.source_links[self.s + end - 1, 1])
                if high < 0 or (end - start > self.max_span and not self.syntax.label(start, end)):
                    continue
                for j in range(low, high + 1):
                    if not self.is_loose(j) and (
                        self.target_links[self.t + j, 0] < start
                        or self.target_links[self.t + j, 1] >= end
                    ):
                        break
                else:
                    self.box(start, end)[0] = Box(start, end, low, high + 1)

    cdef void add_fragments(self) noexcept nogil:
        cdef int length = self.syntax.length, start, end, first
        cdef Box whole
        for start in range(length):
            if not self.keys_only and not self.box(start, start + 1).end:
                first = self.source_links[self.s + start, 0]
                if self.is_linked(start):
                    self.add_rule(Box(start, start + 1, first, first + 1), NULL, 0, BORROWED_COUNT)
                elif self.deletable[self.syntax.words[start]]:
                    self.add_rule(Box(start, start + 1, 0, 0), NULL, 0, 1)
            for end in range(start + 1, length + 1):
                whole = self.box(start, end)[0]
                if not whole.end:
                    continue
                if end - start <= self.phrase_length and not self.keys_only:
                    self.add_phrases(whole)
                if self.syntax.label(start, end):
                    if end - start <= 2 * self.max_span:
                        self.add_with_slots(whole)
                elif self.is_linked(start) and self.is_linked(end - 1):
                    self.add_with_slots(whole)

    cdef void add_phrases(self, Box whole) noexcept nogil:
        cdef int before, after
        for before in range(LOOSE_WORDS + 1):
            if before and not self.is_loose(whole.target_start - before):
                break
            for after in range(LOOSE_WORDS + 1):
                if after and not self.is_loose(whole.target_end + after - 1):
                    break
                self.add_rule(
                    Box(whole.start, whole.end, whole.target_start - before,
                        whole.target_end + after),
                    NULL, 0, 1,
                )

    cdef void add_with_slots(self, Box whole) noexcept nogil:
        cdef vector[Box] inner
        cdef Box[2] slots
        cdef int start, end, words, links = 0
        cdef vector[int32_t] links_before = vector[int32_t](self.syntax.length + 1)
        cdef size_t a, b
        for start in range(whole.start, whole.end):
            links_before[start + 1] = links_before[start] + self.is_linked(start)
            for end in range(start + 1, whole.end + 1):
                if self.box(start, end).end and self.syntax.label(start, end):
                    inner.push_back(self.box(start, end)[0])
        for a in range(inner.size()):
            slots[0] = inner[a]
            words = whole.end - whole.start - (slots[0].end - slots[0].start)
            links = links_before[whole.end] - links_before[slots[0].end]
            links += links_before[slots[0].start]
            if links and words < self.pattern_length:
                self.add_rule(whole, slots, 1, 1)
            for b in range(a + 1, inner.size()):
                slots[1] = inner[b]
                if (
                    slots[1].start > slots[0].end
                    and words - (slots[1].end - slots[1].start) + 2 <= self.pattern_length
                    and links > links_before[slots[1].end] - links_before[slots[1].start]
                ):
                    self.add_rule(whole, slots, 2, 1)

    cdef void add_attachment(self, Attachment attachment) noexcept nogil:
        cdef Box[2] slots
        slots[0] = self.box(attachment.start, attachment.middle)[0]
        slots[1] = self.box(attachment.middle, attachment.end)[0]
        cdef Box whole = self.box(attachment.start, attachment.end)[0]
        cdef int k
        if not (whole.end and slots[0].end and slots[1].end) or (
            max(slots[0].target_start, slots[1].target_start)
            - min(slots[0].target_end, slots[1].target_end) > LOOSE_WORDS
        ):
            return
        cdef Record record = self.describe(whole, slots, 2, 1)
        self.pattern.assign(1, ATTACHMENT)
        for k in range(KIND_LENGTH):
            self.pattern.push_back(attachment.kind[k])
        self.notes.resize(2 * self.pattern.size())
        self.keep(record, False)

    cdef inline void add_rule(
        self, Box whole, Box* slots, int slot_count, float count
    ) noexcept nogil:
        cdef Record record = self.describe(whole, slots, slot_count, count)
        if <int>self.template.size() <= MOST_TARGET_SYMBOLS:
            self.keep(record, slot_count > 0)

    cdef Record describe(self, Box whole, Box* slots, int slot_count, float count) noexcept nogil:
        cdef Record record
        cdef int position = whole.start, slot = 0, words = 0, link
        record.count, record.bag = count, 0
        record.lexical[0] = record.lexical[1] = 0
        record.labels[0] = <uint64_t>1 << self.syntax.label(whole.start, whole.end)
        record.labels[1] = record.labels[2] = 0
        self.pattern.clear()
        self.template.clear()
        self.notes.clear()
        self.origins.clear()
        self.symbol_at.resize(self.syntax.length)
        while position < whole.end:
            self.symbol_at[position] = self.pattern.size()
            self.notes.push_back(self.choices[self.s + position])
            self.notes.push_back(-1)
            if slot < slot_count and position == slots[slot].start:
                self.pattern.push_back(NONTERMINAL)
                record.labels[slot + 1] = 1
                record.labels[slot + 1] <<= self.syntax.label(position, slots[slot].end)
                position, slot = slots[slot].end, slot + 1
            else:
                self.pattern.push_back(self.syntax.words[position])
                record.lexical[1] += self.source_weights[self.s + position, 0]
                record.bag += self.source_weights[self.s + position, 1]
                position, words = position + 1, words + 1
        position = whole.target_start
        while position < whole.target_end:
            for slot in range(slot_count):
                if position == slots[slot].target_start:
                    self.add_target(~slot, self.symbol_at[slots[slot].start])
                    position = slots[slot].target_end
                    break
            else:
                link = self.target_links[self.t + position, 1]
                link = link if link < 0 else self.symbol_at[min(link, whole.end - 1)]
                self.add_target(self.all_targets[self.t + position], link)
                record.lexical[0] += self.target_weights[self.t + position]
                record.bag -= log(max(1, words))
                position += 1
        # A word that shares its target word with a later one has a place in the target too.
        for position in range(whole.start, whole.end):
            link = self.source_links[self.s + position, 0]
            if whole.target_start <= link < whole.target_end and not (
                (slot_count > 0 and slots[0].start <= position < slots[0].end)
                or (slot_count > 1 and slots[1].start <= position < slots[1].end)
            ):
                words = link - whole.target_start
                for slot in range(slot_count):
                    if slots[slot].target_start < link:
                        words -= slots[slot].target_end - slots[slot].target_start - 1
                self.notes[2 * self.symbol_at[position] + 1] = words
        return record

    cdef inline void add_target(self, int32_t symbol, int origin) noexcept nogil:
        if symbol < 0:
            self.notes[2 * origin + 1] = self.template.size()
        self.template.push_back(symbol)
        self.origins.push_back(origin)

    cdef void keep(self, Record record, bint must_repeat) noexcept nogil:
        """Of a rule's occurrences, that with the highest lexical weights gives its links."""
        record.source_key, record.target_key = key_of(self.pattern), key_of(self.template)
        record.key = mix(record.source_key + 3 * record.target_key) | 1
        if self.keys_only:
            self.keys.push_back(record.key)
            return
        if must_repeat and self.repeated.shape[0] and not holds(self.repeated, record.key):
            return
        cdef int32_t* slot = self.slot_of(record.key)
        cdef int32_t number = slot[0], k
        cdef Record* known
        if number < 0:
            slot[0] = self.records.size()
            self.records.push_back(record)
            append(self.patterns, self.pattern)
            append(self.templates, self.template)
            append(self.all_notes, self.notes)
            append(self.all_origins, self.origins)
            self.pattern_ends.push_back(self.patterns.size())
            self.template_ends.push_back(self.templates.size())
            if 2 * self.records.size() > self.table.size():
                self.table.assign(4 * self.table.size(), -1)
                for number in range(<int32_t>self.records.size()):
                    self.slot_of(self.records[number].key)[0] = number
            return
        known = &self.records[number]
        known.count += record.count
        for k in range(3):
            known.labels[k] |= record.labels[k]
        if record.lexical[0] + record.lexical[1] > known.lexical[0] + known.lexical[1]:
            known.lexical[0], known.lexical[1] = record.lexical[0], record.lexical[1]
            known.bag = record.bag
            for k in range(<int32_t>self.notes.size()):
                self.all_notes[2 * self.pattern_ends[number] + k] = self.notes[k]
            for k in range(<int32_t>self.origins.size()):
                self.all_origins[self.template_ends[number] + k] = self.origins[k]

    cdef inline int32_t* slot_of(self, uint64_t key) noexcept nogil:
        cdef size_t mask = self.table.size() - 1, slot = (key >> 1) & mask
        while self.table[slot] >= 0 and self.records[self.table[slot]].key != key:
            slot = (slot + 1) & mask
        return &self.table[slot]


cdef inline void append(vector[int32_t]& whole, vector[int32_t]& part) noexcept nogil:
    whole.insert(whole.end(), part.begin(), part.end())


cdef inline uint64_t key_of(vector[int32_t]& symbols) noexcept nogil:
    cdef uint64_t key = 0
    cdef int32_t symbol
    for symbol in symbols:
        key = mix(key + symbol + 0x9e3779b97f4a7c15ULL)
    return key


cdef inline bint holds(const uint64_t[::1] keys, uint64_t key) noexcept nogil:
    """Keys are sorted and evenly spread, so the search starts where this one should be."""
    cdef int64_t size = keys.shape[0], step = 1
    cdef int64_t low = min(size - 1, <int64_t>((key >> 11) / 9007199254740992.0 * size))
    cdef int64_t high = low + 1, middle
    while low > 0 and keys[low] > key:
        low, high, step = max(0, low - step), low, 4 * step
    while high < size and keys[high] <= key:
        low, high, step = high, min(size, high + step), 4 * step
    while high - low > 1:
        middle = (low + high) >> 1
        low, high = (middle, high) if keys[middle] <= key else (low, middle)
    return keys[low] == key
