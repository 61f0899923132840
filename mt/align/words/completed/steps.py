"""Adds links for words that have none, where people would.

An HMM whose directions agree links one word to one. People also link an article or a case marker
that the other language lacks, to the counterpart of the word that it belongs to.
"""

from collections.abc import Sequence

import numpy as np

from mt.align.words.cells import SIDES, SOURCE, TARGET, Cells
from mt.align.words.completed.word_statistics import TokenStatistics
from mt.align.words.symmetrisation import LinkProbabilities
from mt.arrays.types import BoolArray
from mt.corpus.bitext import Bitext

# A word leans on the next if it closes a stretch at most this often, relative to the average word,
# and on the one before if it opens a stretch as seldom.
_LEANING_RATE = 0.2
# A function word that nearly always has a counterpart has more likely lost it than never had one.
_LEAST_UNLINKED = 0.15
# How many function words in a row may lean on one word.
_LONGEST_RUN = 2
# The probability in one direction that lets a word share its neighbour's link.
_LEAST_ONE_WAY = 0.4


def complete(
    bitext: Bitext,
    links: BoolArray,
    found: LinkProbabilities,
    statistics: Sequence[TokenStatistics],
) -> BoolArray:
    """The links with those added. Both are masks over the cells. Each side has `statistics`."""
    links = links.copy()
    links[_gaps(Cells.marked(bitext, links), links, statistics).places] = True
    cells = Cells.marked(bitext, links)
    for side in SIDES:
        for step in (-1, 1):
            for added in _function_words(cells, statistics, side, step):
                links[added.places] = True
    cells = Cells.marked(bitext, links)
    for side, one_way in (SOURCE, found.backward), (TARGET, found.forward):
        is_free = _free_words(cells, statistics)[side]
        for step in (-1, 1):
            beside = cells.moved(side, step)
            is_likely = beside.of_tokens(side, is_free) & (beside.of(one_way) > _LEAST_ONE_WAY)
            links[beside.places[is_likely]] = True
    return links


def _free_words(links: Cells, statistics: Sequence[TokenStatistics]) -> list[BoolArray]:
    """For each side, the tokens that have no link and are not punctuation."""
    return [(links.sum_by_token(side) == 0) & statistics[side].is_word for side in SIDES]


def _gaps(links: Cells, mask: BoolArray, statistics: Sequence[TokenStatistics]) -> Cells:
    """Two free words whose neighbours are linked to each other, both before them and after."""
    is_free = _free_words(links, statistics)
    gaps = links.moved(SOURCE, 1).moved(TARGET, 1)
    is_enclosed = gaps.moved(SOURCE, 1).moved(TARGET, 1).of(mask)
    are_free = [gaps.of_tokens(side, is_free[side]) for side in SIDES]
    return gaps.where(is_enclosed & np.all(are_free, axis=0))


def _function_words(
    links: Cells, statistics: Sequence[TokenStatistics], side: int, step: int
) -> list[Cells]:
    """The links that one side's function words take from the word they lean on.

    With a `step` of -1 they stand before that word, and with 1 after it.
    """
    own, other, is_free = statistics[side], 1 - side, _free_words(links, statistics)
    rate, opposite = (own.closing, own.opening) if step < 0 else (own.opening, own.closing)
    is_host = own.is_word & (rate >= _LEANING_RATE)
    leans = is_free[side] & ~is_host & (rate < opposite) & (own.unlinked >= _LEAST_UNLINKED)
    # A free word in the same place on the other side may be the function word's own counterpart.
    has_rival = links.moved(other, step).of_tokens(other, is_free[other])
    cells, found = links.where(links.of_tokens(side, is_host) & ~has_rival), []
    for _ in range(_LONGEST_RUN):
        cells = cells.moved(side, step)
        cells = cells.where(cells.of_tokens(side, leans))
        found.append(cells)
    return found
