"""Finds the markup inside a block of Markdown, and writes a translation so that it holds."""

import re
from collections.abc import Callable, Iterator
from functools import cache, partial
from typing import Any

from mt.documents.base import Filler
from mt.documents.html_tags import UNTRANSLATED, tokens_of
from mt.documents.passage import CODE, Codes, Passage, Translated
from mt.documents.prose import prose
from mt.formats.files import limits

_EMPHASES = "em", "strong", "s"
# What common dialects add. A break: the box of a task, an alert, a footnote's start, the id of a
# heading, and a line of a container or a template, and a bar. A mark: a footnote. A word: a
# formula, or brackets that another tool makes a link of.
_EXTENSIONS = re.compile(
    r"""(?P<break>\A\[[ xX]\](?=\s) | ^\[![A-Za-z]+\] | ^\[\^[^\]\s]+\]: | \{[:\#][^{}\n]*\}[ ]*$
          | ^(?::::|!!!|\{%|\{\{[<%]).* | (?<!\S)\|(?!\S) )
      | (?P<mark>\[\^[^\]\s]+\])
      | (?P<word>\$\$[^$]+\$\$ | (?<!\w)\$(?![\s\d])[^$\n]+(?<!\s)\$(?!\w) | \[\[[^\[\]\n]+\]\]
          | \{[\w:-]+\}`[^`]+` | :[a-z_+-]{2,}:(?!\w) )""",
    re.VERBOSE | re.MULTILINE,
)
_UNDEFINED_LINK = re.compile(r"(?<!\w)\[(?=[^\[\]]++\]\[[^\[\]]++\])|\]\[[^\[\]]++\]")
_TITLE = re.compile(r"""(?<=\s)(?:"((?:[^"\\]|\\.)*+)"|'((?:[^'\\]|\\.)*+)')(?=\s*\)\Z)""")
_SPECIAL = re.compile(
    r"[\\`*\[\]<~$|]|&(?=#?\w+;)|(?<![^\W_])_|_(?![^\W_])|!\Z|\A:|[:{](?=[\w#:%{])(?<!\w:)"
)
_STARTS_BLOCK = re.compile(
    r"^([ \t]*+(?:\d+(?=[.)](?:\s|\Z))|(?=[*>=~`<_]|[-+#:|](?![^\W_])|\[.*\]:)))(.)", re.MULTILINE
)
_ENDS_HEADING = re.compile(r"(?<=\s)#(?=#*\Z)")


