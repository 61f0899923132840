"""Aligns sentences by turns: finds beads, learns from them, and finds them again (Moore 2002)."""

from collections.abc import Iterator, Sequence
from functools import partial

import numpy as np

from mt.align.sentences import _beads
from mt.align.sentences.band import Band, find_band, whole_grid
from mt.align.sentences.beads import Beads
from mt.align.sentences.lexicon import Lexicon, learn_lexicon
from mt.align.sentences.priors import (
    LONGEST,
    SHAPES,
    Priors,
    Runs,
    estimate_priors,
    runs_of,
    with_free_gaps,
)
from mt.align.sentences.texts import Texts, numbered_stems
from mt.arrays.ragged import Ragged
from mt.arrays.types import Array, Float32Array
from mt.corpus.bitext import Bitext
from mt.corpus.documents.sentences import Line
from mt.trees.vocabulary import Vocabulary
from mt.workers import Workers

_ROUNDS = 4
# Two languages may share no word to anchor a band. So the first round searches whole grids, and
# only those of so many sentences at the start of each document, and of all.
_START_OF_ONE, _START_OF_ALL = 800, 3000
# Words are learned from the links that are at least so probable.
_LEAST_TO_LEARN_FROM = 0.25
# A bead is worth having if it is likelier right than wrong.
_BEAD_COST = 0.5


def align_documents(
    sources: Sequence[Sequence[Line]],
    targets: Sequence[Sequence[Line]],
    known: Sequence[tuple[str, str]],
    workers: Workers,
) -> list[Beads]:
    """The beads of each pair of documents. `known` are words or sentences with translations."""
    if not (any(sources) and any(targets)):
        return list(map(Beads.of_gaps, map(len, sources), map(len, targets)))
    stems, breaks = Vocabulary(), Vocabulary()
    sides = Texts.of(sources, stems, breaks), Texts.of(targets, stems, breaks)
    pairs = Bitext(*(numbered_stems([pair[side] for pair in known], stems) for side in (0, 1)))
    found = [Beads.of([])]
    for number in workers.track(range(_ROUNDS), "Aligning sentences", _ROUNDS):
        beads = _numbered_through(found, sides)
        sure = beads.take(beads.is_link & (beads.probabilities >= _LEAST_TO_LEARN_FROM))
        lexicon = learn_lexicon((sides[0].stems, sides[1].stems), sure, pairs, len(stems), workers)
        priors = estimate_priors(sides, beads, len(breaks))
        if number == _ROUNDS - 1:
            priors = with_free_gaps(priors)
        runs = [runs_of(side, place, priors) for place, side in enumerate(sides)]
        is_first = number == 0
        count = _enough_to_start(sources) if is_first else len(sources)
        found = list(
            workers.map(partial(_align, sides, runs, lexicon, priors, is_first), range(count))
        )
    return found


def word_fits(sources: Sequence[str], targets: Sequence[str]) -> Float32Array:
    """For each two neighbouring pairs: how much better their words fit than if exchanged."""
    vocabulary, count = Vocabulary(), len(sources)
    stems = numbered_stems(sources, vocabulary), numbered_stems(targets, vocabulary)
    beads = Beads.of([(number, number, 1, 1, 1) for number in range(count)])
    nothing = Bitext(Ragged.from_rows([]), Ragged.from_rows([]))
    table, _ = learn_lexicon(stems, beads, nothing, len(vocabulary), Workers(1)).tables
    rows = np.arange(count + 1)
    band = Band.between(np.maximum(rows - 1, 0), np.minimum(rows + 1, count))
    fits = _beads.word_evidence(*stems, band, table, 1)[:, 0]
    own = (band.offsets[:-1] + rows - band.firsts)[1:]
    gains: Float32Array = fits[own[:-1]] + fits[own[1:]] - fits[own[:-1] + 1] - fits[own[1:] - 1]
    return gains


def _enough_to_start(documents: Sequence[Sequence[Line]]) -> int:
    totals = np.cumsum([min(len(lines), _START_OF_ONE) for lines in documents])
    return min(len(documents), 1 + int(np.searchsorted(totals, _START_OF_ALL)))


def _numbered_through(found: Sequence[Beads], sides: Sequence[Texts]) -> Beads:
    moved = [
        own._replace(starts=own.starts + [side.starts[document] for side in sides])
        for document, own in enumerate(found)
    ]
    return Beads(*map(np.concatenate, zip(*moved, strict=True)))


def _align(
    sides: Sequence[Texts],
    runs: Sequence[Runs],
    lexicon: Lexicon,
    priors: Priors,
    only_start: bool,
    document: int,
) -> Beads:
    own = [side.sentences_of(document) for side in sides]
    if only_start:
        own = [slice(rows.start, min(rows.stop, rows.start + _START_OF_ONE)) for rows in own]
    stems = [side.stems.take(rows) for side, rows in zip(sides, own, strict=True)]
    if only_start:
        band = whole_grid(len(stems[0]), len(stems[1]))
    else:
        band = find_band(stems[0], stems[1], lexicon.best)
    halves = []
    for side, rows in enumerate((band, band.transposed())):
        table = lexicon.tables[side]
        table = table._replace(folds=table.folds[own[side]])
        evidence = _beads.word_evidence(stems[side], stems[1 - side], rows, table, LONGEST)
        evidence /= 2  # the mean of the two directions
        lengths, scores, gaps = (np.insert(each[own[side]], 0, 0, axis=0) for each in runs[side])
        breaks = sides[side].breaks[own[side]]
        halves.append(_beads.Side(rows, lengths, scores, breaks, gaps, evidence))
    source, target = halves
    grid = _beads.Grid(
        source,
        target,
        SHAPES,
        priors.shapes,
        priors.transitions,
        priors.breaks,
        1 / priors.mismatch,
    )
    return Beads.of(list(_follow(band, *grid.best_path(_BEAD_COST))))


def _follow(band: Band, choices: Array, probabilities: Array) -> Iterator[tuple[float, ...]]:
    i = j = 0
    while (node := band.offsets[i] + j - band.firsts[i]) < len(choices) - 1:
        rows, columns = SHAPES[choices[node]].tolist()
        yield i, j, rows, columns, min(1, probabilities[node])
        i, j = i + rows, j + columns
