"""Aligns the sentences of documents and their translations."""

import logging
import os
from collections import Counter
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, replace
from pathlib import Path
from typing import NamedTuple

from mt.align.sentences.aligner import align_documents
from mt.api.translator import Translator, load
from mt.corpus.documents import sentences
from mt.corpus.documents.folders import Collection, codes_of, collect
from mt.corpus.documents.messages import pairs_by_key
from mt.corpus.documents.sentences import Line
from mt.corpus.glossary import Terms, read_glossary
from mt.documents.detect import open_document
from mt.errors import TreemtError
from mt.formats.files import kinds, limits
from mt.formats.files.textfile import FilePath, is_folder, read_lines
from mt.formats.languages import Languages
from mt.formats.sentences.plain import render, sentence_of
from mt.trees.pair import SentencePair
from mt.workers import Workers

#: A pair is doubtful if it is not so likely to be exactly right.
LEAST_CONFIDENCE = 0.8
# A model translates so many sentences at most, to show the aligner its words.
_MOST_TRANSLATED = 5000
# Two sides that are equal and longer than a name or a title have not been translated.
_LONGEST_COPY = 25

log = logging.getLogger(__name__)


@dataclass(frozen=True)
class SentenceLink:
    """Some sentences and their translation. One side is empty if there is none."""

    source: str
    target: str
    #: The chance that the link has exactly the right sentences.
    confidence: float
    #: The numbers of the sentences in their documents, from 0.
    source_sentences: tuple[int, ...]
    target_sentences: tuple[int, ...]
    #: The source's file, and the line at which its passage starts.
    file: str = ""
    line: int = 0


class _Sides(NamedTuple):
    """A document and its translation."""

    name: str
    source: list[Line]
    target: list[Line]


class Aligned(NamedTuple):
    """What was found in some documents."""

    links: list[SentenceLink]
    #: From files of messages, which pair by their keys.
    messages: list[SentencePair]
    languages: Languages


def align_sentences(
    source: FilePath | Iterable[str],
    target: FilePath | Iterable[str] | None = None,
    *,
    one_per_line: bool = False,
    model: FilePath | Translator | None = None,
    glossary: Terms | None = None,
    source_language: str | None = None,
    target_language: str | None = None,
    jobs: int | None = None,
) -> list[SentenceLink]:
    """Find the translation of each sentence. Every sentence is in one of the links, in order.

    The sides are two documents, two folders, one folder of both, or two iterables of lines. With
    `one_per_line`, the lines that are not empty are the sentences. A `model` or a `glossary` helps
    with short texts.
    """
    asked = source_language, target_language
    found = align(source, target, asked, one_per_line, model, glossary, Workers(jobs))
    for pair in found.messages:
        texts = render(pair.source), render(pair.target)
        found.links.append(SentenceLink(*texts, 1, (), (), pair.file, pair.line))
    return found.links


def align(
    source: FilePath | Iterable[str],
    target: FilePath | Iterable[str] | None,
    asked: Languages,
    one_per_line: bool,
    model: FilePath | Translator | None,
    glossary: Terms | None,
    workers: Workers,
) -> Aligned:
    """As `align_sentences`, with the languages too."""
    translator = load(model) if isinstance(model, str | os.PathLike) else model
    wanted = translator.languages if translator and not any(asked) else codes_of(asked)
    if isinstance(source, str | os.PathLike) and isinstance(target, str | os.PathLike | None):
        if target is None and not is_folder(source):
            raise TreemtError("there is no translation to align with", "Give --target.", source)
        collection = collect(source, target, wanted)
        if not collection.documents:
            cause = "the folder has only catalogs, whose sentences are paired already"
            raise TreemtError(cause, "Give it to treemt train as it is.", source)
        terms = [*read_glossary(glossary, collection.languages).items()]
        return align_collection(collection, workers, translator, terms, one_per_line=one_per_line)
    if isinstance(source, str | os.PathLike) or isinstance(target, str | os.PathLike | None):
        raise TreemtError("only one side is lines of text", "Give two files, or two lists.")
    read = sentences.lines_of if one_per_line else sentences.paragraphs_of
    terms = [*read_glossary(glossary, wanted).items()]
    sides = [_Sides("", read(source), read(target))]
    return Aligned(_links(sides, one_per_line, translator, terms, workers), [], wanted)


