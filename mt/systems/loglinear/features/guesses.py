"""Guesses at unknown words: by the known words inside them, or by respelling them."""

import math
from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property
from typing import Annotated

import numpy as np

from mt.arrays.stored import Stored
from mt.systems.loglinear.features.base import ChartFeature, TrainingSet, Untuned
from mt.systems.loglinear.new_words import NewWord, NewWords
from mt.systems.loglinear.subwords.evidence import lexicon_of, rare_pairs, usual_translations
from mt.systems.loglinear.subwords.parts import Parts
from mt.systems.loglinear.subwords.respelling import Respeller
from mt.systems.loglinear.subwords.splits import Splitter
from mt.systems.loglinear.target_syntax.tags import NO_TAG
from mt.text.protected import kind_of
from mt.trees.vocabulary import UNKNOWN, Vocabulary

#: `Guess` of guess.pxd as NumPy sees it.
GUESS = np.dtype(
    [
        ("position", "i4"),
        ("core", "i4"),
        ("words", "i4", 2),
        ("count", "i4"),
        ("before", "i4"),
        ("log_chance", "f4"),
    ]
)

_LEAST_CHANCE = 0.1
# A name that could be copied is respelled only with this chance.
_LEAST_FOR_NAME = 0.5
# Trying each cut of a word takes quadratic time, and nothing longer than this is a word.
_LONGEST_WORD = 100


@dataclass(frozen=True)
class Guesses(ChartFeature):
    """Offers the chart further ways to translate an unknown word than to copy it."""

    parts: Annotated[Parts | None, Stored("parts")]
    #: For common words, and for names.
    loans: Annotated[Respeller | None, Stored("loans")]
    names: Annotated[Respeller | None, Stored("names")]
    #: False if many other words have a capital too, as German nouns do.
    capitals_are_names: Annotated[bool, Stored("capitals_are_names")]

    columns = {
        # How many words are translated by their parts, and the log probability of those readings.
        "by_parts": Untuned(1.0, 1.0),
        "parts": Untuned(1.0, 1.0),
        # Target words that come from the rest of such a word.
        "added_words": Untuned(5.0, 5.0),
        # Likewise for the words that are respelled. They count as `copies` too.
        "respelled": Untuned(0.5, 0.5),
        "respelling": Untuned(2.0, 2.0),
    }

    @classmethod
    def train(cls, data: TrainingSet) -> "Guesses | None":
        settings = data.settings.unknown_words
        if data.annotation or not (settings.parts or settings.respell):
            return None
        lexicon = lexicon_of(data)
        parts = Parts.learn(lexicon, usual_translations(lexicon, data)) if settings.parts else None
        loans, names = (
            Respeller.train(pairs) if settings.respell else None
            for pairs in rare_pairs(lexicon, data)
        )
        assert data.capitals
        return cls(parts, loans, names, data.capitals[0].are_names)

    def splitter(self, words: Vocabulary) -> Splitter:
        """For the source vocabulary. It takes a while to make, and no learned word changes it."""
        if not self._splitters:
            cores = np.flatnonzero(self.parts.usual >= 0).tolist() if self.parts else []
            self._splitters.append(Splitter(words.strings, cores))
        return self._splitters[0]

    @cached_property
    def _splitters(self) -> list[Splitter]:
        return []

    def at(
        self, position: int, typed: str, folded: str, splitter: Splitter, new_words: NewWords
    ) -> Iterator[tuple[object, ...]]:
        """The rows of `GUESS` for an unknown word, with its likeliest reading first."""
        if len(typed) > _LONGEST_WORD or kind_of(typed) or not folded[0].isalpha():
            return
        is_name = typed[0].isupper() and self.capitals_are_names
        if self.parts and not is_name:
            for log_chance, core, before, after in self.parts.readings(folded, splitter):
                added = [*before, *after]
                yield position, core, [*added, 0, 0][:2], len(added), len(before), log_chance
        for spelling, chance in self._spellings(folded, typed).items():
            number = new_words.number(NewWord(spelling, NO_TAG))
            yield position, UNKNOWN, [number, 0], 1, 1, math.log(chance)

    def _spellings(self, word: str, typed: str) -> dict[str, float]:
        """By the respellers that may apply, as a script without capitals does not show a name."""
        found: dict[str, float] = {}
        if self.loans and not (typed[0].isupper() and self.capitals_are_names):
            found |= self.loans.likeliest(word, _LEAST_CHANCE)
        if self.names and not typed[0].islower():
            names = self.names.likeliest(word, _LEAST_FOR_NAME)
            found |= {name[:1].title() + name[1:]: chance for name, chance in names.items()}
        return found
