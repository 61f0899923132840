"""The string resources of Android, which hold the messages of one language."""

import re
from collections.abc import Iterator

from mt.formats.base import InputFile, SentenceFormat
from mt.formats.files import kinds
from mt.formats.files.xml_file import Element, read_document
from mt.formats.head import Head
from mt.formats.sentences.plain import parse_line
from mt.trees.sentence import Sentence

_PIECE = re.compile(r'\\u([0-9a-fA-F]{4})|\\(.)|"|[ \t\r\n]+', re.DOTALL)
_ESCAPES = str.maketrans({"\\": r"\\", "'": r"\'", '"': r"\"", "\n": r"\n", "\t": r"\t"})
_REFERENCE = re.compile(r"\s*[@?][\w:+/.*]+\s*")


class Android(SentenceFormat):
    """A line for each string, and for each item of an array or of plurals."""

    kind = kinds.ANDROID
    not_read = "names, markup and untranslatable strings"

    def detect(self, head: Head) -> bool:
        return head.xml_root("resources")

    def read(self, file: InputFile) -> Iterator[Sentence]:
        for resource in resources_in(read_document(list(file.lines), file.name).getroot()):
            for element in filter(holds_text, resource.findall("item") or [resource]):
                text = " ".join(unescaped("".join(element.itertext())).split("\n"))
                yield parse_line(text, file.name, element.sourceline)


def resources_in(root: Element) -> Iterator[Element]:
    """Those that are to be translated."""
    for resource in root.iterchildren("string", "string-array", "plurals"):
        if "false" not in (resource.get("translatable"), root.get("translatable")):
            yield resource


def holds_text(element: Element) -> bool:
    """False for a reference to another resource, such as @string/name."""
    return not _REFERENCE.fullmatch("".join(element.itertext()))


def unescaped(text: str) -> str:
    """What Android shows. White space counts only between quotation marks."""
    is_quoted = False

    def shown(piece: re.Match[str]) -> str:
        nonlocal is_quoted
        if piece[1]:
            return chr(int(piece[1], 16))
        if piece[2]:
            return {"n": "\n", "t": "\t"}.get(piece[2], piece[2])
        is_quoted ^= piece[0] == '"'
        return "" if piece[0] == '"' else piece[0] if is_quoted else " "

    # An emoji is written as two escapes.
    halves = _PIECE.sub(shown, text.strip(" \t\r\n")).encode("utf-16", "surrogatepass")
    return halves.decode("utf-16", "replace")


def escaped(text: str) -> str:
    """A text as it must be written for Android to show it."""
    text = re.sub(r"\A[@?]", r"\\\g<0>", text.translate(_ESCAPES))
    return re.sub(r"\A | \Z|(?<= ) |[\0-\x1f]", lambda found: f"\\u{ord(found[0]):04x}", text)
