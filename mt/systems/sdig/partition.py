"""Splits parallel dependency trees into ET pairs (sections 3.2 and 3.3)."""

import math
from dataclasses import dataclass

import numpy as np

from mt.align.words.word_table import WordTable
from mt.arrays.logistic import MaxEnt, fit_maxent
from mt.arrays.ragged import Ragged
from mt.arrays.types import BoolArray, Float64Array, Int32Array
from mt.corpus.bitext import Bitext
from mt.systems.sdig._partition import Partitioner
from mt.systems.sdig.categories import steps_of_words
from mt.systems.sdig.settings import SdigSettings
from mt.trees.corpus import Corpus
from mt.workers import Workers, shards

# Two tags are "highly likely to match" if they make up this share of either one's links.
_LIKELY_TAG_SHARE = 0.25
# Nine parameters need few examples; the paper fits them on 826 pairs.
_FITTING_SHARDS = 40
_FITTING_SHARD_SIZE = 50


@dataclass(frozen=True)
class Evidence:
    """All that the heuristics look at."""

    source: Corpus
    target: Corpus
    table: WordTable
    #: For each token, a bit for each step at which the tree may be split above it.
    source_steps: Int32Array
    target_steps: Int32Array
    #: For each target word e, the entropy of P(f|e).
    entropies: Float64Array
    #: Shape (source labels, target labels): whether two tags are likely to be linked.
    tags_match: BoolArray

    @property
    def bitext(self) -> Bitext:
        """The words of both sides."""
        return Bitext(self.source.words, self.target.words)

    def partitioner(self, pairs: slice) -> Partitioner:
        """The kernel that works on a run of the pairs."""
        bitext = self.bitext.take(pairs)
        return Partitioner(self, pairs.start, bitext, self.table.look_up(bitext))


@dataclass(frozen=True)
class EtPairs:
    """Every occurrence of an ET pair, in the shapes of `_partition.pyx`."""

    sources: Ragged
    targets: Ragged
    #: The log of equation 8's word-level factor.
    bag_scores: Float64Array


def gather_evidence(
    source: Corpus, target: Corpus, table: WordTable, links: Ragged, settings: SdigSettings
) -> Evidence:
    """Work out what the heuristics need. The word links show which tags go together."""
    probabilities = table.source_given_target
    surprisals = -np.log(np.where(probabilities > 0, probabilities, 1))
    entropies = np.bincount(table.pairs.values, probabilities * surprisals, len(target.vocabulary))
    source_tokens, target_tokens = Bitext(source.words, target.words).linked_tokens(links)
    source_tags = source.dependencies.tags.values[source_tokens]
    target_tags = target.dependencies.tags.values[target_tokens]
    counts = np.zeros((len(source.labels), len(target.labels)))
    np.add.at(counts, (source_tags, target_tags), 1)
    rarer_total = np.minimum.outer(counts.sum(axis=1), counts.sum(axis=0))
    return Evidence(
        source,
        target,
        table,
        steps_of_words(source, settings.categories),
        steps_of_words(target, settings.categories),
        entropies.astype(np.float64),
        counts > _LIKELY_TAG_SHARE * rarer_total,
    )


def fit_heuristics(evidence: Evidence, links: Ragged) -> MaxEnt:
    """Fit the classifier of equation 1, which weighs the heuristics, on word links.

    The examples come from all over the corpus, but not from pairs without any link.
    """
    annotated = links.lengths > 0
    parts = [part for part in shards(len(links), _FITTING_SHARD_SIZE) if annotated[part].any()]
    features, labels = [], []
    stride = max(1, math.ceil(len(parts) / _FITTING_SHARDS))
    # Without any links, an empty shard still gives the arrays their shapes.
    for part in parts[::stride] or [slice(0, 0)]:
        bitext = evidence.bitext.take(part)
        places, heuristics = evidence.partitioner(part).examples()
        pairs, sources, targets = places.T
        cells = bitext.cell_offsets[pairs] + sources * bitext.target.lengths[pairs] + targets
        usable = annotated[part][pairs]
        features.append(heuristics[usable])
        labels.append(bitext.mask_of(links.take(part))[cells[usable]])
    return fit_maxent(np.concatenate(features), np.concatenate(labels))


def partition(
    evidence: Evidence, model: MaxEnt, settings: SdigSettings, workers: Workers
) -> EtPairs:
    """Split every pair of trees step by step, and collect the ET pairs of all the steps."""
    least_score = math.log(settings.split_threshold / (1 - settings.split_threshold)) - model.bias

    def partition_shard(pairs: slice) -> tuple[Ragged, Ragged, Float64Array]:
        partitioner = evidence.partitioner(pairs)
        return partitioner.partition(model.weights, least_score, len(settings.categories))

    results = workers.map(
        partition_shard, shards(len(evidence.source), 250), task="ET pairs", portable=True
    )
    sources, targets, bag_scores = zip(*results, strict=True)
    return EtPairs(
        Ragged.concatenate(sources), Ragged.concatenate(targets), np.concatenate(bag_scores)
    )
