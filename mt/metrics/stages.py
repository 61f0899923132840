"""The ways in which METEOR matches words, and which of them a language has."""

from collections.abc import Callable, Collection, Hashable
from functools import cache
from os import PathLike
from typing import NamedTuple

from mt.errors import TreemtError
from mt.formats.language_names import any_code_of, base_of, name_of
from mt.metrics.wordnet import find_wordnet, open_wordnet

_ENGLISH_STEMMERS = ("english", "porter")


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
    from nltk.stem.snowball import SnowballStemmer

    if language.lower() in SnowballStemmer.languages:
        return language.lower()
    if not (code := any_code_of(language)):
        remedy = "Give its code, such as tr or hsb, or its name, such as Turkish."
        raise TreemtError(f"Unknown language {language!r}", remedy)
    name = name_of(base_of(code)).split()[0].lower()  # Norwegian Bokmål is stemmed as Norwegian
    return name if name in SnowballStemmer.languages else None


def _stem_stage(stemmer: str) -> Stage:
    from nltk.stem.snowball import SnowballStemmer

    @cache
    def stem(word: str) -> tuple[str]:
        # A new stemmer each time, because the Arabic one carries state from word to word.
        return (SnowballStemmer(stemmer).stem(word) or word,)

    return Stage(f"stem({stemmer})", stem)
