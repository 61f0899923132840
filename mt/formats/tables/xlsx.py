"""XLSX, the workbooks of Excel and other spreadsheets."""

import datetime
import io
import logging
import re
import warnings
from collections.abc import Iterator
from contextlib import contextmanager
from itertools import islice
from typing import Any

from mt.errors import TreemtError
from mt.formats.base import InputFile, PairFormat
from mt.formats.files import limits
from mt.formats.files.archives import ZIP_START, open_archive
from mt.formats.files.textfile import empty_file
from mt.formats.head import Head
from mt.formats.languages import UnclearSidesError
from mt.formats.pairs.text_pairs import is_empty_with_ending
from mt.formats.tables.columns import Table
from mt.formats.tables.header import Row
from mt.trees.pair import SentencePair

# How a workbook writes control characters, such as a carriage return.
_ESCAPE = re.compile(r"_x(00[01][0-9A-F])_")
_SAVE_AGAIN = "Save it from the spreadsheet as .xlsx without a password, or as CSV."
_MOST_ROWS = 1_048_576  # Excel's own limit
_COLUMNS_READ = 1000  # formatting alone can make a row 16,384 cells wide
# What a number format shows as it is.
_LITERAL = re.compile(r'"[^"]*"|\\.')

log = logging.getLogger(__name__)


class Xlsx(PairFormat):
    """Two columns of the one sheet that holds a table of pairs."""

    not_read = "titles, the header, formatting, and further columns and sheets"

    def detect(self, head: Head) -> bool:
        return is_empty_with_ending(head, ".xlsx")

    def detect_bytes(self, data: bytes) -> bool:
        # An archive holds the names of its parts unpacked.
        return data.startswith(ZIP_START) and b"xl/" in data

    def read(self, file: InputFile) -> Iterator[SentencePair]:
        import openpyxl

        if not file.data:
            raise empty_file(file.name)
        with _reading(file.name):
            open_archive(file.data, file.name, limits.BINARY_BYTES, _SAVE_AGAIN).close()
            book = openpyxl.load_workbook(
                io.BytesIO(file.data), read_only=True, data_only=True, keep_links=False
            )
        sheets = [sheet for sheet in book.worksheets if sheet.sheet_state == "visible"]
        tables = {sheet.title: Table(_rows(sheet, file.name), file) for sheet in sheets}
        return _chosen(tables, file).pairs()


@contextmanager
def _reading(name: str) -> Iterator[None]:
    """openpyxl warns of styles that we never use, and fails in many ways on a damaged file."""
    try:
        with warnings.catch_warnings(action="ignore"):
            yield
    except TreemtError:
        raise
    except Exception:
        raise TreemtError("the workbook is damaged or cut off", _SAVE_AGAIN, name) from None


def _rows(sheet: Any, name: str) -> Iterator[Row]:
    sheet.reset_dimensions()  # some programs declare a size that leaves rows out
    rows = enumerate(sheet.iter_rows(), 1)
    while True:
        with _reading(name):
            batch = [
                Row(number, [*map(_text, cells[:_COLUMNS_READ])])
                for number, cells in islice(rows, 100)
            ]
        if not batch:
            return
        if batch[-1].line > _MOST_ROWS:
            raise TreemtError(f"the sheet has more than {_MOST_ROWS:,} rows", _SAVE_AGAIN, name)
        yield from batch


def _text(cell: Any) -> str:
    """What a cell shows. An error such as #N/A is no text."""
    value = cell.value
    if value is None or cell.data_type == "e":
        return ""
    if isinstance(value, str):
        return _ESCAPE.sub(lambda found: chr(int(found[1], 16)), value)
    if isinstance(value, bool):
        return str(value).upper()
    if isinstance(value, datetime.datetime):
        return str(value).removesuffix(" 00:00:00")
    if isinstance(value, int | float):
        scale = 100 if "%" in _LITERAL.sub("", cell.number_format) else 1
        return f"{scale * value:.15g}" + "%" * ("%" in cell.number_format)
    return str(value)


def _chosen(tables: dict[str, Table], file: InputFile) -> Table:
    """The only sheet with pairs, or with a header, or with the languages that are asked for."""
    titles = [title for title, table in tables.items() if table.has_pairs]
    if not titles:
        cause = "no sheet has text in two columns"
        remedy = "Put the source and the target side by side, or save one side as text."
        raise TreemtError(cause, remedy, file.name)
    best = [title for title in titles if tables[title].header] or titles
    best = [title for title in best if tables[title].has_languages()] or best
    if len(best) > 1:
        headers = ((title, tables[title].header) for title in best)
        sheets = ", ".join(f"{t} ({', '.join(h.filled)})" if h else t for t, h in headers)
        raise UnclearSidesError(
            f"several sheets could hold the pairs: {sheets}",
            "Choose one by its columns with --source-language and --target-language, "
            "or hide the others.",
            file.name,
        )
    if len(titles) > 1:
        log.warning("%s: only the sheet %s is read, of %s", file.name, best[0], ", ".join(titles))
    return tables[best[0]]
