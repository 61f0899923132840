"""The command `treemt units`."""

import json
from typing import Annotated

from typer import Argument, Option

from mt.cli.common.options import (
    AsJson,
    Encoding,
    Jobs,
    Output,
    RoleScheme,
    SourceSide,
    TargetSide,
    sides_from,
)


def units(
    path: Annotated[
        str | None, Argument(metavar="[PATH]", help="A DTAG .atag file, or a folder of them.")
    ] = None,
    source: SourceSide = None,
    target: TargetSide = None,
    links: Annotated[
        str | None, Option(metavar="FILE", help="Word links. [default: align automatically]")
    ] = None,
    roles: RoleScheme = None,
    top: Annotated[int, Option(min=0, metavar="N", help="The length of each list.")] = 10,
    rules: Annotated[
        str | None, Option(metavar="FILE", help="Write every rule with its count.")
    ] = None,
    plot: Annotated[
        str | None, Option(metavar="FILE", help="Draw the sizes, and p(n), as PNG, SVG or PDF.")
    ] = None,
    mark: Annotated[
        str | None, Option(metavar="FILE", help="Write a sheet of units to mark right or wrong.")
    ] = None,
    sample: Annotated[int, Option(min=1, metavar="N", help="The units on that sheet.")] = 75,
    seed: Annotated[int, Option(metavar="N", help="Seed for choosing them.")] = 0,
    fit: Annotated[
        str | None, Option(metavar="FILE", help="Fit p(n), the chance of being right, to a sheet.")
    ] = None,
    as_json: AsJson = False,
    output: Output = "-",
    encoding: Encoding = None,
    jobs: Jobs = None,
) -> None:
    """Find translation units: parallelism, transfer rules and likely annotation errors.

    Given two annotations of one text, list their commonest differences.
    """
    from mt.api.units import translation_units
    from mt.formats.files import kinds
    from mt.formats.outputs import check_outputs, write_lines
    from mt.formats.tables.writing import write_table
    from mt.report import plots, unit_summary
    from mt.units import marks

    if plot:
        plots.plot_format(plot)
    if mark:
        marks.refuse_if_marked(mark)
    summary_kind = kinds.JSON if as_json else kinds.TEXT
    check_outputs(
        (output, summary_kind), (rules, kinds.TABLE), (mark, kinds.TABLE), (plot, kinds.PICTURE)
    )
    curve = marks.fit_marks(fit) if fit else None
    analysis = None
    if not fit or any((path, source, target, links, rules, mark)):
        sides = sides_from(path, source, target)
        analysis = translation_units(*sides, links=links, roles=roles, jobs=jobs)
        if rules:
            write_table(unit_summary.rule_rows(analysis), rules, quoted=False)
        if mark:
            marks.write_marking_sheet(marks.sample_by_size(analysis, sample, seed), mark)
    if plot:
        plots.write_plot(analysis.sizes if analysis else None, curve, plot)
    summary = unit_summary.summarise(analysis, curve, top)
    if as_json:
        write_lines([json.dumps(summary, indent=1, ensure_ascii=False)], output, kinds.JSON)
    elif output != "-" or "-" not in (rules, mark):
        write_lines(unit_summary.summary_lines(summary), output)
