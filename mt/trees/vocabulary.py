"""Numbers for words and labels."""

from collections.abc import Iterable
from itertools import repeat

import numpy as np

from mt.arrays.types import Int32Array

UNKNOWN = -1


class _Numbers(dict[str, int]):
    """The place of each string in a list, to which looking up a new string appends it."""

    def __init__(self, strings: list[str]) -> None:
        super().__init__(zip(strings, range(len(strings)), strict=True))
        self._strings = strings

    def __missing__(self, string: str) -> int:
        number = self[string] = len(self._strings)
        self._strings.append(string)
        return number


class Vocabulary:
    """Numbers strings from 0 in order of first appearance."""

    def __init__(self, strings: Iterable[str] = ()) -> None:
        self.strings = list(dict.fromkeys(strings))
        self._numbers = _Numbers(self.strings)

    def __len__(self) -> int:
        return len(self.strings)

    def __getitem__(self, number: int) -> str:
        return self.strings[number]

    def __contains__(self, string: object) -> bool:
        return string in self._numbers

    def add(self, strings: Iterable[str]) -> list[int]:
        """The numbers of these strings, giving new ones the next free numbers."""
        return list(map(self._numbers.__getitem__, strings))

    def number(self, string: str) -> int:
        """The number of a string, or UNKNOWN."""
        return self._numbers.get(string, UNKNOWN)

    def find(self, strings: Iterable[str]) -> Int32Array:
        """The number of each string, or UNKNOWN."""
        return np.fromiter(map(self._numbers.get, strings, repeat(UNKNOWN)), np.int32)
