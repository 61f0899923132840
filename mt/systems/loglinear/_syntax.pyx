"""The spans that a dependency tree makes constituents, under every binarisation at once.

A *family* is a head and its dependents' subtrees, in order. Any run of members is a constituent,
and an *attachment* joins two neighbouring runs.
"""

cimport cython

#: What the numbers in a rule table stand for.
NONTERMINAL_SYMBOL, ATTACHMENT_SYMBOL = NONTERMINAL, ATTACHMENT
CONSTITUENT_LABELS = LABEL_COUNT
#: Tags that are this far apart give the same labels.
DISTINCT_TAGS = <int>LABEL_COUNT // <int>RUN_SHAPES


@cython.final
cdef class Syntax:
    """The constituents and attachments of one sentence at a time."""

    def __init__(self, trees):
        self.offsets, self.all_words = trees.words.offsets, trees.words.values
        self.all_heads, self.all_tags = trees.heads, trees.tags
        self.all_relations = trees.relations

    cdef void turn_to(self, int64_t sentence) noexcept nogil:
        """Make this the current sentence, and find its constituents and attachments."""
        cdef int64_t first = self.offsets[sentence]
        self.length = self.offsets[sentence + 1] - first
        self.words, self.heads = &self.all_words[first], &self.all_heads[first]
        self.tags, self.relations = &self.all_tags[first], &self.all_relations[first]
        self.labels.assign((self.length + 1) * (self.length + 1), 0)
        self.attachments.clear()
        # Family 0 is that of the roots, and has no head.
        cdef vector[vector[int32_t]] families = vector[vector[int32_t]](self.length + 1)
        cdef vector[int32_t] starts = vector[int32_t](self.length, self.length), bounds
        cdef vector[int32_t] ends = vector[int32_t](self.length)
        cdef int word, head
        for word in range(self.length):
            families[word + 1].push_back(word)
            families[self.heads[word] + 1].push_back(word)
            head = word
            while head >= 0:
                starts[head], ends[head] = min(starts[head], word), word + 1
                head = self.heads[head]
        for head in range(-1, self.length):
            bounds.clear()
            for word in families[head + 1]:
                bounds.push_back(word if word == head else starts[word])
            bounds.push_back(ends[head] if head >= 0 else self.length)
            self.add_family(head, families[head + 1], bounds)

    cdef void add_family(
        self, int head, vector[int32_t]& members, vector[int32_t]& bounds
    ) noexcept nogil:
        """Label the runs of a family and list their attachments. Member k starts at `bounds[k]`."""
        cdef int size = members.size(), first, last, middle, shape, tag, left, right, dependent
        cdef Attachment made
        for first in range(size):
            for last in range(first + 1, size + 1):
                if last - first == 1 and members[first] != head:
                    continue
                if head >= 0 and last - first == size:
                    shape = WHOLE
                elif last - first > LONGEST_FAMILY_RUN:
                    continue
                else:
                    shape = HEAD_LEFT if members[first] <= head <= members[last - 1] else SIBLINGS
                tag = self.tags[head] if head >= 0 else 0
                made.start, made.end = bounds[first], bounds[last]
                self.labels[made.start * (self.length + 1) + made.end] = label_number(tag, shape)
                for middle in range(first + 1, last):
                    made.middle, left, right = bounds[middle], members[middle - 1], members[middle]
                    made.kind[1] = tag
                    if shape == SIBLINGS:
                        made.kind[0] = SIBLINGS
                        made.kind[2], made.kind[3] = self.relations[left], self.relations[right]
                    else:
                        made.kind[0] = HEAD_LEFT if head <= left else HEAD_RIGHT
                        dependent = right if head <= left else left
                        made.kind[2], made.kind[3] = self.relations[dependent], self.tags[dependent]
                    self.attachments.push_back(made)

    cdef void add_join(self, int start, int middle, int end) noexcept nogil:
        """Add an attachment of two runs of roots, however long, and make them a constituent."""
        cdef Attachment made
        made.start, made.middle, made.end = start, middle, end
        made.kind[0], made.kind[1] = SIBLINGS, 0
        made.kind[2], made.kind[3] = self.relations[middle - 1], self.relations[middle]
        self.attachments.push_back(made)
        self.add_constituent(start, end)

    cdef void add_constituent(self, int start, int end) noexcept nogil:
        """Make a span a constituent if the tree does not, with the label of a run of roots."""
        if not self.label(start, end):
            self.labels[start * (self.length + 1) + end] = label_number(0, SIBLINGS)

    cdef int label(self, int start, int end) noexcept nogil:
        """The label of a span, or 0 if it is not a constituent."""
        return self.labels[start * (self.length + 1) + end]
