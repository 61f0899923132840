"""Finds a rule's match sets in a sentence pair, and infers links from them (section 3.3)."""

from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass
from functools import cache
from itertools import product
from typing import NamedTuple, TypeAlias

from mt.align.words.duster.lexicon import Lexicon, Word
from mt.formats.resources.duster_rules import ACROSS_MODIFIERS, ADJACENT, Node, Side, Step
from mt.trees.links import Link

#: The position of a word for each node of a side.
Places: TypeAlias = tuple[int, ...]


class Match(NamedTuple):
    """A match set: the words at which the nodes of a rule's two sides stand."""

    source: Places
    target: Places


class SourceTree:
    """A tree that can be read both ways round: with nouns or with their prepositions as heads."""

    def __init__(self, words: Sequence[Word], heads: Sequence[int], relations: Sequence[str]):
        self.words, self.heads, self.relations = words, heads, relations
        #: For each word, its dependents with their relations.
        self.arcs: list[list[tuple[int, str]]] = [[] for _ in words]
        for word, head in enumerate(heads):
            if head < 0:
                continue
            self.arcs[head].append((word, relations[word]))
            if relations[word].partition(":")[0] == "case":
                self.arcs[word].append((head, "pobj"))
                if heads[head] >= 0:
                    self.arcs[heads[head]].append((word, "prep"))

    def dominates(self, upper: int, lower: int) -> bool:
        """Whether `lower` is `upper` or lies below it."""
        while lower >= 0 and lower != upper:
            lower = self.heads[lower]
        return lower >= 0


class Pair:
    """A tree, a string, and the links between them so far."""

    def __init__(self, tree: SourceTree, target: Sequence[Word], links: Iterable[Link]) -> None:
        self.tree, self.target = tree, target
        self.of_source: list[set[int]] = [set() for _ in tree.words]
        self.of_target: list[set[int]] = [set() for _ in target]
        self.unlinked_targets = set(range(len(target)))
        self.add(links)

    def add(self, links: Iterable[Link]) -> bool:
        """Add links, and tell whether any was new."""
        new = [(s, t) for s, t in links if t not in self.of_source[s]]
        for s, t in new:
            self.of_source[s].add(t)
            self.of_target[t].add(s)
            self.unlinked_targets.discard(t)
        return bool(new)

    def links(self) -> list[Link]:
        """All the links so far, sorted."""
        return [(s, t) for s, targets in enumerate(self.of_source) for t in sorted(targets)]


@dataclass(frozen=True)
class _NodeTest:
    word: Callable[[Word], bool]
    relations: list[Callable[[str], bool]]

    @classmethod
    def of(cls, node: Node, lexicon: Lexicon) -> "_NodeTest":
        relations = {name: lexicon.relation_test(name) for name in node.tests}
        tests = [lexicon.word_test(name) for name, test in relations.items() if not test]
        return cls(
            cache(lambda word: all(test(word) for test in tests)),
            [test for test in relations.values() if test],
        )

    def allows(self, relation: str) -> bool:
        return all(test(relation) for test in self.relations)


