"""Scores translations in files or in memory."""

import logging
import os
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import replace
from typing import Any, cast

from mt.corpus.documents.messages import is_catalog, translations_in
from mt.corpus.reading import Sentences
from mt.errors import TreemtError
from mt.formats.base import InputFile
from mt.formats.detect import open_input
from mt.formats.files.textfile import FilePath, display_name
from mt.metrics.comparison import Compared, TestSet, compare_outputs, lines_of
from mt.metrics.evaluation import METRICS, Options, Scores, scores_of, statistics_of
from mt.metrics.fidelity.counts import compare_lines, count_faults
from mt.metrics.sums import Summable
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
) -> Scores:
    """Score translations with BLEU, chrF, TER, NIST, METEOR and GTM.

    `references` has one entry for each whole set of reference translations. Like `hypotheses`, an
    entry is a file of text or trees, or an iterable of lines or trees. A list of trees alone is one
    set. `source` is given as `hypotheses` is, and with it `fidelity` counts the numbers,
    placeholders, tags and names that are lost or invented.

    Catalogs are scored against catalogs, message by message, and bring their own sources.

    If a score is 0 or misleading, the cause and the remedy are logged and kept in `warnings`.
    """
    name = _name(hypotheses, "the translation")
    outputs, test = read_test({name: hypotheses}, references, source)
    options = Options(lowercase, tokenize, language, wordnet)
    statistics = statistics_of(outputs[name], list(map(lines_of, test.references)), options)
    return _scores(outputs[name], statistics, test, options)


def compare(
    outputs: Mapping[str, Sentences] | Sequence[FilePath],
    references: Sequence[Sentences],
    *,
    source: Sentences | None = None,
    lowercase: bool = False,
    tokenize: str = "13a",
    language: str = "english",
    wordnet: FilePath | None = None,
) -> dict[str, Scores]:
    """Score several outputs as `evaluate` does, with `intervals`, and `p_values` against the first.

    `outputs` maps names to what `evaluate` takes, or is a list of files, which name themselves.
    """
    lines, test = read_test(named_outputs(outputs), references, source)
    options = Options(lowercase, tokenize, language, wordnet)
    return compared_scores(compare_outputs(lines, test, options), test, options)


def named_outputs(outputs: Mapping[str, Sentences] | Sequence[FilePath]) -> dict[str, Sentences]:
    """A file that is given twice gets a number the second time."""
    if isinstance(outputs, Mapping):
        return dict(outputs)
    named: dict[str, Sentences] = {}
    paths = [outputs] if isinstance(outputs, str | os.PathLike) else outputs
    for number, path in enumerate(paths, 1):
        name = _name(path, f"output {number}")
        named[f"{name} ({number})" if name in named else name] = path
    return named


def compared_scores(
    compared: Mapping[str, Compared], test: TestSet, options: Options
) -> dict[str, Scores]:
    """Of outputs that were compared by all the metrics."""
    return {
        name: replace(
            _scores(lines, statistics, test, options, f"{name}: " * (len(compared) > 1)),
            intervals={METRICS[metric]: each.interval for metric, each in estimates.items()},
            p_values={METRICS[metric]: value for metric, value in p_values.items()},
        )
        for name, (lines, statistics, estimates, p_values) in compared.items()
    }


def _scores(
    lines: Sequence[str],
    statistics: Mapping[str, Summable],
    test: TestSet,
    options: Options,
    prefix: str = "",
) -> Scores:
    references = list(map(lines_of, test.references))
    treebanks = all(map(_is_treebank, test.references))
    scores = scores_of(statistics, lines, references, options, treebanks)
    for warning in scores.warnings:
        log.warning("%s%s", prefix, warning)
    if test.sources is None:
        return scores
    return replace(scores, fidelity=count_faults(compare_lines(test.sources, lines, references)))


def read_test(
    outputs: Mapping[str, Sentences], references: Sequence[Sentences], source: Sentences | None
) -> tuple[dict[str, list[str]], TestSet]:
    """The lines of each output, and what they are scored against."""
    references = [references] if isinstance(references, str | os.PathLike) else list(references)
    if references and all(isinstance(entry, Sentence) for entry in references):
        references = [cast(Sentences, references)]
    if not outputs:
        raise TreemtError("there are no outputs", "Give at least one.")
    sides = [*outputs.items()]
    sides += [(_name(each, f"reference {n}"), each) for n, each in enumerate(references, 1)]
    sides += [] if source is None else [(_name(source, "the source"), source)]
    opened = [open_input(s) if isinstance(s, str | os.PathLike) else s for _, s in sides]
    last = len(outputs) + len(references)
    if references and any(map(_is_catalog, opened[:last])):
        read = _read_catalogs([name for name, _ in sides], opened, len(outputs), last)
    else:
        read = list(map(_read, opened))
    for (name, _), sentences in zip(sides, read, strict=False):
        if len(sentences) != len(read[0]):
            raise TreemtError(
                f"{sides[0][0]} has {len(read[0])} lines but {name} has {len(sentences)}",
                "Give one line for each sentence, an empty one where there is no translation.",
            )
    lines = dict(zip(outputs, map(lines_of, read), strict=False))
    return lines, TestSet(read[len(outputs) : last], read[last] if read[last:] else None)


def _is_catalog(side: Sentences | InputFile) -> bool:
    return isinstance(side, InputFile) and is_catalog(side)


def _read_catalogs(
    names: list[str], sides: Sequence[Sentences | InputFile], outputs: int, last: int
) -> list[list[Sentence | str]]:
    """Each side's texts for the messages that the first reference has finished.

    The outputs come first, and the references end at `last`. Their sources are added if needed.
    """
    catalogs = []
    for place, (name, side) in enumerate(zip(names, sides, strict=True)):
        if not (isinstance(side, InputFile) and is_catalog(side)):
            remedy = "Give catalogs for all the files, or lines of text for all."
            raise TreemtError(f"{name} is not a catalog, but another file is", remedy)
        catalogs.append(translations_in(side, with_drafts=place < outputs))
    wanted = {key: texts for key, texts in catalogs[outputs].items() if texts[1]}
    for name, catalog in zip(names, catalogs, strict=True):
        missing = len(wanted.keys() - catalog.keys())
        if missing == len(wanted):
            remedy = "Give translations of the same catalog."
            raise TreemtError(f"{name} has no message of {names[outputs]}", remedy)
        if missing:
            log.warning("%s: messages that are missing and count as empty: %d.", name, missing)
    texts = [[catalog.get(key, ("", ""))[1] for key in wanted] for catalog in catalogs]
    if any(sources := [source for source, _ in wanted.values()]):
        texts[last:] = [sources]
    return [list(own) for own in texts]


def _name(sentences: Sentences, otherwise: str) -> str:
    return display_name(sentences) if isinstance(sentences, str | os.PathLike) else otherwise


def _read(sentences: Sentences | InputFile) -> list[Sentence | str]:
    if isinstance(sentences, InputFile):
        return list(sentences.sentences())
    items: list[Any] = list(sentences) if isinstance(sentences, Iterable) else [None]
    if not all(isinstance(item, Sentence | str) for item in items):
        raise TreemtError(
            "the sentences to score are neither a file nor lines or trees",
            "Give each side as a path or a list, and of a Translation give its text.",
        )
    return items


def _is_treebank(sentences: Sequence[Sentence | str]) -> bool:
    return not any(isinstance(item, str | PlainSentence) for item in sentences)
