"""Where an output is right and wrong, after compare-mt (Neubig et al. 2019).

A word is right if the other sentence has it too. If a reference has it three times and the output
twice, each of the three is two thirds right.
"""

from bisect import bisect_right
from collections import Counter, defaultdict
from collections.abc import Iterable, Mapping, Sequence
from itertools import pairwise
from typing import NamedTuple

from mt.metrics.tokens import Words

#: The least value of each band.
FREQUENCY_BANDS = (0, 1, 2, 3, 4, 5, 10, 100, 1000)
LENGTH_BANDS = (0, 10, 20, 30, 40, 50, 60)
_LONGEST_NGRAM = 4


class Matches(NamedTuple):
    """Numbers of words."""

    right: int
    in_output: int
    in_reference: int

    @property
    def f(self) -> float:
        """The harmonic mean of precision and recall, as a percentage."""
        return 200 * self.right / max(self.in_output + self.in_reference, 1)


class Advantage(NamedTuple):
    """An n-gram, and how often each of two outputs has it right."""

    ngram: Words
    ours: int
    theirs: int


def band_of(value: int, bands: Sequence[int]) -> int:
    """The place of the band that a value lies in."""
    return bisect_right(bands, value) - 1


def band_names(bands: Sequence[int]) -> list[str]:
    """Such as 4, 5–9 and 1000 or more."""
    spans = pairwise(bands)
    names = [str(low) if above == low + 1 else f"{low}–{above - 1}" for low, above in spans]
    return [*names, f"{bands[-1]} or more"]


def matches_by_frequency(
    outputs: Sequence[Words], references: Sequence[Words], frequencies: Mapping[str, int]
) -> list[Matches]:
    """For each of FREQUENCY_BANDS."""
    counts = Counter[str](), Counter[str](), Counter[str]()
    for output, reference in zip(outputs, references, strict=True):
        for total, own in zip(counts, (_shared(output, reference), output, reference), strict=True):
            total.update(own)
    rows = [[0, 0, 0] for _ in FREQUENCY_BANDS]
    for column, total in enumerate(counts):
        for word, count in total.items():
            rows[band_of(frequencies.get(word, 0), FREQUENCY_BANDS)][column] += count
    return [Matches(*row) for row in rows]


def _shared(first: Iterable[str], second: Iterable[str]) -> Counter[str]:
    return Counter(first) & Counter(second)


def word_credits(output: Words, reference: Sequence[Words]) -> list[float]:
    """How right each word of a reference is. The tokeniser may have split one in several."""
    wanted = Counter(token for word in reference for token in word)
    right = Counter(output) & wanted
    return [min((right[token] / wanted[token] for token in word), default=1) for word in reference]


def recall_by_label(labelled: Iterable[tuple[str, float]]) -> dict[str, tuple[int, float]]:
    """From each word's label and credit: each label's size and percentage, largest first."""
    by_label = defaultdict(list)
    for label, credit in labelled:
        by_label[label].append(credit)
    ranked = sorted(by_label.items(), key=lambda item: (-len(item[1]), item[0]))
    return {label: (len(own), 100 * sum(own) / len(own)) for label, own in ranked}


def right_ngrams(outputs: Sequence[Words], references: Sequence[Words]) -> Counter[Words]:
    """How often each n-gram is in both an output and its reference."""
    right = Counter[Words]()
    for output, reference in zip(outputs, references, strict=True):
        right.update(_ngrams(output) & _ngrams(reference))
    return right


def _ngrams(words: Words) -> Counter[Words]:
    sizes = range(1, _LONGEST_NGRAM + 1)
    return Counter(words[at : at + size] for size in sizes for at in range(len(words) - size + 1))


def advantages(ours: Counter[Words], theirs: Counter[Words], count: int) -> list[Advantage]:
    """The n-grams for which the first has the largest share of the matches, smoothed by 1."""
    ahead = (Advantage(ngram, own, theirs[ngram]) for ngram, own in ours.items())
    ranked = sorted(
        (each for each in ahead if each.ours > each.theirs),
        key=lambda each: (each.theirs + 1) / (each.ours + each.theirs + 2),
    )
    return ranked[:count]
