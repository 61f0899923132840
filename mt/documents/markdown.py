"""Markdown: CommonMark with tables. Only the text of its blocks is written anew."""

import re
from collections.abc import Iterator
from functools import cached_property
from typing import Any, NamedTuple

from mt.documents.base import Document, Edit, Filler, edited, line_starts
from mt.documents.markdown_inline import InlineWriter, parser
from mt.errors import TreemtError
from mt.formats.files import kinds, limits

_FRONT_MATTER = re.compile(
    r"(---|\+\+\+)[ \t]*\n(?![ \t]*\n)(?:.*\n)*?(?:\1|\.\.\.)[ \t]*(?:\n|\Z)"
)


class _Block(NamedTuple):
    start: int
    end: int
    #: Without the marks of the quotations and lists around it, which start each further line.
    text: str
    continuation: str
    line: int
    role: str


class Markdown(Document):
    """Front matter, code and the targets of links stay as they are."""

    kind = kinds.MARKDOWN

    def write(self, fill: Filler) -> str:
        blocks, environment = self._parsed
        writer, edits = InlineWriter(fill, environment), []
        for block in blocks:
            if (found := writer.block(block.text, block.line, block.role)) != block.text:
                edits.append(Edit(*block[:2], found.replace("\n", "\n" + block.continuation)))
        return edited(self.content.text, edits)

    @cached_property
    def _parsed(self) -> tuple[list[_Block], dict[str, Any]]:
        """The blocks with text, and what the parser knows of the links' definitions."""
        text, tokens = self.content.text, list[Any]()
        front = _FRONT_MATTER.match(text)
        body = "\n" * front[0].count("\n") + text[front.end() :] if front else text
        environment: dict[str, Any] = {}
        parser().block.parse(body, parser(), environment, tokens)
        return list(self._blocks(tokens)), environment

    def _blocks(self, tokens: list[Any]) -> Iterator[_Block]:
        text, end, line, around = self.content.text, 0, 0, list[str]()
        starts, all_lines = list(line_starts(text)), text.split("\n")
        for token in tokens:
            line = token.map[0] if token.map else line
            if token.nesting:
                around = [*around, token.tag] if token.nesting > 0 else around[:-1]
            if len(around) >= (most := limits.DOCUMENT_DEPTH // 3):
                cause = f"lists and quotations lie {most} deep here"
                raise TreemtError(cause, "Take some out.", self.content.name, line + 1)
            if token.type not in ("inline", "html_block") or not token.content.strip():
                continue
            role = "html" if token.type == "html_block" else around[-1]
            role = "li" if role == "p" and around[-2:-1] == ["li"] else role
            content = token.content.replace("|", "\\|") if role in ("td", "th") else token.content
            # The parser tells only the line, and gives the text without what stands before it.
            end, places, lines = max(end, starts[line]), list[int](), list[str]()
            for own in content.rstrip("\n").split("\n"):
                is_whole = role == "html" and own in all_lines[line + len(lines)]
                lines.append(own if is_whole else own.lstrip(" \t"))
                places.append(text.index(lines[-1], end + bool(places)))
                end = places[-1] + len(lines[-1])
            second = places[1] if places[1:] else 0
            continuation = text[text.rfind("\n", 0, second) + 1 : second]
            yield _Block(places[0], end, "\n".join(lines), continuation, line + 1, role)
