"""How alike two words are spelled."""

from mt.align.words import _spelling
from mt.arrays.ragged import Ragged
from mt.arrays.types import Array, Float64Array
from mt.morphology.spelling import strip_accents

# The kernel keeps a bit for each letter in one machine word.
_MOST_LETTERS = 64


def similarity(
    first: list[str], second: list[str], pairs_first: Array, pairs_second: Array
) -> Float64Array:
    """For pairs of places in two word lists: the longest common subsequence over the longer word.

    Case and accents are ignored, and so is all beyond a word's first 64 letters.
    """
    first_letters, second_letters = [
        Ragged.from_rows(
            list(map(ord, strip_accents(word.lower())[:_MOST_LETTERS])) for word in words
        )
        for words in (first, second)
    ]
    return _spelling.subsequence_ratios(
        first_letters, second_letters, pairs_first.astype("int32"), pairs_second.astype("int32")
    )
