"""A word-linked corpus, with all that rule extraction needs to know about each token."""

from dataclasses import dataclass

import numpy as np

from mt.align.words.word_table import WordTable
from mt.arrays.ragged import Ragged, group_offsets
from mt.arrays.types import Array
from mt.corpus.bitext import Bitext
from mt.systems.loglinear.source import SourceTrees

# Only a word that is often left unlinked gets a rule that drops it. A rare one is a missed link.
_LEAST_DELETIONS = 5


@dataclass(frozen=True)
class LinkedCorpus:
    source: SourceTrees
    target: Ragged
    #: For each token, the first and the last position that it is linked to, or -1 for both.
    source_links: Array
    target_links: Array
    #: For each token, the log of its mean probability given the words it is linked to, or given
    #: NULL (Koehn et al. 2003). Source tokens have a second column, with the sum for the mean.
    source_weights: Array
    target_weights: Array
    #: For each source token, the target words that it is linked to.
    linked_words: Ragged
    #: For each source token, the place of those among its word's choices in the context model.
    choices: Array
    #: For each source word, whether a rule may drop it.
    deletable: Array


def link_corpus(
    source: SourceTrees, target: Ragged, links: Ragged, table: WordTable
) -> LinkedCorpus:
    bitext = Bitext(source.words, target)
    source_tokens, target_tokens = bitext.linked_tokens(links)
    sources, targets = source.words.values, target.values
    pairs = table.pairs.find(sources[source_tokens], targets[target_tokens])
    source_weights = _weights(
        source_tokens, table.source_given_target[pairs], table.source_given_null[sources]
    )
    target_weights = _weights(
        target_tokens, table.target_given_source[pairs], table.target_given_null[targets]
    )
    source_links = _extremes(source_tokens, links.values[:, 1], len(sources))
    deletions = np.bincount(sources[source_links[:, 1] < 0], minlength=len(table.pairs))
    return LinkedCorpus(
        source,
        target,
        source_links,
        _extremes(target_tokens, links.values[:, 0], len(targets)),
        source_weights,
        np.ascontiguousarray(target_weights[:, 0]),
        Ragged(group_offsets(source_tokens, len(sources)), targets[target_tokens]),
        np.zeros(len(sources), np.uint8),
        deletions >= _LEAST_DELETIONS,
    )


def _weights(tokens: Array, probabilities: Array, given_null: Array) -> Array:
    counts = np.bincount(tokens, minlength=len(given_null))
    sums = np.where(counts > 0, np.bincount(tokens, probabilities, len(counts)), given_null)
    return np.log(np.stack([sums / np.maximum(1, counts), sums], axis=1)).astype(np.float32)


def _extremes(tokens: Array, positions: Array, token_count: int) -> Array:
    last = np.full(token_count, -1, np.int32)
    np.maximum.at(last, tokens, positions)
    first = last.copy()
    np.minimum.at(first, tokens, positions)
    return np.stack([first, last], axis=1)
