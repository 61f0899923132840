"""GIZA++ A3 files: a header, the target sentence, and each source word with its targets from 1.

# Sentence pair (1) source length 2 target length 3 alignment score : 0.01
l' encre sèche
NULL ({ 1 }) ink ({ 2 }) dries ({ 3 })
"""

import re
from collections.abc import Iterable, Iterator
from typing import NamedTuple

from mt.errors import TreemtError
from mt.formats.sentences.plain import split_words
from mt.trees.links import Link

HEADER = re.compile(r"#\s*Sentence pair\s*\(0*([1-9]\d{0,7})\)")

_WORD = re.compile(r"[ \t]*[^ \t]+[ \t]+\(\{((?:[ \t]*\d{1,9}\b)*)[ \t]*\}\)")
_LAYOUT = (
    "Give each pair as '# Sentence pair (1)', the target words, and 'NULL ({ }) word ({ 1 })'."
)


class Block(NamedTuple):
    """The three lines of one sentence pair."""

    #: From 1, as in the file.
    pair: int
    #: Positions from 0, without the links of NULL.
    links: list[Link]
    lengths: tuple[int, int]
    #: The line that holds the links.
    line: int


def parse(lines: Iterable[str], name: str) -> Iterator[Block]:
    """Read the pairs in the order of the file. `name` is the file's, for errors."""
    numbered = enumerate(lines, 1)
    for number, line in numbered:
        if not line.strip():
            continue
        if not (header := HEADER.match(line.strip())):
            raise TreemtError("a pair should begin here", _LAYOUT, name, number)
        target, source = next(numbered, None), next(numbered, None)
        if target is None or source is None:
            raise TreemtError("the pair that begins here is cut off", _LAYOUT, name, number)
        partners = _partners(*source, name)
        links = [(word, other) for word, others in enumerate(partners) for other in others]
        yield Block(int(header[1]), links, (len(partners), len(split_words(target[1]))), source[0])


def _partners(number: int, line: str, name: str) -> list[list[int]]:
    """The target positions of each source word after NULL."""
    line = line.strip(" \t")
    partners, end = [], 0
    while word := _WORD.match(line, end):
        partners.append([int(position) - 1 for position in word[1].split()])
        end = word.end()
    if end < len(line) or not line.startswith("NULL"):
        raise TreemtError("the line does not list words with their links", _LAYOUT, name, number)
    if any(-1 in positions for positions in partners):
        raise TreemtError("a link has the position 0", "Count positions from 1.", name, number)
    return partners[1:]
