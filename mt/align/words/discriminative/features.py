"""Chooses the cells that could be links, and describes each to the classifier."""

from collections.abc import Iterator
from itertools import product
from typing import NamedTuple, cast

import numpy as np

from mt.align.words.base import AlignmentTask
from mt.align.words.cells import SIDES, SOURCE, TARGET, Cells
from mt.align.words.completed.aligner import Completed
from mt.align.words.completed.steps import complete
from mt.align.words.completed.word_statistics import TokenStatistics
from mt.align.words.hmm.aligner import Hmm
from mt.align.words.hmm.views import TAG, lay_over
from mt.align.words.spelling import similarity
from mt.arrays.counting import take_or_zero
from mt.arrays.types import Array, BoolArray, Float32Array
from mt.corpus.bitext import Bitext
from mt.trees.corpus import Corpus

# A candidate has this probability in one direction, or lies near a link.
_LEAST_PROBABILITY = 0.01
_NEAR = [*product((-1, 0, 1), repeat=2), (0, -2), (0, 2), (-2, 0), (2, 0)]
# So many of each side's commonest words have a feature of their own.
_COMMON_WORDS = 30
# The log odds of a link before fitting: this for one that `completed` makes, and else its negative.
_FIRST_LOG_ODDS = 1.5


class Candidates(NamedTuple):
    """The cells that the classifier decides on."""

    cells: Cells
    #: Shape (cells, features).
    features: Float32Array
    log_odds: Float32Array

    def features_after(self, probabilities: Float32Array) -> Float32Array:
        """The features for a later pass, which sees what the one before made of each cell."""
        around = _surroundings(self.cells, self.cells.spread(probabilities))
        return np.column_stack([self.features, *around]).astype(np.float32)


def candidates_of(alignment: AlignmentTask) -> Candidates:
    """The candidates of a corpus, by the aligners that the alignment has."""
    corpus, bitext = alignment.corpus, alignment.corpus.bitext
    statistics = cast(Completed, alignment.aligner("completed")).statistics_in(corpus)
    hmm, model1 = (alignment.probabilities_of(alignment.aligner(m)) for m in ("hmm", "model1"))
    mean = hmm.mean
    links = complete(bitext, mean > 0.5, hmm, statistics)
    is_possible = np.maximum(hmm.forward, hmm.backward) > _LEAST_PROBABILITY
    cells = Cells.marked(bitext, is_possible | _near(bitext, links))

    sides = corpus.source, corpus.target
    words = [cells.of_tokens(side, sides[side].words.values) for side in SIDES]
    spelling = similarity(
        corpus.source.vocabulary.strings, corpus.target.vocabulary.strings, *words
    )
    source_place, target_place = (cells.positions + 0.5) / cells.lengths
    source_count, target_count = (
        np.log1p(cells.of_tokens(s, statistics[s].frequency)) for s in SIDES
    )
    columns = [
        cells.of(links),
        *_one_way(cells, hmm.forward),
        *_one_way(cells, hmm.backward),
        *_surroundings(cells, mean),
        *_rivals(cells, cells.spread(spelling)),
        *_rivals(cells, model1.mean),
        *_links_elsewhere(cells, alignment, cells.of(hmm.forward) * cells.of(hmm.backward)),
        *_word(cells, SOURCE, corpus.source, statistics[SOURCE]),
        *_word(cells, TARGET, corpus.target, statistics[TARGET]),
        np.abs(source_place - target_place),
        np.abs(source_count - target_count),
        np.equal(*(cells.of_tokens(side, statistics[side].is_word) for side in SIDES)),
    ]
    log_odds = np.where(cells.of(links), _FIRST_LOG_ODDS, -_FIRST_LOG_ODDS).astype(np.float32)
    return Candidates(cells, np.stack(columns, axis=1, dtype=np.float32), log_odds)


def _near(bitext: Bitext, links: BoolArray) -> BoolArray:
    cells, mask = Cells.marked(bitext, links), np.zeros_like(links)
    for down, across in _NEAR:
        places = cells.moved(SOURCE, down).moved(TARGET, across).places
        mask[places[places >= 0]] = True
    return mask


def _one_way(cells: Cells, probabilities: Array) -> Iterator[Array]:
    """One direction's probability, and its sums over the cell's row and column."""
    own = cells.of(probabilities)
    yield own
    yield np.log(own + 1e-4)
    for side in SIDES:
        yield cells.of_tokens(side, cells.sum_by_token(side, own))


def _surroundings(cells: Cells, probabilities: Array) -> Iterator[Array]:
    """How likely the links around a cell are, and whether its words are linked elsewhere."""
    own = cells.of(probabilities)
    yield own
    for down, across in product((-2, -1, 1, 2), repeat=2):
        if abs(down * across) < 4:
            yield cells.moved(SOURCE, down).moved(TARGET, across).of(probabilities)
    free = []
    for side in SIDES:
        totals = cells.sum_by_token(side, own)
        free.append(np.maximum(0, 1 - cells.of_tokens(side, totals) + own))
        for step in (-2, -1, 1, 2):
            beside = cells.moved(side, step)
            yield beside.of(probabilities)
            yield beside.of(probabilities) * free[side]
            if abs(step) == 1:
                yield np.minimum(1, beside.of_tokens(side, totals))
    yield from (*free, free[SOURCE] * free[TARGET])


def _rivals(cells: Cells, scores: Array) -> Iterator[Array]:
    """A cell's score, its neighbours', and what it lacks from the best of its row and column."""
    own = cells.of(scores)
    yield own
    for side in SIDES:
        tokens = cells.tokens(side)
        best = np.zeros(tokens.max(initial=0) + 1, own.dtype)
        np.maximum.at(best, tokens, own)
        yield best[tokens] - own
        yield from (cells.moved(side, step).of(scores) for step in (-1, 1))


def _links_elsewhere(cells: Cells, alignment: AlignmentTask, own: Array) -> Iterator[Array]:
    """How often the HMM linked the two words, less the cell's own count, and Dice's coefficient.

    They are taken in its coarsest view of words and its finest, which any HMM has.
    """
    views = [view for view in cast(Hmm, alignment.aligner("hmm")).views if view.name != TAG]
    for counts in views[0], views[-1]:
        view = lay_over(counts, alignment.corpus.source, alignment.corpus.target)
        links = np.maximum(0, take_or_zero(view.counts, view.cells[cells.places]) - own)
        tokens = cells.of_tokens(SOURCE, view.source_totals)
        tokens += cells.of_tokens(TARGET, view.target_totals)
        yield np.log(links + 0.1)
        yield from _rivals(cells, cells.spread(2 * links / np.maximum(1, tokens)))


def _word(cells: Cells, side: int, corpus: Corpus, statistics: TokenStatistics) -> Iterator[Array]:
    """What kind of word a cell has on one side."""
    lengths = np.array([len(word) for word in corpus.vocabulary.strings])[corpus.words.values]
    logarithms = map(
        np.log, (1 + lengths, 1 + statistics.frequency, statistics.opening, statistics.closing)
    )
    for values in (statistics.is_word, statistics.unlinked, *logarithms):
        yield cells.of_tokens(side, values)
    ranks = cells.of_tokens(side, statistics.rank)
    yield from (ranks == rank for rank in range(1, _COMMON_WORDS + 1))
