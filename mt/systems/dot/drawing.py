"""Reads a derivation as linked fragment pairs, and composes them into the two trees."""

from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import NamedTuple

from mt.arrays.types import Int32Array
from mt.search.forest import Forest
from mt.systems.base import Drawing, DrawnRule
from mt.systems.dot._fragments import FEATURES
from mt.systems.dot._rules import CLOSE, NONTERMINAL, OPEN, WORD
from mt.systems.dot.grammar import DotGrammar
from mt.systems.dot.listing import FragmentLister, RuleTree
from mt.trees.continuous import VIRTUAL_ROOT
from mt.trees.sentence import PhraseTree
from mt.trees.vocabulary import Vocabulary

# The label over a word that no fragment covers.
_UNCOVERED = "?"


@dataclass(eq=False)
class _Use:
    """A rule in a derivation, or with the rule -1 a word that no fragment covers."""

    rule: int
    #: By the position of each nonterminal in its pattern.
    fillers: dict[int, "_Use"] = field(default_factory=dict)
    #: If a fragment starts with it, the place of that fragment's edge in the derivation.
    place: int | None = None


class _Spelled(NamedTuple):
    tree: PhraseTree
    #: The node at which each rule stands.
    roots: dict[_Use, int]


class FragmentDrawer:
    """Draws the derivations of one grammar."""

    def __init__(self, grammar: DotGrammar, source: Vocabulary, target: Vocabulary) -> None:
        self._grammar, self._words = grammar, (source, target)
        self._labels = grammar.source_labels, grammar.target_labels
        self._lister = FragmentLister(grammar, source, target)

    def drawing(self, forest: Forest, edges: Int32Array, examples: int) -> Drawing:
        """A derivation of several pieces has them under one root."""
        pieces = self._pieces(forest, edges)
        source, target = (self._spelled(pieces, side, {}) for side in (0, 1))
        nodes = _nodes_by_fragment(source), _nodes_by_fragment(target)
        rules = {
            use.place: self._fragment(use, examples)._replace(nodes=(nodes[0][use], nodes[1][use]))
            for use in nodes[0]
            if use.place is not None
        }
        return Drawing(rules, (source.tree, target.tree))

    def _pieces(self, forest: Forest, edges: Int32Array) -> list[_Use]:
        """The forest has a fragment's rules, and between them edges that only join some fillers."""
        finished: list[list[_Use]] = []
        for place, edge in reversed(list(enumerate(edges.tolist()))):
            tails = (forest.templates[edge] < 0).sum()
            below = [use for _ in range(tails) for use in finished.pop()]
            if (rule := int(forest.rules[edge])) >= 0:
                positions = [~s for s in self._grammar.templates[rule].tolist() if s < 0]
                below = [_Use(rule, dict(zip(positions, below, strict=True)))]
            elif forest.features[edge, FEATURES.index("fragments")]:
                below[0].place = place
            elif len(forest.covered[edge]):
                below = [_Use(-1)]
            finished.append(below)
        return finished[0]

    def _fragment(self, root: _Use, examples: int) -> DrawnRule:
        uses = dict(_down_to_sites(root, ()))
        rules: RuleTree = {path: use.rule for path, use in uses.items() if not _is_site(use, path)}
        sites = (use for path, use in sorted(uses.items()) if _is_site(use, path))
        names = {use: f"#{number}" for number, use in enumerate(sites, 1)}
        source, target = (self._spelled([root], side, names) for side in (0, 1))
        links = [(source.roots[use], target.roots[use]) for use in uses.values()]
        found = self._lister.occurrences(rules).T
        origins = list(map(self._lister.origin, found[:examples]))
        notation = self._lister.render(rules)
        return DrawnRule(source.tree, target.tree, links, len(found), notation, origins)

    def _spelled(self, pieces: list[_Use], side: int, sites: dict[_Use, str]) -> _Spelled:
        """One side of some rules and all below them, but with only a name under each site."""
        words, roots = list[str](), dict[_Use, int]()
        labels, parents, starts, ends = list[str](), list[int](), list[int](), dict[int, int]()
        open_nodes = [-1]
        # Those still to be written, from the last.
        symbols = [each for use in pieces for each in self._symbols(use, side, is_top=True)][::-1]
        if len(pieces) > 1:
            symbols = [(CLOSE, ""), *symbols, (OPEN, VIRTUAL_ROOT)]
        while symbols:
            kind, value = symbols.pop()
            if isinstance(value, _Use):
                roots[value] = open_nodes[-1]
                inside = [(WORD, sites[value])] if value in sites else self._symbols(value, side)
                symbols += reversed(inside)
            elif kind == OPEN:
                parents.append(open_nodes[-1])
                open_nodes.append(len(labels))
                labels.append(value)
                starts.append(len(words))
            elif kind == CLOSE:
                ends[open_nodes.pop()] = len(words)
            else:
                words.append(value)
        columns = labels, [""] * len(labels), parents, starts, [ends[n] for n in sorted(ends)]
        return _Spelled(PhraseTree(*map(tuple, (words, *columns))), roots)  # type: ignore[arg-type]

    def _symbols(self, use: _Use, side: int, is_top: bool = False) -> list[tuple[int, str | _Use]]:
        """What stands under a rule's root. For one at the top: its root, and itself in that."""
        if use.rule < 0:
            return [(OPEN, _UNCOVERED), (NONTERMINAL, use), (CLOSE, "")] if is_top else [(WORD, "")]
        names: dict[int, Vocabulary | list[str]] = {
            WORD: self._words[side],
            OPEN: self._labels[side],
        }
        symbols: list[tuple[int, str | _Use]] = [
            (kind, use.fillers[value] if kind == NONTERMINAL else names[kind][value])
            if kind != CLOSE
            else (CLOSE, "")
            for value, kind in self._lister.sides(use.rule)[side]
        ]
        return [symbols[0], (NONTERMINAL, use), symbols[-1]] if is_top else symbols[1:-1]


def _is_site(use: _Use, path: tuple[int, ...]) -> bool:
    return bool(path) and use.place is not None


def _down_to_sites(use: _Use, path: tuple[int, ...]) -> Iterator[tuple[tuple[int, ...], _Use]]:
    """The rules of a fragment, and the roots of those that are substituted into it."""
    yield path, use
    for position, filler in () if _is_site(use, path) else use.fillers.items():
        yield from _down_to_sites(filler, (*path, position))


def _nodes_by_fragment(spelled: _Spelled) -> dict[_Use, list[int]]:
    """A substitution site counts as the root of the fragment that fills it."""
    starting = {node: use for use, node in spelled.roots.items() if use.place is not None}
    owners: list[_Use | None] = []
    nodes: dict[_Use, list[int]] = {use: [] for use in starting.values()}
    for node, parent in enumerate(spelled.tree.parents):
        owners.append(owner := starting.get(node) or (owners[parent] if parent >= 0 else None))
        if owner:
            nodes[owner].append(node)
    return nodes
