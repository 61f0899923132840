"""Translates a PO or XLIFF file into the same file filled in, and refuses other catalogs."""

import logging
from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import chain

from mt.api.translator import Translator
from mt.errors import TreemtError
from mt.formats import FORMATS
from mt.formats.base import InputFile, PairFormat
from mt.formats.catalogs.po import Po
from mt.formats.catalogs.xliff import Xliff
from mt.formats.detect import open_input
from mt.formats.files.textfile import STANDARD_STREAM, FilePath, compose
from mt.formats.head import has_ending
from mt.formats.languages import closeness
from mt.formats.outputs import check_outputs, write_lines
from mt.formats.sentences.plain import Text

log = logging.getLogger(__name__)


def open_to_translate(path: FilePath) -> InputFile:
    """Open trees, text, PO or XLIFF. Any other file of both sides could not be written back."""
    # A program looks a message up by its bytes, so a catalog's accents must stay as they are.
    file = open_input(path, composed=False)
    if is_catalog(file):
        return file
    if isinstance(file.format, PairFormat) and not file.links:
        kind = next(name for name, format in FORMATS.items() if type(file.format) is format)
        raise _cannot_write_back(kind, file.name)
    lines = file.lines
    if isinstance(file.format, Text) and has_ending(file.name, ".tsv"):
        first = next(lines, None)
        if first and "\t" in first.strip():
            raise _cannot_write_back("tsv", file.name)
        lines = lines if first is None else chain([first], lines)
    return replace(file, lines=map(compose, lines))


def _cannot_write_back(kind: str, name: str) -> TreemtError:
    remedy = "Translate its text, which treemt convert --to text --side source gives."
    if kind == "mo":
        remedy = "Translate the PO or POT file that it was compiled from."
    cause = f"this is {kind.upper()}, and translations can be written back only into PO or XLIFF"
    return TreemtError(cause, remedy, name)


def is_catalog(file: InputFile) -> bool:
    """Whether a file is one for `translate_catalog`."""
    return isinstance(file.format, Po | Xliff)


def refuse_options(file: InputFile, **options: object) -> None:
    """Stop if any of these options of the command, which a catalog has no use for, is given."""
    for option, value in options.items():
        if value:
            raise TreemtError(
                f"--{option} does not apply to a catalog, which holds one running text a message",
                "Leave it out, or give the messages as text.",
                file.name,
            )


def translate_catalog(
    translator: Translator,
    file: InputFile,
    output: FilePath = STANDARD_STREAM,
    *,
    jobs: int | None = None,
) -> None:
    """Write a catalog from `open_to_translate` with its untranslated messages filled in.

    They are marked for review, so that a program shows none of them until a person has seen it.
    """
    # Translating lines of text need not import these.
    from mt.api.translating.passages import translate_passages
    from mt.formats.catalogs.po_filling import Catalog
    from mt.formats.documents.passage import Passage
    from mt.formats.documents.xliff import XliffDocument

    check_outputs((output, file.format.kind))
    lines = list(file.lines)

    def translated(passages: Sequence[Passage]) -> Iterator[Passage]:
        return (each[0] for each in translate_passages(translator, passages, jobs=jobs))

    if isinstance(file.format, Xliff):
        document = XliffDocument(lines, file.name, translator.languages)
        write_lines(document.filled(translated(document.passages)), output, file.format.kind)
        log.info("Segments filled in and marked for review: %d.", len(document.passages))
        return
    catalog = Catalog(lines, file.name, translator.languages[1])
    if (
        (own := translator.languages[1])
        and catalog.language
        and not closeness(own, catalog.language)
    ):
        log.warning("%s is for %s, but the model writes %s", file.name, catalog.language, own)
    sources = {message: catalog.plural_forms.sources(message) for message in catalog.untranslated}
    texts = translated([[text] for text in chain.from_iterable(sources.values())])
    filled = {message: [str(next(texts)[0]) for _ in own] for message, own in sources.items()}
    write_lines(catalog.filled(filled), output, file.format.kind)
    log.info("Messages filled in and marked fuzzy for review: %d.", len(filled))
