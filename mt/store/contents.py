"""What a folder holds, by stored name. Migrations edit this view and never touch the disk."""

import json
from dataclasses import dataclass
from pathlib import Path
from typing import Any, TypeVar

from mt.errors import TreemtError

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

    def has(self, name: str) -> bool:
        """Whether anything is stored at or below this name."""
        return any(_is_under(other, name) for other in (*self.files, *self.values))

    def rename(self, old: str, new: str) -> None:
        """Give a new name to what is stored at or below `old`, if anything is."""

        def renamed(entries: dict[str, Entry]) -> dict[str, Entry]:
            return {
                new + name.removeprefix(old) if _is_under(name, old) else name: entry
                for name, entry in entries.items()
            }

        self.files, self.values = renamed(self.files), renamed(self.values)

    def take_json(self, name: str) -> Any:
        """Read a JSON file, and strike it from the list."""
        return json.loads(self.files.pop(name).read_text("utf-8"))


def _is_under(name: str, prefix: str) -> bool:
    return f"{name}.".startswith(f"{prefix}.")


def damaged(path: Path, cause: str) -> TreemtError:
    """The error for a folder that is not as it was written."""
    return TreemtError(f"the model is damaged: {cause}", "Copy it again, or train it again.", path)
