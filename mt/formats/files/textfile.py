"""The one place where files become lines."""

import bz2
import codecs
import gzip
import io
import lzma
import os
import re
import sys
import unicodedata
import zlib
from collections.abc import Callable, Iterable, Iterator
from contextlib import ExitStack, contextmanager
from pathlib import Path
from typing import IO, Any, TypeAlias

from mt.errors import TreemtError
from mt.formats.files import limits
from mt.formats.files.decoding import (
    NAME_THE_ENCODING,
    UNDECODED,
    check_decoded,
    encoding_of,
    is_code_page,
    is_encoding,
    is_utf8,
)
from mt.formats.files.in_use import note_input
from mt.formats.files.pipes import Pipe

FilePath: TypeAlias = str | os.PathLike[str]

STANDARD_STREAM = "-"

_BYTE_ORDER_MARKS = codecs.BOM_UTF8, codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE, codecs.BOM_UTF32_BE
_COMPRESSIONS: list[tuple[bytes, Any]] = [
    (rb"\x1f\x8b", gzip.open),
    (rb"\xfd7zXZ\0", lzma.open),
    (rb"BZh\d1AY&SY", bz2.open),
]
_XML_START = re.compile(r"[\ufeff\s]*<(\?xml|corpus|treealign|tmx|xliff)\b")
_XML_ENCODING = re.compile(rb"""\s*<\?xml[^>]*encoding\s*=\s*["']([\w.-]+)""")
_PO_ENCODING = re.compile(rb'^(?:msgstr )?"Content-Type:[^"\n]*charset=([\w.-]+)', re.MULTILINE)
_HTML_ENCODING = re.compile(rb"""(?is)\s*<.{0,1024}?meta[^<>]*charset\s*=\s*["']?([\w.-]+)""")
# A zip archive, an old Office file, and a compiled gettext catalog in either byte order.
_BINARY_STARTS = (b"PK\3\4", b"\xd0\xcf\x11\xe0", b"\xde\x12\x04\x95", b"\x95\x04\x12\xde")
# The encoding is told from so many bytes. A catalog declares it after its opening comments.
_BUFFER_BYTES = 1 << 16
# So far is a file searched for bytes beyond ASCII.
_MOST_BUFFERS_SEARCHED = 1000
_BLOCK_CHARACTERS = 4096
_PACKAGE = Path(__file__).resolve().parents[2]

# Not a context variable, since threads that read ahead must see it too.
_assumed_encodings: list[str] = []


class BinaryFileError(TreemtError):
    """A file is not text. The error holds its bytes, since a pipe cannot be read again."""

    data = b""


def display_name(path: FilePath) -> str:
    """What messages call a file."""
    return "standard input" if path == STANDARD_STREAM else os.fspath(path)


def empty_file(name: str) -> TreemtError:
    """The error for a file with nothing in it, as a failed export leaves."""
    return TreemtError("the file is empty", "Export or copy it again.", name)


def is_folder(path: FilePath) -> bool:
    """Whether the path names a folder. Unlike `Path.is_dir`, this never raises."""
    return path != STANDARD_STREAM and os.path.isdir(path)  # noqa: PTH112


def is_regular_file(path: FilePath) -> bool:
    """Whether the path names a file on a disk, whose lines never have to be waited for."""
    return path != STANDARD_STREAM and os.path.isfile(path)  # noqa: PTH113 (never raises)


@contextmanager
def assuming_encoding(name: str | None) -> Iterator[None]:
    """Files opened in this block are read in this encoding. None changes nothing.

    A byte-order mark still holds, and the package's own data files remain UTF-8.
    """
    if name is None:
        yield
        return
    if not is_encoding(name):
        raise TreemtError(
            f"there is no encoding {name!r}",
            "Give a name such as utf-8, utf-16-le, latin-1, cp1254 or gb18030.",
        )
    _assumed_encodings.append(name)
    try:
        yield
    finally:
        _assumed_encodings.pop()


def string_decoder(
    strings: Iterable[bytes], name: str, declared: str | None
) -> Callable[[bytes, int | None], str]:
    """Decodes any of a catalog's strings of bytes, at its line, as the lines of a file would be."""
    named = assumed_encoding()
    encoding = named or encoding_of(b"\n".join(strings).replace(b"\0", b"\n"), name, declared)

    def decode(data: bytes, line: int | None) -> str:
        text = data.decode("ascii" if data.isascii() else encoding, "surrogateescape")
        check_decoded(text, encoding, bool(named), name, line)
        return text

    return decode


