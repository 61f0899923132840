"""Writes a folder with its manifest, and opens one in any format version."""

import hashlib
import json
import os
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path
from typing import Any

from mt.config.loading import validate
from mt.config.schema import Config
from mt.errors import TreemtError
from mt.formats.files.textfile import FilePath, is_folder
from mt.store.contents import MANIFEST, Contents, damaged
from mt.store.destination import Destination
from mt.store.fields import Writer
from mt.store.migrations import FORMAT_VERSION, migrate
from mt.workers import available_cores

_SECTIONS = ("config", "statistics", "conventions", "values", "files")


def save(
    destination: Destination,
    kind: str,
    records: dict[str, Any],
    config: Config,
    statistics: dict[str, Any],
) -> None:
    """Write dataclasses, each under its name or under "" for the top, and then the manifest."""
    from importlib.metadata import version

    with destination.draft() as folder:
        writer = Writer(folder)
        for name, record in records.items():
            writer.write(name, record)
        manifest = {
            "format": kind,
            "format_version": FORMAT_VERSION,
            "written_by": f"treemt {version('treemt')}",
            "config": config.model_dump(mode="json"),
            "statistics": statistics,
            "conventions": writer.conventions,
            "values": writer.values,
            "files": {path.name: _checksum(path) for path in sorted(folder.iterdir())},
        }
        text = json.dumps(manifest, indent=1, ensure_ascii=False)
        (folder / MANIFEST).write_text(text + "\n", "utf-8")
        for path in folder.iterdir():
            with path.open("r+b") as file:
                os.fsync(file.fileno())


def open_folder(path: FilePath, *kinds: str) -> Contents:
    """The contents of a folder of one of these kinds, under the names of today's format.

    Kernels trust their arrays, so every file is checked first.
    """
    folder = Path(path)
    manifest = _read_manifest(folder, kinds)
    with ThreadPoolExecutor(available_cores()) as pool:
        paths = [folder / name for name in manifest["files"]]
        list(pool.map(_check_file, paths, manifest["files"].values()))
    contents = Contents(
        folder,
        manifest["format"],
        int(manifest["format_version"]),
        manifest.get("written_by"),
        manifest["config"],
        manifest["statistics"],
        manifest["conventions"],
        manifest["values"],
        {file.stem: file for file in paths},
    )
    migrate(contents)
    return contents


def stored_config(contents: Contents) -> Config:
    """The settings that a folder was made with. One that it lacks has its default."""
    try:
        return validate(Config, contents.config)
    except TreemtError as error:
        raise damaged(contents.folder / MANIFEST, error.cause) from None


def _read_manifest(folder: Path, kinds: tuple[str, ...]) -> dict[str, Any]:
    path = folder / MANIFEST
    if not os.path.isfile(path):  # noqa: PTH113 (Path.is_file raises on a name that is too long)
        cause = f"it has no {MANIFEST}" if is_folder(folder) else "there is no such folder"
        raise TreemtError(f"this is not a {kinds[0]}: {cause}", "Check the path.", folder)
    try:
        manifest = {"conventions": {}} | json.loads(path.read_text("utf-8"))
        kind, version = manifest["format"], int(manifest["format_version"])
        is_whole = version > 0 and all(isinstance(manifest.get(key), dict) for key in _SECTIONS)
    except (OSError, ValueError, KeyError, TypeError):
        raise damaged(path, "its manifest cannot be read") from None
    if kind not in kinds:
        raise TreemtError(f"this is a {kind}, not a {kinds[0]}", "Check the path.", folder)
    if version > FORMAT_VERSION:
        raise TreemtError(
            f"the format version is {version}, and this treemt reads up to {FORMAT_VERSION}",
            "Install a newer treemt.",
            path,
        )
    if not is_whole:
        raise damaged(path, "its manifest cannot be read")
    return manifest


def _check_file(path: Path, checksum: str) -> None:
    try:
        if _checksum(path) != checksum:
            raise damaged(path, "the file has changed since it was written")
    except OSError as error:
        raise damaged(path, f"the file cannot be read ({error.strerror})") from None


def _checksum(path: Path) -> str:
    with path.open("rb") as file:
        return hashlib.file_digest(file, "sha256").hexdigest()
