"""Spells out the ET pairs of a grammar."""

import math
from collections.abc import Iterator
from dataclasses import dataclass

from mt.arrays.types import Array
from mt.formats.sentences.brackets import escape
from mt.systems.sdig._partition import CLOSE
from mt.systems.sdig.grammar import SdigGrammar
from mt.trees.vocabulary import Vocabulary


@dataclass(frozen=True)
class EtPair:
    """Words in order, each dependent in brackets with its own: ``gave ((a) kiss) (to)``."""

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
    """Model 1's word pairs have no count, and are left out by any `min_count` above 1."""
    tables = {"learned": grammar.learned} | (
        {"model1": grammar.word_pairs} if min_count < 2 else {}
    )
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


def render_et(shape: Array, words: Vocabulary) -> str:
    # For each open word: whether it is a right dependent, what stands left of it, and the rest.
    open_words: list[tuple[int, list[str], list[str]]] = []
    text = ""
    for symbol in shape.tolist():
        if symbol != CLOSE:
            open_words.append((symbol & 1, [], [escape(words[symbol >> 1])]))
            continue
        is_right, left, rest = open_words.pop()
        text = " ".join(left + rest)
        if open_words:
            _, left, rest = open_words[-1]
            (rest if is_right else left).append(f"({text})")
    return text
