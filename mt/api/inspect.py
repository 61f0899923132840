"""What a model holds, for people to read."""

from collections.abc import Iterator
from typing import Any

from mt.api.translating.sentences import SentenceTranslator
from mt.errors import TreemtError
from mt.formats.files.textfile import FilePath
from mt.store import journal
from mt.store.lessons import pairs_among, terms_among
from mt.store.manifest import open_folder
from mt.store.model import KIND, open_model, read_model


def describe(path: FilePath) -> dict[str, Any]:
    """A model's size, statistics, weights and settings. Opening it also checks every file."""
    contents = open_folder(path, KIND)
    contents.check_files(contents.files.values())
    files = [*contents.files.values(), *journal.files_of(contents.folder)]
    size = sum(file.stat().st_size for file in files)
    model = read_model(contents)
    lessons = model.lessons()
    further = {
        "learned_pairs": len(pairs_among(lessons)),
        "terms": len(terms_among(lessons)),
        "source_language": model.languages[0],
        "target_language": model.languages[1],
    }
    return {
        "format_version": contents.version,
        "written_by": contents.written_by,
        "bytes": size,
        "statistics": model.statistics | {name: value for name, value in further.items() if value},
        "weights": model.system().weights,
        "config": {"method": model.config.method} | model.config.model_dump(mode="json"),
    }


def export(
    path: FilePath, link_depth: int | None = None, min_count: int = 1
) -> Iterator[list[str]]:
    """The grammar as rows of cells, under a row of column names."""
    return SentenceTranslator(open_model(path)).system.export(min_count, link_depth)


def export_language_model(path: FilePath) -> Iterator[str]:
    """The n-gram model as the lines of an ARPA file."""
    system = SentenceTranslator(open_model(path)).system
    lines = system.export_language_model()
    if lines is None:
        raise TreemtError(f"{system.title} has no n-gram model", "Export the grammar.", path)
    return lines


def export_learned(path: FilePath) -> list[tuple[str, str]]:
    """The learned pairs that count, from the oldest, as rows that read back as these pairs.

    The header keeps the first pair from passing for one. Among running text, a tokenised
    translation is written as running text too.
    """
    pairs = pairs_among(open_model(path).lessons())
    as_given = all(pair.detokenised for pair in pairs)
    targets = (pair.target if as_given else pair.detokenised or pair.target for pair in pairs)
    return _under_header([*zip((pair.text.source for pair in pairs), targets, strict=True)])


def export_terms(path: FilePath) -> list[tuple[str, str]]:
    """The terms that count, from the oldest, as rows under a header."""
    return _under_header([*terms_among(open_model(path).lessons()).items()])


def _under_header(rows: list[tuple[str, str]]) -> list[tuple[str, str]]:
    """A reader skips a row that repeats the header, so the header must be unlike them all."""
    source, target = "source", "target"
    while (source, target) in rows:
        target += " text"
    return [(source, target), *rows]
