"""Spells out the fragments that a grammar keeps implicit."""

from collections.abc import Iterator
from dataclasses import dataclass
from itertools import count

import numpy as np

from mt.arrays.types import Array
from mt.formats.sentences.brackets import escape
from mt.systems.base import Origin
from mt.systems.dot._rules import CLOSE, KINDS, OPEN, WORD
from mt.systems.dot.grammar import DotGrammar
from mt.trees.vocabulary import Vocabulary


@dataclass(frozen=True)
class Fragment:
    """A fragment as text, with both sides in brackets.

    ``(NP #1)`` is a frontier node, linked to #1 on the other side.
    """

    source: str
    target: str
    link_depth: int
    count: int
    probability: float


#: Which rule fills each nonterminal that is not cut, by the pattern positions that lead to it.
RuleTree = dict[tuple[int, ...], int]


class FragmentLister:
    """Lists fragments by growing each rule, wherever it occurs, into the rules below it."""

    def __init__(self, grammar: DotGrammar, source: Vocabulary, target: Vocabulary) -> None:
        self._grammar = grammar
        self._words = source, target
        self._labels = grammar.source_labels, grammar.target_labels
        rules = np.arange(len(grammar.shapes))
        self._rule_of_link = np.repeat(rules, np.diff(grammar.link_offsets))
        # The links just under each link, left to right.
        self._children = np.lexsort((grammar.nonterminals, grammar.parents))
        self._first_child = np.searchsorted(
            grammar.parents[self._children], np.arange(len(grammar.parents))
        )

    def fragments(self, max_depth: int, model_depth: int, min_count: int = 1) -> Iterator[Fragment]:
        """Each distinct fragment once, with its probability in a model of depth `model_depth`."""
        grammar = self._grammar
        totals = np.exp(grammar.log_fragment_totals[model_depth - 1])
        counts = np.diff(grammar.link_offsets)
        for rule in np.lexsort((-counts, grammar.categories)):
            if counts[rule] < min_count:
                continue
            total = totals[grammar.categories[rule]]
            for tree, occurrences in self._grow(rule, max_depth, min_count):
                depth = 1 + max(map(len, tree))
                yield Fragment(*self.render(tree), depth, occurrences, float(occurrences / total))

    def _nonterminals_under(
        self, rule: int, path: tuple[int, ...], links: Array, max_depth: int
    ) -> list[tuple[tuple[int, ...], Array]]:
        if len(path) + 1 >= max_depth:
            return []
        positions = np.flatnonzero(self._grammar.patterns[rule] < 0).tolist()
        firsts = self._first_child[links]
        return [((*path, p), self._children[firsts + k]) for k, p in enumerate(positions)]

    def _grow(self, root: int, max_depth: int, min_count: int) -> Iterator[tuple[RuleTree, int]]:
        """Settle one open nonterminal at a time; each holds its link at every occurrence."""
        links = np.arange(*self._grammar.link_offsets[root : root + 2])
        start: RuleTree = {(): root}
        pending = [(start, len(links), self._nonterminals_under(root, (), links, max_depth))]
        while pending:
            tree, occurrences, unsettled = pending.pop()
            if not unsettled:
                yield tree, occurrences
                continue
            (path, links), *others = unsettled
            rules = self._rule_of_link[links]
            for rule, rule_count in zip(*np.unique(rules, return_counts=True), strict=True):
                if rule_count >= min_count:
                    keep = rules == rule
                    nonterminals = self._nonterminals_under(rule, path, links[keep], max_depth)
                    nonterminals += [(other, its_links[keep]) for other, its_links in others]
                    pending.append(({**tree, path: rule}, int(rule_count), nonterminals))
            pending.append((tree, occurrences, others))

    def render(self, tree: RuleTree) -> tuple[str, str]:
        """The two sides of a fragment in the notation of `Fragment`."""
        numbers: dict[tuple[int, ...], int] = {}
        next_number = count(1)

        def inner_text(path: tuple[int, ...], side: int) -> str:
            pieces = []
            symbols = self.sides(tree[path])[side]
            for value, kind in symbols[1:-1] if path else symbols:
                if kind == WORD:
                    pieces.append(" " + escape(self._words[side][value]))
                elif kind == OPEN:
                    pieces.append(" (" + escape(self._labels[side][value]))
                elif kind == CLOSE:
                    pieces.append(")")
                elif (nonterminal := (*path, value)) in tree:
                    pieces.append(inner_text(nonterminal, side))
                else:
                    if side == 0:
                        numbers[nonterminal] = next(next_number)
                    pieces.append(f" #{numbers[nonterminal]}")
            return "".join(pieces)

        return inner_text((), 0)[1:], inner_text((), 1)[1:]

    def occurrences(self, tree: RuleTree) -> Array:
        """Shape (rules, occurrences): the link at which each of a fragment's rules stands."""
        top_links = np.arange(*self._grammar.link_offsets[tree[()] : tree[()] + 2])
        found: dict[tuple[int, ...], Array] = {(): top_links}
        for path in sorted(tree, key=len)[1:]:
            links = self._filling(tree[path[:-1]], path[-1], found[path[:-1]])
            fits = self._rule_of_link[links] == tree[path]
            found = {other: own[fits] for other, own in (found | {path: links}).items()}
        return np.stack(list(found.values()))

    def origin(self, links: Array) -> Origin:
        """The training pair of one occurrence, with the words of the rules at its links."""
        grammar, top = self._grammar, int(links[0])
        while grammar.parents[top] >= 0:
            top = int(grammar.parents[top])
        sides = []
        for side, frontiers in enumerate((grammar.patterns, grammar.templates)):
            words, positions = list[str](), list[int]()
            pending = [(top, -1)]  # a link to spell out, or one of its words
            while pending:
                link, word = pending.pop()
                if word >= 0:
                    positions += [len(words)] * (link in links)
                    words.append(self._words[side][word])
                    continue
                rule = self._rule_of_link[link]
                for place, symbol in reversed(list(enumerate(frontiers[rule].tolist()))):
                    below = symbol < 0 and self._filling(rule, ~symbol if side else place, link)
                    pending.append((link, symbol) if symbol >= 0 else (int(below), -1))
            sides.append((words, positions))
        return Origin(None, (sides[0][0], sides[1][0]), (sides[0][1], sides[1][1]))

    def _filling(self, rule: int, position: int, links: Array | int) -> Array:
        """What fills the nonterminal at a position of a rule's pattern, at some of its links."""
        earlier = np.count_nonzero(self._grammar.patterns[rule][:position] < 0)
        return self._children[self._first_child[links] + earlier]

    def sides(self, rule: int) -> tuple[list[tuple[int, int]], list[tuple[int, int]]]:
        """The value and the kind of each symbol of a rule's two subtrees."""
        symbols = [divmod(symbol, KINDS) for symbol in self._grammar.shapes[rule].tolist()]
        depth = 0
        for end, (_, kind) in enumerate(symbols, 1):
            if kind == OPEN:
                depth += 1
            elif kind == CLOSE:
                depth -= 1
            if depth == 0:
                return symbols[:end], symbols[end:]
        raise AssertionError("a shape holds two whole trees")
