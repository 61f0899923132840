"""What is expected of a bead apart from its words: its shape, its lengths and its breaks.

Lengths follow Gale and Church (1993). Their square roots are compared, whose difference varies
alike for short and long sentences. Each score is a log ratio against sentences that are unrelated.
"""

from typing import NamedTuple

import numpy as np

from mt.align.sentences.beads import Beads
from mt.align.sentences.texts import Texts
from mt.arrays.ragged import Ragged, offsets_of
from mt.arrays.types import Array, Float64Array

#: The most sentences that a bead has on one side.
LONGEST = 5
#: Shape (shapes, 2). The two gaps come last.
SHAPES = np.array(
    [(a, b) for a in range(1, LONGEST + 1) for b in range(1, LONGEST + 1) if a + b <= LONGEST + 1]
    + [(1, 0), (0, 1)]
)
# Each further sentence makes a bead so much rarer, until the documents show otherwise.
_RARER = 0.2
# From a link, a gap in the source and a gap in the target, to each of them.
_TRANSITIONS = np.array([[0.96, 0.02, 0.02], [0.4, 0.5, 0.1], [0.4, 0.1, 0.5]])
_MISMATCH = 0.1
# These first guesses count as so many beads.
_GUESSES = 20
# Added to each count of breaks, and to its expectation.
_SMOOTHING = 2


class Priors(NamedTuple):
    """All scores are logarithms."""

    shapes: Float64Array
    transitions: Float64Array
    #: For each side, what makes the roots of its lengths comparable to the other's.
    stretches: tuple[float, float]
    #: The mean difference of those roots in a link.
    mismatch: float
    #: Shape (kinds, kinds): that a link starts at these breaks.
    breaks: Float64Array
    #: Shape (2, 3, kinds): that a sentence after a break starts a link, goes on with one, is a gap.
    places: Float64Array


class Runs(NamedTuple):
    """What one side alone says about the 1 to `LONGEST` sentences that end with each sentence."""

    #: Shape (sentences, LONGEST): their length, and their score as a side of a link.
    lengths: Float64Array
    scores: Float64Array
    #: Shape (sentences,): the score of leaving it out.
    gaps: Float64Array


def estimate_priors(sides: tuple[Texts, Texts], beads: Beads, kinds: int) -> Priors:
    """From the beads found so far, of which there may be none."""
    links = beads.take(beads.is_link)
    weights = links.probabilities
    guessed = _RARER ** (SHAPES.sum(axis=1) - 2.0) * SHAPES.all(axis=1)
    counts = weights @ (links.sizes[:, None] == SHAPES).all(axis=2)
    shapes = counts + _GUESSES * guessed / guessed.sum()
    steps = np.where(beads.is_link, 0, 1 + (beads.sizes[:, 1] > 0))
    transitions = _GUESSES * _TRANSITIONS
    np.add.at(transitions, (steps[:-1], steps[1:]), 1)

    means = [np.sqrt(side.lengths).mean() + 1e-9 for side in sides]
    roots = [np.sqrt(links.sums(side.lengths, n)) for n, side in enumerate(sides)]
    totals = [weights @ own + mean for own, mean in zip(roots, means, strict=True)]
    # A sentence of either side is then 1 long on average.
    stretches = 1 / means[0], totals[0] / totals[1] / means[0]
    differences = np.abs(roots[0] * stretches[0] - roots[1] * stretches[1])
    mismatch = (weights @ differences + _GUESSES * _MISMATCH) / (weights.sum() + _GUESSES)
    return Priors(
        np.log(np.maximum(shapes / shapes.sum(), 1e-9)),
        np.log(transitions / transitions.sum(axis=1, keepdims=True)),
        stretches,
        mismatch,
        _agreement_of_breaks(sides, links, kinds),
        np.stack([_places(side, beads, n, kinds) for n, side in enumerate(sides)]),
    )


def with_free_gaps(priors: Priors) -> Priors:
    """Let a gap go on at no cost, so that passages are linked only if they fit better than chance.

    This must wait until words are known, since lengths alone often fit no better.
    """
    transitions = priors.transitions.copy()
    transitions[1, 1] = transitions[2, 2] = 0
    return priors._replace(transitions=transitions)


def _agreement_of_breaks(sides: tuple[Texts, Texts], links: Beads, kinds: int) -> Float64Array:
    counts = np.zeros((kinds, kinds))
    starts = tuple(side.breaks[links.starts[:, n]] for n, side in enumerate(sides))
    np.add.at(counts, starts, links.probabilities)
    return _mutual_information(counts)


def _places(side: Texts, beads: Beads, number: int, kinds: int) -> Float64Array:
    counts = np.zeros((3, kinds))
    breaks = beads.joined(Ragged.singly(side.breaks), number)
    places = np.where(beads.is_link, 1, 2)[breaks.row_of_values()]
    places[breaks.offsets[:-1][beads.is_link]] = 0
    np.add.at(counts, (places, breaks.values), 1)
    return _mutual_information(counts)


def _mutual_information(counts: Array) -> Float64Array:
    """Pointwise, of each row and column."""
    expected = np.outer(counts.sum(axis=1), counts.sum(axis=0)) / max(1, counts.sum())
    return np.log((counts + _SMOOTHING) / (expected + _SMOOTHING))


def runs_of(side: Texts, number: int, priors: Priors) -> Runs:
    """Those of the source, which has the `number` 0, or of the target."""
    first, inner, gap = priors.places[number][:, side.breaks]
    ends = np.arange(1, len(side.lengths) + 1)[:, None]
    starts = np.maximum(ends - np.arange(1, LONGEST + 1), 0)
    totals, inners = offsets_of(side.lengths), np.append(0, np.cumsum(inner))
    lengths = np.sqrt(totals[ends] - totals[starts]) * priors.stretches[number]
    # The log density of a Laplace distribution, for unrelated runs and for the mismatch in a link.
    distances = np.abs(lengths - np.median(lengths, axis=0))
    spread = np.maximum(distances.mean(axis=0), priors.mismatch)
    surprise = distances / spread + np.log(spread / priors.mismatch)
    scores = surprise / 2 + first[starts] + inners[ends] - inners[starts + 1]
    # Captions, page numbers and the like are short.
    sizes = np.log(side.lengths + 1)
    return Runs(lengths, scores, gap + sizes.mean() - sizes)
