"""Short words that change with the start of the next one, as in "an apple" and "l'eau".

The n-gram model knows only the words that have followed each variant. For any other it must guess.
"""

from collections import Counter, defaultdict
from collections.abc import Iterator
from dataclasses import dataclass
from itertools import permutations
from typing import Annotated

import numpy as np

from mt.arrays.ragged import distinct_pairs, distinct_rows
from mt.arrays.stored import Stored
from mt.arrays.types import BoolArray
from mt.systems.loglinear.features.base import (
    Alternatives,
    RevisingFeature,
    TrainingSet,
    Translations,
    Untuned,
)
from mt.text.characters import APOSTROPHES, strip_accents
from mt.text.symbols import SYMBOLS

# A variant has no more letters than this, and so many examples show what may follow it.
_MOST_LETTERS, _LEAST_EXAMPLES = 5, 15
# So many first letters of the next word may decide.
_LONGEST_START = 3
# How many words the estimate for a shorter start is worth, and how sure it must be of an error.
_PRIOR, _LEAST_CHANCE = 2, 0.9
# A letter causes elision if this share of the words after an elision start with it.
_LEAST_SHARE = 0.05

#: For each start of a word, how many different words with it follow some word.
_Starts = Counter[str]


@dataclass(frozen=True)
class NextSound(RevisingFeature):
    """Counts the words that stand before the wrong letters, and offers their variants."""

    #: By a word and then by the start of the next, the variants that are right there. The longest
    #: start that is listed decides.
    variants: Annotated[dict[str, dict[str, list[str]]], Stored("variants")]

    columns = {"next_sound": Untuned(0.0, -20.0)}

    @classmethod
    def train(cls, data: TrainingSet) -> "NextSound | None":
        """A word is *restricted* if it is elided, or has a variant that takes more letters."""
        words, text = data.target_words.strings, data.corpus.target
        inner = np.setdiff1d(np.arange(1, len(text.values)), text.offsets)
        followers, _ = distinct_pairs(text.values[inner - 1], text.values[inner], len(words))

        def starts_after(*numbers: int) -> _Starts:
            """Each follower counts once, or "un homme" would make it seem that "un" goes with h."""
            others = (
                words[n] for n in np.unique(followers.take(np.array(numbers)).values).tolist()
            )
            return Counter(start for other in others for start in _starts(other))

        counts, tables = np.bincount(text.values, minlength=len(words)), {}
        elided = [n for n, w in enumerate(words) if w[0].isalpha() and w.endswith(APOSTROPHES)]
        # The rare ones among these go by the letters that follow the others.
        restricted = (
            dict.fromkeys(elided, starts_after(*elided))
            if counts[elided].sum() >= _LEAST_EXAMPLES
            else {}
        )
        variants: defaultdict[int, list[int]] = defaultdict(list)
        for word, other in _similar_pairs(data, counts >= _LEAST_EXAMPLES):
            own, theirs = restricted.get(word) or starts_after(word), starts_after(other)
            if other not in restricted and (word in restricted or _is_restricted(own, theirs)):
                restricted[word] = own
                variants[word].append(other)
                tables[words[other]] = _table(words[other], [words[word]], theirs, own, 0.5)
        for word, own in restricted.items():
            theirs = starts_after(*variants[word]) if variants[word] else Counter()
            others = [words[other] for other in variants[word]]
            tables[words[word]] = _table(words[word], others, own, theirs, (1 + _LEAST_CHANCE) / 2)
        if elided and elided[0] in restricted:
            of_elided, anywhere = restricted[elided[0]], starts_after(*range(len(words)))
            for word in np.flatnonzero(data.target_lexicon.function_words).tolist():
                if table := _avoided(starts_after(word), of_elided, anywhere):
                    tables.setdefault(words[word], table)
        return cls(tables) if tables else None

    def alternatives(self, drafts: Translations, is_free: BoolArray) -> Alternatives:
        words, rows, known = drafts.words.values, drafts.words.row_of_values(), drafts.known.target
        is_asked = np.isin(words[:-1], known.find(self.variants)) & is_free[:-1]
        asked, values = np.flatnonzero(is_asked & (rows[:-1] == rows[1:])), np.zeros(len(words))
        # The best translations differ in few places, so most of these need looking at once.
        origins = np.where(np.isin(words, known.find(SYMBOLS)), drafts.origins, -1)
        columns = drafts.source_starts[rows[asked]], words[asked], words[asked + 1]
        pairs, which = distinct_rows(np.stack([*columns, origins[asked + 1]], axis=1))
        places, forms = list[int](), list[int]()
        for number, (start, word, following, origin) in enumerate(pairs.tolist()):
            table, sentence = self.variants[known[word]], drafts.sentences[start]
            # A symbol will be written as its source word was typed.
            text = sentence.typed[origin] if origin >= 0 else sentence.new_words.text(following)
            listed = (table[each] for each in reversed(_starts(text)) if each in table)
            if (right := next(listed, [known[word]])) != [known[word]]:
                wrong = asked[which == number]
                values[wrong] = 1
                places += np.repeat(wrong, len(right)).tolist()
                forms += known.find(right).tolist() * len(wrong)
        return Alternatives(
            values, np.array(places, int), np.array(forms, int), np.zeros(len(forms))
        )


