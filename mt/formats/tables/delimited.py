"""Splits lines into cells, at a delimiter and with or without a spreadsheet's quoting."""

import csv
import re
from collections.abc import Iterable, Iterator, Sequence
from contextlib import suppress
from itertools import chain, islice

from mt.errors import TreemtError
from mt.formats.head import Head, is_content
from mt.formats.languages import ANY_LANGUAGES, Languages
from mt.formats.tables.header import Row, header_index, is_header

#: The one least likely to be punctuation comes first.
DELIMITERS = "\t;|,"

_LINES_SEARCHED = 1000
_QUOTED_CELL = r'"(?:[^"]|"")*+"'
_TAB_CELL = re.compile(rf'({_QUOTED_CELL}|[^"\t\n]*+)([\t\n])')


def rows_of(lines: Iterable[str], delimiter: str, name: str) -> Iterator[Row]:
    """The rows of a text. With tabs, quotation marks are text unless a spreadsheet wrote them."""
    if delimiter == "\t":
        return _tab_rows(iter(lines), name)
    return quoted_rows(lines, delimiter, name)


def quoted_rows(lines: Iterable[str], delimiter: str, name: str, first: int = 1) -> Iterator[Row]:
    """Rows as RFC 4180 has them: a cell in quotation marks may hold anything, even lines."""
    ended = (line.replace("\r", " ").rstrip(" ") + "\n" for line in lines)
    reader = csv.reader(ended, delimiter=delimiter, strict=True, skipinitialspace=True)
    line = first
    try:
        for cells in reader:
            yield Row(line, cells)
            line = first + reader.line_num
    except csv.Error as error:
        if "field limit" in str(error):
            raise TreemtError(
                f"a cell has more than {csv.field_size_limit():,} characters",
                "Split it into sentences. If it is not meant to be so long, close its quotation.",
                name,
                line,
            ) from None
        raise TreemtError(
            "a cell starts with a quotation mark and does not end with one",
            'Put the whole cell in quotation marks, and write each one inside it twice ("").',
            name,
            line,
        ) from None


def _tab_rows(lines: Iterator[str], name: str) -> Iterator[Row]:
    # Excel quotes each cell that has a comma, so a bare comma shows that it did not write this.
    may_be_excel = False
    for number, line in enumerate(lines, 1):
        if number == 1:
            may_be_excel = is_header(Row(1, line.split("\t")).filled, [], ANY_LANGUAGES)
        if '"' in line:
            ahead = [line, *islice(lines, _LINES_SEARCHED)]
            rest = chain(ahead, lines)
            if _is_quoted(ahead, starts_file=number == 1, may_be_excel=may_be_excel):
                yield from quoted_rows(rest, "\t", name, number)
            else:
                yield from (Row(n, text.split("\t")) for n, text in enumerate(rest, number))
            return
        may_be_excel = may_be_excel and "," not in line
        yield Row(number, line.split("\t"))


def _is_quoted(lines: list[str], *, starts_file: bool, may_be_excel: bool) -> bool:
    """Whether all quotation marks are as a spreadsheet writes them, and some as no author would."""
    text = "".join(line.rstrip(" ") + "\n" for line in lines)
    cells: list[str] = []
    position = 0
    while cell := _TAB_CELL.match(text, position):
        cells.append(cell[1])
        position = cell.end()
    # The lines may stop in the middle of a cell, if the file goes on.
    is_cut = len(lines) > _LINES_SEARCHED and re.fullmatch(r'"(?:[^"]|"")*+', text[position:])
    if position < len(text) and not is_cut:
        return False
    quoted = [cell[1:-1] for cell in cells if cell.startswith('"')]
    if any('""' in cell for cell in quoted):
        return True
    if any("\n" in cell or "\t" in cell for cell in quoted):
        # A quotation may run over lines of raw text too, but these then have equally many tabs.
        return len({line.count("\t") for line in lines if line}) > 1 or "\t" not in lines[0]
    if may_be_excel and all(("," in cell) == cell.startswith('"') for cell in cells):
        return True
    if not starts_file:
        return False
    # Some programs quote every cell of text, and so the header too.
    names = [cell.strip('" ') for cell in lines[0].split("\t") if cell.strip('" ')]
    all_quoted = all(cell.startswith('"') for cell in cells if re.search(r"[^\W\d]", cell))
    return is_header(names, [], ANY_LANGUAGES) or (all_quoted and len(lines) > 2)


def first_rows(lines: Sequence[str], delimiter: str) -> list[Row]:
    """The rows of some lines, as far as they can be read with this delimiter."""
    rows: list[Row] = []
    with suppress(TreemtError):
        for row in rows_of(lines, delimiter, ""):
            rows.append(row)
    return rows


def delimiter_of_header(lines: Sequence[str], wanted: Languages) -> str | None:
    """The delimiter with which one of the first lines is a header, if there is one."""
    for delimiter in DELIMITERS:
        rows = first_rows(lines, delimiter)
        index = header_index(rows, wanted)
        if index is not None and share_as_wide(rows[index:]) > 0.5:
            return delimiter
    return None


def share_as_wide(rows: Sequence[Row]) -> float:
    """The share of the rows with any text that have as many cells as the first of them."""
    widths = [len(row.cells) for row in rows if row.filled]
    return widths.count(widths[0]) / len(widths) if widths else 0.0


def starts_with_header(head: Head, delimiter: str) -> bool:
    """Whether a file of any name is a table. Ordinary text is told from its first line alone."""
    line = head.first_line
    # Prose puts a space after its commas.
    if delimiter not in line or f"{delimiter} " in line:
        return False
    rows = first_rows([line], delimiter)
    if not (rows and is_header(rows[0].filled, [], ANY_LANGUAGES)):
        return False
    rows = first_rows(list(islice(filter(is_content, head), 5)), delimiter)
    return len(rows) > 1 and share_as_wide(rows) == 1
