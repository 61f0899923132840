"""Fills in the untranslated segments of an XLIFF file, and marks them for review."""

import logging
from collections.abc import Iterator
from functools import cached_property, partial

from mt.documents.base import Document, Edit, Filler, are_different, edited
from mt.documents.catalogs.icu import with_branches
from mt.documents.catalogs.message import translated_message
from mt.documents.catalogs.xliff_inline import UnitReader
from mt.documents.passage import Codes, Passage
from mt.documents.prose import prose
from mt.documents.xml_text import XmlText, escaped, new_element
from mt.formats.catalogs.inline import text_of
from mt.formats.catalogs.xliff import NEEDS_REVIEW, child_of, inherited, languages_of
from mt.formats.files import kinds
from mt.formats.files.xml_file import Element, tag_of
from mt.formats.languages import described

_SPACE = "{http://www.w3.org/XML/1998/namespace}space"
# The states in which a target may be a mere copy of its source, and those in which it is settled.
_UNTRANSLATED, _SETTLED = (
    ("new", "needs-translation", "initial"),
    ("final", "signed-off", "reviewed"),
)
_FOR_REVIEW_1 = {"state": "needs-review-translation", "state-qualifier": "mt-suggestion"}
_CONFIRMED = {"state": "translated"}
_FOR_REVIEW_2 = {"state": "translated", "subState": NEEDS_REVIEW}

log = logging.getLogger(__name__)


class XliffDocument(Document):
    """A file of XLIFF 1.2 or 2. A <file> of other languages is left as it is."""

    kind = kinds.XLIFF

    @cached_property
    def _xml(self) -> XmlText:
        return XmlText(self.content.text, self.content.name)

    @cached_property
    def _units(self) -> list[Element]:
        units = list(self._xml.root.iter("{*}trans-unit", "{*}unit"))
        named = list(map(languages_of, units))
        others = [
            each for each in dict.fromkeys(named) if any(map(are_different, self.languages, each))
        ]
        if others and set(named) == set(others):
            self.refuse_other_languages(others[0])
        for each in others:
            message = "%s: units from %s are left as they are, since the model is from %s"
            log.warning(message, self.content.name, described(each), described(self.languages))
        root = self._xml.root
        if root.get("srcLang") and not (root.get("trgLang") or self.languages[1]):
            log.warning(
                "%s: add trgLang to <xliff>; the model names no language", self.content.name
            )
        return [
            unit
            for unit, own in zip(units, named, strict=True)
            if own not in others and unit.get("restype") != "x-gettext-domain-header"
        ]

    def reviewed(self) -> set[tuple[str, ...]]:
        return {
            (text,)
            for target in self._xml.root.iter("{*}target")
            if (text := text_of(target).strip())
            and target.get("state") not in (*_UNTRANSLATED, _FOR_REVIEW_1["state"])
            and target.getparent().get("subState") != NEEDS_REVIEW
        }

    def write(self, fill: Filler) -> str:
        edits: list[Edit] = []
        for unit in self._units:
            edits += (
                self._unit_2(unit, fill) if tag_of(unit) == "unit" else self._unit_1(unit, fill)
            )
        root = self._xml.root
        if edits and root.get("srcLang") and not root.get("trgLang") and fill.language:
            # XLIFF 2 asks for it as soon as there is a target.
            edits.append(self._xml.setting(root, {"trgLang": fill.language}))
        return self._xml.edited(edits)

    def _unit_1(self, unit: Element, fill: Filler) -> Iterator[Edit]:
        source, divided, target = (
            child_of(unit, tag) for tag in ("source", "seg-source", "target")
        )
        state = "" if target is None else target.get("state")
        if source is None or unit.get("approved") == "yes" or state in _SETTLED:
            return
        reader, sentences, done = (
            UnitReader(self._xml, unit),
            _sentences_of(divided),
            _sentences_of(target),
        )
        if not done and not _lacks(target, source, state):
            return
        if sentences:
            gaps = [key for key, own in sentences.items() if _lacks(done.get(key), own, state)]
            found = {key: self._translated(sentences[key], reader, fill) for key in gaps}
            kept = {key: self._xml.content(done[key]) for key in done.keys() - gaps}
            edits = (
                self._xml.replacing(own, found.get(key) or kept.get(key) or self._xml.content(own))
                for key, own in sentences.items()
            )
            span = self._xml.spans[divided]
            content = edited(self._xml.text, edits, span.inner_start, span.inner_end) * any(
                found.values()
            )
        else:
            content = (
                self._translated(source, reader, fill) if _lacks(target, source, state) else ""
            )
        if content:
            last = source if divided is None else divided
            remark = fill.remark()
            yield self._target(target, last, content, _FOR_REVIEW_1 if remark else _CONFIRMED)
            if remark:
                note = new_element(unit, "note", escaped(remark), {"from": "treemt"})
                yield self._xml.after(last if target is None else target, note)

    def _unit_2(self, unit: Element, fill: Filler) -> Iterator[Edit]:
        reader, filled = UnitReader(self._xml, unit), []
        for segment in unit.iterchildren("{*}segment", "{*}ignorable"):
            source, target = child_of(segment, "source"), child_of(segment, "target")
            state = segment.get("state", "initial")
            if source is None:
                continue
            if (
                tag_of(segment) != "segment"
                or state in _SETTLED
                or not _lacks(target, source, state)
            ):
                reader.content(source, Codes())
            elif content := self._translated(source, reader, fill):
                filled.append(segment)
                yield self._target(target, source, content, {})
        remark = fill.remark() if filled else ""
        for segment in filled:
            yield self._xml.setting(segment, _FOR_REVIEW_2 if remark else _CONFIRMED)
        if remark:
            note = new_element(unit, "note", escaped(remark), {"category": "treemt"})
            if (notes := child_of(unit, "notes")) is not None and len(notes):
                yield self._xml.after(notes[-1], note)
            else:
                first = next(unit.iterchildren("{*}originalData", "{*}segment", "{*}ignorable"))
                yield self._xml.before(first, new_element(unit, "notes", note))

    def _translated(self, source: Element, reader: UnitReader, fill: Filler) -> str:
        """The content of its target. That is empty if the source has nothing to translate."""
        codes = Codes()
        passage = Passage(reader.content(source, codes), codes, source.sourceline)
        if not any(map(str.isalpha, passage.text)):
            return ""
        if inherited(source, _SPACE) == "preserve":
            return codes.written(translated_message(passage, fill), escaped)
        return codes.written(with_branches(passage, fill, partial(prose, fill=fill)), escaped)

    def _target(
        self, old: Element, source: Element, content: str, attributes: dict[str, str]
    ) -> Edit:
        if space := source.get(_SPACE):
            attributes = attributes | {"xml:space": space}
        if old is None:
            return self._xml.after(source, new_element(source, "target", content, attributes))
        return self._xml.replacing(old, content, attributes)


def _lacks(target: Element, source: Element, state: str | None) -> bool:
    """Whether there is no translation yet."""
    text = "" if target is None else text_of(target)
    return not text.strip() or (state in _UNTRANSLATED and text == text_of(source))


def _sentences_of(element: Element) -> dict[str, Element]:
    """Those into which a tool has divided a unit of XLIFF 1.2, by their ids."""
    marks = () if element is None else element.iter("{*}mrk")
    return {mark.get("mid"): mark for mark in marks if mark.get("mtype") == "seg"}
