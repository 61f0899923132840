"""Keeps a unit such as the m of "5 m" from being taken for a word that is only spelled like it.

Rules know words in lower case, and so cannot tell Kb from KB, or metres from the M of Monday.
"""

from collections import Counter
from collections.abc import Mapping, Sequence
from itertools import pairwise

import numpy as np

from mt.text.protected import Kind, kind_of
from mt.trees.corpus import Corpus

LONGEST_UNIT = 3
# What makes up this share of a text is no unit but a word, as English "a", "I" and "of" are.
_WORD_SHARE, _LEAST_FOR_WORD = 0.001, 5


def learn_units(source: Corpus) -> dict[str, str]:
    """For each word that may be a unit: the one spelling that rules may translate, or "".

    Such words are the rare letters, and short ones that have an inner capital after a quantity.
    The spelling is the commonest of those that were seen after one.
    """
    tokens, strings = source.spelled_words, source.spellings.strings
    rows = tokens.row_of_values()
    follows = source.tokens_that(_is_quantity)[:-1] & (rows[:-1] == rows[1:])
    measured = {strings[number] for number in np.unique(tokens.values[1:][follows]).tolist()}
    measured = {word for word in measured if _is_short(word)}
    counts = np.bincount(tokens.values, minlength=len(strings)).tolist()
    spellings = Counter({w: n for w, n in zip(strings, counts, strict=True) if _is_short(w)})
    common = max(_LEAST_FOR_WORD, _WORD_SHARE * len(tokens.values))
    units = {
        lowered: ""
        for word, lowered in zip(spellings, map(str.lower, spellings), strict=True)
        if len(word) == 1 or (word in measured and word[1:] != lowered[1:])
        if max(spellings[lowered], spellings[word.capitalize()]) < common
    }
    for spelling, _ in reversed(spellings.most_common()):
        if spelling in measured and spelling.lower() in units:
            units[spelling.lower()] = spelling
    return units


def foreign_units(words: Sequence[str], units: Mapping[str, str]) -> list[int]:
    """The places of the units that the corpus does not spell so, which are best left alone."""
    return [
        place
        for place, (before, word) in enumerate(pairwise(words), 1)
        if units.get(word.lower(), word) != word and _is_quantity(before)
    ]


def _is_quantity(word: str) -> bool:
    return kind_of(word) in (Kind.NUMBER, Kind.PLACEHOLDER)


def _is_short(word: str) -> bool:
    """Scripts without case have many words of one letter, and no units that case tells apart."""
    return len(word) <= LONGEST_UNIT and word.isalpha() and word.lower() != word.upper()
