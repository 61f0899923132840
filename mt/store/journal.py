"""The record of what a model has been taught since it was trained, in its folder `learned`.

Each call that teaches adds one file, which is renamed into place and never changed. So a kill or a
full disk leaves all of a call or none. A file is named by its turn and its checksum.
"""

import hashlib
import json
import logging
import os
import re
from collections.abc import Iterator, Sequence
from contextlib import contextmanager, suppress
from dataclasses import dataclass, field, replace
from pathlib import Path
from typing import Any

from mt.drafts import remove_abandoned_drafts, replacing, sync
from mt.errors import TreemtError
from mt.formats.files.in_use import inputs_so_far
from mt.formats.files.model_folders import ADDED_TERMS, JOURNAL, MANIFEST, manifest_in
from mt.formats.languages import ANY_LANGUAGES, Languages
from mt.store.contents import identity_of
from mt.store.lessons import Lesson, from_json, pairs_among, to_json
from mt.store.locking import locked
from mt.store.migrations import version_2
from mt.store.privacy import keep_private

_FILE_NAME = re.compile(r"\d{9}-[0-9a-f]{16}\.json")

log = logging.getLogger(__name__)


@dataclass(frozen=True)
class Journal:
    """The files that have been read from the folder of one model."""

    model_folder: Path
    #: The model's `Contents.identity`, and its languages.
    identity: str
    languages: Languages
    #: The lessons of each file, by its name.
    entries: dict[str, list[Lesson]] = field(default_factory=dict)
    #: Lessons that hold for this run alone, and the turn of the file that they come after.
    unsaved: Sequence[Lesson] = ()
    unsaved_after: int = 0

    def lessons(self) -> list[Lesson]:
        """All of them, from the oldest."""
        entries = [(_turn_of(name), lessons) for name, lessons in self.entries.items()]
        in_order = sorted([*entries, (self.unsaved_after, self.unsaved)], key=lambda each: each[0])
        return [lesson for _, lessons in in_order for lesson in lessons]

    def with_unsaved(self, lessons: Sequence[Lesson]) -> "Journal":
        """With lessons that count as taught just now, and that the folder does not get."""
        last = max(map(_turn_of, self.entries), default=0)
        return replace(self, unsaved=lessons, unsaved_after=last)

    def refreshed(self) -> "Journal":
        """With what the folder holds now, whoever wrote it. It must still be this model's."""
        entries = {
            path.name: self.entries[path.name] if path.name in self.entries else self._read(path)
            for path in files_of(self.model_folder)
        }
        return replace(self, entries=entries)

    def _read(self, path: Path) -> list[Lesson]:
        """What was taught from a private file must not close the model to everybody else."""
        if not os.access(path, os.R_OK):
            log.warning("%s: you may not read these pairs or terms, so they do not count", path)
            return []
        return read_entry(path, self.identity)

    @contextmanager
    def held(self) -> Iterator["Journal"]:
        """The journal as it is now. In this block nobody else can add to it or replace it."""
        with locked(self.model_folder):
            yield self.refreshed() if self._is_current() else self

    @contextmanager
    def adding(self, lessons: Sequence[Lesson]) -> Iterator["Journal"]:
        """The journal with more lessons, which go to the disk for good if the block ends well.

        This one must be `held`. A pair is linked for one model, but the other lessons suit
        any that has taken its place and has its languages.
        """
        if not (self._is_current() or (not pairs_among(lessons) and self._has_successor())):
            raise TreemtError(
                "the model has been moved or replaced since it was opened",
                "Open it again, and then teach it.",
                self.model_folder,
            )
        name, content = _entry(lessons, self.identity, last_turn(self.model_folder) + 1)
        yield replace(self, entries=self.entries | {name: list(lessons)})
        try:
            _write(self.model_folder, name, content)
        except OSError as error:
            raise TreemtError(
                f"the change to the model cannot be saved ({error.strerror or error})",
                "Use a copy of the model in a folder that is writable and has room.",
                self.model_folder,
            ) from None

    def _has_successor(self) -> bool:
        folder = self.model_folder
        return bool(manifest_in(folder)) and languages_in(folder) == self.languages

    def _is_current(self) -> bool:
        manifest = manifest_in(self.model_folder)
        return bool(manifest and "values" in manifest and identity_of(manifest) == self.identity)


