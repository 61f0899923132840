"""What a model knows about the meaning of words."""

from dataclasses import dataclass
from typing import Annotated, Any

from mt.arrays.ragged import Ragged
from mt.arrays.stored import Stored
from mt.arrays.types import BoolArray
from mt.systems.loglinear.negation.words import Negation
from mt.text.symbols import SYMBOLS
from mt.trees.vocabulary import Vocabulary


@dataclass(frozen=True)
class Meaning:
    """The part of a model that says which words are symbols, which negate, and what to doubt."""

    #: The numbers and labels, as typed, that have rules of their own instead of a symbol.
    lexical: Annotated[Vocabulary, Stored("lexical")]
    negations: Annotated[tuple[Negation, ...], Stored("negations")]
    #: For each source word, whether it is a rare function word with no settled translation.
    unsure: Annotated[BoolArray, Stored("unsure")]
    #: For each source word, whether a translation that leaves it out may lack something.
    omitted: Annotated[BoolArray, Stored("omitted")]
    #: Row s holds, sorted, the target words that source word s owes to one doubtful link.
    doubtful_links: Annotated[Ragged | None, Stored("doubtful_links")] = None
    #: For each target word, whether it needs another after it.
    leading: Annotated[BoolArray | None, Stored("leading")] = None

    @staticmethod
    def conventions() -> dict[str, Any]:
        """The words that the numbers after those of each vocabulary stand for."""
        return {"symbols": " ".join(SYMBOLS)}
