"""The translation units of one sentence pair, with their sizes and rules (sections 3 and 4)."""

import json
import re
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from typing import Literal, NamedTuple

from mt.trees.links import Link
from mt.trees.sentence import DependencyTree, dependents_of
from mt.units.reduction import minimal_reduction
from mt.units.roles import Roles

RuleKind = Literal["complement", "adjunct", "addition", "deletion"]

#: Stands for the side of a unit that has no words.
NOTHING = "∅"

_NEEDS_QUOTES = re.compile(rf'[\s()"]|^(x\d+|\+|{NOTHING})$')


class Unit(NamedTuple):
    """The positions of a unit's words, from 0. One side is empty for an addition or a deletion."""

    source: tuple[int, ...]
    target: tuple[int, ...]
    #: The nodes of its complement rule: the words and the variables of both sides.
    size: int


class Rule(NamedTuple):
    """A translation rule that a unit gives, with each side written as a tree."""

    kind: RuleKind
    source: str
    target: str


@dataclass(frozen=True)
class Reduction:
    """A pair of trees divided into translation units, here called groups.

    Words are numbered through both sentences, the source first.
    """

    source_length: int
    heads: Sequence[int]
    relations: Sequence[str]
    groups: list[list[int]]
    group_of: list[int]
    #: For each group, its words that have a governor outside it: none, one, or one a side.
    attached: list[list[int]]
    #: For each group, whether it is a variable in the rule of its governor.
    is_variable: list[bool]

    def units(self) -> list[Unit]:
        """The unit of each group, with its size."""
        sizes = [len(group) for group in self.groups]
        for tops, is_variable in zip(self.attached, self.is_variable, strict=True):
            if is_variable:
                sizes[self.group_of[self.heads[tops[0]]]] += len(tops)
        split = self.source_length
        return [
            Unit(
                tuple([word for word in group if word < split]),
                tuple([word - split for word in group if word >= split]),
                size,
            )
            for group, size in zip(self.groups, sizes, strict=True)
        ]

    def sides(self, names: Sequence[str], *, variables: bool = True) -> list[tuple[str, str]]:
        """The two trees of each unit, as in ``has(dobj:to(vobj:x1) subj:x2)``.

        Trees are unordered, so dependents are sorted by role and name, not by position.
        """
        heads, group_of, relations = self.heads, self.group_of, self.relations
        dependents = dependents_of(list(heads))
        names = [_quoted(name) for name in names]

        def write(word: int, numbers: dict[int, int]) -> str:
            own = group_of[word]
            parts: list[str] = []
            pending: list[int | str] = [word]
            while pending:
                item = pending.pop()
                if isinstance(item, str):
                    parts.append(item)
                elif group_of[item] != own:
                    parts.append(f"x{numbers.setdefault(group_of[item], len(numbers) + 1)}")
                else:
                    parts.append(names[item])
                    shown = [
                        (relations[d], names[d] if group_of[d] == own else "", d)
                        for d in dependents[item]
                        if group_of[d] == own or (variables and self.is_variable[group_of[d]])
                    ]
                    if shown:
                        pending.append(")")
                        for role, _, dependent in sorted(shown, reverse=True):
                            pending += dependent, f" {role}:"
                        pending[-1] = f"({role}:"
            return "".join(parts)

        found = []
        for own, group in enumerate(self.groups):
            numbers: dict[int, int] = {}
            trees: tuple[list[str], list[str]] = [], []
            for word in group:
                if heads[word] < 0 or group_of[heads[word]] != own:
                    tree = write(word, numbers) if dependents[word] else names[word]
                    trees[word >= self.source_length].append(tree)
            found.append((" ".join(trees[0]) or NOTHING, " ".join(trees[1]) or NOTHING))
        return found

    def rules(self, words: Sequence[str]) -> Iterator[Rule]:
        """The complement, adjunct, addition and deletion rules of the units.

        ``+ mod:x`` after a tree stands for an adjunct of any of its words.
        """
        sides = self.sides(words)
        for group, tops in enumerate(self.attached):
            if NOTHING not in sides[group]:
                yield Rule("complement", *sides[group])
            if not tops or self.is_variable[group]:
                continue
            source, target = sides[self.group_of[self.heads[tops[0]]]]
            if NOTHING in (source, target):
                continue  # inside a subtree that is added or deleted whole
            adjuncts = [f" + {self.relations[top]}:x" for top in tops]
            if len(tops) == 2:
                yield Rule("adjunct", source + adjuncts[0], target + adjuncts[1])
            elif tops[0] < self.source_length:
                yield Rule("deletion", source + adjuncts[0], target)
            else:
                yield Rule("addition", source, target + adjuncts[0])


def _quoted(word: str) -> str:
    plain = word.isalpha() or not _NEEDS_QUOTES.search(word)
    return word if plain else json.dumps(word, ensure_ascii=False)


def reduce_pair(
    source: DependencyTree,
    target: DependencyTree,
    links: Iterable[Link],
    roles: tuple[Roles, Roles],
) -> Reduction:
    """Divide a word-linked pair of trees into its smallest translation units."""
    split = len(source.words)
    heads = [*source.heads, *(head + split if head >= 0 else -1 for head in target.heads)]
    complements = [
        bool(scheme.is_complement(role))
        for tree, scheme in zip((source, target), roles, strict=True)
        for role in tree.relations
    ]
    groups = minimal_reduction(heads, split, complements, ((s, t + split) for s, t in links))
    group_of = [0] * len(heads)
    for number, group in enumerate(groups):
        for word in group:
            group_of[word] = number
    attached: list[list[int]] = [[] for _ in groups]
    is_variable = [False] * len(groups)
    for word, head in enumerate(heads):
        if head >= 0 and group_of[head] != group_of[word]:
            attached[group_of[word]].append(word)
            # Only what is an adjunct on both sides is left out of its governor's rule.
            is_variable[group_of[word]] |= complements[word]
    relations = source.relations + target.relations
    return Reduction(split, heads, relations, groups, group_of, attached, is_variable)
