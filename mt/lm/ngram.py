"""A back-off n-gram language model, in natural logarithms."""

from dataclasses import dataclass
from typing import Annotated, Any

import numpy as np

from mt.arrays.ragged import Ragged
from mt.arrays.stored import Stored
from mt.arrays.types import Array, Float64Array, Int32Array, UInt64Array
from mt.lm import _query

#: The model's own numbers for its three marks. Word w of the vocabulary is ``FIRST_WORD + w``.
UNKNOWN_WORD, SENTENCE_START, SENTENCE_END, FIRST_WORD = 0, 1, 2, 3
MAX_ORDER = 7


@dataclass(frozen=True)
class NgramModel:
    """The probabilities and back-off factors of n-grams, for kernels to look up.

    Every word has a unigram, and every n-gram's suffix and prefix are n-grams too.
    """

    order: Annotated[int, Stored("order")]
    #: The n-grams, shorter ones first: each is a word followed by an earlier n-gram, or by -1.
    first_words: Annotated[Int32Array, Stored("first_words")]
    suffixes: Annotated[Int32Array, Stored("suffixes")]
    #: Their scores, in the open-addressing table of query.pxd.
    table: Annotated[UInt64Array, Stored("table")]

    @staticmethod
    def conventions() -> dict[str, Any]:
        """The marks, and the hash function as shown by one of its values."""
        return {
            "ngram_marks": [UNKNOWN_WORD, SENTENCE_START, SENTENCE_END, FIRST_WORD],
            "ngram_hash_of_3_4_5": f"{_query.ngram_key([3, 4, 5]):016x}",
        }

    @classmethod
    def of(
        cls,
        order: int,
        first_words: Array,
        suffixes: Array,
        scores: Float64Array,
        back_offs: Float64Array,
    ) -> "NgramModel":
        """Build a model. Each array has shape (n-grams,); `scores` and `back_offs` are logs."""
        first_words, suffixes = first_words.astype(np.int32), suffixes.astype(np.int32)
        table = _query.build_table(suffixes, first_words, scores, back_offs)
        return cls(order, first_words, suffixes, table)

    def score_sentences(self, sentences: Ragged) -> Float64Array:
        """The log probability of each row of the model's own numbers, as a whole sentence."""
        return _query.score_rows(self, sentences, True)

    def score_pieces(self, rows: Ragged) -> Float64Array:
        """The log probability of each row without a start or an end. Negative numbers are gaps."""
        return _query.score_rows(self, rows, False)
