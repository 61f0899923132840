"""The translation units of a whole treebank, and what they say about it."""

import heapq
from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from functools import cached_property
from typing import NamedTuple

from mt.trees.links import Link
from mt.trees.sentence import DependencyTree
from mt.units.comparison import Comparison, compare
from mt.units.unit import Reduction, Rule, Unit

_ORIGIN = "# origin = "


@dataclass(frozen=True, slots=True)
class AnalysedPair:
    """A pair of trees with its word links and its translation units."""

    file: str
    #: Counts the pairs of the file from 1.
    number: int
    source: DependencyTree
    target: DependencyTree
    links: Sequence[Link]
    units: list[Unit]
    reduction: Reduction = field(repr=False)


class PlacedUnit(NamedTuple):
    """A translation unit with the pair that it is in."""

    pair: AnalysedPair
    unit: Unit

    @property
    def source_text(self) -> str:
        """The unit's source words, with … for each gap."""
        return _text(self.pair.source.words, self.unit.source)

    @property
    def target_text(self) -> str:
        """The unit's target words, with … for each gap."""
        return _text(self.pair.target.words, self.unit.target)

    @property
    def origins(self) -> list[str]:
        """Where the two trees stand in their DTAG files."""
        comments = self.pair.source.comments + self.pair.target.comments
        return [line.removeprefix(_ORIGIN) for line in comments if line.startswith(_ORIGIN)]

    def disagreements(self) -> list[Link]:
        """The links in the unit or just under it whose two words have unlinked heads."""
        pair, unit, links = self.pair, self.unit, {*self.pair.links, (-1, -1)}
        heads = {(s, t): (pair.source.heads[s], pair.target.heads[t]) for s, t in pair.links}
        # The words that translate one word together may hang from each other.
        return [
            (s, t)
            for (s, t), (above, below) in sorted(heads.items())
            if s in unit.source or above in unit.source or below in unit.target
            if links.isdisjoint({(above, below), (s, below), (above, t)})
        ]


def _text(words: Sequence[str], positions: Sequence[int]) -> str:
    """The words in order, with … for each gap."""
    return " ".join(
        ("… " if index and position > positions[index - 1] + 1 else "") + words[position]
        for index, position in enumerate(positions)
    )


@dataclass(frozen=True)
class UnitAnalysis:
    """The translation units of a treebank. Every word of every pair is in exactly one."""

    pairs: list[AnalysedPair] = field(repr=False)
    #: The names of the source's and the target's schemes of roles.
    roles: tuple[str, str]
    #: Whether the two sides are two annotations of one text.
    one_text: bool

    @property
    def source_words(self) -> int:
        """The number of source words in all pairs."""
        return sum(len(pair.source.words) for pair in self.pairs)

    @property
    def target_words(self) -> int:
        """The number of target words in all pairs."""
        return sum(len(pair.target.words) for pair in self.pairs)

    def units(self) -> Iterator[PlacedUnit]:
        """Every unit, pair by pair."""
        return (PlacedUnit(pair, unit) for pair in self.pairs for unit in pair.units)

    @cached_property
    def sizes(self) -> dict[int, int]:
        """The number of units of each size."""
        counts = Counter(unit.size for pair in self.pairs for unit in pair.units)
        return dict(sorted(counts.items()))

    @property
    def mean_size(self) -> float:
        """The mean size of the units. The smaller it is, the more parallel the trees are."""
        return sum(size * count for size, count in self.sizes.items()) / sum(self.sizes.values())

    def largest(self, count: int = 10) -> list[PlacedUnit]:
        """The units likeliest to come from a mistake in the trees or the links."""
        return heapq.nlargest(count, self.units(), key=lambda placed: placed.unit.size)

    @cached_property
    def rules(self) -> Counter[Rule]:
        """Complement, adjunct, addition and deletion rules, in lower case, with their counts."""
        counts: Counter[Rule] = Counter()
        for pair in self.pairs:
            words = [word.lower() for word in pair.source.words + pair.target.words]
            counts.update(pair.reduction.rules(words))
        return counts

    @cached_property
    def comparison(self) -> Comparison | None:
        """How the two annotations differ, if they are of one text."""
        if not self.one_text:
            return None
        return compare((p.source, p.target, p.links, p.reduction) for p in self.pairs)
