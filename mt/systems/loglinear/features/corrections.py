"""Words that are translated as they were in a similar pair that was learned after training.

One new pair is outvoted by all the training pairs that have the word, and the networks have never
seen it. So this feature rewards the translations that such a pair corrects, where the word has the
same neighbours. Elsewhere it may well need another form, or have another sense.
"""

from dataclasses import dataclass, replace
from typing import Annotated

import numpy as np

from mt.arrays.ragged import Ragged, distinct_pairs
from mt.arrays.stored import Stored
from mt.arrays.types import Array, Int32Array
from mt.search.forest import Forest
from mt.systems.loglinear.features.base import EdgeFeature, TrainingSet, Untuned
from mt.systems.loglinear.sentence import SourceSentence

# Dice's coefficient over the distinct words of two sentences.
_LEAST_SIMILARITY = 0.6
# Added if the rule also translates the word before, since an article must agree with a new noun.
_WITH_WORD_BEFORE = 0.25


@dataclass(frozen=True)
class Corrections(EdgeFeature):
    """Counts the words that get the translation that the most similar learned pair gives them."""

    #: Row w holds the learned pairs that have the source word w, from the oldest.
    pairs: Annotated[Ragged, Stored("pairs")]
    #: For each of those, the target word that it teaches for w, or -1.
    taught: Annotated[Int32Array, Stored("taught")]
    #: Shape (those, 2): the words before and after w there, or -1 at an end of the sentence.
    neighbours: Annotated[Int32Array, Stored("neighbours")]
    #: For each learned pair, how many distinct source words it has.
    sizes: Annotated[Int32Array, Stored("sizes")]

    # No dev set says anything about these. They must overrule the networks at their surest.
    columns = {"corrections": Untuned(100.0, 100.0)}

    @classmethod
    def train(cls, data: TrainingSet) -> None:
        """Training has no learned pairs."""

    @classmethod
    def of_corrections(cls, sources: Ragged, taught: Int32Array) -> "Corrections":
        pairs, places = distinct_pairs(sources.values, sources.row_of_values(), 0)
        distinct = np.full(len(pairs.values), -1, np.int32)
        distinct[places[taught >= 0]] = taught[taught >= 0]
        around, last = _neighbours(sources), np.zeros(len(distinct), np.int64)
        last[places] = np.arange(len(places))
        last[places[taught >= 0]] = np.flatnonzero(taught >= 0)
        return cls(pairs, distinct, around[last], np.bincount(pairs.values).astype(np.int32))

    def annotate_input(self, sentences: list[SourceSentence]) -> list[SourceSentence]:
        return [replace(s, fixed_words=[*s.fixed_words, *self._wanted(s)]) for s in sentences]

    def edge_values(self, sentence: SourceSentence, forest: Forest) -> Array:
        wanted, found = self._wanted(sentence), np.zeros(len(forest.rules))
        for position in np.flatnonzero(wanted >= 0).tolist():
            writing = _rows_with(forest.templates, wanted[position])
            edges = np.intersect1d(writing, _rows_with(forest.covered, position))
            found[edges] += 1
            found[np.intersect1d(edges, _rows_with(forest.covered, position - 1))] += (
                _WITH_WORD_BEFORE
            )
        return found

    def _wanted(self, sentence: SourceSentence) -> Int32Array:
        """For each position, the target word that a similar pair teaches, or -1."""
        words = np.where(sentence.out_of_vocabulary, -1, sentence.trees.words.values)
        known = np.unique(words[words >= 0])
        size = len(known) + np.count_nonzero(words < 0)
        known = known[known < len(self.pairs)]
        shared = np.bincount(self.pairs.take(known).values, minlength=len(self.sizes))
        similarities = 2 * shared / (size + self.sizes)
        wanted = np.full(len(words), -1, np.int32)
        around = _neighbours(sentence.trees.words)
        for position in np.flatnonzero(np.isin(words, known)).tolist():
            start, end = self.pairs.offsets[words[position] : words[position] + 2]
            agrees = (self.neighbours[start:end] == around[position]).all(axis=1)
            newest_first = (similarities[self.pairs.values[start:end]] * agrees)[::-1]
            if newest_first.max(initial=0) >= _LEAST_SIMILARITY:
                wanted[position] = self.taught[end - 1 - newest_first.argmax()]
        return wanted


def _neighbours(sentences: Ragged) -> Int32Array:
    """Shape (words, 2): the word before and the word after each, or -1."""
    around = np.stack([np.roll(sentences.values, 1), np.roll(sentences.values, -1)], axis=1)
    has_words = sentences.lengths > 0
    around[sentences.offsets[:-1][has_words], 0] = -1
    around[sentences.offsets[1:][has_words] - 1, 1] = -1
    return around


def _rows_with(rows: Ragged, value: int) -> Array:
    return np.searchsorted(rows.offsets, np.flatnonzero(rows.values == value), "right") - 1
