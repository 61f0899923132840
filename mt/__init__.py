"""Syntax-based machine translation from parallel treebanks.

The names in ``__all__`` are the Python interface; every module below is internal.
"""

import lazy_loader as _lazy_loader

from mt.trees.drawn import Drawn as _Drawn

# __init__.pyi lists the names. Each is imported on first use, so that a command starts quickly.
__getattr__, __dir__, __all__ = _lazy_loader.attach_stub(__name__, __file__)


def _html_of(thing: object) -> str:
    from mt.report.notebook import html_of

    return html_of(thing)


_Drawn.html_of = _html_of
