"""Finds the tags, quotation marks and brackets that come in pairs around some words."""

import re
import unicodedata
from collections.abc import Sequence
from functools import lru_cache
from typing import NamedTuple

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
    marks = [pair for pair in marks if not any(_cross(pair, tag) for tag in tags)]
    return sorted(tags + marks, key=lambda pair: pair.closing)


def _cross(first: Pair, second: Pair) -> bool:
    earlier, later = sorted((first, second))
    return later.opening < earlier.closing < later.closing


def _tag_pairs(words: Sequence[str]) -> list[Pair]:
    pairs: list[Pair] = []
    unclosed: list[tuple[str, int]] = []
    for place, word in enumerate(words):
        if not (is_tag(word) and (tag := _TAG_NAME.match(word))) or word.endswith("/>"):
            continue
        closes, name = tag[1], tag[2].lower()
        if not closes:
            unclosed.append((name, place))
        elif name in dict(unclosed):
            while (top := unclosed.pop())[0] != name:
                pass
            pairs.append(Pair(top[1], place))
    # Tags with no word between them have nothing to go around.
    return [p for p in pairs if not all(map(is_tag, words[p.opening + 1 : p.closing]))]


def _mark_pairs(words: Sequence[str]) -> list[Pair]:
    pairs: list[Pair] = []
    unclosed: list[int] = []
    for place, word in enumerate(words):
        if word.isalnum():
            continue
        waiting = unclosed and [start for start in unclosed if _closes(words, start, place)]
        if waiting:
            del unclosed[unclosed.index(waiting[-1]) :]
            pairs.append(Pair(waiting[-1], place))
        elif closers_of(word):
            unclosed.append(place)
    return [pair for pair in pairs if pair.closing > pair.opening + 1]


def _closes(words: Sequence[str], start: int, place: int) -> bool:
    too_far = words[start] == "'" and place - start > _MOST_WORDS_IN_APOSTROPHES + 1
    return words[place] in closers_of(words[start]) and not too_far
