"""HTML as passages between its blocks. All its markup is kept as it was typed."""

import html
import re
from collections.abc import Iterable, Iterator
from html.parser import HTMLParser
from itertools import groupby
from typing import NamedTuple

from mt.formats.documents.passage import Code, Passage, has_text, nested

_INLINE = set(
    """a abbr acronym b bdi bdo big cite data del dfn em font i img ins mark q s small span strike
    strong sub sup time u wbr code kbd samp tt var""".split()  # noqa: SIM905
)
_UNTRANSLATED = {
    "script",
    "style",
    "code",
    "kbd",
    "samp",
    "tt",
    "var",
    "pre",
    "svg",
    "math",
    "textarea",
}
_VOID = set("area base br col embed hr img input link meta source track wbr".split())  # noqa: SIM905
_SPACE = re.compile(r"[ \t\r\n\f]+")


class _Token(NamedTuple):
    #: "text", "start", "end", or "other" for what stands alone.
    kind: str
    tag: str
    start: int
    #: Whether it starts an element whose content is not to be translated.
    keeps: bool = False


class HtmlDocument:
    """A page, or a piece of one."""

    def __init__(self, text: str) -> None:
        self._parts: list[str | Passage] = []
        for is_inline, group in groupby(_pieces(text), lambda each: each[0]):
            _, typed, pieces = zip(*group, strict=True)
            passage = nested(pieces) if is_inline else []
            self._parts.append(passage if has_text(passage) else "".join(typed))
        self.passages = [part for part in self._parts if not isinstance(part, str)]

    def filled(self, translations: Iterable[Passage]) -> str:
        """The document with these in place of its `passages`."""
        passages = iter(translations)
        return "".join(
            part if isinstance(part, str) else "".join(map(_written, next(passages)))
            for part in self._parts
        )


def _written(piece: str | Code) -> str:
    return html.escape(piece, quote=False) if isinstance(piece, str) else piece.content


def _pieces(text: str) -> Iterator[tuple[bool, str, tuple[str | Code, str]]]:
    """For each: whether it is inline, how it was typed, and it as `nested` takes it."""
    tokens = [*_Tokeniser(text).tokens, _Token("other", "", len(text))]
    place = 0
    while place < len(tokens) - 1:
        kind, tag, start, keeps = tokens[place]
        place = (_end_of(tokens, place) if keeps else place) + 1
        typed = text[start : tokens[place].start]
        if kind == "text":
            yield True, typed, (_SPACE.sub(" ", html.unescape(typed)), "")
        elif kind == "other" or keeps or tag in _VOID:
            yield tag in _INLINE or tag == "!--", typed, (Code("alone", typed), tag)
        else:
            yield tag in _INLINE, typed, (Code("open" if kind == "start" else "close", typed), tag)


def _end_of(tokens: list[_Token], start: int) -> int:
    """The token that closes an element, or else the last of the text."""
    depth = 0
    for place in range(start, len(tokens) - 1):
        if tokens[place].tag == tokens[start].tag:
            depth += {"start": 1, "end": -1}.get(tokens[place].kind, 0)
        if not depth:
            return place
    return len(tokens) - 2


class _Tokeniser(HTMLParser):
    """Notes where each token starts, so that it can be cut out of the text as it is."""

    def __init__(self, text: str) -> None:
        super().__init__()
        self._line_starts = [0, *(found.end() for found in re.finditer("\n", text))]
        self.tokens: list[_Token] = []
        self.feed(text)
        if self.rawdata.startswith("<"):
            # A tag that never ends. Closing would search to the end again from each later "<".
            self._add("other")
        else:
            self.close()
        if not self.tokens or self.tokens[0].start:  # the parser passes over some broken markup
            self.tokens.insert(0, _Token("other", "", 0))

    def _add(self, kind: str, tag: str = "", keeps: bool = False) -> None:
        line, column = self.getpos()
        self.tokens.append(_Token(kind, tag, self._line_starts[line - 1] + column, keeps))

    def parse_marked_section(self, i: int, report: object = True) -> int:
        """HTML5 takes any "<![" for a comment, where older Pythons may fail on it."""
        return self.parse_bogus_comment(i)

    def handle_starttag(self, tag: str, attrs: list[tuple[str, str | None]]) -> None:
        given = {name: (value or "").lower() for name, value in attrs}
        is_marked = (
            given.get("translate") == "no" or "notranslate" in given.get("class", "").split()
        )
        self._add("start", tag, tag not in _VOID and (is_marked or tag in _UNTRANSLATED))

    def handle_startendtag(self, tag: str, attrs: list[tuple[str, str | None]]) -> None:
        self._add("other", tag)

    def handle_endtag(self, tag: str) -> None:
        self._add("end", tag)

    def handle_data(self, data: str) -> None:
        if not self.tokens or self.tokens[-1].kind != "text":
            self._add("text")

    def handle_comment(self, data: str) -> None:
        self._add("other", "!--")

    def handle_decl(self, decl: str) -> None:
        self._add("other")

    def handle_pi(self, data: str) -> None:
        self._add("other")

    def unknown_decl(self, data: str) -> None:
        self._add("other")
