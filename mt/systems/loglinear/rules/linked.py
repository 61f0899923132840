"""A word-linked corpus, with all that rule extraction needs to know about each token."""

from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from mt.align.words.word_table import WordTable
from mt.arrays.ragged import Ragged, group_offsets
from mt.arrays.types import Array, BoolArray, Float32Array, Int32Array, UInt8Array
from mt.corpus.bitext import Bitext
from mt.systems.loglinear.source import SourceTrees

# Only a word that is often left unlinked gets a rule that drops it. A rare one is a missed link.
_LEAST_DELETIONS = 5


class Permissions(NamedTuple):
    """What rules may do with each token, beyond agreeing with its links."""

    #: For each token of a side: one of the standings that _extract.pyx defines.
    source_standing: UInt8Array
    target_standing: UInt8Array
    #: For each source token, the target position that translates it where it is no consistent
    #: phrase alone, or -1.
    main_links: Int32Array
    #: For each source token, whether that translation is so poor that any other rule is better.
    last_resorts: BoolArray


@dataclass(frozen=True)
class LinkedCorpus:
    """The input of rule extraction. A token is a place in the flat array of a side's words."""

    source: SourceTrees
    target: Ragged
    #: Shape (tokens, 2): the first and the last position that a token is linked to, or -1 for both.
    source_links: Int32Array
    target_links: Int32Array
    #: For each token, the log of its mean probability given the words it is linked to, or given
    #: NULL. A rule's lexical weight is the sum of these (Koehn et al. 2003).
    source_weights: Float32Array
    target_weights: Float32Array
    #: As `source_weights`, with the sum in place of the mean, for SDIG's equation 8.
    source_sums: Float32Array
    #: For each source token, the target words that it is linked to.
    linked_words: Ragged
    #: For each source token, the place of those among the word-choice classifier's candidates.
    choices: UInt8Array
    #: For each source word, whether a rule may drop it.
    deletable: BoolArray
    permissions: Permissions


def link_corpus(
    source: SourceTrees, target: Ragged, links: Ragged, table: WordTable, permissions: Permissions
) -> LinkedCorpus:
    """Work out each token's links and lexical weights. `table` must be of these same links."""
    bitext = Bitext(source.words, target)
    source_tokens, target_tokens = bitext.linked_tokens(links)
    sources, targets = source.words.values, target.values
    pairs = table.pairs.find(sources[source_tokens], targets[target_tokens])
    source_weights, source_sums = _weights(
        source_tokens, table.source_given_target[pairs], table.source_given_null[sources]
    )
    target_weights, _ = _weights(
        target_tokens, table.target_given_source[pairs], table.target_given_null[targets]
    )
    source_links = _extremes(source_tokens, links.values[:, 1], len(sources))
    _, last_links = source_links.T
    deletions = np.bincount(sources[last_links < 0], minlength=len(table.pairs))
    return LinkedCorpus(
        source,
        target,
        source_links,
        _extremes(target_tokens, links.values[:, 0], len(targets)),
        source_weights,
        target_weights,
        source_sums,
        Ragged(group_offsets(source_tokens, len(sources)), targets[target_tokens]),
        np.zeros(len(sources), np.uint8),
        deletions >= _LEAST_DELETIONS,
        permissions,
    )


def _weights(
    tokens: Array, probabilities: Array, given_null: Array
) -> tuple[Float32Array, Float32Array]:
    """For each token, the logs of the mean and of the sum of its links' probabilities."""
    counts = np.bincount(tokens, minlength=len(given_null))
    sums = np.where(counts > 0, np.bincount(tokens, probabilities, len(counts)), given_null)
    means = sums / np.maximum(1, counts)
    return np.log(means).astype(np.float32), np.log(sums).astype(np.float32)


def _extremes(tokens: Array, positions: Array, token_count: int) -> Int32Array:
    last = np.full(token_count, -1, np.int32)
    np.maximum.at(last, tokens, positions)
    first = last.copy()
    np.minimum.at(first, tokens, positions)
    return np.stack([first, last], axis=1)
