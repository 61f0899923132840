"""What the modules of this folder take and give: a line to search, and what was found."""

from dataclasses import dataclass
from typing import NamedTuple


class Comparison(NamedTuple):
    """How many things of one kind a source line has, and how its translation differs."""

    in_source: int
    lost: int
    invented: int


@dataclass
class Line:
    """A source line or its translation, from which things are struck out once accounted for."""

    text: str
    #: A tokeniser may have put spaces inside a number, a placeholder or a tag.
    tokenised: bool = False
    #: All capitals were removed, even those of placeholders.
    lowercased: bool = False

    def strike(self, start: int, end: int) -> None:
        """Hide a stretch, keeping every position and keeping its neighbours apart."""
        self.text = self.text[:start] + "\ufffc" * (end - start) + self.text[end:]
