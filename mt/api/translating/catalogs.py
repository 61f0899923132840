"""Translates a gettext catalog into the same catalog filled in, and refuses other catalogs."""

import logging
import re
from dataclasses import replace
from itertools import chain

from mt.api.translator import Translator
from mt.errors import TreemtError
from mt.formats import FORMATS
from mt.formats.base import InputFile, PairFormat
from mt.formats.catalogs.po import Po
from mt.formats.catalogs.po_filling import Catalog
from mt.formats.detect import open_input
from mt.formats.files.textfile import STANDARD_STREAM, FilePath, compose, write_lines
from mt.formats.head import has_ending
from mt.formats.sentences.plain import Text

# What a message keeps as it is: white space at its ends, and around its line breaks and tabs.
_LAYOUT = re.compile(r"(\A\s+|(?<!\s)\s+\Z|(?<!\s)\s*[\n\r\t\v\f]\s*)")

log = logging.getLogger(__name__)


def open_to_translate(path: FilePath) -> InputFile:
    """Open trees, text or a PO catalog. Any other file of both sides could not be written back."""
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
    elif kind == "xliff":
        remedy = "Export it as a PO catalog, or give its source sentences as text."
    cause = f"this is {kind.upper()}, and translations can be written back only into a PO catalog"
    return TreemtError(cause, remedy, name)


def is_catalog(file: InputFile) -> bool:
    """Whether a file is one for `translate_catalog`."""
    return isinstance(file.format, Po)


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

    They are marked fuzzy, so that a program shows none of them until a person has reviewed it.
    """
    catalog = Catalog(list(file.lines), file.name)
    sources = {message: catalog.plural_forms.sources(message) for message in catalog.untranslated}
    # Splitting gives lines at even positions and the layout between them at odd ones.
    pieces = (_LAYOUT.split(text)[::2] for text in chain.from_iterable(sources.values()))
    lines = list(dict.fromkeys(filter(None, chain.from_iterable(pieces))))
    results = translator.translate_all(map(compose, lines), jobs=jobs)
    translated = {line: result.text or line for line, result in zip(lines, results, strict=True)}

    def translation_of(text: str) -> str:
        return "".join(translated.get(piece, piece) for piece in _LAYOUT.split(text))

    filled = {message: [*map(translation_of, texts)] for message, texts in sources.items()}
    write_lines(catalog.filled(filled), output)
    log.info("Messages filled in and marked fuzzy for review: %d.", len(filled))
