"""Parallel text in one file: a pair a line, its sides separated by a tab or by ``|||``."""

import re
from collections.abc import Iterable, Iterator
from itertools import chain, dropwhile, islice

from mt.errors import TreemtError
from mt.formats.base import InputFile, PairFormat
from mt.formats.files import kinds
from mt.formats.files.textfile import FilePath
from mt.formats.head import Head
from mt.formats.outputs import write_lines
from mt.formats.pairs.text_pairs import losses_as_text
from mt.formats.sentences import plain
from mt.formats.tables.columns import ROWS_SEARCHED, Table
from mt.formats.tables.delimited import delimiter_of_header, rows_of, starts_with_header
from mt.formats.tables.formulas import guarded
from mt.formats.tables.header import Row
from mt.trees.pair import SentencePair
from mt.trees.sentence import Sentence

TAB, BARS = "\t", "|||"

_BARS = re.compile(r"(?<![^ \t])\|\|\|(?![^ \t])")
_WORD_LINKS = re.compile(r"[\d\s?p-]*")


def separator_of(line: str) -> str | None:
    """What separates the sides in a line, if anything.

    A tab between two sides comes first, since ``|||`` can be a word.
    """
    sides = [side for side in line.split(TAB) if side.strip(" ")]
    if BARS in line and (len(sides) < 2 or BARS in sides[1:-1]):
        return BARS
    return TAB if TAB in line else None


def parse(file: InputFile) -> Iterator[SentencePair]:
    """Read the pairs of a text. The first pair decides the separator, or else the header."""
    first = list(islice(file.lines, ROWS_SEARCHED))
    lines = chain(first, file.lines)
    number, opening = next(((n, line) for n, line in enumerate(first, 1) if line.strip()), (0, TAB))
    separator = (
        separator_of(opening)
        or delimiter_of_header(first, file.languages)
        or _separator_below_titles(first)
    )
    if separator == BARS:
        return Table(_bar_rows(lines, file.name), file, is_spreadsheet=False).pairs(keep_empty=True)
    if separator is None:
        raise TreemtError(
            "there is no target side, and this line has no tab or ||| between two sides",
            "Give --target too. A CSV file needs a header, or a name that ends in .csv.",
            file.name,
            number,
        )
    return Table(rows_of(lines, separator, file.name), file).pairs(separator, keep_empty=True)


def _separator_below_titles(lines: list[str]) -> str | None:
    """The separator that all lines have but a few at the top, if there is one."""
    separators = [separator_of(line) for line in lines if line.strip()]
    below = list(dropwhile(lambda separator: not separator, separators))
    return below[0] if 2 * len(below) > len(separators) and all(below) else None


def _bar_rows(lines: Iterable[str], name: str) -> Iterator[Row]:
    """The two sides of each line. A third column of word links is passed over."""
    has_begun = False
    for number, line in enumerate(lines, 1):
        sides = ["", ""]
        has_begun = has_begun or BARS in line
        if not has_begun:
            sides = [line.strip(" \t"), ""]  # a title, which the table skips
        elif line.strip(" \t"):
            # Where bars stand between spaces, those inside a word belong to it.
            sides = _BARS.split(line) if _BARS.search(line) else line.split(BARS)
        if len(sides) < 2 or not all(map(_is_word_links, sides[2:])):
            columns = "columns" if len(sides) > 1 else "column"
            raise TreemtError(
                f"the line has {len(sides)} {columns} instead of 2",
                f"Put one {BARS} between the source and the target, and none inside them.",
                name,
                number,
            )
        yield Row(number, sides[:2])


def _is_word_links(column: str) -> bool:
    return bool(_WORD_LINKS.fullmatch(column)) and not any(map(str.isdecimal, column.split()))


def render(source: Sentence, target: Sentence, separator: str = TAB) -> str:
    """The line for one pair."""
    sides = plain.render(source), plain.render(target)
    if separator == TAB:
        return TAB.join(map(guarded, sides))
    if any(map(_BARS.search, sides)):
        raise TreemtError(
            f"{BARS} is a word of a sentence, so it cannot also separate the sides",
            "Write the format tsv instead.",
        )
    return f" {BARS} ".join(sides)


class TabSeparated(PairFormat):
    """A pair a line with a tab between. A header, or no target file, tells it from text."""

    kind = kinds.TABBED
    separator = TAB

    def detect(self, head: Head) -> bool:
        return starts_with_header(head, TAB)

    def read(self, file: InputFile) -> Iterator[SentencePair]:
        return parse(file)

    def write(self, pairs: Iterable[SentencePair], path: FilePath) -> None:
        write_lines(
            (render(pair.source, pair.target, self.separator) for pair in pairs), path, self.kind
        )

    def losses(self, pair: SentencePair) -> Iterator[str]:
        return losses_as_text(pair)


class BarSeparated(TabSeparated):
    """A pair a line with ``|||`` between, as fast_align and cdec take it."""

    kind = kinds.TEXT
    separator = BARS
