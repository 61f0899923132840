"""CSV, as spreadsheets save it in any country: with commas, semicolons, tabs or bars."""

import re
from collections import Counter
from collections.abc import Iterator, Sequence
from itertools import chain, dropwhile, islice

from mt.formats.base import InputFile, PairFormat
from mt.formats.files import kinds
from mt.formats.head import Head, has_ending, is_content
from mt.formats.languages import ANY_LANGUAGES, Languages
from mt.formats.tables.columns import ROWS_SEARCHED, Table
from mt.formats.tables.delimited import (
    DELIMITERS,
    delimiter_of_header,
    first_rows,
    rows_of,
    starts_with_header,
)
from mt.trees.pair import SentencePair

# Excel takes the delimiter from such a first line.
_DECLARATION = re.compile(r'"?sep=([\t;|,])"?', re.IGNORECASE)


class Csv(PairFormat):
    """Two columns of a CSV file. Its header or its name tells it from text with commas."""

    kind = kinds.TABLE
    not_read = "titles, the header and further columns"

    def detect(self, head: Head) -> bool:
        if has_ending(head.name, ".csv"):
            lines = list(islice(head, ROWS_SEARCHED))
            # A pair a line with ||| between is not CSV, whatever its name.
            return "|||" not in head.first_line and bool(_delimiter(lines, ANY_LANGUAGES))
        return any(starts_with_header(head, delimiter) for delimiter in ",;")

    def read(self, file: InputFile) -> Iterator[SentencePair]:
        first = list(islice(file.lines, ROWS_SEARCHED))
        delimiter = _delimiter(first, file.languages) or ","
        if first and _DECLARATION.fullmatch(first[0]):
            first[0] = ""
        rows = rows_of(chain(first, file.lines), delimiter, file.name)
        return Table(rows, file).pairs(delimiter)


def _delimiter(lines: Sequence[str], wanted: Languages) -> str | None:
    """The one that is declared, or that makes a header, or that gives most rows one width."""
    if lines and (declared := _DECLARATION.fullmatch(lines[0])):
        return declared[1]
    if delimiter := delimiter_of_header(lines, wanted):
        return delimiter
    best = max(DELIMITERS, key=lambda delimiter: _regularity(lines, delimiter))
    return best if _regularity(lines, best) > 0.6 else None


def _regularity(lines: Sequence[str], delimiter: str) -> float:
    """The share of rows that have the commonest width, if that is two cells or more."""
    rows = dropwhile(lambda row: not is_content("".join(row.cells)), first_rows(lines, delimiter))
    widths = Counter(len(row.cells) for row in rows if row.filled)
    most = max((count for width, count in widths.items() if width > 1), default=0)
    return most / max(widths.total(), 1)
