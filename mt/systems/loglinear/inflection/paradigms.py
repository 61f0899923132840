"""The forms of each target lexeme: those that the corpus has, and likely ones that it lacks."""

import math
from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import TYPE_CHECKING, Annotated, NamedTuple

import numpy as np

from mt.arrays.counting import best_first, normalise
from mt.arrays.narrow import narrow_integers, narrow_reals, narrow_rows
from mt.arrays.ragged import Ragged, distinct_pairs, group_offsets
from mt.arrays.stored import Stored
from mt.arrays.types import Array, Int32Array
from mt.morphology.entries import Entry, tag_of
from mt.systems.loglinear.inflection.analyses import NEGATIVE, Analyses, Features
from mt.systems.loglinear.inflection.cells import Cells
from mt.systems.loglinear.new_words import NewWord, NewWords
from mt.text.case import with_case_of
from mt.trees.vocabulary import Vocabulary

if TYPE_CHECKING:
    from mt.systems.loglinear.target_syntax.tags import TagSet

# An empty cell is filled if it is expected to have this share of all words. So a large corpus,
# which lacks only rare forms, costs no more than a small one.
_LEAST_SHARE = 2e-6
# A cell that fewer tokens have is taken for a slip of annotation.
_LEAST_TOKENS = 3
_LEAST_PROBABILITY = 0.25

_Marked = tuple[Features, int]


@dataclass(frozen=True)
class Paradigms:
    """An *entry* is a form of a lexeme in a cell. Arrays of no given type are narrow."""

    #: Row l holds the words of lexeme l's entries. ~n stands for `new_forms[n]`.
    words: Annotated[Ragged, Stored("words")]
    #: For each entry: its cell, and the log probability of its form there.
    cells: Annotated[Array, Stored("cells")]
    scores: Annotated[Array, Stored("scores")]
    #: For each cell.
    parts_of_speech: Annotated[Int32Array, Stored("parts_of_speech")]
    #: The forms that the vocabulary lacks, in its case. For each, its tag and its commonest kin.
    new_forms: Annotated[list[str], Stored("new_forms")]
    new_tags: Annotated[Array, Stored("new_tags")]
    kin: Annotated[Array, Stored("kin")]

    def number_in(self, word: int, new_words: NewWords) -> int:
        """The number that one of `words` has in a sentence."""
        if word >= 0:
            return word
        text, tag = self.new_forms[~word], int(self.new_tags[~word])
        return new_words.number(NewWord(text, tag, int(self.kin[~word])))


class Lexemes(NamedTuple):
    """The lexemes of a side."""

    #: For each analysis, its lexeme.
    of_analyses: Int32Array
    #: For each lexeme: its commonest analysis, and how many tokens it has.
    commonest: Array
    counts: Array

    @classmethod
    def of(cls, analyses: Analyses) -> "Lexemes":
        """Numbered in order of appearance."""
        numbers = np.array(Vocabulary().add(each.lexeme for each in analyses.distinct), np.int32)
        counts = analyses.counts
        return cls(numbers, best_first(counts, numbers, limit=1), np.bincount(numbers, counts))


