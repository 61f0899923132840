"""Word probabilities that are learned from the beads found so far.

A bead must not vouch for itself, or every mistake would stay. So the beads are dealt into folds,
and a sentence is judged by a Model 1 of all folds but its own.
"""

from typing import NamedTuple

import numpy as np

from mt.align.sentences.beads import Beads
from mt.align.words.model1 import model1_link_probabilities, train_model1
from mt.arrays.counting import best_first
from mt.arrays.ragged import Ragged, distinct_pairs, offsets_of
from mt.arrays.types import Array, Float32Array, Int32Array
from mt.corpus.bitext import Bitext
from mt.workers import Workers

# Neighbouring beads are in one fold, since a mistake spoils them together.
_FOLDS, _NEIGHBOURS = 8, 8
_ITERATIONS = 5
# A link between words counts if the geometric mean of its chances in both directions is so high.
_LEAST_LINK = 0.2
# Each stem is taken to have been seen so often without a link, and so often with itself.
_UNLINKED, _WITH_ITSELF = 2.0, 2.0
# More beads than these hardly improve the probabilities.
_MOST_CELLS = 2_500_000


class Table(NamedTuple):
    """One direction, as the ratio of P(t | s) to the frequency of t."""

    #: For each stem s, the stems t that it has been linked to.
    translations: Ragged
    #: Shape (folds, entries).
    ratios: Float32Array
    #: Shape (folds, stems): the share of s that is not yet accounted for, and so has the ratio 1.
    neutral: Float32Array
    #: The fold of each sentence.
    folds: Int32Array


class Lexicon(NamedTuple):
    """What is known about words."""

    #: From the source, and from the target.
    tables: tuple[Table, Table]
    #: For each source stem, its likeliest translation, or -1 if there is too little evidence.
    best: Array


class _Counts(NamedTuple):
    """What Model 1 finds in some pairs."""

    #: Shape (2, links) and (links,): the two stems of each distinct link, and its expected count.
    stems: Array
    links: Array
    #: Shape (2, stems): how often each occurs on each side.
    tokens: Array


def learn_lexicon(
    stems: tuple[Ragged, Ragged], beads: Beads, known: Bitext, types: int, workers: Workers
) -> Lexicon:
    """From some beads, and from `known` pairs. A stem that both sides have translates itself."""
    frequencies = [np.bincount(side.values, minlength=types) for side in stems]
    shared = np.flatnonzero(frequencies[0] * frequencies[1]).astype(np.int32)
    found = Bitext(beads.joined(stems[0], 0), beads.joined(stems[1], 1))
    folds = np.arange(len(found)) // _NEIGHBOURS % _FOLDS
    step = 1 + found.cell_offsets[-1] // _MOST_CELLS

    def without(fold: int) -> _Counts:
        return _count([found.take(np.flatnonzero(folds != fold)[::step]), known], shared, types)

    counts = list(workers.map(without, range(_FOLDS)))
    tables = []
    for side in 0, 1:
        own = np.zeros(len(stems[side]), np.int32)
        sentences = beads.joined(Ragged.singly(np.arange(len(own))), side)
        own[sentences.values] = folds[sentences.row_of_values()]
        tables.append(_table(counts, side, frequencies[1 - side], own))
    return Lexicon((tables[0], tables[1]), _best(counts[0], types))


def _count(parts: list[Bitext], shared: Array, types: int) -> _Counts:
    itself = Ragged.singly(shared)
    bitext = Bitext(
        Ragged.concatenate([*(part.source for part in parts), itself]),
        Ragged.concatenate([*(part.target for part in parts), itself]),
    )
    table = train_model1(bitext, types, types, _ITERATIONS, Workers(1))
    found = model1_link_probabilities(table, bitext)
    chances = np.sqrt(found.forward * found.backward)
    chances[len(chances) - len(shared) :] = _WITH_ITSELF
    sources, targets = bitext.linked_tokens(bitext.links_of(is_likely := chances >= _LEAST_LINK))
    words = bitext.source.values, bitext.target.values
    pairs, places = distinct_pairs(words[0][sources], words[1][targets], types)
    return _Counts(
        np.stack([pairs.row_of_values(), pairs.values]),
        np.bincount(places, chances[is_likely]),
        np.stack([np.bincount(side, minlength=types) for side in words]),
    )


def _table(counts: list[_Counts], side: int, frequencies: Array, folds: Int32Array) -> Table:
    """From one side to the other, whose stems have these `frequencies`."""
    types, by_chance = len(frequencies), (frequencies + 1) / (1 + frequencies.sum())
    stems = np.hstack([own.stems for own in counts])
    pairs, places = distinct_pairs(stems[side], stems[1 - side], types)
    ratios = np.zeros((_FOLDS, len(pairs.values)), np.float32)
    neutral = np.zeros((_FOLDS, types), np.float32)
    entries = Ragged(offsets_of([len(own.links) for own in counts]), places)
    for fold, own in enumerate(counts):
        given, generated = own.stems[side], own.stems[1 - side]
        linked = np.bincount(given, own.links, types)
        totals = np.maximum(own.tokens[side], linked) + _UNLINKED
        ratios[fold, entries[fold]] = own.links / totals[given] / by_chance[generated]
        neutral[fold] = 1 - linked / totals
    return Table(pairs, ratios, neutral, folds)


def _best(counts: _Counts, types: int) -> Array:
    chosen = best_first(counts.links, counts.stems[0], limit=1)
    chosen = chosen[counts.links[chosen] > 1]  # more than one bead has it
    best = np.full(types, -1)
    best[counts.stems[0, chosen]] = counts.stems[1, chosen]
    return best
