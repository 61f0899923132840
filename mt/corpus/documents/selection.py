"""Chooses sentences by feature decay (Bicici and Yuret 2011).

A word or a pair of words is worth the letters that it makes up in the text to be translated,
and less each time that the model has seen it. The sentence with the most worth for its length is
next.
"""

import heapq
import math
from collections import Counter
from collections.abc import Iterable, Iterator, Sequence
from itertools import pairwise

import regex

from mt.text.characters import UNSPACED, classes, graphemes, visible

# What is left of an n-gram's worth each time that it is seen.
_DECAY = 0.3
# A letter of a pair of words counts for so much of one in a single word.
_WORTH_IN_BIGRAM = 0.25
# Beside a text to be translated, the pool's own counts weigh so much.
_SHARE_OF_POOL = 0.1

_WORD = regex.compile(r"[\p{L}\p{M}]+")


def ngrams_of(text: str) -> set[str]:
    """Its words and pairs of words. In a script without spaces, each character is a word."""
    words = _WORD.findall(visible(text).replace("_", "").lower())
    if UNSPACED in classes(text):
        words = [p for w in words for p in (graphemes(w) if UNSPACED in classes(w) else [w])]
    return {*words, *map(" ".join, pairwise(words))}


def worths_of(pool: Sequence[set[str]], wanted: Sequence[set[str]]) -> dict[str, float]:
    """Of each n-gram of the pool, before it has been seen."""
    in_pool, in_text = (Counter(n for row in rows for n in row) for rows in (pool, wanted))
    share = _SHARE_OF_POOL * in_text.total() / max(1, in_pool.total()) if in_text else 1
    sizes = {n: (len(n) - 1) * _WORTH_IN_BIGRAM if " " in n else len(n) for n in in_pool}
    return {n: (in_text[n] + share * count) * sizes[n] for n, count in in_pool.items()}


def choose(
    pool: Sequence[set[str]],
    lengths: Sequence[int],
    worths: dict[str, float],
    seen: Iterable[set[str]],
    budget: int,
) -> Iterator[int]:
    """The numbers of the chosen sentences. `seen` are those that the model has."""
    worths = dict(worths)

    def see(ngrams: set[str]) -> None:
        for ngram in ngrams & worths.keys():
            worths[ngram] *= _DECAY

    def loss(number: int) -> float:
        return -math.fsum(worths[ngram] for ngram in pool[number]) / max(1, lengths[number])

    for ngrams in seen:
        see(ngrams)
    # Worths only fall, so a sentence that is still the best when it is scored again is the best.
    queue = sorted((loss(number), number) for number in range(len(pool)) if pool[number])
    while queue and budget:
        _, number = heapq.heappop(queue)
        if lengths[number] > budget:
            continue
        if queue and (entry := (loss(number), number)) > queue[0]:
            heapq.heappush(queue, entry)
            continue
        yield number
        budget -= lengths[number]
        see(pool[number])
