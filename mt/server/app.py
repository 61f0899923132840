"""Routes requests: checks who asks, does the work on a few threads, and makes every error JSON."""

import logging
from collections.abc import Callable, Mapping, Sequence
from concurrent.futures import ThreadPoolExecutor
from functools import partial
from importlib.resources import files
from pathlib import Path
from traceback import format_exception
from typing import Any
from urllib.parse import quote

from fastapi import FastAPI, Request, Response
from fastapi.responses import JSONResponse
from pydantic import BaseModel
from starlette.exceptions import HTTPException
from starlette.requests import ClientDisconnect

from mt.errors import TreemtError
from mt.server import libretranslate
from mt.server.access import Access, RefusalError
from mt.server.bodies import MOST_BYTES, MOST_FILE_BYTES, checked, read_fields
from mt.server.files import SUPPORTED_ENDINGS, ToTranslateFile, TranslatedFiles
from mt.server.jobs import while_client_waits
from mt.server.models import Served
from mt.server.workbench import reasons, rows, teaching

# The files of the page, and the type of each by its ending.
_PAGE = files("mt.server.workbench")
_FILES = *_PAGE.iterdir(), files("mt.report") / "figure.css", files("mt.report") / "highlight.js"
_TYPES = {".css": "text/css", ".js": "text/javascript"}
_DOWNLOAD = "application/octet-stream"
_HEADERS = {
    # Pictures have their colours in style attributes.
    "Content-Security-Policy": "default-src 'none'; script-src 'self'; connect-src 'self'; "
    "style-src 'self' 'unsafe-inline'; img-src data:; base-uri 'none'; form-action 'none'; "
    "frame-ancestors 'none'",
    "X-Content-Type-Options": "nosniff",
    "Cache-Control": "no-cache",
}

log = logging.getLogger(__name__)

_Guard = Callable[[Mapping[str, str], str], None]


def make_app(models: Sequence[Served], access: Access, threads: int) -> FastAPI:
    """The application that serves these models."""
    app = FastAPI(openapi_url=None)
    # Few threads, since each keeps the memory of the largest forest that it has built.
    pool = ThreadPoolExecutor(threads)

    def post(
        path: str,
        guard: _Guard,
        kind: type[BaseModel],
        work: Callable[..., Any],
        most_bytes: int = MOST_BYTES,
    ) -> None:
        async def answer(request: Request) -> Response:
            try:
                fields = await read_fields(request, most_bytes) | {"address": str(request.base_url)}
                guard(request.headers, str(fields.get("api_key") or ""))
                job = partial(work, models, checked(kind, fields))
                found = await while_client_waits(request, pool, job)
                if isinstance(found, bytes):
                    return Response(found, 200, _HEADERS, _DOWNLOAD)
                return _json(found)
            except Exception as error:
                return _failure(error)

        app.add_api_route(path, answer, methods=["POST"])

    def get(path: str, make: Callable[[], Response]) -> None:
        async def answer() -> Response:
            return make()

        app.add_api_route(path, answer, methods=["GET", "HEAD"])

    async def download(key: str) -> Response:
        try:
            name, data, _ = translated.get(key)
        except RefusalError as error:
            return _failure(error)
        # Never shown as a page, since it may hold the scripts of whoever sent it.
        saving = {"Content-Disposition": f"attachment; filename*=UTF-8''{quote(name, safe='')}"}
        return Response(data, 200, _HEADERS | saving, _DOWNLOAD)

    translated = TranslatedFiles()
    post("/translate", access.check, libretranslate.ToTranslate, libretranslate.translate)
    post("/translate_file", access.check, ToTranslateFile, translated.translate, MOST_FILE_BYTES)
    app.add_api_route("/download_file/{key}", download, methods=["GET"])
    post("/detect", access.check, libretranslate.ToDetect, libretranslate.detect)
    post("/suggest", access.check_teaching, libretranslate.Suggestion, libretranslate.suggest)
    get("/languages", partial(_json, libretranslate.languages(models)))
    settings = libretranslate.settings(models, access, SUPPORTED_ENDINGS)
    get("/frontend/settings", partial(_json, settings))
    get("/health", partial(_json, {"status": "ok"}))

    explain = partial(reasons.explain, with_examples=access.shows_examples)
    get("/workbench/models", partial(_json, [model.described() for model in models]))
    post("/workbench/open", access.check_own, rows.ToOpen, rows.open_rows, MOST_FILE_BYTES)
    post("/workbench/fill", access.check_own, rows.ToFill, rows.fill, 3 * MOST_FILE_BYTES)
    post("/workbench/draft", access.check_own, rows.ToDraft, rows.draft)
    post("/workbench/explain", access.check_own, reasons.ToExplain, explain)
    post("/workbench/check", access.check_own, teaching.ToSave, teaching.check)
    post("/workbench/entries", access.check_reading, teaching.ToList, teaching.entries)
    post("/workbench/confirm", access.check_teaching, teaching.ToSave, teaching.confirm)
    post("/workbench/term", access.check_teaching, teaching.ToSave, teaching.save_term)
    post("/workbench/remove", access.check_teaching, teaching.ToList, teaching.remove)
    get("/", partial(Response, (_PAGE / "page.html").read_bytes(), 200, _HEADERS, "text/html"))
    for file in _FILES:
        if media := _TYPES.get(Path(file.name).suffix):
            get(f"/{file.name}", partial(Response, file.read_bytes(), 200, _HEADERS, media))
    app.add_exception_handler(HTTPException, lambda _, error: _failure(error))
    return app


def _json(content: Any, status: int = 200) -> Response:
    return JSONResponse(content, status, _HEADERS)


def _failure(error: Exception) -> Response:
    if isinstance(error, RefusalError):
        return _json({"error": str(error)}, error.status)
    if isinstance(error, HTTPException):
        return _json({"error": error.detail}, error.status_code)
    if isinstance(error, ClientDisconnect):
        return _json({"error": "The request broke off"}, 400)
    if not isinstance(error, TreemtError):
        log.error("a request failed: %s", "".join(format_exception(error)))
        return _json({"error": f"Cannot do this: {type(error).__name__} in the server"}, 500)
    # An error about a path is one of the model's folder, whose place is not for the client.
    is_ours = isinstance(error.file, Path)
    if is_ours:
        log.error("%s", error)
    return _json({"error": f"{error.cause}. {error.remedy}".rstrip()}, 500 if is_ours else 400)
