"""A binary maximum-entropy classifier, also known as logistic regression."""

from dataclasses import dataclass
from typing import Annotated

import numpy as np

from mt.arrays.stored import Stored
from mt.arrays.types import Array, BoolArray, Float64Array, Int64Array

# A Gaussian prior on standardised weights keeps them finite when the examples are separable.
_PRIOR_PRECISION = 1.0


@dataclass(frozen=True)
class MaxEnt:
    """A fitted classifier, with a weight for each feature.

    P(y = 1 | x) = 1 / (1 + exp(-(weights · x + bias)))
    """

    weights: Annotated[Float64Array, Stored("weights")]
    bias: Annotated[float, Stored("bias")]


def fit_maxent(
    features: Float64Array, labels: Array, precision: float = _PRIOR_PRECISION
) -> MaxEnt:
    """Fit a classifier to `features`, shape (examples, features), and `labels`, (examples,).

    A label is true or false, or else a share from 0 to 1.
    """
    return fit_with_indicators(features, np.zeros((len(labels), 0), np.intp), labels, precision)[0]


def fit_with_indicators(
    features: Float64Array,
    indicators: Int64Array,
    labels: BoolArray,
    precision: float = _PRIOR_PRECISION,
) -> tuple[MaxEnt, Float64Array]:
    """As `fit_maxent`, with sparse binary features too, whose weights come second.

    `indicators` is as for `fit_logistic`.
    """
    if not len(labels):
        return MaxEnt(np.zeros(features.shape[1]), 0.0), np.zeros(0)
    means, deviations = features.mean(axis=0), features.std(axis=0)
    deviations[deviations < 1e-9] = 1
    columns = np.vstack([((features - means) / deviations).T, np.ones(len(labels))])
    dense, sparse = fit_logistic(columns, indicators, labels, precision, tolerance=1e-6)
    weights = dense[:-1] / deviations
    return MaxEnt(weights, float(dense[-1] - (weights * means).sum())), sparse


def fit_logistic(
    columns: Float64Array,
    indicators: Array,
    labels: BoolArray,
    precision: float,
    *,
    tolerance: float | None = None,
    iterations: int = 15_000,
) -> tuple[Float64Array, Float64Array]:
    """The weights of real and of binary features, by L-BFGS under a Gaussian prior.

    `columns` has shape (real features, examples). `indicators` has shape (examples, k), and
    holds the numbers of the k binary features that are on.
    """
    from scipy.optimize import minimize
    from scipy.special import expit

    dense, sparse = len(columns), int(indicators.max(initial=-1)) + 1

    def loss_and_gradient(weights: Float64Array) -> tuple[float, Float64Array]:
        # einsum rather than BLAS, whose rounding depends on its number of threads.
        scores = np.einsum("kn,k->n", columns, weights[:dense])
        scores += weights[dense:][indicators].sum(axis=1)
        if labels.dtype == np.bool_:
            loss = np.logaddexp(0, np.where(labels, -scores, scores)).sum()
        else:
            loss = (np.logaddexp(0, scores) - labels * scores).sum()
        errors = expit(scores) - labels
        gradient = precision * weights
        loss += (gradient * weights).sum() / 2
        gradient[:dense] += np.einsum("kn,n->k", columns, errors)
        for column in indicators.T:
            gradient[dense:] += np.bincount(column, errors, sparse)
        return loss, gradient

    fitted = minimize(
        loss_and_gradient,
        np.zeros(dense + sparse),
        jac=True,
        method="L-BFGS-B",
        tol=tolerance,
        options={"maxiter": iterations},
    ).x
    return fitted[:dense], fitted[dense:]
