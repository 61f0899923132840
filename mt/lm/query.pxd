# Scoring with mt.lm.ngram.NgramModel from inside a kernel: a state and a word give a score and a
# state.

from libc.stdint cimport int32_t, int64_t, uint64_t

from mt.arrays.kernel cimport golden_gamma, mix

cdef enum:
    UNKNOWN_WORD, SENTENCE_START, SENTENCE_END

cdef enum:
    LONGEST_CONTEXT = 6
    # A packed entry has its key above a score and a back-off of this many bits each.
    VALUE_BITS = 10

# A slot of an `ExactTable`.
cdef struct Entry:
    uint64_t key
    float score, back_off

# The tables of an `NgramModel`. One that it lacks has NULL entries.
cdef struct Exact:
    const Entry* entries
    uint64_t mask

cdef struct Packed:
    const uint64_t* entries
    const int64_t* starts
    float score_step, back_off_step

cdef struct Table:
    Packed packed
    Exact exact, recent
    int order

# An n-gram that is being looked up from its last word backwards.
cdef struct Ngram:
    int length
    # Its hash for the exact tables, and its slot in the packed one, or -1.
    uint64_t key
    int64_t slot
    float score, back_off

cdef struct State:
    # The longest context that the model knows, latest word first, and each length's back-off.
    int length
    int32_t[<int>LONGEST_CONTEXT] words
    float[<int>LONGEST_CONTEXT] back_offs


cdef inline Exact exact_of(table) except *:
    if table is None:
        return Exact(NULL, 0)
    cdef const uint64_t[:, ::1] entries = table.entries
    return Exact(<const Entry*>&entries[0, 0], entries.shape[0] - 1)


cdef inline Packed packed_of(table) except *:
    if table is None:
        return Packed(NULL, NULL, 0, 0)
    cdef const uint64_t[::1] entries = table.entries
    cdef const int64_t[::1] starts = table.starts
    return Packed(&entries[0], &starts[0], table.score_step, table.back_off_step)


cdef inline Table table_of(model) except *:
    """The tables of an `NgramModel`, which must outlive the result."""
    return Table(
        packed_of(model.packed), exact_of(model.exact), exact_of(model.recent), model.order
    )


cdef inline uint64_t longer_key(uint64_t key, int32_t earlier_word) noexcept nogil:
    """The hash of an n-gram with one more word in front. It is odd, as 0 marks a free slot."""
    return mix(key + <uint64_t>earlier_word + 1) | 1


cdef inline const Entry* find_entry(const Exact* table, uint64_t key) noexcept nogil:
    """The entry of an n-gram, or NULL. N-grams are known by their 64-bit hash alone."""
    cdef uint64_t slot = (key >> 1) & table.mask
    while table.entries[slot].key != key:
        if table.entries[slot].key == 0:
            return NULL
        slot = (slot + 1) & table.mask
    return &table.entries[slot]


cdef inline int64_t home_slot(uint64_t key, int64_t size) noexcept nogil:
    """Where the search for a packed key starts among `size` slots."""
    return ((key * golden_gamma()) >> 32) * <uint64_t>size >> 32


cdef inline int64_t find_slot(const uint64_t* entries, int64_t size, uint64_t key) noexcept nogil:
    """The slot of a packed key, or -1. Keys rise along the way to it, so a miss ends early."""
    cdef int64_t slot = home_slot(key, size)
    while entries[slot] >> 2 * VALUE_BITS < key:
        slot = slot + 1 if slot + 1 < size else 0
    return slot if entries[slot] >> 2 * VALUE_BITS == key else -1


cdef inline bint lengthen_packed(const Packed* table, Ngram* ngram, int32_t word) noexcept nogil:
    cdef int64_t words = table.starts[1], start = table.starts[ngram.length]
    if word >= words:
        ngram.slot = -1
    elif ngram.length == 0:
        ngram.slot = word
    elif ngram.slot >= 0:
        ngram.slot = find_slot(
            table.entries + start, table.starts[ngram.length + 1] - start, ngram.slot * words + word
        )
    if ngram.slot < 0:
        return False
    cdef uint64_t entry = table.entries[start + ngram.slot], mask = (1 << VALUE_BITS) - 1
    ngram.score = <int>(entry >> VALUE_BITS & mask) * table.score_step
    ngram.back_off = <int>(entry & mask) * table.back_off_step
    return True


cdef inline bint lengthen(const Table* table, Ngram* ngram, int32_t word) noexcept nogil:
    """Put a word in front of an n-gram and read its values. False if the model lacks the result."""
    cdef bint found = table.packed.entries != NULL and lengthen_packed(&table.packed, ngram, word)
    cdef const Entry* entry = NULL
    if table.exact.entries != NULL or table.recent.entries != NULL:
        ngram.key = longer_key(ngram.key, word)
        if table.recent.entries != NULL:
            entry = find_entry(&table.recent, ngram.key)
        if entry == NULL and table.exact.entries != NULL:
            entry = find_entry(&table.exact, ngram.key)
        if entry != NULL:
            found, ngram.score, ngram.back_off = True, entry.score, entry.back_off
    ngram.length += found
    return found


cdef inline double advance(
    const Table* table, State* state, int32_t word, int* matched
) noexcept nogil:
    """The word's log probability, and in `state` the context after it.

    `matched` gets the length of the n-gram that gave the probability.
    """
    cdef Ngram ngram = Ngram(0, 0, 0, 0, 0)
    cdef State old = state[0]
    cdef int k
    while lengthen(table, &ngram, word):
        if ngram.length < table.order:
            state.words[ngram.length - 1] = word
            state.back_offs[ngram.length - 1] = ngram.back_off
        if ngram.length > old.length:
            break
        word = old.words[ngram.length - 1]
    cdef double score = ngram.score
    for k in range(ngram.length - 1, old.length):
        score += old.back_offs[k]
    state.length = min(ngram.length, table.order - 1)
    matched[0] = ngram.length
    return score


cdef inline State start_state(const Table* table) noexcept nogil:
    """The context of a sentence's first word."""
    cdef State state
    cdef int matched
    state.length = 0
    advance(table, &state, SENTENCE_START, &matched)
    return state
