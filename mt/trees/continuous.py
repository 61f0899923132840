"""Makes a phrase tree of a graph whose branches may cross and whose words may be unattached."""

from dataclasses import dataclass
from itertools import accumulate

from mt.trees.sentence import PhraseTree, dependents_of, top_down
from mt.trees.to_phrases import HEAD

#: The label of a root that only holds several trees together.
VIRTUAL_ROOT = "VROOT"


@dataclass(frozen=True)
class Graph:
    """Nodes with parents, whose branches may cross.

    The first nodes are the words' tags, in order, and the others are phrases, in any order.
    """

    words: list[str]
    labels: list[str]
    functions: list[str]
    #: -1 where there is none.
    parents: list[int]


@dataclass(frozen=True)
class ContinuousTree:
    """The tree that was made of a `Graph`, and what became of the graph's nodes."""

    tree: PhraseTree
    #: The number in the tree of each node of the graph that covers a word.
    numbers: dict[int, int]
    #: Nodes of the graph that were discontinuous, and now cover one of their parts only.
    shortened: set[int]


def make_continuous(graph: Graph) -> ContinuousTree:
    """Make a tree in which every phrase covers an unbroken span of words.

    A phrase keeps the run of children that holds its head, or else the longest, and hands the
    others to its parent. An unattached word joins the lowest phrase that surrounds it.
    """
    count = len(graph.words)
    if not count:
        return ContinuousTree(PhraseTree((), (), (), (), (), ()), {}, set())
    labels, functions = [*graph.labels, VIRTUAL_ROOT], [*graph.functions, ""]
    children = dependents_of(graph.parents)
    bottom_up = top_down(children)[::-1]
    tops = [node for node in children[-1] if node >= count and children[node]]
    if len(tops) == 1:
        root = tops[0]
    elif tops or count > 1:
        root = len(graph.labels)  # the virtual root
    else:
        root = 0  # the tag of the only word
    # TIGER's own files hang punctuation from a virtual root, wherever it stands.
    nowhere = (-1, root if labels[root] == VIRTUAL_ROOT else -1)
    attached = [parent not in nowhere for parent in graph.parents[:count]]
    attached_before = [0, *accumulate(attached)]
    spans = {word: (word, word + 1) for word in range(count)}
    parts = {word: [word] for word in range(count) if attached[word]}
    kept: dict[int, list[int]] = {}
    shortened = set()

    def parts_below(node: int) -> list[int]:
        below = (part for child in children[node] for part in parts.pop(child, ()))
        return sorted(below, key=spans.__getitem__)

    for node in bottom_up:
        if node < count or node == root:
            continue
        runs: list[list[int]] = []
        end = 0
        for part in parts_below(node):
            if not runs or attached_before[end] < attached_before[spans[part][0]]:
                runs.append([])
            runs[-1].append(part)
            end = spans[part][1]
        if not runs:
            continue
        heads = {child for child in children[node] if functions[child] == HEAD}
        kept[node] = best = max(
            runs, key=lambda run: (not heads.isdisjoint(run), spans[run[-1]][1] - spans[run[0]][0])
        )
        spans[node] = spans[best[0]][0], spans[best[-1]][1]
        parts[node] = [node, *(part for run in runs if run is not best for part in run)]
        if len(runs) > 1:
            shortened.add(node)
    if root >= count:
        kept[root], spans[root] = parts_below(root), (0, count)

    order = _preorder(root, kept, spans)
    numbers = {node: number for number, (node, _) in enumerate(order)}
    rows = (
        (labels[node], functions[node], numbers.get(parent, -1), *spans[node])
        for node, parent in order
    )
    tree = PhraseTree(tuple(graph.words), *zip(*rows, strict=True))
    return ContinuousTree(tree, numbers, shortened)


def _preorder(
    root: int, children: dict[int, list[int]], spans: dict[int, tuple[int, int]]
) -> list[tuple[int, int]]:
    """Each node with its parent. The words in the gaps between children become children too."""
    order = []
    pending = [(root, -1)]
    while pending:
        node, parent = pending.pop()
        order.append((node, parent))
        if node in children:
            below: list[int] = []
            position, end = spans[node]
            for child in children[node]:
                below += [*range(position, spans[child][0]), child]
                position = spans[child][1]
            pending += [(child, node) for child in reversed([*below, *range(position, end)])]
    return order


def join_trees(trees: list[PhraseTree]) -> tuple[PhraseTree, list[int]]:
    """One tree over several sentences, and the number in it of the root of each."""
    if len(trees) == 1:
        return trees[0], [0]
    words: list[str] = []
    rows = [(VIRTUAL_ROOT, "", -1, 0, sum(len(tree.words) for tree in trees))]
    roots = []
    for tree in trees:
        first, shift = len(rows), len(words)
        roots.append(first)
        columns = tree.labels, tree.functions, tree.parents, tree.starts, tree.ends
        rows += [
            (label, function, parent + first if parent >= 0 else 0, start + shift, end + shift)
            for label, function, parent, start, end in zip(*columns, strict=True)
        ]
        words += tree.words
    return PhraseTree(tuple(words), *zip(*rows, strict=True)) if words else trees[0], roots
