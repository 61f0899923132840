"""Splits parallel dependency trees into ET pairs (sections 3.2 and 3.3)."""

import math
from dataclasses import dataclass

import numpy as np

from mt.align.words.word_table import WordTable
from mt.arrays.logistic import MaxEnt, fit_maxent
from mt.arrays.ragged import Ragged
from mt.arrays.types import Array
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
    source_steps: Array
    target_steps: Array
    #: For each target word e, the entropy of P(f|e).
    entropies: Array
    #: A row a source tag and a column a target tag.
    tags_match: Array

    @property
    def bitext(self) -> Bitext:
        return Bitext(self.source.words, self.target.words)

    def partitioner(self, pairs: slice) -> Partitioner:
        bitext = self.bitext.take(pairs)
        return Partitioner(self, pairs.start, bitext, self.table.look_up(bitext))


@dataclass(frozen=True)
class EtPairs:
    """Every occurrence of an ET pair, in the shapes of `_partition.pyx`."""

    sources: Ragged
    targets: Ragged
    #: The log of equation 8's word-level factor.
    bag_scores: Array


def gather_evidence(
    source: Corpus, target: Corpus, table: WordTable, links: Ragged, settings: SdigSettings
) -> Evidence:
    probabilities = table.source_given_target
    surprisals = -np.log(np.where(probabilities > 0, probabilities, 1))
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
        np.bincount(table.pairs.values, probabilities * surprisals, len(target.vocabulary)),
        counts > _LIKELY_TAG_SHARE * rarer_total,
    )


def fit_heuristics(evidence: Evidence, links: Ragged) -> MaxEnt:
    """Equation 1, on pairs from all over the corpus. Those without any link are not examples."""
    annotated = links.lengths > 0
    parts = [part for part in shards(len(links), _FITTING_SHARD_SIZE) if annotated[part].any()]
    features, labels = [], []
    for part in parts[:: math.ceil(len(parts) / _FITTING_SHARDS) or 1] or [slice(0, 0)]:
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
    least_score = math.log(settings.split_threshold / (1 - settings.split_threshold)) - model.bias

    def partition_shard(pairs: slice) -> tuple[Ragged, Ragged, Array]:
        partitioner = evidence.partitioner(pairs)
        return partitioner.partition(model.weights, least_score, len(settings.categories))

    results = workers.spread(partition_shard, shards(len(evidence.source), 250), "ET pairs")
    sources, targets, bag_scores = zip(*results, strict=True)
    return EtPairs(
        Ragged.concatenate(sources), Ragged.concatenate(targets), np.concatenate(bag_scores)
    )
