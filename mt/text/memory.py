"""The text of the training pairs: a translation memory, and the examples behind rules."""

import json
import zlib
from collections.abc import Sequence
from dataclasses import dataclass
from typing import Annotated, Any, NamedTuple

import numpy as np

from mt.arrays.narrow import narrow_integers
from mt.arrays.ragged import Ragged, distinct_rows, offsets_of
from mt.arrays.stored import Deferred, Stored
from mt.arrays.types import Array, UInt64Array
from mt.text.segments import Segment, key_of
from mt.trees.sentence import PlainSentence
from mt.workers import batches

#: So many pairs are compressed together.
BLOCK_SIZE = 250


class Remembered(NamedTuple):
    """A sentence pair as text."""

    #: Of the source, as `key_of` gives it; 0 for a pair with an empty side.
    key: int
    #: Where it stands in the training data; 0 for a pair that was learned later.
    line: int
    source: str
    #: The translation as words, as running text, or as both. What is empty follows from the other.
    words: Sequence[str]
    text: str


class MemoryPart(NamedTuple):
    """Some pairs, ready to be joined into a `Memory`."""

    #: Shape (pairs, 2): each one's key, and a hash of its translation.
    hashes: UInt64Array
    blocks: list[bytes]

    @classmethod
    def of(cls, pairs: list[Remembered]) -> "MemoryPart":
        """Compress pairs. Unless they are the last, they must fill whole blocks."""
        hashes = [
            (pair.key, zlib.crc32("\t".join([*pair.words, pair.text]).encode(errors="replace")))
            for pair in pairs
        ]
        texts = (
            json.dumps([*zip(*block, strict=True)][1:], ensure_ascii=False, separators=(",", ":"))
            for block in batches(pairs, BLOCK_SIZE)
        )
        blocks = [zlib.compress(text.encode(errors="replace"), level=9) for text in texts]
        return cls(np.array(hashes, np.uint64).reshape(-1, 2), blocks)


@dataclass(frozen=True)
class Memory:
    """The training pairs by their number, and by the hash of their source sentence."""

    #: The distinct keys, sorted, and the pair that has the translation to give for each.
    keys: Annotated[UInt64Array, Stored("keys")]
    pairs: Annotated[Array, Stored("pairs")]
    #: The bytes of each block: zlib of a JSON list for each field of `Remembered` but the key.
    blocks: Annotated[Deferred[Ragged], Stored("blocks")]

    @staticmethod
    def conventions() -> dict[str, Any]:
        """The hash of a sentence, by which a change of the function would show."""
        key = key_of([Segment(PlainSentence(("a", "b")))])
        return {"sentence_key_of_a_b": f"{key:x}", "pairs_in_column": BLOCK_SIZE}

    @classmethod
    def of(cls, parts: Sequence[MemoryPart]) -> "Memory":
        """A sentence gets its commonest translation; of equally common ones, the latest."""
        hashes = np.concatenate([part.hashes for part in parts])
        _, translations = distinct_rows(hashes)
        keys, counts = hashes[:, 0], np.bincount(translations)[translations]
        order = np.lexsort((counts, keys))
        best = order[np.append(keys[order[1:]] != keys[order[:-1]], True) & (keys[order] > 0)]
        blocks = [block for part in parts for block in part.blocks]
        data = np.frombuffer(b"".join(blocks), np.uint8)
        rows = Ragged(offsets_of(list(map(len, blocks))), data)
        return cls(keys[best], narrow_integers(best), Deferred.of(rows))

    def pair(self, number: int) -> Remembered:
        """A training pair, without its key."""
        block, place = divmod(number, BLOCK_SIZE)
        columns = json.loads(zlib.decompress(self.blocks.get()[block].tobytes()))
        return Remembered(0, *(column[place] for column in columns))

    def recall(self, key: int) -> Remembered | None:
        """The pair whose source sentence has this key, if it was in the training data."""
        place = int(np.searchsorted(self.keys, np.uint64(key)))
        if place == len(self.keys) or int(self.keys[place]) != key:
            return None
        return self.pair(int(self.pairs[place]))
