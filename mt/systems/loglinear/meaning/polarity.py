"""Learns which words of both sides negate."""

import logging
import math
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import Annotated

import numpy as np

from mt.arrays.stored import Stored
from mt.arrays.types import Array, BoolArray, Float64Array
from mt.systems.loglinear.meaning.markers import Markers
from mt.systems.loglinear.meaning.negators import LEAST_SHARE, negator_scores, tagged_negators
from mt.systems.loglinear.meaning.token_links import SIDES, SOURCE, TARGET
from mt.text.characters import is_punctuation
from mt.trees.corpus import Corpus

# The share of a word's pairs that have a negation on the other side: for the first marker of a
# negator, for a word that is negative itself, and for one that can carry a negation.
_MARKER_PRECISION, _NEGATIVE_PRECISION, _WEAK_MARKER_PRECISION = 0.4, 0.6, 0.15
# A word with a negative affix is an exception if so many of its own pairs say otherwise.
_LEAST_PAIRS_FOR_EXCEPTION = 4
# A lesser negator makes a negation on the other side so many times as likely, in so many pairs.
_LEAST_LIFT, _LEAST_LESSER_PAIRS = 2, 8
_LESSER_TRIED = 20
_MOST_WITH_BOTH = 0.3
# The share of a negator's tokens that are the only one in a pair whose translation is negated.
_LEAST_ALONE = 0.1
# The share of negated sentences whose translation must show it.
_LEAST_COVERAGE = 0.5
# A word such as French "ne" must be in this share of the negated pairs.
_LEAST_FOR_PARTICLE = 0.15
# Treebanks that mark a negation in this share of their sentences need no guess.
_ENOUGH_TAGGED = 0.05
_LEAST_SCORE = 0.02
_GUESSES_A_SIDE, _MOST_GUESSES_KEPT = 4, 2
# "Also" behaves much like "not", so a second word that scores this share of the first is kept too.
_RUNNER_UP = 0.7

log = logging.getLogger(__name__)


@dataclass(frozen=True)
class Negation:
    """A negator and its like, in both languages. Each array marks words of a vocabulary."""

    source: Annotated[BoolArray, Stored("source")]
    #: The target words that nearly always translate a negation, as "pas" does.
    target: Annotated[BoolArray, Stored("target")]
    #: Those and others that can stand for one, as "impossible" does for "could not".
    markers: Annotated[BoolArray, Stored("carriers")]


def learn_negations(sides: tuple[Corpus, Corpus], named: Sequence[str] | None) -> list[Negation]:
    """From the source words that are `named`, or else from the treebanks and from the text."""
    learner = _Learner(sides)
    if named is not None:
        return _of_named(named, sides[SOURCE], learner)
    tagged = learner.grow_all((side, tagged_negators(sides[side])) for side in SIDES)
    if any(learner.pairs_with(SOURCE, n.source).mean() >= _ENOUGH_TAGGED for n in tagged):
        return [learner.widened(tagged[0]), *tagged[1:]]
    found: list[Negation] = []
    guesses = sorted(_guesses(sides, learner), key=lambda guess: -guess[0])
    for score, negation in guesses:
        is_new = not any((negation.source & other.source).any() for other in found)
        if is_new and score >= max(_LEAST_SCORE, _RUNNER_UP * guesses[0][0]):
            found.append(negation)
    return [*map(learner.widened, found[:_MOST_GUESSES_KEPT]), *tagged]


def _of_named(named: Sequence[str], source: Corpus, learner: "_Learner") -> list[Negation]:
    words = source.vocabulary.find(named)
    if missing := [name for name, word in zip(named, words, strict=True) if word < 0]:
        message = "negators that the source lacks: %s. Write several as [not, never]."
        log.warning(message, ", ".join(map(repr, missing)))
    if len(missing) == len(named):
        return []
    negation = learner.grow(SOURCE, words[words >= 0], adds_negators=False)
    if not negation:
        log.warning("no target word goes with the negators, so none is guarded. Name them all.")
    return [negation] if negation else []


