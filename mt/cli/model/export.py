"""The command `treemt export`."""

from typing import Annotated

from typer import Option

from mt.cli.common.options import Folder, FolderOption, Output, one_folder
from mt.errors import TreemtError


def export(
    folder: Folder = None,
    model: FolderOption = None,
    output: Output = "-",
    link_depth: Annotated[
        int | None, Option(min=1, metavar="N", help="List DOT fragments up to this link depth.")
    ] = None,
    min_count: Annotated[
        int, Option(min=1, metavar="N", help="List only what was seen this often.")
    ] = 1,
    arpa: Annotated[bool, Option("--arpa", help="Write the n-gram model instead.")] = False,
    learned: Annotated[
        bool,
        Option("--learned", help="Write the pairs that it has learned since training instead."),
    ] = False,
    terms: Annotated[bool, Option("--terms", help="Write its terms instead.")] = False,
) -> None:
    """Write a model's fragments or ET pairs, with probabilities, as a table."""
    from mt.api import inspect as api
    from mt.formats.outputs import write_lines
    from mt.formats.tables.writing import write_table

    path = one_folder(folder, model)
    if arpa + learned + terms > 1:
        raise TreemtError(
            "--arpa, --learned and --terms ask for different things", "Give one of them."
        )
    if arpa:
        write_lines(api.export_language_model(path), output)
    elif learned or terms:
        write_table(api.export_learned(path) if learned else api.export_terms(path), output)
    else:
        write_table(api.export(path, link_depth, min_count), output, quoted=False)
