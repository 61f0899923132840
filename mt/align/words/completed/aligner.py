"""The HMM's links, completed as people would complete them."""

from dataclasses import dataclass
from typing import Annotated, Self

from mt.align.words.base import Aligner, AlignmentTask
from mt.align.words.completed.habits import Habits, TokenHabits
from mt.align.words.completed.steps import complete
from mt.align.words.settings import Symmetrisation
from mt.align.words.symmetrisation import LinkProbabilities
from mt.arrays.ragged import Ragged
from mt.arrays.stored import Stored
from mt.corpus.parallel import ParallelCorpus


@dataclass(frozen=True)
class Completed(Aligner):
    """The habits of each side's words. Its probabilities are those of the HMM."""

    source: Annotated[Habits, Stored("source")]
    target: Annotated[Habits, Stored("target")]

    aligns_in_parts = True

    @classmethod
    def train(cls, alignment: AlignmentTask) -> Self:
        corpus = alignment.corpus
        sources, targets = corpus.bitext.linked_tokens(alignment.links_by("hmm", None))
        return cls(Habits.of(corpus.source, sources), Habits.of(corpus.target, targets))

    def link_probabilities(self, alignment: AlignmentTask) -> LinkProbabilities:
        return alignment.probabilities_of(alignment.aligner("hmm"))

    def adapted_probabilities(self, alignment: AlignmentTask) -> LinkProbabilities:
        return alignment.aligner("hmm").adapted_probabilities(alignment)

    def links(self, alignment: AlignmentTask, symmetrisation: Symmetrisation | None) -> Ragged:
        if symmetrisation:
            return super().links(alignment, symmetrisation)
        bitext, found = alignment.corpus.bitext, alignment.probabilities_of(self)
        links = found.mean > alignment.settings.threshold
        return bitext.links_of(complete(bitext, links, found, self.habits_in(alignment.corpus)))

    def habits_in(self, corpus: ParallelCorpus) -> tuple[TokenHabits, TokenHabits]:
        """The habits of the tokens of each side."""
        return self.source.of_tokens(corpus.source), self.target.of_tokens(corpus.target)
