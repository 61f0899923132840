"""The first lines of a file, which each format looks at to tell whether the file is its own."""

import re
from collections.abc import Iterator
from functools import cached_property
from itertools import accumulate, dropwhile, takewhile

_COMMENT = re.compile(r"#|\*x\*|%%")
_XML_COMMENT = re.compile(r"<!--.*?(-->|$)", re.DOTALL)
_XML_ELEMENT = re.compile(r"<(?:\w+:)?(\w[\w.-]*)")
_MOST_XML_SEARCHED = 100_000


def unpacked_name(name: str) -> str:
    """A file's name without the ending of a packer."""
    return re.sub(r"\.(gz|xz|bz2)$", "", name, flags=re.IGNORECASE)


def has_ending(name: str, *endings: str) -> bool:
    """Whether a file's name has one of these endings, in any case and before that of a packer."""
    return unpacked_name(name).lower().endswith(endings)


def is_content(line: str) -> bool:
    """Whether a line is neither empty nor a comment of some treebank format."""
    return bool(line) and not _COMMENT.match(line)


class Head:
    """Lines without their surrounding spaces, read on demand and kept for the next format."""

    def __init__(self, lines: Iterator[str], name: str = "") -> None:
        #: The file's name, for the few formats that content alone cannot tell from text.
        self.name = name
        self._unread = lines
        self._read: list[str] = []

    def __iter__(self) -> Iterator[str]:
        yield from self._read
        for line in self._unread:
            self._read.append(line.strip(" \t"))
            yield self._read[-1]

    @cached_property
    def first_line(self) -> str:
        """The first line that is neither empty nor a comment, or "" if there is none."""
        return next(filter(is_content, self), "")

    def opening_comments(self) -> Iterator[str]:
        """The lines before `first_line`."""
        return takewhile(lambda line: not is_content(line), self)

    def xml_root(self, *names: str) -> bool:
        """Whether the file is XML whose root element has one of these names."""
        # Text can start with a tag too, but then goes on with words.
        roots = "|".join(names)
        start = rf"<(\?xml\s|!--|!DOCTYPE\s+({roots})|({roots})\b[^>]*+(>\s*<|>?$))"
        if not re.match(start, self.first_line):
            return False
        lines = dropwhile(lambda line: not is_content(line), self)
        for text in accumulate(lines, lambda before, line: f"{before} {line}"):
            if root := _XML_ELEMENT.search(_XML_COMMENT.sub("", text[:_MOST_XML_SEARCHED])):
                return root[1] in names
            if len(text) > _MOST_XML_SEARCHED:
                break
        return False
