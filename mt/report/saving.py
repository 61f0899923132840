"""Saves a page as what its file's name asks for: HTML, or its pictures as SVG or TikZ."""

import logging
from collections.abc import Iterator
from dataclasses import replace
from html import escape
from itertools import islice

from mt.errors import TreemtError
from mt.formats.files import kinds
from mt.formats.files.textfile import FilePath
from mt.formats.head import has_ending
from mt.formats.outputs import write_lines
from mt.report.looks import shapes_of
from mt.report.pages import Page, write_page
from mt.report.svg import Picture, in_rows
from mt.report.tikz import tikz_lines

_MOST_PICTURES = 20

log = logging.getLogger(__name__)


def kind_of_page(path: FilePath | None) -> kinds.FileKind:
    """What a file of this name will hold."""
    named = (kind for kind in (kinds.SVG, kinds.TIKZ) if has_ending(str(path), *kind.endings))
    return next(named, kinds.HTML)


def save(page: Page, path: FilePath) -> None:
    """A file of pictures has those of the first cards."""
    if (kind := kind_of_page(path)) == kinds.HTML:
        write_page(page, path)
        return
    drawn = (card.figure for card in page.cards if card.figure)
    pictures = list(islice(drawn, _MOST_PICTURES))
    if not pictures:
        raise TreemtError("there is nothing to draw", "Give a sentence that has words.", path)
    if next(drawn, None):
        log.warning("%s has the first %d sentences only.", path, _MOST_PICTURES)
    if kind == kinds.SVG:
        write_lines(svg_lines(in_rows(pictures, 0)), path, kind)
    else:
        write_lines(tikz_lines(pictures, as_document=has_ending(str(path), ".tex")), path, kind)


def only_sentence(page: Page, name: str) -> Page:
    """The page with one card: that with this id, or else with this number."""
    numbered = None
    for number, card in enumerate(page.cards, 1):
        if card.sentence_id == name:
            return replace(page, cards=[card])
        numbered = card if str(number) == name else numbered
    if numbered is None:
        raise TreemtError(f"there is no sentence {name!r}", "Give its id, or its number from 1.")
    return replace(page, cards=[numbered])


def svg_lines(picture: Picture) -> Iterator[str]:
    """A file that looks the same in a browser and in a drawing program."""
    width, height = round(picture.width), round(picture.height)
    yield (
        f'<svg xmlns="http://www.w3.org/2000/svg" width="{width}" height="{height}"'
        f' viewBox="0 0 {width} {height}" text-anchor="middle" stroke-linejoin="round"'
        ' font-family="Arial, Liberation Sans, Helvetica, sans-serif" style="background:#fff">'
    )
    for tag, attributes, text, (right, down) in shapes_of(picture):
        moved = {"transform": f"translate({right} {down})"} if right or down else {}
        written = " ".join(f'{name}="{value}"' for name, value in (attributes | moved).items())
        yield f"<{tag} {written}>{escape(text)}</{tag}>" if text else f"<{tag} {written}/>"
    yield "</svg>"
