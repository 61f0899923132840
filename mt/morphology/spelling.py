"""Whether two words have the same stem, where there is only their spelling to go by."""

from bisect import bisect_left
from collections.abc import Iterator, Sequence

from mt.text.characters import strip_accents

SHORTEST_STEM = 3

# Without other evidence, a longer ending is more likely to make another word.
_LONGEST_ENDING = 3
# How many words are tried on each side, in alphabetical order.
_NEIGHBOURS = 12


def shared_length(one: str, other: str) -> int:
    """How many letters two words have in common at their start."""
    if other.startswith(one):
        return len(one)
    length = 0
    for a, b in zip(one, other, strict=False):
        if a != b:
            break
        length += 1
    return length


def ending_change(word: str, other: str, longest: int = _LONGEST_ENDING) -> tuple[str, str] | None:
    """The endings of two words with one stem, accents aside. None if they are no such pair."""
    if word == other:
        return "", ""
    word, other = strip_accents(word), strip_accents(other)
    stem = shared_length(word, other)
    endings = word[stem:], other[stem:]
    is_short = max(map(len, endings)) <= longest
    has_digit = any(map(str.isdigit, "".join(endings)))
    return endings if stem >= SHORTEST_STEM and is_short and not has_digit else None


class SpellingIndex:
    """Finds the words of a vocabulary that start like another. It ignores accents, as people do."""

    def __init__(self, words: Sequence[str]) -> None:
        self._words, bare = words, list(map(strip_accents, words))
        self._numbers = sorted(range(len(bare)), key=bare.__getitem__)
        self._sorted = [bare[number] for number in self._numbers]

    def neighbours(self, word: str) -> Iterator[tuple[int, str, str]]:
        """The number of each such word, its ending, and the ending that `word` has in its place."""
        bare = strip_accents(word)
        place = bisect_left(self._sorted, bare)
        near = slice(max(0, place - _NEIGHBOURS), place + _NEIGHBOURS)
        for other, number in zip(self._sorted[near], self._numbers[near], strict=True):
            if other[:SHORTEST_STEM] == bare[:SHORTEST_STEM] and self._words[number] != word:
                stem = shared_length(bare, other)
                yield number, other[stem:], bare[stem:]

    def nearest(self, word: str) -> int:
        """The word with the same stem whose ending differs least, or -1.

        Nothing but spelling speaks for it, so the shortest stems do not count.
        """
        found = [
            (len(old) + len(new), number)
            for number, old, new in self.neighbours(word)
            if len(word) - len(new) > SHORTEST_STEM and ending_change(word, self._words[number])
        ]
        return min(found)[1] if found else -1
