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
from mt.documents import DOCUMENTS
from mt.errors import TreemtError
from mt.workers import forking, reporting

if TYPE_CHECKING:
    from mt.api.translating.translation import Translation

log = logging.getLogger(__name__)


def translate(
    model: ModelFolder,
    source: Annotated[
        str,
        Argument(metavar="INPUT", help="Trees, text, a document or a folder; - is standard input."),
    ] = "-",
    output: Output = "-",
    format: Annotated[
        str | None,
        Option(metavar="NAME", help=f"Of the input: {', '.join(DOCUMENTS)}. [default: detected]"),
    ] = None,
    tokenized: Annotated[
        bool, Option("--tokenized", help="Text is already split on spaces, and is written so.")
    ] = False,
    nbest: Annotated[
        int | None, Option(min=1, metavar="N", help="Write the N best, in Moses's format.")
    ] = None,
    explain: Annotated[
        str | None,
        Option(metavar="FILE", help="Also draw the derivations, as .html, .svg, .tex or .tikz."),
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
    """Translate text or trees line by line, or a document or a folder into its like."""
    from mt.api.translating.review import Review
    from mt.api.translator import load
    from mt.arrays.memory import keep_freed
    from mt.documents.detect import open_to_translate
    from mt.formats.base import InputFile
    from mt.formats.files import kinds
    from mt.formats.files.textfile import is_folder, is_regular_file
    from mt.formats.outputs import check_outputs, kind_of_lines, open_output
    from mt.formats.resources import nbest as nbest_format
    from mt.formats.sentences.conll import render_conllu

    if conllu and (nbest or as_json):
        raise TreemtError(
            f"--conllu and --{'nbest' if nbest else 'json'} ask for different kinds of output",
            "Leave one of them out.",
        )
    keep_freed()
    translator = load(model, settings=settings_from(assignments, seed=seed), glossary=glossary)
    file = None if is_folder(source) else open_to_translate(source, translator.languages, format)
    if not isinstance(file, InputFile):
        from mt.api.translating import documents

        _refuse_options(
            source, tokenized=tokenized, nbest=nbest, explain=explain, json=as_json, conllu=conllu
        )
        with forking():
            if file:
                documents.translate_document(translator, file, output, jobs)
            else:
                documents.translate_folder(translator, source, output, format, jobs)
        return
    kind = kinds.CONLL if conllu else kinds.JSON if as_json else kind_of_lines(source)
    if explain:
        from mt.report import derivations, saving

        check_outputs((output, kind), (explain, saving.kind_of_page(explain)))
    else:
        check_outputs((output, kind))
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
            review.add_line(number + 1, best)
    if explain:
        saving.save(derivations.derivations_page(explanations), explain)
    for line in review.summary():
        log.info("%s", line)
    if review.has_flags and not as_json:
        log.info("--json names the words, and gives each line's confidence.")


def _refuse_options(name: str, **options: object) -> None:
    for option in (option for option, value in options.items() if value):
        raise TreemtError(
            f"--{option} does not apply to a document, which is written back in its own format",
            "Leave it out, or add --format text if each line is a sentence.",
            name,
        )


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
