"""The text of an XLIFF segment, with a code for each of its inline elements."""

import re

from mt.documents.passage import Codes
from mt.documents.xml_text import XmlText, escaped
from mt.formats.catalogs.inline import ALONE, CLOSING, OPENING, link_of
from mt.formats.catalogs.xliff import inherited
from mt.formats.files.xml_file import Element, tag_of

# Angular writes each end of an element of its templates as an <x/>.
_ANGULAR_END = re.compile(r"(START|CLOSE)_(.*?)(?:_\d+)?")
_SPACES_AROUND = re.compile(r"(\s*)(.*\S)?(\s*)", re.DOTALL)


class UnitReader:
    """Reads the segments of one unit in their order, since a mark may span several."""

    def __init__(self, xml: XmlText, unit: Element) -> None:
        self._xml, self._is_translated = xml, inherited(unit, "translate") != "no"
        data = unit.iterfind("{*}originalData/{*}data")
        self._native = {each.get("id", ""): each.text or "" for each in data}
        #: Whether the text is to be translated, by each of the open annotations that says so.
        self._annotations: dict[str, bool] = {}

    def content(self, element: Element, codes: Codes) -> str:
        """All that is inside an element."""
        parts = [self._text(element.text, codes)]
        for child in element:
            parts += self._inline(child, codes), self._text(child.tail, codes)
        return "".join(parts)

    def _text(self, text: str | None, codes: Codes) -> str:
        if next(reversed(self._annotations.values()), self._is_translated):
            return codes.text(text or "")
        before, words, after = _SPACES_AROUND.findall(text or "")[0]
        return before + (words and codes.add("word", escaped(words))) + after

    def _inline(self, element: Element, codes: Codes) -> str:
        typed = self._xml.typed(element)
        if not isinstance(element.tag, str):
            return codes.add("mark", typed)
        tag, name = tag_of(element), link_of(element)
        is_ordered = element.get("canReorder") in ("no", "firstNo")
        says = "no" if element.get("mtype") == "protected" else element.get("translate")
        if says:
            self._annotations[name] = says == "yes"
        if tag == "em":
            self._annotations.pop(name, None)
        end = _ANGULAR_END.fullmatch(element.get("id", "")) if tag == "x" else None
        if end or tag in {*OPENING, *CLOSING, "sm", "em"}:
            opens = end[1] == "START" if end else tag in OPENING or tag == "sm"
            kind = "open" if opens else "close"
            return codes.add(kind, typed, end[2] if end else name, is_ordered=is_ordered)  # type: ignore[arg-type]
        if tag in ALONE or tag == "cp":
            if element.get("ctype") == "lb" or element.get("subType") == "xlf:lb":
                return codes.add("break", typed)
            native = self._native.get(element.get("dataRef", "")) or element.text or ""
            return codes.add(
                "mark" if tag == "it" else "word", typed, native=native, is_ordered=is_ordered
            )
        start, close = self._xml.tags(element)
        inside = codes.add("open", start, tag, is_ordered=is_ordered) + self.content(element, codes)
        if says:
            self._annotations.pop(name, None)
        return inside + codes.add("close", close, tag)
