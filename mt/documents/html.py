"""HTML, whose markup is all kept as it was typed."""

import html
import re
from bisect import bisect_right
from collections import Counter
from collections.abc import Iterator
from functools import cached_property, partial
from itertools import groupby

from mt.documents.base import Document, Filler, line_starts
from mt.documents.html_tags import UNTRANSLATED, VOID, Token, tokens_of
from mt.documents.passage import Codes, Passage
from mt.documents.prose import prose
from mt.errors import TreemtError
from mt.formats.files import kinds, limits

# The next of their kind closes these, so they pile up only with others between them.
_OPTIONAL_END = frozenset("p li dt dd tr td th option thead tbody rb rp rt".split())  # noqa: SIM905
_CHARSET = re.compile(r"""((?:charset|encoding)\s*=\s*["']?)(?!utf-8)[\w.-]+""", re.IGNORECASE)


class Html(Document):
    """A page, or a piece of one."""

    kind = kinds.HTML

    def write(self, fill: Filler) -> str:
        parts, role = [], "p"
        for is_inline, run in groupby(range(len(self._tokens)), self._is_inline):
            if is_inline:
                parts.append(self._sentences(list(run), role, fill))
                continue
            for number in run:
                parts.append(self._tag(number, fill))
                token, _ = self._tokens[number]
                role = token.tag if token.kind == "start" else role
        return "".join(parts)

    @cached_property
    def _tokens(self) -> list[tuple[Token, str]]:
        return tokens_of(self.content.text)

    @cached_property
    def _line_starts(self) -> list[int]:
        return list(line_starts(self.content.text))

    def _line(self, number: int) -> int:
        return bisect_right(self._line_starts, self._tokens[number][0].start)

    def _is_inline(self, number: int) -> bool:
        token, typed = self._tokens[number]
        return token.is_inline or typed.startswith("<!--")

    def _sentences(self, numbers: list[int], role: str, fill: Filler) -> str:
        codes, parts, as_typed = Codes(), [], []
        for number in numbers:
            token, typed = self._tokens[number]
            if token.kind != "text":
                typed = self._tag(number, fill)
                parts.append(token.code(typed, codes) if token.tag else codes.add("mark", typed))
            elif number in self._kept and typed.strip():
                parts.append(codes.add("word", typed))
            else:
                parts.append(codes.text(html.unescape(typed)))
            as_typed.append(typed)
        found = prose(Passage(text := "".join(parts), codes, self._line(numbers[0]), role), fill)
        if found == text:
            return "".join(as_typed)
        return codes.written(found, partial(html.escape, quote=False))

    def _tag(self, number: int, fill: Filler) -> str:
        token, typed = self._tokens[number]
        is_declaration = "charset" in token.attributes or "http-equiv" in token.attributes
        if (token.tag == "meta" and is_declaration) or typed.startswith("<?xml"):
            return _CHARSET.sub(r"\1utf-8", typed)
        if not token.attributes or number in self._kept:
            return typed
        return token.with_attributes(typed, fill, self._line(number))

    @cached_property
    def _kept(self) -> set[int]:
        """The tokens that are not to be translated, for the element that they lie in.

        Which that is, only an HTML5 parser can tell, as end tags may be left out. It is given the
        page with each token's number in place of its text and attributes.
        """
        if not any(token.translate or token.tag in UNTRANSLATED for token, _ in self._tokens):
            return set()
        import tinyhtml5

        kept: set[int] = set()
        waiting = [
            (tinyhtml5.parse("".join(self._outline()), namespace_html_elements=False), False)
        ]
        while waiting:
            element, is_kept = waiting.pop()
            if number := element.get("n"):
                token, _ = self._tokens[int(number)]
                is_kept = token.translate == "no" or (is_kept and not token.translate)
                kept.update([int(number)] * is_kept)
                is_kept |= token.tag in UNTRANSLATED
            if is_kept:
                texts = element.text, *(child.tail for child in element)
                kept.update(int(n) for text in texts if text for n in text.split() if n.isdigit())
            waiting += ((child, is_kept) for child in element)
        return kept

    def _outline(self) -> Iterator[str]:
        unclosed: Counter[str] = Counter()
        depth = 0
        for number, (token, typed) in enumerate(self._tokens):
            if token.kind == "text":
                yield f" {number} " * bool(typed.strip())
            elif token.kind != "other":
                start, end = f"<{token.tag} n={number}>", f"</{token.tag}>"
                is_whole = token.kind == "empty" and token.tag not in VOID
                yield end if token.kind == "end" else start + end * is_whole
            step = (token.kind == "start") - (token.kind == "end" and unclosed[token.tag] > 0)
            if token.tag not in _OPTIONAL_END:
                unclosed[token.tag] += step
                depth += step
            # Old pages leave many elements open, so this allows more than other formats do.
            if depth > (most := 10 * limits.DOCUMENT_DEPTH):
                cause = f"more than {most:,} elements are open here"
                raise TreemtError(cause, "Close them.", self.content.name, self._line(number))
