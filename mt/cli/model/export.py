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
) -> None:
    """Write a model's fragments or ET pairs, with probabilities, as tab-separated text."""
    from mt.api import inspect as api
    from mt.formats.files.textfile import write_lines

    path = one_folder(folder, model)
    if arpa and learned:
        raise TreemtError("--arpa and --learned ask for different things", "Give one of them.")
    if learned:
        write_lines(api.export_learned(path), output)
    elif arpa:
        write_lines(api.export_language_model(path), output)
    else:
        write_lines(api.export(path, link_depth, min_count), output)
