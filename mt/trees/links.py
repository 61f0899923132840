"""The well-formedness criteria for node links (Hearne et al. 2007, section 4.1)."""

import numpy as np

from mt.arrays.types import BoolArray, Int32Array
from mt.trees.sentence import LinkedTrees, PhraseTree

Link = tuple[int, int]
#: The start and end of the source words, and then of the target words.
SpanLink = tuple[int, int, int, int]


def compatible(source: PhraseTree, target: PhraseTree, first: Link, second: Link) -> bool:
    """Whether two links may stand together: no shared node, and equal dominance on both sides."""
    (s1, t1), (s2, t2) = first, second
    return (
        s1 != s2
        and t1 != t2
        and source.dominates(s1, s2) == target.dominates(t1, t2)
        and source.dominates(s2, s1) == target.dominates(t2, t1)
    )


def well_formed_links(pair: LinkedTrees) -> list[Link]:
    """Drop links until the rest are well-formed, preferring those with the fewest conflicts."""
    links = sorted(set(pair.links))
    if not links:
        return []
    sources, targets = np.array(links, np.int32).T
    conflicts = _dominance(pair.source, sources) != _dominance(pair.target, targets)
    conflicts |= conflicts.T | (sources[:, None] == sources) | (targets[:, None] == targets)
    ruled_out = np.zeros(len(links), bool)
    kept = []
    for index in np.argsort(conflicts.sum(axis=1), kind="stable").tolist():
        if not ruled_out[index]:
            kept.append(links[index])
            ruled_out |= conflicts[index]
    return sorted(kept)


def _dominance(tree: PhraseTree, nodes: Int32Array) -> BoolArray:
    """`PhraseTree.dominates` for every two of these nodes."""
    starts, ends = np.take(tree.starts, nodes), np.take(tree.ends, nodes)
    return (nodes[:, None] < nodes) & (starts < ends[:, None])


def span_links(pair: LinkedTrees) -> set[SpanLink]:
    """Links as the words they cover, which makes all the nodes of a unary chain the same."""
    return {(*pair.source.span(s), *pair.target.span(t)) for s, t in pair.links}
