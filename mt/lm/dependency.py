"""The chance of a word given its head word (Ding and Palmer 2005, equation 6)."""

from dataclasses import dataclass
from typing import Annotated

import numpy as np

from mt.arrays.ragged import Ragged, distinct_pairs
from mt.arrays.stored import Stored
from mt.arrays.types import Float64Array
from mt.trees.corpus import Corpus


@dataclass(frozen=True)
class DependencyModel:
    """P(word | head), with Witten-Bell interpolation since a new tree has unseen arcs.

        P(word | head) = (count(head, word) + T · P(word)) / (count(head) + T)

    T is the number of distinct dependents of the head, and P(word) is add-one smoothed. After the
    words of the vocabulary comes one for all unknown words, and then `root`, which heads roots.
    """

    #: Row h holds, sorted, the words seen under head h.
    dependents: Annotated[Ragged, Stored("dependents")]
    #: For each of those arcs, log P(word | head).
    arc_scores: Annotated[Float64Array, Stored("arc_scores")]
    #: For any other arc, log P(word | head) is the head's back-off plus the word's score.
    back_offs: Annotated[Float64Array, Stored("back_offs")]
    word_scores: Annotated[Float64Array, Stored("word_scores")]

    @property
    def root(self) -> int:
        """The number of the head that roots have."""
        return len(self.word_scores)


def train_dependency_model(corpus: Corpus) -> DependencyModel:
    """Estimate the model from the dependency trees of a corpus."""
    words, heads = corpus.words.values, corpus.dependencies.heads
    root = len(corpus.vocabulary) + 1
    head_tokens = heads.offsets[heads.row_of_values()] + heads.values
    head_words = np.where(heads.values >= 0, words[head_tokens], root)
    dependents, arcs = distinct_pairs(head_words, words, root + 1)
    word_probabilities = (np.bincount(words, minlength=root) + 1) / (len(words) + root)
    distinct = np.maximum(dependents.lengths, 1)
    totals = np.bincount(head_words, minlength=root + 1) + distinct
    arc_heads = dependents.row_of_values()
    smoothed = np.bincount(arcs) + distinct[arc_heads] * word_probabilities[dependents.values]
    return DependencyModel(
        dependents,
        np.log(smoothed / totals[arc_heads]),
        np.log(distinct / totals),
        np.log(word_probabilities),
    )
