"""The gate that every output passes: it checks the name, and then replaces the file whole."""

import bz2
import gzip
import lzma
import os
import re
import shutil
import sys
from collections.abc import Iterable, Iterator
from contextlib import contextmanager, nullcontext, suppress
from pathlib import Path
from typing import IO, Any

from mt.drafts import copy_permissions, draft_in, replacing
from mt.errors import TreemtError
from mt.formats.files import kinds
from mt.formats.files.in_use import is_in_command, note_output, untracked
from mt.formats.files.kinds import FileKind, kinds_ending_in
from mt.formats.files.model_folders import refuse_part_of_model
from mt.formats.files.textfile import STANDARD_STREAM, FilePath, assuming_encoding, is_regular_file
from mt.formats.head import unpacked_name

_PACKERS: dict[str, Any] = {".gz": gzip.open, ".xz": lzma.open, ".bz2": bz2.open}
_OPEN_STREAM = re.compile(r"/dev/std(out|err)|/(dev|proc/self)/fd/\d+")
# How the kinds start that no format reads, and which would pass for text.
_STARTS = {
    kinds.HTML: re.compile(r"<(!doctype html|html)\b", re.IGNORECASE),
    kinds.JSON: re.compile(r'[{\[]$|\[?\{\s*"[^"]*"\s*:'),
    kinds.TABLE: re.compile(r".*\t"),
}


def check_outputs(*outputs: tuple[FilePath | None, FileKind]) -> None:
    """Refuse a name that should not be given this kind of content. None is passed over.

    Writing checks this too, but a command calls it before its work, so that none is wasted.
    """
    seen = set()
    for path, kind in outputs:
        if path is None or path == STANDARD_STREAM:
            continue
        with _reporting_failure(path):
            if _is_device(Path(path)):
                continue
            if (file := Path(path).resolve()) in seen:
                raise TreemtError("one output would overwrite another", "Give each its own.", path)
            seen.add(file)
            _check(path, file, kind)


@contextmanager
def output_path(path: FilePath, kind: FileKind) -> Iterator[Path]:
    """Where to write a file, which appears under its name only if the block ends well."""
    check_outputs((path, kind))
    file = Path(path)
    with (
        _reporting_failure(path),
        nullcontext(file) if _is_device(file) else replacing(file.resolve()) as draft,
    ):
        yield draft


@contextmanager
def open_output(path: FilePath | None, kind: FileKind = kinds.TEXT) -> Iterator[IO[str]]:
    """UTF-8 text to standard output or to a file, packed if its name ends in .gz, .xz or .bz2."""
    if path is None or path == STANDARD_STREAM:
        yield sys.stdout
        return
    opener = _PACKERS.get(Path(path).suffix.lower(), open)
    with (
        output_path(path, kind) as draft,
        opener(draft, "at", encoding="utf-8", newline="\n") as stream,
    ):
        yield stream


def write_lines(lines: Iterable[str], path: FilePath | None, kind: FileKind = kinds.TEXT) -> None:
    """Write each line with a line feed after it, as `open_output` writes."""
    with open_output(path, kind) as stream:
        for line in lines:
            stream.write(line + "\n")


def write_bytes(data: bytes, path: FilePath, kind: FileKind) -> None:
    """Write a whole file, as `open_output` would."""
    if path == STANDARD_STREAM:
        sys.stdout.flush()
        sys.stdout.buffer.write(data)
        return
    opener = _PACKERS.get(Path(path).suffix.lower(), open)
    with output_path(path, kind) as draft, opener(draft, "ab") as stream:
        stream.write(data)


def make_folder(folder: Path) -> None:
    """Make a folder for outputs, unless it is there."""
    with _reporting_failure(folder):
        refuse_part_of_model(folder.resolve(), folder)
        folder.mkdir(parents=True, exist_ok=True)


def copy_file(source: Path, path: Path) -> None:
    """Copy a file that is no output of ours. One that is there already may be someone's work."""
    if not os.path.lexists(path):
        refuse_part_of_model(path.resolve(), path)
        with _reporting_failure(path), replacing(path) as draft:
            copy_permissions(source, draft)
            shutil.copyfile(source, draft)


def kind_of_lines(source: FilePath) -> FileKind:
    """That of a text which keeps the tabs of another, and so may look like a table too."""
    is_table = is_regular_file(source) and kind_of_content(Path(source)) == kinds.TABLE
    return kinds.TABLE if is_table else kinds.TEXT


def _is_device(file: Path) -> bool:
    """A stream that is already open counts too, even if the shell has pointed it at a file."""
    is_stream = _OPEN_STREAM.fullmatch(file.as_posix())
    return bool(is_stream) or (file.exists() and not (file.is_file() or file.is_dir()))


def _check(name: FilePath, file: Path, kind: FileKind) -> None:
    if file.is_dir():
        raise TreemtError("this is a folder", "Name a file in it.", name)
    refuse_part_of_model(file, name)
    if file.exists():
        note_output(file)
    ending = Path(unpacked_name(Path(name).name)).suffix.lower()
    promised = kinds_ending_in(ending)
    if promised and ending not in kind.endings:
        cause = f"the output is {kind.name}, which a name in {ending} does not stand for"
        raise TreemtError(cause, f"End the name in {kind.endings[0]}.", name)
    if not file.exists():
        with draft_in(file.parent) as probe:
            probe.touch()
        return
    if not os.access(file, os.W_OK):
        raise TreemtError("the file is write-protected", "Name another, or delete it.", name)
    # An ending that only this kind has says that the file is meant.
    is_meant = ending in kind.endings and len(promised) <= 1
    if is_in_command() and not is_meant and file.stat().st_size:
        found = kind_of_content(file)
        if found.name != kind.name:
            cause = f"this is {found.name}, and the output would replace it with {kind.name}"
            raise TreemtError(cause, "Name another file, or delete this one first.", name)


def kind_of_content(file: Path) -> FileKind:
    """What a file on a disk holds, whatever its name is."""
    from mt.formats.detect import open_input  # which imports the formats that write through here

    # Any bytes are Latin-1, and what tells a format is ASCII.
    with suppress(TreemtError), untracked(), assuming_encoding("latin-1"):
        opened = open_input(file)
        if opened.format.kind != kinds.TEXT:
            return opened.format.kind
        first = next(filter(str.strip, opened.lines), "")
        return next((kind for kind, start in _STARTS.items() if start.match(first)), kinds.TEXT)
    return kinds.OTHER


@contextmanager
def _reporting_failure(path: FilePath) -> Iterator[None]:
    try:
        yield
    except BrokenPipeError:
        raise
    except OSError as error:
        raise TreemtError(
            f"the file cannot be written ({error.strerror})",
            "Check that its folder exists, is writable and has room.",
            path,
        ) from None