class Pattern:
    """A rule, made ready for one pair of languages.

    With `guarded`, a conflated word must have no link but to the words that share its index.
    """

    def __init__(
        self, source: Side, target: Side, lexicons: tuple[Lexicon, Lexicon], *, guarded: bool
    ) -> None:
        self._source, self._target, self._guarded = source, target, guarded
        self._source_tests = [_NodeTest.of(node, lexicons[0]) for node in source.nodes]
        self._target_tests = [_NodeTest.of(node, lexicons[1]).word for node in target.nodes]
        self.may_start_at = self._source_tests[0].word
        #: For each node, the nodes of the other side that have its index.
        self._source_partners = [_sharing(node, target.nodes) for node in source.nodes]
        self._target_partners = [_sharing(node, source.nodes) for node in target.nodes]
        self._anchors = {node.index: n for n, node in enumerate(source.nodes) if node.is_anchor}
        # Anchors have the fewest candidates, so they are placed first.
        nodes = target.nodes
        self._search_order = sorted(range(len(nodes)), key=lambda n: not nodes[n].is_anchor)

    def source_matches(self, tree: SourceTree, top: int) -> list[Places]:
        """Where the left side fits with its first node at `top`. Links play no part here."""
        first = self._source_tests[0]
        if not (first.word(tree.words[top]) and first.allows(tree.relations[top])):
            return []
        found: list[Places] = [(top,)]
        for node, test in zip(self._source.nodes[1:], self._source_tests[1:], strict=True):
            found = [
                (*places, word)
                for places in found
                for word, relation in tree.arcs[places[node.parent]]
                if word not in places and test.word(tree.words[word]) and test.allows(relation)
            ]
            if not found:
                return found
        order = self._source.order
        return [p for p in found if all(_follows(p[s.first], p[s.second], s) for s in order)]

    def matches(self, pair: Pair, source: Places) -> Iterator[Match]:
        """The match sets that pass the strict filter, each judged when its turn comes."""
        choices = []
        for node in self._search_order:
            choices.append(self._candidates(pair, source, node))
            if not choices[-1]:
                return
        found: list[dict[int, int]] = [{}]
        for node, words in zip(self._search_order, choices, strict=True):
            found = [
                extended
                for placed in found
                for word in words
                if word not in placed.values()
                and self._is_in_order(pair, source, extended := placed | {node: word})
            ]
        for placed in found:
            target = tuple(placed[node] for node in range(len(placed)))
            sources = zip(self._source.nodes, source, self._source_partners, strict=True)
            targets = zip(self._target.nodes, target, self._target_partners, strict=True)
            if all(self._admits(n, pair.of_source[w], p, target) for n, w, p in sources) and all(
                self._admits(n, pair.of_target[w], p, source) for n, w, p in targets
            ):
                yield Match(source, target)

    def inferred_links(self, match: Match) -> Iterator[Link]:
        """The links between the words of a match whose nodes share an index."""
        for word, partners in zip(match.source, self._source_partners, strict=True):
            yield from product([word], (match.target[partner] for partner in partners))

    def _candidates(self, pair: Pair, source: Places, place: int) -> list[int]:
        node, test = self._target.nodes[place], self._target_tests[place]
        words: Iterable[int] = range(len(pair.target))
        if node.is_anchor:
            words = pair.of_source[source[self._anchors[node.index]]]
        elif self._guarded or not node.conflated:
            words = pair.unlinked_targets
            for partner in self._target_partners[place]:
                words = pair.of_source[source[partner]].union(words)
        return sorted([word for word in words if test(pair.target[word])])

    def _admits(self, node: Node, linked: set[int], partners: list[int], other: Places) -> bool:
        """An unindexed node has no partners, and so may have no link."""
        if node.is_anchor or not linked or (node.conflated and not self._guarded):
            return True
        return linked <= {other[partner] for partner in partners}

    def _is_in_order(self, pair: Pair, source: Places, placed: dict[int, int]) -> bool:
        last = -1
        for step in self._target.order:
            # Nodes that are not yet placed must not hide a wrong order of those around them.
            last = placed.get(step.first, last)
            if step.second not in placed:
                continue
            word = placed[step.second]
            if word <= last:
                return False
            if step.first in placed and not (
                _follows(last, word, step) and self._may_skip(pair, source, step, last, word)
            ):
                return False
        return True

    def _may_skip(self, pair: Pair, source: Places, step: Step, first: int, second: int) -> bool:
        if step.gap != ACROSS_MODIFIERS:
            return True
        heads = [source[n] for end in (step.first, step.second) for n in self._target_partners[end]]
        return all(
            any(
                word not in source and pair.tree.dominates(head, word)
                for word, head in product(pair.of_target[between], heads)
            )
            for between in range(first + 1, second)
        )


def _sharing(node: Node, others: Sequence[Node]) -> list[int]:
    return [place for place, other in enumerate(others) if node.index and other.index == node.index]


def _follows(first: int, second: int, step: Step) -> bool:
    return second == first + 1 if step.gap == ADJACENT else second > first


class RuleSet:
    """All the rules for a pair of languages, indexed by the words at which they may start."""

    def __init__(self, patterns: Sequence[Pattern]) -> None:
        self._patterns = patterns
        self._starting_at = cache(
            lambda word: [n for n, pattern in enumerate(patterns) if pattern.may_start_at(word)]
        )

    def apply(self, pair: Pair) -> None:
        """Add the rules' links to a pair until nothing changes, as one may be another's anchor."""
        tree = pair.tree
        starts = [(n, top) for top, word in enumerate(tree.words) for n in self._starting_at(word)]
        sites = [
            (self._patterns[n], source)
            for n, top in sorted(starts)
            for source in self._patterns[n].source_matches(tree, top)
        ]
        changed = True
        while changed:
            changed = False
            for pattern, source in sites:
                for match in pattern.matches(pair, source):
                    changed |= pair.add(pattern.inferred_links(match))
