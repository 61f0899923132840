"""Reads a dev set, and lets the corpus follow its spelling."""

import re
from collections.abc import Callable
from dataclasses import replace
from itertools import chain

from mt.config.schema import Config
from mt.corpus.parallel import ParallelCorpus
from mt.corpus.reading import PairStream, Sentences
from mt.corpus.respelling import with_spelling_of
from mt.errors import TreemtError
from mt.systems import SYSTEMS
from mt.text.learning import TextLearner
from mt.trees.pair import SentencePair
from mt.trees.sentence import require_tree

_LETTERS = re.compile(r"\w+")


def read_dev(
    source: Sentences | None,
    target: Sentences | None,
    config: Config,
    open_corpus: Callable[[Sentences, Sentences | None], PairStream],
) -> list[SentencePair]:
    """The usable pairs of a dev set, each with its line."""
    if source is None and target is None:
        return []
    if source is None:
        raise TreemtError("the dev set has no source side", "Give --dev-source too.")
    try:
        stream = open_corpus(source, target)
        pairs = [replace(p, line=p.line or number) for number, p in enumerate(stream.pairs, 1)]
    except TreemtError as error:
        remedy = error.remedy.replace("--target", "--dev-target").replace(
            "--dev-target-", "--target-"
        )
        raise TreemtError(error.cause, remedy, error.file, error.line) from None
    dev = [p for p in pairs if 0 < len(p.source.words) <= config.max_length and p.target.words]
    if not dev:
        raise TreemtError("the dev set has no usable pair", "Check both files.", stream.source_name)
    will_parse = config.parser.train or config.parser.model or config.parser.spacy
    if SYSTEMS[config.method].input_trees == "required" and not will_parse:
        require_tree(dev[0].source, stream.source_name)
    return dev


def in_dev_spelling(
    corpus: ParallelCorpus, dev: list[SentencePair], learner: TextLearner, *, tokenized: bool
) -> ParallelCorpus:
    """The corpus with its target spelled as the dev set's is, unless that is a treebank."""
    if corpus.target.has_dependencies:
        return corpus
    sources = (word for pair in dev for word in _LETTERS.findall(" ".join(pair.source.words)))
    targets = chain.from_iterable(references_of(corpus, dev, learner, tokenized, hide_tags=True))
    return with_spelling_of(sources, targets, corpus)


def references_of(
    corpus: ParallelCorpus,
    dev: list[SentencePair],
    learner: TextLearner,
    tokenized: bool,
    hide_tags: bool,
) -> list[tuple[str, ...]]:
    """The target side of a dev set, in the words that training would have made of it."""
    targets = [pair.target for pair in dev]
    if tokenized:
        return [target.words for target in targets]
    side = learner.target_side(targets, corpus.target)
    return [side.segment(target, hide_tags).sentence.words for target in targets]
