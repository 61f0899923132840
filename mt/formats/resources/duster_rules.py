"""DUSTer's rules, in the notation of Ayan, Dorr and Habash 2004, figure 3.

0.AVar.X [English{2 1} Spanish{1}]
  [Verb<1,i> [TenseV<2,Mod,Verb,C:i>]] <--> [Verb<1,i>]
"""

import re
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from typing import NamedTuple

from mt.errors import TreemtError

#: How a node follows the one before it: anywhere, at once, or after modifiers only.
LATER, ADJACENT, ACROSS_MODIFIERS = " ", "+", "~"
MOST_NODES = 10

_NAME = re.compile(r"\w[\w.:-]*")
_TOKEN = re.compile(rf"<-+>|{_NAME.pattern}|\S")
_IDENTIFIER = re.compile(r"[0-9]{1,6}")
_INDEX = re.compile(r"(C:)?([a-z])")
_EXAMPLE = "A rule reads: Name [English{2 1} Spanish{1}] [Verb<1,i> [Aux<2,C:i>]] <--> [Verb<1,i>]."


@dataclass(frozen=True)
class Node:
    """A word of a rule, as in ``TenseV<2,Mod,Verb,C:i>``."""

    identifier: int
    #: The place of its head among the nodes of its side, or -1.
    parent: int
    #: Its type and its features: parts of speech, word classes, relations and CatVar:X_Y.
    tests: tuple[str, ...]
    #: A letter, or empty.
    index: str
    conflated: bool

    @property
    def is_anchor(self) -> bool:
        """Whether its index is a simple one, which must be linked already."""
        return bool(self.index) and not self.conflated


class Step(NamedTuple):
    """Two nodes that follow each other, as places among the nodes of their side."""

    first: int
    second: int
    gap: str


@dataclass(frozen=True)
class Side:
    """One language's tree in a rule, and the order that its words must have."""

    language: str
    #: Heads before their dependents.
    nodes: tuple[Node, ...]
    order: tuple[Step, ...]


@dataclass(frozen=True)
class Rule:
    """A divergence between a source tree and its translations, with where it was read."""

    name: str
    source: Side
    #: The same nodes for each target language, in that language's order.
    targets: tuple[Side, ...]
    file: str
    line: int


def parse(lines: Iterable[str], name: str) -> Iterator[Rule]:
    """Read the rules of a file. Line ends count as spaces, and # starts a comment."""
    reader = _Reader(lines, name)
    while reader.peek():
        yield reader.rule()


class _Reader:
    def __init__(self, lines: Iterable[str], name: str) -> None:
        self._name = name
        self._tokens = [
            (token, number)
            for number, line in enumerate(lines, 1)
            for token in _TOKEN.findall(line.partition("#")[0])
        ][::-1]
        self._line = 1

    def peek(self) -> str:
        return self._tokens[-1][0] if self._tokens else ""

    def _error(self, cause: str, remedy: str = _EXAMPLE, line: int | None = None) -> TreemtError:
        return TreemtError(cause, remedy, self._name, line or self._line)

    def _take(self, pattern: str | re.Pattern[str], wanted: str = "") -> str:
        token, self._line = self._tokens.pop() if self._tokens else ("", self._line)
        if not (token == pattern if isinstance(pattern, str) else pattern.fullmatch(token)):
            found = repr(token[:40]) if token else "the end of the file"
            raise self._error(f"expected {wanted or pattern} but found {found}")
        return token

    def rule(self) -> Rule:
        name = self._take(_NAME, "the name of a rule")
        line = self._line
        self._take("[")
        orders = [self._order(), self._order()]
        while self.peek() != "]":
            orders.append(self._order())
        self._take("]")
        left = self._tree([], -1)
        self._take("<-->")
        right = self._tree([], -1)
        source = self._side(left, *orders[0], line)
        if any(step.gap == ACROSS_MODIFIERS for step in source.order):
            raise self._error("~ is for the target side only", "Use a space or +.", line)
        self._check_indices(left, right, line)
        targets = tuple(self._side(right, *order, line) for order in orders[1:])
        return Rule(name, source, targets, self._name, line)

    def _order(self) -> tuple[str, list[tuple[str, int]]]:
        language = self._take(_NAME, "a language")
        self._take("{")
        items: list[tuple[str, int]] = []
        while self.peek() != "}":
            is_joined = items and self.peek() in (ADJACENT, ACROSS_MODIFIERS)
            gap = self._take(self.peek()) if is_joined else LATER
            items.append((gap, int(self._take(_IDENTIFIER, "a node's number or }"))))
        self._take("}")
        return language, items

    def _tree(self, nodes: list[Node], parent: int) -> list[Node]:
        self._take("[")
        if len(nodes) == MOST_NODES:
            raise self._error(f"a side has over {MOST_NODES} nodes", "Split the rule.")
        place = len(nodes)
        nodes.append(self._node(parent))
        while self.peek() == "[":
            self._tree(nodes, place)
        self._take("]")
        return nodes

    def _node(self, parent: int) -> Node:
        kind = self._take(_NAME, "a part of speech or a word class")
        self._take("<")
        identifier = int(self._take(_IDENTIFIER, "the node's number"))
        features = []
        while self.peek() == ",":
            self._take(",")
            features.append(self._take(_NAME, "a feature"))
        self._take(">")
        indices = [match for match in map(_INDEX.fullmatch, features) if match]
        if len(indices) > 1:
            raise self._error(f"node {identifier} has two indices", "Keep one of them.")
        tests = kind, *(feature for feature in features if not _INDEX.fullmatch(feature))
        conflated, index = indices[0].groups() if indices else (None, "")
        return Node(identifier, parent, tests, index or "", bool(conflated))

    def _side(
        self, nodes: list[Node], language: str, order: list[tuple[str, int]], line: int
    ) -> Side:
        places = {node.identifier: place for place, node in enumerate(nodes)}
        if len(places) < len(nodes):
            raise self._error("two nodes of a side have one number", "Number them apart.", line)
        listed = [identifier for _, identifier in order]
        if len(set(listed)) < len(listed) or not places.keys() >= set(listed):
            remedy = f"List the nodes {', '.join(map(str, places))}, each once at most."
            raise self._error(f"the order for {language} does not fit the nodes", remedy, line)
        steps = (
            Step(places[first], places[second], gap)
            for first, (gap, second) in zip(listed, order[1:], strict=False)
        )
        return Side(language, tuple(nodes), tuple(steps))

    def _check_indices(self, left: list[Node], right: list[Node], line: int) -> None:
        for index in sorted({node.index for node in left + right} - {""}):
            sides = [[node for node in side if node.index == index] for side in (left, right)]
            anchors = [sum(node.is_anchor for node in side) for side in sides]
            if not all(sides) or anchors not in ([0, 0], [1, 1]):
                raise self._error(
                    f"the index {index} does not pair up",
                    f"Put {index} on one node of each side, or only C:{index} on both sides.",
                    line,
                )
        if not any(node.conflated for node in left + right):
            remedy = "Give a conflated index, such as C:i, to the word that is to be linked."
            raise self._error("the rule can add no link", remedy, line)
