"""Finds the tags, quotation marks and brackets that come in pairs around some words."""

import re
import unicodedata
from collections.abc import Sequence
from functools import lru_cache
from typing import NamedTuple

from mt.formats.nesting import Unclosed
from mt.text.protected import Kind, kind_of

#: For each quotation mark that can open, those that can close it in some language.
_QUOTES = {
    '"': '"”',
    "“": '”"„',
    "„": '“”"',
    "”": "”",
    "«": "»",
    "»": "«»",
    "‹": "›",
    "›": "‹",
    "‘": "’'",
    "‚": "‘’",
    "'": "'",
    "`": "'`",
    "〝": "〞〟",
}
# A straight single mark is as often an apostrophe, so it pairs only over a few words.
_MOST_WORDS_IN_APOSTROPHES = 8
_TAG_NAME = re.compile(r"<(/?)([^\s/>]+)")


class Pair(NamedTuple):
    """The positions of an opening and a closing token, with at least one token between."""

    opening: int
    closing: int


@lru_cache(maxsize=1 << 16)
def closers_of(word: str) -> tuple[str, ...]:
    """The marks that can close a quotation mark or a bracket; none for any other word."""
    if word == "``":
        return ("''",)
    if word in _QUOTES:
        return tuple(_QUOTES[word])
    if len(word) != 1 or unicodedata.category(word) != "Ps":
        return ()
    following = (chr(ord(word) + step) for step in (1, 2))
    return tuple(mark for mark in following if unicodedata.category(mark) == "Pe")[:1]


def is_tag(word: str) -> bool:
    """Whether a token is one whole markup tag."""
    return word[:1] == "<" and word[-1] == ">" and kind_of(word) == Kind.TAG


def find_pairs(words: Sequence[str]) -> list[Pair]:
    """The pairs of a sentence, inner ones first. They nest; a mark that would cross is left out."""
    marks = _mark_pairs(words)
    if "<" not in "".join(words):
        return marks
    tags = _tag_pairs(words)
    innermost = _innermost(tags, len(words))
    marks = [pair for pair in marks if innermost[pair.opening] == innermost[pair.closing]]
    return sorted(tags + marks, key=lambda pair: pair.closing)


def _innermost(pairs: Sequence[Pair], length: int) -> list[int]:
    """For each word, where the innermost of these nested pairs around it opens, or -1."""
    openings, closings = {pair.opening for pair in pairs}, {pair.closing for pair in pairs}
    around, innermost = [-1], []
    for place in range(length):
        if place in openings:
            around.append(place)
        innermost.append(around.pop() if place in closings else around[-1])
    return innermost


def _tag_pairs(words: Sequence[str]) -> list[Pair]:
    pairs: list[Pair] = []
    unclosed, last_word = Unclosed(), -1
    for place, word in enumerate(words):
        if not is_tag(word):
            last_word = place
        elif (tag := _TAG_NAME.match(word)) and not word.endswith("/>"):
            closes, name = tag[1], tag[2].lower()
            if not closes:
                unclosed.open(place, [name])
            # Tags with no word between them have nothing to go around.
            elif (opening := unclosed.close(place, name)) is not None and opening < last_word:
                pairs.append(Pair(opening, place))
    return pairs


def _mark_pairs(words: Sequence[str]) -> list[Pair]:
    pairs: list[Pair] = []
    unclosed = Unclosed()
    for place, word in enumerate(words):
        if word.isalnum():
            continue
        if (opening := unclosed.close(place, word)) is not None:
            pairs.append(Pair(opening, place))
        elif word == "'":
            unclosed.open(place, closers_of(word), reach=_MOST_WORDS_IN_APOSTROPHES + 1)
        elif closers := closers_of(word):
            unclosed.open(place, closers)
    return [pair for pair in pairs if pair.closing > pair.opening + 1]
