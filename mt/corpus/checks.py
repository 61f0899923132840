"""Looks for what is often wrong with a corpus: repeats, swapped sides, and sides out of step."""

import logging
import math

import numpy as np

from mt.arrays.ragged import Ragged, offsets_of, pack_pairs
from mt.arrays.types import Array, BoolArray, Float64Array
from mt.corpus.parallel import ParallelCorpus
from mt.errors import listed
from mt.trees.corpus import Corpus

# How many sentences a side may have slipped by.
_LARGEST_SLIP = 8
# A pair's lengths differ by at most this much, as a log ratio, so that one odd pair weighs little.
_LARGEST_MISMATCH = 1.0
# In standard deviations: how much better than the given pairing a slipped one must do on average.
_LEAST_GAIN = 0.3
# A sentence is in a language if its words are likelier there by this log ratio.
_CLEAR_LANGUAGE = 8
_LEAST_COPIED_WORDS = 4
_LONGEST_SHORT_PAIR = 4

log = logging.getLogger(__name__)


def repeated_pairs(corpus: ParallelCorpus) -> tuple[BoolArray, BoolArray]:
    """Mark each pair that has the same words as an earlier one, and those that are mere copies.

    A short pair may well come again by itself, and how often it does is evidence. It is a copy
    only as far as the long pairs are repeated too, as when a file was added twice.
    """
    _, sources = corpus.source.words.distinct()
    _, targets = corpus.target.words.distinct()
    _, kinds, counts = np.unique(
        pack_pairs(sources, targets), return_inverse=True, return_counts=True
    )
    order = np.argsort(kinds, kind="stable")
    earlier = np.empty_like(order)  # how many equal pairs stand before each
    earlier[order] = np.arange(len(order)) - offsets_of(counts)[kinds[order]]
    repeated = corpus.usable & (earlier > 0)
    is_long = corpus.source.words.lengths > _LONGEST_SHORT_PAIR
    long_counts = counts[kinds[is_long & ~repeated]]
    copies = int(np.median(long_counts)) if len(long_counts) else 1
    return repeated, repeated & (is_long | (earlier % copies > 0))


def warn_of_faults(corpus: ParallelCorpus) -> None:
    """Say which pairs seem swapped or untranslated, and where the sides seem to go out of step."""
    languages = LanguageGuesser(corpus.source, corpus.target)
    source, target = (languages.of_corpus(side) for side in (corpus.source, corpus.target))
    swapped = (source < -_CLEAR_LANGUAGE) & (target > _CLEAR_LANGUAGE)
    untranslated = (source > 0) & (target > _CLEAR_LANGUAGE) | _is_copied(corpus)
    for problem, found in (
        ("pairs whose sides seem to be swapped", swapped),
        ("pairs whose target seems to be untranslated", untranslated & ~swapped),
    ):
        if found.any():
            lines = list(corpus.places(np.flatnonzero(found)))
            log.warning("%s: %d (%s). Correct or remove them.", problem, len(lines), listed(lines))
    if slip := find_slip(characters_of(corpus.source), characters_of(corpus.target)):
        first, last, offset = slip
        start, end = corpus.places(np.array([first, last]))
        log.warning(
            "the sides seem to go out of step at about %s, and until about %s: "
            "there the translation of a source stands %d %s. Look for a missing, split or moved "
            "sentence.",
            listed([start]),
            end,
            abs(offset),
            "later" if offset > 0 else "earlier",
        )


class LanguageGuesser:
    """Tells the two languages apart by how common each word is in each."""

    def __init__(self, source: Corpus, target: Corpus) -> None:
        self._sides = source, target
        self._counts = source.word_counts(), target.word_counts()

    def of_corpus(self, side: Corpus) -> Array:
        """For each sentence, the log odds of the source language against the target language."""
        odds = np.zeros(len(side.vocabulary))
        for sign, corpus, counts in zip((1, -1), self._sides, self._counts, strict=True):
            # A word does not vouch for its own side.
            seen = np.append(counts - (corpus is side), 0)[
                corpus.vocabulary.find(side.vocabulary.strings)
            ]
            odds += sign * np.log(np.maximum(seen, 0) + 1)
        odds *= [word.isalpha() for word in side.vocabulary.strings]
        return np.bincount(side.words.row_of_values(), odds[side.words.values], len(side))


def _is_copied(corpus: ParallelCorpus) -> BoolArray:
    """Mark the pairs whose two sides are the same, and more than a name or a formula."""
    source, target = corpus.source, corpus.target
    both = Ragged.concatenate([source.words, target.renumbered(source.vocabulary)])
    numbers = both.distinct()[1].reshape(2, -1)
    words = source.words.where(
        source.tokens_that(lambda word: word.isalpha() and not word[0].isupper())
    )
    return (numbers[0] == numbers[1]) & (words.lengths >= _LEAST_COPIED_WORDS)


def characters_of(side: Corpus) -> Array:
    """The length of each sentence."""
    lengths = np.array([len(word) + 1 for word in side.vocabulary.strings])
    return np.bincount(side.words.row_of_values(), lengths[side.words.values], len(side))


def find_slip(sources: Array, targets: Array) -> tuple[int, int, int] | None:
    """The first run of pairs whose lengths agree far better if the target side is shifted.

    Gives its first and last pair, and the shift. Lengths are in characters, with 0 for a pair that
    is left out (Gale and Church 1993).
    """
    count, usable = len(sources), (sources > 0) & (targets > 0)
    if np.count_nonzero(usable) <= 2 * _LARGEST_SLIP:
        return None
    logs = [np.log(np.maximum(side, 1)) for side in (sources, targets)]
    expected = logs[0] + np.mean((logs[1] - logs[0])[usable])

    def mismatch(shift: int) -> Float64Array:
        return np.minimum(np.abs(np.roll(logs[1], -shift) - expected), _LARGEST_MISMATCH)

    # A random walk with a drift of -g reaches h with a chance of exp(-2gh).
    least_total = (math.log(2 * _LARGEST_SLIP * count) + 5) / (2 * _LEAST_GAIN)
    slips = []
    for shift in (s for size in range(1, _LARGEST_SLIP + 1) for s in (size, -size)):
        gains = (mismatch(0) - mismatch(shift)) * (usable & np.roll(usable, -shift))
        totals = np.append(0, np.cumsum(gains / max(gains.std(), 1e-9) - _LEAST_GAIN))
        rises = totals - np.minimum.accumulate(totals)
        if rises[end := int(rises.argmax())] > least_total:
            slips.append((int(totals[:end].argmin()), end - 1, shift))
    return min(slips, default=None)
