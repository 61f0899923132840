"""Downloads files whose checksums are known, and waits out a server's passing faults."""

import gzip
import hashlib
import io
import logging
import math
import tarfile
import time
import zlib
from collections import Counter
from collections.abc import Iterable
from contextlib import suppress
from datetime import UTC
from pathlib import Path, PurePosixPath
from typing import TYPE_CHECKING, NamedTuple

from mt.drafts import draft_in
from mt.errors import TreemtError
from mt.workers import Workers

if TYPE_CHECKING:
    from requests import Session

_CONNECTIONS = 4
_TIMEOUT_SECONDS = 30
#: For each file. The waits are 1, 2, 4 and 8 seconds, unless the server asks for longer.
_RETRIES = 4
_LONGEST_WAIT_SECONDS = 300
#: A timeout, too many requests, and a server that is failing or overloaded.
_PASSING_STATUSES = (408, 429, 500, 502, 503, 504)
#: An archive is unpacked before it can be checked. The largest real one gives 9 MB.
_MOST_UNPACKED_BYTES = 100_000_000

log = logging.getLogger(__name__)


class Download(NamedTuple):
    """A file to fetch. The checksum is that of what is stored, after any unpacking."""

    url: str
    path: Path
    sha256: str
    is_gzipped: bool = False
    #: Its name, without folders, in the tar archive that `url` leads to.
    member: str = ""


def download_missing(files: Iterable[Download], task: str) -> None:
    """Fetch those of the files that are absent or have changed. `task` labels the progress bar."""
    if missing := [file for file in files if not _is_intact(file)]:
        _download_all(missing, task)


def _is_intact(file: Download) -> bool:
    if not file.path.is_file():
        return False
    if hashlib.sha256(file.path.read_bytes()).hexdigest() == file.sha256:
        return True
    log.warning("%s has changed, so it is fetched again", file.path)
    return False


def _download_all(files: list[Download], task: str) -> None:
    """Download over a few connections that stay open, and try again after a passing fault."""
    import requests

    failures: Counter[Download] = Counter()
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
    files: list[Download], session: "Session", task: str
) -> tuple[dict[Download, Exception], list[Download]]:
    """The errors, and the files still to fetch. A server in trouble gets no further request."""
    errors: dict[Download, Exception] = {}

    def is_fetched(file: Download) -> bool:
        if errors:
            return False
        try:
            _download(file, session)
        except (OSError, ValueError) as error:
            if getattr(error, "strerror", None):  # the disk's errors, which the network's are not
                raise
            errors[file] = error
        return file not in errors

    fetched = list(Workers(_CONNECTIONS).map(is_fetched, files, task=task))
    return errors, [file for file, done in zip(files, fetched, strict=True) if not done]


def _download(file: Download, session: "Session") -> None:
    """Pooch moves a file into place only when it is whole and has the right checksum."""
    import pooch

    # Pooch's own downloader would open a new connection for each file.
    def downloader(url: str, draft: str, _store: object) -> None:
        response = session.get(url, timeout=_TIMEOUT_SECONDS)
        response.raise_for_status()
        Path(draft).write_bytes(_unpacked(response.content, file))

    pooch.get_logger().setLevel(logging.ERROR)
    folder, name = file.path.parent, file.path.name
    folder.mkdir(parents=True, exist_ok=True)
    with draft_in(folder) as scratch:  # where its own temporary file is cleared away too
        store = pooch.Pooch(scratch, "", {name: f"sha256:{file.sha256}"}, {name: file.url})
        fetched = Path(store.fetch(name, downloader=downloader))
        fetched.chmod(folder.stat().st_mode & 0o666)  # pooch leaves it private
        fetched.replace(file.path)


def _unpacked(data: bytes, file: Download) -> bytes:
    """The file's content. A bad archive gives none, and so fails the checksum like any bad file."""
    with suppress(OSError, EOFError, zlib.error, tarfile.TarError):
        if file.is_gzipped:
            data = gzip.GzipFile(fileobj=io.BytesIO(data)).read(_MOST_UNPACKED_BYTES)
        if not file.member:
            return data
        with tarfile.open(fileobj=io.BytesIO(data), mode="r:") as archive:
            for entry in archive:
                is_wanted = entry.isfile() and PurePosixPath(entry.name).name == file.member
                if is_wanted and (stream := archive.extractfile(entry)):
                    return stream.read(_MOST_UNPACKED_BYTES)
    return b""


def _seconds_to_wait(file: Download, error: Exception, failures: int) -> int:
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
