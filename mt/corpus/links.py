"""Gathers sentence pairs and their word links, for analysis or for viewing."""

import os
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from typing import TypeAlias

from mt.api.align import align_words
from mt.corpus.reading import Sentences, open_pairs
from mt.errors import TreemtError
from mt.formats.detect import is_folder
from mt.formats.files.textfile import FilePath, display_name
from mt.formats.links.word_links import PairLinks, read_word_links
from mt.formats.pairs import dtag
from mt.trees.links import Link
from mt.trees.sentence import Sentence
from mt.units.comparison import is_one_text, links_by_spelling
from mt.workers import Workers

#: A file in any format of word links, or for each pair its (source, target) positions from 0.
WordLinks: TypeAlias = FilePath | Iterable[Iterable[Link]]


@dataclass(frozen=True, slots=True)
class PlacedPair:
    file: str
    #: Counts the pairs of the file from 1.
    number: int
    source: Sentence
    target: Sentence
    #: The word links that came with the sentences, if any did.
    links: Sequence[Link] | None = None


def read_placed_pairs(source: Sentences, target: Sentences | None) -> list[PlacedPair]:
    """Two treebanks; or, with no target, DTAG or anything else that holds both sides."""
    if target is None and isinstance(source, str | os.PathLike):
        if is_folder(source) or dtag.is_dtag(source):
            found = Workers().track(dtag.read_pairs(source), "Reading")
            return [PlacedPair(p.file, p.number, p.source, p.target, p.links) for p in found]
        if str(source).lower().endswith(".tag"):
            raise TreemtError("this is one DTAG text", "Give the .atag file that names it.", source)
    stream = open_pairs(source, target)
    pairs = [
        PlacedPair(stream.source_name, number, pair.source, pair.target)
        for number, pair in enumerate(stream.pairs, 1)
    ]
    if not any(pair.source.words or pair.target.words for pair in pairs):
        raise TreemtError("there are no sentences", "Check the file.", stream.source_name)
    return pairs


def share_one_text(pairs: Sequence[PlacedPair]) -> bool:
    return is_one_text([(pair.source.words, pair.target.words) for pair in pairs])


def automatic_links(pairs: Sequence[PlacedPair], jobs: int | None) -> list[list[Link]]:
    if share_one_text(pairs):
        return [links_by_spelling(pair.source.words, pair.target.words) for pair in pairs]
    return align_words([pair.source for pair in pairs], [pair.target for pair in pairs], jobs=jobs)


def checked_links(links: WordLinks, pairs: Sequence[PlacedPair]) -> list[PairLinks]:
    """One row of links for each pair, all inside their sentences."""
    if isinstance(links, str | os.PathLike):
        name, rows = display_name(links), list(read_word_links(links, len(pairs)))
    else:
        name, rows = "the links", [PairLinks.of((s, t) for s, t in row) for row in links]
    if len(rows) != len(pairs):
        raise TreemtError(
            f"there are links for {len(rows)} sentence pairs, but {len(pairs)} pairs",
            "Give each pair its links, or an empty line.",
            name,
        )
    for number, (row, pair) in enumerate(zip(rows, pairs, strict=True), 1):
        lengths = len(pair.source.words), len(pair.target.words)
        if row.lengths not in (None, lengths):
            raise TreemtError(
                f"pair {number} has {row.lengths} words here but {lengths} in the sentences",
                "Give links made for these sentences, split the same way.",
                name,
                row.line,
            )
        if any(min(link) < 0 for link in row.sure):
            raise TreemtError(f"pair {number} has a negative position", "Count from 0.", name)
        row.check_range(*lengths, name)
    return rows
