"""Chooses the encoding of a file from a sample of its bytes."""

import codecs
import logging
import re

from mt.errors import TreemtError

NAME_THE_ENCODING = "Save it as UTF-8, or name its encoding with --encoding."
#: What the error handler "surrogateescape" leaves of a byte that it could not decode.
UNDECODED = re.compile("[\ud800-\udfff]")

# Those that people still save files in. Each rarer one would cost short files their right guess.
_CANDIDATES = [
    *(f"cp{number}" for number in (874, 932, 949, *range(1250, 1259))),
    *("iso8859-2", "koi8-r", "koi8-u", "euc-jp", "gb18030", "big5"),
    *("utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32"),
]
# ISO 8859 has control characters where Windows has letters and punctuation. No text has these.
_CONTROL = re.compile("[\x80-\x9f]")

log = logging.getLogger(__name__)


def is_encoding(name: str) -> bool:
    """Whether Python has an encoding of text with this name."""
    try:
        "a".encode(name).decode(name, "surrogateescape")
    except (LookupError, ValueError):
        return False
    return True


def is_utf8(data: bytes) -> bool:
    """Whether these bytes are whole UTF-8 characters."""
    return data.decode(errors="ignore").encode() == data


def encoding_of(sample: bytes, name: str, declared: str | None = None) -> str:
    """UTF-8 if most lines are, or else the code page that is declared, or else chardet's choice.

    name: the file's, for the message that says which was chosen.
    """
    lines = [line for line in sample.splitlines() if not line.isascii()]
    is_wide = b"\0" in sample  # as in UTF-16, whose bytes cannot be split into lines
    if not is_wide and 2 * sum(map(is_utf8, lines)) >= len(lines):
        return "utf-8"
    encoding = _code_page(declared)
    if not encoding:
        import chardet

        telling = sample if is_wide else b"\n".join(lines)
        guess = chardet.detect(telling, include_encodings=_CANDIDATES, prefer_superset=True)
        encoding = guess["encoding"] or "utf-8"
    if is_code_page(encoding):
        log.warning("%s: not UTF-8, so read as %s; --encoding names another", name, encoding)
    return encoding


def is_code_page(encoding: str) -> bool:
    """Whether an encoding is none of Unicode's own."""
    return not encoding.lower().startswith("utf")


def check_decoded(text: str, encoding: str, is_named: bool, name: str, line: int | None) -> None:
    """Refuse text that is not in the encoding of the rest of its file.

    text: as decoded with "surrogateescape".
    is_named: whether the user has named the encoding, which then holds wherever it can.
    """
    is_doubtful = not is_named and is_code_page(encoding) and not text.isascii()
    data = text.encode(encoding, "replace") if is_doubtful else b""
    if UNDECODED.search(text) or (is_doubtful and _CONTROL.search(text)):
        cause = f"the line is not {encoding}" if line else f"{text[:40]!r} is not {encoding}"
    elif is_doubtful and len(data) == len(text) and is_utf8(data):
        # With a byte for each character, valid UTF-8 is seldom chance.
        cause = f"the file mixes UTF-8 with {encoding}"
    else:
        return
    raise TreemtError(cause, NAME_THE_ENCODING, name, line)


def _code_page(declared: str | None) -> str | None:
    """A declaration that can be read as ASCII is true only of a code page that extends ASCII."""
    if not (declared and is_encoding(declared)) or "charset".encode(declared) != b"charset":
        return None
    codec = codecs.lookup(declared).name
    # Windows-1252 has all the letters of Latin-1, and is often called so.
    return {"utf-8": None, "ascii": None, "iso8859-1": "Windows-1252"}.get(codec, declared)
