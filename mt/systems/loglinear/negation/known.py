"""The words of negation that a corpus need not teach: of languages.tsv, and of a treebank."""

from functools import cache
from pathlib import Path
from typing import NamedTuple

import numpy as np

from mt.arrays.types import BoolArray
from mt.formats.language_names import base_of, standard_code
from mt.trees.corpus import Corpus

# A text is in a language if three in four of its commonest words are among so many of the text's.
_COMMONEST, _LEAST_SHARE = 100, 0.75


class Language(NamedTuple):
    """A row of the table."""

    codes: list[str]
    common_words: list[str]
    negators: list[str]
    markers: list[str]


@cache
def _table() -> list[Language]:
    lines = Path(__file__).with_name("languages.tsv").read_text("utf-8").splitlines()
    rows = (line.split("\t") for line in lines if not line.startswith("#"))
    return [Language(*map(str.split, row)) for row in rows]


def language_of(side: Corpus, code: str | None) -> Language | None:
    """The row for a language's code, or without one, the row that its text fits best."""
    if code:
        wanted = {base_of(code), standard_code(base_of(code))}
        return next((row for row in _table() if wanted.intersection(row.codes)), None)
    counts = side.word_counts()
    commonest = np.argsort(-counts, kind="stable")[:_COMMONEST].tolist()
    seen = {side.vocabulary[word].lower(): counts[word] for word in commonest}
    fitting = [
        row
        for row in _table()
        if sum(word in seen for word in row.common_words) >= _LEAST_SHARE * len(row.common_words)
    ]
    return max(fitting, key=lambda r: sum(seen.get(w, 0) for w in r.common_words), default=None)


def tagged_negators(side: Corpus) -> BoolArray:
    """For each word, whether the treebank mostly marks it as negative."""
    if not side.has_dependencies:
        return np.zeros(len(side.vocabulary), np.bool_)
    trees = side.dependencies
    has_negative = np.array(["=Neg" in features for features in side.features.strings], np.bool_)
    is_marked = has_negative[trees.features.values] | (
        trees.relations.values == side.labels.number("neg")
    )
    return 2 * side.word_counts(is_marked) > side.word_counts()
