"""Whether two words are spelled so alike that they may be forms of one word."""

from mt.morphology.spelling import shared_length, strip_accents

SHORTEST_SHARED = 3

# What may follow the shared start: in the shorter word, and in the longer.
_LONGEST_ENDINGS = 2, 3


def change_of_ending(word: str, other: str) -> tuple[str, str] | None:
    """The endings in which two words differ, apart from accents, or None if they differ more."""
    if word == other:
        return "", ""
    word, other = strip_accents(word), strip_accents(other)
    stem = shared_length(word, other)
    endings = word[stem:], other[stem:]
    shorter, longer = sorted(map(len, endings))
    is_short = shorter <= _LONGEST_ENDINGS[0] and longer <= _LONGEST_ENDINGS[1]
    has_digit = any(map(str.isdigit, "".join(endings)))
    return endings if stem >= SHORTEST_SHARED and is_short and not has_digit else None
