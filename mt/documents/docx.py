"""Word documents. Only the runs of their paragraphs are written anew."""

import io
import re
import zipfile
import zlib
from collections import Counter
from collections.abc import Iterator
from functools import cached_property

from mt.documents.base import Document, Edit, Filler, edited
from mt.documents.passage import CODE, Codes, Passage
from mt.documents.prose import between_breaks
from mt.documents.xml_text import XmlText, escaped, new_element
from mt.errors import TreemtError
from mt.formats.files import kinds, limits
from mt.formats.files.archives import open_archive
from mt.formats.files.textfile import TextFile
from mt.formats.files.xml_file import Element, tag_of

_SAVE_AGAIN = "Save it again as .docx without a password, in parts if it is very large."
_PART_WITH_TEXT = re.compile(r".*\.(document\.main|header|footer|footnotes|endnotes)\+xml")
#: The elements whose runs are part of the sentence around them.
_CONTAINERS = "hyperlink", "ins", "moveTo", "smartTag", "customXml", "sdt", "sdtContent", "dir"
_BREAKS = "tab", "ptab", "br", "cr"
_HYPHENS = {"noBreakHyphen": "\u2011", "softHyphen": ""}
# Word makes these anew, and scatters them inside words.
_DROPPED = "proofErr", "lastRenderedPageBreak", "rPr"
_UNSEEN_PROPERTIES = "lang", "noProof"


class Docx(Document):
    """Its body with tables and text boxes, its headers and footers, and its notes."""

    kind = kinds.DOCX

    def write(self, fill: Filler) -> bytes:
        archive, parts = self._opened
        written = {name: part.edited(_edits(part, part.root, fill)) for name, part in parts.items()}
        if all(written[name] == part.text for name, part in parts.items()):
            return self.content.data
        with zipfile.ZipFile(data := io.BytesIO(), "w") as copy:
            for entry in archive.infolist():
                own = written.get(entry.filename) or archive.read(entry)
                copy.writestr(
                    zipfile.ZipInfo(entry.filename, entry.date_time), own, entry.compress_type
                )
        return data.getvalue()

    @cached_property
    def _opened(self) -> tuple[zipfile.ZipFile, dict[str, XmlText]]:
        name = self.content.name
        try:
            archive = open_archive(self.content.data, name, limits.BINARY_BYTES, _SAVE_AGAIN)
            types = self._part(archive, "[Content_Types].xml").root
            named = {each.get("PartName", "")[1:]: each.get("ContentType", "") for each in types}
            names = sorted(part for part, kind in named.items() if _PART_WITH_TEXT.fullmatch(kind))
            if names and not archive.testzip():
                if sum(archive.getinfo(part).file_size for part in names) > limits.DOCUMENT_SIZE:
                    cause = f"its text would unpack to over {limits.DOCUMENT_SIZE:,} bytes"
                    raise TreemtError(cause, _SAVE_AGAIN, name)
                return archive, {part: self._part(archive, part) for part in names}
        except (zipfile.BadZipFile, zlib.error, EOFError, KeyError, RuntimeError, ValueError):
            pass
        raise TreemtError("this is no Word document, or it is damaged", _SAVE_AGAIN, name)

    def _part(self, archive: zipfile.ZipFile, part: str) -> XmlText:
        name = f"{self.content.name} ({part})"
        file = TextFile(
            name, composed=False, data=archive.read(part), longest_line=limits.DOCUMENT_SIZE
        )
        return XmlText("\n".join(file.lines()), name)


def _edits(part: XmlText, element: Element, fill: Filler) -> list[Edit]:
    """Those of the outermost paragraphs in an element."""
    edits = []
    for child in element.iterchildren("{*}*"):
        if tag_of(child) == "p" and child.nsmap.get(child.prefix) == part.root.nsmap.get(
            part.root.prefix
        ):
            edits += _Paragraph(part, child, fill).edits()
        else:
            edits += _edits(part, child, fill)
    return edits


