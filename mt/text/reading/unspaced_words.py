"""Finds the words of a script without spaces from its text alone.

Neighbours that attract each other are joined, round after round. The pieces that result are a
unigram model, by which any text is then cut.
"""

import math
from collections import Counter
from collections.abc import Iterator, Mapping, Sequence
from itertools import accumulate, pairwise

from mt.text.characters import graphemes

_ROUNDS = 3
# Two pieces are joined if they stand together so often, and their normalised pointwise mutual
# information (Bouma 2009) is so high.
_LEAST_COUNT, _LEAST_ATTRACTION = 4, 0.45
_LONGEST_WORD = 12
# Of a character that is no word by itself. It is higher than that of any word.
_UNKNOWN_COST = 20


def learn_words(runs: Sequence[str]) -> dict[str, float]:
    """The cost of each word, as a negated log probability, from runs of such a script."""
    rows = list(map(graphemes, dict.fromkeys(runs)))
    for _ in range(_ROUNDS):
        attractions = _attractions(rows)
        rows = [list(_joined(row, attractions)) for row in rows]
    counts = Counter(word for row in rows for word in row)
    total = counts.total()
    return {word: round(math.log(total / count), 2) for word, count in counts.items()}


def _attractions(rows: Sequence[Sequence[str]]) -> dict[tuple[str, str], float]:
    """Of the pairs that are to be joined."""
    singles = Counter(piece for row in rows for piece in row)
    total, found = singles.total(), {}
    for (left, right), count in Counter(pair for row in rows for pair in pairwise(row)).items():
        if count >= _LEAST_COUNT and len(left + right) <= _LONGEST_WORD:
            ratio = count * total / (singles[left] * singles[right])
            found[left, right] = math.log(ratio) / math.log(total / count)
    return {pair: value for pair, value in found.items() if value >= _LEAST_ATTRACTION}


def _joined(row: Sequence[str], attractions: Mapping[tuple[str, str], float]) -> Iterator[str]:
    """Each piece joins the neighbour that attracts it more, if that one has no better partner."""
    gaps = [0, *(attractions.get(pair, 0) for pair in pairwise(row)), 0]
    word = ""
    for place, piece in enumerate(row, 1):
        word += piece
        if place == len(row) or not gaps[place - 1] < gaps[place] >= gaps[place + 1]:
            yield word
            word = ""


def word_starts(run: str, costs: Mapping[str, float]) -> Iterator[int]:
    """The positions inside a run at which its cheapest words start, from the last."""
    ends = list(accumulate(map(len, graphemes(run)), initial=0))
    best: list[tuple[float, int]] = [(0, 0)]  # up to each end: the cost, and the last word's start
    for last in range(1, len(ends)):
        unknown = best[-1][0] + _UNKNOWN_COST, last - 1
        firsts = range(max(0, last - _LONGEST_WORD), last)
        words = ((first, run[ends[first] : ends[last]]) for first in firsts)
        best.append(min([unknown, *((best[n][0] + costs[w], n) for n, w in words if w in costs)]))
    place = len(best) - 1
    while place := best[place][1]:
        yield ends[place]
