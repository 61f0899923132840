"""TS, the catalogs of Qt Linguist."""

import re
from collections.abc import Iterator

from mt.formats.base import InputFile, PairFormat
from mt.formats.catalogs.messages import Message
from mt.formats.files import kinds
from mt.formats.files.xml_file import Element, read_document
from mt.formats.head import Head
from mt.trees.pair import SentencePair

_OPTIONAL_ENDING = re.compile(r"(?<=\w)\((\w{1,3})\)")


class QtTs(PairFormat):
    """The finished translations of a TS file."""

    kind = kinds.QT
    not_read = "contexts, comments, and unfinished and obsolete messages"

    def detect(self, head: Head) -> bool:
        return head.xml_root("TS")

    def read(self, file: InputFile) -> Iterator[SentencePair]:
        from mt.formats.catalogs.message_pairs import pairs_of

        root = read_document(list(file.lines), file.name).getroot()
        return pairs_of(map(message_of, root.iter("message")), header_of(root), file)


def header_of(root: Element, default_language: str | None = None) -> dict[str, str]:
    """The fields that a gettext catalog would have."""
    from mt.formats.catalogs.plurals import declaration_for

    language = root.get("language") or default_language or ""
    return {
        "Language": language,
        "X-Source-Language": root.get("sourcelanguage", ""),
        "Plural-Forms": declaration_for(language) or "",
    }


def message_of(element: Element) -> Message:
    """A <message>. Qt has one text for all numbers, such as "%n file(s)"."""
    source, translation = element.findtext("source", ""), element.find("translation")
    singular, plural = source, ""
    if element.get("numerus") == "yes":
        singular, plural = _OPTIONAL_ENDING.sub("", source), _OPTIONAL_ENDING.sub(r"\1", source)
    forms = [] if translation is None else translation.findall("numerusform") or [translation]
    return Message(
        singular,
        plural,
        tuple(form.findtext("lengthvariant") or (form.text or "").strip() for form in forms),
        fuzzy=translation is not None and "type" in translation.attrib,
        line=element.sourceline,
        context=element.findtext("comment", ""),
        flags=("qt-format",),
    )
