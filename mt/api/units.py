"""The translation units of a parallel dependency treebank, and what they say about it."""

import heapq
import logging
from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from functools import cached_property
from typing import NamedTuple

from mt.corpus.links import (
    PlacedPair,
    WordLinks,
    automatic_links,
    checked_links,
    read_placed_pairs,
    share_one_text,
)
from mt.corpus.reading import Sentences
from mt.formats.files.textfile import FilePath
from mt.trees.links import Link
from mt.trees.sentence import DependencyTree, require_tree
from mt.trees.to_dependencies import to_dependencies
from mt.units.comparison import Comparison, compare
from mt.units.roles import Roles, likeliest_roles, load_roles
from mt.units.unit import Reduction, Rule, Unit, reduce_pair
from mt.workers import Workers

log = logging.getLogger(__name__)


@dataclass(frozen=True, slots=True)
class AnalysedPair:
    file: str
    #: Counts the pairs of the file from 1.
    number: int
    source: DependencyTree
    target: DependencyTree
    links: Sequence[Link]
    units: list[Unit]
    reduction: Reduction = field(repr=False)


class PlacedUnit(NamedTuple):
    pair: AnalysedPair
    unit: Unit

    @property
    def source_text(self) -> str:
        return _text(self.pair.source.words, self.unit.source)

    @property
    def target_text(self) -> str:
        return _text(self.pair.target.words, self.unit.target)


def _text(words: Sequence[str], positions: Sequence[int]) -> str:
    """The words in order, with … for each gap."""
    return " ".join(
        ("… " if index and position > positions[index - 1] + 1 else "") + words[position]
        for index, position in enumerate(positions)
    )


@dataclass(frozen=True)
class UnitAnalysis:
    """Every word of every pair is in exactly one unit."""

    pairs: list[AnalysedPair] = field(repr=False)
    #: The names of the source's and the target's schemes of roles.
    roles: tuple[str, str]
    #: Whether the two sides are two annotations of one text.
    one_text: bool

    @property
    def source_words(self) -> int:
        return sum(len(pair.source.words) for pair in self.pairs)

    @property
    def target_words(self) -> int:
        return sum(len(pair.target.words) for pair in self.pairs)

    def units(self) -> Iterator[PlacedUnit]:
        return (PlacedUnit(pair, unit) for pair in self.pairs for unit in pair.units)

    @cached_property
    def sizes(self) -> dict[int, int]:
        """The number of units of each size."""
        counts = Counter(unit.size for pair in self.pairs for unit in pair.units)
        return dict(sorted(counts.items()))

    @property
    def mean_size(self) -> float:
        """The measure of parallelism: the smaller, the more parallel."""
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


def translation_units(
    source: Sentences,
    target: Sentences | None = None,
    *,
    links: WordLinks | None = None,
    roles: FilePath | None = None,
    jobs: int | None = None,
) -> UnitAnalysis:
    """Split a parallel dependency treebank into translation units (Buch-Kromann 2007).

    Give two treebanks, or only `source` for a DTAG .atag file or a folder of them. Words are
    linked automatically unless `links` or DTAG gives links. `roles` is ``ud``, ``dg`` or a YAML
    file of complements and adjuncts; by default each side takes the scheme that fits it.
    """
    return analyse_pairs(read_placed_pairs(source, target), links, roles, jobs)


def analyse_pairs(
    pairs: Sequence[PlacedPair], links: WordLinks | None, roles: FilePath | None, jobs: int | None
) -> UnitAnalysis:
    workers = Workers(jobs)
    sources = [to_dependencies(require_tree(pair.source, pair.file)) for pair in pairs]
    targets = [to_dependencies(require_tree(pair.target, "the target")) for pair in pairs]
    given = None if roles is None else load_roles(roles)
    schemes = _roles_of(sources, given, "source"), _roles_of(targets, given, "target")
    rows: Sequence[Sequence[Link]]
    if links is not None:
        rows = [row.sure for row in checked_links(links, pairs)]
    elif pairs[0].links is not None:
        rows = [pair.links or () for pair in pairs]
    else:
        rows = automatic_links(pairs, jobs)
    analysed = []
    together = zip(pairs, sources, targets, rows, strict=True)
    for pair, source, target, row in workers.track(together, "Units", len(pairs)):
        reduction = reduce_pair(source, target, row, schemes)
        analysed.append(
            AnalysedPair(pair.file, pair.number, source, target, row, reduction.units(), reduction)
        )
    return UnitAnalysis(analysed, (schemes[0].name, schemes[1].name), share_one_text(pairs))


def _roles_of(trees: list[DependencyTree], given: Roles | None, side: str) -> Roles:
    used = Counter(
        role
        for tree in trees
        for role, head in zip(tree.relations, tree.heads, strict=True)
        if head >= 0
    )
    roles = given or likeliest_roles(used)
    unlisted = [role for role, _ in used.most_common() if roles.is_complement(role) is None]
    if unlisted:
        log.warning(
            "%s roles that %s does not list are taken for adjuncts: %s%s",
            side,
            roles.name,
            ", ".join(f"{role} ({used[role]})" for role in unlisted[:8]),
            ", …" if len(unlisted) > 8 else "",
        )
    return roles