@cache
def parser() -> Any:
    """It notes on each token of markup where that stands, as the library does not."""
    from markdown_it import MarkdownIt

    found = MarkdownIt("commonmark", {"maxNesting": limits.DOCUMENT_DEPTH // 2})
    ruler = found.enable(["table", "strikethrough"]).inline.ruler
    ruler.before("text", "extension", _extension)
    ruler.after("link", "undefined", _undefined_link)
    for name, rule in zip(ruler.get_active_rules(), list(ruler.getRules("")), strict=True):
        if name != "text":
            ruler.at(name, partial(_noting_places, name, rule))
    return found


def _extension(state: Any, silent: bool) -> bool:
    # The parser looks silently for the end of a link's text, which must not hold another link.
    is_label = silent and state.src[state.pos] == "["
    if is_label or not (found := _EXTENSIONS.match(state.src, state.pos, state.posMax)):
        return False
    if (
        found[0].endswith("]")
        and state.src.startswith(("(", "["), found.end())
        and "^" not in found[0]
    ):
        return False
    if not silent:
        state.push("extension", found.lastgroup, 0)
    state.pos = found.end()
    return True


def _undefined_link(state: Any, silent: bool) -> bool:
    """The label of [text][label] may be defined in a file that includes this one."""
    if silent or not (found := _UNDEFINED_LINK.match(state.src, state.pos, state.posMax)):
        return False
    state.push("link_open" if found[0] == "[" else "link_close", "a", 0)
    state.pos = found.end()
    return True


def _noting_places(name: str, rule: Callable[[Any, bool], bool], state: Any, silent: bool) -> bool:
    start, count = state.pos, len(state.tokens)
    if not rule(state, silent):
        return False
    end, tokens = state.pos, state.tokens[count:]
    if name in ("emphasis", "strikethrough"):
        # Each mark is a token of text for now, and some will turn out to be emphasis.
        size = 1 if name == "emphasis" else 2
        for token, place in zip(
            reversed(tokens), range(end - size, start - 1, -size), strict=False
        ):
            token.meta["mark"] = place
    elif name == "link" and tokens:
        opening = next(token for token in tokens if token.type == "link_open")
        opening.meta["span"] = start, start + 1
        label_end = state.md.helpers.parseLinkLabel(state, start)
        tokens[-1].meta.update(span=(label_end, end), label=state.src[start + 1 : label_end])
    elif tokens and tokens[-1].type != "softbreak":
        tokens[-1].meta["span"] = start, end
    return True


def _markup_in(source: str, environment: dict[str, Any]) -> Iterator[tuple[int, int, Any]]:
    for token in parser().inline.parse(source, parser(), environment, []):
        if token.tag in _EMPHASES:
            start = token.meta["mark"] - (token.type == "strong_open")
            yield start, start + len(token.markup), token
        elif span := token.meta.get("span"):
            start, end = span
            if token.type == "hardbreak":
                start, end = len(source[:start].rstrip(" ")), source.index("\n", start)
            yield start, end, token


class InlineWriter:
    """Translates the blocks of one document, in their order."""

    def __init__(self, fill: Filler, environment: dict[str, Any]) -> None:
        self._fill, self._environment = fill, environment
        #: The HTML element whose content is not to be translated, and how many of it are open.
        self._kept_tag, self._kept_depth = "", 0

    def block(self, source: str, line: int, role: str) -> str:
        """The translation of a block's text."""
        codes, was_kept = Codes(), (self._kept_tag, self._kept_depth)
        text, as_typed = self._read(source, codes, line)
        found = prose(Passage(text, codes, line, role), self._fill)
        if found == text:
            return as_typed
        reader = InlineWriter(Filler(lambda each: Translated(each.text), None), self._environment)
        wanted = _outline(found, codes)
        for written in _spellings(found, codes, role):
            reader._kept_tag, reader._kept_depth = was_kept
            if _outline(reader._read(written, own := Codes(), line)[0], own) == wanted:
                break
        return written

    def _read(self, source: str, codes: Codes, line: int) -> tuple[str, str]:
        """A text with codes for its markup, and the source with only their own texts translated."""
        parts, as_typed, done = [], list[str](), 0
        for start, end, token in _markup_in(source, self._environment):
            parts.append(self._text(source[done:start], source[done:start], codes))
            typed = self._with_inner_text(token, source[start:end], line)
            parts.append(self._code(token, _with_label(typed, token.meta.get("label")), codes))
            as_typed += source[done:start], typed
            done = end
        rest = source[done:]
        return "".join([*parts, self._text(rest, rest, codes)]), "".join([*as_typed, rest])

    def _text(self, text: str, typed: str, codes: Codes) -> str:
        return codes.add("word", typed) if self._kept_depth and text.strip() else codes.text(text)

    def _code(self, token: Any, typed: str, codes: Codes) -> str:
        if token.type == "text_special":
            return self._text(token.content, typed, codes)
        if token.type == "html_inline":
            tag, _ = tokens_of(typed)[0]
            if not self._kept_depth and (tag.translate == "no" or tag.tag in UNTRANSLATED):
                self._kept_tag = tag.tag
            if tag.tag == self._kept_tag:
                self._kept_depth = max(
                    0, self._kept_depth + (tag.kind == "start") - (tag.kind == "end")
                )
                self._kept_tag = self._kept_tag if self._kept_depth else ""
            return tag.code(typed, codes)
        if token.type == "extension":
            return codes.add(token.tag, typed)
        if token.type.endswith(("_open", "_close")) and token.markup != "autolink":
            return codes.add(token.type.partition("_")[2], typed, token.tag)
        return codes.add({"hardbreak": "break", "image": "mark"}.get(token.type, "word"), typed)  # type: ignore[arg-type]

    def _with_inner_text(self, token: Any, typed: str, line: int) -> str:
        """Markup with its own texts translated: titles, and the descriptions of pictures."""
        if self._kept_depth:
            return typed
        if token.type == "html_inline":
            tag, _ = tokens_of(typed)[0]
            return typed if tag.translate == "no" else tag.with_attributes(typed, self._fill, line)
        if token.type == "image":
            label, ending = token.content, typed[len(token.content) + 2 :]
            text = self.block(label, line, "alt")
            ending = self._with_title(ending, line)
            return f"![{text}{ending if text == label else _with_label(ending, label)}"
        return self._with_title(typed, line) if "label" in token.meta else typed

    def _with_title(self, ending: str, line: int) -> str:
        from markdown_it.common.utils import unescapeAll

        def translated(title: re.Match[str]) -> str:
            codes = Codes()
            source = codes.text(" ".join(unescapeAll(title[0][1:-1]).split()))
            if (found := self._fill(Passage(source, codes, line, "title"))) == source:
                return title[0]
            return '"{}"'.format(re.sub(r'["\\|]|&(?=#?\w+;)', r"\\\g<0>", codes.written(found)))

        return _TITLE.sub(translated, ending)


def _with_label(ending: str, label: str | None) -> str:
    """A link that was found by its own text must name its definition once that text changes."""
    return f"][{label}]" if label and ending in ("]", "][]") else ending


def _outline(text: str, codes: Codes) -> object:
    """What two spellings of one text have in common."""
    kinds = [(code.kind, code.name) for code in map(codes.__getitem__, CODE.findall(text))]
    return CODE.sub("\0", text).split(), kinds


def _spellings(text: str, codes: Codes, role: str) -> Iterator[str]:
    """Ways to write a translation, from the most natural to the surest."""

    def protected(mark: str) -> str:
        # Inside HTML a backslash means nothing.
        return f"&#{ord(mark)};" if role == "html" else "\\" + mark

    def escape(part: str, is_strict: bool) -> str:
        # The text of a picture is not checked together with what stands around it.
        if is_strict or role == "alt" or (role == "html" and "<" in part):
            return _SPECIAL.sub(lambda found: protected(found[0]), part)
        return part.replace("|", protected("|")) if role in ("td", "th") else part

    if role not in ("html", "alt", "td", "th"):
        text = _STARTS_BLOCK.sub(lambda at: at[1] + codes.add("word", protected(at[2])), text)
        text = _ENDS_HEADING.sub(codes.add("word", "\\#"), text) if role[0] == "h" else text
    emphases = [c for c in CODE.findall(text) if codes[c].name in _EMPHASES]
    for is_strict, way in (False, "typed"), (False, "stars"), (True, "stars"), (True, "tags"):
        for character in emphases:
            code = codes[character]
            tag = f"<{'/' * (code.kind == 'close')}{code.name}>"
            stars = code.typed if code.typed.startswith("<") else code.typed.replace("_", "*")
            is_tag = way == "tags" and not code.typed.startswith("<")
            codes[character] = code._replace(
                typed=tag if is_tag else code.typed if way == "typed" else stars
            )
        written = codes.written(text, partial(escape, is_strict=is_strict))
        yield written
