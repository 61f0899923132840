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
from mt.morphology.spelling import SHORTEST_STEM, SpellingIndex
from mt.systems.loglinear.features.base import ChartFeature, TrainingSet, Untuned
from mt.systems.loglinear.known_words import KnownWords
from mt.systems.loglinear.sentence import Option, SourceSentence
from mt.systems.loglinear.unknown_words.word_links import is_name, unknown_words, usual_runs
from mt.text.symbols import SYMBOLS

_LONGEST_CHANGE = 6
# Each change and modifier is taken to have failed so many times more than it has.
_DOUBT = 1.25
_LEAST_CHANCE = 0.05
_MOST_ADDED_WORDS, _MOST_ADDITIONS = 2, 4
# A modifier that no compound has shown is translated as a word by itself, less up to so many
# letters, with this chance for each side.
_LONGEST_JOINT, _FREE_CHANCE = 2, 0.15
_MOST_READINGS, _LEAST_LOG_CHANCE = 6, -6
# Changes of ending are counted in an even sample of so many words.
_WORDS_FOR_CHANGES = 8000

#: The target words that go before the core's translation, and after it.
_Added = tuple[tuple[int, ...], tuple[int, ...]]
_Tallies = defaultdict[str, Counter[_Added | None]]
#: The same after their chance, as JSON has them.
Addition = tuple[float, list[int], list[int]]


class _Reading(NamedTuple):
    log_chance: float
    core: int
    before: Sequence[int]
    after: Sequence[int]


