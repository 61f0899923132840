"""Tells a model's own files from those that its owner keeps beside them."""

import json
from contextlib import suppress
from pathlib import Path
from typing import Any

from mt.errors import TreemtError
from mt.formats.files.textfile import FilePath

MANIFEST = "manifest.json"
#: The subfolder with what the model has been taught since it was trained.
JOURNAL = "learned"
#: Where format 2 kept the terms among that.
ADDED_TERMS = "added-terms.tsv"


def manifest_in(folder: Path) -> dict[str, Any] | None:
    """The manifest of a model, an aligner or a parser, if the folder has one that is legible."""
    with suppress(OSError, ValueError, KeyError, TypeError):
        manifest = json.loads((folder / MANIFEST).read_bytes())
        if str(manifest["format"]).startswith("treemt") and isinstance(manifest["files"], dict):
            return manifest
    return None


def own_names(manifest: dict[str, Any]) -> set[str]:
    """The names in a folder that belong to the model with this manifest."""
    return {MANIFEST, JOURNAL, ADDED_TERMS, *manifest["files"]}


def refuse_part_of_model(path: Path, name: FilePath) -> None:
    """Refuse a resolved path that is one of those names in a model's folder, or lies below one."""
    for part in path, *path.parents:
        if (manifest := manifest_in(part.parent)) and part.name in own_names(manifest):
            raise TreemtError("this name belongs to a model's own files", "Name another.", name)
