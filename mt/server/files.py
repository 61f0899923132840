"""LibreTranslate's requests for whole files, whose translations wait in memory to be fetched."""

import secrets
import time
from collections.abc import Sequence
from pathlib import PurePosixPath
from threading import Lock
from typing import Any, NamedTuple

from mt.api.translating.documents import check_passages, translations_of
from mt.documents.base import Document
from mt.documents.detect import ENDINGS, open_document
from mt.errors import TreemtError
from mt.server.access import RefusalError
from mt.server.bodies import Upload
from mt.server.libretranslate import Direction
from mt.server.models import AUTO, Served, model_for

SUPPORTED_ENDINGS = sorted([*ENDINGS, ".txt", ".xml", ".ts"])

_SECONDS_KEPT, _MOST_BYTES_KEPT = 30 * 60, 500_000_000
_PASSAGES_TO_DETECT_FROM = 200


class ToTranslateFile(Direction):
    """The fields of /translate_file, and the server's own address as the client knows it."""

    file: Upload
    address: str


class Download(NamedTuple):
    """A translated file."""

    name: str
    data: bytes
    made: float


def opened(models: Sequence[Served], asked: Direction, file: Upload) -> tuple[Served, Document]:
    """An uploaded document, and the model that is to translate it."""
    name = PurePosixPath(file.name.replace("\\", "/")).name or "file"
    try:
        text = ""
        if asked.source == AUTO:
            passages = open_document(name, data=file.data).passages
            text = " ".join(each.plain for each in passages[:_PASSAGES_TO_DETECT_FROM])
        model = model_for(models, asked.source, asked.target, text)
        document = open_document(name, model.languages, data=file.data)
        check_passages(model.translator, document)
    except TreemtError as error:
        raise RefusalError(400, str(error)) from None
    return model, document


class TranslatedFiles:
    """Only a client that has been told a file's random address can fetch it."""

    def __init__(self) -> None:
        self._files: dict[str, Download] = {}
        self._lock = Lock()

    def translate(self, models: Sequence[Served], asked: ToTranslateFile) -> dict[str, Any]:
        """Translate a file, and answer with its address."""
        model, document = opened(models, asked, asked.file)
        name = document.content.name
        (found,) = translations_of(model.translator, [document], jobs=1)
        ending = PurePosixPath(name).suffix
        key = secrets.token_urlsafe(24) + (ending if ending in SUPPORTED_ENDINGS else "")
        download = Download(name.removesuffix(".gz"), document.filled(found), time.monotonic())
        with self._lock:
            self._files[key] = download
            self._forget_old()
        return {"translatedFileUrl": f"{asked.address}download_file/{key}"}

    def get(self, key: str) -> Download:
        """The file at an address."""
        with self._lock:
            self._forget_old()
            if key not in self._files:
                raise RefusalError(404, "There is no such file, or it is no longer kept")
            return self._files[key]

    def _forget_old(self) -> None:
        size = sum(len(each.data) for each in self._files.values())
        for key, download in list(self._files.items()):
            if size > _MOST_BYTES_KEPT or time.monotonic() - download.made > _SECONDS_KEPT:
                size -= len(self._files.pop(key).data)
