"""Reads a picture's elements as shapes with their colours, for files that have no style sheet.

A page gets the same looks from figure.css, and a test compares the two.
"""

import colorsys
import re
from collections.abc import Iterator
from typing import Any, NamedTuple

from mt.report.svg import LABEL_SIZE, WORD_SIZE, Picture

_INK, _MUTED, _LINE, _DOUBT = "#1c2330", "#596373", "#8892a0", "#a33600"
# By class, the fill and the edge.
_COLOURS = {
    "alone": ("#ffffff", _LINE),
    "right": ("#e9f4ed", "#5f9474"),
    "wrong": ("#fde3d2", "#c8480a"),
    "missed": ("#dce8fd", "#1f5fd0"),
    "branch": ("#ffffff", "#6c7684"),
}
_DASHES = {"fuzzy": "1 3", "possible": "1 3", "missed": "6 3", "cut": "3 3"}
_NOT_IN_XML = re.compile("[\0-\x08\x0b\x0c\x0e-\x1f\ud800-\udfff\ufffe\uffff]")


class Shape(NamedTuple):
    """A rect, path or text, with the SVG attributes of its place and its look."""

    tag: str
    attributes: dict[str, Any]
    text: str
    #: How far it is moved to the right and down.
    shift: tuple[int, int]


def shapes_of(picture: Picture) -> Iterator[Shape]:
    """In the order in which they are painted."""
    from lxml import etree

    markup = _NOT_IN_XML.sub("\ufffd", f"<g>{picture.body}</g>")
    return _shapes(etree.fromstring(markup), (0, 0))


def _shapes(group: Any, shift: tuple[int, int]) -> Iterator[Shape]:
    for element in group.iterchildren("g", "rect", "path", "text"):
        if element.tag == "g":
            right, down = map(int, re.findall(r"\d+", element.get("transform", "0 0")))
            yield from _shapes(element, (shift[0] + right, shift[1] + down))
            continue
        marked = element if element.get("class") else group
        look = {"rect": _box_look, "path": _line_look, "text": _text_look}[element.tag](marked)
        place = {k: v for k, v in element.items() if k not in ("class", "style", "data-keys")}
        yield Shape(element.tag, place | look, element.text or "", shift)


def _colours(marked: Any, otherwise: tuple[str, str]) -> tuple[str, str]:
    classes = marked.get("class").split()
    if named := next((_COLOURS[name] for name in classes if name in _COLOURS), None):
        return named
    if not marked.get("style"):
        return otherwise
    hue = int(marked.get("style").removeprefix("--hue:"))
    if "small" in classes:
        return _hex(hue, 0.7, 0.96), _hex(hue, 0.35, 0.72)
    return _hex(hue, 0.8, 0.86), _hex(hue, 0.6, 0.42)


def _hex(hue: int, saturation: float, lightness: float) -> str:
    parts = colorsys.hls_to_rgb(hue / 360, lightness, saturation)
    return "#" + bytes(round(255 * part) for part in parts).hex()


def _box_look(marked: Any) -> dict[str, Any]:
    classes = marked.get("class").split()
    is_linked = marked.get("data-keys") and "covered" not in classes
    fill, edge = _colours(marked, ("#eef2f8", "#c2cddd") if is_linked else ("#ffffff", "#dde1e7"))
    return {"fill": fill, "stroke": edge, "stroke-width": 1} | (
        {"stroke-dasharray": "3 2"} if "alone" in classes else {}
    )


def _line_look(marked: Any) -> dict[str, Any]:
    classes = set(marked.get("class").split())
    is_mistake = classes & {"wrong", "missed"}
    width = 1.9 if is_mistake or "large" in classes else 1.3 if "link" in classes else 1
    look = {"fill": "none", "stroke": _colours(marked, ("", _LINE))[1], "stroke-width": width}
    if dashes := next((dashes for name, dashes in _DASHES.items() if name in classes), None):
        look["stroke-dasharray"] = dashes
    return look | ({"opacity": 0.55 if is_mistake else 0.3} if "far" in classes else {})


def _text_look(marked: Any) -> dict[str, Any]:
    classes = set(marked.get("class").split())
    fill = _DOUBT if "doubtful" in classes else _MUTED if classes == {"role"} else _INK
    look = {"fill": fill, "font-size": WORD_SIZE if "word" in classes else LABEL_SIZE}
    return look | ({"font-style": "italic"} if classes & {"root", "doubtful"} else {})
