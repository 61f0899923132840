"""All the fragments of a linked treebank, kept implicit.

Cutting a tree pair at every link leaves a *rule*, a fragment of link depth 1, at each link. Any
fragment is a tree of rules, and its count is the number of links at which that tree of rules
stands. So the grammar holds only the rules and how the links nest, which is linear in the
treebank; `_fragments.pyx` counts the fragments that an input needs as it meets them.

A *category* is a pair of root labels, and a *nonterminal* a linked pair of frontier nodes.
"""

from dataclasses import dataclass
from typing import Annotated, Any

import numpy as np

from mt.arrays.counting import log_totals
from mt.arrays.ragged import Ragged, group_offsets, pack_pairs, unpack_pairs
from mt.arrays.stored import Stored
from mt.arrays.trie import build_trie
from mt.arrays.types import Array, Float64Array, Int32Array, Int64Array
from mt.systems.dot import _rules
from mt.trees.corpus import Corpus
from mt.workers import Workers, shards

MAX_LINK_DEPTH = 4


@dataclass(frozen=True)
class DotGrammar:
    """The rules of a linked treebank and how their links nest, from which any fragment follows."""

    source_labels: Annotated[list[str], Stored("source_labels")]
    target_labels: Annotated[list[str], Stored("target_labels")]

    #: For each category: its source and target label, in two columns,
    category_labels: Annotated[Int64Array, Stored("category_labels")]
    #: the log of its number of fragments up to each link depth, a row a depth,
    log_fragment_totals: Annotated[Float64Array, Stored("log_fragment_totals")]
    #: and the number of training sentences that it spans.
    sentence_counts: Annotated[Int64Array, Stored("sentence_counts")]

    #: For each rule: its category,
    categories: Annotated[Int32Array, Stored("categories")]
    #: its two subtrees, in the symbols of `_rules.pyx`,
    shapes: Annotated[Ragged, Stored("shapes")]
    #: its source frontier, as words and ~category,
    patterns: Annotated[Ragged, Stored("patterns")]
    #: its target frontier, as words and ~(the nonterminal's position in the pattern),
    templates: Annotated[Ragged, Stored("templates")]
    #: and where its links start, for links are sorted by rule.
    link_offsets: Annotated[Int64Array, Stored("link_offsets")]

    #: The patterns as a trie, and the rules that end at each of its nodes.
    trie: Annotated[Ragged, Stored("trie")]
    trie_rules: Annotated[Ragged, Stored("trie_rules")]
    #: The most links that a training tree stacks on one source span, less one.
    longest_unary_chain: Annotated[int, Stored("longest_unary_chain")]

    #: For each link: the nearest link above it,
    parents: Annotated[Int32Array, Stored("parents")]
    #: and the nonterminal that it fills there, as a position in ``patterns.values``. Both may
    #: be -1. A rule's links are sorted by nonterminal, then by parent.
    nonterminals: Annotated[Int32Array, Stored("slots")]

    #: For each source word, its likeliest target word or -1; used where no fragment covers it.
    word_translations: Annotated[Int32Array, Stored("word_translations")]

    @staticmethod
    def conventions() -> dict[str, Any]:
        """The symbols of `shapes`."""
        return {"dot_symbols": [_rules.WORD, _rules.OPEN, _rules.CLOSE]}


def extract_grammar(
    source: Corpus, target: Corpus, links: Ragged, word_translations: Int32Array, workers: Workers
) -> DotGrammar:
    """Cut linked trees into rules, and index them for parsing.

    `links` has a well-formed row of (source node, target node) for each pair, in preorder.
    """
    sentences = links.row_of_values()
    source_nodes = source.phrases.labels.offsets[sentences] + links.values[:, 0]
    target_nodes = target.phrases.labels.offsets[sentences] + links.values[:, 1]
    label_pairs = pack_pairs(
        source.phrases.labels.values[source_nodes], target.phrases.labels.values[target_nodes]
    )
    label_pairs, numbers = np.unique(label_pairs, return_inverse=True)
    categories = numbers.astype(np.int32)

    def cut(pairs: slice) -> tuple[Ragged, Ragged, Ragged, Int32Array, Int32Array]:
        return _rules.cut_at_links(source, target, links, categories, pairs)

    columns = list(
        zip(*workers.map(cut, shards(len(links)), task="Fragments", portable=True), strict=True)
    )
    shapes, patterns, templates = map(Ragged.concatenate, columns[:3])
    parents, positions = map(np.concatenate, columns[3:])
    shapes, rules = shapes.distinct()
    examples = np.unique(rules, return_index=True)[1]
    patterns = patterns.take(examples)
    nonterminals = np.where(parents >= 0, patterns.offsets[rules[parents]] + positions, -1)
    order = _sort_links(rules, nonterminals, parents)
    places = np.append(np.argsort(order), -1).astype(np.int32)

    widths = (source.phrases.ends.values - source.phrases.starts.values)[source_nodes]
    whole = (parents < 0) & (widths == source.words.lengths[sentences])
    trie, trie_nodes = build_trie(patterns)
    return DotGrammar(
        source_labels=source.labels.strings,
        target_labels=target.labels.strings,
        category_labels=np.stack(unpack_pairs(label_pairs), axis=1),
        log_fragment_totals=_log_fragment_totals(parents, categories, len(label_pairs)),
        sentence_counts=np.bincount(categories[whole], minlength=len(label_pairs)),
        categories=categories[examples],
        shapes=shapes,
        patterns=patterns,
        templates=templates.take(examples),
        link_offsets=group_offsets(rules, len(shapes)),
        trie=trie,
        trie_rules=Ragged(
            group_offsets(trie_nodes, len(trie)),
            np.argsort(trie_nodes, kind="stable").astype(np.int32),
        ),
        longest_unary_chain=_longest_unary_chain(parents, widths),
        parents=places[parents[order]],
        nonterminals=nonterminals[order].astype(np.int32),
        word_translations=word_translations.astype(np.int32),
    )


def _log_fragment_totals(parents: Array, categories: Array, category_count: int) -> Array:
    """fragments(l, d) = Π (1 + fragments(c, d - 1)) over the links c just under l."""
    totals = []
    log_fragments = np.full(len(parents), -np.inf)
    for _ in range(MAX_LINK_DEPTH):
        log_fragments = np.bincount(parents + 1, np.logaddexp(0, log_fragments), len(parents) + 1)
        log_fragments = log_fragments[1:]
        totals.append(log_totals(log_fragments, categories, category_count))
    return np.stack(totals)


def _sort_links(rules: Array, nonterminals: Array, parents: Array) -> Array:
    """Order by rule, nonterminal, and then the parent's place in this same order.

    That is the order of the paths up to the root, which prefix doubling finds in log(height) sorts.
    """
    # Links with nothing above come first, and are told apart by their own numbers.
    seconds = np.where(parents < 0, np.arange(len(rules)), len(rules) + nonterminals)
    ranks = np.unique(pack_pairs(rules, seconds), return_inverse=True)[1]
    ancestors = parents
    while (has_ancestor := ancestors >= 0).any():
        keys = pack_pairs(ranks, np.where(has_ancestor, ranks[ancestors], 0))
        ranks = np.unique(keys, return_inverse=True)[1]
        ancestors = np.where(has_ancestor, ancestors[ancestors], -1)
    return np.argsort(ranks, kind="stable")


def _longest_unary_chain(parents: Array, widths: Array) -> int:
    fills_parent = (parents >= 0) & (widths[parents] == widths)
    links = np.arange(len(parents))
    length = 0
    while len(links := parents[links[fills_parent[links]]]):
        length += 1
    return length
