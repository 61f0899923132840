"""The command `treemt parse`."""

from typing import Annotated

from typer import Argument, Option

from mt.cli.common.options import Assignments, Encoding, Output, Seed, settings_from
from mt.errors import TreemtError


def parse(
    source: Annotated[
        str | None,
        Argument(metavar="[INPUT]", help="A sentence a line. [default: standard input]"),
    ] = None,
    model: Annotated[
        str | None, Option(metavar="DIR", help="Use the parser of a model, or a saved parser.")
    ] = None,
    udpipe: Annotated[str | None, Option(metavar="FILE", help="Use a UDPipe 1 model.")] = None,
    spacy: Annotated[str | None, Option(metavar="NAME", help="Use a spaCy pipeline.")] = None,
    train: Annotated[
        str | None, Option(metavar="TREEBANK", help="Train a parser on this treebank first.")
    ] = None,
    save: Annotated[
        str | None,
        Option(metavar="DIR", help="Keep the trained parser. Text is then read only if named."),
    ] = None,
    force: Annotated[bool, Option("--force", help="Replace an existing saved parser.")] = False,
    tokenized: Annotated[
        bool, Option("--tokenized", help="The text is already split on spaces.")
    ] = False,
    output: Output = "-",
    assignments: Assignments = None,
    encoding: Encoding = None,
    seed: Seed = None,
) -> None:
    """Parse text into CoNLL-U, one tree for each line."""
    from mt.api import parse as api
    from mt.config.loading import configure
    from mt.formats.files import kinds
    from mt.formats.outputs import open_output
    from mt.formats.sentences.conll import render_conllu
    from mt.text.parsing.settings import ParserSettings

    if sum(map(bool, (model, udpipe, spacy, train))) != 1:
        raise TreemtError(
            "parsing needs exactly one parser", "Give --model, --udpipe, --spacy or --train."
        )
    if not train and (save or assignments or seed is not None):
        raise TreemtError("--save, --set and --seed are for a new parser", "Give --train too.")
    only_train = bool(save) and source is None
    if train == "-" and source in (None, "-") and not only_train:
        raise TreemtError("the treebank and the text are both standard input", "Name a file.")
    with open_output(None if only_train else output, kinds.CONLL) as stream:
        if train:
            config = configure(None, settings_from(assignments, seed=seed))
            reader = api.trained_reader(train, config, save, force=force)
        elif model:
            reader = api.stored_reader(model)
        else:
            reader = api.foreign_reader(ParserSettings(model=udpipe, spacy=spacy))
        if not only_train:
            for tree in api.parse_text(source or "-", reader, tokenized=tokenized):
                print(render_conllu(tree), file=stream, flush=output == "-")
