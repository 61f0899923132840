"""What a model knows about the meaning of words, and the doubts that this lets it voice."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import Annotated, Any

from mt.arrays.stored import Stored
from mt.arrays.types import BoolArray
from mt.systems.loglinear.meaning.polarity import Negation
from mt.text.symbols import SYMBOLS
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
        self, source: Sequence[int], target: Sequence[int], origins: Sequence[int]
    ) -> Iterator[int]:
        """The source positions of negations that a translation may have lost or made up.

        source: the words of the input, with UNKNOWN for a new one.
        target, origins: the words of the translation, and the source position of each, or -1.
        """
        for negation in self.negations:
            negators = marked_positions(source, negation.source)
            if not negators:
                made_up = (origins[place] for place in marked_positions(target, negation.target))
                yield from (origin for origin in made_up if origin >= 0)
            elif len(negators) > len(marked_positions(target, negation.markers)):
                yield from negators


def marked_positions(words: Sequence[int], mask: BoolArray) -> list[int]:
    """Where a sentence has words that a mask over the vocabulary marks. It lacks new words."""
    size = len(mask)
    return [position for position, word in enumerate(words) if 0 <= word < size and mask[word]]
