"""What every word aligner offers."""

from typing import Protocol

from mt.align.words.symmetrisation import LinkProbabilities
from mt.trees.corpus import Corpus
from mt.workers import Workers


class WordAligner(Protocol):
    """A dataclass of arrays and vocabularies, so that it can be saved.

    It holds the words it knows as strings, and so aligns any corpus, not only the one it learned
    from.
    """

    def link_probabilities(
        self, source: Corpus, target: Corpus, workers: Workers
    ) -> LinkProbabilities: ...
