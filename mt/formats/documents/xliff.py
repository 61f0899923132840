"""Puts translations into the untranslated segments of an XLIFF file, and keeps all else."""

import logging
from collections.abc import Iterable, Iterator, Sequence
from copy import deepcopy
from typing import NamedTuple

from mt.formats.catalogs.inline import ALONE, CLOSING, OPENING, link_of, text_of
from mt.formats.catalogs.xliff import NEEDS_REVIEW, child_of, is_for_translation, languages_of
from mt.formats.documents.passage import Code, Passage, has_text, nested
from mt.formats.files.xml_file import DECLARATION, Element, read_document, tag_of
from mt.formats.languages import Languages, closeness, described

# The states of XLIFF 1.2 in which a target may be a mere copy of its source.
_UNTRANSLATED_STATES = "new", "needs-translation"

log = logging.getLogger(__name__)


class _Gap(NamedTuple):
    """A segment that lacks its translation."""

    #: A <trans-unit> or a <segment>.
    holder: Element
    #: Its <source>, or its <seg-source> if a tool has divided it into sentences.
    source: Element
    #: The id of one such sentence.
    sentence: str | None = None


class XliffDocument:
    """A file of XLIFF 1.2 or 2."""

    def __init__(self, lines: Sequence[str], name: str, languages: Languages) -> None:
        """`languages` are those of the model. A <file> of other languages is left as it is."""
        self._tree, self._name, self._language = read_document(lines, name), name, languages[1]
        self._gaps: list[_Gap] = []
        others: dict[str, None] = {}
        for unit in filter(is_for_translation, self._tree.iter("{*}trans-unit", "{*}unit")):
            named = languages_of(unit)
            if any(a and b and not closeness(a, b) for a, b in zip(languages, named, strict=True)):
                others[described(named)] = None
            else:
                self._gaps += _gaps_2(unit) if tag_of(unit) == "unit" else _gaps_1(unit)
        if others:
            message = "%s: units from %s are left as they are, since the model is from %s"
            log.warning(message, name, " and from ".join(others), described(languages))
        self.passages = [_passage_of(_part_of(gap.source, gap.sentence)) for gap in self._gaps]

    def filled(self, translations: Iterable[Passage]) -> list[str]:
        """The lines of the file with these for its `passages`, each marked for review."""
        from lxml import etree

        for gap, passage in zip(self._gaps, translations, strict=True):
            target = _target_for(gap)
            _write(passage, _part_of(target, gap.sentence))
            if tag_of(gap.holder) == "segment":
                gap.holder.attrib.update({"state": "translated", "subState": NEEDS_REVIEW})
            else:
                target.set("state", "needs-review-translation")
                target.set("state-qualifier", "mt-suggestion")
        self._name_target_language()
        return [DECLARATION, *etree.tostring(self._tree, encoding="unicode").split("\n")]

    def _name_target_language(self) -> None:
        """XLIFF 2 asks for it as soon as there is a target."""
        root = self._tree.getroot()
        if self._gaps and root.get("srcLang") and not root.get("trgLang"):
            if self._language:
                root.set("trgLang", self._language)
            else:
                log.warning("%s: add trgLang to <xliff>; the model names no language", self._name)


def _gaps_1(unit: Element) -> Iterator[_Gap]:
    source, divided, target = (child_of(unit, tag) for tag in ("source", "seg-source", "target"))
    if source is None or unit.get("approved") == "yes":
        return
    may_be_copy = target is not None and target.get("state") in _UNTRANSLATED_STATES
    sentences, targets = _sentences_of(divided), _sentences_of(target)
    if sentences and targets:
        keys = [
            k for k in sentences if k in targets and _lacks(targets[k], sentences[k], may_be_copy)
        ]
        yield from (_Gap(unit, divided, key) for key in keys)
    elif _lacks(target, source, may_be_copy):
        yield from [_Gap(unit, divided, key) for key in sentences] or [_Gap(unit, source)]


