"""The command `treemt align-words`."""

from typing import Annotated

from typer import Option

from mt.align.words import ALIGNERS
from mt.cli.common.options import (
    Aligner,
    Assignments,
    ConfigName,
    Encoding,
    Force,
    Jobs,
    Output,
    PairById,
    Save,
    Scheduler,
    Source,
    SourceLanguage,
    Target,
    TargetLanguage,
    settings_from,
)


def align_words(
    source: Source,
    target: Target = None,
    method: Annotated[
        str | None,
        Option(metavar="NAME", help=f"One of {', '.join(ALIGNERS)}. [default: completed]"),
    ] = None,
    output: Output = "-",
    gold: Annotated[
        str | None, Option(metavar="FILE", help="Links for the first pairs, to fit an aligner on.")
    ] = None,
    save: Save = None,
    aligner: Aligner = None,
    lexical_tables: Annotated[
        str | None, Option(metavar="PREFIX", help="Also write two Moses lexical tables.")
    ] = None,
    config: ConfigName = None,
    assignments: Assignments = None,
    pair_by_id: PairById = False,
    source_language: SourceLanguage = None,
    target_language: TargetLanguage = None,
    encoding: Encoding = None,
    jobs: Jobs = None,
    scheduler: Scheduler = None,
    force: Force = False,
) -> None:
    """Link words, writing a line of Pharaoh links for each pair. Text is split on spaces only."""
    from mt.api import align as api
    from mt.formats.files import kinds
    from mt.formats.links import pharaoh
    from mt.formats.outputs import check_outputs, write_lines

    check_outputs((output, kinds.TEXT))
    links = api.align_words(
        source,
        target,
        method=method,
        gold=gold,
        config=config,
        settings=settings_from(assignments, pair_by_id=pair_by_id or None),
        aligner=aligner,
        save=save,
        lexical_tables=lexical_tables,
        languages=(source_language, target_language),
        jobs=jobs,
        force=force,
    )
    write_lines(map(pharaoh.render, links), output)
