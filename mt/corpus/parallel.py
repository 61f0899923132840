"""A parallel corpus as integer arrays, built from a stream of sentence pairs."""

import logging
from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from itertools import chain
from pathlib import PurePath
from typing import NamedTuple

import numpy as np

from mt.arrays.ragged import Ragged
from mt.arrays.types import Array, BoolArray, Float32Array
from mt.corpus.bitext import Bitext, link_rows
from mt.corpus.reading import PairStream
from mt.corpus.settings import CorpusSettings
from mt.errors import TreemtError, listed
from mt.formats.languages import ANY_LANGUAGES, Languages
from mt.text.memory import BLOCK_SIZE, Memory, MemoryPart
from mt.text.preparation import Preparation
from mt.trees.building import CorpusBuilder, CorpusJoiner
from mt.trees.corpus import Corpus
from mt.trees.links import Link, well_formed_links
from mt.trees.pair import SentencePair
from mt.trees.sentence import PlainSentence, parsed, require_tree
from mt.workers import Workers, batches

_SHARD_SIZE = 4 * BLOCK_SIZE

log = logging.getLogger(__name__)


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
    #: For each pair, its line in the file, or its number where the file does not go by lines.
    lines: Array
    #: The text of the pairs, if the `Preparation` asks for it.
    memory: Memory | None = None
    #: Further text in the target language.
    target_texts: tuple[Corpus, ...] = ()
    #: If further corpora follow the main one: what each pair counts for, and where they start.
    worths: Float32Array | None = None
    first_further: int | None = None
    languages: Languages = ANY_LANGUAGES
    #: For each pair, its file if it is from one of several. Empty if none is.
    files: Sequence[str] = ()

    @property
    def bitext(self) -> Bitext:
        """The words alone."""
        return Bitext(self.source.words, self.target.words)

    @property
    def usable(self) -> Array:
        """For each pair, whether it was kept."""
        return self.source.words.lengths > 0

    def places(self, pairs: Array) -> Iterator[int | str]:
        """For a message: where some numbered pairs stand."""
        for pair in pairs.tolist():
            file, line = self.files[pair] if self.files else "", int(self.lines[pair])
            yield f"{file}:{line}" if file else line

    def take(self, pairs: slice) -> "ParallelCorpus":
        """The sentences of a run of the pairs."""
        sides = self.source.take(pairs), self.target.take(pairs)
        return ParallelCorpus(*sides, None, None, self.lengths[pairs], self.lines[pairs])

    def only(self, pairs: BoolArray) -> "ParallelCorpus":
        """The corpus with all but the marked pairs left empty."""

        def emptied(links: Ragged | None) -> Ragged | None:
            return None if links is None else links.where(np.repeat(pairs, links.lengths))

        return replace(
            self,
            source=self.source.only(pairs),
            target=self.target.only(pairs),
            node_links=emptied(self.node_links),
            word_links=emptied(self.word_links),
        )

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
    preparation: Preparation | None = None,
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
        preparation,
    )
    # This is Python throughout, so threads would only wait for each other.
    readers = workers if workers.has_processes else Workers(1)
    numbered = batches(enumerate(stream.pairs, 1), _SHARD_SIZE)
    shards = readers.map(reader.read, numbered, portable=True, holds_gil=True)
    parts, source, target = [], CorpusJoiner(), CorpusJoiner()
    # The bar starts only now, since its thread would rule out copies of the process.
    for sides, part in workers.track(shards, f"Reading, by {_SHARD_SIZE:,} pairs"):
        source.add(sides[0])
        target.add(sides[1])
        parts.append(part)
    problems: dict[str, list[int | str]] = defaultdict(list)
    for problem, line in chain.from_iterable(part.problems for part in parts):
        problems[problem].append(line)
    for problem, lines in problems.items():
        log.warning("%s: %d (%s)", problem, len(lines), listed(lines))
    if sum(len(part.lines) for part in parts) == sum(part.left_out for part in parts):
        raise TreemtError(
            "the corpus has no usable pair of sentences",
            "Check that both files hold sentences.",
            stream.source_name,
        )
    node_links = [part.node_links for part in parts if part.node_links is not None]
    word_links = [part.word_links for part in parts if part.word_links is not None]
    files = [file for part in parts for file in part.files]
    return ParallelCorpus(
        source.build(),
        target.build(),
        Ragged.concatenate(node_links) if node_links else None,
        Ragged.concatenate(word_links) if word_links else None,
        np.concatenate([part.lengths for part in parts]),
        np.concatenate([part.lines for part in parts]),
        Memory.of([part.memory for part in parts])
        if preparation and preparation.remembers
        else None,
        files=files if any(files) else (),
    )


