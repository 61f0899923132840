"""What a corpus shows of each word's statistics, which tell function words without a word list."""

from dataclasses import dataclass
from typing import Annotated, NamedTuple

import numpy as np

from mt.arrays.stored import Stored
from mt.arrays.types import Array, BoolArray, Float32Array
from mt.trees.corpus import Corpus
from mt.trees.vocabulary import Vocabulary


class TokenStatistics(NamedTuple):
    """For each token of a side, the statistics of its word."""

    is_word: BoolArray
    #: 1 for the commonest word, and 0 for a new one.
    rank: Float32Array
    frequency: Float32Array
    opening: Float32Array
    closing: Float32Array
    unlinked: Float32Array


@dataclass(frozen=True)
class WordStatistics:
    """A value for each word of one side. A *stretch* is a run of words without punctuation."""

    words: Annotated[Vocabulary, Stored("words")]
    counts: Annotated[Float32Array, Stored("counts")]
    #: How often it opens a stretch, and closes one, relative to the average word. An article
    #: hardly ever closes one, and a postposition hardly ever opens one.
    opening: Annotated[Float32Array, Stored("opening")]
    closing: Annotated[Float32Array, Stored("closing")]
    #: The share of its tokens that have no link.
    unlinked: Annotated[Float32Array, Stored("unlinked")]

    @classmethod
    def of(cls, corpus: Corpus, linked_tokens: Array) -> "WordStatistics":
        """Count them in a corpus, given the places of the tokens that have a link."""
        words, counts, is_word = corpus.words.values, corpus.word_counts(), _is_word(corpus)
        # Whether there is a break before each token, and after the last.
        is_break = np.append(~is_word, True) | np.append(True, ~is_word)
        is_break[corpus.words.offsets] = True

        def relative_rate(is_edge: BoolArray) -> Array:
            expected = counts * (is_edge & is_word).sum() / max(1, is_word.sum())
            # The added counts keep a rare word near the average.
            return (np.bincount(words, is_edge, len(counts)) + 1) / (expected + 1)

        unlinked = np.bincount(np.delete(words, linked_tokens), None, len(counts)) / (counts + 2)
        columns = counts, relative_rate(is_break[:-1]), relative_rate(is_break[1:]), unlinked
        return cls(corpus.vocabulary, *(column.astype(np.float32) for column in columns))

    def of_tokens(self, corpus: Corpus) -> TokenStatistics:
        """Look up the tokens of any corpus. A new word counts as an average one with a link."""
        words = corpus.renumbered(self.words).values

        def look_up(known: Array, new: float) -> Float32Array:
            return np.append(known, new).astype(np.float32)[words]

        return TokenStatistics(
            _is_word(corpus),
            look_up(1 + np.argsort(np.argsort(-self.counts, kind="stable")), 0),
            look_up(self.counts, 0),
            look_up(self.opening, 1),
            look_up(self.closing, 1),
            look_up(self.unlinked, 0),
        )


def _is_word(corpus: Corpus) -> BoolArray:
    """For each token, whether it is more than punctuation."""
    types = [any(map(str.isalnum, word)) for word in corpus.vocabulary.strings]
    return np.array(types, np.bool_)[corpus.words.values]
