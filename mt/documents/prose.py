"""Translates running text whole, though it is wrapped over lines, and wraps it again."""

import re
import unicodedata
from collections.abc import Callable, Iterator
from itertools import groupby

from mt.documents.base import Filler
from mt.documents.passage import CODE, Codes, Passage
from mt.formats.catalogs.layout import indentation, is_unspaced, unwrapped, width_of

# A narrower paragraph was broken by its markup rather than at a margin.
_LEAST_WIDTH = 40
_FINAL_MARKS = tuple(".!?。！？")


def prose(passage: Passage, fill: Filler) -> str:
    """The translation of a text in which a line break is no more than a space."""
    return between_breaks(passage, lambda part: "\n".join(_paragraphs(part, fill)))


def between_breaks(passage: Passage, translate: Callable[[Passage], str]) -> str:
    """A text with each stretch between its breaks translated."""
    text, parts, start = passage.text, list[str](), 0
    for found in CODE.finditer(text):
        if passage.codes[found[0]].kind == "break":
            parts += translate(passage.with_text(text[start : found.start()])), found[0]
            start = found.end()
    return "".join([*parts, translate(passage.with_text(text[start:]) if start else passage)])


def _paragraphs(passage: Passage, fill: Filler) -> Iterator[str]:
    """Empty lines and those with only tags stay, and so does a habit of one sentence a line."""
    codes = passage.codes

    def has_words(line: str) -> bool:
        return any(codes.kind(c) in (None, "word") for c in line if not c.isspace())

    for is_text, run in groupby(passage.text.split("\n"), has_words):
        lines = list(run)
        if not is_text:
            yield from lines
        elif all(map(_ends_sentence, lines[:-1], lines[1:])):
            yield from (fill(passage.with_text(line)) for line in lines)
        elif (found := fill(passage.with_text(whole := unwrapped(lines)))) == whole:
            yield from lines
        else:
            width = max(_LEAST_WIDTH, *(width_of(codes.written(line)) for line in lines))
            first, *others = wrapped(
                indentation(lines[0]) + found, codes, width, indentation(lines[1])
            )
            yield "\n".join([first, *others]) + lines[-1][len(lines[-1].rstrip(" \t")) :]


def _ends_sentence(line: str, following: str) -> bool:
    return line.rstrip().endswith(_FINAL_MARKS) and not following.lstrip()[0].islower()


def wrapped(
    text: str,
    codes: Codes,
    width: int,
    indent: str = "",
    *,
    column: int = 0,
    is_shown: bool = False,
) -> list[str]:
    """The lines of a text that starts at a column.

    If its line breaks are to be shown as such, they may also fall where a script has no spaces.
    """
    lines: list[list[str]] = [[]]
    for word in breakable(text, codes, is_shown):
        typed = codes.written(word)
        if lines[-1] and column + width_of(typed.rstrip(" ")) > width:
            lines.append([indent])
            column = width_of(indent)
        lines[-1].append(word)
        column += width_of(typed)
    return [*("".join(line).rstrip(" ") for line in lines[:-1]), "".join(lines[-1])]


def breakable(text: str, codes: Codes, is_shown: bool) -> Iterator[str]:
    """The stretches between the places where a line may break, each with the space after it."""
    start, first = 0, len(indentation(text))
    for found in re.finditer(r"(?<=[^\0-\x7f])[^\0-\x7f]|(?<= )[^ ]", text):
        place, before = found.start(), text[found.start() - 1]
        is_open = before == " " or (is_shown and _may_break_between(before, found[0]))
        if is_open and place > first and _may_start_line(found[0], codes):
            yield text[start:place]
            start = place
    yield text[start:]


def _may_break_between(before: str, after: str) -> bool:
    return is_unspaced(before) and is_unspaced(after) and unicodedata.category(before) != "Ps"


def _may_start_line(character: str, codes: Codes) -> bool:
    """Marks and numbers may not, as they can start a list, a heading or a subtitle's time."""
    if kind := codes.kind(character):
        return kind in ("open", "word") and not codes[character].typed.startswith("<")
    return unicodedata.category(character) in ("Lu", "Ll", "Lt", "Lo", "Ps", "Pi")
