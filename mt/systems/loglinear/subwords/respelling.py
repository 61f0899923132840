"""Respells an unknown name or loan word as the corpus respells others, also in another script."""

import math
from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property
from itertools import compress
from typing import Annotated

import numpy as np

from mt.arrays.ragged import Ragged, distinct_pairs
from mt.arrays.stored import Stored
from mt.lm.kneser_ney import estimate
from mt.lm.ngram import FIRST_WORD, NgramModel
from mt.morphology.transliteration import LONGEST_WORD, find_transliterations, with_edges
from mt.systems.loglinear.subwords._options import best_options
from mt.trees.vocabulary import Vocabulary

_UNIT_ORDER, _LETTER_ORDER = 4, 3
# So many pairs must be respelled, and not just copied, to show a regular correspondence.
_LEAST_RESPELLED = 10
_BEAM, _MOST_SPELLINGS = 12, 3
# A word in another script cannot stay as it is, so that a poor guess is better than none.
_LEAST_FOR_OTHER_SCRIPT = 0.01


@dataclass(frozen=True)
class Respeller:
    """An n-gram model over *units* (Bisani and Ney 2008).

    A unit is a source letter with what it is written as.
    """

    letters: Annotated[Vocabulary, Stored("letters")]
    #: Row l holds what letter l may be written as, numbered in `runs`. A unit is a place here.
    units: Annotated[Ragged, Stored("units")]
    runs: Annotated[list[str], Stored("runs")]
    of_units: Annotated[NgramModel, Stored("of_units")]
    #: Over the letters of the words that were translated instead, and the log odds of those.
    of_others: Annotated[NgramModel, Stored("of_others")]
    other_odds: Annotated[float, Stored("other_odds")]

    @classmethod
    def train(cls, pairs: Sequence[tuple[str, str]]) -> "Respeller | None":
        """From rare words with their translations. None if too few are respelled."""
        pairs = [pair for pair in pairs if max(map(len, pair)) <= LONGEST_WORD]
        found = find_transliterations(pairs)
        related = [units for units in found if units]
        if sum(source != target for source, target in compress(pairs, found)) < _LEAST_RESPELLED:
            return None
        letters, runs = Vocabulary(), Vocabulary()
        sources = Ragged.from_rows(letters.add(letter for letter, _ in each) for each in related)
        written = np.array(runs.add(run for each in related for _, run in each))
        others = [source for (source, _), units in zip(pairs, found, strict=True) if not units]
        text = Ragged.from_rows(letters.add(with_edges(word)) for word in others or [""])
        units, numbers = distinct_pairs(sources.values, written, len(letters))
        sequences = sources.with_values(numbers.astype(np.int32))
        return cls(
            letters,
            units,
            runs.strings,
            NgramModel.compactly(estimate(sequences, len(units.values), _UNIT_ORDER)),
            NgramModel.compactly(estimate(text, len(letters), _LETTER_ORDER)),
            math.log((len(others) + 1) / len(related)),
        )

    def likeliest(self, word: str, least_chance: float) -> dict[str, float]:
        """A few of the `spellings`, but not the word itself."""
        if self._written_letters.isdisjoint(word):
            least_chance = _LEAST_FOR_OTHER_SCRIPT
        found = [each for each in self.spellings(word).items() if each[0] != word]
        return {text: chance for text, chance in found[:_MOST_SPELLINGS] if chance >= least_chance}

    @cached_property
    def _written_letters(self) -> set[str]:
        return set(filter(str.isalpha, "".join(self.runs)))

    def spellings(self, word: str) -> dict[str, float]:
        """The likeliest, each with its probability. The rest is that the word is translated."""
        letters = self.letters.find(with_edges(word))
        if len(word) > LONGEST_WORD or letters.min() < 0 or not self.units.lengths[letters].all():
            return {}
        options, row = self.units.places(letters), np.array([0, len(letters)])
        numbers = (options.values + FIRST_WORD).astype(np.int32)
        _, taken = best_options(
            row, options.offsets, np.zeros(len(numbers)), numbers, self.of_units, 1, _BEAM, _BEAM
        )
        ways = Ragged(np.arange(0, len(taken) + 1, len(letters)), numbers[taken])
        other = self.of_others.score_sentences(Ragged(row, letters + FIRST_WORD)) + self.other_odds
        scores = np.append(self.of_units.score_sentences(ways), other)
        chances = np.exp(scores - np.logaddexp.reduce(scores)).tolist()
        found: Counter[str] = Counter()
        for way, chance in zip(ways, chances, strict=False):
            found["".join(self.runs[run] for run in self.units.values[way - FIRST_WORD])] += chance
        return {spelling: chance for spelling, chance in found.most_common() if spelling}
