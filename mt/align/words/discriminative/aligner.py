"""A classifier of cells that is fitted on gold links, and so both adds links and removes them.

As in Ayan, Dorr and Monz 2005, a small network sees what other aligners make of a cell and of its
neighbours. A second pass sees the same of the first, so that neighbouring decisions agree.
"""

import logging
from dataclasses import dataclass
from typing import Annotated, Any, Self

import numpy as np

from mt.align.words.base import Aligner, AlignmentTask
from mt.align.words.discriminative.features import Candidates, candidates_of
from mt.align.words.discriminative.network import Network, fit_network
from mt.align.words.gold import GoldLinks
from mt.align.words.symmetrisation import LinkProbabilities
from mt.arrays.stored import Stored
from mt.arrays.types import BoolArray, Float32Array
from mt.errors import TreemtError
from mt.formats.files.textfile import display_name
from mt.workers import Workers, shards

# The features of so many pairs are held at once.
_SHARD_SIZE = 500

log = logging.getLogger(__name__)


@dataclass(frozen=True)
class Discriminative(Aligner):
    """The networks of the two passes. The aligners that they rest on are stored beside it."""

    first: Annotated[Network, Stored("first")]
    second: Annotated[Network, Stored("second")]

    usual_symmetrisation = "posterior"
    aligns_in_parts = True

    @staticmethod
    def conventions() -> dict[str, Any]:
        """The weights go by the order of the features, so a change to those takes a new number."""
        return {"link_features": 1}

    @classmethod
    def train(cls, alignment: AlignmentTask) -> Self:
        if not alignment.settings.gold:
            raise TreemtError(
                "the method discriminative needs gold links",
                "Add --gold FILE, or --set words.gold=FILE.",
            )
        gold = GoldLinks(alignment.settings.gold, alignment.corpus)
        candidates = candidates_of(_of_pairs(alignment, slice(0, len(gold.bitext))))
        is_sure, is_possible = candidates.cells.of(gold.sure), candidates.cells.of(gold.possible)
        # A link that is only possible is no example of either kind.
        is_example = np.isin(candidates.cells.pairs, gold.numbers) & (is_sure == is_possible)
        if not is_sure.any():
            raise TreemtError(
                "none of the sure links is near one that the HMM finds",
                "Check that they belong to the first pairs, and give more of them.",
                display_name(alignment.settings.gold),
            )
        # A saved aligner must not depend on the file.
        alignment.settings = alignment.settings.model_copy(update={"gold": None})
        log.info("Fitting on %d pairs with %d sure links", len(gold.numbers), gold.sure.sum())
        return cls.fit(candidates, is_example, is_sure)

    @classmethod
    def fit(cls, candidates: Candidates, is_example: BoolArray, is_link: BoolArray) -> Self:
        """Fit both passes on some of the candidates."""

        def fitted(features: Float32Array) -> Network:
            log_odds = candidates.log_odds[is_example]
            return fit_network(features[is_example], log_odds, is_link[is_example])

        first = fitted(candidates.features)
        found = first.probabilities(candidates.features, candidates.log_odds)
        return cls(first, fitted(candidates.features_after(found)))

    def classify(self, candidates: Candidates) -> Float32Array:
        """The probability that each candidate is a link."""
        found = self.first.probabilities(candidates.features, candidates.log_odds)
        return self.second.probabilities(candidates.features_after(found), candidates.log_odds)

    def link_probabilities(self, alignment: AlignmentTask) -> LinkProbabilities:
        def of_shard(pairs: slice) -> Float32Array:
            candidates = candidates_of(_of_pairs(alignment, pairs))
            return candidates.cells.spread(self.classify(candidates))

        runs = shards(len(alignment.corpus.source), _SHARD_SIZE)
        found = np.concatenate(list(alignment.workers.map(of_shard, runs, task="Word links")))
        return LinkProbabilities(found, found)


def _of_pairs(alignment: AlignmentTask, pairs: slice) -> AlignmentTask:
    """The alignment of a run of the pairs, by aligners that have learned from them all."""
    aligners = {method: alignment.aligner(method) for method in ("hmm", "completed", "model1")}
    return alignment.part(pairs, aligners, Workers(1))
