"""Compares two annotations of one text, which is trivially aligned with itself (section 6)."""

from collections import Counter
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from difflib import SequenceMatcher
from typing import Literal, NamedTuple

from mt.trees.links import Link
from mt.trees.sentence import DependencyTree
from mt.units.unit import Reduction

DifferenceKind = Literal["structure", "role"]

# Two annotators seldom leave every character of a text as it was.
_SHARE_OF_EQUAL_SENTENCES = 0.9


class Difference(NamedTuple):
    """A unit of several words, written with tags for words, or two roles of the same dependency."""

    kind: DifferenceKind
    source: str
    target: str
    occurrences: int
    example: str


@dataclass(frozen=True)
class Comparison:
    """How far two annotations of one text agree, and where they differ."""

    #: The first annotation's words; those whose head is the same in the second; and whose role too.
    words: int
    same_head: int
    same_head_and_role: int
    #: The commonest first.
    differences: list[Difference]


def is_one_text(pairs: Sequence[tuple[Sequence[str], Sequence[str]]]) -> bool:
    """Whether the two sides spell the same, however they are split into words."""
    equal = sum(_spelling(source) == _spelling(target) for source, target in pairs)
    return equal >= _SHARE_OF_EQUAL_SENTENCES * len(pairs)


def _spelling(words: Iterable[str]) -> str:
    return "".join(words).replace(" ", "").casefold()


def links_by_spelling(source: Sequence[str], target: Sequence[str]) -> list[Link]:
    """Link the words that share characters of the text."""
    if source == target:
        return [(word, word) for word in range(len(source))]
    source_words, target_words = (
        [position for position, word in enumerate(words) for _ in _spelling([word])]
        for words in (source, target)
    )
    blocks = SequenceMatcher(None, _spelling(source), _spelling(target), autojunk=False)
    return sorted(
        {
            (source_words[s + offset], target_words[t + offset])
            for s, t, length in blocks.get_matching_blocks()
            for offset in range(length)
        }
    )


def compare(
    pairs: Iterable[tuple[DependencyTree, DependencyTree, Sequence[Link], Reduction]],
) -> Comparison:
    """Count the agreements and differences between the two trees of each pair."""
    counts: Counter[tuple[DifferenceKind, str, str]] = Counter()
    examples: dict[tuple[DifferenceKind, str, str], str] = {}
    total = same_head = same_head_and_role = 0

    def note(kind: DifferenceKind, first: str, second: str, words: Iterable[str]) -> None:
        counts[kind, first, second] += 1
        examples.setdefault((kind, first, second), " ".join(words))

    for source, target, links, reduction in pairs:
        total += len(source.words)
        linked = {(-1, -1), *links}
        agreeing = {s: t for s, t in links if (source.heads[s], target.heads[t]) in linked}
        same_head += len(agreeing)
        for s, t in agreeing.items():
            if source.relations[s] == target.relations[t]:
                same_head_and_role += 1
            else:
                both = sorted({s, source.heads[s]} - {-1})
                note("role", source.relations[s], target.relations[t], _at(source.words, both))
        tags = zip(source.tags + target.tags, source.words + target.words, strict=True)
        shapes = reduction.sides([w if tag == "_" else tag for tag, w in tags], variables=False)
        for unit, shape in zip(reduction.units(), shapes, strict=True):
            if (len(unit.source), len(unit.target)) != (1, 1):
                words = _at(source.words, unit.source) or _at(target.words, unit.target)
                note("structure", *shape, words)
    differences = [Difference(*key, count, examples[key]) for key, count in counts.most_common()]
    return Comparison(total, same_head, same_head_and_role, differences)


def _at(words: Sequence[str], positions: Iterable[int]) -> list[str]:
    return [words[position] for position in positions]