def _guesses(sides: tuple[Corpus, Corpus], learner: "_Learner") -> Iterator[tuple[float, Negation]]:
    """The words of either side that behave most like a negator, each with a score."""
    scores = [negator_scores(side) for side in sides]
    for side in SIDES:
        for word in np.argsort(-scores[side], kind="stable")[:_GUESSES_A_SIDE]:
            score = scores[side][word]
            for negation in learner.grow_all([(side, word[None])] if score >= _LEAST_SCORE else []):
                if learner.pairs_with(SOURCE, negation.source).mean() < LEAST_SHARE / 2:
                    continue
                # If the other language has one word for it too, that should behave alike.
                theirs = (negation.markers, negation.source)[side]
                counts = sides[1 - side].word_counts()[theirs]
                if 2 * counts.max() >= sides[side].word_counts()[word]:
                    score = math.sqrt(score * max(scores[1 - side][theirs].max(), _LEAST_SCORE / 2))
                yield score * learner.coverage(negation.source, negation.markers), negation


class _Learner:
    def __init__(self, sides: tuple[Corpus, Corpus]) -> None:
        self._sides = sides

    @cached_property
    def _markers(self) -> list[Markers]:
        return [Markers(side) for side in self._sides]

    def pairs_with(self, side: int, words: BoolArray) -> BoolArray:
        return pairs_with(self._sides[side], words)

    def coverage(self, negators: BoolArray, markers: BoolArray) -> float:
        """The share of the pairs with a negator that have a marker too."""
        negated = self.pairs_with(SOURCE, negators)
        return (negated & self.pairs_with(TARGET, markers)).sum() / max(1, negated.sum())

    def grow_all(self, seeds: Iterable[tuple[int, Array]]) -> list[Negation]:
        """The negation that each side's words belong to, unless the other side does not show it."""
        found: list[Negation] = []
        for side, words in seeds:
            if len(words) and (negation := self.grow(side, words)):
                if found and (found[0].source & negation.source).any():
                    negation = _joined(found.pop(), negation)
                found.append(negation)
        return found

    def grow(self, side: int, seeds: Array, *, adds_negators: bool = True) -> Negation | None:
        """From some words to their markers on the other side, and back to more such words."""
        masks = [np.zeros(len(each.vocabulary), np.bool_) for each in self._sides]
        masks[side][seeds] = True
        masks[1 - side] |= self._more(1 - side, masks, _MARKER_PRECISION)
        if adds_negators:
            # What "ne" goes with is negative too, as "never" is, though it has no "pas".
            wider = [masks[SOURCE], masks[TARGET] | find_particles(masks[SOURCE], self._sides)]
            masks[SOURCE] |= self._more(SOURCE, wider, _NEGATIVE_PRECISION)
        masks[TARGET] |= self._more(TARGET, masks, _NEGATIVE_PRECISION)
        source, target = masks
        markers = target | self._more(TARGET, masks, _WEAK_MARKER_PRECISION)
        if self.coverage(source, markers) < _LEAST_COVERAGE:
            return None
        negated = self.pairs_with(SOURCE, source)
        is_negative = precisions(self._sides[TARGET], negated) >= _NEGATIVE_PRECISION
        return Negation(source, target & is_negative, markers)

    def widened(self, negation: Negation) -> Negation:
        """Add the lesser negators, such as "no": now "pas", and now a word of its own, "aucun".

        A word that is merely common in negated sentences keeps its own translation beside "pas".
        So does one such as "cannot" or "invalid", but most of its translations are negated.
        """
        source = self._sides[SOURCE]
        plain = ~self.pairs_with(SOURCE, negation.source)
        shown = self.pairs_with(TARGET, negation.markers)
        hits, counts = (
            source.word_counts(np.repeat(pairs, source.words.lengths))
            for pairs in (plain & shown, plain)
        )
        least = (
            np.maximum(_LEAST_LIFT * hits.sum() / max(1, counts.sum()), _WEAK_MARKER_PRECISION)
            * counts
        )
        leans = (hits >= np.maximum(least, _LEAST_LESSER_PAIRS)) & ~punctuation(source)
        negators, markers = negation.source.copy(), negation.markers.copy()
        for word in np.argsort(-hits * leans, kind="stable")[: min(_LESSER_TRIED, leans.sum())]:
            wanted = plain & self.pairs_with(SOURCE, np.arange(len(negators)) == word)
            own = self._markers[TARGET].find(wanted, ~plain, _MARKER_PRECISION)
            has_own = self.pairs_with(TARGET, own & ~negation.markers)[wanted]
            has_either = has_own | shown[wanted]
            if (
                has_own[shown[wanted]].mean() < _MOST_WITH_BOTH
                and has_either.mean() >= _NEGATIVE_PRECISION
            ):
                negators[word] = True
                markers |= own
            elif _is_mostly(shown[wanted]):
                negators[word] = True
        return Negation(self._without_collocates(negators, markers), negation.target, markers)

    def _without_collocates(self, negators: BoolArray, markers: BoolArray) -> BoolArray:
        """Leave out the words that only go with a negator, as "does" does with "not" and "n't"."""
        source, shown = self._sides[SOURCE], self.pairs_with(TARGET, markers)
        counts, negators = source.word_counts(), negators.copy()
        tokens = np.flatnonzero(negators[source.words.values])
        words, pairs = source.words.values[tokens], source.words.row_of_values()[tokens]
        while True:
            is_alone = np.bincount(pairs, negators[words])[pairs] == 1
            own = np.bincount(words, is_alone & shown[pairs], len(counts))
            shares = np.where(negators & (counts >= _LEAST_PAIRS_FOR_EXCEPTION), own, np.inf)
            shares /= np.maximum(1, counts)
            shares[np.argmax(counts * negators)] = np.inf
            if shares.min() >= _LEAST_ALONE:
                return negators
            negators[shares.argmin()] = False

    def _more(self, side: int, masks: list[BoolArray], precision: float) -> BoolArray:
        """Further words of a side that explain the negations of the other."""
        corpus, wanted = self._sides[side], self.pairs_with(1 - side, masks[1 - side])
        words = self._markers[side].find(wanted, self.pairs_with(side, masks[side]), precision)
        is_exception = corpus.word_counts() >= _LEAST_PAIRS_FOR_EXCEPTION
        return words & ~(is_exception & (precisions(corpus, wanted) < precision))


