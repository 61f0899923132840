"""What the links of a corpus show about single words, for `parts` and `respelling`."""

import numpy as np

from mt.arrays.counting import best_first
from mt.arrays.ragged import distinct_pairs
from mt.arrays.types import Array
from mt.systems.loglinear.features.base import TrainingSet
from mt.systems.loglinear.meaning.symbols import SYMBOLS
from mt.systems.loglinear.subwords.parts import Lexicon
from mt.trees.vocabulary import Vocabulary

_RUNS_KEPT = 4
# Target words with the same first letters are taken for forms of one word.
_KIND_LETTERS = 4
# A word that makes up this share of the text, and occurs so often, carries no content.
_FUNCTION_SHARE, _LEAST_FUNCTION_COUNT = 0.002, 10
# Unknown words are like those that occur no more often than this.
_MOST_FOR_RARE, _MOST_PAIRS = 3, 4000


def lexicon_of(data: TrainingSet) -> Lexicon:
    """The translations of each source word, from the target words that its tokens are linked to."""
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
    counts = np.bincount(corpus.target.values)
    least = max(_LEAST_FUNCTION_COUNT, _FUNCTION_SHARE * counts.sum())
    function_words = set(np.flatnonzero(counts >= least).tolist())
    starts = (word[:_KIND_LETTERS] for word in data.target_words.strings)
    return Lexicon(
        data.source_words.strings, translations, Vocabulary().add(starts), function_words
    )


def usual_translations(lexicon: Lexicon, data: TrainingSet) -> Array:
    """For each source word, the longest word of its commonest translation, if it can be a core.

    Otherwise -1: for a word that negates, and for a name, which no similar word may pass for.
    """
    targets, usual = data.target_words.strings, np.full(len(lexicon.words), -1)
    for number, (word, runs) in enumerate(zip(lexicon.words, lexicon.translations, strict=True)):
        if runs and word[0].isalpha():
            longest = max(runs[0], key=lambda target: len(targets[target]))
            if targets[longest] not in SYMBOLS and not _is_name(word, targets[longest], data):
                usual[number] = longest
    for negation in data.meaning.negations:
        usual[negation.source] = -1
    return usual


def rare_pairs(lexicon: Lexicon, data: TrainingSet) -> list[list[tuple[str, str]]]:
    """Rare words that one word translates, each with that word: the common ones, and the names."""
    counts, targets = np.bincount(data.corpus.source.words.values), data.target_words.strings
    found: list[list[tuple[str, str]]] = [[], []]
    for number in np.flatnonzero(counts <= _MOST_FOR_RARE).tolist():
        word, runs = lexicon.words[number], lexicon.translations[number]
        if runs and len(runs[0]) == 1 and word[0].isalpha() and targets[runs[0][0]][0].isalpha():
            pair = word, targets[runs[0][0]]
            found[_is_name(*pair, data)].append(pair)
    return [pairs[:: 1 + len(pairs) // _MOST_PAIRS] for pairs in found]


def _is_name(word: str, translation: str, data: TrainingSet) -> bool:
    """By the capitals of whichever side keeps them for names."""
    assert data.capitals
    sides = zip((word, translation), data.capitals, strict=True)
    return any(capitals.are_names and text.lower() in capitals.words for text, capitals in sides)
