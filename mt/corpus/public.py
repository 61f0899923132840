"""Public corpora: downloaded at pinned commits, checked, and laid out in one folder each."""

import gzip
import hashlib
import html
import logging
import math
import os
import time
from collections import Counter
from collections.abc import Iterator
from contextlib import suppress
from datetime import UTC
from functools import cache
from pathlib import Path
from typing import TYPE_CHECKING, Literal, NamedTuple
from urllib.parse import quote

import yaml

from mt.drafts import update_file
from mt.errors import TreemtError
from mt.formats.files.textfile import FilePath
from mt.settings import Settings
from mt.workers import Workers

if TYPE_CHECKING:
    from requests import Session

_HOST = "https://raw.githubusercontent.com"
_ORIGINALS = ".originals"
_CONNECTIONS = 4
_TIMEOUT_SECONDS = 30
#: For each file. The waits are 1, 2, 4 and 8 seconds, unless the server asks for longer.
_RETRIES = 4
_LONGEST_WAIT_SECONDS = 300
#: A timeout, too many requests, and a server that is failing or overloaded.
_PASSING_STATUSES = (408, 429, 500, 502, 503, 504)
#: For each part, the last digits of the 0-based numbers of its sentences.
_PARTS = {"train": range(8), "dev": (8,), "test": (9,)}

log = logging.getLogger(__name__)


class Source(Settings):
    """The files that a corpus takes from one commit of one repository."""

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
    """An entry of the catalogue: what a corpus holds, whose it is, and where its files are."""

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


class _File(NamedTuple):
    url: str
    path: Path
    sha256: str


@cache
def catalogue() -> dict[str, PublicCorpus]:
    """Every corpus that can be fetched, by name."""
    text = Path(__file__).with_suffix(".yaml").read_text("utf-8")
    entries = yaml.load(text, getattr(yaml, "CBaseLoader", yaml.BaseLoader))
    return {name: PublicCorpus(**entry) for name, entry in entries.items()}


def describe(name: str) -> PublicCorpus:
    """A corpus's entry in the catalogue. An unknown name is an error."""
    if name not in catalogue():
        raise TreemtError(
            f"there is no corpus {name!r}", f"The corpora are {', '.join(catalogue())}."
        )
    return catalogue()[name]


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
        wanted = (
            _File(source.url(file), path_of(source, file), source.files[file])
            for source, file in files
        )
        if missing := [file for file in wanted if not _is_intact(file)]:
            _download_all(missing, f"Fetching {name}")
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


def _is_intact(file: _File) -> bool:
    if not file.path.is_file():
        return False
    if hashlib.sha256(file.path.read_bytes()).hexdigest() == file.sha256:
        return True
    log.warning("%s has changed, so it is fetched again", file.path)
    return False


def _download_all(files: list[_File], task: str) -> None:
    """Download over a few connections that stay open, and try again after a passing fault."""
    import requests

    failures: Counter[_File] = Counter()
    with requests.Session() as session:
        while files:
            errors, files = _download_until_failure(files, session, task)
            failures.update(errors.keys())
            waits = [_seconds_to_wait(file, errors[file], failures[file]) for file in errors]
            if errors:
                reason = _reason(next(iter(errors.values())))
                log.info("Trying again in %d s: %s.", max(waits), reason)
                time.sleep(max(waits))


def _download_until_failure(
    files: list[_File], session: "Session", task: str
) -> tuple[dict[_File, Exception], list[_File]]:
    """The errors, and the files still to fetch. A server in trouble gets no further request."""
    errors: dict[_File, Exception] = {}

    def is_fetched(file: _File) -> bool:
        if errors:
            return False
        try:
            _download(file, session)
        except (OSError, ValueError) as error:
            if getattr(error, "strerror", None):  # the disk's errors, which the network's are not
                raise
            errors[file] = error
        return file not in errors

    fetched = list(Workers(_CONNECTIONS).map(is_fetched, files, task))
    return errors, [file for file, done in zip(files, fetched, strict=True) if not done]


def _download(file: _File, session: "Session") -> None:
    """Pooch moves a file into place only when it is whole and has the right checksum."""
    import pooch

    # Pooch's own downloader would open a new connection for each file.
    def downloader(url: str, draft: str, _store: object) -> None:
        response = session.get(url, timeout=_TIMEOUT_SECONDS)
        response.raise_for_status()
        Path(draft).write_bytes(response.content)

    pooch.get_logger().setLevel(logging.ERROR)
    folder, name = file.path.parent, file.path.name
    folder.mkdir(parents=True, exist_ok=True)
    store = pooch.Pooch(folder, "", {name: f"sha256:{file.sha256}"}, {name: file.url})
    store.fetch(name, downloader=downloader)
    file.path.chmod(folder.stat().st_mode & 0o666)  # pooch leaves it private


def _seconds_to_wait(file: _File, error: Exception, failures: int) -> int:
    """How long to wait before asking for a file again. It is an error if waiting will not help."""
    response = getattr(error, "response", None)
    asked = _retry_after(response.headers.get("Retry-After", "")) if response is not None else 0
    if response is not None:
        may_pass = response.status_code in _PASSING_STATUSES or asked > 0
    else:
        may_pass = not _is_invalid_address(error)
    if may_pass and failures <= _RETRIES and asked <= _LONGEST_WAIT_SECONDS:
        return max(asked, 2 ** (failures - 1))
    when = f" in {asked} seconds, as the server asks" if asked else ""
    raise TreemtError(
        f"the download failed ({_reason(error)})",
        f"Run the command again{when}; finished files are kept. TREEMT_DATA can name a local copy.",
        file.url,
    )


def _retry_after(header: str) -> int:
    """The seconds that a Retry-After header asks for, as a number or a date; 0 if it is neither."""
    from email.utils import parsedate_to_datetime

    with suppress(ValueError):
        return max(0, int(header))
    with suppress(ValueError, OverflowError):
        date = parsedate_to_datetime(header)
        return max(0, math.ceil(date.replace(tzinfo=date.tzinfo or UTC).timestamp() - time.time()))
    return 0


def _is_invalid_address(error: Exception) -> bool:
    """Of the errors of requests, which are all OSErrors, only these are ValueErrors too."""
    return isinstance(error, OSError) and isinstance(error, ValueError)


def _reason(error: Exception) -> str:
    if (response := getattr(error, "response", None)) is not None:
        return f"the server answered {response.status_code}"
    if not isinstance(error, OSError):
        return "its checksum is wrong, so it is damaged or has been changed"
    if _is_invalid_address(error):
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
