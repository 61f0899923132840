"""Scores word links or tree links, in files or in memory, against gold links."""

import logging
import os
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from operator import index
from typing import Any, TypeAlias

from mt.errors import TreemtError
from mt.formats.detect import is_folder, open_input, read_linked_trees
from mt.formats.files.textfile import STANDARD_STREAM, FilePath, display_name
from mt.formats.links.word_links import PairLinks, open_links
from mt.metrics.links import (
    TreeLinkScores,
    WordLinkScores,
    score_tree_links,
    score_word_links,
)
from mt.trees.links import Link
from mt.trees.sentence import LinkedTrees

#: A file, or for each sentence pair its linked trees or its word links.
Links: TypeAlias = FilePath | Iterable[LinkedTrees] | Iterable[PairLinks | Iterable[Link]]

_SAME_SENTENCES = (
    "Give links for the same sentence pairs, in the same order and split the same way."
)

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
    if is_folder(path):
        return _Input(display_name(path), list(read_linked_trees(path)))
    file = open_input(path)
    if file.is_linked:
        return _Input(file.name, list(file.linked_trees()))
    # Hansards links with a confidence and tabs between have as many columns as a short CoNLL row.
    if file.format not in ("text", "conll"):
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
    short, long = sorted((found, gold), key=lambda side: len(side.pairs))
    if missing := len(long.pairs) - len(short.pairs):
        counts = (
            f"{short.name} has {len(short.pairs)} sentence pairs but {long.name}"
            f" has {len(long.pairs)}"
        )
        if not short.may_omit_pairs:
            raise TreemtError(counts, _SAME_SENTENCES)
        log.warning("%s; the rest are taken to have no links", counts)
        short.pairs.extend([PairLinks()] * missing)
    for number, (pair, gold_pair) in enumerate(zip(found.pairs, gold.pairs, strict=True), 1):
        lengths, gold_lengths = _lengths(pair), _lengths(gold_pair)
        if lengths and gold_lengths and lengths != gold_lengths:
            raise TreemtError(
                f"pair {number} has {lengths[0]} and {lengths[1]} words in {found.name}"
                f" but {gold_lengths[0]} and {gold_lengths[1]} in {gold.name}",
                _SAME_SENTENCES,
            )
        if gold_lengths and not lengths:
            pair.check_range(*gold_lengths, found.name)
        if lengths and not gold_lengths:
            gold_pair.check_range(*lengths, gold.name)
        yield pair, gold_pair


def _lengths(pair: LinkedTrees | PairLinks) -> tuple[int, int] | None:
    if isinstance(pair, LinkedTrees):
        return len(pair.source.words), len(pair.target.words)
    return pair.lengths
