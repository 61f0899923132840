"""Bilingual dictionaries: a source, a target and perhaps a probability on each line."""

import re
from collections.abc import Iterable, Iterator
from typing import NamedTuple

from mt.errors import TreemtError
from mt.formats.sentences.plain import split_words

# As spreadsheets may write every cell.
_QUOTED = re.compile(r'^"([^"]+)"$')
_LAYOUT = (
    "Write a source, a target and perhaps a probability from 0 to 1."
    " Put tabs between them if either has several words."
)


class Entry(NamedTuple):
    """A source term and one of its translations."""

    #: One word, or several with a space between.
    source: str
    target: str
    probability: float = 1.0


def parse(lines: Iterable[str], name: str) -> Iterator[Entry]:
    """Read the entries of a dictionary.

    A line that starts with # is a comment, unless a tab follows, which makes # the source. The
    first line may be the header source and target.
    """
    for number, line in enumerate(lines, 1):
        text = line.strip(" \t")
        if not text or (text.startswith("#") and not text.startswith("#\t")):
            continue
        columns = line.rstrip(" \t").split("\t") if "\t" in text else split_words(text)
        fields = [" ".join(split_words(_QUOTED.sub(r"\1", column))) for column in columns]
        if len(fields) not in (2, 3) or not all(fields):
            raise TreemtError("the line is not a dictionary entry", _LAYOUT, name, number)
        if number == 1 and [field.lower() for field in fields[:2]] == ["source", "target"]:
            continue
        try:
            probability = float(fields[2].replace(",", ".")) if fields[2:] else 1.0
        except ValueError:
            probability = -1.0
        if not 0 <= probability <= 1:
            raise TreemtError(f"{fields[2]!r} is not a probability", _LAYOUT, name, number)
        yield Entry(fields[0], fields[1], probability)
