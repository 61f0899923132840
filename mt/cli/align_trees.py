"""The command `treemt align-trees`."""

from typing import Annotated

from typer import Option

from mt.cli.common.options import (
    Aligner,
    Assignments,
    ConfigName,
    Encoding,
    Force,
    Jobs,
    PairById,
    Save,
    Scheduler,
    Source,
    Target,
    settings_from,
)
from mt.errors import TreemtError


def align_trees(
    source: Source,
    target: Target = None,
    method: Annotated[
        str | None,
        Option(
            metavar="NAME",
            help="maxent (default), groves, or skip2_score1 or skip2_score2 plus optional _span1.",
        ),
    ] = None,
    output: Annotated[
        str, Option(metavar="FILE", help="Where to write; a name in .xml gives Stockholm XML.")
    ] = "-",
    gold: Annotated[
        str | None, Option(metavar="FILE", help="Linked trees to fit the default method on.")
    ] = None,
    source_given_target: Annotated[
        str | None, Option(metavar="FILE", help="A Moses lexical table to use, with the next.")
    ] = None,
    target_given_source: Annotated[
        str | None, Option(metavar="FILE", help="The table for the other direction.")
    ] = None,
    save: Save = None,
    aligner: Aligner = None,
    config: ConfigName = None,
    assignments: Assignments = None,
    pair_by_id: PairById = False,
    encoding: Encoding = None,
    jobs: Jobs = None,
    scheduler: Scheduler = None,
    force: Force = False,
) -> None:
    """Link the nodes of parallel trees, writing the Dublin format."""
    from mt.api import align as api
    from mt.api.files import linked_trees_format, write_linked_trees
    from mt.formats.outputs import check_outputs

    tables = None
    if source_given_target and target_given_source:
        tables = source_given_target, target_given_source
    elif source_given_target or target_given_source:
        raise TreemtError(
            "there is a word table for one direction only",
            "Give both --source-given-target and --target-given-source.",
        )
    check_outputs((output, linked_trees_format(output).kind))
    pairs = api.align_trees(
        source,
        target,
        method=method,
        word_tables=tables,
        config=config,
        settings=settings_from(assignments, pair_by_id=pair_by_id or None, **{"trees.gold": gold}),
        aligner=aligner,
        save=save,
        jobs=jobs,
        force=force,
    )
    write_linked_trees(pairs, output)
