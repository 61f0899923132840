"""From format version 2, whose journal held only pairs, and whose features had their own forms."""

from pathlib import Path
from typing import Any

from mt.errors import TreemtError
from mt.formats.files.textfile import TextFile
from mt.store.contents import Contents

_HEADER = "source\ttarget"


def upgrade(contents: Contents) -> None:
    """Make the lexicons, and state the options that the code took for granted."""
    for name in [name for name in contents.values if name.endswith(".hmm.spelling_weight")]:
        contents.values[name.replace("spelling_weight", "least_similarity")] = 0.3
    if contents.has("loglinear"):
        contents.values.setdefault("loglinear.input_options.uses_symbols", True)
        contents.values.setdefault("loglinear.input_options.first_word_may_be_name", True)
        from mt.store.migrations.version_2_forms import upgrade_forms  # only such a model needs it

        upgrade_forms(contents)


def upgraded_entry(entry: dict[str, Any]) -> dict[str, Any]:
    """A file of the journal, whichever version wrote it. Any term used to overrule a pair."""
    if "lessons" in entry:
        return entry
    implied = {"kind": "pair", "trees": [None, None], "overrules_terms": False}
    pairs = [pair | implied | {"tokenized": not pair["target"]} for pair in entry["pairs"]]
    return {"model": entry["model"], "lessons": pairs}


def entry_of_terms(path: Path) -> dict[str, Any]:
    """The table of added terms, which its owner may have edited, as a file of the journal."""
    lines = TextFile(path, prefer_utf8=True).lines()
    rows = [(number, line.strip()) for number, line in enumerate(lines, 1) if line.strip()]
    # A spreadsheet may have quoted the cells or moved the columns, and the header shows that.
    if rows and rows[0][1].lower().split() != _HEADER.split():
        cause = "this is not the header: source, a tab and target"
        raise TreemtError(cause, "Put it back, with no quotes around any cell.", path, rows[0][0])
    terms = []
    for number, line in rows[1:]:
        sides = [side.strip() for side in line.split("\t")]
        if len(sides) != 2 or not all(sides):
            cause = "this is not a term, a tab and its translation"
            raise TreemtError(cause, "Mend the line, or delete it.", path, number)
        if line != _HEADER:  # which two processes may both have written
            terms.append({"kind": "term", "source": sides[0], "target": sides[1]})
    return {"model": None, "lessons": terms}
