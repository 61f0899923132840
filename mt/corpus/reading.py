"""Reads the two sides of a corpus in step, from files or from sentences in memory."""

import os
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, replace
from itertools import starmap
from typing import TypeAlias

from mt.corpus.pairing import pair_by_id, pair_in_order
from mt.errors import TreemtError
from mt.formats.base import InputFile, PairFormat
from mt.formats.detect import open_input
from mt.formats.files import kinds
from mt.formats.files.textfile import STANDARD_STREAM, FilePath, display_name, is_folder
from mt.formats.languages import ANY_LANGUAGES, Languages
from mt.formats.pairs import stockholm
from mt.formats.pairs.bitext import TabSeparated
from mt.formats.pairs.dublin import Dublin
from mt.formats.sentences.plain import Text, sentence_of
from mt.trees.pair import SentencePair
from mt.trees.sentence import LinkedTrees, Sentence
from mt.workers import Workers

#: A file in any format, or trees and lines of text in memory.
Sentences: TypeAlias = FilePath | Iterable[Sentence | str]


class OneSidedError(TreemtError):
    """A corpus has been given without its target side."""


@dataclass(frozen=True)
class PairStream:
    """Sentence pairs that can be read once, with the names of their sides for messages."""

    source_name: str
    target_name: str
    pairs: Iterable[SentencePair]


def open_sentences(
    sentences: Sentences | InputFile, role: str, *, unparsed: bool = False
) -> tuple[str, Iterator[Sentence]]:
    """One side of a corpus: a name to use in messages, and the sentences."""
    if isinstance(sentences, str | os.PathLike):
        sentences = open_input(sentences)
    if isinstance(sentences, InputFile):
        return sentences.name, sentences.sentences(unparsed=unparsed)
    return f"the {role}", map(as_sentence, sentences)


def as_sentence(item: Sentence | str) -> Sentence:
    """A line of text split on spaces, or a sentence as it is."""
    return sentence_of(item.rstrip("\r\n")) if isinstance(item, str) else item


def open_pairs(
    source: Sentences | Iterable[LinkedTrees],
    target: Sentences | None,
    links: FilePath | None = None,
    *,
    by_id: bool = False,
    unparsed: bool = False,
    languages: Languages = ANY_LANGUAGES,
) -> PairStream:
    """Open a parallel corpus: two sides, or a source that holds both and no target.

    `links` is a Stockholm file whose treebanks are `source` and `target`. With `by_id`, two
    treebanks pair by their sentence ids instead of their order. `unparsed` leaves the parsing of
    CoNLL to the shards of `read_corpus`. `languages` choose the source and the target in a file
    that names its languages or columns; two files need no such choice.
    """
    if links is not None:
        return _open_linked_treebanks(source, target, links)
    if isinstance(source, str | os.PathLike):
        file = open_input(source)
        if target is None or (target == source and isinstance(file.format, PairFormat)):
            return PairStream(file.name, file.name, pairs_in(file, languages))
        if source == target == STANDARD_STREAM:
            raise TreemtError("both sides are standard input", "Give a file for one of them.")
        if file.format.kind == kinds.ANDROID and isinstance(target, str | os.PathLike):
            return _open_messages(source, target, languages)
        source_name, sources = file.name, file.sentences(unparsed=unparsed)
    elif target is None:
        return PairStream("the source", "the source", map(_pair_of_linked_trees, source))
    else:
        source_name, sources = open_sentences(source, "source")  # type: ignore[arg-type]
    target_name, targets = open_sentences(target, "target", unparsed=unparsed)
    pairs = (pair_by_id if by_id else pair_in_order)(sources, targets, source_name, target_name)
    return PairStream(source_name, target_name, starmap(SentencePair, pairs))


def pairs_in(file: InputFile, languages: Languages = ANY_LANGUAGES) -> Iterator[SentencePair]:
    """The pairs of a file that holds both sides. Text is taken to have a pair on each line."""
    format = TabSeparated() if isinstance(file.format, Text) else file.format
    if not isinstance(format, PairFormat):
        raise _no_target(file.name)
    return format.read(replace(file, languages=languages))


def target_side(path: FilePath) -> Iterator[Sentence]:
    """The sentences of a file, or the translations in one that holds both sides."""
    file = open_input(path)
    if isinstance(file.format, PairFormat):
        return (pair.target for pair in pairs_in(file))
    return file.sentences()


def list_pairs(
    source: Sentences, target: Sentences | None, languages: Languages = ANY_LANGUAGES
) -> list[SentencePair]:
    """All the pairs of a corpus, each with its file and its number there."""
    is_file = isinstance(source, str | os.PathLike)
    if target is None and is_file and str(source).lower().endswith(".tag"):
        raise TreemtError(
            "this is one DTAG text", "Give the .atag file that names it.", str(source)
        )
    stream = open_pairs(source, target, languages=languages)
    pairs = [
        pair if pair.file else replace(pair, file=stream.source_name, number=number)
        for number, pair in enumerate(Workers().track(stream.pairs, "Reading"), 1)
    ]
    if not any(pair.source.words or pair.target.words for pair in pairs):
        raise TreemtError("there are no sentences", "Check the file.", stream.source_name)
    return pairs


def open_linked_trees(path: FilePath) -> Iterator[LinkedTrees]:
    """The pairs of a file or folder in any format that has node links."""
    file = open_input(path)
    # The Dublin reader says what is wrong with a file that was not recognised.
    pairs = pairs_in(file) if file.links == "nodes" else Dublin().read(file)
    return (pair.linked_trees() for pair in pairs)


def _open_messages(source: FilePath, target: FilePath, languages: Languages) -> PairStream:
    from mt.corpus.documents.messages import pairs_by_key
    from mt.documents.detect import open_document

    documents = open_document(source, languages), open_document(target)
    return PairStream(display_name(source), display_name(target), pairs_by_key(*documents))


def _open_linked_treebanks(source: object, target: object, links: FilePath) -> PairStream:
    file = open_input(links)
    if not isinstance(file.format, stockholm.Stockholm) or is_folder(links):
        raise TreemtError(
            "these are not node links", "Give a Stockholm TreeAligner file.", file.name
        )
    if not (isinstance(source, str | os.PathLike) and isinstance(target, str | os.PathLike)):
        raise TreemtError(
            "node links need both of their treebanks, as files",
            "Give the two TIGER-XML files as --source and --target, or this file as --source.",
            file.name,
        )
    pairs = stockholm.read_linked(file, (source, target))
    return PairStream(display_name(source), display_name(target), pairs)


def _pair_of_linked_trees(item: object) -> SentencePair:
    if not isinstance(item, LinkedTrees):
        raise _no_target("the source")
    return SentencePair.of(item)


def _no_target(name: str) -> TreemtError:
    return OneSidedError(
        "these are not linked trees, and there is no target side", "Give --target too.", name
    )
