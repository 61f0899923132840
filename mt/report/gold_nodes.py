"""Lays gold node links over another pair of trees for the same words, so that both can be drawn."""

from typing import NamedTuple

from mt.formats.links.word_links import PairLinks
from mt.trees.links import Link
from mt.trees.sentence import LinkedTrees, PhraseTree


class ComparedLinks(NamedTuple):
    """A pair's links and the gold ones, both on the pair's own nodes."""

    found: PairLinks
    gold: PairLinks
    fuzzy: tuple[Link, ...]
    #: The number of gold links over words that are no node here.
    undrawn: int


def compared_with_gold(pair: LinkedTrees, gold: LinkedTrees) -> ComparedLinks:
    """Links over the same words count as one, as in scoring. It is drawn where the gold has it."""
    sources, targets = _nodes_in(pair.source, gold.source), _nodes_in(pair.target, gold.target)
    placed = {
        (s, t): (sources[s], targets[t]) for s, t in gold.links if s in sources and t in targets
    }

    def spans(link: Link) -> tuple[tuple[int, int], tuple[int, int]]:
        return pair.source.span(link[0]), pair.target.span(link[1])

    right = set(map(spans, pair.links)).intersection(map(spans, placed.values()))
    found = [link for link in pair.links if spans(link) not in right]
    found += [link for link in placed.values() if spans(link) in right]
    fuzzy = tuple(placed[link] for link in gold.fuzzy if link in placed)
    undrawn = len(set(gold.links)) - len(placed)
    return ComparedLinks(PairLinks.of(found), PairLinks.of(placed.values()), fuzzy, undrawn)


def _nodes_in(tree: PhraseTree, gold: PhraseTree) -> dict[int, int]:
    """For a gold node, that over the same words: the one with its label, or else the highest."""
    if (tree.labels, tree.parents, tree.starts) == (gold.labels, gold.parents, gold.starts):
        return {node: node for node in range(len(tree.labels))}
    upwards = range(len(tree.labels))[::-1]
    highest = {tree.span(node): node for node in upwards}
    labelled = {(tree.span(node), tree.labels[node]): node for node in upwards}
    return {
        node: labelled.get((gold.span(node), label), highest[gold.span(node)])
        for node, label in enumerate(gold.labels)
        if gold.span(node) in highest
    }
