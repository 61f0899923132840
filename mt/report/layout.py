"""Lays out one sentence as a row of words with its tree on one side of the row.

Every word has a column wide enough for what stands over it, so nothing can collide. Heights are
measured from the middle of the row, outwards.
"""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from html import escape
from itertools import accumulate

from mt.report import svg
from mt.report.svg import Mark
from mt.trees.sentence import DependencyTree, PhraseTree, Sentence, dependents_of

_GAP = 6
_ROLE = 23
_ARC_FOOT = 32
_ARC_STEP = 11
_NODE_STEP = 30
_PLAIN = Mark()


@dataclass
class Side:
    """A sentence and the marks on its words, its phrase nodes and the arcs to its words."""

    sentence: Sentence
    words: Mapping[int, Mark] = field(default_factory=dict)
    nodes: Mapping[int, Mark] = field(default_factory=dict)
    arcs: Mapping[int, Mark] = field(default_factory=dict)


class Layout:
    """The places of a sentence's words in a picture. The subclasses add a tree."""

    def __init__(self, side: Side) -> None:
        self.side = side
        self.columns = [svg.box_width(word, is_word=True) + _GAP for word in side.sentence.words]
        self.height: float = svg.WORD_HEIGHT / 2
        self.edges: list[float] = []
        self.row = 0.0
        self.outwards = -1

    def place(self, left: float, width: float, row: float, outwards: int) -> None:
        """Spread the columns over a width, with the tree above the row (-1) or below it (1)."""
        spare = (width - sum(self.columns)) / max(len(self.columns), 1)
        self.edges = list(accumulate((column + spare for column in self.columns), initial=left))
        self.row, self.outwards = row, outwards

    def x(self, word: int) -> float:
        """The middle of a word's column."""
        return (self.edges[word] + self.edges[word + 1]) / 2

    def y(self, height: float) -> float:
        """The coordinate that lies this far from the row, on the side of the tree."""
        return self.row + self.outwards * height

    def word_end(self, word: int) -> tuple[float, float]:
        """Where a link to the other sentence meets a word."""
        return self.x(word), self.y(-svg.WORD_HEIGHT / 2)

    def node_end(self, node: int) -> tuple[float, float]:
        """Where a link to the other sentence meets a node."""
        return self.word_end(node)

    def lines(self) -> list[str]:
        """The SVG elements for the arcs or branches of the tree."""
        return []

    def boxes(self) -> list[str]:
        """The SVG elements for the words and nodes."""
        marks = self.side.words
        return [
            svg.box(
                word, self.x(i), self.row, marks.get(i, _PLAIN), is_word=True, note=self.note(i)
            )
            for i, word in enumerate(self.side.sentence.words)
        ]

    def note(self, word: int) -> str:
        """What a word's tooltip says about its place in the tree."""
        return ""


class DependencyLayout(Layout):
    """Words with arcs. Each role stands by its word, at the tip of the arrow from the head."""

    def __init__(self, side: Side, tree: DependencyTree) -> None:
        super().__init__(side)
        self.tree = tree
        self.tags = tree.tags
        self.roles = ["" if role == "_" else role for role in tree.relations]
        self.columns = [
            max(column, svg.text_width(role, svg.LABEL_SIZE) + _GAP + 2)
            for column, role in zip(self.columns, self.roles, strict=True)
        ]
        self.levels = arc_levels(tree.heads)
        self.foot = _ARC_FOOT if any(self.roles) else svg.WORD_HEIGHT / 2 + 1
        self.height = self.foot + 6 + _ARC_STEP * max(self.levels, default=0)

    def note(self, word: int) -> str:
        head, tag = self.tree.heads[word], self.tags[word]
        role = f"{self.roles[word] or 'child'} of {self.tree.words[head]}" if head >= 0 else "root"
        return role if tag == "_" else f"{tag} · {role}"

    def lines(self) -> list[str]:
        parts = []
        foot, out = self.y(self.foot), self.outwards
        for word, head in enumerate(self.tree.heads):
            x, role = self.x(word), self.roles[word]
            if role:
                parts.append(
                    f'<text class="{"role" if head >= 0 else "role root"}" x="{x:.0f}"'
                    f' y="{self.y(_ROLE) + 4:.0f}">{escape(role)}</text>'
                )
            if head < 0:
                continue
            way = 1 if word > head else -1
            start, top = (
                self.x(head) + 7 * way,
                self.y(self.foot + 4 + _ARC_STEP * self.levels[word]),
            )
            bend = min(9, abs(x - start) / 2)
            parts.append(
                f'<path {self.side.arcs.get(word, _PLAIN).attributes("arc")} d="'
                f"M{start:.0f} {foot:.0f}V{top - out * bend:.0f}"
                f"Q{start:.0f} {top:.0f} {start + way * bend:.0f} {top:.0f}H{x - way * bend:.0f}"
                f"Q{x:.0f} {top:.0f} {x:.0f} {top - out * bend:.0f}V{foot:.0f}"
                f'm-3 {5 * out}l3 {-5 * out}l3 {5 * out}"/>'
            )
        return parts


