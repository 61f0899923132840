"""Word links: a line a sentence pair, each link as source and target positions from 0.

``1-2`` is a sure link. ``1?2`` and ``1p2`` are possible ones.
"""

import re
from collections.abc import Iterable, Iterator

from mt.errors import TreemtError
from mt.trees.links import Link

LINK = re.compile(r"(\d{1,9})([-?pP])(\d{1,9})")


def parse_line(line: str, name: str, number: int) -> tuple[list[Link], list[Link]]:
    """The sure links, and those that are only possible."""
    sure: list[Link] = []
    possible: list[Link] = []
    for text in line.split():
        if not (link := LINK.fullmatch(text)):
            raise TreemtError(
                f"{text!r} is not a word link",
                "Write source and target positions from 0, as in 0-0 1-2.",
                name,
                number,
            )
        (sure if link[2] == "-" else possible).append((int(link[1]), int(link[3])))
    return sure, possible


def parse(lines: Iterable[str], name: str) -> Iterator[list[Link]]:
    """All the links of each line, the sure ones first."""
    for number, line in enumerate(lines, 1):
        sure, possible = parse_line(line, name, number)
        yield sure + possible


def render(links: Iterable[Link], possible: Iterable[Link] = ()) -> str:
    return " ".join(
        f"{source}{mark}{target}"
        for mark, group in (("-", links), ("?", possible))
        for source, target in group
    )
