"""The command `treemt experiment`."""

from typing import Annotated

from typer import Argument, Option

from mt.cli.common.options import Scheduler


def experiment(
    definition: Annotated[str, Argument(metavar="FILE.yaml", help="Corpora, systems and tables.")],
    output: Annotated[
        str | None,
        Option(metavar="DIR", help="For the results. [default: results/FILE beside FILE.yaml]"),
    ] = None,
    cache: Annotated[
        str | None,
        Option(metavar="DIR", help="For the stages. [default: .treemt-cache beside FILE.yaml]"),
    ] = None,
    small: Annotated[
        bool, Option("--small", help="Use a few sentences, to check that every stage works.")
    ] = False,
    jobs: Annotated[
        int | None, Option(metavar="N", help="Stages to run at once. [default: all cores]")
    ] = None,
    scheduler: Scheduler = None,
) -> None:
    """Run a grid of systems and settings, and write tables and plots. Finished work is kept."""
    from mt.experiments.run import run_experiment

    run_experiment(definition, output=output, cache=cache, small=small, jobs=jobs)
