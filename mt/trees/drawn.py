"""Lets trees and explanations draw themselves in Jupyter."""

from collections.abc import Callable
from typing import Any, ClassVar


class Drawn:
    """A base class whose instances show as pictures in a notebook.

    Drawing is the job of `mt.report`, a higher layer, so the package `mt` hands in the function.
    """

    __slots__ = ()
    html_of: ClassVar[Callable[[Any], str]]

    def _repr_html_(self) -> str:
        return Drawn.html_of(self)
