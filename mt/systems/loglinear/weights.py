"""The columns of the log-linear model, and their weights."""

from collections.abc import Iterable
from dataclasses import dataclass
from typing import Annotated

import numpy as np

from mt.arrays.stored import Stored
from mt.arrays.types import Float64Array
from mt.errors import TreemtError
from mt.systems.loglinear.features import FEATURES
from mt.systems.loglinear.features.base import (
    ChartFeature,
    EdgeFeature,
    Feature,
    NgramFeature,
    Untuned,
)


def _columns_of(*kinds: type[Feature]) -> dict[str, Untuned]:
    features = (feature for feature in FEATURES.values() if issubclass(feature, kinds))
    return {name: weights for feature in features for name, weights in feature.columns.items()}


_OF_EDGES = _columns_of(ChartFeature, EdgeFeature)
# The search wants its n-gram models as the last of its columns.
_SEARCH = _OF_EDGES | _columns_of(NgramFeature) | {"language_model": Untuned(2.5, 1.3)}
_ALL = _SEARCH | _columns_of(Feature)

#: The number of each column. A forest has the first `SEARCH_COLUMNS`, and of those the first
#: `EDGE_COLUMNS` are sums over its edges.
COLUMNS = {name: number for number, name in enumerate(_ALL)}
SEARCH_COLUMNS, EDGE_COLUMNS = len(_SEARCH), len(_OF_EDGES)
#: By column, what an edge with a value there is called; and those columns that mark a guess.
STEPS = {COLUMNS[name]: step for each in FEATURES.values() for name, step in each.steps.items()}
GUESSES = [COLUMNS[name] for each in FEATURES.values() if each.is_guess for name in each.steps]


def columns_of(feature: Feature) -> list[int]:
    """The numbers of a feature's columns."""
    return [COLUMNS[name] for name in feature.columns]


@dataclass(frozen=True)
class Weights:
    """By column name. The search has its own, since it must do without some of the features."""

    search: Annotated[dict[str, float], Stored("search")]
    final: Annotated[dict[str, float], Stored("final")]

    @classmethod
    def untuned(cls, trained: Iterable[Feature] = ()) -> "Weights":
        """The weights that the features declare."""
        search = {name: weights.search for name, weights in _SEARCH.items()}
        final = {name: weights.final for name, weights in _ALL.items()}
        for feature in trained:
            for weights in feature.columns.values():
                search["words"] -= weights.search * weights.per_word
                final["words"] -= weights.final * weights.per_word
        return cls(search, final)

    @classmethod
    def of(cls, search: Float64Array, final: Float64Array) -> "Weights":
        """The inverse of `vectors`."""
        return cls(
            dict(zip(_SEARCH, search.tolist(), strict=True)),
            dict(zip(_ALL, final.tolist(), strict=True)),
        )

    def vectors(self) -> tuple[Float64Array, Float64Array]:
        """Both sets in the order of the columns. A feature newer than the model has weight 0."""
        if unknown := (self.search.keys() - _SEARCH.keys()) | (self.final.keys() - _ALL.keys()):
            raise TreemtError(
                f"the model has a weight for {min(unknown)}, which is no feature of this treemt",
                "Open it with the treemt that wrote it, or train it again.",
            )
        return (
            np.array([self.search.get(name, 0.0) for name in _SEARCH]),
            np.array([self.final.get(name, 0.0) for name in _ALL]),
        )
