"""Puts a finished folder in place, so that nobody ever sees half of one."""

import ctypes
import os
import shutil
import sys
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from pathlib import Path

from mt.drafts import copy_permissions, draft_in, remove_abandoned_drafts, set_mode, sync
from mt.errors import TreemtError
from mt.formats.files.in_use import inputs_so_far
from mt.formats.files.model_folders import MANIFEST, manifest_in, own_names, refuse_part_of_model
from mt.formats.files.textfile import FilePath
from mt.store import journal
from mt.store.locking import locked
from mt.store.privacy import keep_private


class Destination:
    """Where a folder is to go. Made before the work starts, to refuse a bad path at once.

    The folder becomes no more readable than the inputs of the `tracking_files` around that work.
    """

    def __init__(self, path: FilePath, kind: str, *, force: bool) -> None:
        """`kind` is as in `Contents`. Only a folder of that kind is replaced, and with `force`."""
        self.kind, self._name, self._force = kind, path, force
        with self._reporting_failure():
            self.path = Path(path).resolve()
            self._check()
            existing = next(parent for parent in self.path.parents if parent.exists())
            with draft_in(existing) as probe:
                probe.mkdir()

    @contextmanager
    def draft(self, take_over: Callable[[Path], None] | None = None) -> Iterator[Path]:
        """An empty folder beside the destination, which takes its place if the block ends well.

        take_over: is given that folder last of all, when nobody can teach the old model any more.
        """
        with self._reporting_failure(), draft_in(self.path.parent) as draft:
            draft.mkdir(parents=True)
            usual_mode = draft.stat().st_mode
            set_mode(draft, usual_mode & ~0o077)
            remove_abandoned_drafts(self.path.parent)
            yield draft
            written = list(draft.iterdir())
            if self.path.exists():
                self._copy_others(draft)
            with locked(self.path):
                self._check()
                if take_over:
                    take_over(draft)
                    written += journal.files_of(draft)
                self._set_modes(draft, written, usual_mode)
                sync(draft)
                if self.path.exists():
                    _swap_folders(draft, self.path)
                else:
                    draft.rename(self.path)
                sync(self.path.parent)

    def _check(self) -> set[str]:
        """The names that belong to the model that is there now, if it may be replaced."""
        refuse_part_of_model(self.path, self._name)
        if not self.path.exists() or (self.path.is_dir() and not any(self.path.iterdir())):
            return set()
        manifest = manifest_in(self.path)
        # A model with a damaged manifest is still known by its vocabulary.
        if not manifest and (self.path / "source_words.json").is_file():
            manifest = {"format": self.kind, "files": {}}
        if not manifest or manifest["format"] != self.kind:
            found = f"is a {manifest['format']}" if manifest else "exists and is not a model"
            cause = f"this {found}, so it will not be replaced"
            raise TreemtError(cause, "Name a new or an empty folder.", self._name)
        if not self._force:
            raise TreemtError(
                "a model is already here", "Add --force to replace it, or name another.", self._name
            )
        return own_names(manifest)

    def _copy_others(self, draft: Path) -> None:
        """Notes or translations that the user keeps in the folder outlive the model."""
        old_names, is_damaged = self._check(), not manifest_in(self.path)
        for path in self.path.iterdir():
            is_taken = (draft / path.name).exists()
            if path.name in old_names or (is_taken and is_damaged):
                continue
            if is_taken:
                cause = "the new model needs this name for a file of its own"
                raise TreemtError(cause, "Rename the file, and train again.", path)
            if path.is_dir() and not path.is_symlink():
                shutil.copytree(path, draft / path.name, symlinks=True)
            else:
                shutil.copy2(path, draft, follow_symlinks=False)

    def _set_modes(self, draft: Path, written: list[Path], usual_mode: int) -> None:
        sources = [*inputs_so_far(), self.path / MANIFEST, *journal.files_of(self.path)]
        keep_private(written, sources, self.path)
        if self.path.exists():
            copy_permissions(self.path, draft)
        else:
            set_mode(draft, usual_mode)
        keep_private([draft], sources, self.path)

    @contextmanager
    def _reporting_failure(self) -> Iterator[None]:
        try:
            yield
        except OSError as error:
            raise TreemtError(
                f"the model cannot be written ({error.strerror or error})",
                "Choose a folder that is writable and has room.",
                self._name,
            ) from None


def _swap_folders(first: Path, second: Path) -> None:
    """Swap two folders: in one step on Linux, so that not even a kill can fall in between."""
    if sys.platform == "linux" and (swap := getattr(ctypes.CDLL(None), "renameat2", None)):
        at_working_directory, exchange = -100, 2
        paths = (
            at_working_directory,
            os.fsencode(first),
            at_working_directory,
            os.fsencode(second),
        )
        if swap(*paths, exchange) == 0:
            return
    aside = first.with_name(first.name + "-old")
    second.rename(aside)
    try:
        first.rename(second)
    except BaseException:
        aside.rename(second)
        raise
    aside.rename(first)
