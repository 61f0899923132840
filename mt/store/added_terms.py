"""The terms that were added to a model after training, in a table that its owner may edit."""

import os
from pathlib import Path

from mt.errors import TreemtError
from mt.formats.files.textfile import read_lines

FILE = "added-terms.tsv"
_HEADER = "source\ttarget"


def read_added_terms(model_folder: Path) -> dict[str, str]:
    """The target of each source term, from the oldest. Of two for one term, the later counts."""
    path, terms = model_folder / FILE, dict[str, str]()
    lines = enumerate(read_lines(path) if path.is_file() else (), 1)
    rows = [(number, line.strip()) for number, line in lines if line.strip()]
    # A spreadsheet may have quoted the cells or moved the columns, and the header shows that.
    if rows and rows[0][1].lower().split() != _HEADER.split():
        cause = "this is not the header: source, a tab and target"
        raise TreemtError(cause, "Put it back, with no quotes around any cell.", path, rows[0][0])
    for number, line in rows[1:]:
        if line == _HEADER:  # two processes may both have written it
            continue
        sides = [side.strip() for side in line.split("\t")]
        if len(sides) != 2 or not all(sides):
            cause = "this is not a term, a tab and its translation"
            raise TreemtError(cause, "Mend the line, or delete it.", path, number)
        terms.pop(sides[0], None)
        terms[sides[0]] = sides[1]
    return terms


def add_term(model_folder: Path, source: str, target: str) -> None:
    """Write a term to the disk for good. It is one write, so that several processes may add."""
    try:
        with (model_folder / FILE).open("a+b", buffering=0) as file:
            start = f"{_HEADER}\n"
            if file.seek(0, os.SEEK_END):
                file.seek(-1, os.SEEK_END)
                start = "" if file.read(1) == b"\n" else "\n"
            file.write(f"{start}{source}\t{target}\n".encode(errors="replace"))
            os.fsync(file.fileno())
    except OSError as error:
        raise TreemtError(
            f"the term cannot be saved ({error.strerror or error})",
            "Use a copy of the model in a folder that is writable and has room.",
            model_folder,
        ) from None
