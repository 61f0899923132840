"""XLIFF 1.2 and 2, in which a document goes to its translator and comes back."""

import logging
from collections.abc import Iterator
from typing import TypeAlias

from mt.errors import TreemtError
from mt.formats.base import InputFile, PairFormat
from mt.formats.catalogs.inline import text_of
from mt.formats.files import kinds
from mt.formats.files.xml_file import Element, elements, tag_of
from mt.formats.head import Head
from mt.formats.languages import (
    CHOOSE,
    Languages,
    UnclearSidesError,
    closeness,
    described,
    is_reversed,
    not_found,
)
from mt.formats.pairs.text_pairs import is_empty_with_ending, text_pair
from mt.trees.pair import SentencePair

#: A line, a source and its target, which is empty unless it is a finished translation.
_Segment: TypeAlias = tuple[int, str, str]

#: The subState of XLIFF 2 for a segment that treemt has filled in.
NEEDS_REVIEW = "treemt:needs-review"

_XML_LANG = "{http://www.w3.org/XML/1998/namespace}lang"

log = logging.getLogger(__name__)


class Xliff(PairFormat):
    """The translated segments of an XLIFF file of any version."""

    kind = kinds.XLIFF
    not_read = "ids, notes, suggestions and unfinished translations"

    def detect(self, head: Head) -> bool:
        return head.xml_root("xliff") or is_empty_with_ending(head, ".xlf", ".xliff")

    def read(self, file: InputFile) -> Iterator[SentencePair]:
        present: dict[str, None] = {}
        chosen: Languages | None = None
        read = left_out = 0
        for unit in elements(file.lines, file.name, "trans-unit", "unit"):
            if not is_for_translation(unit):
                continue
            named = languages_of(unit)
            present[described(named)] = None
            if (reverse := is_reversed(named, file.languages)) is None:
                continue
            sides = (named[1], named[0]) if reverse else named
            chosen = _agreed(chosen or sides, sides, file, unit.sourceline)
            segments = _segments_2 if tag_of(unit) == "unit" else _segments_1
            for line, source, target in segments(unit, file.with_drafts):
                if not (source.strip() and target.strip()):
                    left_out += 1
                    continue
                read += 1
                texts = (target, source) if reverse else (source, target)
                yield text_pair(*texts, file.name, line, sides)
        if present and not chosen:
            raise not_found(file.languages, present, file.name)
        if not read:
            cause = "no segment has a finished translation"
            raise TreemtError(cause, "Give a file whose targets are translated.", file.name)
        if left_out:
            log.info("%s: segments left out as unfinished: %d.", file.name, left_out)


def inherited(element: Element, *keys: str) -> str | None:
    """An attribute of an element, or of the nearest one around it that has it."""
    values = (holder.get(key) for holder in (element, *element.iterancestors()) for key in keys)
    return next(filter(None, values), None)


def child_of(element: Element, tag: str) -> Element:
    """The first with this tag, or None."""
    return next(element.iterchildren("{*}" + tag), None)


def is_for_translation(unit: Element) -> bool:
    """False for a unit that is to be left alone."""
    is_header = unit.get("restype") == "x-gettext-domain-header"
    return not is_header and inherited(unit, "translate") != "no"


def languages_of(unit: Element) -> Languages:
    """Those that the file names for a unit."""
    language = inherited(unit, "target-language", "trgLang")
    if not language and (target := child_of(unit, "target")) is not None:
        language = target.get(_XML_LANG)
    return inherited(unit, "source-language", "srcLang"), language


def _agreed(before: Languages, now: Languages, file: InputFile, line: int) -> Languages:
    """The languages read so far. Those of another <file> may not differ unless they were chosen."""
    for wanted, old, new in zip(file.languages, before, now, strict=True):
        if old and new and not (wanted or closeness(old, new)):
            cause = f"the file has both {described(before)} and {described(now)}"
            raise UnclearSidesError(cause, CHOOSE, file.name, line)
    return before[0] or now[0], before[1] or now[1]


def _segments_1(unit: Element, with_drafts: bool) -> Iterator[_Segment]:
    source, target = child_of(unit, "source"), child_of(unit, "target")
    state = "new" if target is None else target.get("state", "")
    is_draft = state == "new" or state.startswith("needs-")
    if source is None or target is None or (is_draft and not with_drafts):
        yield unit.sourceline, "", ""
        return
    sources, targets = _marked_segments(child_of(unit, "seg-source")), _marked_segments(target)
    if sources and targets:
        for key, text in sources.items():
            yield unit.sourceline, text, targets.get(key, "")
    else:
        yield unit.sourceline, text_of(source), text_of(target)


def _marked_segments(element: Element) -> dict[str, str]:
    """The sentences into which a tool has divided a unit of XLIFF 1.2, by their ids."""
    marks = () if element is None else element.iter("{*}mrk")
    return {mark.get("mid"): text_of(mark) for mark in marks if mark.get("mtype") == "seg"}


def _segments_2(unit: Element, with_drafts: bool) -> Iterator[_Segment]:
    native = {
        data.get("id", ""): text_of(data) for data in unit.iterfind("{*}originalData/{*}data")
    }
    for segment in unit.iterchildren("{*}segment"):
        sides = child_of(segment, "source"), child_of(segment, "target")
        source, target = ("" if side is None else text_of(side, native) for side in sides)
        # Tools copy the source into a target that is still to be translated.
        is_copy = (state := segment.get("state", "initial")) == "initial" and source == target
        is_unchecked = segment.get("subState") == NEEDS_REVIEW and state == "translated"
        yield (
            segment.sourceline,
            source,
            "" if is_copy or (is_unchecked and not with_drafts) else target,
        )
