"""Word links: a line a sentence pair, each link as source and target positions from 0.

``1-2`` is a sure link. ``1?2`` and ``1p2`` are possible ones.
"""

import re
from collections.abc import Iterable, Iterator, Sequence

from mt.errors import TreemtError
from mt.formats.base import PairFormat
from mt.formats.files import kinds
from mt.formats.files.textfile import FilePath
from mt.formats.outputs import write_lines
from mt.trees.links import Link, span_links
from mt.trees.pair import SentencePair

LINK = re.compile(r"(\d{1,9})([-?pP])(\d{1,9})")


def parse_line(line: str, name: str, number: int) -> tuple[list[Link], list[Link]]:
    """The sure links, and those that are only possible."""
    sure: list[Link] = []
    possible: list[Link] = []
    for text in line.split():
        if not (link := LINK.fullmatch(text)):
            raise TreemtError(
                f"{text!r} is not a word link",
                "Write source and target positions from 0, as in 0-0 1-2.",
                name,
                number,
            )
        (sure if link[2] == "-" else possible).append((int(link[1]), int(link[3])))
    return sure, possible


def parse(lines: Iterable[str], name: str) -> Iterator[list[Link]]:
    """All the links of each line, the sure ones first."""
    for number, line in enumerate(lines, 1):
        sure, possible = parse_line(line, name, number)
        yield sure + possible


def render(links: Iterable[Link], possible: Iterable[Link] = ()) -> str:
    """The line for one pair's sure and possible links."""
    return " ".join(
        f"{source}{mark}{target}"
        for mark, group in (("-", links), ("?", possible))
        for source, target in group
    )


class Pharaoh(PairFormat):
    """The word links of a parallel corpus without its sentences, so only for writing."""

    kind = kinds.TEXT

    def write(self, pairs: Iterable[SentencePair], path: FilePath) -> None:
        write_lines((render(_word_links(pair)) for pair in pairs), path)

    def losses(self, pair: SentencePair) -> Iterator[str]:
        if pair.node_links and len(_word_links(pair)) < len(span_links(pair.linked_trees())):
            yield "links of phrases longer than a word"


def _word_links(pair: SentencePair) -> Sequence[Link]:
    if pair.word_links is not None:
        return pair.word_links
    if pair.node_links is None:
        raise TreemtError("the corpus has no links", "treemt align-words makes them.")
    return sorted(
        (source_start, target_start)
        for source_start, source_end, target_start, target_end in span_links(pair.linked_trees())
        if source_end - source_start == target_end - target_start == 1
    )
