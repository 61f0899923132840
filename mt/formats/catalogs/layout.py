"""The layout that a message gets from spaces and line breaks: wrapped sentences and columns."""

import re
from collections.abc import Iterator
from dataclasses import dataclass
from unicodedata import combining, east_asian_width

_OPTIONS = r"--?[\w?%\[]\S*+(?:,?\ --?\w\S*+)*+"
_LEAD = re.compile(
    rf"""[ \t]*+(?:
        {_OPTIONS} (?:\ \S++){{0,2}}? (?:[ \t]{{2,}}|\t)
      | (?<=\s) {_OPTIONS} (?:\ |$)
      | (?:[-*•]|\d+[.)])\ +
      | (?<=\s) (?![A-Z][a-z]) [!-~]++(?:,?\ [!-~]++){{0,2}}? (?<![.:!?]) [ \t]{{2,}}  # a keyword
    )?""",
    re.VERBOSE,
)
# Two spaces after a sentence are only a typist's habit.
_GAP = re.compile(r"((?<![ \t])(?:[ \t]{3,}|(?<![.!?])[ \t]{2}|[ \t]?\t))")
_FINAL_MARKS = tuple(".:!?…。：！？")
# Shorter lines were broken on purpose: if a small letter follows, and if any other does.
_SHORTEST_BEFORE_SMALL, _SHORTEST_WRAPPED = 30, 50


@dataclass
class Row:
    """A line of a message, with the lines over which its last text goes on."""

    lines: list[str]
    #: What stands before its text: indentation, a bullet, or an option with its padding.
    lead: str
    #: Texts at the even places, and between them the gaps that make them columns.
    cells: list[str]

    @property
    def texts(self) -> list[str]:
        """Those of its columns."""
        return [text.strip() for text in self.cells[::2] if text.strip()]


def rows_of(message: str) -> list[Row]:
    """Each line of the message is in one row."""
    rows: list[Row] = []
    for line in message.split("\n"):
        lead = _LEAD.match(line)
        assert lead
        row = Row([line], lead[0], _GAP.split(line[lead.end() :]))
        if rows and _continues(rows[-1], row):
            rows[-1].lines.append(line)
        else:
            rows.append(row)
    for row in rows:
        if further := row.lines[1:]:
            row.cells[-1] = unwrapped([row.cells[-1], *further])
    return rows


def _continues(row: Row, following: Row) -> bool:
    if following.lead.strip() or len(following.texts) != 1 or not row.cells[-1].strip():
        return False
    last, indent = row.lines[-1].rstrip(), len(following.lead)
    if row.lead.strip() and indent > len(indentation(row.lead)):
        return True
    if indent > len(indentation(last)) or row.cells[1:]:
        return False
    is_open, width = not last.endswith(_FINAL_MARKS), width_of(last)
    if following.texts[0][0].islower():
        return width >= (_SHORTEST_BEFORE_SMALL if is_open else _SHORTEST_WRAPPED)
    return is_open and width >= _SHORTEST_WRAPPED


def indentation(line: str) -> str:
    """The spaces and tabs that a line starts with."""
    return line[: len(line) - len(line.lstrip(" \t"))]


def unwrapped(lines: list[str]) -> str:
    """Some lines as one. Between two wide characters a line break stands for no space."""
    parts: list[str] = []
    for line in filter(None, (line.strip(" \t") for line in lines)):
        is_close = not parts or (is_unspaced(parts[-1][-1]) and is_unspaced(line[0]))
        parts.append(line if is_close else " " + line)
    return "".join(parts)


def is_unspaced(character: str) -> bool:
    """Whether a line may break beside this character. Korean is wide, but has spaces."""
    return east_asian_width(character) in "WF" and not "가" <= character <= "힣"


def width_of(text: str) -> int:
    """The columns that a text takes in a terminal."""
    if text.isascii():
        return len(text.expandtabs())
    return sum(1 + (east_asian_width(c) in "WF") for c in text.expandtabs() if not combining(c))


def texts_in_step(source: str, target: str) -> Iterator[tuple[str, str]]:
    """A message and its translation, in the smallest parts that can be told to belong together."""
    sources, targets = _paragraphs(source), _paragraphs(target)
    if len(sources) != len(targets):
        sources, targets = [[t for p in sources for t in p]], [[t for p in targets for t in p]]
    for ours, theirs in zip(sources, targets, strict=True):
        if len(ours) == len(theirs):
            yield from zip(ours, theirs, strict=True)
        elif ours and theirs:
            yield unwrapped(ours), unwrapped(theirs)


def _paragraphs(message: str) -> list[list[str]]:
    """The texts between empty lines. Each option or item of a list starts a paragraph too."""
    paragraphs: list[list[str]] = [[]]
    for row in rows_of(message):
        if row.lead.strip() or not row.texts:
            paragraphs.append([])
        paragraphs[-1] += row.texts
    return list(filter(None, paragraphs))
