"""Sorts the files that a user has into catalogs, and documents with their translations."""

import logging
import os
from contextlib import suppress
from dataclasses import replace
from pathlib import Path
from typing import NamedTuple, TypeGuard

from mt.corpus.documents.file_pairs import Listing, one_direction, pair_files
from mt.corpus.languages import OtherLanguagesError, check_direction, find_languages, pairs_for
from mt.corpus.reading import PairStream
from mt.documents.detect import ENDINGS, ending_of
from mt.errors import TreemtError
from mt.formats.base import PairFormat
from mt.formats.detect import open_input
from mt.formats.file_names import languages_of_two_files
from mt.formats.files import kinds
from mt.formats.files.textfile import FilePath, is_folder
from mt.formats.folders import files_in, named
from mt.formats.languages import ANY_LANGUAGES, Languages, UnclearSidesError, as_code
from mt.trees.pair import SentencePair

#: The endings of documents in one language.
DOCUMENT_ENDINGS = [ending for ending, name in ENDINGS.items() if name not in ("po", "xliff")]

log = logging.getLogger(__name__)


class Collection(NamedTuple):
    """The files that make up a corpus."""

    #: Files of both sides, and files of one side with their translations.
    catalogs: list[Path]
    documents: list[tuple[Path, Path]]
    languages: Languages


def is_collection(source: object, target: object) -> TypeGuard[FilePath]:
    """Whether these are folders or documents, and no corpus whose sentences are paired."""
    paths = [side for side in (source, target) if isinstance(side, str | os.PathLike)]
    if len(paths) != 1 + (target is not None):
        return False
    if any(map(is_folder, paths)):
        with suppress(TreemtError):  # a folder of linked treebanks is one corpus
            return not open_input(paths[0]).links
        return True
    return len(paths) == 2 and any(ending_of(path) in DOCUMENT_ENDINGS for path in paths)


def collect(source: FilePath, target: FilePath | None, wanted: Languages) -> Collection:
    """The files of one folder, of two, or just two files. Those left over are named."""
    first, second = Path(source), Path(target or source)
    in_names = ANY_LANGUAGES if first == second else languages_of_two_files(first, second)
    if is_folder(first) != is_folder(second):
        cause = "one side is a folder, and the other is not"
        raise TreemtError(cause, "Give two folders, or two files.", first)
    check_direction(in_names, wanted, str(first))
    languages = _either(wanted, in_names)
    if not is_folder(first):
        return Collection([], [(first, second)], languages)
    files = {first: _files_of(first, second), second: _files_of(second, first)}
    # A catalog among the originals has no translations yet.
    catalogs = [path for path in files[second] if _has_both_sides(path)]
    others = {folder: sorted({*own}.difference(catalogs)) for folder, own in files.items()}
    listings = Listing(first, others[first]), Listing(second, others[second])
    documents, shown = pair_files(*listings, languages)
    used = {path for pair in documents for path in pair}
    for folder, own in others.items():
        if left := [path for path in own if path not in used]:
            log.warning(
                "%s: files without a counterpart, left out: %s", folder, named(left, folder)
            )
    if not (catalogs or documents):
        raise TreemtError(
            "the folder has no catalog, and no document whose translation is found",
            "Give a file and its translation one name, or names like guide.en.md and guide.fr.md.",
            first,
        )
    return Collection(catalogs, documents, _either(languages, shown))


def read_catalogs(
    collection: Collection, columns: Languages
) -> tuple[list[SentencePair], Languages]:
    """Their pairs, each with its file, and the languages of the collection.

    A file that cannot be read, or is not in the languages that are known, is left out.
    """
    found, directions, others = list[SentencePair](), list[Languages](), []
    for path in collection.catalogs:
        try:
            pairs = list(pairs_for(collection.languages, open_input(path), columns))
        except (OtherLanguagesError, UnclearSidesError):
            if not any(collection.languages):
                raise
            others.append(path)
            continue
        except TreemtError as error:
            log.warning("%s The file is left out.", error)
            continue
        _, own = find_languages(PairStream("", "", pairs), collection.languages, path, None)
        if all(own) and own[::-1] in directions:
            pairs = [replace(pair, source=pair.target, target=pair.source) for pair in pairs]
        elif pairs:
            directions.append(own)
        found += (replace(p, file=str(path), line=p.line or n) for n, p in enumerate(pairs, 1))
    if others:
        log.warning("files that lack the two languages, left out: %s", named(others, ""))
    folder = Path(os.path.commonpath(collection.catalogs or [Path()]))
    return found, _either(collection.languages, one_direction(directions, folder))


def codes_of(asked: Languages) -> Languages:
    """Without the names of columns."""
    return as_code(asked[0] or ""), as_code(asked[1] or "")


def _either(first: Languages, second: Languages) -> Languages:
    return first[0] or second[0], first[1] or second[1]


def _files_of(folder: Path, other: Path) -> list[Path]:
    """Translations are often kept in a folder inside that of the originals."""
    inner = other.resolve()
    holds_other = inner != folder.resolve() and inner.is_relative_to(folder.resolve())
    return [p for p in files_in(folder) if not (holds_other and p.resolve().is_relative_to(inner))]


def _has_both_sides(path: Path) -> bool:
    if ending_of(path) in (*DOCUMENT_ENDINGS, ".pot"):
        return False
    if ending_of(path) in (*ENDINGS, ".tsv", ".tmx", ".mo"):
        return True
    with suppress(TreemtError):
        format = open_input(path).format
        return isinstance(format, PairFormat) and format.kind != kinds.ANDROID
    return False
