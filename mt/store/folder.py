"""Dataclasses of arrays and strings as files in a folder. models/README.md gives the layout."""

import dataclasses
import hashlib
import json
import os
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path
from typing import Any, get_args, get_origin, get_type_hints

import numpy as np

from mt.config.loading import validate
from mt.config.schema import Config
from mt.errors import TreemtError
from mt.trees.vocabulary import Vocabulary
from mt.workers import available_cores

MANIFEST = "manifest.json"
FORMAT_VERSION = 1


def save(folder: Path, kind: str, content: Any, config: Config, statistics: dict[str, Any]) -> None:
    """Write `content`, a dataclass, and then the manifest."""
    from importlib.metadata import version

    values: dict[str, Any] = {}
    _write(folder, "", content, values)
    files = {path.name: _checksum(path) for path in sorted(folder.iterdir())}
    manifest = {
        "format": kind,
        "format_version": FORMAT_VERSION,
        "written_by": f"treemt {version('treemt')}",
        "config": config.model_dump(mode="json"),
        "statistics": statistics,
        "values": values,
        "files": files,
    }
    text = json.dumps(manifest, indent=1, ensure_ascii=False)
    (folder / MANIFEST).write_text(text + "\n", "utf-8")
    for path in folder.iterdir():
        with path.open("r+b") as file:
            os.fsync(file.fileno())


def _write(folder: Path, name: str, value: Any, values: dict[str, Any]) -> None:
    if isinstance(value, Vocabulary):
        value = value.strings
    if isinstance(value, np.ndarray):
        np.save(folder / f"{name}.npy", np.ascontiguousarray(value), allow_pickle=False)
    elif isinstance(value, list | dict):
        (folder / f"{name}.json").write_text(json.dumps(value, ensure_ascii=False), "utf-8")
    elif dataclasses.is_dataclass(value):
        for field in dataclasses.fields(value):
            _write(folder, _join(name, field.name), getattr(value, field.name), values)
    elif isinstance(value, tuple):
        values[name] = len(value)
        for index, item in enumerate(value):
            _write(folder, _join(name, str(index)), item, values)
    elif value is not None:
        values[name] = value


def _join(name: str, field: str) -> str:
    return f"{name}.{field}" if name else field


def _checksum(path: Path) -> str:
    with path.open("rb") as file:
        return hashlib.file_digest(file, "sha256").hexdigest()


def damaged(path: Path, cause: str) -> TreemtError:
    return TreemtError(f"the model is damaged: {cause}", "Copy it again, or train it again.", path)


def read_manifest(folder: Path, kind: str) -> dict[str, Any]:
    path = folder / MANIFEST
    if not os.path.isfile(path):  # noqa: PTH113 (Path.is_file raises on a name that is too long)
        cause = f"it has no {MANIFEST}" if os.path.isdir(folder) else "there is no such folder"  # noqa: PTH112
        raise TreemtError(f"this is not a {kind}: {cause}", "Check the path.", folder)
    try:
        manifest = json.loads(path.read_text("utf-8"))
        found, version = manifest["format"], int(manifest["format_version"])
        if version <= FORMAT_VERSION and not all(
            isinstance(manifest[key], dict) for key in ("config", "statistics", "values", "files")
        ):
            raise TypeError
    except (OSError, ValueError, KeyError, TypeError):
        raise damaged(path, "its manifest cannot be read") from None
    if found != kind:
        raise TreemtError(f"this is a {found}, not a {kind}", "Check the path.", folder)
    if version > FORMAT_VERSION:
        raise TreemtError(
            f"the format version is {version}, and this treemt reads up to {FORMAT_VERSION}",
            "Install a newer treemt.",
            path,
        )
    return manifest


def stored_config(folder: Path, manifest: dict[str, Any]) -> Config:
    try:
        return validate(Config, manifest["config"])
    except TreemtError as error:
        raise damaged(folder / MANIFEST, error.cause) from None


def load(folder: Path, manifest: dict[str, Any], kind: type) -> Any:
    """Arrays are memory-mapped. Kernels trust them, so every file is checked first."""
    names = [*manifest["files"], *manifest["values"]]

    def check(file_name: str) -> None:
        path = folder / file_name
        try:
            if _checksum(path) != manifest["files"][file_name]:
                raise damaged(path, "the file has changed since it was written")
        except OSError as error:
            raise damaged(path, f"the file cannot be read ({error.strerror})") from None

    with ThreadPoolExecutor(available_cores()) as pool:
        list(pool.map(check, manifest["files"]))

    def read(name: str, kind: Any) -> Any:
        if type(None) in get_args(kind):
            if not any(other == name or other.startswith(f"{name}.") for other in names):
                return None
            kind = get_args(kind)[0]
        if isinstance(kind, type) and dataclasses.is_dataclass(kind):
            hints = get_type_hints(kind)
            return kind(**{field: read(_join(name, field), hints[field]) for field in hints})
        if f"{name}.npy" in manifest["files"]:
            return np.asarray(np.load(folder / f"{name}.npy", mmap_mode="r", allow_pickle=False))
        if f"{name}.json" in manifest["files"]:
            value = json.loads((folder / f"{name}.json").read_text("utf-8"))
            return Vocabulary(value) if kind is Vocabulary else value
        if name not in manifest["values"]:
            raise damaged(folder / MANIFEST, f"it does not list {name}")
        if get_origin(kind) is tuple:
            items = range(manifest["values"][name])
            return tuple(read(_join(name, str(index)), get_args(kind)[0]) for index in items)
        return manifest["values"][name]

    return read("", kind)
