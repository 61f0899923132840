"""A translation memory: the training translation of each training sentence."""

from collections import Counter
from collections.abc import Iterable
from dataclasses import dataclass
from typing import Annotated, Any, NamedTuple

import numpy as np

from mt.arrays.ragged import Ragged, offsets_of
from mt.arrays.stored import Stored
from mt.arrays.types import UInt64Array
from mt.text.segments import Segment, key_of
from mt.trees.sentence import PlainSentence


class Remembered(NamedTuple):
    """A translation as words, as running text, or as both. What is empty follows from the other."""

    words: tuple[str, ...]
    text: str

    def encode(self) -> bytes:
        """The form in which it is stored."""
        return ("\t".join(self.words) + "\n" + self.text).encode(errors="replace")


@dataclass(frozen=True)
class Memory:
    """Translations by the hash of their source sentence."""

    #: Sorted.
    keys: Annotated[UInt64Array, Stored("keys")]
    #: For each key, the bytes of a `Remembered`.
    entries: Annotated[Ragged, Stored("entries")]

    @staticmethod
    def conventions() -> dict[str, Any]:
        """The hash of a sentence, by which a change of the function would show."""
        return {"sentence_key_of_a_b": f"{key_of([Segment(PlainSentence(('a', 'b')))]):x}"}

    @classmethod
    def of(cls, pairs: Iterable[tuple[int, bytes]]) -> "Memory":
        """Keep each sentence's commonest translation; of equally common ones, the latest."""
        counts: Counter[tuple[int, bytes]] = Counter()
        best: dict[int, bytes] = {}
        for key, entry in pairs:
            counts[key, entry] += 1
            if counts[key, entry] >= counts[key, best.get(key, entry)]:
                best[key] = entry
        keys = sorted(best)
        offsets = offsets_of([len(best[key]) for key in keys])
        values = np.frombuffer(b"".join(map(best.__getitem__, keys)), np.uint8)
        return cls(np.array(keys, np.uint64), Ragged(offsets, values))

    def recall(self, key: int) -> Remembered | None:
        """The translation of the sentence with this key, if it was in the training data."""
        place = int(np.searchsorted(self.keys, np.uint64(key)))
        if place == len(self.keys) or int(self.keys[place]) != key:
            return None
        words, _, text = self.entries[place].tobytes().decode(errors="replace").partition("\n")
        return Remembered(tuple(words.split("\t")) if words else (), text)
