"""Cuts rare words into stems and affixes, which can then be aligned and translated as words.

These *morphs* are found without annotation, much as Morfessor finds them (Creutz and Lagus 2007).
"""

import math
import re
from collections import Counter
from collections.abc import Container, Mapping
from dataclasses import dataclass
from functools import cached_property
from typing import Annotated

import numpy as np

from mt.arrays.stored import Stored
from mt.morphology.affixes import HYPHEN, JOINT, is_letters
from mt.morphology.cuts import Cuts, of_others
from mt.morphology.spelling import SHORTEST_STEM
from mt.text.case import lower_in_place
from mt.text.protected import Kind, kind_of
from mt.trees.vocabulary import Vocabulary

# A word that occurs so often has rules enough of its own.
_LEAST_COUNT_OF_WHOLE = 30
# Each round takes at most one affix off a word. An affix needs so many stems that others share.
_ROUNDS = (("suffix", 6), ("suffix", 6), ("prefix", 20))
_SHORTEST_IN_COMPOUND, _LONGEST_WORD = 4, 50
# Suffixes of one letter can spell almost anything.
_MOST_MORPHS = 6
# What each letter of a stem costs, beside the logs of probabilities, if only one word has the stem.
_LETTER_COST = 1.5
# A word, and more letters after a hyphen, an apostrophe or a change of script.
_AFTER_NAME = re.compile(
    r"((?:[^\W_]{2,})?(?=-)|[^\W_]{2,}(?=['’])|[A-Za-z\d]{2,}(?=[\u0370-\u1cff\u3040-\ud7ff]))"
    r"(['’-]?)(.+)"
)

#: A negated log probability, and some morphs.
_Analysis = tuple[float, tuple[str, ...]]


@dataclass(frozen=True)
class Segmentation:
    """A unigram model of the morphs of a language. All its strings are in lower case."""

    #: The words of the corpus that stay whole, and those that do not.
    whole: Annotated[Vocabulary, Stored("whole")]
    cut: Annotated[Vocabulary, Stored("cut")]
    #: In how many words each stem and affix occurs.
    counts: Annotated[dict[str, int], Stored("counts")]

    @classmethod
    def learn(cls, words: Counter[str], names: Container[str]) -> "Segmentation":
        """From the words of a text in lower case. The `names` stay whole."""
        whole = [word for word in words if words[word] >= _LEAST_COUNT_OF_WHOLE or word in names]
        parts = dict.fromkeys(part for word in words for part in word.split("-"))
        stems = Counter(
            part
            for part in parts
            if is_letters(part) and len(part) <= _LONGEST_WORD and part not in names
        )
        affixes: Counter[str] = Counter()
        for kind, least_stems in _ROUNDS:
            stems = _without_affixes(stems, affixes, kind == "prefix", least_stems)
        model = cls(Vocabulary(whole), Vocabulary(), dict(_without_compounds(stems, affixes)))
        model.cut.add(word for word in words if len(model.morphs(word)) > 1)
        return model

    def morphs(self, word: str) -> list[str]:
        """The parts of a word, with its stems as they were typed. It may be its only part."""
        lowered = lower_in_place(word)
        if lowered in self.whole or len(word) > _LONGEST_WORD:
            return [word]
        if joined := _AFTER_NAME.fullmatch(word):
            return self._after_name(*joined.groups()) or [word]
        if not is_letters(word) or kind_of(word):
            return [word]
        _, morphs = _cheapest(lowered, self._costs)
        if not 0 < len(morphs) <= _MOST_MORPHS:
            return [word]
        found, start = [], 0
        for morph in morphs:
            letters = morph.strip(JOINT)
            found.append(morph if letters != morph else word[start : start + len(letters)])
            start += len(letters)
        return found

    def _after_name(self, first: str, mark: str, rest: str) -> list[str] | None:
        """As in "Ankara'da" and "CD-levylle". None unless the rest is known."""
        lowered = lower_in_place(rest)
        if not is_letters(rest) or kind_of(first + mark + rest) not in (None, Kind.LABEL):
            return None
        if mark != "-" and JOINT + lowered in self.counts:
            return [first, JOINT + lowered]
        is_known = lowered in self.whole or _cheapest(lowered, self._costs)[1]
        if not (is_known and mark in ("", "-") and len(rest) > 1):
            return None
        return [*(self.morphs(first) if first else ()), *[HYPHEN] * bool(mark), *self.morphs(rest)]

    @cached_property
    def _costs(self) -> dict[str, float]:
        return _costs_of(self.counts)


def _costs_of(counts: Mapping[str, int]) -> dict[str, float]:
    total = sum(counts.values())
    return {morph: math.log(total / count) for morph, count in counts.items()}


def _cheapest(word: str, costs: Mapping[str, float]) -> _Analysis:
    """Any prefixes, and then stems that may each have suffixes, by the Viterbi algorithm."""
    # The best analysis up to each letter: of prefixes alone, and with a stem.
    prefixed: dict[int, _Analysis] = {0: (0, ())}
    stemmed: dict[int, _Analysis] = {}

    def extend(before: _Analysis, morph: str, table: dict[int, _Analysis], end: int) -> None:
        longer = before[0] + costs[morph], (*before[1], morph)
        table[end] = min(longer, table.get(end, longer))

    for start in range(len(word)):
        for end in range(start + 1, len(word) + 1) if start in prefixed else ():
            if (letters := word[start:end]) + JOINT in costs:
                extend(prefixed[start], letters + JOINT, prefixed, end)
            if letters in costs and len(letters) >= SHORTEST_STEM:
                extend(prefixed[start], letters, stemmed, end)
        for end in range(start + 1, len(word) + 1) if start in stemmed else ():
            if JOINT + (letters := word[start:end]) in costs:
                extend(stemmed[start], JOINT + letters, stemmed, end)
            if letters in costs and min(len(letters), start) >= _SHORTEST_IN_COMPOUND:
                extend(stemmed[start], letters, stemmed, end)
    return stemmed.get(len(word), (math.inf, ()))


def _without_affixes(
    stems: Counter[str], affixes: Counter[str], are_prefixes: bool, least_stems: int
) -> Counter[str]:
    """Take one affix off each stem that has one, and count it among the `affixes`."""
    step = -1 if are_prefixes else 1
    texts = [stem[::step] for stem in stems]
    cuts = Cuts.fit(texts, [None] * len(texts))
    is_shared = of_others(cuts.stems, cuts.chances) >= 0.5
    is_affix = np.bincount(cuts.endings, cuts.chances * is_shared)[cuts.endings] >= least_stems
    shorter: Counter[str] = Counter()
    for text, length, count in zip(texts, cuts.stem_lengths(is_affix), stems.values(), strict=True):
        if length < len(text):
            affixes[(JOINT + text[length:])[::step]] += count
        shorter[text[:length][::step]] += count
    return shorter


def _without_compounds(stems: Counter[str], affixes: Counter[str]) -> Counter[str]:
    """The counts of all morphs, after each stem that others spell more cheaply has been cut."""
    counts = stems + affixes
    costs = _costs_of(counts)
    for stem in sorted(stems, key=len, reverse=True):
        own = costs.pop(stem)
        cost, morphs = _cheapest(stem, costs)
        if cost < own + _LETTER_COST * len(stem) / counts[stem]:
            counts.update(dict.fromkeys(morphs, counts.pop(stem)))
        else:
            costs[stem] = own
    return counts
