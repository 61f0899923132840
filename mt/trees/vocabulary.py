"""Numbers for words and labels."""

from collections.abc import Iterable

import numpy as np

from mt.arrays.types import Int32Array

UNKNOWN = -1


class Vocabulary:
    """Numbers strings from 0 in order of first appearance."""

    def __init__(self, strings: Iterable[str] = ()) -> None:
        self.strings = list(dict.fromkeys(strings))
        self._numbers = {string: number for number, string in enumerate(self.strings)}

    def __len__(self) -> int:
        return len(self.strings)

    def __getitem__(self, number: int) -> str:
        return self.strings[number]

    def __contains__(self, string: object) -> bool:
        return string in self._numbers

    def add(self, strings: Iterable[str]) -> list[int]:
        """The numbers of these strings, giving new ones the next free numbers."""
        numbers = self._numbers
        return [numbers[string] if string in numbers else self._new(string) for string in strings]

    def number(self, string: str) -> int:
        """The number of a string, or UNKNOWN."""
        return self._numbers.get(string, UNKNOWN)

    def find(self, strings: Iterable[str]) -> Int32Array:
        """The number of each string, or UNKNOWN."""
        return np.array([self.number(string) for string in strings], np.int32)

    def _new(self, string: str) -> int:
        self._numbers[string] = len(self.strings)
        self.strings.append(string)
        return self._numbers[string]
