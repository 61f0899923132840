"""Finds the format of a file, or the format that has a name."""

from collections.abc import Iterator
from itertools import chain, islice
from typing import TypeVar

from mt.errors import TreemtError
from mt.formats import FORMATS
from mt.formats.base import Format, InputFile, SentenceFormat
from mt.formats.files.textfile import BinaryFileError, FilePath, TextFile, is_folder
from mt.formats.head import Head
from mt.formats.sentences.plain import Text
from mt.trees.sentence import Sentence

Kind = TypeVar("Kind", bound=Format)

_LINES_SEARCHED = 1000


def format_named(name: str, kind: type[Kind]) -> Kind:
    """The format with this name, which must be of this kind."""
    choices = {known: format for known, format in FORMATS.items() if issubclass(format, kind)}
    if name not in choices:
        raise TreemtError(f"there is no format {name!r}", f"Choose from {', '.join(choices)}.")
    return choices[name]()


def open_input(path: FilePath) -> InputFile:
    """Open a file, a folder or standard input, and tell its format."""
    return with_format(TextFile(path))


def with_format(file: TextFile, first: Format | None = None) -> InputFile:
    """Tell the format of a file. One that is not in the table may be tried `first`.

    If the writer of a pipe pauses, the lines so far decide, so that each can be answered.
    """
    path, lines = file.path, file.lines()
    for format in _all_formats() if file.is_on_disk else ():
        if format.detect_path(path):
            return InputFile(path, file.name, format, lines)
    if file.is_on_disk and is_folder(path):
        cause = "this is a folder without Stockholm TreeAligner or DTAG .atag files"
        raise TreemtError(cause, "Name a file in it.", file.name)
    taken: list[str] = []
    paused = False

    def until_a_pause() -> Iterator[str]:
        nonlocal paused
        for line in islice(lines, _LINES_SEARCHED):
            taken.append(line)
            yield line
            if paused := file.is_silent_after(len(taken)):
                return

    try:
        head = Head(until_a_pause(), file.name)
        format = first if first and first.detect(head) else _detect(head)
    except BinaryFileError as binary:
        for format in _all_formats():
            if format.detect_bytes(binary.data):
                return InputFile(path, file.name, format, _no_lines(binary), binary.data)
        raise
    only_comments = all(line.strip()[:1] in ("", "#") for line in taken)
    if paused and only_comments and isinstance(format, Text):
        lines = _still_text(lines, file.name, len(taken))
    return InputFile(path, file.name, format, chain(taken, lines))


def _no_lines(error: BinaryFileError) -> Iterator[str]:
    """The lines of a binary file, which refuse a reader that expects text."""
    yield from ()
    raise error


def _all_formats() -> Iterator[Format]:
    return (format() for format in FORMATS.values())


def _detect(head: Head) -> Format:
    for format in _all_formats():
        if format.detect(head):
            return format
    return _UnknownXml() if head.first_line.split()[:1] == ["<?xml"] else Text()


class _UnknownXml(SentenceFormat):
    """Refused, since it would be read as text with its markup for words."""

    def read(self, file: InputFile) -> Iterator[Sentence]:
        raise TreemtError(
            "this XML is neither TIGER-XML nor Stockholm TreeAligner XML, a memory or a catalog",
            "Export it as one of them, or as CoNLL-U, Penn brackets or text.",
            file.name,
        )


def _still_text(lines: Iterator[str], name: str, taken: int) -> Iterator[str]:
    """Refuses a treebank that starts only after its first lines were taken for text."""
    for number, line in enumerate(lines, taken + 1):
        if not isinstance(_detect(Head(iter([line]))), Text):
            raise TreemtError(
                "a treebank starts here, but the lines before the pause were taken for text",
                "Leave those lines out, or give the treebank as a file.",
                name,
                number,
            )
        yield line
        if line.strip()[:1] not in ("", "#"):
            break
    yield from lines
