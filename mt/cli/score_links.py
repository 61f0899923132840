"""The command `treemt score-links`."""

import dataclasses
import json
from typing import Annotated

from typer import Argument, Option

from mt.cli.common.options import AsJson, Encoding


def score_links(
    links: Annotated[str, Argument(metavar="LINKS", help="Word links, or linked trees.")],
    gold: Annotated[
        str, Option("--gold", "--reference", metavar="FILE", help="The right links, in any format.")
    ],
    encoding: Encoding = None,
    as_json: AsJson = False,
) -> None:
    """Score word links or tree links against gold links."""
    from mt.api import score_links as api
    from mt.metrics.links import WordLinkScores

    scores = api.score_links(links, gold)
    if as_json:
        print(json.dumps(dataclasses.asdict(scores), indent=1))
    elif isinstance(scores, WordLinkScores):
        for name, figure in (
            ("precision", scores.precision),
            ("recall", scores.recall),
            ("F", scores.f),
            ("AER", scores.aer),
        ):
            print(f"{name:10}{figure:6.1f}")
        print(
            f"{scores.found} links in {scores.pairs} pairs;"
            f" the gold has {scores.sure} sure and {scores.possible} possible"
        )
    else:
        print(f"{'links':12}{'precision':>9}{'recall':>8}{'F':>7}{'found':>9}{'gold':>9}")
        for name, row in (
            ("all", scores.all),
            ("lexical", scores.lexical),
            ("non-lexical", scores.non_lexical),
        ):
            figures = f"{row.precision:9.1f}{row.recall:8.1f}{row.f:7.1f}"
            print(f"{name:12}{figures}{row.found:9}{row.gold:9}")