def _starts(word: str) -> list[str]:
    """From the empty one. They lack accents, so that "l'été" vouches for "n'est"."""
    bare = strip_accents(word).lower()[:_LONGEST_START]
    return [bare[:length] for length in range(len(bare) + 1)] if bare[0].isalpha() else []


def _similar_pairs(data: TrainingSet, is_common: BoolArray) -> Iterator[tuple[int, int]]:
    """The short words that translate the same word, and differ at most in a last letter."""
    assert data.links
    words, synonyms = data.target_words, defaultdict(list)
    for word, source in data.links.usual_sources().items():
        if is_common[word] and words[word][0].isalpha() and len(words[word]) <= _MOST_LETTERS:
            synonyms[source].append(word)
    for first, second in (pair for each in synonyms.values() for pair in permutations(each, 2)):
        one, other = words[first], words[second]
        if one[:-1] == other[:-1] or one == other[:-1] or one[:-1] == other:
            yield first, second


def _is_restricted(own: _Starts, theirs: _Starts) -> bool:
    """Whether it is the rarer, and first letters avoid half of the errors of a blind guess.

    Each follower is judged by the others.
    """
    errors = min(
        sum(n for start, n in own.items() if len(start) == length and n - 1 <= theirs[start])
        + sum(n for start, n in theirs.items() if len(start) == length and n - 1 < own[start])
        for length in (1, 2)
    )
    return _LEAST_EXAMPLES <= own[""] <= theirs[""] and 2 * errors <= own[""]


def _avoided(own: _Starts, of_elided: _Starts, anywhere: _Starts) -> dict[str, list[str]]:
    """The entry of a word such as "du", which has no variant but avoids what others elide for."""
    letters = [s for s, n in of_elided.items() if len(s) == 1 and n >= _LEAST_SHARE * of_elided[""]]
    expected = own[""] * sum(anywhere[letter] for letter in letters) / anywhere[""]
    seen = sum(own[letter] for letter in letters)
    is_avoided = expected >= _LEAST_EXAMPLES and seen <= (1 - _LEAST_CHANCE) * expected
    return {letter: [] for letter in letters} if is_avoided else {}


def _table(
    word: str, others: list[str], own: _Starts, theirs: _Starts, chance_of_error: float
) -> dict[str, list[str]]:
    """A word's entry in `NextSound.variants`, given its chance of being wrong before a new letter.

    A start is listed if it overrules a shorter one.
    """
    chances = {"": chance_of_error}
    table = {"": others} if chance_of_error >= _LEAST_CHANCE else {}
    for start in sorted((own.keys() | theirs.keys()) - {""}):
        before = chances[start[:-1]]
        chances[start] = (theirs[start] + _PRIOR * before) / (own[start] + theirs[start] + _PRIOR)
        if (chances[start] >= _LEAST_CHANCE) != (before >= _LEAST_CHANCE):
            table[start] = others if chances[start] >= _LEAST_CHANCE else [word]
    return table