def _gaps_2(unit: Element) -> Iterator[_Gap]:
    for segment in unit.iterchildren("{*}segment"):
        source, target = child_of(segment, "source"), child_of(segment, "target")
        is_open = source is not None and segment.get("state") not in ("reviewed", "final")
        if is_open and _lacks(target, source, may_be_copy=segment.get("state") == "initial"):
            yield _Gap(segment, source)


def _lacks(target: Element, source: Element, may_be_copy: bool) -> bool:
    """Whether there is something to translate, and no translation."""
    text = "" if target is None else text_of(target)
    is_missing = not text.strip() or (may_be_copy and text == text_of(source))
    return is_missing and has_text(_passage_of(source))


def _sentences_of(element: Element) -> dict[str, Element]:
    marks = () if element is None else element.iter("{*}mrk")
    return {mark.get("mid"): mark for mark in marks if mark.get("mtype") == "seg"}


def _part_of(element: Element, sentence: str | None) -> Element:
    return element if sentence is None else _sentences_of(element)[sentence]


def _target_for(gap: _Gap) -> Element:
    """Its <target>, which is made if need be: beside the source, and with the same sentences."""
    target = child_of(gap.holder, "target")
    if target is None:
        last = child_of(gap.holder, "seg-source")
        last = gap.source if last is None else last
        target = last.makeelement(last.tag.removesuffix(tag_of(last)) + "target")
        previous = last.getprevious()
        indent = gap.holder.text if previous is None else previous.tail
        tail, last.tail = last.tail, None
        last.addnext(target)
        last.tail, target.tail = indent, tail
    if gap.sentence is not None and not _sentences_of(target):
        target.text, target[:] = gap.source.text, map(deepcopy, gap.source)
    return target


def _passage_of(element: Element) -> Passage:
    return _content(element, _native_codes(element))


def _native_codes(element: Element) -> dict[str, str]:
    units = element.iterancestors("{*}unit")
    data = (each for unit in units for each in unit.iterfind("{*}originalData/{*}data"))
    return {each.get("id", ""): each.text or "" for each in data}


def _content(element: Element, native: dict[str, str]) -> Passage:
    """Each code holds its element, and whether it is only one end of that."""
    pieces: list[tuple[str | Code, str]] = [(element.text or "", "")]
    inner: dict[Element, Passage] = {}
    for child in element:
        tag = tag_of(child) if isinstance(child.tag, str) else "comment"
        is_protected = child.get("translate") == "no" or child.get("mtype") == "protected"
        if tag in OPENING | CLOSING:
            pieces += [
                (Code("open" if tag in OPENING else "close", (child, False)), link_of(child))
            ]
        else:
            code = native.get(child.get("dataRef") or "") or child.text or ""
            pieces.append((Code("alone", (child, False), code), ""))
            if not (tag in ALONE or tag == "comment" or is_protected):
                inner[child] = _content(child, native)
        pieces.append((child.tail or "", ""))
    # Codes are paired within each element first, so that no pair crosses an element.
    passage: list[str | Code] = []
    for piece in nested(pieces):
        if isinstance(piece, Code) and has_text(inside := inner.get(child := piece.content[0], ())):
            passage += Code("open", (child, True)), *inside, Code("close", (child, True))
        else:
            passage.append(piece)
    return passage


def _write(passage: Passage, target: Element) -> None:
    target.text, target[:], holders = None, [], [target]
    for piece in passage:
        holder = holders[-1]
        if isinstance(piece, str):
            if len(holder):
                holder[-1].tail = (holder[-1].tail or "") + piece
            else:
                holder.text = (holder.text or "") + piece
            continue
        element, is_end = piece.content
        if is_end and piece.kind == "close":
            holders.pop()
            continue
        holder.append(copy := deepcopy(element))
        copy.tail = None
        if is_end:
            copy.text, copy[:] = None, []
            holders.append(copy)
