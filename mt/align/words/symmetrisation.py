"""From link probabilities to word links."""

from dataclasses import dataclass

import numpy as np

from mt.align.words import _symmetrisation
from mt.align.words.settings import Symmetrisation
from mt.arrays.ragged import Ragged, group_offsets
from mt.arrays.types import Array, BoolArray, Float32Array
from mt.corpus.bitext import Bitext

_LEAST_CHANCE = 0.002


@dataclass(frozen=True)
class LinkProbabilities:
    """The chance of a link in each direction, with shape (cells,).

    What a word's values lack from 1 is its chance of having no link.
    """

    #: The chance that the cell's target word comes from its source word.
    forward: Float32Array
    #: The chance that the cell's source word comes from its target word.
    backward: Float32Array

    def __init__(self, forward: Array, backward: Array) -> None:
        """Takes any type of number, and masks too."""
        object.__setattr__(self, "forward", np.asarray(forward, np.float32))
        object.__setattr__(self, "backward", np.asarray(backward, np.float32))

    @property
    def mean(self) -> Float32Array:
        """The mean of the two directions."""
        return (self.forward + self.backward) / 2


@dataclass(frozen=True)
class LinkChances:
    """The probability of each link in the direction that favours it, where that is not tiny."""

    #: For each source token, sorted target positions; and a float16 for each of those.
    positions: Ragged
    chances: Array

    @classmethod
    def of(cls, bitext: Bitext, probabilities: LinkProbabilities) -> "LinkChances":
        """Keep the few cells of a row that matter."""
        best = np.maximum(probabilities.forward, probabilities.backward)
        is_kept = best >= _LEAST_CHANCE
        links = bitext.links_of(is_kept)
        offsets = group_offsets(bitext.linked_tokens(links)[0], len(bitext.source.values))
        return cls(Ragged(offsets, links.values[:, 1].copy()), best[is_kept].astype(np.float16))

    @classmethod
    def concatenate(cls, parts: list["LinkChances"]) -> "LinkChances":
        """Those of a corpus, from those of its parts."""
        positions = Ragged.concatenate(part.positions for part in parts)
        return cls(positions, np.concatenate([part.chances for part in parts]))

    def between(self, source_tokens: Array, target_positions: Array) -> Float32Array:
        """The chance of each of some links."""
        places = self.positions.find(source_tokens, target_positions)
        chances = np.zeros(len(places), np.float32)
        chances[places >= 0] = self.chances[places[places >= 0]]
        return chances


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


def symmetrise(
    bitext: Bitext, forward: BoolArray, backward: BoolArray, method: Symmetrisation
) -> BoolArray:
    """Join the links of the two directions. They and the result are masks over the cells."""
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
