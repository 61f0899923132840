"""The command `treemt view`."""

import sys
from typing import Annotated

from typer import Argument, Option

from mt.cli.common.options import (
    Encoding,
    Jobs,
    RoleScheme,
    SourceLanguage,
    SourceSide,
    TargetLanguage,
    TargetSide,
    sides_from,
)
from mt.errors import TreemtError


def view(
    path: Annotated[
        str | None,
        Argument(metavar="[PATH]", help="Linked trees, DTAG .atag files, or one treebank."),
    ] = None,
    source: SourceSide = None,
    target: TargetSide = None,
    links: Annotated[
        str | None,
        Option(metavar="FILE", help="Word links or node links. [default: align automatically]"),
    ] = None,
    gold: Annotated[
        str | None, Option(metavar="FILE", help="The right links, to show against the others.")
    ] = None,
    units: Annotated[
        bool, Option("--units", help="Colour translation units, the largest first.")
    ] = False,
    nodes: Annotated[
        bool, Option("--nodes", help="Project dependencies to phrases, and link their nodes.")
    ] = False,
    roles: RoleScheme = None,
    sentence: Annotated[
        str | None, Option(metavar="ID", help="Show only the sentence with this id or number.")
    ] = None,
    output: Annotated[
        str,
        Option(metavar="FILE", help="A page, or pictures as .svg, .tex or .tikz."),
    ] = "-",
    source_language: SourceLanguage = None,
    target_language: TargetLanguage = None,
    encoding: Encoding = None,
    jobs: Jobs = None,
) -> None:
    """Draw trees and their links as a page that opens offline, or as SVG or TikZ."""
    from mt.formats.outputs import check_outputs
    from mt.report import saving, views

    sides = sides_from(path, source, target)
    if units and (gold or nodes):
        raise TreemtError("--units cannot go with --gold or --nodes", "Make a page for each.")
    if roles and not units:
        raise TreemtError("--roles is for translation units", "Add --units.")
    if output == "-" and sys.stdout.isatty():
        raise TreemtError("the page would go to the terminal", "Give --output FILE.html.")
    check_outputs((output, saving.kind_of_page(output)))
    if units:
        page = views.units_page(*sides, links, roles, jobs)
    else:
        languages = source_language, target_language
        page = views.links_page(*sides, links, gold, nodes, jobs, languages)
    saving.save(saving.only_sentence(page, sentence) if sentence else page, output)