def assumed_encoding() -> str | None:
    """The encoding of the innermost `assuming_encoding`, if there is one."""
    return _assumed_encodings[-1] if _assumed_encodings else None


def read_lines(path: FilePath) -> Iterator[str]:
    """Lines without their ends, in composed Unicode, whatever the compression and encoding.

    Only a line feed ends a line, so that U+2028 and its like cannot put a parallel corpus out of
    step. A lone carriage return does so only in a file that has no line feed.
    """
    return TextFile(path).lines()


def compose(text: str) -> str:
    """Text in composed Unicode (NFC), as all input is read."""
    return unicodedata.normalize("NFC", text)


class TextFile:
    """A file or standard input, to be read as lines in whatever encoding it has.

    With `prefer_utf8`, an assumed encoding applies only if the file is not UTF-8.
    Without `composed`, accents stay as the file spells them.
    """

    def __init__(
        self,
        path: FilePath,
        *,
        prefer_utf8: bool = False,
        composed: bool = True,
        data: bytes | None = None,
        longest_line: int = limits.LINE_CHARACTERS,
    ) -> None:
        """With `data`, that is the file's content, and the path is only its name."""
        self.path, self._data, self._longest_line = path, data, longest_line
        self.is_on_disk = data is None
        #: How it was saved, as far as it has been read.
        self.line_end, self.has_byte_order_mark, self.ends_in_line_end = "\n", False, True
        self.name = display_name(path)
        self._assumed = assumed_encoding()
        if _PACKAGE in Path(os.path.realpath(path)).parents:
            self._assumed = None
        elif data is None:
            note_input("/dev/stdin" if path == STANDARD_STREAM else path)
        self._prefer_utf8 = prefer_utf8
        self._composed = composed
        self._pipe: Pipe | None = None
        #: How many characters are read at once. A pipe must not be asked for more than a line.
        self._read_ahead = _BLOCK_CHARACTERS
        self._encoding = "utf-8"
        #: Whether the user has named it.
        self._is_named = False

    def is_silent_after(self, lines: int) -> bool:
        """Whether reading one more line would mean waiting for the writer of a pipe."""
        return self._pipe is not None and self._pipe.is_silent_after(lines)

    def lines(self) -> Iterator[str]:
        """The lines, as `read_lines` describes them."""
        try:
            with ExitStack() as stack:
                text, longest = self._open(stack)
                number = 1
                while block := text.read(self._read_ahead) + text.readline(longest + 2):
                    lines = block.removesuffix("\n").split("\n")
                    self.ends_in_line_end = block.endswith("\n")
                    is_clean = len(block) <= longest and self._is_clean(block)
                    yield from lines if is_clean else self._cleaned(lines, longest, number)
                    number += len(lines)
        except FileNotFoundError:
            raise TreemtError("there is no such file", "Check the path.", self.name) from None
        except IsADirectoryError:
            raise TreemtError("this is a folder", "Name a file in it.", self.name) from None
        except UnicodeError:
            raise TreemtError(
                f"the file is cut off, or is not {self._encoding}", NAME_THE_ENCODING, self.name
            ) from None
        except (EOFError, OSError, zlib.error, lzma.LZMAError) as error:
            if reason := getattr(error, "strerror", None):
                raise TreemtError(
                    f"the file cannot be read ({reason})",
                    "Check its path and permissions.",
                    self.name,
                ) from None
            raise TreemtError(
                f"the file is damaged or cut off ({error})", "Copy or make it again.", self.name
            ) from None

    def _is_clean(self, block: str) -> bool:
        """Whether `_cleaned` would neither change nor refuse these lines."""
        if "\r" in block or "\0" in block:
            return False
        if block.isascii():
            return True
        if is_code_page(self._encoding) or "\ufeff" in block or UNDECODED.search(block):
            return False
        return unicodedata.is_normalized("NFC", block)

    def _cleaned(self, lines: list[str], longest: int, first_number: int) -> Iterator[str]:
        for number, line in enumerate(lines, first_number):
            line = line.rstrip("\r")
            if len(line) > longest or "\0" in line:
                raise self._not_text(line, longest, number)
            yield line if line.isascii() else self._checked(line, number)

    def _not_text(self, line: str, longest: int, number: int) -> TreemtError:
        cause, remedy = "this is not a text file", "Export it as UTF-8 text."
        if "\0" not in line:
            cause = f"the line has more than {longest:,} characters"
            remedy = "Put each sentence on a line of its own."
        return TreemtError(cause, remedy, self.name, number)

    def _open(self, stack: ExitStack) -> tuple[IO[str], int]:
        """The text, and the greatest length allowed for a line."""
        stream: Any
        if self._data is not None:
            stream = io.BufferedReader(io.BytesIO(self._data), _BUFFER_BYTES)
        elif self.path != STANDARD_STREAM:
            stream = stack.enter_context(Path(self.path).open("rb", _BUFFER_BYTES))  # noqa: SIM115
        elif sys.stdin is None:
            raise TreemtError("it is closed", "Name a file to read.", self.name)
        else:
            stream = sys.stdin.buffer
        if not (hasattr(stream, "peek") and stream.seekable()):
            self._pipe, self._read_ahead = Pipe(stream), 0
            stream = io.BufferedReader(self._pipe, _BUFFER_BYTES)
        head, can_rewind = stream.peek(_BUFFER_BYTES), not self._pipe
        for magic, opener in _COMPRESSIONS:
            if re.match(magic, head):
                stream = io.BufferedReader(stack.enter_context(opener(stream)), _BUFFER_BYTES)
                head, self._pipe = stream.peek(_BUFFER_BYTES), None
                break
        if head.startswith(_BINARY_STARTS):
            raise self._binary(stream)
        self._choose_encoding(head, stream if can_rewind else None)
        start = head.decode(self._encoding, "ignore")
        self.line_end = "\r\n" if start.partition("\n")[0].endswith("\r") else "\n"
        self.has_byte_order_mark = head.startswith(_BYTE_ORDER_MARKS)
        text = io.TextIOWrapper(
            stream if head else io.BytesIO(),  # a terminal reports its end only once
            self._encoding,
            errors="surrogateescape",
            newline=None if "\r" in start[:-1] and "\n" not in start else "\n",
        )
        stack.callback(lambda: text.closed or text.detach())  # standard input stays open
        is_xml = _XML_START.match(start)
        return text, limits.XML_LINE_CHARACTERS if is_xml else self._longest_line

    def _binary(self, stream: IO[bytes]) -> TreemtError:
        data = bytearray()
        while piece := stream.read(_BUFFER_BYTES):
            data += piece
            if len(data) > limits.BINARY_BYTES:
                cause = f"this is not a text file, and has more than {limits.BINARY_BYTES:,} bytes"
                return TreemtError(cause, "Export it as UTF-8 text.", self.name)
        remedy = "Unpack it, or export it as UTF-8 text; save a spreadsheet as CSV or .xlsx."
        error = BinaryFileError("this is not a text file", remedy, self.name)
        error.data = bytes(data)
        return error

    def _choose_encoding(self, head: bytes, rewindable: IO[bytes] | None) -> None:
        named = None if head.startswith(_BYTE_ORDER_MARKS) else self._assumed
        needs_sample = not named or self._prefer_utf8
        sample = _beyond_ascii(rewindable) if rewindable and needs_sample else head
        if named and not (self._prefer_utf8 and is_utf8(sample)):
            self._encoding, self._is_named = named, True
            return
        declaration = (
            _XML_ENCODING.match(head) or _PO_ENCODING.search(head) or _HTML_ENCODING.match(head)
        )
        self._encoding = encoding_of(sample, self.name, declaration and declaration[1].decode())

    def _checked(self, line: str, number: int) -> str:
        """A line beyond ASCII, unless it is in another encoding than the rest of the file."""
        check_decoded(line, self._encoding, self._is_named, self.name, number)
        # Files joined end to end have byte-order marks in the middle.
        line = line.lstrip("\ufeff")
        return compose(line) if self._composed else line


def _beyond_ascii(stream: IO[bytes]) -> bytes:
    """The first stretch of a file that can tell its encoding. The file is then rewound."""
    start, sample = stream.tell(), b""
    for _ in range(_MOST_BUFFERS_SEARCHED):
        sample = stream.read(_BUFFER_BYTES) + stream.readline(_BUFFER_BYTES)
        if not sample or not sample.isascii() or b"\0" in sample:
            break
    stream.seek(start)
    return sample
