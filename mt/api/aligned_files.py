"""The files that `treemt align-sentences` writes."""

from collections.abc import Sequence
from itertools import groupby
from pathlib import Path

from mt.api.align_sentences import SentenceLink
from mt.documents.detect import ending_of
from mt.errors import TreemtError
from mt.formats.base import PairFormat
from mt.formats.detect import format_named
from mt.formats.files import kinds
from mt.formats.files.textfile import FilePath, is_folder
from mt.formats.outputs import check_outputs, make_folder, write_lines

_FORMATS = "tsv", "tmx", "bars"


def format_for(output: FilePath, name: str | None) -> PairFormat:
    """The format that is named, or that the output's ending stands for."""
    if name not in (None, *_FORMATS):
        raise TreemtError(
            f"pairs cannot be written as {name!r}", f"Choose from {', '.join(_FORMATS)}."
        )
    format = format_named(name or ("tmx" if ending_of(output) == ".tmx" else "tsv"), PairFormat)
    check_outputs((output, format.kind))
    return format


def write_beads(links: Sequence[SentenceLink], source: FilePath, folder: FilePath) -> None:
    """A line for each link, under the name of its source file, with .txt if that is no text."""
    for file, own in groupby(links, lambda link: link.file):
        name = Path(file).relative_to(source if is_folder(source) else Path(source).parent)
        if kinds.kinds_ending_in(ending_of(name)) and ending_of(name) not in kinds.TEXT.endings:
            name = name.with_name(f"{name.name}.txt")
        make_folder((path := folder / name).parent)
        write_lines((f"{[*e.source_sentences]}:{[*e.target_sentences]}" for e in own), path)
