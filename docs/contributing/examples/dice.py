"""An example of a word aligner: Dice's coefficient of the sentences in which two words occur."""

from dataclasses import dataclass
from typing import Annotated

import numpy as np

from mt.align.words.base import Aligner, AlignmentTask
from mt.align.words.symmetrisation import LinkProbabilities
from mt.arrays.stored import Stored
from mt.arrays.types import Float64Array
from mt.trees.vocabulary import Vocabulary


@dataclass(frozen=True)
class Dice(Aligner):
    """Its table is dense, so it suits only small vocabularies."""

    source_words: Annotated[Vocabulary, Stored("source_words")]
    target_words: Annotated[Vocabulary, Stored("target_words")]
    #: Shape (source words + 1, target words + 1). Unknown words, -1, get the last row or column.
    scores: Annotated[Float64Array, Stored("scores")]

    usual_symmetrisation = "intersection"

    @classmethod
    def train(cls, alignment: AlignmentTask) -> "Dice":
        source, target = alignment.corpus.source, alignment.corpus.target
        together = np.zeros((len(source.vocabulary) + 1, len(target.vocabulary) + 1))
        source_counts, target_counts = np.zeros(together.shape[0]), np.zeros(together.shape[1])
        for sources, targets in zip(source.words, target.words, strict=True):
            # Adding through an index array counts a repeated word once.
            together[np.ix_(sources, targets)] += 1
            source_counts[sources] += 1
            target_counts[targets] += 1
        scores = 2 * together / np.maximum(1, np.add.outer(source_counts, target_counts))
        return cls(source.vocabulary, target.vocabulary, scores)

    def link_probabilities(self, alignment: AlignmentTask) -> LinkProbabilities:
        corpus = alignment.corpus
        pairs = zip(
            corpus.source.renumbered(self.source_words),
            corpus.target.renumbered(self.target_words),
            strict=True,
        )
        cells = np.concatenate([self.scores[np.ix_(*pair)].ravel() for pair in pairs])
        return LinkProbabilities(forward=cells, backward=cells)
