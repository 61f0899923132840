"""From link probabilities to word links."""

from dataclasses import dataclass

import numpy as np

from mt.align.words import _symmetrisation
from mt.align.words.settings import Symmetrisation
from mt.arrays.ragged import Ragged
from mt.arrays.types import Array
from mt.corpus.bitext import Bitext


@dataclass(frozen=True)
class LinkProbabilities:
    """A float32 a cell. What a word's values lack from 1 is its chance of having no link."""

    #: The chance that the cell's target word comes from its source word.
    forward: Array
    #: The chance that the cell's source word comes from its target word.
    backward: Array

    def __post_init__(self) -> None:
        for name, values in list(vars(self).items()):
            object.__setattr__(self, name, np.asarray(values, np.float32))

    @property
    def mean(self) -> Array:
        return (self.forward + self.backward) / 2


def choose_links(
    bitext: Bitext,
    probabilities: LinkProbabilities,
    symmetrisation: Symmetrisation,
    threshold: float = 0.5,
) -> Ragged:
    """Give each word its likeliest partner, in each direction, and join the two sets of links.

    ``posterior`` instead keeps the cells whose mean probability is above the threshold.
    """
    if symmetrisation == "posterior":
        return bitext.links_of(probabilities.mean > threshold)
    forward = _symmetrisation.best_cells(bitext, probabilities.forward, True)
    backward = _symmetrisation.best_cells(bitext, probabilities.backward, False)
    return bitext.links_of(symmetrise(bitext, forward, backward, symmetrisation))


def symmetrise(bitext: Bitext, forward: Array, backward: Array, method: Symmetrisation) -> Array:
    match method:
        case "intersection":
            return forward & backward
        case "union":
            return forward | backward
        case "grow-diag-final-and":
            return _symmetrisation.grow_diag_final_and(bitext, forward, backward)
        case "forward":
            return forward
        case _:
            return backward
