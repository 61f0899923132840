"""Reads a corpus for training: tokenises running text, and says what it assumed and found."""

import logging
from collections.abc import Iterable
from dataclasses import replace
from itertools import chain, islice

import numpy as np

from mt.corpus.checks import repeated_pairs
from mt.corpus.further import FurtherPairs
from mt.corpus.parallel import ParallelCorpus
from mt.corpus.reading import PairStream
from mt.corpus.settings import CorpusSettings
from mt.errors import listed
from mt.text.learning import TextLearner
from mt.text.preparation import Preparation, Side
from mt.trees.building import CorpusBuilder
from mt.trees.corpus import Corpus
from mt.trees.sentence import PlainSentence, Sentence

# Whether a side is running text, and how to split it, is decided from so many pairs.
_PAIRS_LOOKED_AT = 20_000

log = logging.getLogger(__name__)


def look_ahead(
    stream: PairStream,
    further: FurtherPairs | None = None,
    *,
    tokenized: bool,
    has_links: bool,
    hides_tags: bool,
    remembers: bool,
) -> tuple[PairStream, Preparation]:
    """Decide from the first pairs how to read all of them.

    The new stream still has those, and the `further` ones after its own.
    """
    pairs = iter((further.after(stream) if further else stream).pairs)
    first = list(islice(pairs, 1))
    has_text = any(
        isinstance(s, PlainSentence) for pair in first for s in (pair.source, pair.target)
    )
    first += islice(pairs, _PAIRS_LOOKED_AT if has_text else 0)
    has_links = has_links or any(
        p.word_links is not None or p.node_links is not None for p in first
    )
    main = further.main_count if further else len(first)
    source = Side.of([pair.source for pair in first], main, tokenized=tokenized or has_links)
    target = Side.of([pair.target for pair in first], main, tokenized=tokenized or has_links)
    preparation = Preparation(source, target, hides_tags, has_links or tokenized, remembers)
    return replace(stream, pairs=chain(first, pairs)), preparation


def say_how_read(preparation: Preparation, *, tokenized: bool) -> None:
    """Tell the user what was assumed of each side that is text."""
    for role, side in ("source", preparation.source), ("target", preparation.target):
        if side.rules:
            log.info(
                "The %s is running text, and is tokenised. --tokenized would leave it alone.", role
            )
        elif side.is_text and preparation.keep_words:
            reason = "as --tokenized says" if tokenized else "since the links count its words"
            log.info("The %s is taken as tokenised, %s.", role, reason)
        elif side.is_text:
            log.info("The %s looks tokenised, and is split on spaces only.", role)


def without_repeats(corpus: ParallelCorpus, *, counts_copies: bool) -> ParallelCorpus:
    """Leave out the copies of pairs, since a rule is no surer for being in two of them."""
    repeated, copies = repeated_pairs(corpus)
    if not repeated.any():
        return corpus
    lines = list(corpus.places(np.flatnonzero(repeated)))
    left_out = 0 if counts_copies else np.count_nonzero(copies)
    log.warning(
        "pairs that repeat an earlier one: %d (%s). Left out as copies: %d.",
        len(lines),
        listed(lines),
        left_out,
    )
    return corpus.only(~copies) if left_out else corpus


def read_target_text(
    sentences: Iterable[Sentence],
    learner: TextLearner,
    target: Corpus,
    settings: CorpusSettings,
    tokenized: bool,
) -> Corpus:
    """Text in the target language, split into the words that the training text has."""
    sentences = iter(sentences)
    first = list(islice(sentences, _PAIRS_LOOKED_AT))
    side = None if tokenized else learner.target_side(first, target)
    builder = CorpusBuilder(lowercase=settings.lowercase)
    for sentence in chain(first, sentences):
        builder.add(side.segment(sentence, hide_tags=True).sentence if side else sentence)
    return builder.build()
