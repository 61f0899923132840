"""Translates an unknown word by a known word inside it, its *core*, and by what the rest adds.

The rest is a change of ending, which may add function words, or the first part of a compound. What
each adds is learned from the known words that are made in the same way.
"""

import math
from collections import Counter, defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import Annotated, NamedTuple

import numpy as np

from mt.arrays.narrow import narrow_integers, narrow_reals, widen_reals
from mt.arrays.stored import Stored
from mt.arrays.types import Array
from mt.systems.loglinear.subwords.splits import Splitter

# What is added to the failures of a change of ending, and of a modifier.
_CHANGE_DOUBT, _MODIFIER_DOUBT = 1.5, 1.0
_LEAST_CHANCE = 0.05
_MOST_ADDED, _MOST_ADDITIONS = 2, 3
# A modifier that no compound has shown is translated as a word by itself, less up to so many
# letters, with this chance for each side.
_LONGEST_JOINT, _SHORTEST_FREE, _FREE_CHANCE = 2, 4, 0.15
_MOST_READINGS, _LEAST_LOG_CHANCE = 6, -6
# Changes of ending are counted in an even sample of so many words.
_WORDS_FOR_CHANGES = 8000


class Reading(NamedTuple):
    """One way to translate an unknown word."""

    log_chance: float
    core: int
    #: Target words that go before the core's translation, and after it.
    before: Sequence[int]
    after: Sequence[int]


#: The last three fields of a `Reading`'s, as JSON has them: a chance and two lists of words.
Addition = tuple[float, list[int], list[int]]


class Lexicon(NamedTuple):
    """What is known about the source words."""

    words: Sequence[str]
    #: For each: the commonest few runs of target words that it is linked to, from the commonest.
    translations: Sequence[Sequence[Sequence[int]]]
    #: For each target word, a number that its other forms are likely to have too.
    kinds: Sequence[int]
    #: The target words that carry no content.
    function_words: set[int]


@dataclass(frozen=True)
class Parts:
    """What changes of ending and modifiers add to the translation of a core."""

    changes: Annotated[dict[str, list[Addition]], Stored("changes")]
    modifiers: Annotated[dict[str, list[Addition]], Stored("modifiers")]
    #: For each source word: its usual translation as one word, or -1 if it cannot be a core.
    usual: Annotated[Array, Stored("usual")]
    #: And the chance that a word which ends in it is a compound of it.
    as_head: Annotated[Array, Stored("as_head")]

    @classmethod
    def learn(cls, lexicon: Lexicon, usual: Array) -> "Parts":
        """See for each known word whether its translation holds that of a core."""
        splitter = Splitter(lexicon.words, np.flatnonzero(usual >= 0).tolist())
        kinds = [
            {lexicon.kinds[w] for run in runs for w in run if w not in lexicon.function_words}
            for runs in lexicon.translations
        ]
        linked = [n for n, runs in enumerate(lexicon.translations) if runs]
        changes: _Tallies = defaultdict(Counter)
        modifiers: _Tallies = defaultdict(Counter)
        heads = np.zeros((2, len(usual)))
        for word in linked[:: 1 + len(linked) // _WORDS_FOR_CHANGES]:
            for core, name in splitter.changes(lexicon.words[word]):
                added = _added(lexicon.translations[word][0], kinds[core], lexicon.kinds)
                is_light = added and lexicon.function_words.issuperset(added[0] + added[1])
                changes[name][added if is_light else None] += 1
        for word in linked:
            for modifier, head in splitter.cuts(lexicon.words[word]):
                if (number := splitter.number(head)) is not None:
                    added = _added(lexicon.translations[word][0], kinds[number], lexicon.kinds)
                    heads[int(added is not None), number] += 1
                    # One that adds nothing has lost its link, or changes the meaning of its head.
                    is_full = added and not lexicon.function_words.issuperset(added[0] + added[1])
                    modifiers[modifier][added if is_full else None] += 1
        return cls(
            _additions(changes, _CHANGE_DOUBT, 2),
            _additions(modifiers, _MODIFIER_DOUBT, 1),
            narrow_integers(usual),
            narrow_reals(np.log((heads[1] + 0.5) / (heads.sum(axis=0) + 1))),
        )

    def readings(self, word: str, splitter: Splitter) -> list[Reading]:
        """The likeliest ways to translate a word. `splitter` has the cores."""
        found = [*self._by_change(word, splitter), *self._as_compound(word, splitter)]
        best: dict[tuple[int, ...], Reading] = {}
        for reading in sorted(found, key=lambda reading: -reading.log_chance):
            best.setdefault((*reading.before, ~self.usual[reading.core], *reading.after), reading)
        return [each for each in best.values() if each.log_chance > _LEAST_LOG_CHANCE][
            :_MOST_READINGS
        ]

    def _by_change(self, word: str, splitter: Splitter) -> Iterator[Reading]:
        for core, name in splitter.changes(word):
            additions = [(1.0, [], [])] if name == ">" else self.changes.get(name, ())
            for chance, before, after in additions:
                yield Reading(math.log(chance), core, before, after)

    def _as_compound(self, word: str, splitter: Splitter) -> Iterator[Reading]:
        for modifier, head in splitter.cuts(word):
            if not (additions := self._of_modifier(modifier, splitter)):
                continue
            if (number := splitter.number(head)) is not None:
                heads = [Reading(0.0, number, [], [])]
            else:
                heads = [
                    each
                    for each in self._by_change(head, splitter)
                    if len(head) > _SHORTEST_FREE and not each.before and not each.after
                ]
            for log_chance, core, _, _ in sorted(heads, reverse=True)[:1]:
                log_chance += float(widen_reals(self.as_head[core : core + 1])[0])
                for chance, before, after in additions:
                    yield Reading(log_chance + math.log(chance), core, before, after)

    def _of_modifier(self, modifier: str, splitter: Splitter) -> list[Addition]:
        additions = list(self.modifiers.get(modifier, ()))
        shorter = (
            modifier[:end]
            for end in range(
                len(modifier), max(_SHORTEST_FREE - 1, len(modifier) - _LONGEST_JOINT - 1), -1
            )
        )
        free = next((n for n in map(splitter.number, shorter) if n is not None), None)
        if free is not None:
            word = [int(self.usual[free])]
            additions += [(_FREE_CHANCE, word, []), (_FREE_CHANCE, [], word)]
        return additions


_Added = tuple[tuple[int, ...], tuple[int, ...]]
_Tallies = defaultdict[str, Counter[_Added | None]]


def _added(run: Sequence[int], of_core: set[int], kinds: Sequence[int]) -> _Added | None:
    """The words before and after the one that translates the core. None if there is no such one."""
    for place, word in enumerate(run if len(run) <= _MOST_ADDED + 1 else ()):
        if kinds[word] in of_core:
            return tuple(run[:place]), tuple(run[place + 1 :])
    return None


def _additions(tallies: _Tallies, doubt: float, least_count: int) -> dict[str, list[Addition]]:
    table: defaultdict[str, list[Addition]] = defaultdict(list)
    for name, counts in tallies.items():
        total = counts.total() + doubt
        for added, count in counts.most_common(_MOST_ADDITIONS + 1):
            if added and count >= max(least_count, _LEAST_CHANCE * total):
                table[name].append((round(count / total, 3), list(added[0]), list(added[1])))
    return dict(table)
