"""The command `treemt translate`."""

import json
import logging
import sys
from contextlib import nullcontext
from typing import TYPE_CHECKING, Annotated, Any

from typer import Argument, Option

from mt.cli.common.options import (
    Assignments,
    Encoding,
    GlossaryFile,
    Jobs,
    ModelFolder,
    Output,
    Scheduler,
    Seed,
    settings_from,
)
from mt.errors import TreemtError
from mt.workers import forking, reporting

if TYPE_CHECKING:
    from mt.api.translating.translation import Translation

log = logging.getLogger(__name__)


def translate(
    model: ModelFolder,
    source: Annotated[
        str, Argument(metavar="INPUT", help="Trees, text, PO or XLIFF; - is standard input.")
    ] = "-",
    output: Output = "-",
    tokenized: Annotated[
        bool, Option("--tokenized", help="Text is already split on spaces, and is written so.")
    ] = False,
    nbest: Annotated[
        int | None, Option(min=1, metavar="N", help="Write the N best, in Moses's format.")
    ] = None,
    explain: Annotated[
        str | None, Option(metavar="FILE.html", help="Also write a page of the derivations.")
    ] = None,
    as_json: Annotated[
        bool, Option("--json", help="Write an object a line, with text, confidence and flags.")
    ] = False,
    conllu: Annotated[
        bool, Option("--conllu", help="Write a dependency tree for each line, in CoNLL-U.")
    ] = False,
    glossary: GlossaryFile = None,
    assignments: Assignments = None,
    encoding: Encoding = None,
    jobs: Jobs = None,
    scheduler: Scheduler = None,
    seed: Seed = None,
) -> None:
    """Translate, writing one line or tree for each sentence, or a PO or XLIFF file filled in."""
    from mt.api.translating import catalogs
    from mt.api.translating.review import Review
    from mt.api.translator import load
    from mt.arrays.memory import keep_freed
    from mt.formats.files import kinds
    from mt.formats.files.textfile import is_regular_file
    from mt.formats.outputs import check_outputs, open_output
    from mt.formats.resources import nbest as nbest_format
    from mt.formats.sentences.conll import render_conllu

    if conllu and (nbest or as_json):
        raise TreemtError(
            f"--conllu and --{'nbest' if nbest else 'json'} ask for different kinds of output",
            "Leave one of them out.",
        )
    keep_freed()
    translator = load(model, settings=settings_from(assignments, seed=seed), glossary=glossary)
    file = catalogs.open_to_translate(source)
    if catalogs.is_catalog(file):
        catalogs.refuse_options(
            file, tokenized=tokenized, nbest=nbest, explain=explain, json=as_json, conllu=conllu
        )
        catalogs.translate_catalog(translator, file, output, jobs=jobs)
        return
    kind = kinds.CONLL if conllu else kinds.JSON if as_json else kinds.TEXT
    check_outputs((output, kind), (explain, kinds.HTML))
    # A bar would run into the lines that are typed or shown.
    on_terminal = (source == "-" and sys.stdin.isatty()) or (output == "-" and sys.stdout.isatty())
    with forking(), reporting(None) if on_terminal else nullcontext():
        translations = translator.translate_all(
            file,
            tokenized=tokenized,
            nbest=nbest or 1,
            explain=bool(explain),
            jobs=jobs,
            tree=conllu,
        )
    # Whoever writes to a pipe may wait for each answer.
    is_awaited = output == "-" and (on_terminal or not is_regular_file(source))
    explanations = []
    review = Review()
    with open_output(output, kind) as stream:
        for number, best in enumerate(translations):
            lines = [best.text]
            if best.tree:
                lines = [render_conllu(best.tree)]
            elif as_json:
                lines = [json.dumps(_as_json(best, bool(nbest)), ensure_ascii=False)]
            elif nbest:
                ranked = best, *best.alternatives
                lines = [nbest_format.render(number, t.text, t.features, t.score) for t in ranked]
            print(*lines, sep="\n", file=stream, flush=is_awaited)
            if best.explanation:
                explanations.append(best.explanation)
            review.add(number + 1, best)
    if explain:
        from mt.report.derivations import write_explanations

        write_explanations(explanations, explain)
    for line in review.summary():
        log.info("%s", line)
    if review.has_flags and not as_json:
        log.info("--json names the words, and gives each line's confidence.")


def _as_json(translation: "Translation", with_alternatives: bool) -> dict[str, Any]:
    words = zip(translation.words, translation.word_confidences, strict=True)
    fields = {
        "text": translation.text,
        "confidence": translation.confidence,
        "flags": [flag._asdict() for flag in translation.flags],
        "words": [{"word": word, "confidence": confidence} for word, confidence in words],
    }
    if not with_alternatives:
        return fields
    return fields | {"alternatives": [_as_json(other, False) for other in translation.alternatives]}
