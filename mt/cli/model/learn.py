"""The command `treemt learn`."""

import logging
from pathlib import Path
from typing import Annotated

from typer import Option

from mt.cli.common.options import (
    Encoding,
    GlossaryFile,
    ModelFolder,
    SourceLanguage,
    TargetLanguage,
)
from mt.errors import TreemtError

log = logging.getLogger(__name__)


def learn(
    model: ModelFolder,
    source: Annotated[
        str | None,
        Option(
            metavar="FILE|FOLDER",
            help="The source text, trees or documents, or files with both sides.",
        ),
    ] = None,
    target: Annotated[str | None, Option(metavar="FILE|FOLDER", help="Their translations.")] = None,
    glossary: GlossaryFile = None,
    tokenized: Annotated[
        bool, Option("--tokenized", help="Text is already split on spaces: leave it as it is.")
    ] = False,
    source_language: SourceLanguage = None,
    target_language: TargetLanguage = None,
    encoding: Encoding = None,
) -> None:
    """Add sentence pairs or terms to a trained model, in place. They count at once."""
    from mt.api.translator import load

    if bool(source) == bool(glossary) or (target and not source):
        raise TreemtError(
            "one call teaches either pairs or terms", "Give --source, or else --glossary."
        )
    if glossary and (source_language or target_language):
        cause = "the model's languages choose the sides of a glossary"
        raise TreemtError(cause, "Leave out the options, and name its columns source and target.")
    translator = load(model)
    if not source:
        assert glossary
        log.info("Terms added: %d.", translator.add_terms(glossary))
        return
    if source == target == "-":
        raise TreemtError("both sides are standard input", "Give a file for one of them.")
    # In Python, two strings would be a sentence and its translation.
    count = translator.learn(
        source if source == "-" else Path(source),
        target if target in (None, "-") else Path(target),
        tokenized=tokenized,
        source_language=source_language,
        target_language=target_language,
    )
    log.info("Pairs learned: %d.", count)