@dataclass(frozen=True)
class Parts(ChartFeature):
    """What changes of ending, such as "ar>ando", and modifiers add to the translation of a core."""

    changes: Annotated[dict[str, list[Addition]], Stored("changes")]
    modifiers: Annotated[dict[str, list[Addition]], Stored("modifiers")]
    #: For each source word: its usual translation as one word, or -1 if it cannot be a core.
    usual: Annotated[Array, Stored("usual")]
    #: And the log chance that a word which ends in it is a compound of it.
    as_head: Annotated[Array, Stored("as_head")]
    #: False if many other words have a capital too, as German nouns do.
    capitals_are_names: Annotated[bool, Stored("capitals_are_names")]

    columns = {
        # How many words are translated by their parts, and the log probability of those readings.
        "by_parts": Untuned(1.0, 1.0),
        "parts": Untuned(1.0, 1.0),
        # Target words that come from the rest of such a word.
        "added_words": Untuned(5.0, 5.0),
    }
    steps, is_guess = {"by_parts": "parts"}, True

    @classmethod
    def train(cls, data: TrainingSet) -> "Parts | None":
        """See for each known word whether its translation holds that of a core."""
        if not data.settings.unknown_words.parts:
            return None
        assert data.capitals
        words, runs = data.source_words, usual_runs(data)
        usual, index = _usual_translations(runs, data), SpellingIndex(words.strings)
        lexemes = data.target_lexicon.lexemes_of(np.arange(len(data.target_words))).tolist()
        function_words = set(np.flatnonzero(data.target_lexicon.function_words).tolist())
        of_cores = [
            {lexemes[w] for run in own for w in run if w not in function_words} for own in runs
        ]

        def added_to(core: int, word: int) -> _Added | None:
            """None if the word's translation does not hold the core's."""
            run = runs[word][0]
            for place, target in enumerate(run if len(run) <= _MOST_ADDED_WORDS + 1 else ()):
                if lexemes[target] in of_cores[core]:
                    return tuple(run[:place]), tuple(run[place + 1 :])
            return None

        linked = [number for number, own in enumerate(runs) if own]
        changes: _Tallies = defaultdict(Counter)
        modifiers: _Tallies = defaultdict(Counter)
        heads = np.zeros((2, len(usual)))
        for word in linked[:: 1 + len(linked) // _WORDS_FOR_CHANGES]:
            for core, old, new in index.neighbours(words[word]):
                if usual[core] >= 0 and max(len(old), len(new)) <= _LONGEST_CHANGE:
                    added = added_to(core, word)
                    keeps_meaning = added and function_words.issuperset(added[0] + added[1])
                    changes[f"{old}>{new}"][added if keeps_meaning else None] += 1
        for word in linked:
            for modifier, head in _cuts(words[word]):
                if (core := words.number(head)) >= 0 and usual[core] >= 0:
                    added = added_to(core, word)
                    heads[int(added is not None), core] += 1
                    # One that adds nothing has lost its link, or changes the meaning of its head.
                    adds_content = added and not function_words.issuperset(added[0] + added[1])
                    modifiers[modifier][added if adds_content else None] += 1
        return cls(
            _additions(changes, least_count=2),
            _additions(modifiers, least_count=1),
            narrow_integers(np.array(usual)),
            narrow_reals(np.log((heads[1] + 0.5) / (heads.sum(axis=0) + 1))),
            data.capitals[0].are_names,
        )

    def options(self, sentence: SourceSentence) -> Iterator[Option]:
        for position in unknown_words(sentence):
            if sentence.has_capital[position] and self.capitals_are_names:
                continue
            for log_chance, core, before, after in self._readings(
                sentence.words[position], sentence.known
            ):
                added = [*before, *after]
                values = {"by_parts": 1, "parts": log_chance, "added_words": len(added)}
                yield Option(position, position + 1, added, values, core, len(before))

    def _readings(self, word: str, known: KnownWords) -> list[_Reading]:
        found = [*self._by_change(word, known), *self._as_compound(word, known)]
        best: dict[tuple[int, ...], _Reading] = {}
        for each in sorted(found, key=lambda reading: -reading.log_chance):
            if each.log_chance > _LEAST_LOG_CHANCE:
                best.setdefault((*each.before, ~self.usual[each.core], *each.after), each)
        return list(best.values())[:_MOST_READINGS]

    def _is_core(self, word: int) -> bool:
        return 0 <= word < len(self.usual) and self.usual[word] >= 0

    def _by_change(self, word: str, known: KnownWords) -> Iterator[_Reading]:
        for core, old, new in known.source_spellings.neighbours(word):
            # With no change, the words differ only in their accents.
            additions = self.changes.get(f"{old}>{new}", ()) if old or new else [(1.0, [], [])]
            for chance, before, after in additions if self._is_core(core) else ():
                yield _Reading(math.log(chance), core, before, after)

    def _as_compound(self, word: str, known: KnownWords) -> Iterator[_Reading]:
        for modifier, head in _cuts(word):
            if not (additions := self._of_modifier(modifier, known)):
                continue
            if self._is_core(core := known.source.number(head)):
                heads = [_Reading(0.0, core, [], [])]
            else:
                changed = self._by_change(head, known) if len(head) > SHORTEST_STEM + 1 else ()
                heads = [each for each in changed if not each.before and not each.after]
            for log_chance, core, _, _ in sorted(heads, reverse=True)[:1]:
                log_chance += float(widen_reals(self.as_head[core : core + 1])[0])
                for chance, before, after in additions:
                    yield _Reading(log_chance + math.log(chance), core, before, after)

    def _of_modifier(self, modifier: str, known: KnownWords) -> list[Addition]:
        additions = list(self.modifiers.get(modifier, ()))
        ends = range(len(modifier), max(SHORTEST_STEM, len(modifier) - _LONGEST_JOINT - 1), -1)
        shorter = (known.source.number(modifier[:end]) for end in ends)
        if (free := next(filter(self._is_core, shorter), None)) is not None:
            word = [int(self.usual[free])]
            additions += [(_FREE_CHANCE, word, []), (_FREE_CHANCE, [], word)]
        return additions


def _usual_translations(runs: list[list[list[int]]], data: TrainingSet) -> list[int]:
    """For each source word, the longest word of its commonest translation, if it can be a core.

    Otherwise -1: for a word that negates, and for a name, which no similar word may pass for.
    """
    targets, usual = data.target_words, np.full(len(runs), -1)
    for number, (word, own) in enumerate(zip(data.source_words.strings, runs, strict=True)):
        if own and word[0].isalpha():
            longest = max(own[0], key=lambda target: len(targets[target]))
            if targets[longest] not in SYMBOLS and not is_name(word, targets[longest], data):
                usual[number] = longest
    for negation in data.meaning.negations:
        usual[negation.source] = -1
    return list(usual.tolist())


def _cuts(word: str) -> list[tuple[str, str]]:
    """Each modifier and head that a word could consist of. A hyphen is the only place."""
    modifier, hyphen, head = word.rpartition("-")
    if hyphen:
        return [(modifier, head)] if modifier and head else []
    return [(word[:at], word[at:]) for at in range(SHORTEST_STEM, len(word) - SHORTEST_STEM + 1)]


def _additions(tallies: _Tallies, least_count: int) -> dict[str, list[Addition]]:
    table: defaultdict[str, list[Addition]] = defaultdict(list)
    for name, counts in tallies.items():
        total = counts.total() + _DOUBT
        for added, count in counts.most_common(_MOST_ADDITIONS):
            if added and count >= max(least_count, _LEAST_CHANCE * total):
                table[name].append((round(count / total, 3), list(added[0]), list(added[1])))
    return dict(table)
