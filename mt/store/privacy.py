"""Keeps a model, which holds the text that it came from, no more readable than that text."""

import stat
from collections.abc import Iterable
from contextlib import suppress
from pathlib import Path

from mt.drafts import set_mode


def keep_private(written: Iterable[Path], sources: Iterable[Path], place: Path) -> None:
    """Take all rights to some files from those who cannot read each of their sources.

    place: where the files are to be. The folders around that protect them as they do the sources.
    """
    files = list(written)
    group = files[0].stat().st_gid
    denied = 0
    for source in sources:
        with suppress(FileNotFoundError):
            denied |= _denied(source, stat.S_IRGRP, stat.S_IROTH, group)
            for folder in set(source.parents) - set(place.parents):
                denied |= _denied(folder, stat.S_IXGRP, stat.S_IXOTH, group)
    for file in files if denied else ():
        set_mode(file, file.stat().st_mode & ~denied)


def _denied(path: Path, right_of_group: int, right_of_others: int, group: int) -> int:
    """The mode bits of those who lack a right to the path: this group, the others, or both."""
    status = path.stat()
    others_may = status.st_mode & right_of_others
    group_may = status.st_mode & right_of_group if status.st_gid == group else others_may
    return (0 if group_may else stat.S_IRWXG) | (0 if others_may else stat.S_IRWXO)
