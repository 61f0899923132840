"""Protected spans: the parts of a text that a translation must pass through as they were typed.

Finding them takes linear time, as long as each pattern keeps to one rule: an attempt that fails
either stops where the next could start, or looks at no more than `_LONGEST_NAME` characters.
"""

import re
import unicodedata
from collections.abc import Iterator
from enum import StrEnum
from functools import cache, lru_cache
from typing import TYPE_CHECKING, NamedTuple

from mt.text.characters import UNSPACED, classes

if TYPE_CHECKING:
    from regex import Pattern


class Kind(StrEnum):
    """What sort of thing a protected span is."""

    TAG = "tag"
    PLACEHOLDER = "placeholder"
    #: An address, a path, an option, an entity, an identifier, an operator or an item's letter.
    CODE = "code"
    EMOJI = "emoji"
    #: A word with a digit or an inner capital, such as A4 or kB.
    LABEL = "label"
    NUMBER = "number"


class Span(NamedTuple):
    """A protected stretch of a text."""

    start: int
    end: int
    kind: Kind


_TAG = r"""
    </?(?:[A-Za-z%][\w:.%@-]*|\d+) (?:\s[^<>=]*=(?:"[^"]*"|'[^']*'|[^<>])*+)? \s*/?>
  | <[A-Za-z][\w-]*+(?:\ [A-Za-z][\w-]*+){1,3}>  # as in <file name>
  | <!--(?:(?!<!--).)*?-->
"""
_PRINTF = r"""
    %(?:\d+\$)? [-+#0']*+ \d* (?:\.\d+)? <PRI\w+>  # a macro of C, as gettext writes it
  | (?<!\d)%(?:\d+\$|\([\w.-]+\)|<\w+>) [-+#0'^_]*+ (?:\d+|\*(?:\d+\$)?)? (?:\.(?:\d+|\*))?
        (?:hh|ll|[hlLqjzt](?=[diouxXfFeEgGcs]))? [A-Za-z@]
  | (?<!\d)% [-+#0'^_]*+ (?:\d+|\*)? (?:\.(?:\d+|\*))?
        (?:hh|ll|[hlLqjzt](?=[diouxXfFeEgGcs])|[EO](?=[A-Za-z]))? [A-Za-z@]
"""
_PLACEHOLDER = rf"""
    %[A-Z_][A-Z0-9_]+% | %\#@\w++@ | %L?[1-9](?![\d$.A-Za-z]) | {_PRINTF} | %% | %[1-9](?=\.(?!\d))
  | \{{\{{[^{{}}]*\}}\}} | \{{%(?:(?!\{{%).)*?%\}}
  | [$%#]?\{{[^{{}}\s]*\}} | \{{\s\$\w+\s\}}
  | \{{\w+,\s*\w++(?:[^{{}}]|\{{(?:[^{{}}]|\{{[^{{}}]*\}})*\}})*\}}
  | \$[A-Za-z_]\w*\$? | \$\(\w+\)
  | \[\[[\w.:-]++\]\]
  | \[X\d+X\]  # what Weblate sends in place of any placeholder
"""
# The characters of a path's parts. A full stop at the end of one belongs to the sentence.
_NO_LETTER = "\ufffc"
_PART = rf"(?:[\w~+*@$-]|%\w|\.++(?=[\w*/\\])|(?<=[/\\]){_NO_LETTER}++)"
# A longer stretch of ASCII is a key or encoded data, and is not looked into.
_LONGEST_NAME = 100
_NAME = rf"""
    \w{_PART}*+ (?=[/\\](?:{_PART}|[/\\])*?(?<=\w\.[a-z])) (?:[/\\]{_PART}+)+(?<=\w\.[a-z]\w*)
  | (?=[\d_./\\-]*+[a-z]) [a-z\d_.-]++(?:[/\\][a-z\d_.-]*[a-z\d]){{2,}}\b
  | -(?:[A-Za-z]|[b-df-hj-np-tv-xz]{{2,4}})(?![\w'’-])
  | [A-Za-z_]\w*+(?:(?:\.|::|->)[A-Za-z_]\w*+)*+\(\)
  | [A-Za-z_]\w*+(?:(?:::|->|=)[\w-]+)+
  | [A-Za-z_]\w++(?:\.[A-Za-z_]\w+){{2,}}(?![\w-]|\.\w)  # a name such as java.lang.String
  | (?![A-Za-z]{{1,2}}\.[a-z]{{1,3}}\.(?!\w))  # an abbreviation, such as t.ex.
    (?:[A-Za-z\d_][\w-]*+|\*)?(?:\.[A-Za-z\d_-]+)*\.[a-z_][a-z\d_]+\b
  | [A-Za-z]+\+\+ | [A-Z]\#(?!\w) | [@\#][A-Za-z_]\w*
  | [A-Za-z\d]*+(?:_++[A-Za-z\d]++)++_*+(?!\w)
"""
_CODE = rf"""
    &(?:[A-Za-z]\w*|\#\d+|\#[xX][\dA-Fa-f]+);
  | (?<![`\w]) `[^`\s] (?:(?:[^`']|'[^`'\s]*')*(?<!\s))? ` (?![`\w])  # as Markdown marks it
  | [<>!=]=+>? | (?<![-=])[-=]++> | <-+(?=\s|$) | &&+ | \|\|+
  | (?:\A|(?<!\S)\()[a-z]\)(?!\S)  # the letter of an item in a list
  | (?<![\w.+-]) (?:
        (?:[a-z][a-z\d+.-]*://|www\.|mailto:|data:[a-z]+/(?=[\w.+-]+[;,]))
            (?:\([!#-'*-;=?-~]*\)|[!#-'*-;=?-Z\\^-~]|\p{{Latin}})*
            (?<=[\w/=)])
      | [A-Za-z\d][A-Za-z\d_~+*@$%./\\:=-]{{{_LONGEST_NAME},}}(?<=[\w/=])
      | [\w.+-]++@\w[\w-]*(?:\.[\w-]+)*
      | [A-Za-z]:[\\/](?:{_PART}|[\\/]|(?<=\w)(?:\ [A-Z\d(][\w()]*+){{1,3}}\\)*
      | (?=[a-z\d.-]{{1,{_LONGEST_NAME}}}+/)  # an address without its scheme
        (?:[a-z\d-]++\.)++[a-z]{{2,}}+/[!#-'*-;=?-Z^-~]*(?<=[\w/=])
      | \\\\?{_PART}+(?:\\{_PART}+)+
      | (?<![/<>)\]}}])(?:~|\.\.?)?(?:/(?=[\x00-\x7f]){_PART}+)+/?
      | --[A-Za-z][\w-]*(?:=(?:{_PART}|/)+)?
      | (?=[\w.*@\#-]) (?!(?:[\w~+*@$%./\\:=-]|(?<=-)>){{{_LONGEST_NAME + 1}}}) (?:{_NAME})
    )
  | \\(?:u[\dA-Fa-f]{{4}}|x[\dA-Fa-f]{{2}}|[A-Za-z\d])
"""
# To tell a flag's two letters apart, \X would count back to the start of their run.
_EMOJI = r"(?:\p{Regional_Indicator}|(?=\p{Extended_Pictographic}|[\d#*]\ufe0f?\u20e3)\X)+"
# Only scripts with case, which are written with spaces and so have words of their own.
_LABEL = r"""
    (?<![\p{Cased}\d]) (?!\d*+\.?\d*+(?<=[\d.])[eE][-+]\d)
    (?=[\p{Cased}\d]*?(?:\p{Cased}\d|\d\p{Cased}|\p{Ll}\p{Lu}))
    [\p{Cased}\d]+(?:[.,]\d[\p{Cased}\d]*)*
  | (?<![\w.,-]) (?![-+−]?\d*+\.?\d*+(?<=[\d.])[eE][-+]\d)
    [-+−]?\d*+(?:[.,]\d++)*+(?<=\d)\p{Cased}[\p{Cased}\d]*
"""
_NUMBER = r"""
    (?:(?<![\w)\]}%-])[-+−±])? (?:(?<![\w.,)\]}])\.)?
    (?:(?<![\d.,:])\d{1,3}(?:[ \u00a0\u202f\u2009]\d{3}(?!\d))+|\d+)
    (?:[.,:'’/–\u066b\u066c-]\d+)* (?:[eE][-+]\d+)?
"""
_QUANTITY = re.compile(
    r"""(?P<sign>[-+±]?)
    (?P<whole>[1-9]\d{0,2}(?P<mark>[\s,.'’\u066c])\d{3}(?:(?P=mark)\d{3})*|\d*)
    (?:[.,\u066b](?P<fraction>\d+))?""",
    re.VERBOSE,
)
# Most lines have none of these, and need no closer look.
_CLUES = r"""[^\p{L}\p{M}\s.,;!?'"’‘“”„«»()¿¡–—…-]|\.\w|(?<!\w)-\S|(?:\(|\b[a-z])\)|\p{Ll}\p{Lu}"""
# The same for `re`, which spares most runs a slow import. It takes any rarer letter for a clue.
_ROUGH_CLUES = re.compile(
    r"""[^A-Za-zÀ-ÖØ-öø-ÿœ \t.,;!?'"’‘“”„«»()¿¡–—…-]|\.\w|(?<!\w)-\S|(?:\(|\b[a-z])\)"""
    r"|[a-zß-ÿœ][A-ZÀ-Þ]"
)
# Tags, braces, backticks, paths and thousands may hold a space. An item's letter starts its line,
# and the last two count only if the line has a clue.
_NEEDS_ITS_LINE = re.compile(r"[<{`]|:\\|\d \d{3}(?!\d)| [a-z]\)|www\.|ℹ")
# What may stand between two placeholders that form one, as in %H:%M.
_JOINERS = frozenset(("", ":", ".", "/", "-", ",", "=", "@", "+", "x"))


