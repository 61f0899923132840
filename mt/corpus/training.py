"""Reads a corpus for training: tokenises running text, and says what it assumed and found."""

import logging
from collections.abc import Iterable
from dataclasses import replace
from itertools import chain, islice

from mt.corpus.checks import repeated_pairs
from mt.corpus.parallel import CorpusSettings, ParallelCorpus, listed
from mt.corpus.reading import PairStream
from mt.text.learning import TextLearner
from mt.text.preparation import Preparation, Side
from mt.trees.corpus import Corpus, CorpusBuilder
from mt.trees.sentence import PlainSentence, Sentence

# Whether a side is running text, and how to split it, is decided from so many pairs.
_PAIRS_LOOKED_AT = 20_000

log = logging.getLogger(__name__)


def look_ahead(
    stream: PairStream, *, tokenized: bool, has_links: bool, is_published: bool
) -> tuple[PairStream, Preparation]:
    """Decide from the first pairs how to read all of them. The new stream still has those."""
    pairs = iter(stream.pairs)
    first = list(islice(pairs, 1))
    has_text = any(
        isinstance(s, PlainSentence) for pair in first for s in (pair.source, pair.target)
    )
    first += islice(pairs, _PAIRS_LOOKED_AT if has_text else 0)
    has_links = has_links or any(
        p.word_links is not None or p.node_links is not None for p in first
    )
    sides = []
    for role, sample in (
        ("source", [p.source for p in first]),
        ("target", [p.target for p in first]),
    ):
        sides.append(Side.of(sample, tokenized=tokenized or has_links))
        if sample and isinstance(sample[0], PlainSentence):
            _say_how_read(role, bool(sides[-1].rules), tokenized, has_links)
    preparation = Preparation(
        sides[0], sides[1], hide_tags=not is_published, keep_words=has_links or tokenized
    )
    return replace(stream, pairs=chain(first, pairs)), preparation


def _say_how_read(role: str, is_raw: bool, tokenized: bool, has_links: bool) -> None:
    if is_raw:
        log.info(
            "The %s is running text, and is tokenised. --tokenized would leave it alone.", role
        )
    elif tokenized or has_links:
        reason = "as --tokenized says" if tokenized else "since the links count its words"
        log.info("The %s is taken as tokenised, %s.", role, reason)
    else:
        log.info("The %s looks tokenised, and is split on spaces only.", role)


def without_repeats(corpus: ParallelCorpus, *, is_published: bool) -> ParallelCorpus:
    """Count each pair once, since a rule that two copies share is no surer than one seen once."""
    repeated = repeated_pairs(corpus)
    if not repeated.any():
        return corpus
    lines = corpus.lines[repeated].tolist()
    fate = "A paper's method counts every copy" if is_published else "Each is used once"
    log.info("Pairs that repeat an earlier one: %d (%s). %s.", len(lines), listed(lines), fate)
    return corpus if is_published else corpus.only(~repeated)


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
