"""The words around each word of some translations, in their order and in their trees."""

from libc.stdint cimport int32_t, int64_t, uint8_t
from libcpp.vector cimport vector

from mt.arrays.kernel cimport int32_array

# A word's value in `WordFeatures`, and its tag. Both are 0 for no word, and so is NO_TAG.
cdef struct Seen:
    int32_t word, tag

cdef struct Row:
    # The source token that the word goes with, and its own tag.
    int32_t token, tag
    int32_t relation, follows_head
    Seen before, after, head, two_before, first_dependent, first_sibling

cdef Row blank
#: The names of the words that a row shows, from its fifth column.
SEEN = tuple(<object>blank)[4:]


def describe(translations, const uint8_t[::1] has_choice):
    """A `Row` for each word that has a choice of cells, and the translation that it is in.

    has_choice: in, (tags,).
    Returns int32 (such words, 4 + 2 len(SEEN)) and int32 (such words,).
    """
    cdef const int64_t[::1] offsets = translations.words.offsets
    cdef const int64_t[::1] source_starts = translations.source_starts
    cdef const int32_t[::1] words = translations.words.values, origins = translations.origins
    cdef const int32_t[::1] numbers = translations.target_features.numbers
    cdef const int32_t[::1] tags = translations.tags.clip(0)
    cdef const int32_t[:, ::1] arcs = translations.arcs
    # For each word of a translation, with two words of padding on each side.
    cdef vector[Seen] seen
    # For each word, its first dependent if that stands before it, or -1.
    cdef vector[int32_t] firsts
    cdef vector[int32_t] table, owners
    cdef int64_t sentence, first, length, j
    cdef int32_t unknown = numbers.shape[0] - 1, nearest, head, sibling
    cdef Row row
    with nogil:
        for sentence in range(offsets.shape[0] - 1):
            first, length, nearest = offsets[sentence], offsets[sentence + 1] - offsets[sentence], 0
            seen.assign(length + 4, Seen(0, 0))
            firsts.assign(length, -1)
            for j in range(length):
                seen[j + 2] = Seen(numbers[min(words[first + j], unknown)], tags[first + j])
                head = arcs[first + j, 0]
                if head > j and firsts[head] < 0:
                    firsts[head] = j
                nearest = origins[first + j] if origins[first + j] >= 0 else nearest
            # An unlinked word goes with the next linked one, or failing that the one before.
            for j in range(length - 1, -1, -1):
                nearest = origins[first + j] if origins[first + j] >= 0 else nearest
                if not has_choice[tags[first + j]]:
                    continue
                head = arcs[first + j, 0]
                sibling = firsts[head] if head >= 0 and firsts[head] != j else -1
                row.token, row.tag = source_starts[sentence] + nearest, tags[first + j]
                row.relation, row.follows_head = arcs[first + j, 1], 0 <= head < j
                row.before, row.two_before, row.after = seen[j + 1], seen[j], seen[j + 3]
                row.head, row.first_sibling = seen[head + 2], seen[sibling + 2]
                row.first_dependent = seen[firsts[j] + 2]
                table.insert(table.end(), <int32_t*>&row, <int32_t*>(&row + 1))
                owners.push_back(sentence)
    return int32_array(table).reshape(-1, sizeof(Row) // sizeof(int32_t)), int32_array(owners)
