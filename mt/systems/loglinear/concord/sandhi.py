"""Short words that change with the start of the next one, as "a" does before "apple".

The n-gram model knows only the words that have followed each variant. For any other it must guess.
"""

from collections import Counter, defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from itertools import combinations
from typing import Annotated

import numpy as np

from mt.arrays.ragged import Ragged
from mt.arrays.stored import Stored
from mt.search.kbest import Candidates
from mt.systems.loglinear.sentence import SourceSentence
from mt.systems.loglinear.subwords.grouping import TargetWord

_MOST_LETTERS, _LEAST_FOLLOWERS = 5, 15
# So many first letters of the next word may decide.
_START_LENGTHS = 1, 2, 3
# Two words are variants if first letters avoid all but this share of the errors of a blind guess.
_MOST_ERRORS = 0.5
# How many words the estimate for a shorter start is worth, and how sure a replacement must be.
_PRIOR, _LEAST_CHANCE = 2, 0.9

#: For each start of a word, how many different words with it follow each of two variants.
_Followers = tuple[Counter[str], Counter[str]]


@dataclass(frozen=True)
class Sandhi:
    """Which variant of a word to write."""

    #: By a word and then by the start of the next. The longest start that is listed decides.
    variants: Annotated[dict[str, dict[str, str]], Stored("variants")]

    @classmethod
    def learn(cls, words: Sequence[TargetWord], text: Ragged) -> "Sandhi | None":
        """From all the words of a vocabulary and their sentences. None if no word has a variant."""
        found = defaultdict(list)
        for pair in _similar_pairs(words):
            first, second = (_starts_after(number, words, text) for number in pair)
            if _are_complementary((first, second)):
                one, other = (words[number].text for number in pair)
                found[one].append(_replacements(one, other, (first, second)))
                found[other].append(_replacements(other, one, (second, first)))
        # French l' may be le or la, and the next letter does not say which.
        variants = {word: own[0] for word, own in found.items() if len(own) == 1 and own[0]}
        return cls(variants) if variants else None

    def applied(self, sentence: SourceSentence, found: Candidates) -> Candidates:
        """Some translations with the right variants. A term stays as the glossary has it."""
        spell = sentence.new_words.text
        words, ends = found.words.values.tolist(), found.words.offsets.tolist()
        for place, word in enumerate(words):
            table = self.variants.get(spell(word))
            if not table or place + 1 in ends:
                continue
            if not sentence.is_copy_or_term(word, found.origins[place]):
                following = spell(words[place + 1])
                listed = (table.get(following[:length]) for length in reversed(_START_LENGTHS))
                words[place] = sentence.new_words.find(next(filter(None, listed), spell(word)))
        return replace(found, words=found.words.with_values(np.array(words, np.int32)))


def _similar_pairs(words: Sequence[TargetWord]) -> Iterator[tuple[int, int]]:
    """The short words that translate the same word, and differ at most in a last letter."""
    by_translation = defaultdict(list)
    for number, (text, frequency, translation, *_) in enumerate(words):
        is_short = text[0].isalpha() and len(text) <= _MOST_LETTERS
        if is_short and translation and frequency >= _LEAST_FOLLOWERS:
            by_translation[translation].append(number)
    for numbers in by_translation.values():
        for first, second in combinations(numbers, 2):
            one, other = words[first].text, words[second].text
            if one[:-1] == other[:-1] or one == other[:-1] or one[:-1] == other:
                yield first, second


def _starts_after(word: int, words: Sequence[TargetWord], text: Ragged) -> Counter[str]:
    """Each follower counts once, or "un homme" would make it seem that "un" goes with h."""
    places = np.setdiff1d(np.flatnonzero(text.values == word) + 1, text.offsets)
    followers = (words[number].text for number in np.unique(text.values[places]).tolist())
    return Counter(
        start
        for each in followers
        if each[0].isalpha()
        for start in dict.fromkeys(each[:length] for length in (0, *_START_LENGTHS))
    )


def _are_complementary(followers: _Followers) -> bool:
    """Whether a follower's first letters tell its variant, going by the other followers."""
    rarer, commoner = sorted(followers, key=lambda starts: starts[""])
    errors = min(
        sum(n for start, n in rarer.items() if len(start) == length and n - 1 <= commoner[start])
        + sum(n for start, n in commoner.items() if len(start) == length and n - 1 < rarer[start])
        for length in (1, 2)
    )
    return rarer[""] >= _LEAST_FOLLOWERS and errors <= _MOST_ERRORS * rarer[""]


def _replacements(word: str, other: str, followers: _Followers) -> dict[str, str]:
    """A word's table in `Sandhi.variants`. A start is listed if it overrules a shorter one."""
    own, theirs = followers
    chances, table = {"": 0.5}, {}
    for start in sorted(own.keys() - {""} | theirs.keys() - {""}):
        before = chances[start[:-1]]
        chances[start] = (theirs[start] + _PRIOR * before) / (own[start] + theirs[start] + _PRIOR)
        if (chances[start] >= _LEAST_CHANCE) != (before >= _LEAST_CHANCE):
            table[start] = other if chances[start] >= _LEAST_CHANCE else word
    return table
