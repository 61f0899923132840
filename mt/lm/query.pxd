# Scoring with mt.lm.ngram.NgramModel from inside a kernel: a state and a word give a score and a
# state.

from libc.stdint cimport int32_t, uint64_t

from mt.arrays.kernel cimport mix

cdef enum:
    UNKNOWN_WORD, SENTENCE_START, SENTENCE_END

cdef enum:
    LONGEST_CONTEXT = 6

cdef struct Entry:
    uint64_t key
    float score, back_off

cdef struct Table:
    const Entry* entries
    uint64_t mask
    int order

cdef struct State:
    # The longest context that the model knows, latest word first, and each length's back-off.
    int length
    int32_t[<int>LONGEST_CONTEXT] words
    float[<int>LONGEST_CONTEXT] back_offs


cdef inline Table table_of(model):
    """The hash table of an `NgramModel`, which must outlive the result."""
    cdef const uint64_t[:, ::1] entries = model.table
    return Table(<const Entry*>&entries[0, 0], entries.shape[0] - 1, model.order)


cdef inline uint64_t longer_key(uint64_t key, int32_t earlier_word) noexcept nogil:
    """The key of an n-gram with one more word in front. Keys are odd, as 0 marks a free slot.

    N-grams are known by this 64-bit hash alone.
    """
    return mix(key + <uint64_t>earlier_word + 1) | 1


cdef inline const Entry* find_entry(const Table* table, uint64_t key) noexcept nogil:
    """The entry of an n-gram, or NULL."""
    cdef uint64_t slot = (key >> 1) & table.mask
    while table.entries[slot].key != key:
        if table.entries[slot].key == 0:
            return NULL
        slot = (slot + 1) & table.mask
    return &table.entries[slot]


cdef inline double advance(
    const Table* table, State* state, int32_t word, int* matched
) noexcept nogil:
    """The word's log probability, and in `state` the context after it.

    `matched` gets the length of the n-gram that gave the probability.
    """
    cdef uint64_t key = longer_key(0, word)
    cdef const Entry* entry = find_entry(table, key)
    cdef State old = state[0]
    cdef double score = 0
    cdef int length = 0, k
    while entry != NULL:
        score = entry.score
        if length < table.order - 1:
            state.words[length] = old.words[length - 1] if length else word
            state.back_offs[length] = entry.back_off
        length += 1
        if length > old.length:
            break
        key = longer_key(key, old.words[length - 1])
        entry = find_entry(table, key)
    for k in range(length - 1, old.length):
        score += old.back_offs[k]
    state.length = min(length, table.order - 1)
    matched[0] = length
    return score


cdef inline State start_state(const Table* table) noexcept nogil:
    """The context of a sentence's first word."""
    cdef State state
    cdef int matched
    state.length = 0
    advance(table, &state, SENTENCE_START, &matched)
    return state
