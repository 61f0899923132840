"""Public corpora: downloaded at pinned commits, checked, and laid out in one folder each."""

import gzip
import html
import os
from collections.abc import Iterator
from pathlib import Path

from mt.corpus.catalogue import PARTS, PublicCorpus, Recipe, Source, describe
from mt.corpus.downloads import Download, download_missing
from mt.drafts import update_file
from mt.errors import TreemtError
from mt.formats.files.textfile import FilePath

_ORIGINALS = ".originals"


def cache_folder() -> Path:
    """Where fetched corpora are kept: ``TREEMT_CACHE``, or else the user's cache folder."""
    if chosen := os.environ.get("TREEMT_CACHE"):
        return Path(chosen).expanduser()
    import pooch

    return Path(pooch.os_cache("treemt"))


def local_folder(name: str) -> Path | None:
    """Where the corpus is already, if anywhere. Nothing is downloaded or checked."""
    if given := os.environ.get("TREEMT_DATA"):
        folder = Path(given).expanduser() / name
        return folder if os.path.isdir(folder) else None  # noqa: PTH112 (never raises)
    folder = cache_folder() / name
    return folder if _is_whole(describe(name), folder) else None


def corpus_folder(name: str) -> Path:
    """The folder under ``TREEMT_DATA`` if that is set, or else in the cache, filled as needed."""
    recipe = describe(name).recipe
    if not (given := os.environ.get("TREEMT_DATA")):
        return fetch(name, cache_folder())
    if folder := local_folder(name):
        return folder
    if recipe:
        raise _cannot_be_fetched(recipe, Path(given) / name)
    raise TreemtError(
        f"TREEMT_DATA names this folder, but it has no folder {name}",
        f"Unset TREEMT_DATA, or add the corpus with: treemt data fetch {name} --output FOLDER",
        given,
    )


def fetch(name: str, root: FilePath) -> Path:
    """Fill the folder `name` under `root`. Files that are already right are not fetched again."""
    corpus, folder = describe(name), Path(root) / name
    if corpus.recipe and not _is_whole(corpus, folder):
        raise _cannot_be_fetched(corpus.recipe, folder)
    originals = folder if corpus.preparation == "none" else Path(root) / _ORIGINALS / name

    def path_of(source: Source, file: str) -> Path:
        return originals / (source.names_of(file)[0] if originals == folder else file)

    files = [(source, file) for source in corpus.sources for file in source.files]
    try:
        wanted = (_download_of(source, file, path_of(source, file)) for source, file in files)
        download_missing(wanted, f"Fetching {name}")
        for source, file in files if originals != folder else ():
            original = path_of(source, file).read_bytes()
            for pattern in source.names_of(file):
                for local, content in _prepared(corpus, pattern, original):
                    update_file(folder / local, content)
    except OSError as error:
        raise TreemtError(
            f"the corpus cannot be stored ({error.strerror or error})",
            "Name a writable folder with room, with --output or TREEMT_CACHE.",
            folder,
        ) from None
    return folder


def _is_whole(corpus: PublicCorpus, folder: Path) -> bool:
    return all(os.path.isfile(folder / file) for file in corpus.file_names())  # noqa: PTH113


def _cannot_be_fetched(recipe: Recipe, folder: Path) -> TreemtError:
    return TreemtError(
        f"this corpus cannot be fetched, since making it needs {recipe.needs}",
        f"{recipe.steps} Put these files in the folder: {', '.join(recipe.files)}.",
        folder,
    )


def _download_of(source: Source, file: str, path: Path) -> Download:
    is_gzipped = bool(source.archive or source.ending)
    member = file if source.archive else ""
    return Download(source.url(file), path, source.files[file], is_gzipped, member)


def _prepared(corpus: PublicCorpus, name: str, original: bytes) -> Iterator[tuple[str, bytes]]:
    if corpus.preparation == "unescape":
        original = html.unescape(original.decode()).encode()
    if corpus.preparation != "split":
        yield name, gzip.compress(original, 6, mtime=0)
        return
    sentences = [block + b"\n\n" for block in original.split(b"\n\n") if block]
    for part, digits in PARTS.items():
        chosen = (sentence for number, sentence in enumerate(sentences) if number % 10 in digits)
        yield name.format(part=part), b"".join(chosen)
