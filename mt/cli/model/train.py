"""The command `treemt train`."""

import logging
import os
import re
import time
from typing import Annotated

from typer import Option

from mt.cli.common.options import (
    Assignments,
    ConfigName,
    Encoding,
    GlossaryFile,
    Jobs,
    ModelFolder,
    PairById,
    Scheduler,
    Seed,
    SourceLanguage,
    TargetLanguage,
    settings_from,
)
from mt.errors import TreemtError
from mt.formats.files.textfile import is_folder
from mt.systems import SYSTEMS
from mt.workers import forking

_NUMBER = re.compile(r"-?\d*\.?\d+")

log = logging.getLogger(__name__)


def train(
    source: Annotated[
        str,
        Option(
            metavar="FILE|FOLDER",
            help="The source treebank, text or documents, or files with both sides.",
        ),
    ],
    model: ModelFolder,
    target: Annotated[str | None, Option(metavar="FILE|FOLDER", help="Their translations.")] = None,
    dev_source: Annotated[str | None, Option(metavar="FILE", help="Sentences to tune on.")] = None,
    dev_target: Annotated[str | None, Option(metavar="FILE", help="Their translations.")] = None,
    links: Annotated[
        str | None,
        Option(metavar="FILE", help="Word links, or a Stockholm XML file of node links."),
    ] = None,
    also: Annotated[
        list[str] | None,
        Option(
            metavar="SOURCE[,TARGET][,WORTH]",
            help="A further corpus, and what a pair of it counts for. May be repeated.",
        ),
    ] = None,
    parser: Annotated[
        str | None,
        Option(
            metavar="FILE",
            help="Parse source text: a treebank to train on, a .udpipe file or a saved parser.",
        ),
    ] = None,
    glossary: GlossaryFile = None,
    config: ConfigName = None,
    method: Annotated[
        str | None,
        Option(metavar="|".join(SYSTEMS), help="The default system, or a paper's method."),
    ] = None,
    assignments: Assignments = None,
    no_parser: Annotated[
        bool, Option("--no-parser", help="Store no parser for the source language.")
    ] = False,
    tokenized: Annotated[
        bool, Option("--tokenized", help="Text is already split on spaces: leave it as it is.")
    ] = False,
    source_language: SourceLanguage = None,
    target_language: TargetLanguage = None,
    pair_by_id: PairById = False,
    encoding: Encoding = None,
    jobs: Jobs = None,
    scheduler: Scheduler = None,
    seed: Seed = None,
    force: Annotated[bool, Option("--force", help="Replace an existing model.")] = False,
    drop_learned: Annotated[
        bool,
        Option(
            "--drop-learned", help="With --force, give up the pairs and terms that it was taught."
        ),
    ] = False,
) -> None:
    """Learn a translation model from parallel text, treebanks or documents."""
    from mt.api import train as api

    started = time.monotonic()
    with forking():
        api.train(
            source,
            target,
            model,
            config=config,
            settings=settings_from(
                assignments, method=method, seed=seed, pair_by_id=pair_by_id or None
            )
            | ({"further_corpora": list(map(_further_corpus, also))} if also else {})
            | ({_parser_setting(parser): parser} if parser else {})
            | ({"parser.train": False} if no_parser else {}),
            dev_source=dev_source,
            dev_target=dev_target,
            links=links,
            jobs=jobs,
            force=force,
            tokenized=tokenized,
            source_language=source_language,
            target_language=target_language,
            glossary=glossary,
            drop_learned=drop_learned,
        )
    log.info("Wrote %s in %.1f s.", model, time.monotonic() - started)


def _further_corpus(text: str) -> dict[str, str]:
    """A path that exists is taken whole, whatever commas it has."""
    paths = [text] if os.path.exists(text) else text.split(",")  # noqa: PTH110
    worth = {"worth": paths.pop()} if paths[1:] and _NUMBER.fullmatch(paths[-1]) else {}
    if len(paths) > 2 or float(worth.get("worth", 1)) <= 0:
        raise TreemtError(
            f"--also {text} is not one or two files, and perhaps a worth above 0 such as 0.3",
            "Write SOURCE,TARGET,WORTH. Give a path with a comma in the setting further_corpora.",
        )
    return dict(zip(("source", "target"), paths, strict=False)) | worth


def _parser_setting(path: str) -> str:
    return "parser.model" if is_folder(path) or path.endswith(".udpipe") else "parser.treebank"
