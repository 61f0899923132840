"""Scores word links or tree links, in files or in memory, against gold links."""

import logging
import os
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from operator import index
from typing import Any, TypeAlias

from mt.corpus.links import check_links
from mt.corpus.reading import pairs_in
from mt.errors import TreemtError
from mt.formats.detect import open_input
from mt.formats.files.textfile import STANDARD_STREAM, FilePath
from mt.formats.links.word_links import PairLinks, open_links
from mt.formats.sentences.conll import ConllU
from mt.formats.sentences.plain import Text
from mt.metrics.links import (
    TreeLinkScores,
    WordLinkScores,
    score_tree_links,
    score_word_links,
)
from mt.trees.links import Link
from mt.trees.pair import SentencePair
from mt.trees.sentence import LinkedTrees

#: A file, or for each sentence pair its linked trees or its word links.
Links: TypeAlias = FilePath | Iterable[LinkedTrees] | Iterable[PairLinks | Iterable[Link]]

log = logging.getLogger(__name__)


@dataclass(frozen=True)
class _Input:
    name: str
    #: All `LinkedTrees` or all `PairLinks`.
    pairs: list[Any]
    may_omit_pairs: bool = False

    @property
    def has_trees(self) -> bool:
        return isinstance(self.pairs[0], LinkedTrees)

    def rows(self) -> list[PairLinks]:
        """What there is to check: word links, and of trees only their lengths."""
        if self.has_trees:
            return [PairLinks(lengths=SentencePair.of(pair).lengths) for pair in self.pairs]
        return self.pairs


def score_links(found: Links, gold: Links) -> WordLinkScores | TreeLinkScores:
    """Precision, recall and F of word links (with AER) or of tree links, from 0 to 100.

    Each argument is a file in any format of links, or what `align_words`, `align_trees` or
    `read_linked_trees` gives.
    """
    if isinstance(found, str) and found == gold == STANDARD_STREAM:
        raise TreemtError("both sets of links are standard input", "Give a file for one of them.")
    ours, right = _read(found, "the alignment"), _read(gold, "the gold alignment")
    if ours.has_trees != right.has_trees:
        trees, words = (ours, right) if ours.has_trees else (right, ours)
        raise TreemtError(
            f"{trees.name} holds tree links but {words.name} holds word links",
            "Compare links of one kind.",
        )
    pairs = _in_step(ours, right)
    if ours.has_trees:
        return score_tree_links(pairs)
    return score_word_links(
        ({*pair.sure, *pair.possible}, {*gold_pair.sure}, {*gold_pair.possible})
        for pair, gold_pair in pairs
    )


def _read(links: Links, role: str) -> _Input:
    if isinstance(links, str | os.PathLike):
        read = _read_file(links)
    else:
        read = _Input(role, [_as_pair(item, role) for item in links])
        if len({type(pair) for pair in read.pairs}) > 1:
            raise TreemtError(f"{role} mixes tree links and word links", "Give links of one kind.")
    if not read.pairs:
        raise TreemtError(f"{read.name} is empty", "Give the links of one sentence pair or more.")
    return read


def _read_file(path: FilePath) -> _Input:
    file = open_input(path)
    if file.links == "nodes":
        return _Input(file.name, [pair.linked_trees() for pair in pairs_in(file)])
    if file.links == "words":
        rows = [PairLinks.of(p.word_links or (), lengths=p.lengths) for p in pairs_in(file)]
        return _Input(file.name, rows)
    # Hansards links with a confidence and tabs between have as many columns as a short CoNLL row.
    if not isinstance(file.format, Text | ConllU):
        raise TreemtError(
            "the file holds no links", "Give what align-words or align-trees writes.", file.name
        )
    links = open_links(file.lines, file.name)
    return _Input(file.name, list(links.pairs()), links.may_omit_pairs)


def _as_pair(item: Any, role: str) -> LinkedTrees | PairLinks:
    if isinstance(item, LinkedTrees | PairLinks):
        return item
    try:
        return PairLinks.of((index(source), index(target)) for source, target in item)
    except (TypeError, ValueError):
        raise TreemtError(
            f"{role} holds {item!r:.60}, which is not the links of a sentence pair",
            "Give each pair as LinkedTrees, or as a list of (source position, target position).",
        ) from None


def _in_step(found: _Input, gold: _Input) -> Iterator[tuple[Any, Any]]:
    """The two inputs pair by pair, once each is known to fit the sentences of the other."""
    short, long = sorted((found, gold), key=lambda side: len(side.pairs))
    missing = len(long.pairs) - len(short.pairs)
    if missing and short.may_omit_pairs:
        log.warning(
            "%s has %d sentence pairs but %s has %d; the rest are taken to have no links",
            *(short.name, len(short.pairs), long.name, len(long.pairs)),
        )
        short.pairs.extend([PairLinks()] * missing)
    for side, other in (found, gold), (gold, found):
        check_links(side.rows(), side.name, [row.lengths for row in other.rows()], other.name)
    return zip(found.pairs, gold.pairs, strict=True)
