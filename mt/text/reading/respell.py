"""Gives unknown tokens a spelling that the treebank has, where it differs only in marks."""

import re
from collections.abc import Container, Iterator, Sequence

from mt.text.characters import CLOSING_QUOTES, OPENING_QUOTES, is_punctuation
from mt.text.protected import Kind, kind_of
from mt.text.tokens import Token

_EQUIVALENTS = {"…": ("...",), "...": ("…",), "–": ("-", "—"), "—": ("--", "–", "-"), "‘": ("'",)}
_HYPHEN_IN_NUMBER = re.compile(r"(?<![^\W\d])-\d")
_MAY_CHANGE = (None, Kind.NUMBER, Kind.LABEL)
_NUMBER_AND_UNIT = re.compile(r"(\d[\d:.]*)([^\W\d][\w.]*)")


def respell(tokens: Sequence[Token], known: Container[str], *, punctuated: bool) -> list[Token]:
    """Respell unknown tokens. Unless `punctuated`, unknown punctuation is left with no words."""
    result = list(tokens)
    for place, (form, words, *_) in enumerate(tokens):
        if all(word.lower() in known for word in words) or kind_of(form) not in _MAY_CHANGE:
            continue
        opens = place == 0 or (tokens[place - 1].space_after and place < len(tokens) - 1)
        spelled = [part for word in words for part in _spelled(word, opens, known, punctuated)]
        result[place] = tokens[place]._replace(words=tuple(spelled))
    return result if any(token.words for token in result) else list(tokens)


def _spelled(word: str, opens: bool, known: Container[str], punctuated: bool) -> Sequence[str]:
    for words in _spellings(word, opens, punctuated):
        if all(part.lower() in known for part in words):
            return words
    return (word,)


def _spellings(word: str, opens: bool, punctuated: bool) -> Iterator[Sequence[str]]:
    yield from ((other,) for other in (word, word.replace("’", "'"), word.replace("'", "’")))
    yield from ((other,) for other in _EQUIVALENTS.get(word, ()))
    if word in OPENING_QUOTES + CLOSING_QUOTES:
        opens = opens if word == '"' else word in OPENING_QUOTES
        yield from ((quote,) for quote in (OPENING_QUOTES if opens else CLOSING_QUOTES))
    if punctuated:
        return
    if is_punctuation(word):
        yield ()
    # Without its hyphen, a negative number or a range would be another number.
    for plain in (word, _without_dots(word)) if not _HYPHEN_IN_NUMBER.search(word) else ():
        yield (plain.replace("-", ""),)
        yield plain.split("-")
    if match := _NUMBER_AND_UNIT.fullmatch(word):
        yield [_without_dots(part) for part in match.groups()]


def _without_dots(word: str) -> str:
    """So that "p.m." is "pm" and "5:30" is "530", but "1.5" is not "15"."""
    return re.sub(r"(?<!\d)\.(?!\d)|(?<=\d):(?=\d\d)|(?<=\d),(?=\d{3})", "", word)
