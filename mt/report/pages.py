"""Puts cards together as one HTML file that needs nothing else, or as a piece of a notebook."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from functools import cache
from typing import TYPE_CHECKING, Any

from mt.formats.files import kinds
from mt.formats.files.textfile import FilePath
from mt.formats.outputs import open_output

if TYPE_CHECKING:
    from jinja2 import Environment


@dataclass(frozen=True)
class Card:
    """One sentence pair. `figure` and `details` are markup; the rest is text."""

    title: str
    source: str
    target: str
    figure: str
    facts: str = ""
    details: str = ""
    #: The higher, the earlier, in the page's second order.
    rank: float = 0


@dataclass(frozen=True)
class Page:
    """The content of one HTML file: a heading and a list of cards."""

    title: str
    cards: Iterable[Card]
    facts: str = ""
    #: The CSS class of each kind of line or word, and its meaning.
    legend: Sequence[tuple[str, str]] = ()
    #: The name of the order by rank, if the page has one, and whether it opens in that order.
    ranking: str = ""
    opens_ranked: bool = False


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
