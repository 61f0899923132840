"""Tells the format of a file that is to be translated, and refuses one that would be damaged."""

import re
from collections.abc import Iterable
from dataclasses import replace
from itertools import chain, islice
from pathlib import PurePath
from typing import TYPE_CHECKING

from mt.documents import DOCUMENTS
from mt.errors import TreemtError
from mt.formats import FORMATS
from mt.formats.base import Format, InputFile, PairFormat
from mt.formats.detect import with_format
from mt.formats.files import limits
from mt.formats.files.textfile import BinaryFileError, FilePath, TextFile, compose
from mt.formats.head import Head, has_ending, unpacked_name
from mt.formats.languages import ANY_LANGUAGES, Languages
from mt.formats.sentences.plain import Text

if TYPE_CHECKING:
    from mt.documents.base import Document

TEXT = "text"
#: The format that each ending stands for. Others, such as .xml and .ts, leave it to the content.
ENDINGS = {
    ".md": "markdown", ".markdown": "markdown", ".html": "html", ".htm": "html", ".xhtml": "html",
    ".docx": "docx", ".srt": "srt", ".vtt": "vtt", ".json": "json", ".arb": "json",
    ".po": "po", ".pot": "po", ".xlf": "xliff", ".xliff": "xliff",
}  # fmt: skip
#: Those of the kinds that cannot be written back, by what to call each.
_OTHER_ENDINGS = {
    "Java properties": ".properties", "USFM": ".usfm .sfm", "YAML": ".yaml .yml", "TOML": ".toml",
    "an INI file": ".ini .desktop", "reStructuredText": ".rst", "LaTeX": ".tex", "MDX": ".mdx",
    "AsciiDoc": ".adoc", "Apple's strings": ".strings .stringsdict .xcstrings", "Fluent": ".ftl",
    "SubStation subtitles": ".ass .ssa", "a notebook": ".ipynb", "JSON Lines": ".jsonl",
    "source code": ".css .js .ts .py .php .java .cpp", "XML": ".xml .svg .resx .dita .ttml",
    "PDF": ".pdf", "RTF": ".rtf", "an old Word file": ".doc", "OpenDocument": ".odt .odp .ods",
    "PowerPoint": ".pptx", "EPUB": ".epub",
}  # fmt: skip
# How the first two lines start that are not empty. A name in neither table is of such a kind too.
_STARTS = {
    "html": r"(?i:<!doctype html|<html\b)",
    "vtt": r"WEBVTT\b",
    "srt": r"\d+\n[\d:,.]+ *-->",
    "json": r'[{\[]\n["{]|\[?\{\s*"[^"]*"\s*:',
    "USFM": r"\\(id [A-Z\d]{3}|[cv] \d)",
    "LaTeX": r"\\documentclass\b",
    "RTF": r"\{\\rtf\d",
    "PDF": r"%PDF-\d",
}


class _ByItsStart(Format):
    """Any format of `_STARTS`."""

    name = ""

    def detect(self, head: Head) -> bool:
        lines = filter(None, head)
        start = next(lines, "")
        if start.isdigit() or start in ("{", "["):
            start += "\n" + next(lines, "")
        self.name = next((name for name, own in _STARTS.items() if re.match(own, start)), "")
        return bool(self.name)


def open_to_translate(
    path: FilePath,
    languages: Languages = ANY_LANGUAGES,
    format: str | None = None,
    data: bytes | None = None,
) -> "Document | InputFile":
    """A document, or else a file of trees or lines, which can be read as they come.

    `languages` are those of the translation. With `data`, the path is only its name.
    """
    if format and format not in DOCUMENTS:
        raise TreemtError(f"there is no format {format!r}", f"Choose from {', '.join(DOCUMENTS)}.")
    ending = ending_of(path)
    ending = "" if ending[1:] == languages[0] else ending  # test.ts may be in Tsonga
    format = format or ENDINGS.get(ending)
    longest = limits.DOCUMENT_SIZE if format and format != TEXT else limits.LINE_CHARACTERS
    # A program looks a message up by its bytes, so its accents must stay as they are.
    file = TextFile(path, composed=False, data=data, longest_line=longest)
    if format == TEXT:
        return InputFile(path, file.name, Text(), map(compose, file.lines()), text_file=file)
    if format:
        return _document(format, file, file.lines(), languages)
    other = next((name for name, own in _OTHER_ENDINGS.items() if ending in own.split()), None)
    try:
        opened = with_format(file, start := _ByItsStart())
    except TreemtError as error:
        if isinstance(error, BinaryFileError) and b"word/document" in error.data:
            return _document("docx", file, (), languages, error.data)
        if other and (isinstance(error, BinaryFileError) or error.line):
            raise _cannot_write_back(other, file.name) from None
        raise
    named = (name for name, each in FORMATS.items() if type(opened.format) is each)
    name = start.name or next(named, "XML")
    if name in DOCUMENTS and name != TEXT:
        return _document(name, file, opened.lines, languages)
    if name not in FORMATS or (other and name == TEXT):
        raise _cannot_write_back(other or name, file.name)
    if isinstance(opened.format, PairFormat) and not opened.links:
        raise _cannot_write_back(other or name.upper(), file.name)
    first = list(islice(opened.lines, name == TEXT and has_ending(file.name, ".tsv")))
    if first and "\t" in first[0].strip():
        raise _cannot_write_back("TSV", file.name)
    return replace(opened, lines=map(compose, chain(first, opened.lines)), text_file=file)


def open_document(
    path: FilePath,
    languages: Languages = ANY_LANGUAGES,
    format: str | None = None,
    data: bytes | None = None,
) -> "Document":
    """As `open_to_translate`, but plain text is a document too."""
    opened = open_to_translate(path, languages, format, data)
    if not isinstance(opened, InputFile):
        return opened
    if not isinstance(opened.format, Text):
        raise TreemtError("this is a treebank", "Give it to translate by itself.", opened.name)
    assert opened.text_file
    return _document(TEXT, opened.text_file, opened.lines, languages)


def ending_of(path: FilePath) -> str:
    """That of a file's name, in lower case and before that of a packer."""
    return PurePath(unpacked_name(PurePath(path).name)).suffix.lower()


def _document(
    format: str, file: TextFile, lines: Iterable[str], languages: Languages, data: bytes = b""
) -> "Document":
    from mt.documents.base import Content  # translating lines of text need not import this

    taken, size = [], 0
    try:
        for line in lines:
            taken.append(line)
            if (size := size + len(line) + 1) > limits.DOCUMENT_SIZE:
                cause = f"the document has more than {limits.DOCUMENT_SIZE:,} characters"
                raise TreemtError(cause, "Divide it.", file.name, len(taken))
    except BinaryFileError as error:
        if format != "docx":
            raise
        data = error.data
    text = "\n".join(taken) + "\n" * (bool(taken) and file.ends_in_line_end)
    content = Content(file.name, text, data, file.line_end, file.has_byte_order_mark)
    return DOCUMENTS[format](content, languages)


def _cannot_write_back(kind: str, name: str) -> TreemtError:
    remedy = "Convert it to DOCX, HTML, PO or XLIFF. If it is plain text, add --format text."
    if kind == "MO":
        remedy = "Translate the PO or POT file that it was compiled from."
    elif kind.lower() in FORMATS:
        remedy = "Translate its text, which treemt convert --to text --side source gives."
    return TreemtError(f"this is {kind}, into which translations cannot be written", remedy, name)
