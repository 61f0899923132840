"""Scores every pair of nodes, and selects links with skip2 (Hearne et al. 2007)."""

from libc.math cimport INFINITY, log
from libc.stdint cimport int32_t, int64_t, uint8_t
from libcpp.algorithm cimport sort, stable_sort
from libcpp.utility cimport pair
from libcpp.vector cimport vector

from mt.align.trees.nodes cimport Hypothesis, Node, compatible, list_nodes
from mt.arrays.kernel cimport int32_array, int64_array

# Log scores this close are a tie: the same factors summed in another order differ by less.
cdef double TIE = 1e-9

cdef struct Matrix:
    # The factor for a word sums cells[word * word_stride + given * given_stride] over given words.
    # A word with no partner among them goes with NULL instead.
    const double* cells
    const double* null
    int words, word_stride, given_words, given_stride


def link_nodes(bitext, source_phrases, target_phrases, probabilities, bint score2, bint span1):
    """Link the nodes of each pair of trees, scored by equations 13 to 15.

    Returns int64 offsets (pairs + 1,) and int32 (2 * links,): a source node, then its target node.
    """
    cdef const int64_t[::1] source_offsets = bitext.source.offsets
    cdef const int64_t[::1] target_offsets = bitext.target.offsets
    cdef const int64_t[::1] cell_offsets = bitext.cell_offsets
    # Equation 15 has a factor for each generated word; equation 14, for each given word.
    p = probabilities
    cdef const double[::1] source_cells = p.source_given_target if score2 else p.target_given_source
    cdef const double[::1] target_cells = p.target_given_source if score2 else p.source_given_target
    cdef const double[::1] source_null = p.source_given_null if score2 else p.null_given_source
    cdef const double[::1] target_null = p.target_given_null if score2 else p.null_given_target
    cdef vector[vector[Node]] sources = list_nodes(source_phrases, False)
    cdef vector[vector[Node]] targets = list_nodes(target_phrases, False)
    cdef vector[int64_t] offsets = [0]
    cdef vector[int32_t] links
    cdef vector[double] scores
    cdef Matrix of_source, of_target
    cdef size_t index
    cdef int rows, columns
    with nogil:
        for index in range(sources.size()):
            rows = source_offsets[index + 1] - source_offsets[index]
            columns = target_offsets[index + 1] - target_offsets[index]
            of_source = Matrix(
                &source_cells[cell_offsets[index]], &source_null[source_offsets[index]],
                rows, columns, columns, 1,
            )
            of_target = Matrix(
                &target_cells[cell_offsets[index]], &target_null[target_offsets[index]],
                columns, 1, rows, columns,
            )
            scores.assign(sources[index].size() * targets[index].size(), 0)
            add_scores(
                of_source, sources[index], targets[index], score2,
                scores.data(), targets[index].size(), 1,
            )
            add_scores(
                of_target, targets[index], sources[index], score2,
                scores.data(), 1, targets[index].size(),
            )
            select_links(sources[index], targets[index], scores, span1, links)
            offsets.push_back(links.size() // 2)
    return int64_array(offsets), int32_array(links)


cdef void add_scores(
    Matrix p, vector[Node]& nodes, vector[Node]& given_nodes, bint average,
    double* scores, size_t stride, size_t given_stride,
) noexcept nogil:
    """Adds the log α of the insides and the log α of the outsides to each pair of nodes."""
    # Prefix sums of logarithms give every span's product. Zero factors are counted apart.
    cdef vector[double] inside = vector[double](p.words + 1), outside = inside
    cdef vector[int] inside_zeros = vector[int](p.words + 1), outside_zeros = inside_zeros
    cdef size_t n, g
    cdef int word, given, width
    cdef double within, without, null, total
    cdef Node node, given_node
    for g in range(given_nodes.size()):
        given_node = given_nodes[g]
        width = given_node.end - given_node.start
        for word in range(p.words):
            within = without = 0
            for given in range(p.given_words):
                if given_node.start <= given < given_node.end:
                    within += p.cells[word * p.word_stride + given * p.given_stride]
                else:
                    without += p.cells[word * p.word_stride + given * p.given_stride]
            # A word that the table says nothing about must not rule out every hypothesis.
            null = p.null[word] if p.null[word] + within + without > 0 else 1
            within = within or null
            if width < p.given_words:
                without = without or null
            if average:
                within /= width
                without /= max(1, p.given_words - width)
            inside[word + 1] = inside[word] + (log(within) if within > 0 else 0)
            outside[word + 1] = outside[word] + (log(without) if without > 0 else 0)
            inside_zeros[word + 1] = inside_zeros[word] + (within <= 0)
            outside_zeros[word + 1] = outside_zeros[word] + (without <= 0)
        for n in range(nodes.size()):
            node = nodes[n]
            if (
                inside_zeros[node.end] > inside_zeros[node.start]
                or outside_zeros[node.start] > 0
                or outside_zeros[p.words] > outside_zeros[node.end]
            ):
                total = -INFINITY
            else:
                total = inside[node.end] - inside[node.start]
                total += outside[node.start] + outside[p.words] - outside[node.end]
            scores[n * stride + g * given_stride] += total


cdef bint higher(const Hypothesis& first, const Hypothesis& second) noexcept nogil:
    return first.score > second.score


cdef inline bint is_lexical(Node node) noexcept nogil:
    return node.end - node.start == 1


cdef void select_links(
    vector[Node]& sources, vector[Node]& targets, vector[double]& scores, bint span1,
    vector[int32_t]& links,
) noexcept nogil:
    """Greedily take the best hypothesis and drop those it contradicts. Appends to `links`."""
    cdef vector[Hypothesis] early, delayed
    cdef vector[pair[int32_t, int32_t]] chosen
    cdef Hypothesis hypothesis
    cdef size_t s, t
    cdef int64_t index
    for s in range(sources.size()):
        for t in range(targets.size()):
            hypothesis = Hypothesis(scores[s * targets.size() + t], s, t)
            if hypothesis.score == -INFINITY:
                continue
            if span1 and (is_lexical(sources[s]) or is_lexical(targets[t])):
                delayed.push_back(hypothesis)
            else:
                early.push_back(hypothesis)
    stable_sort(early.begin(), early.end(), &higher)
    stable_sort(delayed.begin(), delayed.end(), &higher)
    while True:
        # A lexical link may break a tie between phrases, so those are looked at again each time.
        index = first_untied(early, sources, targets)
        if index >= 0:
            hypothesis = early[index]
        else:
            index = first_untied(delayed, sources, targets)
            if index < 0:
                break
            hypothesis = delayed[index]
        chosen.push_back(
            pair[int32_t, int32_t](
                sources[hypothesis.source].number, targets[hypothesis.target].number
            )
        )
        block(early, hypothesis, sources.data(), targets.data())
        block(delayed, hypothesis, sources.data(), targets.data())
    sort(chosen.begin(), chosen.end())
    for s in range(chosen.size()):
        links.push_back(chosen[s].first)
        links.push_back(chosen[s].second)


cdef int64_t first_untied(
    vector[Hypothesis]& hypotheses, vector[Node]& sources, vector[Node]& targets
) noexcept nogil:
    """skip2: the best hypothesis with no tied competitor and no skipped node, or -1."""
    cdef vector[uint8_t] source_skipped = vector[uint8_t](sources.size())
    cdef vector[uint8_t] target_skipped = vector[uint8_t](targets.size())
    cdef size_t first = 0, last, a, b
    cdef Hypothesis hypothesis
    while first < hypotheses.size():
        last = first + 1
        while last < hypotheses.size() and hypotheses[first].score - hypotheses[last].score < TIE:
            last += 1
        for a in range(first, last):
            hypothesis = hypotheses[a]
            if source_skipped[hypothesis.source] and target_skipped[hypothesis.target]:
                continue
            for b in range(first, last):
                if a != b and not compatible(
                    sources.data(), targets.data(), hypothesis, hypotheses[b]
                ):
                    source_skipped[hypothesis.source] = target_skipped[hypothesis.target] = True
                    break
        for a in range(first, last):
            if not (source_skipped[hypotheses[a].source] or target_skipped[hypotheses[a].target]):
                return a
        first = last
    return -1


cdef void block(
    vector[Hypothesis]& hypotheses, Hypothesis link, Node* sources, Node* targets
) noexcept nogil:
    """Remove the hypotheses that contradict a link."""
    cdef size_t index, kept = 0
    for index in range(hypotheses.size()):
        if compatible(sources, targets, link, hypotheses[index]):
            hypotheses[kept] = hypotheses[index]
            kept += 1
    hypotheses.resize(kept)