def align_collection(
    collection: Collection,
    workers: Workers,
    translator: Translator | None = None,
    terms: Sequence[tuple[str, str]] = (),
    *,
    one_per_line: bool = False,
) -> Aligned:
    """Of several documents, one that cannot be read is left out."""
    documents, messages = [], list[SentencePair]()
    for source, target in collection.documents:
        try:
            if one_per_line:
                lines = (sentences.lines_of(read_lines(path)) for path in (source, target))
                documents.append(_Sides(str(source), *lines))
            else:
                documents += _read(source, target, collection.languages, messages)
        except TreemtError as error:
            if len(collection.documents) + len(collection.catalogs) == 1:
                raise
            log.warning("%s The file is left out, with its counterpart.", error)
    links = _links(documents, one_per_line, translator, terms, workers)
    if not (messages or collection.catalogs or any(link.source and link.target for link in links)):
        raise TreemtError(
            "no sentence with a translation was found",
            "Check that the files have text, and belong together.",
            collection.documents[0][0],
        )
    return Aligned(links, messages, collection.languages)


def sure_pairs(found: Aligned, least: float = LEAST_CONFIDENCE) -> list[SentencePair]:
    """The pairs that are fit to learn from. The others are counted."""
    links = [link for link in found.links if link.source and link.target]
    translated = [e for e in links if e.source != e.target or len(e.source) <= _LONGEST_COPY]
    sure = [link for link in translated if link.confidence >= least]
    gaps = [link for link in found.links if bool(link.source) != bool(link.target)]
    if found.links:
        log.info(
            "Sentence pairs found: %s. Left out: %s as doubtful and %s as untranslated. "
            "Sentences without a counterpart: %s in the source and %s in the target.",
            *(f"{count:,}" for count in (len(sure), len(translated) - len(sure))),
            f"{len(links) - len(translated):,}",
            f"{sum(len(link.source_sentences) for link in gaps if link.source):,}",
            f"{sum(len(link.target_sentences) for link in gaps if link.target):,}",
        )
        _warn_of_unlike(found.links, sure)
    return found.messages + [
        SentencePair(
            sentence_of(link.source),
            sentence_of(link.target),
            file=link.file,
            line=link.line,
            confidence=link.confidence,
        )
        for link in sure
    ]


def _warn_of_unlike(links: list[SentenceLink], sure: list[SentenceLink]) -> None:
    totals, kept = (Counter(link.file for link in own) for own in (links, sure))
    for file, total in totals.items():
        if 5 * kept[file] < total:
            log.warning(
                "%s: few of its sentences have a translation. Do the two files belong together?",
                file or "the source",
            )


def _read(
    source: Path, target: Path, languages: Languages, messages: list[SentencePair]
) -> list[_Sides]:
    """The passages of two documents, unless they are messages, which are added to the others."""
    documents = open_document(source, languages), open_document(target)
    if all(document.kind in (kinds.JSON, kinds.ANDROID) for document in documents):
        messages += [replace(pair, file=str(source)) for pair in pairs_by_key(*documents)]
        return []
    if any(document.kind in (kinds.PO, kinds.XLIFF, kinds.QT) for document in documents):
        cause = "a catalog has its sentences paired already"
        raise TreemtError(cause, "Give it to treemt train or convert by itself.", source)
    return [_Sides(str(source), *map(sentences.passages_of, documents))]


def _links(
    documents: Sequence[_Sides],
    are_sentences: bool,
    translator: Translator | None,
    terms: Sequence[tuple[str, str]],
    workers: Workers,
) -> list[SentenceLink]:
    sources, targets = [each.source for each in documents], [each.target for each in documents]
    if are_sentences:
        sources, targets = (
            [[s for s in own if s.text] for own in side] for side in (sources, targets)
        )
    else:
        sources, targets = sentences.sentences_of(sources), sentences.sentences_of(targets)
    known = [*terms, *(_translated(translator, sources, workers) if translator else ())]
    alignments = align_documents(sources, targets, known, workers)

    def run_of(lines: list[Line], start: int, size: int) -> tuple[str, tuple[int, ...]]:
        run = lines[start : start + size]
        numbers = [line.number - 1 for line in run] if are_sentences else range(start, start + size)
        return sentences.joined(run), tuple(numbers)

    links = []
    for document, source, target, beads in zip(
        documents, sources, targets, alignments, strict=True
    ):
        for (i, j), (rows, columns), chance in zip(*(each.tolist() for each in beads), strict=True):
            (original, own), (translation, other) = (
                run_of(source, i, rows),
                run_of(target, j, columns),
            )
            place = document.name, source[i].number if rows else 0
            links.append(SentenceLink(original, translation, round(chance, 3), own, other, *place))
    return links


def _translated(
    translator: Translator, documents: Sequence[Sequence[Line]], workers: Workers
) -> Iterator[tuple[str, str]]:
    texts = [*dict.fromkeys(line.text for lines in documents for line in lines)]
    texts = [text for text in texts if 0 < len(text) <= limits.SENTENCE_WORDS]
    texts = texts[:: 1 + len(texts) // _MOST_TRANSLATED]
    translations = translator.translate_all(texts, jobs=workers.jobs)
    return zip(texts, (translation.text for translation in translations), strict=True)
