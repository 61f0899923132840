"""Scores translations in files or in memory."""

import logging
import os
from collections.abc import Sequence

from mt import metrics
from mt.corpus.reading import Sentences
from mt.errors import TreemtError
from mt.formats.detect import open_input
from mt.formats.files.textfile import FilePath, display_name
from mt.trees.sentence import PlainSentence, Sentence

log = logging.getLogger(__name__)


def evaluate(
    hypotheses: Sentences,
    references: Sequence[Sentences],
    *,
    lowercase: bool = False,
    tokenize: str = "13a",
    language: str = "english",
    wordnet: FilePath | None = None,
) -> metrics.Scores:
    """Score translations with BLEU, chrF, TER, NIST, METEOR and GTM.

    `references` has one entry for each whole set of reference translations. Like `hypotheses`, an
    entry is a file of text or trees, or an iterable of lines or trees.

    If a score is 0 or misleading, the cause and the remedy are logged and kept in `warnings`.
    """
    if isinstance(references, str | os.PathLike):
        references = [references]
    output = _read(hypotheses)
    output_name = _name(hypotheses, "the translation")

    def read_in_step(sentences: Sentences, role: str) -> list[Sentence | str]:
        found = _read(sentences)
        if len(found) != len(output):
            raise TreemtError(
                f"{output_name} has {len(output)} lines"
                f" but {_name(sentences, role)} has {len(found)}",
                "Give one line for each sentence, an empty one where there is no translation.",
            )
        return found

    reference_sets = [
        read_in_step(reference, f"reference {number}")
        for number, reference in enumerate(references, 1)
    ]
    scores = metrics.evaluate(
        _lines(output),
        [_lines(reference) for reference in reference_sets],
        lowercase=lowercase,
        tokenize=tokenize,
        language=language,
        wordnet=wordnet,
        treebanks=all(map(_is_treebank, reference_sets)),
    )
    for warning in scores.warnings:
        log.warning("%s", warning)
    return scores


def _name(sentences: Sentences, otherwise: str) -> str:
    return display_name(sentences) if isinstance(sentences, str | os.PathLike) else otherwise


def _read(sentences: Sentences) -> list[Sentence | str]:
    if isinstance(sentences, str | os.PathLike):
        return list(open_input(sentences).sentences())
    return list(sentences)


def _lines(sentences: Sequence[Sentence | str]) -> list[str]:
    return [item if isinstance(item, str) else " ".join(item.words) for item in sentences]


def _is_treebank(sentences: Sequence[Sentence | str]) -> bool:
    return not any(isinstance(item, str | PlainSentence) for item in sentences)
