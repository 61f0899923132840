"""Corrects the learned spacing around words that were passed through from the input."""

from collections.abc import Sequence
from itertools import pairwise

from mt.text.characters import MARK, UNSPACED, classes
from mt.text.protected import find_spans, kind_of
from mt.text.tokens import Token, text_of

# How many tokens on each side can run together with a protected one, as 5 and "," do with 6.
_CONTEXT = 2


def respect_input(tokens: list[Token], sources: Sequence[int], gaps: Sequence[str]) -> list[Token]:
    """Keep copied words spaced as typed, and never let a protected word run into its neighbour.

    sources: for each token, the input position that it is a copy of, or -1.
    gaps: the space after each word of the input.
    """
    tokens = list(tokens)
    for place, (left, right) in enumerate(pairwise(sources)):
        if left < 0 and right < 0:
            continue
        edges = classes(tokens[place].form[-1] + tokens[place + 1].form[0])
        gap = tokens[place].gap
        if left >= 0 and right == left + 1:
            gap = (
                gaps[left]
                if MARK not in edges or _are_protected(tokens[place : place + 2])
                else gap
            )
        elif left >= 0 and edges[0] == UNSPACED and edges[1] not in (UNSPACED, MARK):
            gap = gaps[left]
        elif right >= 0 and edges[1] == UNSPACED and edges[0] not in (UNSPACED, MARK):
            gap = gaps[right - 1] if right else " "
        elif not gap and _runs_together(tokens, place):
            gap = " "
        tokens[place] = tokens[place]._replace(space_after=bool(gap), space=gap or " ")
    return tokens


def _are_protected(tokens: Sequence[Token]) -> bool:
    return all(kind_of(token.form) for token in tokens)


def _runs_together(tokens: Sequence[Token], place: int) -> bool:
    """Whether a token and the next make a new protected span, as "-" and "5" do."""
    before = text_of(tokens[max(0, place + 1 - _CONTEXT) : place + 1])
    after = text_of(tokens[place + 1 : place + 1 + _CONTEXT])

    def spans(text: str) -> list[str]:
        return [text[start:end] for start, end, _ in find_spans(text)]

    return spans(before + after) != spans(before) + spans(after)
