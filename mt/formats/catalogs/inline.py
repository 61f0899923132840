"""Turns a segment of TMX or XLIFF into text, in which its markup can still be recognised.

Markup becomes its native code, such as ``<b>`` or ``%s``, where the file has it. Otherwise it
becomes ``<g id="1">...</g>`` if it encloses text, and ``<x id="2"/>`` if it stands alone.
"""

import re
from collections.abc import Mapping
from itertools import count

from mt.formats.files.xml_file import Element, tag_of

_ENCLOSING = {"g", "pc", "hi"}
OPENING = {"bpt", "bx", "sc"}
CLOSING = {"ept", "ex", "ec"}
ALONE = {"ph", "x", "it", "ut"}
# TMX matches codes between languages by x, and the two ends of one code by i.
_ID_ATTRIBUTES = "x", "i", "rid", "startRef", "id"
_HEXADECIMAL = re.compile(r"[0-9a-fA-F]{1,6}")


def text_of(segment: Element, native: Mapping[str, str] | None = None) -> str:
    """The text of a segment. `native` holds the codes that XLIFF 2 refers to, by their ids."""
    if len(segment) == 0:
        return segment.text or ""
    return _Segment(segment, native or {}).content(segment)


class _Segment:
    """Writes the markup of one segment, and numbers the codes that have no id."""

    def __init__(self, segment: Element, native: Mapping[str, str]) -> None:
        self._native = native
        taken = set(map(_id_of, segment.iterdescendants("{*}*")))
        self._free_ids = (str(number) for number in count(1) if str(number) not in taken)
        self._opened = {link_of(e) for e in segment.iter("{*}*") if tag_of(e) in OPENING}
        self._closed = {link_of(e) for e in segment.iter("{*}*") if tag_of(e) in CLOSING}

    def content(self, element: Element) -> str:
        parts = (self._markup(child) + (child.tail or "") for child in element)
        return (element.text or "") + "".join(parts)

    def _markup(self, element: Element) -> str:
        if not isinstance(element.tag, str):  # a comment
            return ""
        tag = tag_of(element)
        if tag == "cp":
            return _character(element.get("hex", ""))
        if tag in _ENCLOSING:
            start, end = (self._native.get(element.get(f"dataRef{e}")) for e in ("Start", "End"))
            if not (start and end):
                start, end = f'<g id="{self._id(element)}">', "</g>"
            return start + self.content(element) + end
        if tag not in OPENING | CLOSING | ALONE:
            return self.content(element)  # an annotation, such as <mrk>, is no part of the text
        if code := self._native.get(element.get("dataRef")) or self.content(element):
            return code
        if tag in OPENING and link_of(element) in self._closed:
            return f'<g id="{self._id(element)}">'
        if tag in CLOSING and link_of(element) in self._opened:
            return "</g>"
        return f'<x id="{self._id(element)}"/>'

    def _id(self, element: Element) -> str:
        return re.sub(r'[\s"<>]', "_", _id_of(element) or next(self._free_ids))


def _id_of(element: Element) -> str:
    return next(filter(None, map(element.get, _ID_ATTRIBUTES)), "")


def link_of(element: Element) -> str:
    """What the opening and the closing end of a code have in common."""
    return element.get("i") or _id_of(element)


def _character(digits: str) -> str:
    """The character that XLIFF 2 gives by number since XML cannot hold it."""
    number = int(digits, 16) if _HEXADECIMAL.fullmatch(digits) else 0
    is_text = 0 < number < 0xD800 or 0xDFFF < number <= 0x10FFFF
    return chr(number) if is_text else "\N{REPLACEMENT CHARACTER}"
