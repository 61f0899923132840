"""Decides by its source word and its neighbours whether a word has a capital inside a sentence.

The same word may be a name or not, as Sorbian "Sakska" is for "Sachsen" and not for "sächsische".
"""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import Annotated

import numpy as np

from mt.arrays.logistic import fit_logistic
from mt.arrays.ragged import Ragged
from mt.arrays.stored import Stored
from mt.arrays.types import BoolArray
from mt.text.characters import is_punctuation
from mt.trees.corpus import Corpus
from mt.trees.vocabulary import Vocabulary

# A word that has been seen so often, and always spelled in one way, is settled.
_SETTLED_COUNT = 4
_LEAST_EXAMPLES, _MOST_EXAMPLES = 2000, 150_000
# In a longer text the rare words fill the sample, and it would give "of" a capital.
_MOST_WORDS = 3_000_000
_STEM, _LONGEST_TITLE = 5, 9
_PRIOR_PRECISION, _ITERATIONS, _LEAST_WEIGHT = 0.4, 60, 0.2


@dataclass(frozen=True)
class Capitaliser:
    """A logistic regression over `_clues`."""

    weights: Annotated[dict[str, float], Stored("weights")]
    #: The words of the vocabulary that it is not asked about.
    settled: Annotated[list[str], Stored("settled")]

    @classmethod
    def train(
        cls, source: Corpus, target: Corpus, origins: Ragged, is_telling: BoolArray
    ) -> "Capitaliser | None":
        """`origins` has each target word's source position or -1, and `is_telling` marks the tokens
        whose spelling is their own. None if too few of them are in doubt, or if there are too many.
        """
        if len(target.words.values) > _MOST_WORDS:
            return None
        words, has_capital = target.words.values, target.tokens_that(lambda s: s[:1].isupper())
        totals = np.bincount(words, is_telling, len(target.vocabulary))
        capitals = np.bincount(words, is_telling & has_capital, len(totals))
        is_settled = (totals >= _SETTLED_COUNT) & ((capitals == 0) | (capitals == totals))
        tokens = np.flatnonzero(is_telling & ~is_settled[words] & target.tokens_that(has_case))
        if min(len(tokens), 10 * has_capital[tokens].sum()) < _LEAST_EXAMPLES:
            return None
        # Most of a common word's tokens say nothing new.
        random = np.random.default_rng(0).random(len(tokens))
        tokens = np.sort(tokens[np.argsort(random * totals[words[tokens]])[:_MOST_EXAMPLES]])
        rows, clues, table = target.words.row_of_values()[tokens], Vocabulary(), []
        by_row = np.split(tokens, np.flatnonzero(np.diff(rows)) + 1)
        for row, own in zip(np.unique(rows), by_row, strict=True):
            sides = target.spelled(row), source.spelled(row), origins[row].tolist()
            table += [clues.add(_clues(place, *sides)) for place in own - target.words.offsets[row]]
        _, weights = fit_logistic(
            np.zeros((0, len(table))),
            np.array(table),
            has_capital[tokens],
            _PRIOR_PRECISION,
            iterations=_ITERATIONS,
        )
        kept = zip(clues.strings, weights.round(2).tolist(), strict=True)
        return cls(
            {clue: weight for clue, weight in kept if abs(weight) >= _LEAST_WEIGHT},
            [target.vocabulary[word].lower() for word in np.flatnonzero(is_settled).tolist()],
        )

    def log_odds(
        self, place: int, words: Sequence[str], source: Sequence[str], origins: Sequence[int]
    ) -> float:
        """That a word of a translation has a capital. 0 if that is settled."""
        if words[place].lower() in self._settled or not has_case(words[place]):
            return 0
        return sum(self.weights.get(clue, 0) for clue in _clues(place, words, source, origins))

    @cached_property
    def _settled(self) -> set[str]:
        return set(self.settled)


def has_case(word: str) -> bool:
    """Whether a word is of letters, and has no capital but perhaps its first."""
    return word[:1].lower() != word[:1].upper() and word[1:] == word[1:].lower()


def _clues(
    place: int, words: Sequence[str], source: Sequence[str], origins: Sequence[int]
) -> Iterator[str]:
    def at(side: Sequence[str], position: int) -> str:
        return side[position] if 0 <= position < len(side) else ""

    before, word, after = (at(words, place + step).lower() for step in (-1, 0, 1))
    origin = origins[place] if origins[place] >= 0 else -2
    earlier, typed, later = (at(source, origin + step) for step in (-1, 0, 1))
    case = (
        "first" if origin == 0 else "capital" if typed[:1].isupper() else "small" if typed else ""
    )
    # A short line without a final mark is often a title.
    line = f"{min(len(words), _LONGEST_TITLE)} {source[-1] if is_punctuation(source[-1]) else ''}"
    stem, likeness = word[:_STEM], (typed.lower() == word) + (typed[:3].lower() == word[:3])
    yield from (
        f"{kind} {clue}"
        for kind, clue in enumerate(
            (
                word,
                stem,
                f"{case} {word}",
                f"{case} {stem}",
                f"{case} {likeness}",
                f"{case} {word[-3:]}",
                f"{case} {before}",
                f"{case} {earlier.lower()}",
                f"{case} {earlier[:1].isupper():d} {later[:1].isupper():d}",
                typed,
                f"{typed} {stem}",
                f"{before[:_STEM]} {stem}",
                f"{stem} {after[:_STEM]}",
                f"{stem} {at(words, place + 2).lower()[:_STEM]}",
                f"{case} {after[:_STEM]}",
                f"{case} {line} {min(len(word), _STEM)}",
                f"{line} {words[0].lower()}",
            )
        )
    )