class _Shard(NamedTuple):
    """What is known about some pairs, besides their sentences."""

    #: As in `ParallelCorpus`.
    node_links: Ragged | None
    word_links: Ragged | None
    lengths: Array
    lines: Array
    files: list[str]
    left_out: int
    #: What was wrong, and at which line.
    problems: list[tuple[str, int | str]]
    memory: MemoryPart


@dataclass(frozen=True)
class _ShardReader:
    settings: CorpusSettings
    dependencies: bool
    phrases: bool
    #: For each side.
    names: tuple[str, str]
    trees_needed: tuple[bool, bool]
    preparation: Preparation | None

    def read(self, pairs: list[tuple[int, SentencePair]]) -> tuple[tuple[Corpus, Corpus], _Shard]:
        """The two sides of some numbered pairs as corpora of their own, and all else."""
        builders = self._builder(), self._builder()
        problems: list[tuple[str, int | str]] = []
        remembered = []
        lengths: list[tuple[int, int]] = []
        node_links: list[Sequence[Link]] = []
        word_links: list[Sequence[Link]] = []
        lines = [pair.line or number for number, pair in pairs]
        files = [pair.file if pair.line else "" for _, pair in pairs]
        for line, file, (_, pair) in zip(lines, files, pairs, strict=True):
            names, place = (file, file) if file else self.names, pair.place(line)
            sides = parsed(pair.source), parsed(pair.target)
            for sentence, name, needed in zip(sides, names, self.trees_needed, strict=True):
                if needed:
                    require_tree(sentence, name)
            if self.preparation:
                trees = (side for side in sides if not isinstance(side, PlainSentence))
                sentence_id = next((tree.sentence_id or str(line) for tree in trees), "")
                prepared = self.preparation.prepare(*sides, names, line)
                sides = prepared.source, prepared.target
                if prepared.remembered:
                    remembered.append(
                        prepared.remembered._replace(
                            file=PurePath(file).name, sentence_id=sentence_id
                        )
                    )
            lengths.append((len(sides[0].words), len(sides[1].words)))
            if problem := self._why_unusable(lengths[-1]):
                problems.append((problem, place))
            for builder, sentence in zip(builders, sides, strict=True):
                builder.add(PlainSentence(()) if problem else sentence)
            if pair.node_links is not None and self.phrases:
                node_links.append([] if problem else well_formed_links(pair.linked_trees()))
                surplus = 0 if problem else len({*pair.node_links}) - len(node_links[-1])
                problems += [("node links left out to make the rest well-formed", place)] * surplus
            if pair.word_links is not None:
                word_links.append([] if problem else sorted(pair.word_links))
        source, target = builders[0].build(), builders[1].build()
        return (source, target), _Shard(
            link_rows(node_links) if node_links else None,
            link_rows(word_links) if word_links else None,
            np.reshape(lengths, (-1, 2)),
            np.array(lines, np.int64),
            files,
            int(np.count_nonzero(source.words.lengths == 0)),
            problems,
            MemoryPart.of(remembered, [pair.context for _, pair in pairs] if remembered else []),
        )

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
