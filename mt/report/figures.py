"""Draws a sentence, or two sentences facing each other with the links between them."""

from collections.abc import Sequence
from typing import NamedTuple

from mt.report import svg
from mt.report.layout import Side, layout_of
from mt.report.svg import Mark, Picture

_MARGIN = 8
_BAND = 92


class Tie(NamedTuple):
    """A line between two words or two nodes, or a knot of lines between groups of words."""

    sources: Sequence[int]
    targets: Sequence[int]
    mark: Mark


def draw_sentence(side: Side) -> Picture:
    """An SVG picture of one sentence, with its tree above it."""
    layout = layout_of(side)
    width, row = sum(layout.columns), _MARGIN + layout.height
    layout.place(_MARGIN, width, row, -1)
    height = row + svg.WORD_HEIGHT / 2 + _MARGIN
    body = "".join(layout.lines() + layout.boxes())
    return Picture(body, width + 2 * _MARGIN, height, " ".join(side.sentence.words))


def draw_pair(
    source: Side, target: Side, ties: Sequence[Tie], *, on_nodes: bool = False, band: float = _BAND
) -> Picture:
    """An SVG picture of two sentences and the ties between their words, or their nodes.

    The source tree stands on its words, and the target tree hangs from its own, `band` lower.
    """
    upper, lower = layout_of(source), layout_of(target)
    width = max(sum(upper.columns), sum(lower.columns))
    upper.place(_MARGIN, width, _MARGIN + upper.height, -1)
    lower.place(_MARGIN, width, upper.row + band, 1)
    parts = []
    for tie in ties:
        above = list(map(upper.node_end if on_nodes else upper.word_end, tie.sources))
        below = list(map(lower.node_end if on_nodes else lower.word_end, tie.targets))
        if not (above and below):
            continue
        if len(above) == 1 or len(below) == 1:
            data = "".join(svg.curve(*start, *end) for start in above for end in below)
        else:
            knot = sum(x for x, _ in above + below) / len(above + below), upper.row + band / 2
            data = "".join(svg.curve(*end, *knot) for end in above + below)
        parts.append(
            f'<path {tie.mark.attributes("link far" if on_nodes else "link")} d="{data}"/>'
        )
    for name, layout in ("source", upper), ("target", lower):
        parts += f'<g class="{name}">', *layout.lines(), *layout.boxes(), "</g>"
    height = lower.row + lower.height + _MARGIN
    return Picture("".join(parts), width + 2 * _MARGIN, height, "The two sentences and their links")
