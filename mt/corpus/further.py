"""Reads further corpora and a word list after the main corpus, and says what each pair is worth."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import replace

import numpy as np

from mt.corpus.documents.plurals import with_plural_hints
from mt.corpus.parallel import ParallelCorpus
from mt.corpus.reading import OneSidedError, PairStream
from mt.corpus.settings import FurtherCorpus
from mt.errors import TreemtError
from mt.formats.files.textfile import display_name, read_lines
from mt.formats.resources import dictionary
from mt.formats.sentences.plain import split_words
from mt.trees.pair import SentencePair
from mt.trees.sentence import DependencyTree, PlainSentence, Sentence


class FurtherPairs:
    """Call `after` on the main corpus, and `with_worths` once all the pairs have been read."""

    def __init__(
        self,
        corpora: Sequence[FurtherCorpus],
        word_list: str | None,
        open_corpus: Callable[[str, str | None], PairStream],
    ) -> None:
        self._corpora, self._word_list, self._open_corpus = corpora, word_list, open_corpus
        self._worths: list[float] = []
        #: How many pairs of the main corpus have been read.
        self.main_count = 0

    def after(self, main: PairStream) -> PairStream:
        """The main corpus and then the others, whose pairs know their files."""
        return replace(main, pairs=self._pairs(main))

    def with_worths(self, corpus: ParallelCorpus) -> ParallelCorpus:
        """The corpus that was read from `after`."""
        if not self._worths:
            return corpus
        worths = np.append(np.ones(self.main_count), self._worths).astype(np.float32)
        return replace(corpus, worths=worths, first_further=self.main_count)

    def _pairs(self, main: PairStream) -> Iterator[SentencePair]:
        are_trees = False, False
        for self.main_count, pair in enumerate(main.pairs, 1):
            are_trees = _are_trees(pair)
            yield pair
        for corpus in self._corpora:
            stream = with_plural_hints(self._open(corpus))
            for number, pair in enumerate(stream.pairs, 1):
                _check_kinds(pair, are_trees, stream)
                self._worths.append(corpus.worth)
                file, line = pair.file or stream.source_name, pair.line or number
                yield SentencePair(
                    pair.source, pair.target, file=file, line=line, context=pair.context
                )
        if self._word_list:
            name = display_name(self._word_list)
            entries = dictionary.parse(read_lines(self._word_list), name)
            for number, (source, target, probability) in enumerate(entries, 1):
                if probability:
                    self._worths.append(probability)
                    sides = _as_sentence(source, are_trees[0]), _as_sentence(target, are_trees[1])
                    yield SentencePair(*sides, file=name, line=number)

    def _open(self, corpus: FurtherCorpus) -> PairStream:
        try:
            return self._open_corpus(corpus.source, corpus.target)
        except OneSidedError as error:
            remedy = "Give this further corpus its target too, as in --also SOURCE,TARGET."
            raise TreemtError(error.cause, remedy, error.file) from None


def _are_trees(pair: SentencePair) -> tuple[bool, bool]:
    return not isinstance(pair.source, PlainSentence), not isinstance(pair.target, PlainSentence)


def _check_kinds(pair: SentencePair, are_trees: tuple[bool, bool], stream: PairStream) -> None:
    """One sentence without a tree would cost its side all the trees."""
    names = stream.source_name, stream.target_name
    for needed, given, name in zip(are_trees, _are_trees(pair), names, strict=True):
        if needed and not given:
            raise TreemtError(
                "this is text, but that side of the main corpus is a treebank",
                "Give it trees with treemt parse or treemt project.",
                name,
                pair.line or None,
            )


def _as_sentence(term: str, is_tree: bool) -> Sentence:
    """As a tree, a term has no tags and hangs from its last word."""
    words = split_words(term)
    if not is_tree:
        return PlainSentence(words)
    blank, others = ("_",) * len(words), len(words) - 1
    heads, relations = (others,) * others + (-1,), ("dep",) * others + ("root",)
    return DependencyTree(
        words, words, ("X",) * len(words), blank, blank, heads, relations, blank, blank
    )
