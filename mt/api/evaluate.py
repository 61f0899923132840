"""Scores translations in files or in memory."""

import logging
import os
from collections.abc import Iterable, Sequence
from dataclasses import replace
from typing import cast

from mt import metrics
from mt.corpus.reading import Sentences
from mt.errors import TreemtError
from mt.formats.detect import open_input
from mt.formats.files.textfile import FilePath, display_name
from mt.metrics.fidelity.counts import compare_lines, count_faults
from mt.trees.sentence import PlainSentence, Sentence

log = logging.getLogger(__name__)


def evaluate(
    hypotheses: Sentences,
    references: Sequence[Sentences],
    *,
    source: Sentences | None = None,
    lowercase: bool = False,
    tokenize: str = "13a",
    language: str = "english",
    wordnet: FilePath | None = None,
) -> metrics.Scores:
    """Score translations with BLEU, chrF, TER, NIST, METEOR and GTM.

    `references` has one entry for each whole set of reference translations. Like `hypotheses`, an
    entry is a file of text or trees, or an iterable of lines or trees. A list of trees alone is one
    set. `source` is given as `hypotheses` is, and with it `fidelity` counts the numbers,
    placeholders, tags and names that are lost or invented.

    If a score is 0 or misleading, the cause and the remedy are logged and kept in `warnings`.
    """
    references = [references] if isinstance(references, str | os.PathLike) else list(references)
    if references and all(isinstance(entry, Sentence) for entry in references):
        references = [cast(Sentences, references)]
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
    sources = None if source is None else read_in_step(source, "the source")
    lines, reference_lines = _lines(output), [_lines(reference) for reference in reference_sets]
    scores = metrics.evaluate(
        lines,
        reference_lines,
        lowercase=lowercase,
        tokenize=tokenize,
        language=language,
        wordnet=wordnet,
        treebanks=all(map(_is_treebank, reference_sets)),
    )
    for warning in scores.warnings:
        log.warning("%s", warning)
    if sources is None:
        return scores
    comparisons = compare_lines(sources, lines, reference_lines)
    return replace(scores, fidelity=count_faults(comparisons))


def _name(sentences: Sentences, otherwise: str) -> str:
    return display_name(sentences) if isinstance(sentences, str | os.PathLike) else otherwise


def _read(sentences: Sentences) -> list[Sentence | str]:
    if isinstance(sentences, str | os.PathLike):
        return list(open_input(sentences).sentences())
    items = list(sentences) if isinstance(sentences, Iterable) else [None]
    if not all(isinstance(item, Sentence | str) for item in items):
        raise TreemtError(
            "the sentences to score are neither a file nor lines or trees",
            "Give each side as a path or a list, and of a Translation give its text.",
        )
    return items


def _lines(sentences: Sequence[Sentence | str]) -> list[str]:
    return [item if isinstance(item, str) else " ".join(item.words) for item in sentences]


def _is_treebank(sentences: Sequence[Sentence | str]) -> bool:
    return not any(isinstance(item, str | PlainSentence) for item in sentences)
