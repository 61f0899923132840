"""Reads the fields of a request from JSON or a form, within a limit."""

import json
from io import BytesIO
from typing import Any, NamedTuple, TypeVar
from urllib.parse import parse_qsl

from fastapi import Request
from pydantic import BaseModel, ValidationError
from python_multipart import parse_form
from python_multipart.exceptions import FormParserError
from python_multipart.multipart import Field, File

from mt.server.access import RefusalError

MOST_BYTES, MOST_FILE_BYTES = 1_000_000, 20_000_000

# So much more of a body that is too large is read and dropped, so that the client gets to see why.
_MOST_DRAINED = 20_000_000

Fields = TypeVar("Fields", bound=BaseModel)


class Upload(NamedTuple):
    """The field `file` of a form."""

    name: str
    data: bytes


async def read_fields(request: Request, most_bytes: int = MOST_BYTES) -> dict[str, Any]:
    """Those of the body, over those of the address. A field that a form repeats is a list."""
    body, size = bytearray(), 0
    async for chunk in request.stream():
        size += len(chunk)
        if size <= most_bytes:
            body += chunk
        elif size > most_bytes + _MOST_DRAINED:
            break
    if size > most_bytes:
        raise RefusalError(413, f"The body is over the limit of {most_bytes:,} bytes")
    kind = request.headers.get("content-type", "")
    try:
        return _of_form(_of_query(request.url.query)) | _of_body(bytes(body), kind)
    except UnicodeError:
        raise RefusalError(400, "Invalid request: the text is not UTF-8") from None
    except FormParserError as error:
        raise RefusalError(400, f"Invalid form: {error}") from None
    except (ValueError, RecursionError) as error:
        raise RefusalError(400, f"Invalid JSON: {error}") from None


def checked(kind: type[Fields], fields: dict[str, Any]) -> Fields:
    """The fields as a request of one kind has them. Null counts as absent."""
    try:
        return kind.model_validate({k: value for k, value in fields.items() if value is not None})
    except ValidationError as error:
        fault = error.errors()[0]
        name = fault["loc"][0]
        cause = (
            f"missing {name} parameter" if fault["type"] == "missing" else f"{name}: {fault['msg']}"
        )
        raise RefusalError(400, f"Invalid request: {cause}") from None


def _of_body(body: bytes, kind: str) -> dict[str, Any]:
    media = kind.partition(";")[0].strip().lower()
    # curl -d calls any body a form.
    if media.endswith(("/json", "+json")) or body.startswith(b'{"'):
        fields = json.loads(body)
        if not isinstance(fields, dict):
            raise ValueError("the body must be an object")
        json.dumps(fields, ensure_ascii=False).encode()  # fails on half of a surrogate pair
        return fields
    if media == "multipart/form-data":
        return _of_parts(body, kind)
    return _of_form(_of_query(body.decode()))


def _of_query(query: str) -> list[tuple[str, str]]:
    return parse_qsl(query, keep_blank_values=True, errors="strict")


def _of_parts(body: bytes, kind: str) -> dict[str, Any]:
    parts: list[tuple[bytes | None, bytes | None]] = []
    uploads = {}

    def add_file(file: File) -> None:
        file.file_object.seek(0)
        if file.field_name == b"file":
            name = (file.file_name or b"").decode(errors="replace")
            uploads["file"] = Upload(name, file.file_object.read())
        else:
            parts.append((file.field_name, file.file_object.read()))

    def add_field(field: Field) -> None:
        parts.append((field.field_name, field.value))

    parse_form({"Content-Type": kind.encode()}, BytesIO(body), add_field, add_file)
    return (
        _of_form([((name or b"").decode(), (text or b"").decode()) for name, text in parts])
        | uploads
    )


def _of_form(pairs: list[tuple[str, str]]) -> dict[str, Any]:
    values: dict[str, list[str]] = {}
    for name, value in pairs:
        # A browser sends every line break of a form as CR LF.
        values.setdefault(name, []).append(value.replace("\r\n", "\n"))
    return {name: own if own[1:] else own[0] for name, own in values.items()}
