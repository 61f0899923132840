"""What the links of a corpus show about single source words, for guesses at unknown ones."""

import numpy as np

from mt.arrays.counting import best_first
from mt.arrays.ragged import distinct_pairs
from mt.systems.loglinear.features.base import TrainingSet
from mt.systems.loglinear.sentence import SourceSentence
from mt.text.protected import kind_of

_RUNS_KEPT = 4
# Trying each cut of a word takes quadratic time, and nothing longer than this is a word.
_LONGEST_WORD = 100


def usual_runs(data: TrainingSet) -> list[list[list[int]]]:
    """For each source word, the commonest few runs of target words that it is linked to."""
    corpus = data.corpus
    runs, numbers = corpus.linked_words.distinct()
    is_linked = corpus.linked_words.lengths > 0
    words = corpus.source.words.values[is_linked]
    pairs, places = distinct_pairs(words, numbers[is_linked], len(data.source_words))
    rows = pairs.row_of_values()
    best = best_first(np.bincount(places), rows, _RUNS_KEPT)
    values, offsets = runs.values.tolist(), runs.offsets.tolist()
    translations: list[list[list[int]]] = [[] for _ in range(len(pairs))]
    for word, run in zip(rows[best].tolist(), pairs.values[best].tolist(), strict=True):
        translations[word].append(values[offsets[run] : offsets[run + 1]])
    return translations


def is_name(word: str, translation: str, data: TrainingSet) -> bool:
    """By the capitals of whichever side keeps them for names."""
    assert data.capitals
    sides = zip((word, translation), data.capitals, strict=True)
    return any(capitals.are_names and text.lower() in capitals.words for text, capitals in sides)


def unknown_words(sentence: SourceSentence) -> list[int]:
    """The positions of the words that are worth a guess."""
    return [
        position
        for position in np.flatnonzero(sentence.out_of_vocabulary).tolist()
        if len(typed := sentence.typed[position]) <= _LONGEST_WORD
        and typed[0].isalpha()
        and not kind_of(typed)
    ]
