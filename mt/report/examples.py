"""Finds the words of a rule in the text of a sentence that it comes from."""

from collections.abc import Sequence
from typing import NamedTuple

import regex

from mt.morphology.spelling import shared_length
from mt.text.case import lower_in_place
from mt.text.characters import strip_accents
from mt.text.protected import kind_of

# A word as any tokeniser would have it at the least: letters, or one character of another kind.
_PIECE = regex.compile(r"[\p{Han}\p{Hiragana}\p{Katakana}\p{Thai}]|[\p{L}\p{M}]+|\p{N}+|\S")
_SHORTEST_STEM = 3
# In a chain of matches, a piece that is only alike costs as much as so many pieces in between.
_ALIKE_COST, _MISSING_COST = 20, 1000


class Run(NamedTuple):
    """A stretch of a sentence, and whether it is of the rule."""

    text: str
    is_marked: bool


def marked(text: str, words: Sequence[str]) -> list[Run]:
    """A text in runs. The words are looked for in order, and as near to each other as can be.

    A word may have another ending in the text, and one that is not found marks nothing.
    """
    pieces = list(_PIECE.finditer(text))
    have = [_plain(piece[0]) for piece in pieces]
    # The cheapest chain of matches that ends at each piece, or at -1 if it has none.
    chains: dict[int, tuple[int, tuple[int, ...]]] = {-1: (0, ())}
    for wanted in (piece for word in words if not kind_of(word) for piece in _PIECE.findall(word)):
        longer = {last: (cost + _MISSING_COST, chain) for last, (cost, chain) in chains.items()}
        for place, piece in enumerate(have):
            if (own := _cost(_plain(wanted), piece)) is not None:
                ways = [
                    (cost + own + (place - last if chain else 0), (*chain, place))
                    for last, (cost, chain) in chains.items()
                    if last < place
                ]
                longer[place] = min([*ways, longer[place]] if place in longer else ways)
        chains = longer
    runs, end = list[Run](), 0
    for found in (pieces[place] for place in min(chains.values())[1]):
        gap = text[end : found.start()]
        if runs and not gap.strip():
            runs[-1] = Run(runs[-1].text + gap + found[0], True)
        else:
            runs += Run(gap, False), Run(found[0], True)
        end = found.end()
    return [run for run in (*runs, Run(text[end:], False)) if run.text]


def _plain(piece: str) -> str:
    return strip_accents(lower_in_place(piece)).replace("’", "'")


def _cost(wanted: str, piece: str) -> int | None:
    if wanted == piece:
        return 0
    shared = shared_length(wanted, piece)
    is_form = shared >= max(_SHORTEST_STEM, min(len(wanted), len(piece)) // 2)
    is_head = len(piece) > _SHORTEST_STEM and wanted.endswith(piece)
    return _ALIKE_COST + max(len(wanted), len(piece)) - shared if is_form or is_head else None
