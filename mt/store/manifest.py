"""Writes a folder with its manifest, and opens one in any format version."""

import json
import os
from collections.abc import Callable
from pathlib import Path
from typing import Any

from mt.config.loading import validate
from mt.config.schema import Config
from mt.drafts import sync
from mt.errors import TreemtError
from mt.formats.files.in_use import note_input
from mt.formats.files.model_folders import MANIFEST
from mt.formats.files.textfile import FilePath, is_folder
from mt.store.contents import Contents, checksum_of, damaged, identity_of, is_under
from mt.store.destination import Destination
from mt.store.fields import Writer
from mt.store.migrations import FORMAT_VERSION, migrate

_SECTIONS = ("config", "statistics", "conventions", "values", "files")
_LARGE_FILE = 2**20


def save(
    destination: Destination,
    records: dict[str, Any],
    config: Config,
    statistics: dict[str, Any],
    take_over: Callable[[Path], None] | None = None,
) -> str:
    """Write dataclasses, each under its name or under "" for the top, and then the manifest.

    Gives the folder's `Contents.identity`. `take_over` is as in `Destination.draft`.
    """
    from importlib.metadata import version

    with destination.draft(take_over) as folder:
        writer = Writer(folder)
        for name, record in records.items():
            writer.write(name, record)
        manifest = {
            "format": destination.kind,
            "format_version": FORMAT_VERSION,
            "written_by": f"treemt {version('treemt')}",
            "config": config.model_dump(mode="json"),
            "statistics": statistics,
            "conventions": writer.conventions,
            "values": writer.values,
            "deferred": writer.deferred,
            "files": {path.name: checksum_of(path) for path in sorted(folder.iterdir())},
        }
        identity = identity_of(manifest)
        text = json.dumps(manifest | {"checksum": identity}, indent=1, ensure_ascii=False)
        (folder / MANIFEST).write_text(text + "\n", "utf-8")
        sync(*folder.iterdir())
        return identity


def open_folder(path: FilePath, *kinds: str) -> Contents:
    """The contents of a folder of one of these kinds, under the names of today's format.

    Every file is checked first, but for the large ones of parts that are read only when needed.
    """
    folder = Path(path)
    manifest, identity = _read_manifest(folder, kinds)
    note_input(folder / MANIFEST)  # what is made from a private folder is private too
    checksums = {folder / name: checksum for name, checksum in manifest["files"].items()}
    contents = Contents(
        folder,
        manifest["format"],
        int(manifest["format_version"]),
        manifest.get("written_by"),
        manifest["config"],
        manifest["statistics"],
        manifest["conventions"],
        manifest["values"],
        {file.stem: file for file in checksums},
        checksums,
        identity,
    )
    contents.check_files(file for file in checksums if not _may_wait(file, manifest["deferred"]))
    migrate(contents)
    return contents


def _may_wait(file: Path, deferred: list[str]) -> bool:
    is_deferred = any(is_under(file.stem, name) for name in deferred)
    # Path.is_file would raise on a name that is too long.
    return is_deferred and os.path.isfile(file) and file.stat().st_size > _LARGE_FILE  # noqa: PTH113


def stored_config(contents: Contents) -> Config:
    """The settings that a folder was made with. One that it lacks has its default."""
    try:
        return validate(Config, contents.config)
    except TreemtError as error:
        raise damaged(contents.folder / MANIFEST, error.cause) from None


def _read_manifest(folder: Path, kinds: tuple[str, ...]) -> tuple[dict[str, Any], str]:
    path = folder / MANIFEST
    if not os.path.isfile(path):  # noqa: PTH113 (Path.is_file raises on a name that is too long)
        cause = f"it has no {MANIFEST}" if is_folder(folder) else "there is no such folder"
        raise TreemtError(f"this is not a {kinds[0]}: {cause}", "Check the path.", folder)
    try:
        manifest = {"conventions": {}, "deferred": []} | json.loads(path.read_bytes())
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
    if not (is_whole and isinstance(manifest["deferred"], list)):
        raise damaged(path, "its manifest cannot be read")
    identity = identity_of(manifest)
    if manifest.get("checksum", identity) != identity:
        raise damaged(path, "the file has changed since it was written")
    return manifest, identity
