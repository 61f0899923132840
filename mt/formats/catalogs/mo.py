"""MO, the compiled catalogs of gettext, as they are installed with a program."""

import logging
import re
import struct
from collections.abc import Iterator
from typing import Any

from mt.errors import TreemtError
from mt.formats.base import InputFile, PairFormat
from mt.formats.catalogs.messages import Message, pairs_of
from mt.trees.pair import SentencePair

_BYTE_ORDERS = {b"\xde\x12\x04\x95": "<", b"\x95\x04\x12\xde": ">"}
_CHARSET = re.compile(rb"Content-Type:[^\n\0]*charset=(?!CHARSET)([\w.-]+)")

log = logging.getLogger(__name__)


class Mo(PairFormat):
    """The messages of a compiled catalog, in its own order."""

    not_read = "contexts"

    def detect_bytes(self, data: bytes) -> bool:
        return data[:4] in _BYTE_ORDERS

    def read(self, file: InputFile) -> Iterator[SentencePair]:
        catalog = _load(file.data, file.name)
        messages = (
            Message(e.msgid, e.msgid_plural, tuple(e.msgstr_plural.values()) or (e.msgstr,))
            for e in catalog
        )
        return pairs_of(messages, catalog.metadata, file)


def _load(data: bytes, name: str) -> Any:
    import polib

    try:
        declared = _CHARSET.search(_checked_header(data, name))
        encoding = declared[1].decode() if declared else "utf-8"
        return polib.mofile(data, encoding=encoding)  # type: ignore[call-overload]
    except (UnicodeError, LookupError):
        cause = "the catalog is not in the encoding that its header declares"
    except (OSError, ValueError, struct.error):
        cause = "the compiled catalog is damaged or cut off"
    raise TreemtError(cause, "Compile it again with msgfmt, or give its PO file.", name)


def _checked_header(data: bytes, name: str) -> bytes:
    """The catalog's header, once every string is known to lie in the file. polib does not check."""
    order = _BYTE_ORDERS[data[:4]]
    revision, count, *tables = struct.unpack_from(order + "4I", data, 4)
    if max(tables) + 8 * count > len(data):
        raise ValueError
    sources, targets = (
        list(struct.iter_unpack(order + "2I", data[start : start + 8 * count])) for start in tables
    )
    if any(start + length > len(data) for length, start in sources + targets):
        raise ValueError
    # Strings that overlap could make a small file fill the memory.
    if sum(length for length, _ in sources + targets) > 10 * len(data):
        raise ValueError
    if revision & 0xFFFF and (apart := struct.unpack_from(order + "I", data, 36)[0]):
        log.warning(
            "%s: %d messages with formats such as <PRIu64> are left out; msgunfmt gives them all",
            name,
            apart,
        )
    if not count or sources[0][0]:
        return b""
    length, start = targets[0]
    return data[start : start + length]
