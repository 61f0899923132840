"""Sentences with a suffix array, which finds any run of words (Manber and Myers 1993)."""

from dataclasses import dataclass
from typing import Annotated

import numpy as np

from mt.arrays import _suffixes
from mt.arrays.narrow import narrow_integers
from mt.arrays.ragged import Ragged, group_offsets
from mt.arrays.stored import Stored
from mt.arrays.types import Array


@dataclass(frozen=True)
class IndexedText:
    """A *token* is a place in `words`. The arrays are narrow, for suffix_array.pxd to read."""

    #: The sentences end to end, each followed by -1.
    words: Annotated[Array, Stored("words")]
    #: Shape (sentences + 1,): the token at which each sentence starts.
    offsets: Annotated[Array, Stored("offsets")]
    #: The tokens of all words, sorted by the first `LONGEST_RUN` words from there on.
    suffixes: Annotated[Array, Stored("suffixes")]
    #: For each word and one more, where the suffixes that start with it begin.
    starts: Annotated[Array, Stored("starts")]

    @classmethod
    def of(cls, sentences: Ragged) -> "IndexedText":
        """Index rows of word numbers."""
        words = np.insert(sentences.values, sentences.offsets[1:], -1).astype(np.int32, copy=False)
        offsets = sentences.offsets + np.arange(len(sentences) + 1)
        starts = group_offsets(sentences.values, 0)
        suffixes = _suffixes.sort_suffixes(words, starts)
        return cls(*map(narrow_integers, (words, offsets, suffixes, starts)))

    def __len__(self) -> int:
        return len(self.offsets) - 1

    def sentences(self) -> Ragged:
        """The rows that were indexed."""
        offsets = self.offsets.astype(np.int64) - np.arange(len(self.offsets))
        return Ragged(offsets, self.words[self.words >= 0].astype(np.int32))
