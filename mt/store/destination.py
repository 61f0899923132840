"""Puts a finished folder in place, so that nobody ever sees half of one."""

import ctypes
import json
import logging
import os
import shlex
import shutil
import sys
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from mt.drafts import draft_in, remove_abandoned_drafts
from mt.errors import TreemtError
from mt.formats.files.textfile import FilePath
from mt.store import journal
from mt.store.contents import MANIFEST

_LEARNED_BEFORE = "learned-before.tsv"

log = logging.getLogger(__name__)


class Destination:
    """Where a folder is to go. Made before the work starts, to refuse a bad path at once."""

    def __init__(self, path: FilePath, *, force: bool) -> None:
        self._name = path
        self._force = force
        with self._reporting_failure():
            self.path = Path(path).resolve()
            self._check()
            existing = next(parent for parent in self.path.parents if parent.exists())
            with draft_in(existing) as probe:
                probe.mkdir()

    @contextmanager
    def draft(self) -> Iterator[Path]:
        """An empty folder beside the destination, which takes its place if the block ends well."""
        with self._reporting_failure(), draft_in(self.path.parent) as draft:
            draft.mkdir(parents=True)
            remove_abandoned_drafts(self.path.parent)
            yield draft
            old_files = self._check()
            if self.path.exists():
                _copy_others(self.path, draft, old_files)
                _replace_keeping_pairs(self.path, draft)
            else:
                draft.rename(self.path)

    def _check(self) -> set[str]:
        """The files of the model that is there now, if it may be replaced."""
        if not self.path.exists() or (self.path.is_dir() and not any(self.path.iterdir())):
            return set()
        try:
            manifest = json.loads((self.path / MANIFEST).read_text("utf-8"))
            files = {MANIFEST, *manifest["files"]} if "treemt" in manifest["format"] else None
        except (OSError, ValueError, KeyError, TypeError):
            # A model with a damaged manifest is still known by its vocabulary.
            files = set() if (self.path / "source_words.json").is_file() else None
        if files is None:
            raise TreemtError(
                "this exists and is not a model, so it will not be replaced",
                "Name a new or an empty folder.",
                self._name,
            )
        if not self._force:
            raise TreemtError(
                "a model is already here", "Add --force to replace it, or name another.", self._name
            )
        return files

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


def _copy_others(old: Path, new: Path, model_files: set[str]) -> None:
    """Notes or translations that the user keeps in the folder outlive the model."""
    skipped = model_files | {journal.FOLDER} | {path.name for path in new.iterdir()}
    shutil.copytree(
        old,
        new,
        symlinks=True,
        dirs_exist_ok=True,
        ignore=lambda folder, names: skipped if Path(folder) == old else (),
    )


def _replace_keeping_pairs(old: Path, new: Path) -> None:
    """What the old model learned is of no use to the new one, but is the user's work."""
    files = journal.files_of(old)
    pairs = _keep_pairs(files, new)
    _exchange(new, old)
    # The two have changed places. Another process may have learned until that very moment.
    seen = {file.name for file in files}
    pairs += _keep_pairs([file for file in journal.files_of(new) if file.name not in seen], old)
    if pairs:
        command = ["treemt", "learn", "--model", str(old), "--source", str(old / _LEARNED_BEFORE)]
        log.warning(
            "the old model had learned pairs, which the new one has not: %d. "
            "To teach them again: %s",
            len(pairs),
            shlex.join(command + ["--tokenized"] * journal.are_tokenised(pairs)),
        )


def _keep_pairs(files: list[Path], folder: Path) -> list[journal.LearnedText]:
    """Add the pairs of some files of a journal to the folder's table of those learned before."""
    pairs = []
    for file in files:
        try:
            pairs += journal.texts_in(file)
        except TreemtError:
            kept = f"damaged-{file.name}"
            shutil.copyfile(file, folder / kept)
            log.warning("a file of learned pairs is damaged, and is kept as it is in %s", kept)
    if pairs:
        with (folder / _LEARNED_BEFORE).open("a", encoding="utf-8", newline="\n") as table:
            has_header = table.tell() > 0
            table.writelines(f"{line}\n" for line in [*journal.table_of(pairs)][has_header:])
            table.flush()
            os.fsync(table.fileno())
    return pairs


def _exchange(first: Path, second: Path) -> None:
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
