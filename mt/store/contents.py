"""What a folder holds, by stored name. Migrations edit this view and never touch the disk."""

import hashlib
import json
from collections.abc import Iterable
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Any, TypeVar

from mt.errors import TreemtError
from mt.workers import available_cores

MANIFEST = "manifest.json"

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
    #: By stored name: what the manifest itself holds, and the file of all else.
    values: dict[str, Any]
    files: dict[str, Path]
    #: The checksums of the files that have not been checked yet.
    unchecked: dict[Path, str]
    #: The checksum of the manifest, which tells this model from any other.
    identity: str

    def check_files(self, paths: Iterable[Path]) -> None:
        """Refuse files that are not as they were written. Kernels trust their arrays."""
        due = {path: expected for path in paths if (expected := self.unchecked.get(path))}
        with ThreadPoolExecutor(available_cores()) as pool:
            list(pool.map(_check_file, due, due.values()))
        for path in due:
            self.unchecked.pop(path, None)

    def split_off(self, name: str) -> "Contents":
        """Move all that is stored at or below this name to contents of its own."""

        def taken(entries: dict[str, Entry]) -> dict[str, Entry]:
            return {key: entries.pop(key) for key in list(entries) if is_under(key, name)}

        return replace(self, values=taken(self.values), files=taken(self.files))

    def has(self, name: str) -> bool:
        """Whether anything is stored at or below this name."""
        return any(is_under(other, name) for other in (*self.files, *self.values))

    def rename(self, old: str, new: str) -> None:
        """Give a new name to what is stored at or below `old`, if anything is."""

        def renamed(entries: dict[str, Entry]) -> dict[str, Entry]:
            return {
                new + name.removeprefix(old) if is_under(name, old) else name: entry
                for name, entry in entries.items()
            }

        self.files, self.values = renamed(self.files), renamed(self.values)

    def take_json(self, name: str) -> Any:
        """Read a JSON file, and strike it from the list."""
        return json.loads(self.files.pop(name).read_text("utf-8"))


def is_under(name: str, prefix: str) -> bool:
    """Whether a stored name is this one or lies below it."""
    return f"{name}.".startswith(f"{prefix}.")


def damaged(path: Path, cause: str) -> TreemtError:
    """The error for a folder that is not as it was written."""
    return TreemtError(f"the model is damaged: {cause}", "Copy it again, or train it again.", path)


def _check_file(path: Path, checksum: str) -> None:
    try:
        if checksum_of(path) != checksum:
            raise damaged(path, "the file has changed since it was written")
    except OSError as error:
        raise damaged(path, f"the file cannot be read ({error.strerror})") from None


def checksum_of(path: Path) -> str:
    """The SHA-256 of a file."""
    with path.open("rb") as file:
        return hashlib.file_digest(file, "sha256").hexdigest()
