"""The HMM's links, completed as people would complete them."""

from dataclasses import dataclass
from typing import Annotated, Self

from mt.align.words.base import Aligner, AlignmentTask
from mt.align.words.completed.steps import complete
from mt.align.words.completed.word_statistics import TokenStatistics, WordStatistics
from mt.align.words.settings import Symmetrisation
from mt.align.words.symmetrisation import LinkProbabilities
from mt.arrays.ragged import Ragged
from mt.arrays.stored import Stored
from mt.corpus.parallel import ParallelCorpus


@dataclass(frozen=True)
class Completed(Aligner):
    """The statistics of each side's words. Its probabilities are those of the HMM."""

    source: Annotated[WordStatistics, Stored("source")]
    target: Annotated[WordStatistics, Stored("target")]

    aligns_in_parts = True

    @classmethod
    def train(cls, alignment: AlignmentTask) -> Self:
        corpus = alignment.corpus
        sources, targets = corpus.bitext.linked_tokens(alignment.links_by("hmm", None))
        return cls(
            WordStatistics.of(corpus.source, sources), WordStatistics.of(corpus.target, targets)
        )

    def link_probabilities(self, alignment: AlignmentTask) -> LinkProbabilities:
        return alignment.probabilities_of(alignment.aligner("hmm"))

    def adapted_probabilities(self, alignment: AlignmentTask) -> LinkProbabilities:
        return alignment.aligner("hmm").adapted_probabilities(alignment)

    def links(self, alignment: AlignmentTask, symmetrisation: Symmetrisation | None) -> Ragged:
        if symmetrisation:
            return super().links(alignment, symmetrisation)
        bitext, found = alignment.corpus.bitext, alignment.probabilities_of(self)
        links = found.mean > alignment.settings.threshold
        return bitext.links_of(complete(bitext, links, found, self.statistics_in(alignment.corpus)))

    def statistics_in(self, corpus: ParallelCorpus) -> tuple[TokenStatistics, TokenStatistics]:
        """The statistics of the tokens of each side."""
        return self.source.of_tokens(corpus.source), self.target.of_tokens(corpus.target)
