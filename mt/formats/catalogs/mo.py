"""MO, the compiled catalogs of gettext, as they are installed with a program."""

import logging
import struct
from collections.abc import Iterator
from itertools import chain

from mt.errors import TreemtError
from mt.formats.base import InputFile, PairFormat
from mt.formats.catalogs.messages import Message, charset_in
from mt.formats.files.textfile import empty_file, string_decoder
from mt.formats.head import Head
from mt.formats.pairs.text_pairs import is_empty_with_ending
from mt.trees.pair import SentencePair

_BYTE_ORDERS = {b"\xde\x12\x04\x95": "<", b"\x95\x04\x12\xde": ">"}

log = logging.getLogger(__name__)


class Mo(PairFormat):
    """The messages of a compiled catalog, in its own order."""

    not_read = "contexts"

    def detect(self, head: Head) -> bool:
        return is_empty_with_ending(head, ".mo", ".gmo")

    def detect_bytes(self, data: bytes) -> bool:
        return data[:4] in _BYTE_ORDERS

    def read(self, file: InputFile) -> Iterator[SentencePair]:
        from mt.formats.catalogs.message_pairs import pairs_of

        if not file.data:
            raise empty_file(file.name)
        try:
            entries = _entries(file.data, file.name)
        except (ValueError, struct.error):
            cause = "the compiled catalog is damaged or cut off"
            remedy = "Compile it again with msgfmt, or give its PO file."
            raise TreemtError(cause, remedy, file.name) from None
        # The header translates the empty string. The fields that matter are in ASCII.
        header = dict(entries).get(b"", b"").decode("ascii", "replace")
        entries = [entry for entry in entries if entry[0]]
        decode = string_decoder(chain.from_iterable(entries), file.name, charset_in(header))
        messages = (_message(*(decode(text, None) for text in entry)) for entry in entries)
        fields = (line.partition(":") for line in header.split("\n"))
        return pairs_of(messages, {key.strip(): value.strip() for key, _, value in fields}, file)


def _message(source: str, target: str) -> Message:
    """A context ends in U+0004, and a NUL stands between plural forms."""
    context, _, texts = source.rpartition("\x04")
    singular, _, plural = texts.partition("\0")
    return Message(singular, plural, tuple(target.split("\0")), context=context)


def _entries(data: bytes, name: str) -> list[tuple[bytes, bytes]]:
    """Each string with its translation. polib would neither check their places nor leave bytes."""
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
    originals, translations = (
        [data[start : start + length] for length, start in table] for table in (sources, targets)
    )
    return list(zip(originals, translations, strict=True))