class _Paragraph:
    """Its commonest formatting is that of plain text, and any other becomes a pair of codes."""

    def __init__(self, part: XmlText, element: Element, fill: Filler) -> None:
        self._part, self._element, self._fill, self._codes = part, element, fill, Codes()
        #: Each a code, or a text with the key of its formatting.
        self._pieces: list[tuple[str, str | None]] = []
        #: The typed <w:rPr> for each such key.
        self._properties: dict[str, str] = {}
        #: The runs of a field's instruction, which must stay together.
        self._instruction: list[str] = []
        self._open_instructions = 0
        #: Those of its text boxes.
        self._inner_edits: list[Edit] = []

    def edits(self) -> list[Edit]:
        children = list(self._element.iterchildren("{*}*"))
        settings = "".join(self._part.typed(each) for each in children if tag_of(each) == "pPr")
        self._read([each for each in children if tag_of(each) != "pPr"])
        if self._instruction:
            self._add("mark", "".join(self._instruction))
        lengths: Counter[str | None] = Counter()
        for text, key in self._pieces:
            lengths[key] += len(text) * (key is not None)
        usual = max(lengths, key=lengths.__getitem__, default=None) or ""
        text = "".join(self._with_formatting(usual))
        style = re.search(r'pStyle [^>]*val="([^"]*)', settings)
        passage = Passage(text, self._codes, 0, style[1] if style else "p")
        if (found := between_breaks(passage, self._fill)) == text:
            return self._inner_edits
        return [self._part.replacing(self._element, settings + "".join(self._runs(found, usual)))]

    def _add(self, kind: str, typed: str, name: str = "") -> None:
        self._pieces.append((self._codes.add(kind, typed, name), None))  # type: ignore[arg-type]

    def _read(self, elements: list[Element]) -> None:
        for element in elements:
            tag = tag_of(element)
            if tag == "r":
                self._read_run(element)
            elif tag in _CONTAINERS and not self._open_instructions:
                start, end = self._part.tags(element)
                children = list(element.iterchildren("{*}*"))
                settings = [each for each in children if tag_of(each).endswith("Pr")]
                self._add("open", start + "".join(map(self._part.typed, settings)), tag)
                self._read([each for each in children if each not in settings])
                self._add("close", end, tag)
            elif tag not in _DROPPED:
                self._keep(element, self._part.typed(element))

    def _read_run(self, run: Element) -> None:
        settings = run.find("{*}rPr")
        properties = "" if settings is None else self._part.typed(settings)
        seen = (
            each
            for each in (() if settings is None else settings.iterchildren("{*}*"))
            if tag_of(each) not in _UNSEEN_PROPERTIES
        )
        key = "".join(map(self._part.typed, seen))
        for child in run.iterchildren("{*}*"):
            tag = tag_of(child)
            if (tag == "t" or tag in _HYPHENS) and not self._open_instructions:
                self._properties.setdefault(key, properties)
                text = _HYPHENS.get(tag, child.text or "").replace("\n", " ")
                self._pieces.append(
                    (CODE.sub(lambda found: self._letter(found[0], properties), text), key)
                )
            elif tag not in _DROPPED:
                edits, span = _edits(self._part, child, self._fill), self._part.spans[child]
                self._inner_edits += edits
                typed = edited(self._part.text, edits, span.start, span.end)
                self._keep(child, new_element(run, "r", properties + typed))

    def _letter(self, letter: str, properties: str) -> str:
        return self._codes.add("word", self._run(letter, properties))

    def _keep(self, element: Element, typed: str) -> None:
        """Add what is no text. A field has an instruction, and perhaps a result that is shown."""
        tag = tag_of(element)
        step = (
            next(iter(element.xpath("@*[local-name()='fldCharType']")), None)
            if tag == "fldChar"
            else None
        )
        self._open_instructions += step == "begin"
        if self._open_instructions:
            self._instruction.append(typed)
            # The result of a field inside an instruction is still part of that.
            self._open_instructions -= step == "end" or (
                step == "separate" and self._open_instructions == 1
            )
            if not self._open_instructions:
                self._add("word" if step == "end" else "open", "".join(self._instruction), "field")
                self._instruction = []
        elif step == "end":
            self._add("close", typed, "field")
        elif tag.endswith(("Start", "End")):  # of a bookmark or a comment
            name = tag.removesuffix("Start").removesuffix("End") + "".join(
                element.xpath("@*[local-name()='id']")
            )
            self._add("open" if tag.endswith("Start") else "close", typed, name)
        else:
            is_word = tag in ("fldSimple", "oMath", "sym")
            self._add("break" if tag in _BREAKS else "word" if is_word else "mark", typed)

    def _with_formatting(self, usual: str) -> Iterator[str]:
        """The name of a code for formatting is its key, and it is not typed."""
        current = usual
        for text, key in [*filter(lambda piece: piece[0], self._pieces), ("", None)]:
            key = usual if key is None else key
            if key != current:
                yield self._codes.add("close", "", current) if current != usual else ""
                yield self._codes.add("open", "", key) if key != usual else ""
            current = key
            yield text

    def _runs(self, text: str, usual: str) -> Iterator[str]:
        keys = [usual]
        for piece in filter(None, re.split(f"({CODE.pattern})", text)):
            if not CODE.match(piece):
                yield self._run(piece, self._properties[keys[-1]])
            elif (code := self._codes[piece]).typed:
                yield code.typed
            elif code.kind == "open":
                keys.append(code.name)
            else:
                keys.remove(code.name)

    def _run(self, text: str, properties: str) -> str:
        own = new_element(self._element, "t", escaped(text), {"xml:space": "preserve"})
        return new_element(self._element, "r", properties + own)
