"""Puts cards together as one HTML file that needs nothing else, or as a piece of a notebook."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from functools import cache
from typing import TYPE_CHECKING, Any

from mt.formats.files import kinds
from mt.formats.files.textfile import FilePath
from mt.formats.outputs import open_output
from mt.report.svg import Picture

if TYPE_CHECKING:
    from jinja2 import Environment


@dataclass(frozen=True)
class Card:
    """One sentence pair. `details` is markup; the other strings are text."""

    title: str
    source: str
    target: str
    figure: Picture | None
    facts: str = ""
    details: str = ""
    #: For each of the page's rankings: the higher, the earlier.
    ranks: Sequence[float] = ()
    #: The id that a treebank gives it.
    sentence_id: str = ""
    #: What a search should find besides the two sentences.
    more_text: str = ""


@dataclass(frozen=True)
class Page:
    """The content of one HTML file: a heading and a list of cards."""

    title: str
    cards: Iterable[Card]
    facts: str = ""
    #: The CSS class of each kind of line or word, and its meaning.
    legend: Sequence[tuple[str, str]] = ()
    #: The names of the orders by rank, and whether the page opens in the first of them.
    rankings: Sequence[str] = ()
    opens_ranked: bool = False
    #: Markup that stands before the cards.
    summary: str = ""
    #: Whether the links are judged. A card's first rank then counts its mistakes.
    has_gold: bool = False


@cache
def _templates() -> "Environment":
    from jinja2 import Environment, PackageLoader, StrictUndefined

    return Environment(
        loader=PackageLoader("mt.report", "."),
        autoescape=True,
        undefined=StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
        auto_reload=False,
    )


def render(template: str, **values: Any) -> str:
    """Fill in one of the HTML templates of this package."""
    return _templates().get_template(template).render(values)


def write_page(page: Page, path: FilePath) -> None:
    """Write a page as it is made, so that its cards may be a stream."""
    with open_output(path, kinds.HTML) as stream:
        stream.writelines(_templates().get_template("page.html").generate(page=page))
