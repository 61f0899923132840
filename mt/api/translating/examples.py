"""Finds the words of a rule in the text of a pair that it comes from.

The model knows their positions among the pair's words. But those are in lower case, may be morphs
or stand for any number, and lack tags, so they must be laid over the text.
"""

from collections.abc import Iterator, Sequence
from difflib import SequenceMatcher

import regex

from mt.api.translating.explanation import Example
from mt.morphology.affixes import JOINT, bare, is_affix
from mt.systems.base import Origin
from mt.text.case import lower_in_place
from mt.text.processing import TextProcessor
from mt.text.symbols import SYMBOLS

# A word as any tokeniser would have it at the least: letters, or one character of another kind.
_PIECE = regex.compile(
    r"</?\w[^<>]*>|[\p{Han}\p{Hiragana}\p{Katakana}\p{Thai}]|[\p{L}\p{M}--\p{Han}--\p{Hiragana}"
    r"--\p{Katakana}--\p{Thai}]+|\p{N}+|\S",
    regex.V1,
)


def marked_example(origin: Origin, text: TextProcessor) -> Example:
    """A pair with the spans of a rule's words."""
    if origin.pair is None:
        example = Example(None, " ".join(origin.words[0]), " ".join(origin.words[1]))
    else:
        example = Example.of(text.example(origin.pair))
    sides = zip((example.source, example.target), origin.words, origin.positions, strict=True)
    sources, targets = (spans_of(*side) for side in sides)
    return example._replace(source_spans=sources, target_spans=targets)


def spans_of(
    text: str, words: Sequence[str], positions: Sequence[int]
) -> tuple[tuple[int, int], ...]:
    """Where some of a sentence's words stand in its text. Neighbours make one span."""
    present, wanted = list(_PIECE.finditer(text)), list(_pieces(words, set(positions)))
    folded = [_folded(piece[0]) for piece in present]
    matcher = SequenceMatcher(None, [piece for piece, _ in wanted], folded, autojunk=False)
    spans: list[tuple[int, int]] = []
    for _, first, last, start, end in matcher.get_opcodes():
        marks = [is_marked for _, is_marked in wanted[first:last]]
        # "de le" is "du", and a symbol may be any number of pieces.
        marks = marks if len(marks) == end - start else [any(marks)] * (end - start)
        for piece in (piece for piece, mark in zip(present[start:end], marks, strict=True) if mark):
            is_next = spans and not text[spans[-1][1] : piece.start()].strip()
            spans.append((spans.pop()[0] if is_next else piece.start(), piece.end()))
    return tuple(spans)


def _pieces(words: Sequence[str], positions: set[int]) -> Iterator[tuple[str, bool]]:
    """Each with whether it is of the rule. A word counts as that if one of its morphs is."""
    whole: list[tuple[str, bool]] = []
    goes_on = False
    for position, word in enumerate(words):
        joins = whole and (goes_on or (is_affix(word) and word.startswith(JOINT)))
        before, was_marked = whole.pop() if joins else ("", False)
        goes_on = is_affix(word) and word.endswith(JOINT)
        whole.append((before + bare(word), was_marked or position in positions))
    for word, is_marked in whole:
        for piece in [word] if word in SYMBOLS else _PIECE.findall(word):
            yield _folded(piece), is_marked


def _folded(piece: str) -> str:
    return lower_in_place(piece).replace("’", "'")
