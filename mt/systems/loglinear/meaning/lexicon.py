"""What a model knows about the meaning of words, and the doubts that this lets it voice."""

from collections.abc import Iterator
from dataclasses import dataclass
from typing import Annotated, Any

import numpy as np

from mt.arrays.counting import take_or_zero
from mt.arrays.stored import Stored
from mt.arrays.types import BoolArray, Int32Array
from mt.systems.loglinear.meaning.polarity import Negation
from mt.systems.loglinear.meaning.symbols import SYMBOLS
from mt.trees.vocabulary import Vocabulary


@dataclass(frozen=True)
class Meaning:
    """The part of a model that says which words are symbols, and which negate."""

    #: The numbers and labels, as typed, that have rules of their own instead of a symbol.
    lexical: Annotated[Vocabulary, Stored("lexical")]
    negations: Annotated[tuple[Negation, ...], Stored("negations")]
    #: For each source word, whether it is a rare function word with no settled translation.
    unsure: Annotated[BoolArray, Stored("unsure")]
    #: For each source word, whether some rule leaves it out though that could matter.
    omitted: Annotated[BoolArray, Stored("omitted")]

    @staticmethod
    def conventions() -> dict[str, Any]:
        """The words that the numbers after those of each vocabulary stand for."""
        return {"symbols": " ".join(SYMBOLS)}

    def doubtful_negations(
        self, source: Int32Array, target: Int32Array, origins: Int32Array
    ) -> Iterator[int]:
        """The source positions of negations that a translation may have lost or made up.

        source: the words of the input, with UNKNOWN for a new one.
        target, origins: the words of the translation, and the source position of each, or -1.
        """
        for negation in self.negations:
            negators = np.flatnonzero(take_or_zero(negation.source, source))
            if len(negators) > np.count_nonzero(take_or_zero(negation.carriers, target)):
                yield from negators.tolist()
            elif not len(negators):
                yield from origins[take_or_zero(negation.target, target) & (origins >= 0)].tolist()
