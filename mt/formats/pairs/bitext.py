"""Parallel text in one file: a pair a line, its sides separated by a tab or by ``|||``."""

import re
from collections.abc import Iterable, Iterator

from mt.errors import TreemtError
from mt.formats.base import InputFile, PairFormat
from mt.formats.files.textfile import FilePath, write_lines
from mt.formats.sentences import plain
from mt.trees.pair import SentencePair
from mt.trees.sentence import PlainSentence, Sentence

TAB, BARS = "\t", "|||"

_BARS = re.compile(r"(?<![^ \t])\|\|\|(?![^ \t])")
_WORD_LINKS = re.compile(r"[\d\s?p-]*")


def separator_of(line: str) -> str | None:
    """What separates the sides in a line, if anything.

    A tab between two sides comes first, since ``|||`` can be a word.
    """
    sides = [side for side in line.split(TAB) if side.strip(" ")]
    if _BARS.search(line) and (len(sides) < 2 or BARS in sides[1:-1]):
        return BARS
    return TAB if TAB in line else None


def parse(lines: Iterable[str], name: str) -> Iterator[tuple[PlainSentence, PlainSentence]]:
    """Read the two sides of each line.

    The first pair decides the separator. A third column of word links is passed over.
    """
    separator = None
    for number, line in enumerate(lines, 1):
        sides = ["", ""]
        if line.strip(" \t"):
            separator = separator or separator_of(line)
            if separator is None:
                raise TreemtError(
                    "there is no target side, and this line has no tab or ||| between two sides",
                    "Give --target too.",
                    name,
                    number,
                )
            sides = line.split(TAB) if separator == TAB else _BARS.split(line)
        if len(sides) < 2 or not all(map(_is_word_links, sides[2:])):
            between = "tab" if separator == TAB else BARS
            columns = "columns" if len(sides) > 1 else "column"
            raise TreemtError(
                f"the line has {len(sides)} {columns} instead of 2",
                f"Put one {between} between the source and the target, and none inside them.",
                name,
                number,
            )
        yield plain.parse_line(sides[0], name, number), plain.parse_line(sides[1], name, number)


def _is_word_links(column: str) -> bool:
    return bool(_WORD_LINKS.fullmatch(column)) and not any(map(str.isdecimal, column.split()))


def render(source: Sentence, target: Sentence, separator: str = TAB) -> str:
    """The line for one pair."""
    sides = plain.render(source), plain.render(target)
    if separator == TAB:
        return TAB.join(sides)
    if any(map(_BARS.search, sides)):
        raise TreemtError(
            f"{BARS} is a word of a sentence, so it cannot also separate the sides",
            "Write the format tsv instead.",
        )
    return f" {BARS} ".join(sides)


class TabSeparated(PairFormat):
    """A pair a line with a tab between. Only the lack of a target file tells it from text."""

    separator = TAB

    def read(self, file: InputFile) -> Iterator[SentencePair]:
        return (SentencePair(*sides) for sides in parse(file.lines, file.name))

    def write(self, pairs: Iterable[SentencePair], path: FilePath) -> None:
        write_lines((render(pair.source, pair.target, self.separator) for pair in pairs), path)

    def losses(self, pair: SentencePair) -> Iterator[str]:
        if pair.node_links or pair.word_links:
            yield "links"
        yield from plain.Text().losses_of_all(pair.source, pair.target)


class BarSeparated(TabSeparated):
    """A pair a line with ``|||`` between, as fast_align and cdec take it."""

    separator = BARS
