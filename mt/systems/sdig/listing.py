"""Spells out the ET pairs of a grammar."""

import math
from collections.abc import Iterator
from dataclasses import dataclass

from mt.arrays.types import Int32Array
from mt.formats.sentences.brackets import escape
from mt.systems.sdig._partition import CLOSE
from mt.systems.sdig.grammar import SdigGrammar
from mt.trees.vocabulary import Vocabulary


@dataclass(frozen=True)
class EtPair:
    """An ET pair as text, with its scores.

    Words are in order, each dependent in brackets with its own: ``gave ((a) kiss) (to)``.
    """

    source: str
    target: str
    #: ``learned`` by partitioning, or added from ``model1``.
    origin: str
    count: int
    #: P(u|v)
    probability: float
    #: P(u)
    source_probability: float


def et_pairs(
    grammar: SdigGrammar, source: Vocabulary, target: Vocabulary, min_count: int = 1
) -> Iterator[EtPair]:
    """The ET pairs seen at least `min_count` times.

    Model 1's word pairs have no count, and are left out by any `min_count` above 1.
    """
    tables = {"learned": grammar.learned}
    if min_count < 2:
        tables["model1"] = grammar.word_pairs
    for origin, table in tables.items():
        for index, u in enumerate(table.targets.row_of_values()):
            count = int(grammar.counts[index]) if origin == "learned" else 0
            if count >= min_count or not count:
                yield EtPair(
                    render_et(grammar.sources[u], source),
                    render_et(grammar.targets[table.targets.values[index]], target),
                    origin,
                    count,
                    math.exp(table.scores[index]),
                    math.exp(grammar.source_scores[u]),
                )


def render_et(shape: Int32Array, words: Vocabulary) -> str:
    """An ET in the notation of `EtPair`, from its shape as _partition.pyx defines that."""
    # For each open word: whether it is a right dependent, what stands left of it, and the rest.
    open_words: list[tuple[int, list[str], list[str]]] = []
    text = ""
    for symbol in shape.tolist():
        if symbol != CLOSE:
            word, is_right = divmod(symbol, 2)
            open_words.append((is_right, [], [escape(words[word])]))
            continue
        is_right, left, rest = open_words.pop()
        text = " ".join(left + rest)
        if open_words:
            _, left, rest = open_words[-1]
            (rest if is_right else left).append(f"({text})")
    return text
