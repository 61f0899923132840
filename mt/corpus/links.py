"""Word links that a user gives for a corpus: reading them, and checking that they fit it."""

import os
from collections.abc import Iterable, Sequence
from typing import TypeAlias

from mt.arrays.ragged import Ragged
from mt.corpus.bitext import link_rows
from mt.corpus.parallel import ParallelCorpus
from mt.errors import TreemtError
from mt.formats.files.textfile import FilePath, display_name
from mt.formats.links.word_links import PairLinks, read_word_links
from mt.trees.links import Link

#: A file in any format of word links, or for each pair its (source, target) positions from 0.
WordLinks: TypeAlias = FilePath | Iterable[Iterable[Link]]
#: The numbers of source and target words of a pair.
Lengths: TypeAlias = tuple[int, int]

_REMEDY = "Give links for the same sentence pairs, in the same order and split the same way."


def check_links(
    rows: Sequence[PairLinks],
    name: str,
    lengths: Sequence[Lengths | None],
    corpus_name: str = "the corpus",
) -> None:
    """Refuse the links of the file `name` unless they fit sentence pairs of these lengths.

    A pair whose lengths are None takes any links.
    """
    if len(rows) != len(lengths):
        cause = f"there are links for {len(rows)} pairs, but {corpus_name} has {len(lengths)}"
        raise TreemtError(cause, f"{_REMEDY} A pair's line may be empty.", name)
    for number, (row, pair) in enumerate(zip(rows, lengths, strict=True), 1):
        if any(min(link) < 0 for link in row.sure):
            raise TreemtError(f"pair {number} has a negative position", "Count from 0.", name)
        if pair is None:
            continue
        if row.lengths and row.lengths != pair:
            cause = (
                f"pair {number} has {row.lengths[0]} and {row.lengths[1]} words here"
                f" but {pair[0]} and {pair[1]} in {corpus_name}"
            )
            raise TreemtError(cause, _REMEDY, name, row.line)
        row.check_range(*pair, name)


def checked_links(links: WordLinks, lengths: Sequence[Lengths]) -> list[PairLinks]:
    """The links of each pair of a corpus, all inside their sentences."""
    if isinstance(links, str | os.PathLike):
        name, rows = display_name(links), list(read_word_links(links, len(lengths)))
    else:
        name, rows = "the links", [PairLinks.of((s, t) for s, t in row) for row in links]
    check_links(rows, name, lengths)
    return rows


def lengths_of(corpus: ParallelCorpus) -> list[Lengths]:
    """The lengths of each pair as it was read, before any was left out."""
    return [(sources, targets) for sources, targets in corpus.lengths.tolist()]


def links_for(path: FilePath, corpus: ParallelCorpus) -> Ragged:
    """The sure links of a file that has a line, or an entry, for each pair of the corpus."""
    rows = zip(checked_links(path, lengths_of(corpus)), corpus.usable, strict=True)
    return link_rows([row.sure if usable else () for row, usable in rows])
