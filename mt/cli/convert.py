"""The command `treemt convert`."""

from typing import Annotated

from typer import Argument, Option

from mt.cli.common.options import Output, SourceLanguage, TargetLanguage
from mt.formats import FORMATS, ONLY_READ


def convert(
    source: Annotated[
        str,
        Argument(
            metavar="INPUT",
            help="Trees, text, a file of both sides, or a DTAG .atag file or folder.",
        ),
    ],
    to: Annotated[
        str,
        Option(
            metavar="FORMAT",
            help=f"One of {', '.join(name for name in FORMATS if name not in ONLY_READ)}.",
        ),
    ],
    output: Output = "-",
    side: Annotated[
        str | None, Option(metavar="source|target", help="Write one side of a parallel corpus.")
    ] = None,
    target: Annotated[
        str | None, Option(metavar="FILE", help="The translations, if INPUT is the source side.")
    ] = None,
    links: Annotated[
        str | None, Option(metavar="FILE", help="A Stockholm file that links INPUT to the target.")
    ] = None,
    pair_by_id: Annotated[
        bool, Option("--pair-by-id", help="Pair INPUT and the target by sentence id.")
    ] = False,
    source_language: SourceLanguage = None,
    target_language: TargetLanguage = None,
    encoding: Annotated[
        str | None, Option(metavar="NAME", help="The input's encoding. [default: detected]")
    ] = None,
) -> None:
    """Write a treebank or a parallel corpus in another format, saying what is lost."""
    from mt.api import convert as api
    from mt.formats.files.textfile import assuming_encoding

    with assuming_encoding(encoding):
        api.convert(
            source,
            to,
            output,
            target=target,
            links=links,
            side=side,
            by_id=pair_by_id,
            languages=(source_language, target_language),
        )