@cache
def _clues() -> "Pattern[str]":
    import regex

    return regex.compile(_CLUES)


@cache
def _pattern() -> "Pattern[str]":
    import regex

    parts = {
        Kind.TAG: _TAG,
        Kind.PLACEHOLDER: _PLACEHOLDER,
        Kind.CODE: _CODE,
        Kind.EMOJI: _EMOJI,
        Kind.LABEL: _LABEL,
        Kind.NUMBER: _NUMBER,
    }
    either = "|".join(f"(?P<{kind}>{pattern})" for kind, pattern in parts.items())
    return regex.compile(either, regex.VERBOSE)


def is_plain_word(word: str) -> bool:
    """A quick test that most words pass: only letters, and no capital after a small one."""
    return word.isalpha() and (word.islower() or word.isupper() or word[1:] == word[1:].lower())


def has_local_spans(line: str) -> bool:
    """Whether each stretch between the spaces of a line has the spans that it would have alone."""
    return not _NEEDS_ITS_LINE.search(line)


def _with_word_ends(text: str) -> str:
    """The letters of scripts without spaces must not pass for more of the name beside them."""
    if text.isascii() or UNSPACED not in (kinds := classes(text)):
        return text
    return "".join(_NO_LETTER if k == UNSPACED else c for c, k in zip(text, kinds, strict=True))


