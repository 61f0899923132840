"""What a folder holds, by stored name. Migrations edit this view and never touch the disk."""

import hashlib
import io
import json
import math
import mmap
import os
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from dataclasses import dataclass, field, replace
from pathlib import Path
from typing import Any, TypeVar

import numpy as np

from mt.arrays.types import Array
from mt.errors import TreemtError
from mt.workers import Workers

# A map keeps its file open, and a model has more small files than some systems let a process open.
_LEAST_MAPPED = 2**18
_LONGEST_HEADER = 4096

Entry = TypeVar("Entry")


@dataclass
class Contents:
    """A stored name is a dotted path, such as ``loglinear.rules.counts``."""

    folder: Path
    #: "treemt model", "treemt aligner" or "treemt parser".
    kind: str
    #: The version that the folder was written in, and the release that wrote it.
    version: int
    written_by: str | None
    config: dict[str, Any]
    statistics: dict[str, Any]
    conventions: dict[str, Any]
    #: By stored name: what the manifest holds or a migration has made, and the file of all else.
    values: dict[str, Any]
    files: dict[str, Path]
    #: The SHA-256 that each file should have.
    checksums: dict[Path, str]
    #: The checksum of the manifest's values and files, which tells this model from any other.
    identity: str
    #: Of a part that is read later: its files as they were when the folder was opened.
    held: dict[Path, bytes | mmap.mmap] = field(default_factory=dict)
    #: The files that have been found as they were written.
    checked: set[Path] = field(default_factory=set)

    def check_files(self, paths: Iterable[Path]) -> None:
        """Refuse files that are not as they were written. Kernels trust their arrays."""
        # What is held was read anew, and may have changed since its file was checked.
        files = [path for path in paths if path in self.held or path not in self.checked]
        workers = Workers()
        # A share for each thread, since most files are too small to be worth a task of their own.
        shares = [files[start :: workers.jobs] for start in range(workers.jobs)]
        list(workers.map(lambda share: list(map(self._check_file, share)), shares))
        self.checked.update(files)

    def _check_file(self, path: Path) -> None:
        with _reading(path):
            if (held := self.held.get(path)) is None:
                found = checksum_of(path)
            elif isinstance(held, mmap.mmap) and held.size() != len(held):
                found = ""  # to read a map beyond the end of its file would kill the process
            else:
                found = hashlib.sha256(held).hexdigest()
        if found != self.checksums[path]:
            raise damaged(path, "the file has changed since it was written")

    def split_off(self, name: str) -> "Contents":
        """Move all that is stored at or below this name to contents of its own, to be read later.

        Its files are taken hold of at once, so the folder may be moved or replaced in the meantime.
        """

        def taken(entries: dict[str, Entry]) -> dict[str, Entry]:
            return {key: entries.pop(key) for key in list(entries) if is_under(key, name)}

        files = taken(self.files)
        held = {path: self.held.get(path) or _content_of(path) for path in files.values()}
        return replace(self, values=taken(self.values), files=files, held=held)

    def has(self, name: str) -> bool:
        """Whether anything is stored at or below this name."""
        return bool(self._names_under(name))

    def _names_under(self, name: str) -> list[str]:
        below = f"{name}."
        return [key for key in (*self.files, *self.values) if key == name or key.startswith(below)]

    def remove(self, name: str) -> None:
        """Strike all that is stored at or below this name."""
        for key in self._names_under(name):
            self.files.pop(key, None)
            self.values.pop(key, None)

    def rename(self, old: str, new: str) -> None:
        """Give a new name to what is stored at or below `old`, if anything is."""
        for key in self._names_under(old):
            entries: dict[str, Any] = self.files if key in self.files else self.values
            entries[new + key.removeprefix(old)] = entries.pop(key)

    def take(self, name: str) -> Any:
        """Read a value, an array or JSON, and strike it from the list."""
        if name not in self.files:
            return self.values.pop(name)
        return (
            self._take_array(name) if self.files[name].suffix == ".npy" else self._take_json(name)
        )

    def _take_json(self, name: str) -> Any:
        path = self.files.pop(name)
        return json.loads(self.held[path][:] if path in self.held else path.read_bytes())

    def _take_array(self, name: str) -> Array:
        """A large file is mapped into memory."""
        path = self.files.pop(name)
        content = self.held.get(path) or _content_of(path)
        header = io.BytesIO(content[:_LONGEST_HEADER])
        np.lib.format.read_magic(header)
        shape, is_fortran, kind = np.lib.format.read_array_header_1_0(header)
        array = np.frombuffer(content, kind, math.prod(shape), header.tell())
        return array.reshape(shape, order="F" if is_fortran else "C")


def is_under(name: str, prefix: str) -> bool:
    """Whether a stored name is this one or lies below it."""
    return f"{name}.".startswith(f"{prefix}.")


def damaged(path: Path, cause: str) -> TreemtError:
    """The error for a folder that is not as it was written."""
    return TreemtError(f"the model is damaged: {cause}", "Copy it again, or train it again.", path)


@contextmanager
def _reading(path: Path) -> Iterator[None]:
    try:
        yield
    except OSError as error:
        raise damaged(path, f"the file cannot be read ({error.strerror})") from None


def _content_of(path: Path) -> bytes | mmap.mmap:
    with _reading(path), path.open("rb") as file:
        if os.fstat(file.fileno()).st_size < _LEAST_MAPPED:
            return file.read()
        return mmap.mmap(file.fileno(), 0, access=mmap.ACCESS_READ)


def identity_of(manifest: dict[str, Any]) -> str:
    """The checksum of what a manifest says about the arrays, however its JSON is laid out."""
    text = json.dumps([manifest["values"], manifest["files"]], sort_keys=True)
    return hashlib.sha256(text.encode()).hexdigest()


def checksum_of(path: Path) -> str:
    """The SHA-256 of a file."""
    with path.open("rb") as file:
        return hashlib.file_digest(file, "sha256").hexdigest()
