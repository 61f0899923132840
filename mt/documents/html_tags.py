"""Cuts HTML into its tags and texts as they were typed, and says what each tag is to a sentence."""

import html
import re
from html.parser import HTMLParser
from typing import Literal, NamedTuple

from mt.documents.base import Filler, line_starts
from mt.documents.passage import Codes, Passage

#: The elements whose content is not for translators.
UNTRANSLATED = frozenset(
    """script style code kbd samp tt var pre svg math textarea xmp iframe noembed
    noframes rt""".split()  # noqa: SIM905
)
VOID = frozenset("area base br col embed hr img input link meta source track wbr".split())  # noqa: SIM905
_INLINE = frozenset(
    """a abbr acronym b bdi bdo big cite data del dfn em font i img ins mark q s small span strike
    strong sub sup time u wbr code kbd samp tt var nobr ruby rb rp rt""".split()  # noqa: SIM905
)
_TRANSLATED_ATTRIBUTES = "alt", "title", "placeholder", "aria-label"
_DESCRIPTIONS = "description", "og:title", "og:description"
_ATTRIBUTE = re.compile(r"""([^\s"'=/<>]++)(?:\s*+=\s*+("[^"]*+"|'[^']*+'|[^\s>]++))?""")


class Token(NamedTuple):
    """A tag, a text, or anything else such as a comment."""

    kind: Literal["text", "start", "end", "empty", "other"]
    start: int
    tag: str = ""
    attributes: dict[str, str] = {}  # noqa: RUF012

    @property
    def is_inline(self) -> bool:
        """Whether a sentence goes on across it."""
        return self.kind == "text" or self.tag in _INLINE

    @property
    def translate(self) -> str:
        """What it says of its content: "yes", "no" or nothing."""
        if "notranslate" in self.attributes.get("class", "").split():
            return "no"
        given = self.attributes.get("translate")
        return "no" if given == "no" else "yes" if given in ("", "yes") else ""

    def code(self, typed: str, codes: Codes) -> str:
        """The character for this token, which is no text."""
        if not self.is_inline:
            return codes.add("break", typed)
        if self.kind == "empty":
            return codes.add("mark", typed)
        return codes.add("open" if self.kind == "start" else "close", typed, self.tag)

    def with_attributes(self, typed: str, fill: Filler, line: int) -> str:
        """The tag with the translations of those attributes that people read."""
        names = list(_TRANSLATED_ATTRIBUTES)
        if self.attributes.get("name", self.attributes.get("property")) in _DESCRIPTIONS:
            names += ["content"] * (self.tag == "meta")
        if self.attributes.get("type") in ("button", "reset", "submit"):
            # One with a name is sent to the server.
            names += ["value"] * (self.tag == "input" and "name" not in self.attributes)
        if self.attributes.keys().isdisjoint(names):
            return typed

        def translated(attribute: re.Match[str]) -> str:
            if attribute[1].lower() not in names or not (value := attribute[2]):
                return attribute[0]
            quote, codes = value[0] if value[0] in "\"'" else "", Codes()
            source = codes.text(" ".join(html.unescape(value.strip(quote)).split()))
            if (found := fill(Passage(source, codes, line, attribute[1].lower()))) == source:
                return attribute[0]
            text = html.escape(codes.written(found), quote=False).replace('"', "&quot;")
            return f'{attribute[1]}="{text}"'

        return _ATTRIBUTE.sub(translated, typed)


def tokens_of(text: str) -> list[tuple[Token, str]]:
    """Each token, and how it was typed. Together they are the text."""
    tokens = _Tokeniser(text).tokens
    ends = [*(token.start for token in tokens[1:]), len(text)]
    return [(token, text[token.start : end]) for token, end in zip(tokens, ends, strict=True)]


class _Tokeniser(HTMLParser):
    """Notes where each token starts, so that it can be cut out of the text as it is."""

    CDATA_CONTENT_ELEMENTS = (  # type: ignore[misc]
        "script", "style", "title", "textarea", "xmp", "iframe", "noembed", "noframes"
    )  # fmt: skip

    def __init__(self, text: str) -> None:
        super().__init__()
        self._line_starts = list(line_starts(text))
        self.tokens: list[Token] = []
        self.feed(text)
        if self.rawdata.startswith("<"):
            # A tag that never ends. Closing would search to the end again from each later "<".
            self._add("other")
        elif self.rawdata:
            self.handle_data(self.rawdata)
        if not self.tokens or self.tokens[0].start:  # the parser passes over some broken markup
            self.tokens.insert(0, Token("other", 0))

    def _add(
        self,
        kind: Literal["text", "start", "end", "empty", "other"],
        tag: str = "",
        attributes: list[tuple[str, str | None]] | None = None,
    ) -> None:
        line, column = self.getpos()
        given = {name: (value or "").lower() for name, value in attributes or ()}
        self.tokens.append(Token(kind, self._line_starts[line - 1] + column, tag, given))

    def parse_marked_section(self, i: int, report: object = True) -> int:
        """HTML5 takes any "<![" for a comment, where older Pythons may fail on it."""
        return self.parse_bogus_comment(i)

    def handle_starttag(self, tag: str, attrs: list[tuple[str, str | None]]) -> None:
        self._add("empty" if tag in VOID else "start", tag, attrs)

    def handle_startendtag(self, tag: str, attrs: list[tuple[str, str | None]]) -> None:
        self._add("empty", tag, attrs)

    def handle_endtag(self, tag: str) -> None:
        self._add("end", tag)

    def handle_data(self, data: str) -> None:
        if not self.tokens or self.tokens[-1].kind != "text":
            self._add("text")

    def handle_comment(self, data: str) -> None:
        self._add("other")

    handle_decl = handle_pi = unknown_decl = handle_comment  # type: ignore[assignment]
