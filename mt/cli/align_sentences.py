"""The command `treemt align-sentences`."""

from typing import Annotated

from typer import Option

from mt.cli.common.options import Encoding, Jobs, Output


def align_sentences(
    source: Annotated[
        str, Option(metavar="FILE|FOLDER", help="The originals, or a folder with both sides.")
    ],
    target: Annotated[str | None, Option(metavar="FILE|FOLDER", help="Their translations.")] = None,
    one_per_line: Annotated[
        bool, Option("--one-per-line", help="The lines are the sentences.")
    ] = False,
    model: Annotated[
        str | None, Option(metavar="DIR", help="A model of these languages, to help.")
    ] = None,
    glossary: Annotated[
        str | None, Option(metavar="FILE", help="A table of words and translations, to help.")
    ] = None,
    output: Output = "-",
    to: Annotated[
        str | None,
        Option(metavar="tsv|tmx|bars", help="The format. [default: by the ending, or else tsv]"),
    ] = None,
    min_confidence: Annotated[
        float | None,
        Option(metavar="P", min=0, max=1, help="Leave out less likely pairs. [default: 0.8]"),
    ] = None,
    beads: Annotated[
        str | None,
        Option(metavar="FOLDER", help="Also write all links, as [3, 4]:[5], for each source file."),
    ] = None,
    source_language: Annotated[str | None, Option(metavar="L", help="The source's code.")] = None,
    target_language: Annotated[str | None, Option(metavar="L", help="The target's code.")] = None,
    encoding: Encoding = None,
    jobs: Jobs = None,
) -> None:
    """Pair the sentences of documents with those of their translations."""
    from mt.api import align_sentences as api
    from mt.api import aligned_files
    from mt.workers import Workers

    format = aligned_files.format_for(output, to)
    asked = source_language, target_language
    found = api.align(source, target, asked, one_per_line, model, glossary, Workers(jobs))
    least = api.LEAST_CONFIDENCE if min_confidence is None else min_confidence
    format.naming(found.languages).write(api.sure_pairs(found, least), output)
    if beads:
        aligned_files.write_beads(found.links, source, beads)
