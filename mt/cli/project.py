"""The command `treemt project`."""

from typing import Annotated

from typer import Option

from mt.cli.common.options import (
    Assignments,
    ConfigName,
    Encoding,
    Jobs,
    Output,
    Seed,
    settings_from,
)


def project(
    source: Annotated[str, Option(metavar="TREES", help="A treebank.")],
    target: Annotated[
        str, Option(metavar="TEXT", help="Its translation, a line for each tree, in order.")
    ],
    tokenized: Annotated[
        bool, Option("--tokenized", help="The text is already split on spaces.")
    ] = False,
    output: Output = "-",
    config: ConfigName = None,
    assignments: Assignments = None,
    encoding: Encoding = None,
    jobs: Jobs = None,
    seed: Seed = None,
) -> None:
    """Give text the trees of its translation, as CoNLL-U with one tree for each line."""
    from mt.api import project as api
    from mt.formats.files import kinds
    from mt.formats.outputs import check_outputs, write_lines
    from mt.formats.sentences.conll import render_conllu

    check_outputs((output, kinds.CONLL))
    settings = settings_from(assignments, seed=seed)
    trees = api.project(
        source, target, tokenized=tokenized, config=config, settings=settings, jobs=jobs
    )
    write_lines(map(render_conllu, trees), output, kinds.CONLL)
