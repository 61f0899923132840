"""Numbers for words and labels."""

from collections import defaultdict
from collections.abc import Iterable
from itertools import count, islice, repeat

import numpy as np

from mt.arrays.types import Int32Array

UNKNOWN = -1


class Vocabulary:
    """Numbers strings from 0 in order of first appearance."""

    def __init__(self, strings: Iterable[str] = ()) -> None:
        self.strings = list(dict.fromkeys(strings))
        # Indexing gives a new string the next number, so only `add` may index.
        free = count()
        self._numbers = defaultdict(free.__next__, zip(self.strings, free, strict=False))

    def __reduce__(self) -> tuple[type, tuple[list[str]]]:
        return Vocabulary, (self.strings,)

    def __len__(self) -> int:
        return len(self.strings)

    def __getitem__(self, number: int) -> str:
        return self.strings[number]

    def __contains__(self, string: object) -> bool:
        return string in self._numbers

    def add(self, strings: Iterable[str]) -> list[int]:
        """The numbers of these strings, giving new ones the next free numbers."""
        numbers = list(map(self._numbers.__getitem__, strings))
        if new := len(self._numbers) - len(self.strings):
            newest_first = list(islice(reversed(self._numbers), new))
            self.strings += reversed(newest_first)
        return numbers

    def extended(self, strings: Iterable[str]) -> "Vocabulary":
        """A copy that also has these strings."""
        wider = Vocabulary()
        wider.strings = self.strings.copy()
        wider._numbers = defaultdict(count(len(self)).__next__, self._numbers)
        wider.add(strings)
        return wider

    def number(self, string: str) -> int:
        """The number of a string, or UNKNOWN."""
        return self._numbers.get(string, UNKNOWN)

    def find(self, strings: Iterable[str]) -> Int32Array:
        """The number of each string, or UNKNOWN."""
        return np.fromiter(map(self._numbers.get, strings, repeat(UNKNOWN)), np.int32)
