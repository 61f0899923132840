"""IBM Model 1 (Brown et al. 1993), trained in both directions at once."""

import math
from dataclasses import dataclass
from functools import partial
from typing import Annotated

import numpy as np

from mt.align.words import _cells, _model1
from mt.align.words.base import Aligner, AlignmentTask
from mt.align.words.symmetrisation import LinkProbabilities
from mt.align.words.word_table import WordTable
from mt.arrays.counting import normalise
from mt.arrays.ragged import Ragged
from mt.arrays.stored import Stored
from mt.arrays.types import Float64Array, Int32Array
from mt.corpus.bitext import Bitext
from mt.trees.vocabulary import Vocabulary
from mt.workers import Kept, Workers, shards

# Each shard has counts of its own, as large as the table. Their number depends on the corpus
# alone and they are added in order, so the sums are the same bit for bit with any number of jobs.
_MOST_SHARDS = 8
_SMALLEST_SHARD = 8000


def train_model1(
    bitext: Bitext, source_types: int, target_types: int, iterations: int, workers: Workers
) -> WordTable:
    """Estimate word translation probabilities by EM. The types are the vocabularies' sizes."""
    offsets, targets, cells = _cells.collect_pairs(bitext, source_types, target_types)
    pairs = Ragged(offsets, targets)
    sources = pairs.row_of_values()
    cell_rows = Ragged(bitext.cell_offsets, cells)
    shard_size = max(_SMALLEST_SHARD, math.ceil(len(bitext) / _MOST_SHARDS))
    runs = shards(len(bitext), shard_size)
    kept_shards = Kept([(bitext.take(run), cell_rows.take(run).values) for run in runs])

    def train_direction(of_target: bool) -> tuple[Float64Array, Float64Array]:
        given_words, types = (sources, target_types) if of_target else (targets, source_types)
        # NULL's entries, which form group 0, and after them the pairs'.
        table = np.full(types + len(targets), 1 / max(1, types))
        groups = np.concatenate([np.zeros(types, np.intp), given_words + 1])

        for _ in workers.track(range(iterations), "Word probabilities", iterations):
            expected_counts = partial(_expected_counts, table, types, of_target)
            counts = np.zeros_like(table)
            for part_counts in workers.map(expected_counts, kept_shards, portable=True):
                counts += part_counts
            table = normalise(counts, groups)
        return table[types:], table[:types]

    (forward, target_null), (backward, source_null) = workers.map(train_direction, (True, False))
    never_generated = np.zeros(source_types), np.zeros(target_types)
    return WordTable(pairs, forward, backward, target_null, source_null, *never_generated)


def _expected_counts(
    table: Float64Array, types: int, of_target: bool, part: tuple[Bitext, Int32Array]
) -> Float64Array:
    return _model1.expected_counts(*part, table, types, of_target)


def model1_link_probabilities(table: WordTable, bitext: Bitext) -> LinkProbabilities:
    """The posterior of each link under Model 1, for a bitext in the table's word numbers."""
    return LinkProbabilities(*_model1.posteriors(bitext, table.look_up(bitext)))


@dataclass(frozen=True)
class Model1(Aligner):
    """A table of word translation probabilities with its words, so that it aligns any corpus."""

    source_words: Annotated[Vocabulary, Stored("source_words")]
    target_words: Annotated[Vocabulary, Stored("target_words")]
    table: Annotated[WordTable, Stored("table")]

    @classmethod
    def train(cls, alignment: AlignmentTask) -> "Model1":
        corpus = alignment.corpus
        return cls(corpus.source.vocabulary, corpus.target.vocabulary, alignment.model1_table)

    def link_probabilities(self, alignment: AlignmentTask) -> LinkProbabilities:
        source, target = alignment.corpus.source, alignment.corpus.target
        workers = alignment.workers
        bitext = Bitext(source.renumbered(self.source_words), target.renumbered(self.target_words))

        def look_up(pairs: slice) -> LinkProbabilities:
            return model1_link_probabilities(self.table, bitext.take(pairs))

        parts = list(workers.map(look_up, shards(len(bitext)), task="Word links"))
        return LinkProbabilities(
            np.concatenate([part.forward for part in parts]),
            np.concatenate([part.backward for part in parts]),
        )
