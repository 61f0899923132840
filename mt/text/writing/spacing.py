"""Corrects the learned spacing around words that were passed through from the input."""

from collections.abc import Sequence
from itertools import pairwise

from mt.text.characters import LETTER, MARK, UNSPACED, classes, is_sign
from mt.text.enclosures import is_tag
from mt.text.protected import find_spans, kind_of
from mt.text.tokens import Token, text_of

# How many tokens on each side can run together with a protected one, as 5 and "," do with 6.
_CONTEXT = 2
# With a word after it, such a mark would look like a path, an option or a placeholder.
_STARTS_CODE = "/\\@#$%&"
_PAUSES = ",", ";", ":"
_ATTACHED = ",.)"


def respect_input(tokens: list[Token], sources: Sequence[int], gaps: Sequence[str]) -> list[Token]:
    """Keep copied words spaced as typed, and never let a protected word run into its neighbour.

    sources: for each token, the input position of the same word, or -1.
    gaps: the space after each word of the input.
    """
    tokens = list(tokens)
    for place, (left, right) in enumerate(pairwise(sources)):
        if left < 0 and right < 0 and tokens[place].form[-1] not in _STARTS_CODE:
            continue
        edges = classes(tokens[place].form[-1] + tokens[place + 1].form[0])
        gap = tokens[place].gap
        beside_sign = _gap_beside_sign(tokens[place : place + 2], (left, right), gaps)
        if _is_in_a_chain(sources, gaps, place) or _is_in_a_chain(sources, gaps, place - 1):
            gap = ""
        elif not gap and left >= 0 and tokens[place].form in _PAUSES and edges[1] == LETTER:
            gap = gaps[left]  # lists of keywords teach "a;b", which is no way to write a sentence
        elif place == left == 0 and is_tag(tokens[0].form):
            gap = gaps[0]
        elif (place + 2, right + 1) == (len(tokens), len(gaps)) and is_tag(tokens[-1].form):
            gap = gaps[right - 1]
        elif beside_sign is not None:
            gap = beside_sign
        elif left >= 0 and right == left + 1:
            gap = (
                gaps[left]
                if MARK not in edges or _are_protected(tokens[place : place + 2])
                else gap
            )
        elif left >= 0 and edges[0] == UNSPACED and edges[1] not in (UNSPACED, MARK):
            gap = gaps[left] or " "
        elif right >= 0 and edges[1] == UNSPACED and edges[0] not in (UNSPACED, MARK):
            gap = (gaps[right - 1] if right else "") or " "
        elif not gap and _runs_together(tokens, place):
            gap = " "
        if gap != tokens[place].gap:
            tokens[place] = tokens[place]._replace(space_after=bool(gap), space=gap or " ")
    return tokens


def _gap_beside_sign(
    tokens: Sequence[Token], sources: Sequence[int], gaps: Sequence[str]
) -> str | None:
    """The gap between two tokens, if one is a sign such as + or / and the input settles it.

    A corpus has too few signs, in too many uses, to tell "a / b" from "and/or".
    """
    (left, right), (first, second) = sources, (is_sign(token.form) for token in tokens)
    if (first or second) and right == left + 1 > 0:
        return gaps[left]
    if first and left >= 0 and gaps[left] and tokens[1].form[0] not in _ATTACHED:
        return gaps[left]
    return gaps[right - 1] if second and right > 0 and gaps[right - 1] else None


def _is_in_a_chain(sources: Sequence[int], gaps: Sequence[str], first: int) -> bool:
    """Whether three tokens stood just so in the input, with no space between, as in "I/O"."""
    start = sources[first] if first >= 0 else -1
    is_same = start >= 0 and list(sources[first : first + 3]) == [start, start + 1, start + 2]
    return is_same and not gaps[start] and not gaps[start + 1]


def _are_protected(tokens: Sequence[Token]) -> bool:
    return all(kind_of(token.form) for token in tokens)


def _runs_together(tokens: Sequence[Token], place: int) -> bool:
    """Whether a token and the next make a new protected span, as "-" and "5" do."""
    pair = tokens[place].form, tokens[place + 1].form
    if not (any(map(kind_of, pair)) or pair[0][-1] in _STARTS_CODE):
        return False
    window = tokens[max(0, place + 1 - _CONTEXT) : place + 1 + _CONTEXT]
    left = len(text_of(tokens[max(0, place + 1 - _CONTEXT) : place + 1]))
    text = text_of(window)
    spans = find_spans(text)
    found = [text[start:end] for start, end, _ in spans]
    is_hidden = any(form not in found and _is_one_span(form) for form in pair)
    return is_hidden or any(start < left < end for start, end, _ in spans)


def _is_one_span(form: str) -> bool:
    return [(start, end) for start, end, _ in find_spans(form)] == [(0, len(form))]
