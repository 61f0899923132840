"""The ways in which a word may be made of a known one: with another ending, or as a compound."""

from bisect import bisect_left
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from mt.morphology.spelling import shared_length, strip_accents

_SHORTEST_STEM, _LONGEST_ENDING = 3, 6
# How many known words are tried on each side, in alphabetical order.
_NEIGHBOURS = 12
_SHORTEST_MODIFIER, _SHORTEST_HEAD = 3, 3


class Change(NamedTuple):
    """A known word, and the change of ending that makes another of it."""

    core: int
    #: As in "ar>ando".
    name: str


class Splitter:
    """Finds known words inside others. Accents are ignored, since people often do."""

    def __init__(self, words: Sequence[str], cores: Sequence[int]) -> None:
        """Only the `cores` are looked for among the `words`."""
        entries = sorted((strip_accents(words[core]), words[core], core) for core in cores)
        self._bare = [bare for bare, _, _ in entries]
        self._entries = entries
        self._numbers = {words[core]: core for core in cores}

    def number(self, word: str) -> int | None:
        """That of a core."""
        return self._numbers.get(word)

    def changes(self, word: str) -> Iterator[Change]:
        """The other words that start like this one."""
        bare = strip_accents(word)
        place = bisect_left(self._bare, bare)
        for other, text, core in self._entries[max(0, place - _NEIGHBOURS) : place + _NEIGHBOURS]:
            if other[:_SHORTEST_STEM] != bare[:_SHORTEST_STEM] or text == word:
                continue
            stem = shared_length(bare, other)
            if max(len(bare), len(other)) - stem <= min(_LONGEST_ENDING, stem + 1):
                yield Change(core, f"{other[stem:]}>{bare[stem:]}")

    @staticmethod
    def cuts(word: str) -> Iterator[tuple[str, str]]:
        """Each modifier and head that a word could consist of. A hyphen is the only place."""
        modifier, hyphen, head = word.rpartition("-")
        if hyphen:
            return iter([(modifier, head)] if modifier and head else [])
        places = range(_SHORTEST_MODIFIER, len(word) - _SHORTEST_HEAD + 1)
        return ((word[:place], word[place:]) for place in places)
