"""Writes a number with the target language's digits, and its marks for thousands and decimals."""

import re
import unicodedata
from collections import Counter, defaultdict

import numpy as np

from mt.trees.corpus import Corpus

#: For a mark's role and its spelling in the source, as in "decimal .", its spelling in the target.
#: Under "digits" are all the digits of the target's text.
NumberMarks = dict[str, str]

# Only what cannot be misread: 1.234 could be either, and so could the 1.2.3 of a version.
_NUMBER = re.compile(
    r"[-+−]?(?:[1-9]\d{0,2}(?P<thousands>[,.\s'’])\d{3}(?:(?P=thousands)\d{3})*|\d+)"
    r"(?:(?P<decimal>[.,])\d\d?)?"
)
_ROLES = ("thousands", "decimal")
_ARABIC_MARKS = str.maketrans("\u066b\u066c", ".,")
_LEAST_EXAMPLES, _LEAST_AGREEMENT = 5, 0.8


def learn_number_marks(source: Corpus, target: Corpus) -> NumberMarks:
    """Find the marks that the translators nearly always changed, and in the same way."""
    has_mark = source.tokens_that(lambda word: not word.isalnum() and _NUMBER.fullmatch(word))
    seen: dict[str, Counter[str]] = defaultdict(Counter)
    for pair in np.flatnonzero(source.sentences_with(has_mark)).tolist():
        targets = {
            _digits(w): found for w in target.spelled(pair) if (found := _NUMBER.fullmatch(w))
        }
        for number in filter(None, map(_NUMBER.fullmatch, source.spelled(pair))):
            for role in _ROLES if (other := targets.get(_digits(number[0]))) else ():
                if number[role] and other and other[role]:
                    # Spaces of all widths vote together.
                    seen[f"{role} {number[role]}"][other[role]] += 1
    marks = {"digits": "".join(sorted(set(_digits("".join(target.spellings.strings)))))}
    for key, counts in seen.items():
        ((mark, _),) = counts.most_common(1)
        agreeing = sum(n for m, n in counts.items() if m == mark or (m + mark).isspace())
        if agreeing >= max(_LEAST_EXAMPLES, _LEAST_AGREEMENT * counts.total()) and mark != key[-1]:
            marks[key] = mark
    return marks


def _digits(number: str) -> str:
    return "".join(filter(str.isdecimal, number))


def _in_known_digits(word: str, marks: NumberMarks) -> str:
    """The word with the digits 0 to 9 in place of any of a script that the target never uses."""
    if word.isascii() or "digits" not in marks:
        return word
    if set(map(_zero_of, _digits(word))) <= set(map(_zero_of, "0" + marks["digits"])):
        return word
    return "".join(str(unicodedata.decimal(c, c)) for c in word).translate(_ARABIC_MARKS)


def _zero_of(digit: str) -> int:
    return ord(digit) - unicodedata.decimal(digit)


def respell_number(word: str, marks: NumberMarks) -> str:
    """The word with the target's marks, if it is a number and each of its marks has a new one."""
    word = _in_known_digits(word, marks)
    if not (marks and (number := _NUMBER.fullmatch(word))):
        return word
    changes = {number[role]: marks.get(f"{role} {number[role]}") for role in _ROLES if number[role]}
    is_clear = all(changes.values()) and number["thousands"] != number["decimal"]
    return "".join(changes.get(c) or c for c in word) if is_clear else word
