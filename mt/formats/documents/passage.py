"""A text of a document, with the markup inside it."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, replace
from typing import Any, Literal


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
    opened: list[tuple[str, int]] = []
    for piece, name in pieces:
        if isinstance(piece, Code) and piece.kind == "open":
            opened.append((name, len(passage)))
            piece = replace(piece, kind="alone")  # until it is closed
        elif isinstance(piece, Code) and piece.kind == "close":
            depth = max((n for n, (other, _) in enumerate(opened) if other == name), default=None)
            if depth is None:
                piece = replace(piece, kind="alone")
            else:
                opening = passage[place := opened[depth][1]]
                assert isinstance(opening, Code)
                passage[place] = replace(opening, kind="open")
                del opened[depth:]
        elif isinstance(piece, str) and passage and isinstance(passage[-1], str):
            piece = passage[-1] + piece
            passage.pop()
        passage += [piece] if piece else []
    return passage


def has_text(passage: Passage) -> bool:
    """Whether there is anything but markup and white space."""
    return any(isinstance(piece, str) and piece.strip() for piece in passage)
