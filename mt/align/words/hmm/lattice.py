"""All that the E step of the HMM aligner reads and writes, and its division into shards."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import partial
from typing import NamedTuple, TypedDict

import numpy as np

from mt.align.words.hmm import _hmm
from mt.align.words.hmm.views import View
from mt.arrays.ragged import offsets_of
from mt.arrays.types import Float32Array, Float64Array, Int32Array, Int64Array
from mt.trees.corpus import Corpus
from mt.workers import Kept, Workers, shards

_NOTHING = np.zeros(0, np.float32)


class Step(TypedDict):
    """A kind of E step."""

    uses_jumps: bool
    #: Whether a cell's own count is left out, so that a rare word cannot vouch for itself. With
    #: jumps, the cells of a row or column then also compete.
    leaves_out: bool
    tallies_jumps: bool


@dataclass
class LatticeSide:
    """The sentences of one side, and what the E step reads and writes for each token."""

    offsets: Int64Array
    #: Empty without trees.
    heads: Int32Array
    #: For each token: its odds of having no link, and its expected number of links.
    null_odds: Float32Array
    links: Float32Array

    @classmethod
    def of(cls, corpus: Corpus, null_odds: Float32Array) -> "LatticeSide":
        """The side for a corpus, with no links yet."""
        heads = (
            corpus.dependencies.heads.values if corpus.has_dependencies else np.zeros(0, np.int32)
        )
        return cls(corpus.words.offsets, heads, null_odds, np.zeros_like(null_odds))

    def take(self, pairs: slice) -> "LatticeSide":
        """The side for a run of the pairs, without what changes from step to step."""
        tokens, offsets = _within(self.offsets, pairs), self.offsets[pairs.start : pairs.stop + 1]
        return LatticeSide(offsets - offsets[0], self.heads[tokens], _NOTHING, _NOTHING)


class _Changes(NamedTuple):
    """What a shard is told anew for each step."""

    #: For each side.
    null_odds: list[Float32Array]
    #: The link counts of the step before. None unless they are to be left out.
    agreed: Float32Array | None


class Lattice:
    """The state of the E step over a corpus. Its arrays have a float32 a cell.

    `forward` and `backward` are the posteriors of the two directions, and `agreed` is the link
    count that they agree on. Between steps, only the views' counts and the sides' null odds may
    change: the rest stays on the workers for as long as the lattice lives.
    """

    def __init__(
        self,
        sides: list[LatticeSide],
        views: list[View],
        first_word_view: int,
        spelling: Float32Array,
    ) -> None:
        self.source, self.target = sides
        self.views = views
        self.first_word_view = first_word_view
        self.spelling_factors = spelling
        self.cell_offsets = offsets_of(np.diff(self.source.offsets) * np.diff(self.target.offsets))
        self.forward = self.backward = self.agreed = _NOTHING
        self._shards: Kept[Lattice] | None = None

    def align(
        self,
        jump_weights: Float64Array,
        workers: Workers,
        *,
        use_jumps: bool,
        leave_out: bool,
        tally: bool = False,
        use_views: bool = True,
    ) -> Float64Array:
        """Run the E step, and with `tally` give the jump tallies as `_hmm.align_pairs` does.

        Training, which leaves out, keeps only the agreed counts.
        """
        if not len(self.agreed):
            self.agreed = np.zeros_like(self.spelling_factors)
        kept = ("agreed",) if leave_out else ("agreed", "forward", "backward")
        for name in kept[1:]:
            setattr(self, name, np.zeros_like(self.agreed))
        parts = shards(len(self.cell_offsets) - 1)
        counts = [view.counts for view in self.views if use_views]
        kind = Step(uses_jumps=use_jumps, leaves_out=leave_out, tallies_jumps=tally)
        step = partial(_align_shard, counts, jump_weights, kind, kept)
        tallies = np.zeros((2, 2, _hmm.JUMP_WEIGHTS))
        if self._shards is None:
            self._shards = Kept([self._take(part) for part in parts])
        changes = [self._changes(part, leave_out) for part in parts]
        results = workers.map(step, self._shards, changes, portable=True)
        for part, (part_tallies, links, columns) in zip(parts, results, strict=True):
            tallies += part_tallies
            for side, values in zip((self.source, self.target), links, strict=True):
                side.links[_within(side.offsets, part)] = values
            for name, values in zip(kept, columns, strict=True):
                getattr(self, name)[_within(self.cell_offsets, part)] = values
        return tallies

    def recount(self, workers: Workers, earlier: Sequence[Float32Array] = ()) -> list[Float32Array]:
        """The M step: gives each view's link counts here, and sets it to those plus the earlier."""

        def count(level: int) -> Float32Array:
            view = self.views[level]
            found = _hmm.sum_by_pair(view.cells, self.agreed, len(view.counts))
            view.counts = earlier[level] + found if earlier else found
            return found

        return list(workers.map(count, range(len(self.views))))

    def _take(self, pairs: slice) -> "Lattice":
        """All that stays the same for a run of the pairs."""
        cells = _within(self.cell_offsets, pairs)
        sources, targets = (_within(side.offsets, pairs) for side in (self.source, self.target))
        views = [
            replace(
                view,
                cells=view.cells[cells],
                counts=_NOTHING,
                source_totals=view.source_totals[sources],
                target_totals=view.target_totals[targets],
            )
            for view in self.views
        ]
        sides = [self.source.take(pairs), self.target.take(pairs)]
        return Lattice(sides, views, self.first_word_view, self.spelling_factors[cells])

    def _changes(self, pairs: slice, leave_out: bool) -> _Changes:
        return _Changes(
            [side.null_odds[_within(side.offsets, pairs)] for side in (self.source, self.target)],
            self.agreed[_within(self.cell_offsets, pairs)] if leave_out else None,
        )


def _within(offsets: Int64Array, pairs: slice) -> slice:
    return slice(offsets[pairs.start], offsets[pairs.stop])


def _align_shard(
    counts: list[Float32Array],
    jump_weights: Float64Array,
    step: Step,
    kept: tuple[str, ...],
    shard: Lattice,
    changes: _Changes,
) -> tuple[Float64Array, list[Float32Array], list[Float32Array]]:
    sides = [
        replace(side, null_odds=odds, links=np.zeros_like(odds))
        for side, odds in zip((shard.source, shard.target), changes.null_odds, strict=True)
    ]
    # A step without views has no counts.
    views = [replace(view, counts=c) for view, c in zip(shard.views, counts, strict=False)]
    lattice = Lattice(sides, views, shard.first_word_view, shard.spelling_factors)
    lattice.forward, lattice.backward, lattice.agreed = (
        np.zeros_like(shard.spelling_factors) for _ in range(3)
    )
    if changes.agreed is not None:
        lattice.agreed[:] = changes.agreed
    tallies = _hmm.align_pairs(lattice, jump_weights, step)
    return tallies, [side.links for side in sides], [getattr(lattice, name) for name in kept]
