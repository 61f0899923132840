"""A text of a document, with the markup inside it."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, replace
from itertools import groupby
from typing import Any, Literal

from mt.formats.nesting import Unclosed


@dataclass(frozen=True, eq=False)
class Code:
    """A piece of markup. Those that open and close must nest."""

    kind: Literal["open", "close", "alone"]
    #: Whatever its format needs in order to write it.
    content: Any
    #: What it stands for in the program's own text, such as %s, if that is known.
    native: str = ""


#: Text and markup, in order.
Passage = Sequence[str | Code]


def nested(pieces: Iterable[tuple[str | Code, str]]) -> list[str | Code]:
    """Pieces, each with a name that the two codes of a pair share, as a passage that nests.

    A code whose partner is missing, or whose pair crosses another, stands alone.
    """
    passage: list[str | Code] = []
    unclosed = Unclosed()
    for is_text, run in groupby(pieces, lambda each: isinstance(each[0], str)):
        if is_text:
            passage += filter(None, ["".join(str(piece) for piece, _ in run)])
            continue
        for code, name in run:
            assert isinstance(code, Code)
            place = unclosed.close(len(passage), name) if code.kind == "close" else None
            if code.kind == "open":
                unclosed.open(len(passage), [name])
            if place is not None:
                opening = passage[place]
                assert isinstance(opening, Code)
                passage[place] = replace(opening, kind="open")
            # One that opens stands alone until it is closed.
            passage.append(code if place is not None else replace(code, kind="alone"))
    return passage


def has_text(passage: Passage) -> bool:
    """Whether there is anything but markup and white space."""
    return any(isinstance(piece, str) and piece.strip() for piece in passage)
