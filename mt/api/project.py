"""From a treebank and its translation to a treebank of the translation."""

import logging
from dataclasses import replace

from mt.align.projection.treebank import project_treebank
from mt.align.words.alignment import WordAlignment
from mt.api.parse import tokens_of_line
from mt.config.loading import Overrides, configure
from mt.corpus.checks import warn_of_faults
from mt.corpus.parallel import read_corpus
from mt.corpus.reading import Sentences, open_pairs
from mt.corpus.training import look_ahead, say_how_read
from mt.formats.files.textfile import FilePath
from mt.text.preparation import Side
from mt.text.tokens import Token, parse_tokens, recorded_tokens, text_of, words_of
from mt.trees.building import CorpusBuilder
from mt.trees.sentence import DependencyTree, PlainSentence, Sentence
from mt.workers import Workers

log = logging.getLogger(__name__)


def project(
    source: Sentences,
    target: Sentences,
    *,
    tokenized: bool = False,
    config: FilePath | None = None,
    settings: Overrides | None = None,
    jobs: int | None = None,
) -> list[DependencyTree]:
    """A tree in Universal Dependencies for each line of `target`, from the trees of `source`.

    Each side is a file or an iterable, and line n translates tree n. Running text is tokenised as
    in training, unless `tokenized` says that it has been. An empty line gets a tree without words.
    """
    resolved, workers = configure(config, settings), Workers(jobs)
    stream, preparation = look_ahead(
        open_pairs(source, target),
        tokenized=tokenized,
        has_links=resolved.words.reads_links,
        hides_tags=True,
        remembers=False,
    )
    pairs, lines, text = [], [], CorpusBuilder(lowercase=resolved.lowercase)
    for number, pair in enumerate(stream.pairs, 1):
        preparation.target.reader.check_length(pair.target, stream.target_name, number)
        lines.append(_tokens(pair.target, preparation.target))
        pairs.append(replace(pair, target=PlainSentence(words_of(lines[-1]))))
        text.add(pairs[-1].target)
    corpus = read_corpus(
        replace(stream, pairs=pairs),
        resolved,
        workers,
        dependencies=True,
        trees_needed=(True, False),
    )
    del pairs
    say_how_read(preparation, tokenized=tokenized)
    warn_of_faults(corpus)
    if not corpus.usable.all():
        log.info("A line whose pair is left out is parsed without its translation.")
    words = WordAlignment(corpus, resolved.words, workers)
    trees = project_treebank(words, text.build(), resolved.projection, resolved.seed)
    return list(map(_recorded, trees, lines, range(1, len(lines) + 1)))


def _tokens(line: Sentence, side: Side) -> list[Token]:
    """Of a tree, only its tokens are taken."""
    if not isinstance(line, PlainSentence):
        return recorded_tokens(line)
    return tokens_of_line(line, side.reader, tokenized=not side.rules)[0]


def _recorded(tree: DependencyTree, tokens: list[Token], number: int) -> DependencyTree:
    """The tree with its line's number, text and spacing."""
    tree = parse_tokens(tokens, text_of(tokens), lambda _: tree)
    return replace(tree, comments=(f"# sent_id = {number}", *tree.comments))
