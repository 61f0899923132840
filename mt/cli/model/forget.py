"""The command `treemt forget`."""

import logging
from typing import Annotated

from typer import Option

from mt.cli.common.options import ModelFolder
from mt.errors import TreemtError

log = logging.getLogger(__name__)


def forget(
    model: ModelFolder,
    pair: Annotated[
        list[str] | None,
        Option(metavar="SENTENCE", help="The source of a learned pair. May be repeated."),
    ] = None,
    term: Annotated[
        list[str] | None, Option(metavar="TEXT", help="A term of the source. May be repeated.")
    ] = None,
) -> None:
    """Take back pairs and terms that a model has been taught."""
    from mt.api.translator import load

    if not (pair or term):
        raise TreemtError("nothing is named to take back", "Give --pair or --term.")
    load(model).forget(pairs=pair or (), terms=term or ())
    log.info("Taken back: pairs: %d, terms: %d.", len(pair or ()), len(term or ()))
