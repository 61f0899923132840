"""Reads the two sides of a corpus in step, from files or from sentences in memory."""

import logging
import os
from collections import Counter
from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass
from functools import partial
from itertools import starmap
from typing import TypeAlias

import numpy as np

from mt.arrays.ragged import Ragged, offsets_of
from mt.config.schema import Config
from mt.corpus.bitext import Bitext
from mt.corpus.pairing import pair_by_id, pair_in_order
from mt.errors import TreemtError
from mt.formats.detect import holds_node_links as holds_node_links
from mt.formats.detect import is_folder, open_input, read_linked_trees
from mt.formats.files.textfile import STANDARD_STREAM, FilePath, display_name
from mt.formats.pairs import bitext
from mt.formats.sentences.plain import split_words
from mt.trees.corpus import Corpus, CorpusBuilder, join_corpora
from mt.trees.links import Link, well_formed_links
from mt.trees.sentence import LinkedTrees, PlainSentence, Sentence, parsed, require_tree
from mt.trees.to_phrases import to_phrases
from mt.workers import Workers, batches

#: A file in any format, or trees and lines of text in memory.
Sentences: TypeAlias = FilePath | Iterable[Sentence | str]

_SHARD_SIZE = 1000

log = logging.getLogger(__name__)


@dataclass(frozen=True)
class SentencePair:
    source: Sentence
    target: Sentence
    #: Node links, if the treebank has them.
    links: tuple[Link, ...] | None = None


@dataclass(frozen=True)
class PairStream:
    source_name: str
    target_name: str
    pairs: Iterable[SentencePair]


@dataclass(frozen=True)
class ParallelCorpus:
    """Pairs that cannot be used are left empty, so that every pair keeps its number."""

    source: Corpus
    target: Corpus
    node_links: Ragged | None
    #: A row for each pair: the lengths of its two sides as they were read.
    lengths: np.ndarray

    @property
    def bitext(self) -> Bitext:
        return Bitext(self.source.words, self.target.words)


def open_sentences(
    sentences: Sentences, role: str, *, unparsed: bool = False
) -> tuple[str, Iterator[Sentence]]:
    """A name to use in messages, and the sentences."""
    if isinstance(sentences, str | os.PathLike):
        file = open_input(sentences)
        return file.name, file.sentences(unparsed=unparsed)
    return f"the {role}", map(as_sentence, sentences)


def as_sentence(item: Sentence | str) -> Sentence:
    return PlainSentence(split_words(item.rstrip("\r\n"))) if isinstance(item, str) else item


def open_pairs(
    source: Sentences | Iterable[LinkedTrees],
    target: Sentences | None,
    links: FilePath | None = None,
    *,
    by_id: bool = False,
    unparsed: bool = False,
) -> PairStream:
    """Linked trees or a one-file bitext are given as the source, with no target.

    `links` is a Stockholm file whose treebanks are `source` and `target`. With `by_id`, two
    treebanks pair by their sentence ids instead of their order. `unparsed` leaves the parsing of
    CoNLL to the shards of `read_corpus`.
    """
    if links is not None:
        return _open_linked_treebanks(source, target, links)
    if isinstance(source, str | os.PathLike):
        if is_folder(source) and target in (None, source):
            return _linked_pairs(display_name(source), read_linked_trees(source))
        file = open_input(source)
        if file.is_linked and target in (None, source):
            return _linked_pairs(file.name, file.linked_trees())
        if target is None and file.format == "text":
            sides = bitext.parse(file.lines, file.name)
            return PairStream(file.name, file.name, starmap(SentencePair, sides))
        if target is None:
            raise _no_target(file.name)
        if source == target == STANDARD_STREAM:
            raise TreemtError("both sides are standard input", "Give a file for one of them.")
        source_name, sources = file.name, file.sentences(unparsed=unparsed)
    elif target is None:
        return _linked_pairs("the source", source)
    else:
        source_name, sources = open_sentences(source, "source")  # type: ignore[arg-type]
    target_name, targets = open_sentences(target, "target", unparsed=unparsed)
    pairs = (pair_by_id if by_id else pair_in_order)(sources, targets, source_name, target_name)
    return PairStream(source_name, target_name, starmap(SentencePair, pairs))


