"""The sheet on which a person marks units right or wrong, and the curve fitted to it."""

import csv
import random
from collections import defaultdict
from collections.abc import Iterator, Sequence
from itertools import chain, islice, zip_longest
from pathlib import Path

from mt.errors import TreemtError
from mt.formats.files.in_use import untracked
from mt.formats.files.textfile import FilePath, display_name, read_lines
from mt.formats.tables.writing import write_table
from mt.units.analysis import PlacedUnit, UnitAnalysis
from mt.units.curve import Curve, fit_curve

_COLUMNS = "correct size file sentence source target source_sentence target_sentence"
_MARKS = {
    **dict.fromkeys(("1", "1.0", "right", "correct", "yes", "y", "true"), True),
    **dict.fromkeys(("0", "0.0", "wrong", "incorrect", "no", "n", "false"), False),
}


def sample_by_size(analysis: UnitAnalysis, count: int, seed: int) -> list[PlacedUnit]:
    """Units drawn at random, with every size as evenly represented as it can be (section 5)."""
    chance = random.Random(seed)
    by_size: dict[int, list[PlacedUnit]] = defaultdict(list)
    for placed in analysis.units():
        by_size[placed.unit.size].append(placed)
    piles = [chance.sample(pile, min(count, len(pile))) for pile in by_size.values()]
    chance.shuffle(piles)
    in_turn = filter(None, chain.from_iterable(zip_longest(*piles)))
    return sorted(islice(in_turn, count), key=lambda placed: placed.unit.size)


def write_marking_sheet(units: list[PlacedUnit], path: FilePath) -> None:
    """Write units for a person to mark: with tabs, or with commas if the name ends in .csv."""
    rows: list[Sequence[object]] = [_COLUMNS.split()]
    for placed in units:
        pair = placed.pair
        texts = placed.source_text, placed.target_text
        sentences = " ".join(pair.source.words), " ".join(pair.target.words)
        rows.append(["", placed.unit.size, pair.file, pair.number, *texts, *sentences])
    write_table(rows, path)


def refuse_if_marked(path: FilePath) -> None:
    """Refuse a path that holds a sheet with marks, which a new sheet must not replace."""
    try:
        with untracked():
            marked = Path(path).is_file() and any(row.get("correct") for _, row in _rows(path, ""))
    except TreemtError:
        return  # not a sheet
    if marked:
        raise TreemtError("this sheet already has marks", "Name another file, or remove it.", path)


def read_marks(path: FilePath) -> list[tuple[int, bool]]:
    """The size and the mark of each row that has a mark."""
    name = display_name(path)
    marks = []
    for number, row in _rows(path, name):
        mark, size = row.get("correct", ""), row.get("size", "")
        if not mark:
            continue
        if mark.lower() not in _MARKS:
            remedy = "Write 1 for right and 0 for wrong, or leave it empty."
            raise TreemtError(f"{mark!r} is not a mark", remedy, name, number)
        digits = size.removesuffix(".0")
        if not (digits.isdecimal() and len(digits) < 7 and int(digits)):
            raise TreemtError(f"{size!r} is not a size", "Give a number from 1.", name, number)
        marks.append((int(digits), _MARKS[mark.lower()]))
    return marks


def _rows(path: FilePath, name: str) -> Iterator[tuple[int, dict[str, str]]]:
    lines = read_lines(path)
    for header_line, line in enumerate(lines, 1):
        for delimiter in "\t,;":
            columns = [cell.strip(' "').lower() for cell in line.split(delimiter)]
            if "correct" in columns and "size" in columns:
                sheet = csv.reader(lines, delimiter=delimiter, skipinitialspace=True, strict=True)
                try:
                    for cells in sheet:
                        row = dict(zip(columns, map(str.strip, cells), strict=False))
                        yield header_line + sheet.line_num, row
                except csv.Error as error:
                    remedy = "Check its quotation marks."
                    number = header_line + sheet.line_num
                    raise TreemtError(
                        f"the row is broken ({error})", remedy, name, number
                    ) from None
                return
    raise TreemtError(
        "no line names the columns correct and size",
        "Keep the heading that --mark writes, with tabs, commas or semicolons between columns.",
        name,
    )


def fit_marks(path: FilePath) -> Curve:
    """Fit the curve to the marks on a sheet."""
    return fit_curve(read_marks(path), display_name(path))
