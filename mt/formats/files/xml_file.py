"""XML, an element at a time. Nothing is fetched, and no entity is expanded."""

import re
import unicodedata
from collections.abc import Iterable, Iterator, Sequence
from itertools import chain, dropwhile
from typing import Any, TypeAlias

from mt.errors import TreemtError
from mt.formats.files.textfile import empty_file

#: An lxml element. The library is imported only when a file needs it.
Element: TypeAlias = Any

DECLARATION = '<?xml version="1.0" encoding="UTF-8"?>'

_PIECE = 1 << 16
_LINES_HELD = 200
_LINE_BREAKS = str.maketrans("\t\r\n", "   ")
_ESCAPES = str.maketrans({"&": "&amp;", "<": "&lt;", ">": "&gt;", '"': "&quot;"})
_FORBIDDEN = re.compile("[\0-\x08\x0b\x0c\x0e-\x1f\ufffe\uffff]")


def elements(lines: Iterable[str], name: str, *tags: str) -> Iterator[Element]:
    """The elements with these tags, in any namespace. Each is emptied when the next is read."""
    from lxml import etree

    parser: Any = etree.XMLPullParser(
        tag=["{*}" + tag for tag in tags],
        encoding="utf-8",  # the lines are decoded already, whatever the file declares
        resolve_entities=False,
        load_dtd=False,
        no_network=True,
        remove_comments=True,
        remove_pis=True,
    )
    numbered = dropwhile(lambda entry: not entry[1].strip(), enumerate(lines, 1))
    first_number, first = next(numbered, (1, ""))  # nothing may precede the declaration
    if not first:
        raise empty_file(name)
    try:
        for piece in _pieces(chain([(first_number, first.lstrip())], numbered), name):
            parser.feed(piece)
            # If the file names a DTD, libxml2 only warns, and leaves the entity out of its word.
            for entry in parser.feed_error_log.filter_types(etree.ErrorTypes.WAR_UNDECLARED_ENTITY):
                raise _entity_error(name, entry.line + first_number - 1)
            for _, element in parser.read_events():
                yield element
                element.clear()
                while element.getprevious() is not None:
                    del element.getparent()[0]
        parser.close()
    except etree.XMLSyntaxError as error:
        problem = re.sub(r",? line \d+, column \d+.*", "", str(error.msg), flags=re.DOTALL).strip()
        remedy = "Close every tag, and write & as &amp; and < as &lt; in words."
        if "invalid char" in problem.lower():
            remedy = "Remove the control character, which XML cannot hold."
        elif "attribute" in problem.lower():
            remedy = 'Write each attribute once, as name="value", after an ordinary space.'
        line = (error.lineno or 1) + first_number - 1
        raise TreemtError(f"this is not well-formed XML ({problem})", remedy, name, line) from None


def read_document(lines: Sequence[str], name: str) -> Any:
    """A whole file as an lxml tree, with its comments. It is refused where `elements` would be."""
    from lxml import etree

    for _ in elements(lines, name, "no-such-element"):
        pass
    parser = etree.XMLParser(
        encoding="utf-8", resolve_entities=False, load_dtd=False, no_network=True, strip_cdata=False
    )
    return etree.fromstring("\n".join(lines).lstrip().encode(), parser).getroottree()


def _pieces(lines: Iterable[tuple[int, str]], name: str) -> Iterator[bytes]:
    """Many lines at a time, for speed, but the end of a sentence is never held back."""
    held: list[str] = []
    for number, line in chain(lines, [(0, "")]):
        # libxml2 expands entities in attributes whatever it is told, so it never sees one.
        if "<!ENTITY" in line:
            raise _entity_error(name, number)
        held.append(line)
        if number % _LINES_HELD == 0 or "</s>" in line:
            data = "\n".join([*held, ""] if number else held).encode()
            yield from (data[start : start + _PIECE] for start in range(0, len(data), _PIECE))
            held = []


def _entity_error(name: str, line: int) -> TreemtError:
    return TreemtError(
        "the file has an XML entity of its own, and entities are never expanded",
        "Write the text itself in place of the entity.",
        name,
        line,
    )


def tag_of(element: Element) -> str:
    """An element's tag without its namespace."""
    return element.tag.rpartition("}")[2]


def attribute(element: Element, key: str, name: str, default: str | None = None) -> str:
    """The value of an attribute, trimmed and composed as other text is.

    Without a default, the attribute must be there.
    """
    value = element.get(key, default)
    if value is None:
        raise TreemtError(
            f"<{tag_of(element)}> has no {key}", f'Add {key}="...".', name, element.sourceline
        )
    if not (value.isascii() and value.isprintable()):
        value = unicodedata.normalize("NFC", value.translate(_LINE_BREAKS))
    return value.strip(" ")


def quoted(text: str) -> str:
    """The value of an attribute, with its quotation marks."""
    return f'"{escaped(text)}"'


def escaped(text: str) -> str:
    """Text as it must be written inside an element."""
    if forbidden := _FORBIDDEN.search(text):
        raise TreemtError(
            f"XML cannot hold the character U+{ord(forbidden[0]):04X} in {text!r}",
            "Remove it, or choose another format.",
        )
    return text.translate(_ESCAPES)
