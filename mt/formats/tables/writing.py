"""Writes a table, with commas if its name ends in .csv and otherwise with tabs."""

import csv
from collections.abc import Iterable

from mt.formats.files import kinds
from mt.formats.files.textfile import FilePath
from mt.formats.head import has_ending
from mt.formats.outputs import open_output
from mt.formats.tables.formulas import guarded


def write_table(rows: Iterable[Iterable[object]], path: FilePath, *, quoted: bool = True) -> None:
    """No cell becomes a formula. Without `quoted`, cells between tabs get no quotation marks."""
    delimiter = "," if has_ending(str(path), ".csv") else "\t"
    cells = ([guarded(str(cell)) for cell in row] for row in rows)
    with open_output(path, kinds.TABLE) as stream:
        if quoted or delimiter == ",":
            csv.writer(stream, delimiter=delimiter, lineterminator="\n").writerows(cells)
        else:
            stream.writelines(delimiter.join(row) + "\n" for row in cells)