def build_paradigms(
    analyses: Analyses,
    cells: Cells,
    words: Vocabulary,
    tags: "TagSet",
    is_open: Array,
    further: Sequence[Entry],
) -> Paradigms:
    """Collect the seen entries, and fill the empty cells of the lexemes that `is_open` marks.

    The inflector learns from the corpus and the `further` entries. New forms get their `tags`.
    """
    from mt.morphology.inflector import Inflector

    lexemes = Lexemes.of(analyses)
    inflector = Inflector([*entries_of(analyses, words), *further])
    rows = _seen_entries(analyses, cells, lexemes)
    new_forms = Vocabulary()
    new_tags: list[int] = []
    kin: list[int] = []
    marked_cells, marked_words = _seen_marks(analyses, cells)
    for lexeme, cell in _empty_cells(analyses, cells, lexemes, is_open):
        number = lexemes.commonest[lexeme]
        usual = analyses.distinct[number]
        if (usual.marks, cell) not in marked_cells:
            continue
        features = in_cell(usual.features, cells.of_analyses[number], cell, cells)
        guess = inflector.inflect(usual.lemma, tag_of(usual.part_of_speech, "|".join(features)))
        if guess is None or guess.probability < _LEAST_PROBABILITY:
            continue
        form = with_case_of(words[usual.word], guess.form)
        if (word := words.number(form)) >= 0 and (usual.marks, word) not in marked_words:
            continue
        if word < 0:
            word = ~new_forms.add([form])[0]
            if ~word == len(kin):
                new_tags.append(tags.number(cell, features))
                kin.append(usual.word)
        rows.append((lexeme, word, cell, math.log(guess.probability)))
    owners, forms, own_cells, scores = map(np.array, zip(*sorted(rows), strict=True))
    return Paradigms(
        narrow_rows(Ragged(group_offsets(owners, len(lexemes.counts)), forms)),
        narrow_integers(own_cells),
        narrow_reals(scores),
        cells.parts_of_speech,
        new_forms.strings,
        narrow_integers(np.array(new_tags, np.int64)),
        narrow_integers(np.array(kin, np.int64)),
    )


def entries_of(analyses: Analyses, words: Vocabulary) -> list[Entry]:
    """What an inflector learns from: each analysis as an entry."""
    return [
        Entry(lemma, tag_of(part_of_speech, "|".join(features)), words[word].lower(), count)
        for (word, lemma, part_of_speech, features, _), count in zip(
            analyses.distinct, analyses.counts.tolist(), strict=True
        )
    ]


def in_cell(features: Features, own_cell: int, cell: int, cells: Cells) -> Features:
    """The features of a form, with those of another cell in place of its own cell's."""
    return (*(f for f in features if f not in cells.features(own_cell)), *cells.features(cell))


def _seen_marks(analyses: Analyses, cells: Cells) -> tuple[set[_Marked], set[_Marked]]:
    """The cells, and the words, that were seen with each polarity and degree.

    For any other cell the inflector would borrow a form of another meaning. So it would for a
    negative word that no feature marks.
    """
    pairs = zip(analyses.distinct, cells.of_analyses.tolist(), strict=True)
    marked_cells = {(each.marks, cell) for each, cell in pairs if each.marks != (NEGATIVE,)}
    return marked_cells, {(each.marks, each.word) for each in analyses.distinct}


def _seen_entries(
    analyses: Analyses, cells: Cells, lexemes: Lexemes
) -> list[tuple[int, int, int, float]]:
    """The lexeme, the word, the cell and the score of each."""
    counts: Counter[tuple[int, int, int]] = Counter()
    totals: Counter[tuple[int, int]] = Counter()
    columns = lexemes.of_analyses.tolist(), cells.of_analyses.tolist(), analyses.counts.tolist()
    for analysis, lexeme, cell, count in zip(analyses.distinct, *columns, strict=True):
        counts[lexeme, analysis.word, cell] += count
        totals[lexeme, cell] += count
    return [(*key, math.log(count / totals[key[0], key[2]])) for key, count in counts.items()]


def _empty_cells(
    analyses: Analyses, cells: Cells, lexemes: Lexemes, is_open: Array
) -> Iterator[tuple[int, int]]:
    """The lexemes and cells that are most likely to be wanted, lexeme by lexeme."""
    tokens = np.bincount(cells.of_analyses, analyses.counts)
    shares = normalise(tokens, cells.parts_of_speech)
    usable = np.flatnonzero(tokens >= _LEAST_TOKENS)
    by_part, _ = distinct_pairs(cells.parts_of_speech[usable], usable, len(cells.names))
    wanted = np.flatnonzero(is_open)
    rows = by_part.take(cells.parts_of_speech[cells.of_analyses[lexemes.commonest[wanted]]])
    owners, candidates = wanted[rows.row_of_values()], rows.values
    seen, _ = distinct_pairs(lexemes.of_analyses, cells.of_analyses, len(lexemes.counts))
    expected = lexemes.counts[owners] * shares[candidates] * (seen.find(owners, candidates) < 0)
    chosen = expected >= _LEAST_SHARE * len(analyses.tokens)
    return zip(owners[chosen].tolist(), candidates[chosen].tolist(), strict=True)
