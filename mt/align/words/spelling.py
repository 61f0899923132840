"""How alike two words are spelled."""

from mt.align.words import _spelling
from mt.arrays.ragged import Ragged
from mt.arrays.types import Array, Float64Array

# The kernel keeps a bit for each letter in one machine word.
_MOST_LETTERS = 64


def similarity(
    first: list[str], second: list[str], pairs_first: Array, pairs_second: Array
) -> Float64Array:
    """For pairs of places in two word lists: the longest common subsequence over the longer word.

    Words are compared in small Latin letters, so that "Москва" is like "Moscow". All beyond the
    first 64 is ignored.
    """
    from anyascii import anyascii  # only training needs it

    def letters(word: str) -> list[int]:
        return list(map(ord, (anyascii(word) or word).lower()[:_MOST_LETTERS]))

    first_letters, second_letters = (Ragged.from_rows(map(letters, w)) for w in (first, second))
    return _spelling.subsequence_ratios(
        first_letters, second_letters, pairs_first.astype("int32"), pairs_second.astype("int32")
    )
