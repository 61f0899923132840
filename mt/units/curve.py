"""The chance that a unit of size n is annotated correctly, p(n) = α^(n^β) (footnote 6)."""

import logging
import math
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from mt.arrays.types import BoolArray, Float64Array
from mt.errors import TreemtError

_STEEPEST = 10.0
_SIMULATIONS = 2000

log = logging.getLogger(__name__)


@dataclass(frozen=True)
class Curve:
    """The function p(n) = α^(n^β), fitted to units that were marked right or wrong."""

    alpha: float
    beta: float
    #: The share of data sets drawn from the curve that are likelier than the marks. A value
    #: near 0 or 1 says that the curve does not describe them.
    confidence: float
    #: The size of each marked unit, and whether it is right.
    marks: tuple[tuple[int, bool], ...]
    #: log(-log α), which keeps its precision when α is nearly 1.
    scale: float

    def probability(self, size: float) -> float:
        """The chance that a unit of this size is right."""
        return math.exp(-math.exp(self.scale + self.beta * math.log(size)))


def fit_curve(marks: Sequence[tuple[int, bool]], name: str | None = None) -> Curve:
    """Fit the curve to marks of (size, whether right), by maximum likelihood.

    As log(-log p) = log(-log α) + β log n, there is one maximum.
    """
    from scipy.optimize import minimize

    right = np.array([correct for _, correct in marks], bool)
    log_sizes = np.log([size for size, _ in marks])
    if right.all() or not right.any() or len(set(log_sizes)) < 2:
        raise TreemtError(
            f"no curve can be fitted to {right.sum()} right and {(~right).sum()} wrong units"
            f" of {len(set(log_sizes))} sizes",
            "Mark units of several sizes, until some are right and some are wrong.",
            name,
        )
    centred = log_sizes - log_sizes.mean()

    def log_likelihood(parameters: Float64Array, outcomes: BoolArray) -> Float64Array:
        log_p = -np.exp(parameters[0] + parameters[1] * centred)
        return np.where(outcomes, log_p, np.log(-np.expm1(log_p))).sum(axis=-1)

    best = minimize(
        lambda parameters: -log_likelihood(parameters, right),
        [0.0, 0.0],
        method="L-BFGS-B",
        bounds=[(-50, 50), (-_STEEPEST, _STEEPEST)],
        options={"ftol": 1e-12},
    ).x
    rights, wrongs = log_sizes[right], log_sizes[~right]
    if rights.max() <= wrongs.min() or wrongs.max() <= rights.min():
        log.warning("size alone parts the right units from the wrong, so β is arbitrary; mark more")
    chances = np.exp(-np.exp(best[0] + best[1] * centred))
    random, observed = np.random.default_rng(0), log_likelihood(best, right)
    likelier = sum(
        bool(log_likelihood(best, random.random(len(marks)) < chances) > observed)
        for _ in range(_SIMULATIONS)
    )
    scale, beta = float(best[0] - best[1] * log_sizes.mean()), float(best[1])
    return Curve(math.exp(-math.exp(scale)), beta, likelier / _SIMULATIONS, tuple(marks), scale)
