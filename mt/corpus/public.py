"""Public corpora: downloaded at pinned commits, checked, and laid out in one folder each."""

import gzip
import hashlib
import html
import logging
import os
from collections.abc import Iterator
from functools import cache
from pathlib import Path
from typing import Literal
from urllib.parse import quote

import yaml

from mt.drafts import update_file
from mt.errors import TreemtError
from mt.formats.files.textfile import FilePath
from mt.settings import Settings
from mt.workers import Workers

_HOST = "https://raw.githubusercontent.com"
_ORIGINALS = ".originals"
_CONNECTIONS = 4
_TIMEOUT_SECONDS = 30
_RETRIES = 1
#: For each part, the last digits of the 0-based numbers of its sentences.
_PARTS = {"train": range(8), "dev": (8,), "test": (9,)}

log = logging.getLogger(__name__)


class Source(Settings):
    repository: str
    commit: str
    folder: str = ""
    #: The SHA-256 of each file, by its path below `folder`.
    files: dict[str, str]
    #: Our names for the files that are not kept under their own.
    names: dict[str, str] = {}  # noqa: RUF012 (pydantic copies it)

    @property
    def home(self) -> str:
        return f"https://github.com/{self.repository}/tree/{self.commit}/{self.folder}"

    def url(self, file: str) -> str:
        host = (os.environ.get("TREEMT_MIRROR") or _HOST).rstrip("/")
        return f"{host}/{self.repository}/{self.commit}/{quote(self.folder + file)}"


class PublicCorpus(Settings):
    content: str
    size: str
    credit: str
    licence: str
    #: What is done to each file. With ``split``, its name has a place for the ``{part}``.
    preparation: Literal["none", "split", "unescape"] = "none"
    sources: list[Source]

    def file_names(self) -> set[str]:
        names = (source.names.get(file, file) for source in self.sources for file in source.files)
        return {name.format(part=part) for name in names for part in _PARTS}


@cache
def catalogue() -> dict[str, PublicCorpus]:
    text = Path(__file__).with_suffix(".yaml").read_text("utf-8")
    entries = yaml.load(text, getattr(yaml, "CBaseLoader", yaml.BaseLoader))
    return {name: PublicCorpus(**entry) for name, entry in entries.items()}


def describe(name: str) -> PublicCorpus:
    if name not in catalogue():
        raise TreemtError(
            f"there is no corpus {name!r}", f"The corpora are {', '.join(catalogue())}."
        )
    return catalogue()[name]


def cache_folder() -> Path:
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
    is_whole = all(os.path.isfile(folder / file) for file in describe(name).file_names())  # noqa: PTH113
    return folder if is_whole else None


def corpus_folder(name: str) -> Path:
    """The folder under ``TREEMT_DATA`` if that is set, or else in the cache, filled as needed."""
    describe(name)
    if not (given := os.environ.get("TREEMT_DATA")):
        return fetch(name, cache_folder())
    if folder := local_folder(name):
        return folder
    raise TreemtError(
        f"TREEMT_DATA names this folder, but it has no folder {name}",
        f"Unset TREEMT_DATA, or add the corpus with: treemt data fetch {name} --output FOLDER",
        given,
    )


def fetch(name: str, root: FilePath) -> Path:
    """Fill the folder `name` under `root`. Files that are already right are not fetched again."""
    corpus, folder = describe(name), Path(root) / name
    originals = folder if corpus.preparation == "none" else Path(root) / _ORIGINALS / name

    def path_of(source: Source, file: str) -> Path:
        return originals / (source.names.get(file, file) if originals == folder else file)

    files = [(source, file) for source in corpus.sources for file in source.files]
    try:
        missing = [entry for entry in files if not _is_intact(path_of(*entry), *entry)]
        downloads = Workers(_CONNECTIONS).map(
            lambda entry: _download(path_of(*entry), *entry), missing, f"Fetching {name}"
        )
        list(downloads)
        for source, file in files if originals != folder else ():
            original = path_of(source, file).read_bytes()
            for local, content in _prepared(corpus, source.names[file], original):
                update_file(folder / local, content)
    except OSError as error:
        raise TreemtError(
            f"the corpus cannot be stored ({error.strerror or error})",
            "Name a writable folder with room, with --output or TREEMT_CACHE.",
            folder,
        ) from None
    return folder


def _is_intact(path: Path, source: Source, file: str) -> bool:
    if not path.is_file():
        return False
    if hashlib.sha256(path.read_bytes()).hexdigest() == source.files[file]:
        return True
    log.warning("%s has changed, so it is fetched again", path)
    return False


def _download(path: Path, source: Source, file: str) -> None:
    """Pooch moves a file into place only when it is whole and has the right checksum."""
    import pooch

    pooch.get_logger().setLevel(logging.ERROR)
    url = source.url(file)
    path.parent.mkdir(parents=True, exist_ok=True)
    store = pooch.Pooch(
        path.parent,
        "",
        registry={path.name: f"sha256:{source.files[file]}"},
        urls={path.name: url},
        retry_if_failed=_RETRIES,
    )
    try:
        store.fetch(path.name, downloader=pooch.HTTPDownloader(timeout=_TIMEOUT_SECONDS))
    except (OSError, ValueError) as error:
        if getattr(error, "strerror", None):  # the disk's errors, which the network's are not
            raise
        raise TreemtError(
            f"the download failed ({_reason(error)})",
            "Run the command again; finished files are kept. TREEMT_DATA can name a local copy.",
            url,
        ) from None
    path.chmod(path.parent.stat().st_mode & 0o666)  # pooch leaves it private


def _reason(error: Exception) -> str:
    if (response := getattr(error, "response", None)) is not None:
        return f"the server answered {response.status_code}"
    if not isinstance(error, OSError):
        return "its checksum is wrong, so it is damaged or has been changed"
    if isinstance(error, ValueError):
        return "this is not a valid address"
    return "the connection could not be made, or was cut off"


def _prepared(corpus: PublicCorpus, name: str, original: bytes) -> Iterator[tuple[str, bytes]]:
    if corpus.preparation == "unescape":
        yield name, gzip.compress(html.unescape(original.decode()).encode(), 6, mtime=0)
        return
    sentences = [block + b"\n\n" for block in original.split(b"\n\n") if block]
    for part, digits in _PARTS.items():
        chosen = (sentence for number, sentence in enumerate(sentences) if number % 10 in digits)
        yield name.format(part=part), b"".join(chosen)
