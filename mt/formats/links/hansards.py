"""The 2003 shared task's word links: ``pair source target [S|P] [confidence]``, all from 1."""

import re
from collections.abc import Iterable, Iterator
from typing import NamedTuple

from mt.errors import TreemtError
from mt.trees.links import Link

ROW = re.compile(
    r"(\d{1,7})\s+(\d{1,9})\s+(\d{1,9})(?:\s+([SP]))?(?:\s+(?:\d*\.\d+|[01]|[\d.]+E-\d+))?", re.I
)


class Row(NamedTuple):
    """One line of the file, which is one link."""

    #: From 1, as in the file.
    pair: int
    #: Positions from 0. None for a link to the empty word, which the file numbers 0.
    link: Link | None
    sure: bool
    line: int


def parse(lines: Iterable[str], name: str) -> Iterator[Row]:
    """Read the links in the order of the file. One without S or P is sure."""
    for number, line in enumerate(lines, 1):
        if not line.strip():
            continue
        row = ROW.fullmatch(line.strip())
        if not row or not int(row[1]):
            raise TreemtError(
                "the line is not a link in the Hansards format",
                "Write the pair's number and two positions, all from 1, then S or P: 12 3 4 S.",
                name,
                number,
            )
        link = int(row[2]) - 1, int(row[3]) - 1
        yield Row(int(row[1]), link if min(link) >= 0 else None, row[4] not in ("P", "p"), number)