def _is_mostly(is_negated: BoolArray) -> bool:
    """Whether a word's pairs are negated often enough for a negator, by a standard error."""
    error = 0.5 / math.sqrt(len(is_negated))
    return bool(is_negated.mean() - error >= _NEGATIVE_PRECISION)


def _joined(first: Negation, second: Negation) -> Negation:
    return Negation(
        first.source | second.source, first.target | second.target, first.markers | second.markers
    )


def punctuation(side: Corpus) -> BoolArray:
    """For each word, whether it is punctuation."""
    return np.array([is_punctuation(word) for word in side.vocabulary.strings], np.bool_)


def pairs_with(side: Corpus, words: BoolArray) -> BoolArray:
    """For each pair, whether this side has one of the marked words."""
    return side.sentences_with(words[side.words.values])


def precisions(side: Corpus, pairs: BoolArray) -> Float64Array:
    """For each word, the share of its tokens that are in the marked pairs."""
    inside = side.word_counts(np.repeat(pairs, side.words.lengths))
    return inside / np.maximum(side.word_counts(), 1)


def find_particles(
    negators: BoolArray, sides: tuple[Corpus, Corpus], optional: BoolArray | None = None
) -> BoolArray:
    """The target words that go with a negation without being enough for one, as "ne" does.

    An `optional` word need not be common, since rules would add it to any sentence.
    """
    target, negated = sides[TARGET], pairs_with(sides[SOURCE], negators)
    shares = precisions(target, negated)
    is_common = shares * target.word_counts() >= _LEAST_FOR_PARTICLE * negated.sum()
    matters = is_common if optional is None else is_common | optional
    return matters & (shares >= _NEGATIVE_PRECISION) & ~punctuation(target)


def describe(negation: Negation, sides: tuple[Corpus, Corpus]) -> str:
    """The commonest words of each side, as in "not, cannot → pas, impossible"."""

    def commonest(side: Corpus, words: BoolArray) -> str:
        numbers = np.argsort(-side.word_counts() * words, kind="stable")[: min(6, words.sum())]
        return ", ".join(side.vocabulary[number] for number in numbers)

    return " → ".join(map(commonest, sides, (negation.source, negation.markers)))