def arc_levels(heads: Sequence[int]) -> list[int]:
    """For each word, the level of the arc to it: above every shorter arc that it overlaps."""
    levels = [0] * len(heads)
    highest = [0] * len(heads)  # over the gap after each word
    for word in sorted(range(len(heads)), key=lambda word: abs(word - heads[word])):
        if heads[word] >= 0:
            left, right = sorted((word, heads[word]))
            levels[word] = max(highest[left:right]) + 1
            highest[left:right] = [levels[word]] * (right - left)
    return levels


class PhraseLayout(Layout):
    """Words with a phrase tree.

    A node stands within the columns of its words, one level beyond its highest child.
    """

    def __init__(self, side: Side, tree: PhraseTree) -> None:
        super().__init__(side)
        self.tree = tree
        self.children = dependents_of(tree.parents)
        self.widths = [svg.box_width(label, is_word=False) + _GAP for label in tree.labels]
        self.levels = [1] * len(tree.labels)
        self.centres: list[float] = []
        #: The lowest node over each word.
        self.owners: dict[int, int] = {}
        for node in reversed(range(len(tree.labels))):
            self.levels[node] += max((self.levels[c] for c in self.children[node]), default=0)
            words = range(*tree.span(node))
            lack = self.widths[node] - sum(self.columns[words.start : words.stop])
            for word in words:
                self.columns[word] += max(lack, 0) / len(words)
                self.owners.setdefault(word, node)
        self.height = _NODE_STEP * max(self.levels, default=0) + svg.WORD_HEIGHT / 2

    def place(self, left: float, width: float, row: float, outwards: int) -> None:
        super().place(left, width, row, outwards)
        self.centres = [0.0] * len(self.levels)
        for node in reversed(range(len(self.levels))):
            start, end = self.tree.span(node)
            below = [self.centres[child] for child in self.children[node]]
            below += [self.x(word) for word in (start, end - 1) if self.owners[word] == node]
            margin = self.widths[node] / 2
            middle = (min(below) + max(below)) / 2
            self.centres[node] = min(
                max(middle, self.edges[start] + margin), self.edges[end] - margin
            )

    def node_end(self, node: int) -> tuple[float, float]:
        return self.centres[node], self.y(_NODE_STEP * self.levels[node])

    def lines(self) -> list[str]:
        def branch(parent: int, x: float, level: int) -> str:
            top = _NODE_STEP * self.levels[parent]
            return (
                f"M{self.centres[parent]:.0f} {self.y(top):.0f}V{self.y(top - _NODE_STEP / 2):.0f}"
                f"H{x:.0f}V{self.y(_NODE_STEP * level):.0f}"
            )

        branches = [
            branch(parent, self.centres[node], self.levels[node])
            for node, parent in enumerate(self.tree.parents)
            if parent >= 0
        ]
        branches += [branch(node, self.x(word), 0) for word, node in self.owners.items()]
        return [f'<path class="branch" d="{"".join(branches)}"/>']

    def boxes(self) -> list[str]:
        marks, tree = self.side.nodes, self.tree
        return super().boxes() + [
            svg.box(label, *self.node_end(n), marks.get(n, _PLAIN), is_word=False, note=function)
            for n, (label, function) in enumerate(zip(tree.labels, tree.functions, strict=True))
        ]


def layout_of(side: Side) -> Layout:
    """The layout that suits a sentence's kind of tree."""
    if isinstance(side.sentence, DependencyTree):
        return DependencyLayout(side, side.sentence)
    if isinstance(side.sentence, PhraseTree):
        return PhraseLayout(side, side.sentence)
    return Layout(side)
