"""Turns dataclasses into files and back, by the names that `mt.arrays.stored` describes."""

import dataclasses
import json
from collections.abc import Mapping
from functools import cache, partial
from pathlib import Path
from typing import Any, NamedTuple, TypeVar, get_args, get_origin, get_type_hints

import numpy as np

from mt.arrays.stored import Deferred, Stored
from mt.errors import TreemtError
from mt.formats.files.model_folders import MANIFEST
from mt.store.contents import Contents, damaged
from mt.trees.vocabulary import Vocabulary

Record = TypeVar("Record")

_NEWER = "Open it with the treemt that wrote it, or train it again."


class StoredField(NamedTuple):
    """A field of a dataclass, with its type and its mark."""

    attribute: str
    kind: Any
    stored: Stored


@cache
def stored_fields(record: type) -> list[StoredField]:
    """The fields of a dataclass, all of which must be marked."""
    hints, found = get_type_hints(record, include_extras=True), []
    for field in dataclasses.fields(record):
        marks = get_args(hints[field.name])
        if not (marks and isinstance(marks[-1], Stored)):
            raise TypeError(f"{record.__name__}.{field.name} is not Annotated with a Stored name")
        found.append(StoredField(field.name, marks[0], marks[-1]))
    return found


def _conventions_of(record: Any) -> dict[str, Any]:
    return record.conventions() if hasattr(record, "conventions") else {}


def _below(name: str, part: object) -> str:
    return f"{name}.{part}" if name else str(part)


class Writer:
    """Writes arrays and JSON files, and gathers the small values for the manifest."""

    def __init__(self, folder: Path) -> None:
        self._folder = folder
        self.values: dict[str, Any] = {}
        self.conventions: dict[str, Any] = {}
        self.deferred: list[str] = []

    def write(self, name: str, value: Any) -> None:
        """Store a value under a name, and its parts under names below that."""
        if isinstance(value, Deferred):
            self.deferred.append(name)
            value = value.get()
        if isinstance(value, Vocabulary):
            value = value.strings
        if isinstance(value, np.ndarray):
            np.save(self._folder / f"{name}.npy", np.ascontiguousarray(value), allow_pickle=False)
        elif isinstance(value, list | dict):
            text = json.dumps(value, ensure_ascii=False, separators=(",", ":"))
            (self._folder / f"{name}.json").write_text(text, "utf-8")
        elif dataclasses.is_dataclass(value):
            self._write_record(name, value)
        elif isinstance(value, tuple):
            self.values[name] = len(value)
            for index, item in enumerate(value):
                self.write(_below(name, index), item)
        elif value is not None:
            self.values[name] = value

    def _write_record(self, name: str, record: Any) -> None:
        self.conventions |= _conventions_of(record)
        for attribute, _, stored in stored_fields(record.__class__):
            path, value = _below(name, stored.name), getattr(record, attribute)
            if stored.members is None:
                self.write(path, value)
                continue
            self.values[path] = sorted(value)
            for member in sorted(value):
                self.write(_below(path, member), value[member])


class Reader:
    """Reads what `Writer` wrote, striking each name from the contents. Large arrays are mapped."""

    def __init__(self, contents: Contents) -> None:
        self._contents = contents
        self._manifest = contents.folder / MANIFEST

    def record(self, name: str, kind: type[Record]) -> Record:
        """The dataclass that is stored under a name; "" stands for the top of the folder."""
        for convention, ours in _conventions_of(kind).items():
            if (recorded := self._contents.conventions.get(convention)) != ours:
                cause = f"its {convention} is {recorded!r}, where this treemt has {ours!r}"
                raise TreemtError(cause, _NEWER, self._manifest)
        fields = {}
        for attribute, field_kind, stored in stored_fields(kind):  # type: ignore[arg-type]
            path = _below(name, stored.name)
            if stored.members is None:
                fields[attribute] = self.value(path, field_kind)
            else:
                fields[attribute] = self._members(path, stored.members)
        return kind(**fields)

    def finish(self) -> None:
        """Refuse a folder that holds more than was read, since that part would have no effect."""
        unread = [*(file.name for file in self._contents.files.values()), *self._contents.values]
        if unread:
            cause = f"it holds {unread[0]}, which nothing in this treemt reads"
            raise TreemtError(cause, _NEWER, self._manifest)

    def _members(self, name: str, table: Mapping[str, type]) -> dict[str, Any]:
        names = self._take(name)
        for member in names:
            if member not in table:
                cause = f"it holds {_below(name, member)}, which nothing in this treemt reads"
                raise TreemtError(cause, _NEWER, self._manifest)
        return {member: self.record(_below(name, member), table[member]) for member in names}

    def value(self, name: str, kind: Any) -> Any:
        """Whatever is stored under a name, as the type that its field has."""
        contents = self._contents
        if type(None) in get_args(kind):
            if not contents.has(name):
                return None
            kind = get_args(kind)[0]
        if get_origin(kind) is Deferred:
            return Deferred(partial(_read_part, contents.split_off(name), name, get_args(kind)[0]))
        if isinstance(kind, type) and dataclasses.is_dataclass(kind):
            return self.record(name, kind)
        if get_origin(kind) is tuple:
            items = range(self._take(name))
            return tuple(self.value(_below(name, index), get_args(kind)[0]) for index in items)
        value = self._take(name)
        return Vocabulary(value) if kind is Vocabulary else value

    def _take(self, name: str) -> Any:
        if name not in self._contents.values and name not in self._contents.files:
            raise damaged(self._manifest, f"it does not list {name}")
        return self._contents.take(name)


def _read_part(part: Contents, name: str, kind: Any) -> Any:
    # Reading uses the contents up, and after an error it may be tried again.
    contents = dataclasses.replace(part, files=dict(part.files), values=dict(part.values))
    contents.check_files(contents.files.values())
    reader = Reader(contents)
    value = reader.value(name, kind)
    reader.finish()
    return value
