"""Translates one message of a program: its directives, branches, columns and wrapped lines."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import replace
from functools import partial

from mt.documents.base import Filler
from mt.documents.catalogs.directives import Syntax, syntax_of, takes_next_argument
from mt.documents.catalogs.icu import with_branches
from mt.documents.passage import Codes, Passage
from mt.documents.prose import between_breaks, wrapped
from mt.formats.catalogs.layout import Row, indentation, rows_of, width_of
from mt.formats.catalogs.messages import Message
from mt.formats.catalogs.plurals import Form, Source, sources_for

# What a user has to type: a quoted argument of an option, a quoted keyword, and the keys to answer.
_LITERAL = re.compile(
    r"""(?P<option>(?<!\S)--?[A-Za-z][\w-]*+[ =])(?P<argument>'[^']*+'|"[^"]*+")
      | (?<=['`‘"“])(?<!\w.) [a-z][a-z\d_-]*+ (?=['’"”](?!\w))
      | [\[(] (?:[A-Za-z]|yes|no) (?:/(?:[A-Za-z?]|yes|no))++ [\])]""",
    re.VERBOSE,
)
_ARGUMENT_NAME = re.compile(r"(?<![\w-])[A-Z][A-Z_]+\b")
_TERMINAL_WIDTH = 79


def translated_forms(message: Message, forms: Sequence[Form], fill: Filler) -> list[str]:
    """The translation of a catalog's message: one, or with a plural one for each form."""
    sources = [Source(message.singular)]
    if message.plural:
        sources = sources_for(forms, message.singular, message.plural)
    found = []
    for text, number in sources:
        codes = Codes()
        passage = Passage(
            codes.text(text), codes, message.line, context=message.context, number=number
        )
        found.append(codes.written(translated_message(passage, fill, syntax_of(message.flags))))
    return found


def translated_message(passage: Passage, fill: Filler, syntax: Syntax | None = None) -> str:
    """The translation of a message whose line breaks and spaces are shown as they are."""
    codes, first = passage.codes, len(passage.codes)
    text = passage.text
    if syntax:
        text = syntax.directive.sub(lambda found: _directive(found[0], codes), text)
        text = text.replace("''", "'") if "'" in syntax.doubled else text
    found = with_branches(passage.with_text(text), fill, partial(_rows, fill=fill))
    if found == text:
        return codes.written(found, since=first) if "''" not in passage.text else passage.text
    return codes.written(found, syntax.escaped if syntax else str, since=first)


def _directive(typed: str, codes: Codes) -> str:
    return codes.add("word", typed, native=typed, is_ordered=takes_next_argument(typed))


def _rows(passage: Passage, fill: Filler) -> str:
    rows, first = rows_of(passage.text), len(passage.codes)
    are_several = sum(bool(row.texts) for row in rows) > 1
    lines = [line for row in rows for line in _row(row, passage, fill, are_several)]
    return passage.codes.written("\n".join(lines), since=first)


def _row(row: Row, passage: Passage, fill: Filler, is_one_of_several: bool) -> Iterator[str]:
    codes, names = passage.codes, set(_ARGUMENT_NAME.findall(row.lead))
    if not (is_one_of_several or row.lead.strip()):
        row = replace(row, cells=_without_inner_gaps(row.cells, codes))
    cells = list(row.cells)
    cells[::2] = [_cell(passage.with_text(text), names, fill) for text in cells[::2]]
    if cells == row.cells:
        yield from row.lines
        return

    def width(parts: list[str]) -> int:
        return width_of(codes.written("".join([row.lead, *parts])))

    for place in range(1, len(cells), 2) if is_one_of_several else ():
        if "\t" not in cells[place] and cells[place + 1]:
            cells[place] = " " * max(2, width(row.cells[: place + 1]) - width(cells[:place]))
    start, column = "".join([row.lead, *cells[:-1]]), width(cells[:-1])
    if row.lines[1:]:
        widest = max(width_of(codes.written(line)) for line in row.lines)
        limit, indent = (
            max(widest, _TERMINAL_WIDTH * bool(row.lead.strip())),
            indentation(row.lines[1]),
        )
    elif row.lead.strip().startswith("-") and row.lead.strip() != "-":
        limit, indent = max(_TERMINAL_WIDTH, width(row.cells)), " " * column
    else:
        yield start + cells[-1]
        return
    first, *others = wrapped(cells[-1], codes, limit, indent, column=column, is_shown=True)
    yield from (start + first, *others)


def _without_inner_gaps(cells: list[str], codes: Codes) -> list[str]:
    """Spaces before a small letter make no column, but stay after the word before them."""
    joined = cells[:1]
    for gap, text in zip(cells[1::2], cells[2::2], strict=True):
        if text[:1].islower() and not gap.strip(" "):
            joined[-1] += f"{codes.add('mark', gap[1:])} {text}"
        else:
            joined += gap, text
    return joined


def _cell(passage: Passage, argument_names: set[str], fill: Filler) -> str:
    """The names of an option's arguments stay, since the option does."""
    codes, first = passage.codes, len(passage.codes)

    def kept(found: re.Match[str]) -> str:
        option, literal = (
            (found["option"], found["argument"]) if found["option"] else ("", found[0])
        )
        return option + codes.add("word", literal, native=literal)

    def named(found: re.Match[str]) -> str:
        is_name = found[0] in argument_names
        return codes.add("word", found[0], native=found[0]) if is_name else found[0]

    text = _LITERAL.sub(kept, passage.text)
    text = _ARGUMENT_NAME.sub(named, text) if argument_names else text
    return codes.written(between_breaks(passage.with_text(text), fill), since=first)