def start_journal(model_folder: Path, lessons: Sequence[Lesson], turn: int) -> None:
    """Give a new model's folder, which nobody else has yet, the lessons that it takes over."""
    manifest = manifest_in(model_folder)
    assert manifest
    _write(model_folder, *_entry(lessons, identity_of(manifest), turn))


def files_of(model_folder: Path) -> list[Path]:
    """The files of a folder's journal, from the oldest."""
    folder, terms = model_folder / JOURNAL, model_folder / ADDED_TERMS
    try:
        names = sorted(filter(_FILE_NAME.fullmatch, os.listdir(folder)))  # noqa: PTH208 (quicker)
    except (FileNotFoundError, NotADirectoryError):
        names = []
    except OSError as error:
        raise _unreadable(folder, error) from None
    return [terms] * terms.is_file() + [folder / name for name in names]


def last_turn(model_folder: Path) -> int:
    """The turn of the newest file, or 0."""
    return max((_turn_of(path.name) for path in files_of(model_folder)), default=0)


def languages_in(model_folder: Path) -> Languages:
    """The languages of the model in a folder, which is not opened for this and may be damaged."""
    with suppress(OSError, ValueError, TypeError):
        source, target = json.loads((model_folder / "languages.json").read_bytes())
        return source or None, target or None
    return ANY_LANGUAGES


def read_entry(path: Path, identity: str | None = None) -> list[Lesson]:
    """The lessons of one file. With an `identity`, its pairs must be linked for that model."""
    entry = version_2.entry_of_terms(path) if path.name == ADDED_TERMS else _read_json(path)
    lessons = list(map(from_json, entry["lessons"]))
    if identity not in (None, entry["model"]) and pairs_among(lessons):
        raise TreemtError(
            "these pairs were learned by another model",
            "Move the file back to that one, and give this one the pairs with treemt learn.",
            path,
        )
    return lessons


def _turn_of(name: str) -> int:
    return 0 if name == ADDED_TERMS else int(name.partition("-")[0])


def _checksum(content: bytes) -> str:
    return hashlib.sha256(content).hexdigest()[:16]


def _entry(lessons: Sequence[Lesson], identity: str, turn: int) -> tuple[str, bytes]:
    """The name and the content of a file."""
    entry = {"model": identity, "lessons": list(map(to_json, lessons))}
    content = json.dumps(entry, ensure_ascii=False).encode(errors="backslashreplace")
    return f"{turn:09}-{_checksum(content)}.json", content


def _write(model_folder: Path, name: str, content: bytes) -> None:
    folder = model_folder / JOURNAL
    folder.mkdir(exist_ok=True)
    with replacing(folder / name) as draft:
        keep_private([draft], [model_folder / MANIFEST, *inputs_so_far()], folder / name)
        draft.write_bytes(content)
    sync(folder, model_folder)
    remove_abandoned_drafts(folder)


def _read_json(path: Path) -> Any:
    try:
        content = path.read_bytes()
    except OSError as error:
        raise _unreadable(path, error) from None
    if not path.stem.endswith(_checksum(content)):
        raise TreemtError(
            "the model is damaged: this file of learned pairs or terms is not as it was written",
            "Copy it again, or delete it and teach them again.",
            path,
        )
    return version_2.upgraded_entry(json.loads(content))


def _unreadable(path: Path, error: OSError) -> TreemtError:
    cause = f"what the model has learned cannot be read ({error.strerror})"
    return TreemtError(cause, "Check the permissions.", path)
