"""Finds what each protected word, quotation mark and bracket of a pair became in the target."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, field
from functools import lru_cache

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
        linked: set[Link] = set(zip(*links[pair].T.tolist(), strict=True))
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
    for test, needs_link in _PASSES:
        for i in list(free_sources):
            for j in free_targets:
                if (not needs_link or (i, j) in linked) and test(sources[i], targets[j]):
                    free_sources.remove(i)
                    free_targets.remove(j)
                    yield i, j
                    break


def _is_copy(source: str, target: str) -> bool:
    return source == target or _value(source) == _value(target)


@lru_cache(maxsize=1 << 16)
def _value(word: str) -> tuple[bool, str]:
    """Whether a word is a number, and if so the spelling that all of its spellings share."""
    return (True, number_value(word)) if kind_of(word) == Kind.NUMBER else (False, word)


def has_digits(word: str) -> bool:
    """Whether a word is a number or a label with a number in it, whose value must not change."""
    return kind_of(word) in (Kind.NUMBER, Kind.LABEL) and any(map(str.isdecimal, word))


def _has_same_digits(source: str, target: str) -> bool:
    """As in 1990s and 1990, or 830 and 8.30'da. Zeros for the minutes make no difference."""
    return _digits(source) == _digits(target) != ""


@lru_cache(maxsize=1 << 16)
def _digits(word: str) -> str:
    if not has_digits(word):
        return ""
    first, *rest = digit_groups(word)
    sign = "-" if word[0] in "-−" else ""
    return sign + first + ("" if rest == ["00"] else "".join(rest))


def _has_same_role(source: str, target: str) -> bool:
    return kind_of(source) == kind_of(target) and not (has_digits(source) or has_digits(target))


#: The tests for a counterpart, strictest first, and whether the two words must be linked too.
_PASSES = (
    (_is_copy, True),
    (_is_copy, False),
    (_has_same_digits, True),
    (_has_same_digits, False),
    (_has_same_role, True),
)


def _match_marks(sources: list[Pair], targets: list[Pair], linked: set[Link]) -> Iterator[Link]:
    """Two pairs match if most links that leave either one's words arrive in the other's."""
    if not (sources and targets):
        return
    arrivals = [{link for link in linked if start < link[1] < end} for start, end in targets]
    candidates = []
    for source in sources:
        start, end = source
        leaving = {link for link in linked if start < link[0] < end}
        for target, arriving in zip(targets, arrivals, strict=True):
            # Marks that are linked themselves count too, as the words between may be too rare.
            marks = ((start, target.opening) in linked) + ((end, target.closing) in linked)
            shared = len(leaving & arriving)
            either = len(leaving) + len(arriving) - shared
            if (overlap := (shared + marks) / max(1, either + marks)) >= 0.5:
                candidates.append((overlap, source, target))
    taken: tuple[set[Pair], set[Pair]] = set(), set()
    for _, source, target in sorted(candidates, key=lambda candidate: -candidate[0]):
        if source not in taken[0] and target not in taken[1]:
            taken[0].add(source)
            taken[1].add(target)
            yield from zip(source, target, strict=True)
