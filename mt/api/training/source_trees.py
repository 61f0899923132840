"""Gives trees to a source side that is text, where there is a parser or a way to train one."""

import logging
from collections.abc import Iterator
from dataclasses import replace
from itertools import chain

from mt.align.projection.treebank import project_treebank, with_trees
from mt.align.words.alignment import WordAlignment
from mt.config.schema import Config
from mt.corpus.parallel import ParallelCorpus
from mt.errors import TreemtError
from mt.formats.detect import open_input
from mt.formats.files.textfile import FilePath
from mt.text.learning import TextLearner
from mt.text.parsing.spacy_parser import SpacyParser
from mt.text.parsing.udpipe import Parser
from mt.text.reading.regrouping import attach_marks_inside
from mt.trees.sentence import Sentence, require_tree
from mt.workers import Workers, batches

_SENTENCES_PARSED_AT_ONCE = 200

log = logging.getLogger(__name__)


def trees_in(treebank: FilePath) -> Iterator[Sentence]:
    """The sentences of a file, which must be trees."""
    file, count = open_input(treebank), 0
    for count, sentence in enumerate(file.sentences(), 1):  # noqa: B007 (read after the loop)
        yield require_tree(sentence, file.name)
    if not count:
        raise TreemtError("the file holds no tree", "Give a treebank.", file.name)


def with_source_trees(
    corpus: ParallelCorpus, learner: TextLearner, config: Config, workers: Workers
) -> ParallelCorpus:
    """Parsed by the user's parser, or else by one that learns from the target's trees."""
    source, named = corpus.source, config.parser
    if len(source.dependencies.heads.values):
        return corpus
    if learner.lacks_trees and corpus.target.has_dependencies:
        log.info(
            "The source is text, so it gets its trees and its parser from the target's trees. "
            "--no-parser would leave it as text."
        )
        words = WordAlignment(corpus, config.words, workers)
        projected = project_treebank(words, source, config.projection, config.seed, backward=True)
        learner.train_parser(projected, config.seed)
        del words, projected
    model = learner.parser(workers)
    if not (parser := SpacyParser(named.spacy) if named.spacy else model and Parser(model)):
        return corpus
    # The rules must learn from trees like those of the input, the parser's mistakes included.
    lines = batches(map(source.spelled, range(len(source))), _SENTENCES_PARSED_AT_ONCE)
    trees = chain.from_iterable(workers.map(parser.parse_all, lines, task="Parsing"))
    return replace(corpus, source=with_trees(source, map(attach_marks_inside, trees)))
