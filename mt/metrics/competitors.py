"""Groups of hypothesis words that compete for the same reference words in a METEOR stage.

Each group offers only the choices that still lead to a maximum matching, so a search can prune
as it likes without losing a match. A set of reference positions is an integer's bits.
"""

from collections.abc import Iterable, Mapping, Sequence
from typing import Protocol

Candidates = Mapping[int, frozenset[int]]

# An irregular group costs an assignment problem for each choice, so larger ones are not searched.
MAX_IRREGULAR_PAIRS = 100


class Competitors(Protocol):
    """A group of hypothesis positions whose choices of partner depend on each other."""

    positions: Sequence[int]
    # The reference positions known to be linked whatever is chosen.
    certain: int
    # The most choices that one position can have.
    branching: int

    def choices(self, rank: int, taken: int) -> Sequence[int | None]:
        """The partners open to ``positions[rank]``. None leaves it unlinked."""


class Interchangeable:
    """A group in which every word matches every partner.

    Uncrossing two links always pays, so they keep their order.
    """

    def __init__(self, positions: Sequence[int], partners: Sequence[int]) -> None:
        self.positions = positions
        self._partners = partners
        self._bits = _bits(partners)
        self._spare_partners = len(partners) - len(positions)
        self.certain = 0 if self._spare_partners > 0 else self._bits
        self.branching = 2 if self._spare_partners < 0 else self._spare_partners + 1

    def choices(self, rank: int, taken: int) -> Sequence[int | None]:
        ours = taken & self._bits
        if self._spare_partners > 0:
            open_partners = self._partners[rank : rank + self._spare_partners + 1]
            return [partner for partner in open_partners if partner >= ours.bit_length()]
        linked = ours.bit_count()
        following = self._partners[linked : linked + 1]
        may_skip = rank - linked < -self._spare_partners
        return [*following, None] if may_skip else following


class Irregular:
    """A group in which some words match only some partners, as synonymy is not transitive."""

    def __init__(self, candidates: Candidates) -> None:
        self.positions: Sequence[int] = sorted(candidates)
        self.certain = 0
        self.branching = 1 + max(map(len, candidates.values()))
        self._candidates = candidates
        self._bits = _bits(frozenset().union(*candidates.values()))
        self._sizes: dict[tuple[int, int], int] = {}

    def choices(self, rank: int, taken: int) -> Sequence[int | None]:
        needed = self._most_links(rank, taken)
        partners = [
            partner
            for partner in sorted(self._candidates[self.positions[rank]])
            if not taken >> partner & 1
            and 1 + self._most_links(rank + 1, taken | 1 << partner) == needed
        ]
        return [*partners, None] if self._most_links(rank + 1, taken) == needed else partners

    def _most_links(self, rank: int, taken: int) -> int:
        key = rank, taken & self._bits
        if key not in self._sizes:
            remaining = {
                position: frozenset(p for p in self._candidates[position] if not taken >> p & 1)
                for position in self.positions[rank:]
            }
            self._sizes[key] = len(_orderly_maximum_matching(remaining))
        return self._sizes[key]


def group_competitors(links: Mapping[int, int], candidates: Candidates) -> list[Competitors]:
    """A group for each connected part of the candidates, and one without choice for each link."""
    groups: list[Competitors] = []
    settled = dict(links)
    for part in _connected_parts(candidates):
        partner_sets = set(part.values())
        if len(partner_sets) == 1:
            groups.append(Interchangeable(sorted(part), sorted(partner_sets.pop())))
        elif sum(map(len, part.values())) <= MAX_IRREGULAR_PAIRS:
            groups.append(Irregular(part))
        else:
            settled |= _orderly_maximum_matching(part)
    return groups + [Interchangeable([position], [settled[position]]) for position in settled]


def _bits(positions: Iterable[int]) -> int:
    return sum(1 << position for position in positions)


def _connected_parts(candidates: Candidates) -> list[Candidates]:
    positions_by_partners: dict[frozenset[int], list[int]] = {}
    for position, partners in candidates.items():
        positions_by_partners.setdefault(partners, []).append(position)

    parts: dict[frozenset[int], list[int]] = {}
    for partners, positions in positions_by_partners.items():
        touching = [other for other in parts if not partners.isdisjoint(other)]
        joined = [position for other in touching for position in parts.pop(other)]
        parts[partners.union(*touching)] = joined + positions
    return [{position: candidates[position] for position in part} for part in parts.values()]


def _orderly_maximum_matching(candidates: Candidates) -> dict[int, int]:
    """A maximum matching that links words of similar rank, and so has few crossings."""
    import numpy as np
    from scipy.optimize import linear_sum_assignment

    positions = sorted(candidates)
    partners = sorted(frozenset().union(*candidates.values()))
    if not partners:
        return {}
    allowed = np.array([[p in candidates[position] for p in partners] for position in positions])
    distance = np.subtract.outer(np.arange(len(positions)), np.arange(len(partners))) ** 2
    # One more link must outweigh every saving in distance.
    forbidden = (distance.max() + 1) * min(distance.shape)
    rows, columns = linear_sum_assignment(np.where(allowed, distance, forbidden))
    return {
        positions[row]: partners[column]
        for row, column in zip(rows, columns, strict=True)
        if allowed[row, column]
    }
