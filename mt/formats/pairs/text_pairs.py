"""What the formats that hold both sides as text have in common."""

import re
from collections.abc import Iterator

from mt.formats.files.textfile import compose
from mt.formats.head import Head, has_ending
from mt.formats.languages import Languages
from mt.formats.sentences import plain
from mt.trees.pair import SentencePair

_LINE_BREAK = re.compile(r"[\r\n]")


def is_empty_with_ending(head: Head, *endings: str) -> bool:
    """Whether only its name tells the format of a file, which would pass for a text of no lines."""
    return has_ending(head.name, *endings) and not any(head)


def text_pair(source: str, target: str, name: str, line: int, languages: Languages) -> SentencePair:
    """The pair of two texts that stand at a line of a file. A line break counts as a space."""
    first, second = (
        plain.parse_line(_LINE_BREAK.sub(" ", compose(text)), name, line)
        for text in (source, target)
    )
    return SentencePair(first, second, line=line, languages=languages)


def losses_as_text(pair: SentencePair) -> Iterator[str]:
    """What a pair loses when only its words are written."""
    if pair.node_links or pair.word_links:
        yield "links"
    yield from plain.Text().losses_of_all(pair.source, pair.target)
