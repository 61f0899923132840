"""Writes files and folders under a hidden name first, so that nobody ever sees half of one."""

import os
import shutil
import signal
import stat
import time
from collections.abc import Iterator
from contextlib import contextmanager, nullcontext, suppress
from pathlib import Path

_PREFIX = ".treemt-"
_RANDOM_BYTES = 6
# No draft takes anywhere near a day to write.
_SECONDS_UNTIL_ABANDONED = 24 * 60 * 60

# Each draft that is being written, with its process. A forked copy inherits these.
_unfinished: dict[Path, int] = {}


@contextmanager
def draft_in(folder: Path) -> Iterator[Path]:
    """An unused path in `folder`. Whatever still lies at that path afterwards is removed."""
    draft = folder / f"{_PREFIX}{os.urandom(_RANDOM_BYTES).hex()}"
    _unfinished[draft] = os.getpid()
    try:
        yield draft
    finally:
        _remove(draft)
        del _unfinished[draft]


@contextmanager
def replacing(path: Path) -> Iterator[Path]:
    """An empty file to write to, which becomes `path` if the block ends well.

    It has the owner and the mode of the file that it replaces, before anything is in it.
    """
    with draft_in(path.parent) as draft:
        draft.touch(0o600 if path.exists() else 0o666)
        if path.exists():
            copy_permissions(path, draft)
        yield draft
        sync(draft)
        draft.replace(path)


def copy_permissions(old: Path, new: Path) -> None:
    """Give a file or folder the mode of another, and its owner and group where that is allowed."""
    status = old.stat()
    for owner in (-1, status.st_uid) if hasattr(os, "chown") else ():
        with suppress(OSError):
            os.chown(new, owner, status.st_gid)
    not_for_this_group = 0 if new.stat().st_gid == status.st_gid else stat.S_IRWXG
    set_mode(new, status.st_mode & ~not_for_this_group)


def set_mode(path: Path, mode: int) -> None:
    """Change the mode of a file that we have made, unless its file system has no modes."""
    with suppress(PermissionError):
        path.chmod(stat.S_IMODE(mode))


def sync(*paths: Path) -> None:
    """Wait until files are on the disk. A new name is there only once its folder is."""
    for path in paths:
        is_folder = path.is_dir()
        # Windows and some file systems cannot do this for a folder.
        with suppress(OSError) if is_folder else nullcontext():
            descriptor = os.open(path, os.O_RDONLY if os.name == "posix" else os.O_RDWR)
            try:
                os.fsync(descriptor)
            finally:
                os.close(descriptor)


@contextmanager
def removing_drafts_when_stopped() -> Iterator[None]:
    """In this block SIGTERM and SIGHUP still end the process at once, but leave no draft."""

    def stop(number: int, _frame: object) -> None:
        for draft, process in list(_unfinished.items()):
            if process == os.getpid():
                _remove(draft)
        signal.signal(number, signal.SIG_DFL)
        signal.raise_signal(number)

    signals = (getattr(signal, name) for name in ("SIGTERM", "SIGHUP") if hasattr(signal, name))
    fatal = [number for number in signals if signal.getsignal(number) == signal.SIG_DFL]
    for number in fatal:
        signal.signal(number, stop)
    try:
        yield
    finally:
        for number in fatal:
            signal.signal(number, signal.SIG_DFL)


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
