"""What a model holds, for people to read."""

import dataclasses
import logging
from collections.abc import Iterable, Iterator
from pathlib import Path
from typing import Any

import numpy as np

from mt.errors import TreemtError
from mt.formats.files.textfile import FilePath
from mt.lm.word_model import arpa_lines
from mt.store import folder as storage
from mt.store.model import KIND, open_model
from mt.systems.base import open_system
from mt.systems.dot.grammar import DotGrammar
from mt.systems.dot.listing import Fragment, FragmentLister
from mt.systems.loglinear.rules.listing import Rule, list_rules
from mt.systems.sdig.listing import EtPair, et_pairs

_MOST_FRAGMENTS_UNASKED = 1_000_000

log = logging.getLogger(__name__)


def describe(path: FilePath) -> dict[str, Any]:
    """Opening the model checks every file, so this also tells whether it is whole."""
    model = open_model(path)
    manifest = storage.read_manifest(Path(path), KIND)
    return {
        "format_version": manifest["format_version"],
        "written_by": manifest.get("written_by"),
        "bytes": sum((Path(path) / name).stat().st_size for name in manifest["files"]),
        "statistics": model.statistics,
        "weights": open_system(model.parts, model.config).weights,
        "config": model.config.model_dump(mode="json"),
    }


def export(path: FilePath, link_depth: int | None = None, min_count: int = 1) -> Iterator[str]:
    """The grammar as tab-separated lines under a line of column names."""
    model = open_model(path)
    parts = model.parts
    if parts.loglinear:
        rules = list_rules(parts.loglinear, parts.source_words, parts.target_words, min_count)
        yield from _table(Rule, rules)
    if parts.dot:
        model_depth = model.config.dot.link_depth
        if link_depth and link_depth > model_depth:
            raise TreemtError(
                f"the model has fragments up to link depth {model_depth}", "Ask for no more."
            )
        depth = link_depth or _manageable_depth(parts.dot, model_depth)
        lister = FragmentLister(parts.dot, parts.source_words, parts.target_words)
        yield from _table(Fragment, lister.fragments(depth, model_depth, min_count))
    if parts.sdig:
        pairs = et_pairs(parts.sdig, parts.source_words, parts.target_words, min_count)
        yield from _table(EtPair, pairs)


def export_language_model(path: FilePath) -> Iterator[str]:
    model = open_model(path).parts.loglinear
    if not model:
        raise TreemtError("the published systems have no n-gram model", "Export the grammar.", path)
    return arpa_lines(model.language_model)


def _manageable_depth(grammar: DotGrammar, model_depth: int) -> int:
    totals = np.logaddexp.reduce(grammar.log_fragment_totals[:model_depth], axis=1)
    depth = max(1, int(np.count_nonzero(totals <= np.log(_MOST_FRAGMENTS_UNASKED))))
    if depth < model_depth:
        log.warning(
            "listing fragments up to link depth %d, as the next depth has over %s;"
            " use --link-depth and --min-count for more",
            depth,
            f"{_MOST_FRAGMENTS_UNASKED:,}",
        )
    return depth


def _table(kind: type, rows: Iterable[Any]) -> Iterator[str]:
    yield "\t".join(field.name for field in dataclasses.fields(kind))
    for row in rows:
        cells = vars(row).values()
        yield "\t".join(f"{cell:.6g}" if isinstance(cell, float) else str(cell) for cell in cells)
