"""The text of the training pairs: a translation memory, and the examples behind rules."""

import json
import zlib
from collections.abc import Iterator, Sequence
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
    #: The name of the file that `line` is in, if training had several.
    file: str = ""
    #: Of a pair from a treebank, whose `line` is its number: its id, or else that number.
    sentence_id: str = ""


class MemoryPart(NamedTuple):
    """Some pairs, ready to be joined into a `Memory`."""

    #: Shape (pairs, 3): each one's key, and the hashes of its translation and of its context.
    hashes: UInt64Array
    blocks: list[bytes]

    @classmethod
    def of(cls, pairs: list[Remembered], contexts: list[str]) -> "MemoryPart":
        """Compress pairs. Unless they are the last, they must fill whole blocks."""
        hashes = [
            (pair.key, _hash("\t".join([*pair.words, pair.text])), _hash(context))
            for pair, context in zip(pairs, contexts, strict=True)
        ]
        texts = (
            json.dumps([*zip(*block, strict=True)][1:], ensure_ascii=False, separators=(",", ":"))
            for block in batches(pairs, BLOCK_SIZE)
        )
        blocks = [zlib.compress(text.encode(errors="replace"), level=9) for text in texts]
        return cls(np.array(hashes, np.uint64).reshape(-1, 3), blocks)


@dataclass(frozen=True)
class Memory:
    """The training pairs by their number, and by the hash of their source sentence."""

    #: The distinct keys, sorted, and the pair that has the translation to give for each. A message
    #: with a context is there twice: also under its key XOR the hash of that.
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
        """A sentence gets its commonest translation; of equally common ones, the latest.

        One that was given in a context counts elsewhere only if there is no other.
        """
        hashes = np.concatenate([part.hashes for part in parts])
        numbers = np.flatnonzero(hashes[:, 0] > 0)
        in_context = numbers[hashes[numbers, 2] > 0]
        keys = np.append(hashes[numbers, 0], hashes[in_context, 0] ^ hashes[in_context, 2])
        numbers = np.append(numbers, in_context)
        _, translations = distinct_rows(np.column_stack([keys, hashes[numbers, 1]]))
        order = np.lexsort((np.bincount(translations)[translations], hashes[numbers, 2] == 0, keys))
        best = order[np.append(keys[order[1:]] != keys[order[:-1]], True)[: len(order)]]
        blocks = [block for part in parts for block in part.blocks]
        data = np.frombuffer(b"".join(blocks), np.uint8)
        rows = Ragged(offsets_of(list(map(len, blocks))), data)
        return cls(keys[best], narrow_integers(numbers[best]), Deferred.of(rows))

    def pair(self, number: int) -> Remembered:
        """A training pair, without its key."""
        block, place = divmod(number, BLOCK_SIZE)
        return Remembered(0, *(column[place] for column in _columns(self.blocks.get()[block])))

    def sources(self) -> Iterator[str]:
        """The source of each pair."""
        return (source for block in self.blocks.get() for source in _columns(block)[1])

    def recall(self, key: int, context: str = "") -> Remembered | None:
        """The pair whose source sentence has this key, if it was in the training data."""
        for wanted in dict.fromkeys([key ^ _hash(context), key]):
            place = int(np.searchsorted(self.keys, np.uint64(wanted)))
            if place < len(self.keys) and int(self.keys[place]) == wanted:
                return self.pair(int(self.pairs[place]))
        return None


def _columns(block: Array) -> list[list[Any]]:
    columns: list[list[Any]] = json.loads(zlib.decompress(block.tobytes()))
    return columns


def _hash(text: str) -> int:
    """0 for the empty text."""
    return zlib.crc32(text.encode(errors="replace"))
