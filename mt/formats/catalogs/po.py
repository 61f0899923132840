"""PO and POT, the catalogs of gettext as translators edit them."""

import re
from collections.abc import Callable, Iterator, Sequence
from functools import partial
from itertools import islice

from mt.errors import TreemtError
from mt.formats.base import InputFile, PairFormat
from mt.formats.catalogs.messages import Message, charset_in
from mt.formats.files import kinds
from mt.formats.files.textfile import empty_file, string_decoder
from mt.formats.head import Head, has_ending, is_content
from mt.trees.pair import SentencePair

#: A keyword and its strings, or strings that continue the line before.
STRING_LINE = re.compile(
    r'\s*(msg(?:ctxt|id_plural|id|str(?:\[\d\])?))?\s*((?:"(?:[^"\\]|\\.)*+"\s*)++)'
)

_STRING = re.compile(r'"((?:[^"\\]|\\.)*+)"')
_FIRST_KEYWORD = re.compile(r'(msgid|msgctxt)\s*"')
_ESCAPE = re.compile(r"((?:\\[0-7]{1,3}|\\x[0-9a-fA-F]{1,2})+)|\\(.)")
_ONE_BYTE = re.compile(r"\\(x?)(\w+)")
_RARE_ESCAPES = {"a": "\a", "'": "'", "?": "?"}
# polib would end a line at these, so Unicode's noncharacters stand in for them while it reads.
_SEPARATORS = "\r\v\f\x1c\x1d\x1e\x85\u2028\u2029"
_STAND_INS = "".join(chr(0xFDD0 + index) for index in range(len(_SEPARATORS)))
_HIDE, _RESTORE = str.maketrans(_SEPARATORS, _STAND_INS), str.maketrans(_STAND_INS, _SEPARATORS)

#: Gives the text of some escaped bytes, which stand at a line.
_Decoder = Callable[[bytes, int], str]


class Po(PairFormat):
    """The translated messages of a catalog."""

    kind = kinds.PO
    not_read = "comments, contexts, flags, and fuzzy, obsolete and untranslated entries"

    def detect(self, head: Head) -> bool:
        if has_ending(head.name, ".po", ".pot") and not head.first_line:
            return True
        if not _FIRST_KEYWORD.match(head.first_line):
            return False
        # Text about gettext can start like this too, but does not go on so.
        second = next(islice(filter(is_content, head), 1, None), None)
        return has_ending(head.name, ".po", ".pot") or (second or "msg").startswith(("msg", '"'))

    def read(self, file: InputFile) -> Iterator[SentencePair]:
        from mt.formats.catalogs.message_pairs import pairs_of

        return pairs_of(*parse(list(file.lines), file.name), file)


def parse(lines: Sequence[str], name: str) -> tuple[list[Message], dict[str, str]]:
    """The messages of a catalog, without the obsolete ones, and the fields of its header."""
    import polib

    if not any(map(str.strip, lines)):
        raise empty_file(name)
    decoder = _decoder_for(lines, name)
    tidy = [_tidy(line.strip(), decoder, name, number) for number, line in enumerate(lines, 1)]
    _check_complete(tidy, name)
    try:
        # The last line break keeps polib from taking the text for the name of a file.
        catalog = polib.pofile("\n".join([*tidy, ""]), encoding="utf-8")
    except OSError as error:
        place = re.search(r"\(line (\d+)\)", str(error))
        raise _malformed(name, int(place[1]) if place else None) from None
    messages = []
    for entry in catalog:
        if entry.obsolete or not entry.msgid:
            continue
        line = max(entry.linenum or 0, 1)
        while not tidy[line - 1].startswith("msgid "):
            line += 1
        forms = [text for _, text in sorted(entry.msgstr_plural.items())] or [entry.msgstr]
        texts = (text.translate(_RESTORE) for text in (entry.msgid, entry.msgid_plural, *forms))
        singular, plural, *translations = texts
        about = entry.fuzzy, line, entry.msgctxt or "", tuple(entry.flags)
        messages.append(Message(singular, plural, tuple(translations), *about))
    return messages, catalog.metadata


def with_letters(lines: Sequence[str], name: str) -> list[str]:
    """The lines with their letters in place of escaped bytes, which hold only in one encoding."""
    decoder = _decoder_for(lines, name)

    def decoded(number: int, escape: re.Match[str]) -> str:
        if not escape[1] or _bytes_of(escape[1]).isascii():
            return escape[0]
        text = _known_to_polib(decoder, number, escape)
        return "".join(f"\\{ord(each):03o}" if each < " " else each for each in text)

    return [
        _ESCAPE.sub(partial(decoded, number), line) if STRING_LINE.fullmatch(line) else line
        for number, line in enumerate(lines, 1)
    ]


def _decoder_for(lines: Sequence[str], name: str) -> _Decoder:
    """Escapes such as \\351 stand for bytes, which reading the file has left undecoded."""
    text = "\n".join(line for line in lines if not line.startswith("#"))
    escaped = (_bytes_of(escape[1]) for escape in _ESCAPE.finditer(text) if escape[1])
    return string_decoder(escaped, name, charset_in(text))


def _tidy(line: str, decoder: _Decoder, name: str, number: int) -> str:
    """A line as polib can read it. It takes fewer forms than gettext, and misses open strings."""
    if line.startswith("#,"):
        return "#, " + line[2:].translate(_HIDE)
    if re.match(r"#~\s*msgid\b", line):
        return '#~ msgid "obsolete"'  # kept, or its flags would pass to the next entry
    if re.match(r"#~\s*msgstr(\[0\])?\s*\"", line):
        return '#~ msgstr ""'
    if not line or line.startswith("#"):
        return ""
    if not (parts := STRING_LINE.fullmatch(line)):
        raise _malformed(name, number)
    readable = partial(_ESCAPE.sub, partial(_known_to_polib, decoder, number))
    text = "".join(map(readable, _STRING.findall(parts[2]))).translate(_HIDE)
    return f'{parts[1] or ""} "{text}"'.lstrip()


def _bytes_of(escapes: str) -> bytes:
    return bytes(int(digits, 16 if x else 8) % 256 for x, digits in _ONE_BYTE.findall(escapes))


def _known_to_polib(decoder: _Decoder, line: int, escape: re.Match[str]) -> str:
    if not escape[1]:
        return _RARE_ESCAPES.get(escape[2], escape[0])
    text = decoder(_bytes_of(escape[1]), line)
    return text.replace("\\", r"\\").replace('"', r"\"").replace("\n", r"\n")


def _check_complete(tidy: list[str], name: str) -> None:
    """Refuses a message without a msgstr, which polib would keep or merge with the next."""
    waiting = None
    for number, line in enumerate([*tidy, "# the end"], 1):
        if line.startswith("msgstr"):
            waiting = None
        elif line.startswith("msg"):
            waiting = waiting or number
        elif waiting and line.startswith("#"):
            raise _malformed(name, waiting)


def _malformed(name: str, line: int | None) -> TreemtError:
    return TreemtError(
        "the catalog is malformed or cut off here",
        'Give each msgid a msgstr, close each string, and write " inside one as \\".',
        name,
        line,
    )
