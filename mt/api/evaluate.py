"""Scores translations in files or in memory."""

import os
from collections.abc import Sequence

from mt import metrics
from mt.corpus.reading import Sentences
from mt.errors import TreemtError
from mt.formats.detect import open_input
from mt.formats.files.textfile import FilePath, display_name


def evaluate(
    hypotheses: Sentences,
    references: Sequence[Sentences],
    *,
    lowercase: bool = False,
    tokenize: str = "13a",
    language: str = "english",
    wordnet: FilePath | None = None,
) -> metrics.Scores:
    """BLEU, chrF, TER, NIST, METEOR and GTM.

    `references` has one entry for each whole set of reference translations. Like `hypotheses`, an
    entry is a file of text or trees, or an iterable of lines or trees.
    """
    if isinstance(references, str | os.PathLike):
        references = [references]
    lines = _lines(hypotheses)
    reference_lines = [_lines(reference) for reference in references]
    for number, (reference, found) in enumerate(zip(references, reference_lines, strict=True), 1):
        if len(found) != len(lines):
            raise TreemtError(
                f"{_name(hypotheses, 'the translation')} has {len(lines)} lines"
                f" but {_name(reference, f'reference {number}')} has {len(found)}",
                "Give one line for each sentence, an empty one where there is no translation.",
            )
    return metrics.evaluate(
        lines,
        reference_lines,
        lowercase=lowercase,
        tokenize=tokenize,
        language=language,
        wordnet=wordnet,
    )


def _name(sentences: Sentences, otherwise: str) -> str:
    return display_name(sentences) if isinstance(sentences, str | os.PathLike) else otherwise


def _lines(sentences: Sentences) -> list[str]:
    if isinstance(sentences, str | os.PathLike):
        sentences = open_input(sentences).sentences()
    return [item if isinstance(item, str) else " ".join(item.words) for item in sentences]
