"""Translates documents into files of their own format, singly or a folder at a time."""

import logging
import os
from collections.abc import Iterator, Sequence
from contextlib import suppress
from itertools import islice
from pathlib import Path
from typing import NamedTuple

from mt.api.translating.passages import translate_passages
from mt.api.translating.review import Review
from mt.api.translator import Translator, check_length
from mt.documents.base import Document
from mt.documents.detect import ENDINGS, ending_of, open_document
from mt.documents.passage import Translated
from mt.errors import TreemtError
from mt.formats.files import kinds
from mt.formats.files.in_use import untracked
from mt.formats.files.textfile import STANDARD_STREAM, FilePath, is_folder, is_regular_file
from mt.formats.folders import files_in, named
from mt.formats.outputs import check_outputs, copy_file, kind_of_lines, make_folder, write_bytes

# So many passages of a folder are translated together, since each start of the workers costs time.
_PASSAGES_AT_ONCE = 20_000
# In a folder, only files with these endings or those of `ENDINGS` are looked into.
_OTHER_ENDINGS = ".txt", ".xml", ".ts"

log = logging.getLogger(__name__)


class _Job(NamedTuple):
    document: Document
    output: FilePath
    kind: kinds.FileKind


def translations_of(
    translator: Translator, documents: Sequence[Document], jobs: int | None
) -> Iterator[list[Translated]]:
    """Those of each document's passages."""
    passages = [passage for document in documents for passage in document.passages]
    found = (each[0] for each in translate_passages(translator, passages, jobs=jobs))
    return (list(islice(found, len(document.passages))) for document in documents)


def check_passages(translator: Translator, document: Document) -> None:
    """Refuse a document that is malformed, or has a passage that is too long."""
    for passage in document.passages:
        check_length(translator, passage.text, document.content.name, passage.line or None)


def translate_document(
    translator: Translator, document: Document, output: FilePath, jobs: int | None = None
) -> None:
    """Write a document in the target language, and say what to check first."""
    _run(translator, [_checked(translator, document, output)], jobs, review := Review("Passages"))
    _report(review)


def translate_folder(
    translator: Translator, source: FilePath, output: FilePath, format: str | None, jobs: int | None
) -> None:
    """Write each document of a folder into another, with copies of all its other files.

    A file that cannot be translated does not stop the others, but is an error at the end.
    """
    _check_folders(source, output)
    review, waiting, size = Review("Passages"), list[_Job](), 0
    translated, copied, failed = 0, [], []
    for path in files_in(source):
        target = Path(output, path.relative_to(source))
        try:
            document = _document_in(path, translator, format)
            make_folder(target.parent)
            if not document:
                copy_file(path, target)
                copied.append(path)
                continue
            waiting.append(_checked(translator, document, target))
        except TreemtError as error:
            log.warning("%s", error)
            failed.append(path)
            continue
        translated += 1
        if (size := size + len(document.passages)) >= _PASSAGES_AT_ONCE:
            _run(translator, waiting, jobs, review, in_folder=source)
            waiting, size = [], 0
    _run(translator, waiting, jobs, review, in_folder=source)
    log.info("Documents translated: %d.", translated)
    if copied:
        log.info("Other files, copied as they are: %s.", named(copied, source))
    _report(review)
    if failed:
        raise TreemtError(
            f"files left out: {named(failed, source)}", "Mend them as said above.", source
        )
    if not translated:
        raise TreemtError("the folder has no document", "Name the format with --format.", source)


def _document_in(path: Path, translator: Translator, format: str | None) -> Document | None:
    if format or ending_of(path) in ENDINGS:
        return open_document(path, translator.languages, format)
    if ending_of(path) in _OTHER_ENDINGS:
        try:
            return open_document(path, translator.languages)
        except TreemtError as error:
            if error.line:
                raise
    return None


def _check_folders(source: FilePath, output: FilePath) -> None:
    if output == STANDARD_STREAM or (os.path.lexists(output) and not is_folder(output)):
        raise TreemtError("a folder is translated into a folder", "Name one with --output.", source)
    ours, theirs = Path(source).resolve(), Path(output).resolve()
    if ours.is_relative_to(theirs) or theirs.is_relative_to(ours):
        raise TreemtError("one of the two folders lies in the other", "Name one beside it.", output)


def _checked(translator: Translator, document: Document, output: FilePath) -> _Job:
    kind = kind_of_lines(document.content.name) if document.kind == kinds.TEXT else document.kind
    check_outputs((output, kind))
    check_passages(translator, document)
    if document.kind in (kinds.PO, kinds.XLIFF, kinds.QT) and is_regular_file(output):
        lost = set()
        with suppress(TreemtError), untracked():
            lost = open_document(output).reviewed() - document.reviewed()
        if lost:
            raise TreemtError(
                f"the file has reviewed translations that the input lacks: {len(lost):,}",
                "Merge the input into it, as msgmerge does, and translate that; or delete it.",
                output,
            )
    return _Job(document, output, kind)


def _run(
    translator: Translator,
    waiting: Sequence[_Job],
    jobs: int | None,
    review: Review,
    in_folder: FilePath | None = None,
) -> None:
    results = translations_of(translator, [job.document for job in waiting], jobs)
    for (document, output, kind), found in zip(waiting, results, strict=True):
        write_bytes(document.filled(found), output, kind)
        file = f"{Path(document.content.name).relative_to(in_folder)}:" if in_folder else "line "
        for passage, each in zip(document.passages, found, strict=True):
            place = f"{file}{passage.line}" if passage.line else f"“{passage.plain[:20]}…”"
            review.add(place, each.confidence, each.flags)


def _report(review: Review) -> None:
    for line in review.summary():
        log.info("%s", line)
