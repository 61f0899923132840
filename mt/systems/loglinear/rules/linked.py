"""A word-linked corpus, with all that rule extraction needs to know about each token."""

from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from mt.arrays.ragged import Ragged, group_offsets
from mt.arrays.types import Array, BoolArray, Float32Array, Int8Array, Int32Array, UInt8Array
from mt.corpus.bitext import Bitext
from mt.systems.loglinear.rules.link_counts import LinkCounts, SideCounts
from mt.systems.loglinear.source import SourceTrees

# Only a word that is often left unlinked gets a rule that drops it. A rare one is a missed link.
_LEAST_DELETIONS = 5


class Permissions(NamedTuple):
    """What rules may do with each token, beyond agreeing with its links."""

    #: For each token of a side: one of the standings that _pair.pxd defines.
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
    choices: Int8Array
    #: For each source word, whether a rule may drop it.
    deletable: BoolArray
    permissions: Permissions
    #: Shape (target tokens, 2): the position of a word's head or -1, and its relation, from 1. None
    #: if the target has no trees.
    target_arcs: Int32Array | None = None
    #: As `ParallelCorpus.worths`.
    worths: Float32Array | None = None

    @classmethod
    def without_weights(
        cls, source: SourceTrees, target: Ragged, source_links: Int32Array, target_links: Int32Array
    ) -> "LinkedCorpus":
        """One that features can learn from, but that lacks what rules are made of."""
        none: Array = np.zeros(0)
        links, weights = (source_links, target_links), (none, none, none)
        no_permissions = Permissions(none, none, none, none)
        return cls(
            source, target, *links, *weights, Ragged.from_rows([]), none, none, no_permissions
        )


def link_corpus(
    source: SourceTrees, target: Ragged, links: Ragged, counts: LinkCounts, permissions: Permissions
) -> LinkedCorpus:
    """Work out each token's links and lexical weights. `counts` must include these links."""
    source_tokens, target_tokens = Bitext(source.words, target).linked_tokens(links)
    sources, targets = source.words.values, target.values
    linked_sources, linked_targets = sources[source_tokens], targets[target_tokens]
    together = counts.between(linked_sources, linked_targets)
    source_weights, source_sums = _weights(
        sources, source_tokens, together / counts.target.totals[linked_targets], counts.source
    )
    target_weights, _ = _weights(
        targets, target_tokens, together / counts.source.totals[linked_sources], counts.target
    )
    return LinkedCorpus(
        source,
        target,
        _extremes(source_tokens, links.values[:, 1], len(sources)),
        _extremes(target_tokens, links.values[:, 0], len(targets)),
        source_weights,
        target_weights,
        source_sums,
        Ragged(group_offsets(source_tokens, len(sources)), linked_targets),
        np.zeros(len(sources), np.int8),
        counts.source.unlinked >= _LEAST_DELETIONS,
        permissions,
    )


def _weights(
    words: Int32Array, tokens: Array, probabilities: Array, side: SideCounts
) -> tuple[Float32Array, Float32Array]:
    """For each token, the logs of the mean and of the sum of its links' probabilities."""
    given_null = (side.unlinked / max(1, side.all_unlinked))[words]
    counts = np.bincount(tokens, minlength=len(words))
    sums = np.where(counts > 0, np.bincount(tokens, probabilities, len(counts)), given_null)
    means = sums / np.maximum(1, counts)
    return np.log(means).astype(np.float32), np.log(sums).astype(np.float32)


def _extremes(tokens: Array, positions: Array, token_count: int) -> Int32Array:
    last = np.full(token_count, -1, np.int32)
    np.maximum.at(last, tokens, positions)
    first = last.copy()
    np.minimum.at(first, tokens, positions)
    return np.stack([first, last], axis=1)
