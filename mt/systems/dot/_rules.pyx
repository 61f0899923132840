"""Cuts linked tree pairs at every link."""

from libc.stdint cimport int32_t, int64_t
from libcpp.vector cimport vector

from mt.arrays.kernel cimport int32_array, int64_array

from mt.arrays.ragged import Ragged

# A symbol of a shape is KINDS * value + kind. The value is a word, a label, or the position of a
# nonterminal in the pattern. The source subtree comes first, then the target one.
cpdef enum:
    WORD, OPEN, CLOSE, NONTERMINAL, KINDS


cdef class Side:
    """One language's trees, of which one at a time is walked."""

    cdef const int64_t[::1] word_offsets, node_offsets
    cdef const int32_t[::1] all_words, all_labels, all_starts, all_ends
    cdef const int32_t* words
    cdef const int32_t* labels
    cdef const int32_t* starts
    cdef const int32_t* ends
    cdef vector[int32_t] link_at

    def __init__(self, corpus):
        self.word_offsets, self.all_words = corpus.words.offsets, corpus.words.values
        self.node_offsets = corpus.phrases.labels.offsets
        self.all_labels = corpus.phrases.labels.values
        self.all_starts, self.all_ends = corpus.phrases.starts.values, corpus.phrases.ends.values

    cdef void turn_to(self, int64_t tree) noexcept nogil:
        cdef int64_t first = self.node_offsets[tree]
        self.words = &self.all_words[self.word_offsets[tree]]
        self.labels = &self.all_labels[first]
        self.starts, self.ends = &self.all_starts[first], &self.all_ends[first]
        self.link_at.assign(self.node_offsets[tree + 1] - first, -1)

    cdef void walk(self, int32_t root, vector[int32_t]& symbols) noexcept nogil:
        """Write out a subtree down to the next links. Here a nonterminal's value is its link."""
        cdef vector[int32_t] open_nodes
        cdef int32_t node = root, position = self.starts[root], count = self.link_at.size()
        symbols.clear()
        while node == root or not open_nodes.empty():
            if node > root and position == self.ends[open_nodes.back()]:
                symbols.push_back(CLOSE)
                open_nodes.pop_back()
            elif node < count and self.starts[node] == position:
                symbols.push_back(<int>KINDS * self.labels[node] + OPEN)
                open_nodes.push_back(node)
                if node > root and self.link_at[node] >= 0:
                    symbols.push_back(<int>KINDS * self.link_at[node] + NONTERMINAL)
                    position = self.ends[node]
                    while node < count and self.starts[node] < position:
                        node += 1
                else:
                    node += 1
            else:
                symbols.push_back(<int>KINDS * self.words[position] + WORD)
                position += 1


def cut_at_links(source_corpus, target_corpus, links, const int32_t[::1] categories, pairs):
    """Cut out the rule at each link of a slice of the pairs.

    links: in, ragged int32 (links, 2) of source and target nodes, for the whole corpus.
    categories: in, (links,), for the whole corpus.
    Returns a row for each link of the slice: ragged shapes, patterns and templates, as in
        `DotGrammar`; the int32 link above it or -1; and its int32 position in that link's pattern.
    """
    cdef Side source = Side(source_corpus), target = Side(target_corpus)
    cdef const int64_t[::1] offsets = links.offsets
    cdef const int32_t[:, ::1] nodes = links.values
    cdef int64_t start = pairs.start, stop = pairs.stop, pair, link, first = offsets[start]
    cdef vector[int32_t] parents = vector[int32_t](offsets[stop] - first, -1), positions = parents
    cdef vector[int32_t] shapes, patterns, templates, symbols
    cdef vector[int64_t] shape_ends = [0], pattern_ends = [0], template_ends = [0]
    cdef int32_t symbol, value, kind
    with nogil:
        for pair in range(start, stop):
            source.turn_to(pair)
            target.turn_to(pair)
            for link in range(offsets[pair], offsets[pair + 1]):
                source.link_at[nodes[link, 0]] = target.link_at[nodes[link, 1]] = link - first
            for link in range(offsets[pair], offsets[pair + 1]):
                source.walk(nodes[link, 0], symbols)
                for symbol in symbols:
                    value, kind = symbol // <int>KINDS, symbol % <int>KINDS
                    if kind == WORD:
                        patterns.push_back(value)
                    elif kind == NONTERMINAL:
                        parents[value] = link
                        positions[value] = patterns.size() - pattern_ends.back()
                        patterns.push_back(~categories[first + value])
                        symbol = <int>KINDS * positions[value] + NONTERMINAL
                    shapes.push_back(symbol)
                target.walk(nodes[link, 1], symbols)
                for symbol in symbols:
                    value, kind = symbol // <int>KINDS, symbol % <int>KINDS
                    if kind == WORD:
                        templates.push_back(value)
                    elif kind == NONTERMINAL:
                        templates.push_back(~positions[value])
                        symbol = <int>KINDS * positions[value] + NONTERMINAL
                    shapes.push_back(symbol)
                shape_ends.push_back(shapes.size())
                pattern_ends.push_back(patterns.size())
                template_ends.push_back(templates.size())
    return (
        Ragged(int64_array(shape_ends), int32_array(shapes)),
        Ragged(int64_array(pattern_ends), int32_array(patterns)),
        Ragged(int64_array(template_ends), int32_array(templates)),
        int32_array(parents),
        int32_array(positions),
    )
