"""The command `treemt learn`."""

import logging
from typing import Annotated

from typer import Option

from mt.cli.common.options import Encoding, ModelFolder, SourceLanguage, TargetLanguage

log = logging.getLogger(__name__)


def learn(
    model: ModelFolder,
    source: Annotated[
        str, Option(metavar="FILE", help="The source text or trees, or a file with both sides.")
    ],
    target: Annotated[
        str | None, Option(metavar="FILE", help="Their translations, in the same order.")
    ] = None,
    tokenized: Annotated[
        bool, Option("--tokenized", help="Text is already split on spaces: leave it as it is.")
    ] = False,
    source_language: SourceLanguage = None,
    target_language: TargetLanguage = None,
    encoding: Encoding = None,
) -> None:
    """Add sentence pairs to a trained model, in place. They count at once."""
    from mt.api.translator import load
    from mt.corpus.reading import open_pairs

    translator = load(model)
    pairs = open_pairs(source, target, languages=(source_language, target_language))
    count = translator.learn(pairs, tokenized=tokenized)
    log.info("Pairs learned: %d.", count)
