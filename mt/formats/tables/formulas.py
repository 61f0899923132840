"""Keeps a spreadsheet from running a cell of text as a formula, in a way that can be undone.

An apostrophe before the cell does that. But text has apostrophes of its own, as in `'-v' is
unknown`, and a reader must leave those. So one that is closed later counts as a quotation mark,
and a formula with such a mark in it gets two.
"""

import re

_FORMULA = re.compile(r"""('*)"*[=+@-]""")
_CLOSING_MARK = re.compile(r"'(?!\w)")
_NUMBER = re.compile(r"[-+]?\d+(\.\d+)?(e[-+]?\d+)?")


def guarded(cell: str) -> str:
    """A cell as it is to be written."""
    if not (start := _FORMULA.match(cell)) or _NUMBER.fullmatch(cell):
        return cell
    if _CLOSING_MARK.search(cell, start.end()) and len(start[1]) < 2:
        return cell if start[1] else "''" + cell
    return "'" + cell


def unguarded(cell: str) -> str:
    """The text that `guarded` gives this cell for."""
    if not (cell.startswith("'") and (start := _FORMULA.match(cell))):
        return cell
    if _CLOSING_MARK.search(cell, start.end()) and len(start[1]) <= 2:
        return cell.removeprefix("''")
    return cell[1:]
