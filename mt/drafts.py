"""Writes files and folders under a hidden name first, so that nobody ever sees half of one."""

import os
import shutil
import time
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path

_PREFIX = ".treemt-"
_RANDOM_BYTES = 6
# No draft takes anywhere near a day to write.
_SECONDS_UNTIL_ABANDONED = 24 * 60 * 60


@contextmanager
def draft_in(folder: Path) -> Iterator[Path]:
    """An unused path in `folder`. Whatever still lies at that path afterwards is removed."""
    draft = folder / f"{_PREFIX}{os.urandom(_RANDOM_BYTES).hex()}"
    try:
        yield draft
    finally:
        _remove(draft)


@contextmanager
def replacing(path: Path) -> Iterator[Path]:
    """A path to write a file to, which becomes `path` if the block ends well."""
    with draft_in(path.parent) as draft:
        yield draft
        draft.replace(path)


def update_file(path: Path, content: bytes) -> bool:
    """Give a file this content unless it has it already, and tell whether it changed."""
    with suppress(FileNotFoundError):
        if path.read_bytes() == content:
            return False
    path.parent.mkdir(parents=True, exist_ok=True)
    with replacing(path) as draft:
        draft.write_bytes(content)
    return True


def remove_abandoned_drafts(folder: Path) -> None:
    """Clear away the drafts that killed processes left in `folder`."""
    for path in folder.glob(_PREFIX + "?" * (2 * _RANDOM_BYTES)):
        with suppress(OSError):
            if time.time() - path.stat().st_mtime > _SECONDS_UNTIL_ABANDONED:
                _remove(path)


def _remove(path: Path) -> None:
    with suppress(OSError):
        if path.is_dir():
            shutil.rmtree(path, ignore_errors=True)
        else:
            path.unlink()
