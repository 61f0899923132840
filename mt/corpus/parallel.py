"""A parallel corpus as integer arrays, built from a stream of sentence pairs."""

import logging
from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
from pydantic import Field

from mt.arrays.ragged import Ragged
from mt.arrays.types import Array
from mt.corpus.bitext import Bitext, link_rows
from mt.corpus.reading import PairStream
from mt.errors import TreemtError
from mt.settings import Settings
from mt.trees.corpus import Corpus, CorpusBuilder, join_corpora
from mt.trees.links import Link, well_formed_links
from mt.trees.pair import SentencePair
from mt.trees.sentence import PlainSentence, parsed, require_tree
from mt.workers import Workers, batches

_SHARD_SIZE = 1000

log = logging.getLogger(__name__)


class CorpusSettings(Settings):
    """The settings that say how a corpus is read."""

    #: Learn from lower-cased words, and restore case in the output.
    lowercase: bool = True
    #: Pair two treebanks by sentence id, not by order.
    pair_by_id: bool = False
    #: Training pairs with more words on a side are left out.
    max_length: int = Field(default=200, ge=1, le=1000)


@dataclass(frozen=True)
class ParallelCorpus:
    """Both sides of a corpus. An unusable pair is left empty, so that all keep their numbers."""

    source: Corpus
    target: Corpus
    #: The links that came with the pairs, if any did: for each pair, rows of (source, target).
    node_links: Ragged | None
    word_links: Ragged | None
    #: Shape (pairs, 2): the lengths of the two sides as they were read.
    lengths: Array

    @property
    def bitext(self) -> Bitext:
        """The words alone."""
        return Bitext(self.source.words, self.target.words)

    @property
    def usable(self) -> Array:
        """For each pair, whether it was kept."""
        return self.source.words.lengths > 0

    def statistics(self) -> dict[str, int]:
        """Its sizes, for `treemt info`."""
        used = int(np.count_nonzero(self.usable))
        return {
            "sentence_pairs": used,
            "pairs_left_out": len(self.source) - used,
            "source_words": len(self.source.words.values),
            "target_words": len(self.target.words.values),
            "source_vocabulary": len(self.source.vocabulary),
            "target_vocabulary": len(self.target.vocabulary),
        }


def read_corpus(
    stream: PairStream,
    settings: CorpusSettings,
    workers: Workers,
    *,
    dependencies: bool = False,
    phrases: bool = False,
    trees_needed: tuple[bool, bool] | None = None,
) -> ParallelCorpus:
    """Number the words of the pairs, and convert their trees to the views that are asked for.

    By default both sides must then be trees. A side that `trees_needed` lets be plain text has
    the views only if it has trees.
    """
    reader = _ShardReader(
        settings,
        dependencies,
        phrases,
        (stream.source_name, stream.target_name),
        trees_needed or (dependencies or phrases, dependencies or phrases),
    )
    pairs = batches(workers.track(stream.pairs, "Reading"), _SHARD_SIZE)
    # This is Python throughout, so local threads would only wait for each other.
    parts = list((workers.spread if workers.is_remote else map)(reader.read, pairs))
    shards = [shard for shard, _ in parts]
    for problem, count in sum((problems for _, problems in parts), Counter[str]()).items():
        log.warning("%s: %d", problem, count)
    if not any(shard.usable.any() for shard in shards):
        raise TreemtError(
            "the corpus has no usable pair of sentences",
            "Check that both files hold sentences.",
            stream.source_name,
        )
    node_links = [shard.node_links for shard in shards if shard.node_links is not None]
    word_links = [shard.word_links for shard in shards if shard.word_links is not None]
    return ParallelCorpus(
        join_corpora(shard.source for shard in shards),
        join_corpora(shard.target for shard in shards),
        Ragged.concatenate(node_links) if node_links else None,
        Ragged.concatenate(word_links) if word_links else None,
        np.concatenate([shard.lengths for shard in shards]),
    )


@dataclass(frozen=True)
class _ShardReader:
    settings: CorpusSettings
    dependencies: bool
    phrases: bool
    #: For each side.
    names: tuple[str, str]
    trees_needed: tuple[bool, bool]

    def read(self, pairs: list[SentencePair]) -> tuple[ParallelCorpus, Counter[str]]:
        """The pairs as a corpus of their own, and how often each thing was wrong with them."""
        builders = self._builder(), self._builder()
        problems: Counter[str] = Counter()
        lengths: list[tuple[int, int]] = []
        node_links: list[Sequence[Link]] = []
        word_links: list[Sequence[Link]] = []
        for pair in pairs:
            sides = parsed(pair.source), parsed(pair.target)
            for sentence, name, needed in zip(sides, self.names, self.trees_needed, strict=True):
                if needed:
                    require_tree(sentence, name)
            lengths.append((len(sides[0].words), len(sides[1].words)))
            if problem := self._why_unusable(lengths[-1]):
                problems[problem] += 1
            for builder, sentence in zip(builders, sides, strict=True):
                builder.add(PlainSentence(()) if problem else sentence)
            if pair.node_links is not None and self.phrases:
                node_links.append([] if problem else _well_formed(pair, problems))
            if pair.word_links is not None:
                word_links.append([] if problem else sorted(pair.word_links))
        corpus = ParallelCorpus(
            builders[0].build(),
            builders[1].build(),
            link_rows(node_links) if node_links else None,
            link_rows(word_links) if word_links else None,
            np.reshape(lengths, (-1, 2)),
        )
        return corpus, problems

    def _builder(self) -> CorpusBuilder:
        return CorpusBuilder(
            lowercase=self.settings.lowercase, dependencies=self.dependencies, phrases=self.phrases
        )

    def _why_unusable(self, lengths: tuple[int, int]) -> str | None:
        if not min(lengths):
            return "pairs left out for an empty side"
        if max(lengths) > self.settings.max_length:
            return f"pairs left out for having over max_length = {self.settings.max_length} words"
        return None


def _well_formed(pair: SentencePair, problems: Counter[str]) -> list[Link]:
    linked = pair.linked_trees()
    links = well_formed_links(linked)
    problems["node links left out to make the rest well-formed"] += len({*linked.links}) - len(
        links
    )
    return links
