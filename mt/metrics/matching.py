"""One METEOR stage's links: as many as possible, then fewest crossings, then fewest chunks.

A beam search runs left to right over the hypothesis. It is exact while the beam has room, and
beyond that it may miss the fewest crossings but never a link.
"""

import heapq
from collections.abc import Mapping
from operator import attrgetter
from typing import NamedTuple

from mt.metrics.competitors import Candidates, group_competitors

# About how many choices are weighed for one sentence. It sets the width of the beam.
SEARCH_BUDGET = 50_000


class _Path(NamedTuple):
    """Choices for the words so far. Its cost is (crossings, minus links that extend a chunk)."""

    cost: tuple[int, int]
    taken: int
    position: int
    partner: int | None
    before: "_Path | None"


def extend_links(links: Mapping[int, int], candidates: Candidates) -> dict[int, int]:
    """Add a maximum matching of the candidates to the links of earlier stages.

    Both map hypothesis positions to reference positions, and they have none of either in common.
    """
    if not candidates:
        return dict(links)
    groups = group_competitors(links, candidates)
    certain = sum(group.certain for group in groups)
    turns = {
        position: (group, rank) for group in groups for rank, position in enumerate(group.positions)
    }
    width = max(1, SEARCH_BUDGET // sum(group.branching for group, _ in turns.values()))

    beam = [_Path((0, 0), taken=0, position=-1, partner=None, before=None)]
    for position in sorted(turns):
        group, rank = turns[position]
        # What is still to pay depends only on the partners taken and on the latest one.
        best: dict[tuple[int, int | None], _Path] = {}
        for path in beam:
            for partner in group.choices(rank, path.taken):
                longer = _advance(path, position, partner, certain)
                state = longer.taken, partner
                if state not in best or longer.cost < best[state].cost:
                    best[state] = longer
        beam = heapq.nsmallest(width, best.values(), key=attrgetter("cost"))
    return _links_along(beam[0])


def _advance(path: _Path, position: int, partner: int | None, certain: int) -> _Path:
    if partner is None:
        return _Path(path.cost, path.taken, position, None, path)
    crossings, chunk_cost = path.cost
    bit = 1 << partner
    # Crossings with links that are certain to come are paid now, so that pruning sees them.
    crossings += (certain & ~path.taken & (bit - 1)).bit_count()
    if not certain & bit:
        crossings += (path.taken >> partner).bit_count()
    if (path.position, path.partner) == (position - 1, partner - 1):
        chunk_cost -= 1
    return _Path((crossings, chunk_cost), path.taken | bit, position, partner, path)


def _links_along(path: _Path) -> dict[int, int]:
    links = {}
    while path.before is not None:
        if path.partner is not None:
            links[path.position] = path.partner
        path = path.before
    return links
