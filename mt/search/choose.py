"""Ways to choose one derivation from a forest, given a log score for each edge."""

import math
from statistics import NormalDist

import numpy as np

from mt.arrays.types import Float64Array
from mt.search._walk import Walker
from mt.search.forest import Derivation, Forest


def viterbi(forest: Forest, scores: Float64Array) -> Derivation:
    """The derivation with the highest score. `scores` has shape (edges,)."""
    return Derivation(*Walker(forest, scores, summed=False).derivation(forest.goal))


def monte_carlo(
    forest: Forest, scores: Float64Array, most_samples: int, risk: float, seed: int
) -> Derivation:
    """A derivation of the string that is drawn most often.

    Sampling stops early once a sign test at level `risk` puts the leader ahead of the second.
    If the goal only joins independent parts, each is sampled alone: the likeliest whole is made of
    the likeliest parts, and far fewer samples find those.
    """
    walker = Walker(forest, scores, summed=True)
    safe_lead = -NormalDist().inv_cdf(risk) if risk else math.inf

    def commonest(node: int) -> Derivation:
        [(_, edges, words)], _ = walker.tally(node, most_samples, safe_lead, seed, 1)
        return Derivation(edges, words)

    first, last = forest.edge_offsets[forest.goal :]
    if last - first > 1:
        return commonest(forest.goal)
    edges, words = [np.array([first], np.int32)], [np.zeros(0, np.int32)]
    for symbol in forest.templates[first]:
        if symbol >= 0:
            words.append(np.array([symbol], np.int32))
        else:
            part = commonest(~symbol)
            edges.append(part.edges)
            words.append(part.words)
    return Derivation(np.concatenate(edges), np.concatenate(words))