def find_spans(text: str) -> list[Span]:
    """The protected spans of a text, in order."""
    spans: list[Span] = []
    has_clue = _ROUGH_CLUES.search(text) and (text.isascii() or _clues().search(text))
    for match in _pattern().finditer(_with_word_ends(text)) if has_clue else ():
        span = Span(*match.span(), Kind(str(match.lastgroup)))
        last = spans[-1] if spans else None
        both_placeholders = last and last.kind == span.kind == Kind.PLACEHOLDER
        if last and both_placeholders and text[last.end : span.start] in _JOINERS:
            span = span._replace(start=spans.pop().start)
        spans.append(span)
    return spans


@lru_cache(maxsize=1 << 16)
def kind_of(word: str) -> Kind | None:
    """The kind of a token that is protected or holds something that is, as a treebank's may."""
    if is_plain_word(word) or (len(word) == 1 and word.isascii() and not word.isdigit()):
        return None
    if word.isascii() and word.isdigit():
        return Kind.NUMBER
    spans = find_spans(word)
    if not spans:
        return None
    kind = min((span.kind for span in spans), key=list(Kind).index)
    is_whole = (spans[0].start, spans[0].end) == (0, len(word))
    return Kind.LABEL if kind == Kind.NUMBER and not is_whole else kind


def is_item_letter(word: str) -> bool:
    """Whether a word marks an item of a list, as "a)" and "(b)" do."""
    return word[-1:] == ")" and len(word.strip("()")) == 1 and "()" not in word


def takes_next_argument(placeholder: str) -> bool:
    """Whether a placeholder is filled in by its order, so that it must not pass another."""
    numbered_or_named = "$" in placeholder or placeholder.startswith(("%(", "%<", "%{"))
    if "<PRI" in placeholder:
        return "$" not in placeholder
    if placeholder.startswith("%"):
        return not (numbered_or_named or placeholder[1:].lstrip("L").isdigit())
    return placeholder.startswith(("<", "{}", "{:", "{!", "{%", "[X"))


def number_value(number: str) -> str:
    """One spelling for all those of a number: "1,250.5" and "1 250,5" are both "1250.5".

    Three digits after a lone mark count as thousands. A range, a date or a time stays as it is.
    """
    text = "".join(str(unicodedata.decimal(c, c)) for c in number).replace("−", "-")
    if not (match := _QUANTITY.fullmatch(text)):
        return text.replace("–", "-")
    whole = "".join(digit_groups(match["whole"])) or "0"
    return match["sign"] + whole + (f".{match['fraction']}" if match["fraction"] else "")


def digit_groups(word: str) -> Iterator[str]:
    """Each run of digits in a word, written with the digits 0 to 9."""
    spaced = "".join(str(unicodedata.decimal(character, " ")) for character in word)
    return iter(spaced.split())


def split_around(line: str, spans: list[Span]) -> list[tuple[str, tuple[Span, ...]]]:
    """A line cut at the spaces outside some spans, each part with the spans within it."""
    if not spans:
        return [(chunk, ()) for chunk in line.split(" ") if chunk]
    parts: list[tuple[str, tuple[Span, ...]]] = []
    start = taken = 0
    while start < len(line):
        end = _next_space(line, start)
        own = []
        while taken < len(spans) and spans[taken].start < end:
            span, taken = spans[taken], taken + 1
            own.append(Span(span.start - start, span.end - start, span.kind))
            end = _next_space(line, max(end, span.end))
        if end > start:
            parts.append((line[start:end], tuple(own)))
        start = end + 1
    return parts


def _next_space(line: str, start: int) -> int:
    found = line.find(" ", start)
    return found if found >= 0 else len(line)
