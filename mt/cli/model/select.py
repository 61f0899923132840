"""The command `treemt select`."""

from typing import Annotated

from typer import Argument, Option

from mt.cli.common.options import Encoding, ModelFolder, Output


def select(
    pool: Annotated[
        str, Argument(metavar="POOL", help="Lines of source text, a document, or a folder of them.")
    ],
    model: ModelFolder,
    words: Annotated[int, Option(metavar="N", min=1, help="How many words can be translated.")],
    for_text: Annotated[
        str | None,
        Option("--for", metavar="FILE|FOLDER", help="The text that the model is to translate."),
    ] = None,
    output: Output = "-",
    encoding: Encoding = None,
) -> None:
    """Choose the lines whose translation would teach a model most, the best first."""
    from mt.api import select as api
    from mt.formats.outputs import check_outputs, kind_of_lines, write_lines

    check_outputs((output, kind := kind_of_lines(pool)))
    write_lines(api.select(model, pool, words=words, for_text=for_text), output, kind)
