"""Matches what closes with what has opened, in constant time on average for each."""

import math
from collections import defaultdict
from collections.abc import Iterable


class Unclosed:
    """The places of the tags or marks that are open, and what can close each."""

    def __init__(self) -> None:
        self._places: list[int] = []
        #: By closer. These may still hold places that are no longer open.
        self._waiting_for: defaultdict[str, list[int]] = defaultdict(list)
        #: For each place that is open, the last at which it can be closed.
        self._last_chance: dict[int, float] = {}

    def open(self, place: int, closers: Iterable[str], reach: float = math.inf) -> None:
        """Note one that any of these closers would close, at most `reach` places later."""
        self._places.append(place)
        self._last_chance[place] = place + reach
        for closer in closers:
            self._waiting_for[closer].append(place)

    def close(self, place: int, closer: str) -> int | None:
        """The place of the innermost that this closes, if any. Those inside it are given up."""
        waiting = self._waiting_for[closer]
        while waiting and self._last_chance.get(waiting[-1], -1) < place:
            waiting.pop()
        if not waiting:
            return None
        while self._places and self._places[-1] >= waiting[-1]:
            del self._last_chance[self._places.pop()]
        return waiting.pop()
