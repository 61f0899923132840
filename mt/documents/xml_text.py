"""XML as a tree whose elements know their places, so that the file can be edited as text."""

import re
from typing import NamedTuple

from mt.documents.base import Edit, edited
from mt.formats.catalogs.layout import indentation
from mt.formats.files.xml_file import Element, quoted, read_document

# This need only hold for a file that the parser has found well-formed.
_MARKUP = re.compile(
    r"""(?P<alone><!--.*?-->|<\?.*?\?>) | <!\[CDATA\[.*?\]\]>
      | <!(?:[^>\["']|"[^"]*"|'[^']*')*+[>\[]
      | (?P<end></[^>]*>) | (?P<start><(?:[^>"']|"[^"]*"|'[^']*')*+>)""",
    re.VERBOSE | re.DOTALL,
)
_NAME = re.compile(r"<([^\s/>]+)")
_ATTRIBUTE = re.compile(r"""\s+([^\s=]+)\s*=\s*("[^"]*"|'[^']*')""")
_OTHER_ENCODING = re.compile(r"""\A(\s*<\?xml[^>]*encoding\s*=\s*["'])(?!utf-8)[\w.-]+""", re.I)


class Span(NamedTuple):
    """Where an element starts and ends, and where its content does."""

    start: int
    inner_start: int
    inner_end: int
    end: int


class XmlText:
    """A file, with lxml's tree of it."""

    def __init__(self, text: str, name: str) -> None:
        self.text, self.root = text, read_document(text.split("\n"), name).getroot()
        self.spans: dict[Element, Span] = {}
        elements, opened = self.root.iter(), list[tuple[Element, int, int]]()
        for found in _MARKUP.finditer(text):
            start, end = found.span()
            if found["end"]:
                element, outer, inner = opened.pop()
                self.spans[element] = Span(outer, inner, start, end)
            elif found["start"] and not found[0].endswith("/>"):
                opened.append((next(elements), start, end))
            elif found["start"] or (found["alone"] and opened):
                self.spans[next(elements)] = Span(start, end, end, end)

    def typed(self, element: Element) -> str:
        """An element as it stands in the file."""
        span = self.spans[element]
        return self.text[span.start : span.end]

    def content(self, element: Element) -> str:
        """The same without its own tags."""
        span = self.spans[element]
        return self.text[span.inner_start : span.inner_end]

    def tags(self, element: Element) -> tuple[str, str]:
        """Its start tag and its end tag, even if it was typed as one."""
        span = self.spans[element]
        start, end = self.text[span.start : span.inner_start], self.text[span.inner_end : span.end]
        return (start, end) if end else (start[:-2] + ">", f"</{_NAME.findall(start)[0]}>")

    def indent(self, element: Element) -> str:
        """The line break and the spaces before an element, or nothing if it starts no line."""
        previous = element.getprevious()
        before = (element.getparent().text if previous is None else previous.tail) or ""
        return "\n" + indentation(before.rpartition("\n")[2]) if "\n" in before else ""

    def replacing(
        self, element: Element, content: str, attributes: dict[str, str] | None = None
    ) -> Edit:
        """The edit that gives an element this content, and perhaps some attributes."""
        span, (start, end) = self.spans[element], self.tags(element)
        return Edit(span.start, span.end, with_attributes(start, attributes or {}) + content + end)

    def setting(self, element: Element, attributes: dict[str, str]) -> Edit:
        """The edit that gives an element some attributes."""
        start, end = self.spans[element][:2]
        return Edit(start, end, with_attributes(self.text[start:end], attributes))

    def after(self, element: Element, new: str) -> Edit:
        """The edit that gives an element a next sibling."""
        return Edit(end := self.spans[element].end, end, self.indent(element) + new)

    def before(self, element: Element, new: str) -> Edit:
        """The edit that gives an element a previous sibling."""
        return Edit(start := self.spans[element].start, start, new + self.indent(element))

    def edited(self, edits: list[Edit]) -> str:
        """The file, which now says that it is UTF-8."""
        return _OTHER_ENCODING.sub(r"\1UTF-8", edited(self.text, edits))


def with_attributes(tag: str, attributes: dict[str, str]) -> str:
    """A start tag in which some attributes have these values."""
    new = {name: f" {name}={quoted(value)}" for name, value in attributes.items()}
    tag = _ATTRIBUTE.sub(lambda old: new.pop(old[1], old[0]), tag)
    end = len(tag) - (2 if tag.endswith("/>") else 1)
    return tag[:end] + "".join(new.values()) + tag[end:]


def new_element(
    beside: Element, tag: str, content: str, attributes: dict[str, str] | None = None
) -> str:
    """An element in the namespace of another."""
    name = f"{beside.prefix}:{tag}" if beside.prefix else tag
    return f"{with_attributes(f'<{name}>', attributes or {})}{content}</{name}>"


def escaped(text: str) -> str:
    """Text as it must be written inside an element."""
    return (
        text.replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;").replace("\r", "&#13;")
    )
