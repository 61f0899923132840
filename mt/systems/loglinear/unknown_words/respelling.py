"""Writes an unknown name or loan word in the target's script, as the corpus writes others."""

import math
from collections import Counter
from collections.abc import Iterable, Iterator, Sequence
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
from mt.systems.loglinear.features.base import ChartFeature, TrainingSet, Untuned
from mt.systems.loglinear.forms._choices import best_choices
from mt.systems.loglinear.sentence import Option, SourceSentence
from mt.systems.loglinear.unknown_words.word_links import is_name, unknown_words, usual_runs
from mt.trees.vocabulary import Vocabulary

_UNIT_ORDER, _LETTER_ORDER = 4, 3
# So many pairs must be in two scripts. Within one script, a plain copy does as well.
_LEAST_RESPELLED = 10
_BEAM, _MOST_SPELLINGS = 12, 3
# The least chance of a spelling. A name could be copied instead. A word in another script cannot
# stay as it is, so that a poor guess is better than none.
_LEAST_CHANCE, _LEAST_FOR_NAME, _LEAST_FOR_OTHER_SCRIPT = 0.1, 0.5, 0.01
# Unknown words are like those that occur no more often than this.
_MOST_FOR_RARE, _MOST_PAIRS = 3, 4000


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
        if 2 * _count_across_scripts(pairs) < sum(word != other for word, other in pairs):
            return None
        found = find_transliterations(pairs)
        related = [units for units in found if units]
        if _count_across_scripts(compress(pairs, found)) < _LEAST_RESPELLED:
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
        _, taken = best_choices(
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


def _count_across_scripts(pairs: Iterable[tuple[str, str]]) -> int:
    return sum(set(word).isdisjoint(other) for word, other in pairs)


@dataclass(frozen=True)
class Respelling(ChartFeature):
    """Offers other spellings of an unknown word beside its copy."""

    #: For common words, and for names.
    loans: Annotated[Respeller | None, Stored("loans")]
    names: Annotated[Respeller | None, Stored("names")]
    #: As in `Parts`.
    capitals_are_names: Annotated[bool, Stored("capitals_are_names")]

    # How many words are respelled, and the log probability of those. They count as `copies` too.
    columns = {"respelled": Untuned(0.5, 0.5), "respelling": Untuned(2.0, 2.0)}
    steps, is_guess = {"respelled": "respelling"}, True

    @classmethod
    def train(cls, data: TrainingSet) -> "Respelling | None":
        """From the rare words that one word translates."""
        if not data.settings.unknown_words.respell:
            return None
        assert data.capitals
        counts, runs = np.bincount(data.corpus.source.words.values), usual_runs(data)
        found: list[list[tuple[str, str]]] = [[], []]
        for number in np.flatnonzero(counts <= _MOST_FOR_RARE).tolist():
            if runs[number] and len(runs[number][0]) == 1:
                pair = data.source_words[number], data.target_words[runs[number][0][0]]
                if pair[0][0].isalpha() and pair[1][0].isalpha():
                    found[is_name(*pair, data)].append(pair)
        loans, names = (Respeller.train(pairs[:: 1 + len(pairs) // _MOST_PAIRS]) for pairs in found)
        return cls(loans, names, data.capitals[0].are_names) if loans or names else None

    def options(self, sentence: SourceSentence) -> Iterator[Option]:
        """Both respellers may apply, as a script without capitals does not show a name."""
        for position in unknown_words(sentence):
            word, initial = sentence.words[position], sentence.typed[position][0]
            found: dict[str, float] = {}
            if self.loans and not (sentence.has_capital[position] and self.capitals_are_names):
                found |= self.loans.likeliest(word, _LEAST_CHANCE)
            if self.names and not initial.islower():
                names = self.names.likeliest(word, _LEAST_FOR_NAME)
                found |= {name[:1].title() + name[1:]: chance for name, chance in names.items()}
            for spelling, chance in found.items():
                values = {"copies": 1, "respelled": 1, "respelling": math.log(chance)}
                yield Option(position, position + 1, [sentence.new_words.number(spelling)], values)
