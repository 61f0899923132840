"""Finds the word pairs that are one word in two spellings, and what becomes of each letter.

Each letter of the source, and each of its two edges, is written as some letters of the target. A
pair is either made so or is two unrelated words, and EM fits both at once (Sajjad et al. 2017).
"""

import math
from collections import Counter
from collections.abc import Sequence

import numpy as np

from mt.arrays.ragged import offsets_of, pack_pairs, unpack_pairs
from mt.arrays.types import Array, Float64Array
from mt.text.characters import strip_accents
from mt.trees.vocabulary import Vocabulary

LONGEST_WORD = 20

#: A source letter, and the target letters that it is written as.
Unit = tuple[str, str]

_START, _END = "\t", " "
# The chance of each length of what a letter is written as, before anything is learned.
_LENGTH_PRIOR = np.array([0.15, 0.6, 0.2, 0.04, 0.01])
_LENGTHS = range(len(_LENGTH_PRIOR))
# What the prior, and a letter's staying as it is, are worth in occurrences.
_PRIOR_COUNT, _SAME_COUNT = 2.0, 4.0
# Taken off each count, so that no pair can explain itself.
_DISCOUNT = 1.0
_ITERATIONS = 12
# Across scripts no letter hints at which pairs are related, so at first all are taken to be.
_BLIND_ITERATIONS = 2
_TINY = 1e-300


def with_edges(word: str) -> str:
    """A word between two marks, which may be written as a prefix and an ending."""
    return _START + word + _END


def find_transliterations(pairs: Sequence[tuple[str, str]]) -> list[list[Unit] | None]:
    """For each pair of words, its units; or None if it is likelier to be a plain translation."""
    if not pairs:
        return []
    lattice = _Lattice(pairs)
    counts, share = np.zeros(len(lattice.prior)), 0.5
    for iteration in range(_ITERATIONS):
        counts = np.maximum(counts - _DISCOUNT, 0) + lattice.prior
        chances = np.append(counts / lattice.totals(counts), 0)[lattice.units]
        forward = lattice.forward(chances)
        related = share * forward[-1, np.arange(len(pairs)), lattice.target_lengths]
        either = related + (1 - share) * lattice.unrelated + _TINY
        if iteration < _BLIND_ITERATIONS and lattice.is_across_scripts:
            counts = lattice.expected_counts(chances, forward, share / (related + _TINY))
            continue
        counts = lattice.expected_counts(chances, forward, share / either)
        share = float(np.mean(related / either))
    is_related = related > either / 2
    return [
        lattice.best_units(chances, forward, number) if is_related[number] else None
        for number in range(len(pairs))
    ]


class _Lattice:
    """All ways to write each pair. A shorter source is padded with a letter that writes nothing."""

    def __init__(self, pairs: Sequence[tuple[str, str]]) -> None:
        self._pairs = pairs = [(with_edges(source), target) for source, target in pairs]
        height = max(len(source) for source, _ in pairs)
        width = 1 + max(len(target) for _, target in pairs)
        letters, runs = Vocabulary([""]), Vocabulary([""])
        sources = np.zeros((height, len(pairs)), np.int64)
        # Shape (lengths, pairs, width): the target letters from each place, or -1 past the end.
        written = np.full((len(_LENGTHS), len(pairs), width), -1)
        for number, (source, target) in enumerate(pairs):
            sources[: len(source), number] = letters.add(source)
            for length in _LENGTHS:
                starts = range(len(target) - length + 1)
                written[length, number, : len(starts)] = runs.add(
                    target[start : start + length] for start in starts
                )
        keys = pack_pairs(sources[:, None, :, None], np.maximum(written, 0))
        is_possible = (written >= 0) & ((sources > 0)[:, None, :, None] | (written == 0))
        distinct, numbers = np.unique(keys[is_possible], return_inverse=True)
        #: Shape (height, lengths, pairs, width): the unit for a letter and a run of letters, or -1.
        self.units = np.full(keys.shape, -1, np.int32)
        self.units[is_possible] = numbers
        self._letters, run_numbers = unpack_pairs(distinct)
        self.target_lengths = np.array([len(target) for _, target in pairs])
        frequencies = Counter("".join(target for _, target in pairs))
        total = frequencies.total()

        def by_chance(text: str) -> float:
            return math.prod(frequencies[letter] / total for letter in text)

        #: For each pair, the probability of its target whatever the source.
        self.unrelated = _bigram_probabilities([target for _, target in pairs])
        of_runs = np.array([by_chance(run) * _LENGTH_PRIOR[len(run)] for run in runs.strings])
        plain = Vocabulary()
        bare = [
            np.array(plain.add(strip_accents(s.strip()) for s in each.strings))
            for each in (letters, runs)
        ]
        self._has_same = np.isin(bare[0], bare[1])
        self.is_across_scripts = self._has_same[sources[sources > 0]].mean() < 0.5
        is_same = bare[0][self._letters] == bare[1][run_numbers]
        self.prior = _PRIOR_COUNT * of_runs[run_numbers] + _SAME_COUNT * is_same

    def totals(self, counts: Float64Array) -> Float64Array:
        """For each unit, the counts of its letter, with the prior of the units that no pair has."""
        seen = np.bincount(self._letters, counts - self.prior)
        totals = (seen + _PRIOR_COUNT + _SAME_COUNT * self._has_same[: len(seen)])[self._letters]
        return np.where(self._letters == 0, counts, totals)

    def forward(self, chances: Array) -> Float64Array:
        """Entry (i, n, j): the probability that the first i letters of pair n write the first j."""
        height, _, count, width = chances.shape
        table = np.zeros((height + 1, count, width))
        table[0, :, 0] = 1
        for place in range(height):
            for length in _LENGTHS[:width]:
                step = table[place] * chances[place, length]
                table[place + 1, :, length:] += step[:, : width - length]
        return table

    def expected_counts(self, chances: Array, forward: Array, weights: Array) -> Array:
        """How often each unit is used, if each way to write a pair counts for its weight."""
        height, _, count, width = chances.shape
        after, uses = np.zeros((count, width)), np.zeros(chances.shape)
        after[np.arange(count), self.target_lengths] = weights
        for place in reversed(range(height)):
            for length in _LENGTHS[:width]:
                uses[place, length, :, : width - length] = after[:, length:]
            uses[place] *= chances[place]
            after = uses[place].sum(axis=0)
            uses[place] *= forward[place]
        return np.bincount(self.units.ravel() + 1, uses.ravel())[1:]

    def best_units(self, chances: Array, forward: Array, number: int) -> list[Unit]:
        """From the end of a pair, the likeliest unit for each letter."""
        source, target = self._pairs[number]
        units, end = [], len(target)
        for place, letter in reversed(list(enumerate(source))):
            starts = end - np.array(_LENGTHS[: end + 1])
            ways = forward[place, number, starts] * chances[place, end - starts, number, starts]
            start = int(starts[ways.argmax()])
            units.append((letter, target[start:end]))
            end = start
        return units[::-1]


def _bigram_probabilities(words: Sequence[str]) -> Float64Array:
    """Of each word, by all of them. A unit may be several letters, so unigrams are no match."""
    text = np.array(Vocabulary().add(_END + _END.join(words) + _END))
    _, bigrams, counts = np.unique(
        pack_pairs(text[:-1], text[1:]), return_inverse=True, return_counts=True
    )
    letters = np.bincount(text)
    chances = (counts[bigrams] - 1 + letters[text[1:]] / len(text)) / letters[text[:-1]]
    return np.multiply.reduceat(chances, offsets_of([len(word) + 1 for word in words])[:-1])
