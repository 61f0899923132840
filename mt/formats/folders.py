"""The files of a folder that a user gives in place of one file."""

import logging
import os
from collections.abc import Iterator, Sequence
from pathlib import Path

from mt.errors import TreemtError
from mt.formats.files.textfile import FilePath

_MOST_NAMED = 10

log = logging.getLogger(__name__)


def files_in(folder: FilePath) -> Iterator[Path]:
    """Those at any depth, in order. Hidden ones, and links that lead out of it, are passed over."""

    def refuse(error: OSError) -> None:
        cause = f"the folder cannot be read ({error.strerror})"
        raise TreemtError(cause, "Check its permissions.", error.filename)

    root = Path(folder).resolve()
    for place, folders, names in os.walk(folder, onerror=refuse):
        folders[:] = sorted(name for name in folders if not name.startswith("."))
        # Word keeps a file that starts with ~$ beside each that is open.
        for path in (
            Path(place, name) for name in sorted(names) if not name.startswith((".", "~$"))
        ):
            if path.is_file() and path.resolve().is_relative_to(root):
                yield path
            else:
                log.warning("%s: left out, as it is no file of this folder", path)


def named(paths: Sequence[Path], folder: FilePath) -> str:
    """How many there are of some of a folder's files, and the first few, for a message."""
    names = [str(path.relative_to(folder) if folder else path) for path in paths[:_MOST_NAMED]]
    return f"{len(paths):,} ({', '.join(names + ['...'] * (len(paths) > _MOST_NAMED))})"