def _open_linked_treebanks(source: object, target: object, links: FilePath) -> PairStream:
    file = open_input(links)
    if file.format != "stockholm":
        raise TreemtError(
            "these are not node links", "Give a Stockholm TreeAligner file.", file.name
        )
    if not (isinstance(source, str | os.PathLike) and isinstance(target, str | os.PathLike)):
        raise TreemtError(
            "node links need both of their treebanks, as files",
            "Give the two TIGER-XML files as --source and --target, or this file as --source.",
            file.name,
        )
    pairs = _linked_pairs(file.name, file.linked_trees((source, target))).pairs
    return PairStream(display_name(source), display_name(target), pairs)


def _no_target(name: str) -> TreemtError:
    return TreemtError(
        "these are not linked trees, and there is no target side", "Give --target too.", name
    )


def _linked_pairs(name: str, items: Iterable[object]) -> PairStream:
    def pairs() -> Iterator[SentencePair]:
        for item in items:
            if not isinstance(item, LinkedTrees):
                raise _no_target(name)
            yield SentencePair(item.source, item.target, item.links)

    return PairStream(name, name, pairs())


def read_corpus(
    stream: PairStream,
    config: Config,
    workers: Workers,
    *,
    dependencies: bool = False,
    phrases: bool = False,
    trees_needed: tuple[bool, bool] | None = None,
) -> ParallelCorpus:
    """A side that may be plain text, by `trees_needed`, has the views only if it has trees."""
    read_shard = partial(
        _read_shard,
        partial(
            CorpusBuilder, lowercase=config.lowercase, dependencies=dependencies, phrases=phrases
        ),
        (stream.source_name, stream.target_name),
        trees_needed or (dependencies or phrases,) * 2,
        config.max_length,
        phrases,
    )
    pairs = batches(workers.track(stream.pairs, "Reading"), _SHARD_SIZE)
    # This is Python throughout, so local threads would only wait for each other.
    parts = list((workers.spread if workers.is_remote else map)(read_shard, pairs))
    problems = sum((shard_problems for _, shard_problems in parts), Counter[str]())
    shards = [shard for shard, _ in parts]
    for problem, count in problems.items():
        log.warning("%s: %d", problem, count)
    if not any(len(shard.source.words.values) for shard in shards):
        raise TreemtError(
            "the corpus has no usable pair of sentences",
            "Check that both files hold sentences.",
            stream.source_name,
        )
    links = [shard.node_links for shard in shards if shard.node_links is not None]
    return ParallelCorpus(
        join_corpora(shard.source for shard in shards),
        join_corpora(shard.target for shard in shards),
        Ragged.concatenate(links) if links else None,
        np.concatenate([shard.lengths for shard in shards]),
    )


def _read_shard(
    new_builder: Callable[[], CorpusBuilder],
    names: tuple[str, str],
    trees_needed: tuple[bool, ...],
    max_length: int,
    keep_links: bool,
    pairs: list[SentencePair],
) -> tuple[ParallelCorpus, Counter[str]]:
    builders = new_builder(), new_builder()
    problems: Counter[str] = Counter()
    lengths: list[list[int]] = []
    node_links: list[list[Link]] = []
    for pair in pairs:
        sides = parsed(pair.source), parsed(pair.target)
        for sentence, name, needed in zip(sides, names, trees_needed, strict=True):
            if needed:
                require_tree(sentence, name)
        lengths.append([len(sentence.words) for sentence in sides])
        usable = 0 < min(lengths[-1]) <= max(lengths[-1]) <= max_length
        if not usable:
            too_long = f"pairs left out for having over max_length = {max_length} words"
            problems[too_long if min(lengths[-1]) else "pairs left out for an empty side"] += 1
        for builder, sentence in zip(builders, sides, strict=True):
            builder.add(sentence if usable else PlainSentence(()))
        if pair.links is not None and keep_links:
            node_links.append(_usable_links(pair, problems) if usable else [])
    links = link_rows(node_links) if node_links else None
    source, target = (builder.build() for builder in builders)
    return ParallelCorpus(source, target, links, np.reshape(lengths, (-1, 2))), problems


def _usable_links(pair: SentencePair, problems: Counter[str]) -> list[Link]:
    linked = LinkedTrees(to_phrases(pair.source), to_phrases(pair.target), pair.links or ())
    links = well_formed_links(linked)
    dropped = len({*linked.links}) - len(links)
    problems["node links left out to make the rest well-formed"] += dropped
    return links


def link_rows(rows: list[list[Link]]) -> Ragged:
    values = np.array([link for row in rows for link in row], np.int32).reshape(-1, 2)
    return Ragged(offsets_of([len(row) for row in rows]), values)
