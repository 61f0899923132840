"""The symbols that stand for protected words, so that a rule holds for any word of the kind."""

from collections.abc import Container, Sequence
from functools import lru_cache

import numpy as np

from mt.arrays.types import Int32Array
from mt.text.protected import Kind, kind_of
from mt.trees.vocabulary import UNKNOWN, Vocabulary

_SYMBOLS = {
    Kind.TAG: "⟨placeholder⟩",
    Kind.PLACEHOLDER: "⟨placeholder⟩",
    Kind.CODE: "⟨code⟩",
    Kind.LABEL: "⟨code⟩",
    Kind.EMOJI: "⟨emoji⟩",
    Kind.NUMBER: "⟨number⟩",
}
#: In the order of their numbers, which follow those of a vocabulary's words.
SYMBOLS = tuple(dict.fromkeys(_SYMBOLS.values()))


def with_symbols(words: Vocabulary) -> Vocabulary:
    """A vocabulary and after it the symbols."""
    return words.extended(SYMBOLS)


@lru_cache(maxsize=1 << 16)
def symbol_of(word: str) -> str | None:
    """The symbol for a word as it was typed, or None if it is not protected."""
    kind = kind_of(word)
    return kind and _SYMBOLS[kind]


def symbol_numbers(
    typed: Sequence[str], vocabulary: Vocabulary, lexical: Container[str] = ()
) -> Int32Array:
    """The number of each word's symbol. UNKNOWN if it has none or is among the `lexical` ones."""
    numbers = np.full(len(typed), UNKNOWN, np.int32)
    for place, symbol in enumerate(map(symbol_of, typed)):
        if symbol and typed[place] not in lexical:
            numbers[place] = vocabulary.number(symbol)
    return numbers
