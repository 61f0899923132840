"""SVG elements, and the width of text, which a page drawn without a browser has to estimate."""

import unicodedata
from collections.abc import Sequence
from dataclasses import dataclass
from functools import lru_cache
from html import escape
from typing import NamedTuple

WORD_SIZE = 14
LABEL_SIZE = 11
WORD_HEIGHT = 24
LABEL_HEIGHT = 16
_BETWEEN = 24

# In ems, rounded up from Arial, whose measures figure.css asks for.
_WIDTHS = {
    **dict.fromkeys("ijlft.,:;'!|/I[] ", 0.29),
    **dict.fromkeys('r()-"*', 0.39),
    **dict.fromkeys("cksvxyzJ", 0.51),
    **dict.fromkeys("abdeghnopqu0123456789L_?$#", 0.57),
    **dict.fromkeys("ABEFKPSTVXYZ&<>=+", 0.68),
    **dict.fromkeys("CDGHNOQRUw", 0.78),
}


@lru_cache(maxsize=50_000)
def text_width(text: str, size: float) -> float:
    """Estimate a text's width, too high rather than too low so that it fits in any script."""
    return size * sum(map(_character_width, unicodedata.normalize("NFD", text)))


def _character_width(character: str) -> float:
    if character in _WIDTHS:
        return _WIDTHS[character]
    # A Korean syllable decomposes into a wide initial and letters that share its square.
    if unicodedata.combining(character) or "\u1160" <= character <= "\u11ff":
        return 0
    if ord(character) > 0xFFFF or unicodedata.east_asian_width(character) in "WF":
        return 1.3 if unicodedata.category(character) == "So" else 1.02
    return 0.8 if character.islower() and character not in "mæœжшщыюфω" else 1.02


@dataclass(frozen=True, slots=True)
class Mark:
    """How a word, node or line looks. What shares a key with it lights up with it."""

    keys: tuple[int, ...] = ()
    kind: str = ""
    hue: int | None = None
    note: str = ""

    def attributes(self, classes: str) -> str:
        """The attributes of an SVG element that has this mark and these CSS classes."""
        text = f'class="{classes} {self.kind}"' if self.kind else f'class="{classes}"'
        if self.keys:
            text += f' data-keys="{" ".join(map(str, self.keys))}"'
        return text if self.hue is None else f'{text} style="--hue:{self.hue}"'


def hue_of(number: int) -> int:
    """A hue for a number. Steps of the golden angle keep neighbouring numbers far apart."""
    return round(18 + 137.5 * number) % 360


def box(text: str, x: float, y: float, mark: Mark, *, is_word: bool, note: str = "") -> str:
    """A word or a node label, centred on the point."""
    width, height = box_width(text, is_word=is_word), WORD_HEIGHT if is_word else LABEL_HEIGHT
    title = " · ".join(filter(None, (text, note, mark.note)))
    return (
        f"<g {mark.attributes('node word' if is_word else 'node label')}>"
        f"<title>{escape(title)}</title>"
        f'<rect x="{x - width / 2:.0f}" y="{y - height / 2:.0f}" width="{width:.0f}"'
        f' height="{height}" rx="5"/>'
        f'<text x="{x:.0f}" y="{y + (5 if is_word else 4):.0f}">{escape(text)}</text></g>'
    )


def box_width(text: str, *, is_word: bool) -> float:
    """The width of the box around a word or a node label."""
    return text_width(text, WORD_SIZE) + 12 if is_word else text_width(text, LABEL_SIZE) + 9


def curve(x1: float, y1: float, x2: float, y2: float) -> str:
    """Path data that leaves and arrives vertically."""
    middle = (y1 + y2) / 2
    return f"M{x1:.0f} {y1:.0f}C{x1:.0f} {middle:.0f} {x2:.0f} {middle:.0f} {x2:.0f} {y2:.0f}"


class Picture(NamedTuple):
    """Some SVG elements, and the size of the area that they take."""

    body: str
    width: float
    height: float
    #: For screen readers.
    description: str = ""

    @property
    def markup(self) -> str:
        """The <svg> element for a page, whose style sheet gives it its colours."""
        return (
            f'<svg viewBox="0 0 {self.width:.0f} {self.height:.0f}"'
            f' style="--width:{self.width:.0f}px" role="group"'
            f' aria-label="{escape(self.description)}">{self.body}</svg>'
        )


def in_rows(pictures: Sequence[Picture], width: float) -> Picture:
    """One picture of several, set like words in lines of this width."""
    parts, left, top, right, bottom = [], 0.0, 0.0, 0.0, 0.0
    for picture in pictures:
        if left and left + picture.width > width:
            left, top = 0, bottom + _BETWEEN
        parts.append(f'<g transform="translate({left:.0f} {top:.0f})">{picture.body}</g>')
        right, bottom = max(right, left + picture.width), max(bottom, top + picture.height)
        left += picture.width + _BETWEEN
    return Picture("".join(parts), right, bottom, pictures[0].description)


def with_caption(picture: Picture, caption: str) -> Picture:
    """The picture under a line of text."""
    width = max(picture.width, text_width(caption, LABEL_SIZE))
    body = (
        f'<text class="role" x="{width / 2:.0f}" y="{LABEL_SIZE + 1}">{escape(caption)}</text>'
        f'<g transform="translate({(width - picture.width) / 2:.0f} {LABEL_HEIGHT})">'
        f"{picture.body}</g>"
    )
    return Picture(body, width, picture.height + LABEL_HEIGHT, picture.description)
