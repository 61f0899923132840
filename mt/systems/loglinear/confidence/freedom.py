"""How freely the translators dealt with the sentences that have each source word.

A novel is translated more freely than a manual, and then a good translation is less like theirs.
"""

from dataclasses import dataclass
from typing import Annotated

import numpy as np

from mt.arrays.counting import take_or_zero
from mt.arrays.ragged import Ragged
from mt.arrays.stored import Stored
from mt.arrays.types import Float64Array, Int8Array
from mt.systems.loglinear.rules.linked import LinkedCorpus

# How many sentences the average of the corpus is worth to one word, and the steps from 0 to 1.
_PRIOR, _STEPS = 3, 250


@dataclass(frozen=True)
class Freedom:
    """The freedom of a sentence pair is the share of its words that have no link."""

    #: For each source word, by how many steps the mean of its pairs is above that of all.
    steps: Annotated[Int8Array, Stored("steps")]

    @classmethod
    def of(cls, corpus: LinkedCorpus) -> "Freedom":
        """Measure it on the training pairs."""
        source, target = corpus.source.words, corpus.target
        unlinked = sum(
            np.bincount(side.row_of_values()[links[:, 1] < 0], minlength=len(side))
            for side, links in ((source, corpus.source_links), (target, corpus.target_links))
        )
        shares = unlinked / np.maximum(1, source.lengths + target.lengths)
        of_tokens = np.repeat(shares, source.lengths)
        above = np.bincount(source.values, of_tokens - of_tokens.mean())
        means = above / (np.bincount(source.values) + _PRIOR)
        return cls(np.rint(_STEPS * means).clip(-127, 127).astype(np.int8))

    def of_sentences(self, words: Ragged) -> Float64Array:
        """The mean over the words of each sentence. One that is not known counts as average."""
        steps = take_or_zero(self.steps, words.values)
        return np.bincount(words.row_of_values(), steps, len(words)) / (_STEPS * words.lengths)
