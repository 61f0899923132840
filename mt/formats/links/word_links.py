"""Tells the format of a file of word links from its first line, and reads any of them."""

from collections import defaultdict
from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass, field
from itertools import chain
from typing import Literal

from mt.errors import TreemtError
from mt.formats.files.textfile import FilePath, display_name, read_lines
from mt.formats.links import giza, hansards, pharaoh
from mt.formats.sentences.plain import split_words
from mt.trees.links import Link

LinkFormat = Literal["pharaoh", "tsv", "giza", "hansards"]


@dataclass(frozen=True, slots=True)
class PairLinks:
    """The links of one sentence pair, as sorted (source position, target position) from 0."""

    sure: tuple[Link, ...] = ()
    #: The links that are possible but not sure.
    possible: tuple[Link, ...] = ()
    #: Where the pair's links begin; None if the file does not mention the pair.
    line: int | None = None
    #: The numbers of source and target words, if the file holds the sentences.
    lengths: tuple[int, int] | None = None
    #: The line of each link, if they stand on different lines.
    link_lines: Mapping[Link, int] = field(default_factory=dict)

    @classmethod
    def of(
        cls,
        sure: Iterable[Link],
        possible: Iterable[Link] = (),
        line: int | None = None,
        lengths: tuple[int, int] | None = None,
        link_lines: Mapping[Link, int] | None = None,
    ) -> "PairLinks":
        """Make the record from links in any order, which may repeat."""
        sure = set(sure)
        others = set(possible) - sure
        return cls(tuple(sorted(sure)), tuple(sorted(others)), line, lengths, link_lines or {})

    def line_of(self, link: Link) -> int | None:
        """The line of the file on which a link stands."""
        return self.link_lines.get(link, self.line)

    def check_range(self, sources: int, targets: int, name: str) -> None:
        """Refuse a link that lies outside sentences of these lengths."""
        for source, target in self.sure + self.possible:
            if source >= sources or target >= targets:
                raise TreemtError(
                    f"the link {source}-{target} is outside {sources} by {targets} words",
                    "Put the source's position first, and check how the sentences are split."
                    " Positions are shown here from 0.",
                    name,
                    self.line_of((source, target)),
                )


@dataclass(frozen=True)
class LinkFile:
    """A file whose format is known and whose lines are still to be read, once."""

    name: str
    format: LinkFormat
    lines: Iterator[str]

    @property
    def may_omit_pairs(self) -> bool:
        """Whether the format numbers its pairs, and so need not list one that has no links."""
        return self.format in ("giza", "hansards")

    def pairs(self, count: int = 0) -> Iterator[PairLinks]:
        """The links of each pair in turn.

        A file that may omit pairs is filled up to `count` with pairs that have no links.
        """
        parsers = {"pharaoh": _pharaoh, "tsv": _tsv, "giza": _giza, "hansards": _hansards}
        last, unlinked = 0, PairLinks()
        for number, pair in parsers[self.format](self.lines, self.name):
            if pair.lengths:
                pair.check_range(*pair.lengths, self.name)
            yield from (unlinked for _ in range(last + 1, number))
            yield pair
            last = number
        if self.may_omit_pairs:
            yield from (unlinked for _ in range(last, count))


def open_links(lines: Iterator[str], name: str) -> LinkFile:
    """Tell the format of a file of links from its first line that is not empty."""
    head: list[str] = []
    for line in lines:
        head.append(line)
        if line.strip():
            break
    return LinkFile(name, _detect(head[-1] if head else ""), chain(head, lines))


def read_word_links(path: FilePath, count: int = 0) -> Iterator[PairLinks]:
    """Read Pharaoh, tab-separated, GIZA++ A3 or Hansards links, a sentence pair at a time.

    The last two formats cannot show final pairs without links; `count` says how many to expect.
    """
    return open_links(read_lines(path), display_name(path)).pairs(count)


def _detect(line: str) -> LinkFormat:
    if giza.HEADER.match(line.strip()):
        return "giza"
    if hansards.ROW.fullmatch(line.strip()):
        return "hansards"
    if line.count("\t") >= 2 and not all(map(pharaoh.LINK.fullmatch, line.split())):
        return "tsv"
    return "pharaoh"


def _pharaoh(lines: Iterable[str], name: str) -> Iterator[tuple[int, PairLinks]]:
    for number, line in enumerate(lines, 1):
        yield number, PairLinks.of(*pharaoh.parse_line(line, name, number), number)


def _tsv(lines: Iterable[str], name: str) -> Iterator[tuple[int, PairLinks]]:
    rows = ((number, line) for number, line in enumerate(lines, 1) if line.strip(" "))
    for pair, (number, line) in enumerate(rows, 1):
        source, *rest = line.split("\t")
        if not rest or "".join(rest[2:]).strip():
            raise TreemtError(
                "the line does not have three columns",
                "Write the source sentence, the target sentence and the links, with tabs between.",
                name,
                number,
            )
        lengths = len(split_words(source)), len(split_words(rest[0]))
        links = pharaoh.parse_line("".join(rest[1:]), name, number)
        yield pair, PairLinks.of(*links, number, lengths)


def _giza(lines: Iterable[str], name: str) -> Iterator[tuple[int, PairLinks]]:
    """MGIZA's parts, joined end to end, are out of order."""
    pairs: dict[int, PairLinks] = {}
    for block in giza.parse(lines, name):
        if block.pair in pairs:
            raise TreemtError(
                f"pair {block.pair} is given twice",
                "Give the links of one direction and one run.",
                name,
                block.line - 2,
            )
        pairs[block.pair] = PairLinks.of(block.links, (), block.line, block.lengths)
    return ((number, pairs[number]) for number in sorted(pairs))


def _hansards(lines: Iterable[str], name: str) -> Iterator[tuple[int, PairLinks]]:
    pairs: dict[int, list[hansards.Row]] = defaultdict(list)
    for row in hansards.parse(lines, name):
        pairs[row.pair].append(row)
    for number, rows in sorted(pairs.items()):
        link_lines = {row.link: row.line for row in reversed(rows) if row.link}
        sure = (row.link for row in rows if row.link and row.sure)
        yield number, PairLinks.of(sure, link_lines, rows[0].line, link_lines=link_lines)
