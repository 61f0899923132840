"""How often words are linked, from which come the lexical weights of rules."""

from dataclasses import dataclass
from typing import Annotated

import numpy as np

from mt.arrays.counting import best_first, take_or_zero
from mt.arrays.ragged import Ragged, distinct_pairs
from mt.arrays.stored import Stored
from mt.arrays.types import Array, Int32Array
from mt.corpus.bitext import Bitext


@dataclass(frozen=True)
class SideCounts:
    """The counts of one language's words."""

    #: For each word: its links and its tokens without any, and those tokens alone.
    totals: Annotated[Int32Array, Stored("totals")]
    unlinked: Annotated[Int32Array, Stored("unlinked")]
    all_unlinked: Annotated[int, Stored("all_unlinked")]

    @classmethod
    def of(cls, words: Int32Array, linked_tokens: Array, types: int) -> "SideCounts":
        """Count the tokens of a side, given the token of each link."""
        unlinked = np.bincount(np.delete(words, linked_tokens), minlength=types).astype(np.int32)
        links = np.bincount(words[linked_tokens], minlength=types).astype(np.int32)
        return cls(links + unlinked, unlinked, int(unlinked.sum()))

    def plus(self, earlier: "SideCounts", numbers: Int32Array) -> "SideCounts":
        """Add earlier counts, among which each of these words has a number or -1."""
        return SideCounts(
            self.totals + take_or_zero(earlier.totals, numbers),
            self.unlinked + take_or_zero(earlier.unlinked, numbers),
            self.all_unlinked + earlier.all_unlinked,
        )


@dataclass(frozen=True)
class LinkCounts:
    """The links of a corpus by their words."""

    #: Row s holds, sorted, the target words that source word s is linked to; and how often.
    pairs: Annotated[Ragged, Stored("pairs")]
    counts: Annotated[Int32Array, Stored("counts")]
    source: Annotated[SideCounts, Stored("source")]
    target: Annotated[SideCounts, Stored("target")]

    @classmethod
    def of(
        cls, bitext: Bitext, links: Ragged, source_types: int, target_types: int
    ) -> "LinkCounts":
        """Count the links of a corpus."""
        source_tokens, target_tokens = bitext.linked_tokens(links)
        sources, targets = bitext.source.values, bitext.target.values
        pairs, places = distinct_pairs(sources[source_tokens], targets[target_tokens], source_types)
        return cls(
            pairs,
            np.bincount(places).astype(np.int32),
            SideCounts.of(sources, source_tokens, source_types),
            SideCounts.of(targets, target_tokens, target_types),
        )

    def between(self, sources: Array, targets: Array) -> Int32Array:
        """How often each source word is linked to the target word at its place."""
        return take_or_zero(self.counts, self.pairs.find(sources, targets))

    def usual_sources(self) -> dict[int, int]:
        """By a target word, the source word that it is most often linked to."""
        best = best_first(self.counts, self.pairs.values, limit=1)
        sources = self.pairs.row_of_values()[best].tolist()
        return dict(zip(self.pairs.values[best].tolist(), sources, strict=True))

    def plus(self, earlier: "LinkCounts", sources: Int32Array, targets: Int32Array) -> "LinkCounts":
        """Add the earlier counts of these links and words. The arrays have the earlier numbers."""
        counts = earlier.between(sources[self.pairs.row_of_values()], targets[self.pairs.values])
        return LinkCounts(
            self.pairs,
            self.counts + counts,
            self.source.plus(earlier.source, sources),
            self.target.plus(earlier.target, targets),
        )
