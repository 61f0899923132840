"""Finds what each protected word, quotation mark and bracket of a pair became in the target."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, field

import numpy as np

from mt.arrays.ragged import Ragged
from mt.arrays.types import BoolArray
from mt.text.enclosures import Pair, closers_of, find_pairs
from mt.text.protected import Kind, digit_groups, kind_of, number_value
from mt.trees.corpus import Corpus
from mt.trees.links import Link


@dataclass
class Counterparts:
    """Links between tokens, one to one."""

    #: The same word or number on both sides.
    copies: list[Link] = field(default_factory=list)
    #: Another spelling, as 5'te for 5, or another protected word in the same role.
    variants: list[Link] = field(default_factory=list)
    marks: list[Link] = field(default_factory=list)
    #: For each side, the tokens that are one of a pair of marks, with or without a counterpart.
    paired: tuple[list[int], list[int]] = field(default_factory=lambda: ([], []))


def find_counterparts(source: Corpus, target: Corpus, links: Ragged) -> Counterparts:
    """Match by spelling first. The word links decide among equals, and match the rest."""
    found = Counterparts()
    protected = _pairs_with(source, kind_of) & _pairs_with(target, kind_of)
    marked = _pairs_with(source, closers_of) | _pairs_with(target, closers_of)
    for pair in np.flatnonzero(protected | marked).tolist():
        sources, targets = source.spelled(pair), target.spelled(pair)
        s, t = int(source.words.offsets[pair]), int(target.words.offsets[pair])
        linked = {(i, j) for i, j in links[pair].tolist()}
        if protected[pair]:
            for i, j in _match_protected(sources, targets, linked):
                is_copy = _is_copy(sources[i], targets[j])
                (found.copies if is_copy else found.variants).append((s + i, t + j))
        if marked[pair]:
            enclosures = find_pairs(sources), find_pairs(targets)
            found.marks += [(s + i, t + j) for i, j in _match_marks(*enclosures, linked)]
            for tokens, start, pairs in zip(found.paired, (s, t), enclosures, strict=True):
                tokens += [start + position for marks in pairs for position in marks]
    return found


def _pairs_with(side: Corpus, test: Callable[[str], object]) -> BoolArray:
    return side.sentences_with(side.tokens_that(test))


def _match_protected(
    sources: Sequence[str], targets: Sequence[str], linked: set[Link]
) -> Iterator[Link]:
    free_sources = [i for i, word in enumerate(sources) if kind_of(word)]
    free_targets = [j for j, word in enumerate(targets) if kind_of(word)]
    passes = [(test, link) for test in (_is_copy, _has_same_digits) for link in (True, False)]
    for test, needs_link in [*passes, (_has_same_role, True)]:
        for i in list(free_sources):
            for j in free_targets:
                if (not needs_link or (i, j) in linked) and test(sources[i], targets[j]):
                    free_sources.remove(i)
                    free_targets.remove(j)
                    yield i, j
                    break


def _is_copy(source: str, target: str) -> bool:
    are_numbers = kind_of(source) == kind_of(target) == Kind.NUMBER
    return source == target or (are_numbers and number_value(source) == number_value(target))


def has_digits(word: str) -> bool:
    """Whether a word is a number or a label with a number in it, whose value must not change."""
    return kind_of(word) in (Kind.NUMBER, Kind.LABEL) and any(map(str.isdecimal, word))


def _has_same_digits(source: str, target: str) -> bool:
    """As in 1990s and 1990, or 830 and 8.30'da. Zeros for the minutes make no difference."""

    def digits(word: str) -> str:
        first, *rest = digit_groups(word)
        sign = "-" if word[0] in "-−" else ""
        return sign + first + ("" if rest == ["00"] else "".join(rest))

    return has_digits(source) and has_digits(target) and digits(source) == digits(target)


def _has_same_role(source: str, target: str) -> bool:
    return kind_of(source) == kind_of(target) and not (has_digits(source) or has_digits(target))


def _match_marks(sources: list[Pair], targets: list[Pair], linked: set[Link]) -> Iterator[Link]:
    """Two pairs match if most links that leave either one's words arrive in the other's."""
    candidates = []
    for source in sources:
        leaving = {(i, j) for i, j in linked if source.opening < i < source.closing}
        for target in targets:
            arriving = {(i, j) for i, j in linked if target.opening < j < target.closing}
            # Marks that are linked themselves count too, as the words between may be too rare.
            marks = len(linked & {*zip(source, target, strict=True)})
            shared = len(leaving & arriving) + marks
            candidates.append((shared / max(1, len(leaving | arriving) + marks), source, target))
    taken: tuple[set[Pair], set[Pair]] = set(), set()
    for overlap, source, target in sorted(candidates, key=lambda candidate: -candidate[0]):
        if overlap >= 0.5 and source not in taken[0] and target not in taken[1]:
            taken[0].add(source)
            taken[1].add(target)
            yield from zip(source, target, strict=True)
