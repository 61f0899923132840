"""A back-off n-gram language model, in natural logarithms."""

from dataclasses import dataclass
from typing import Annotated, Any

from mt.arrays.ragged import Ragged
from mt.arrays.stored import Stored
from mt.arrays.types import Float64Array
from mt.lm import _query
from mt.lm.tables import ExactTable, Ngrams, PackedTable

#: The model's own numbers for its three marks. Word w of the vocabulary is ``FIRST_WORD + w``.
UNKNOWN_WORD, SENTENCE_START, SENTENCE_END, FIRST_WORD = 0, 1, 2, 3
MAX_ORDER = 7


@dataclass(frozen=True)
class NgramModel:
    """The probabilities and back-off factors of n-grams, for kernels to look up."""

    order: Annotated[int, Stored("order")]
    #: It has one of these two.
    packed: Annotated[PackedTable | None, Stored("packed")] = None
    exact: Annotated[ExactTable | None, Stored("exact")] = None
    #: Values that overrule those, for the n-grams of sentences that were learned after training.
    recent: Annotated[ExactTable | None, Stored("recent")] = None

    @staticmethod
    def conventions() -> dict[str, Any]:
        """The numbers of the marks."""
        return {"ngram_marks": [UNKNOWN_WORD, SENTENCE_START, SENTENCE_END, FIRST_WORD]}

    @classmethod
    def exactly(cls, ngrams: Ngrams) -> "NgramModel":
        """A model with the values as they are."""
        return cls(ngrams.order, exact=ExactTable.of(ngrams))

    @classmethod
    def compactly(cls, ngrams: Ngrams) -> "NgramModel":
        """A model with rounded values in a fifth of the room, if they can be packed."""
        if not PackedTable.can_hold(ngrams):
            return cls.exactly(ngrams)
        return cls(ngrams.order, packed=PackedTable.of(ngrams))

    def __len__(self) -> int:
        return len(self.packed or self.exact or ())

    def listed(self) -> Ngrams:
        """The n-grams that it was made of."""
        if self.packed is not None:
            return self.packed.listed()
        assert self.exact is not None
        return self.exact.listed(self.order)

    def score_sentences(self, sentences: Ragged) -> Float64Array:
        """The log probability of each row of the model's own numbers, as a whole sentence."""
        return _query.score_sentences(self, sentences)

    def describe_words(self, sentences: Ragged) -> Float64Array:
        """For each word of such rows: its log probability, and the longest n-gram that it ends."""
        return _query.describe_words(self, sentences)
