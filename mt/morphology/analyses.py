"""The lexeme and the cell of each token of a treebank."""

from collections import Counter, defaultdict
from dataclasses import dataclass
from functools import cache, cached_property, lru_cache
from typing import NamedTuple

import numpy as np

from mt.arrays.counting import best_first
from mt.arrays.ragged import distinct_rows
from mt.arrays.types import Array, BoolArray, Int32Array, Int64Array
from mt.text.symbols import SYMBOLS
from mt.trees.corpus import Corpus
from mt.trees.vocabulary import Vocabulary

Features = tuple[str, ...]

#: Marks a word that is guarded as a negation, whatever its features.
NEGATIVE = "negative"
_COMPARED = "Degree=Cmp", "Degree=Sup", "Degree=Abs"
# An attribute is inflectional if it varies in this share of the lexemes that have several forms.
_LEAST_VARYING = 0.2


class Analysis(NamedTuple):
    """One way to read a word of the vocabulary."""

    word: int
    lemma: str
    part_of_speech: str
    #: Sorted, as in ``("Case=Ine", "Number=Sing")``.
    features: Features
    #: As `lexeme_of` names it.
    lexeme: str

    @property
    def marks(self) -> Features:
        """What sets its lexeme apart from the plain one of its lemma."""
        return tuple(self.lexeme.split("\t")[2:])


@dataclass(frozen=True)
class Analyses:
    """The distinct analyses of a side, from the commonest, and which of them each token has."""

    distinct: list[Analysis]
    tokens: Int32Array
    #: Lexemes are named by `lexeme_of`, and cells as in ``NOUN|Case=Ine|Number=Sing``.
    lexeme_names: Vocabulary
    cell_names: Vocabulary
    #: For each analysis.
    lexemes: Int32Array
    cells: Int32Array
    #: Each part of speech with each attribute that it inflects for.
    inflectional: set[tuple[str, str]]

    @classmethod
    def of(cls, side: Corpus, negative_words: BoolArray) -> "Analyses":
        """A noun's gender is no part of its cell, but an adjective's is."""
        distinct, tokens = _read(side, negative_words)
        order = np.argsort(-np.bincount(tokens), kind="stable")
        distinct = [distinct[number] for number in order.tolist()]
        lexemes, cells, inflectional = Vocabulary(), Vocabulary(), _inflectional(distinct)
        cell_name = cache(lambda part, features: cell_of(part, features, inflectional))
        return cls(
            distinct,
            np.argsort(order).astype(np.int32)[tokens],
            lexemes,
            cells,
            np.array(lexemes.add(each.lexeme for each in distinct), np.int32),
            np.array(
                cells.add(cell_name(a.part_of_speech, a.features) for a in distinct), np.int32
            ),
            inflectional,
        )

    @cached_property
    def counts(self) -> Int64Array:
        """How many tokens each analysis has."""
        return np.bincount(self.tokens)

    @cached_property
    def parts_of_speech(self) -> Int32Array:
        """For each cell, its part of speech as a number."""
        parts = Vocabulary().add(cell.partition("|")[0] for cell in self.cell_names.strings)
        return np.array(parts, np.int32)

    @cached_property
    def of_lexemes(self) -> Array:
        """For each lexeme, its commonest analysis."""
        return best_first(self.counts, self.lexemes, limit=1)

    def of_words(self, word_count: int) -> Int32Array:
        """For each word of the vocabulary, its commonest analysis, or -1 if it has no token."""
        words, first = np.unique([each.word for each in self.distinct], return_index=True)
        commonest = np.full(word_count, -1, np.int32)
        commonest[words] = first
        return commonest

    def cell_features(self, cell: int) -> Features:
        """The features that a cell is made of."""
        return tuple(self.cell_names[cell].split("|")[1:])

    def features_in(self, number: int, cell: int) -> Features:
        """The features of an analysis, with those of another cell in place of its own cell's."""
        own = self.cell_features(self.cells[number])
        kept = (feature for feature in self.distinct[number].features if feature not in own)
        return *kept, *self.cell_features(cell)


def _read(side: Corpus, negative_words: BoolArray) -> tuple[list[Analysis], Array]:
    """A symbol is its own lemma, and so is any word of a text."""
    if not side.has_dependencies:
        words, places = np.unique(side.words.values, return_inverse=True)
        texts = [(word, side.vocabulary[word]) for word in words.tolist()]
        return [Analysis(word, text, "X", (), text) for word, text in texts], places
    trees = side.dependencies
    columns = side.words, trees.lemmas, trees.tags, trees.features
    rows, tokens = distinct_rows(np.stack([column.values for column in columns], axis=1))
    distinct = []
    for word, lemma_number, tag, feature_number in rows.tolist():
        lemma, features = side.lemmas[lemma_number], split(side.features[feature_number])
        if side.vocabulary[word] in SYMBOLS:
            lemma, features = side.vocabulary[word], ()
        elif _has_digit(side.vocabulary[word]) and not _has_digit(lemma):
            lemma = side.vocabulary[word]  # some taggers give all numbers one lemma
        lexeme = lexeme_of(lemma, side.labels[tag], features, bool(negative_words[word]))
        distinct.append(Analysis(word, lemma, side.labels[tag], features, lexeme))
    return distinct, tokens


def cell_of(part_of_speech: str, features: Features, inflectional: set[tuple[str, str]]) -> str:
    """The name of a cell, from the features that its part of speech inflects for."""
    chosen = (f for f in features if (part_of_speech, attribute_of(f)) in inflectional)
    return "|".join([part_of_speech, *(f for f in chosen if not changes_meaning(f))])


def _inflectional(analyses: list[Analysis]) -> set[tuple[str, str]]:
    lexemes = defaultdict(list)
    for analysis in analyses:
        lexemes[analysis.lexeme].append(analysis)
    present: Counter[tuple[str, str]] = Counter()
    varying: Counter[tuple[str, str]] = Counter()
    for forms in lexemes.values():
        if len({form.word for form in forms}) == 1:
            continue
        counts = Counter(feature for form in forms for feature in form.features)
        part_of_speech = forms[0].part_of_speech
        present.update({(part_of_speech, attribute_of(feature)) for feature in counts})
        varying.update(
            {(part_of_speech, attribute_of(f)) for f, n in counts.items() if n < len(forms)}
        )
    return {key for key, count in present.items() if varying[key] >= _LEAST_VARYING * count}


def _has_digit(word: str) -> bool:
    return any(map(str.isdigit, word))


@lru_cache(maxsize=1 << 14)
def split(features: str) -> Features:
    """The features in a cell of CoNLL-U."""
    return () if features == "_" else tuple(sorted(features.split("|")))


def attribute_of(feature: str) -> str:
    """As "Case" of "Case=Ine"."""
    return feature.partition("=")[0]


def changes_meaning(feature: str) -> bool:
    """Whether a feature negates or compares, so that no classifier may be left to choose it."""
    return feature.endswith("=Neg") or feature in _COMPARED


@lru_cache(maxsize=1 << 14)
def lexeme_of(lemma: str, part_of_speech: str, features: Features, is_negative: bool) -> str:
    """The name of a lexeme. The negative and the compared forms of a lemma are lexemes apart."""
    marks = [*filter(changes_meaning, features), *[NEGATIVE] * is_negative]
    return "\t".join([lemma, part_of_speech, *marks])
