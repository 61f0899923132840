"""What any translation of a sentence must keep: the extent of its marks, and some order."""

from collections.abc import Sequence
from dataclasses import dataclass

from mt.text.enclosures import find_pairs
from mt.text.protected import Kind, kind_of, takes_next_argument


@dataclass(frozen=True)
class Constraints:
    """The input of _constraints.pyx."""

    #: The start, inner start, inner end and end of each enclosure, inner ones first. They nest.
    enclosures: Sequence[tuple[int, int, int, int]] = ()
    #: For each word, whether it must stay in order with the others that must.
    ordered: Sequence[bool] = ()

    @classmethod
    def none(cls, length: int) -> "Constraints":
        """No constraint on a sentence of this length."""
        return cls((), [False] * length)

    @classmethod
    def of(cls, words: Sequence[str], tagged: Sequence[tuple[int, int]]) -> "Constraints":
        """From the words as typed, and the spans that hidden tags go around."""
        enclosures = [(start, start, end, end) for start, end in tagged]
        for opening, closing in find_pairs(words):
            if all(_nest(opening, closing, *span) for span in tagged):
                enclosures.append((opening, opening + 1, closing, closing + 1))
        enclosures.sort(key=lambda spans: (spans[2] - spans[1], spans[3] - spans[0]))
        kinds = map(kind_of, words)
        ordered = [
            kind in (Kind.TAG, Kind.PLACEHOLDER) and takes_next_argument(word)
            for word, kind in zip(words, kinds, strict=True)
        ]
        return cls(list(dict.fromkeys(enclosures)), ordered)


def _nest(opening: int, closing: int, start: int, end: int) -> bool:
    """Whether a span holds both marks of a pair or neither."""
    return (start <= opening < end) == (start <= closing < end)
