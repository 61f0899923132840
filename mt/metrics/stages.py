"""The ways in which METEOR matches words, and which of them a language has."""

import re
from collections.abc import Callable, Collection, Hashable
from functools import cache
from os import PathLike
from typing import NamedTuple

from mt.errors import TreemtError
from mt.metrics.wordnet import find_wordnet, open_wordnet

_SNOWBALL_BY_CODE = {
    "ar": "arabic",
    "da": "danish",
    "de": "german",
    "en": "english",
    "es": "spanish",
    "fi": "finnish",
    "fr": "french",
    "hu": "hungarian",
    "it": "italian",
    "nb": "norwegian",
    "nl": "dutch",
    "nn": "norwegian",
    "no": "norwegian",
    "pt": "portuguese",
    "ro": "romanian",
    "ru": "russian",
    "sv": "swedish",
}
_SNOWBALL_NAMES = sorted({*_SNOWBALL_BY_CODE.values(), "porter"})
_ENGLISH_STEMMERS = ("english", "porter")

# Two letters, perhaps with a script or region: tr, pt-br, zh_hans.
_LANGUAGE_CODE = re.compile(r"([a-z]{2})(?:[-_][a-z0-9]{2,8})*")


class Stage(NamedTuple):
    """A way to match words: two match if they have a key in common."""

    name: str
    keys_of: Callable[[str], Collection[Hashable]]


EXACT = Stage("exact", lambda word: (word,))


def stages_for(language: str, wordnet: str | PathLike[str] | None = None) -> list[Stage]:
    """METEOR's stages: exact words, then stems and synonyms as far as they are to be had."""
    stemmer = _snowball_name(language)
    database = None if wordnet is None else open_wordnet(wordnet)
    stages = [EXACT]
    if stemmer:
        stages.append(_stem_stage(stemmer))
    if stemmer in _ENGLISH_STEMMERS and (database := database or find_wordnet()):
        stages.append(Stage(f"synonym({database.name})", cache(database.synsets)))
    return stages


def _snowball_name(language: str) -> str | None:
    name = language.lower()
    if name in _SNOWBALL_NAMES:
        return name
    if code := _LANGUAGE_CODE.fullmatch(name):
        return _SNOWBALL_BY_CODE.get(code[1])
    raise TreemtError(
        f"Unknown language {language!r}",
        f"Give a two-letter ISO 639-1 code, such as tr, or one of: {', '.join(_SNOWBALL_NAMES)}.",
    )


def _stem_stage(stemmer: str) -> Stage:
    from nltk.stem.snowball import SnowballStemmer

    @cache
    def stem(word: str) -> tuple[str]:
        # A new stemmer each time, because the Arabic one carries state from word to word.
        return (SnowballStemmer(stemmer).stem(word) or word,)

    return Stage(f"stem({stemmer})", stem)
