"""Learns which words of both sides negate, from those that are known to on either side."""

import logging
from collections.abc import Sequence
from dataclasses import dataclass
from itertools import compress

import numpy as np

from mt.arrays.types import BoolArray, Float64Array
from mt.formats.languages import Languages
from mt.morphology.affixes import is_affix
from mt.systems.loglinear.meaning.token_links import SIDES, SOURCE, TARGET, TokenLinks, punctuation
from mt.systems.loglinear.negation.known import language_of, tagged_negators
from mt.systems.loglinear.negation.markers import Markers
from mt.systems.loglinear.negation.words import Negation, Patterns
from mt.trees.corpus import Corpus

# The share of a word's pairs that show a negation on the other side: for a negator, and a marker.
_NEGATOR_PRECISION, _MARKER_PRECISION = 0.7, 0.35
# A word with so many tokens goes by its own pairs, whatever the table says.
_LEAST_TOKENS_FOR_EXCEPTION = 4
# A word such as French "ne" must be in this share of the negated pairs.
_LEAST_FOR_PARTICLE = 0.15
_WORDS_DESCRIBED = 6

log = logging.getLogger(__name__)


@dataclass
class _Side:
    """What is known so far of one language. Each array marks words of its vocabulary."""

    corpus: Corpus
    is_in_table: bool
    #: By the user or by a treebank.
    given: BoolArray
    negators: BoolArray
    #: The negators, and the words that can stand for one.
    markers: BoolArray
    #: As in `Negation`.
    negator_patterns: list[str]
    marker_patterns: list[str]

    @classmethod
    def of(cls, corpus: Corpus, code: str | None, named: Sequence[str]) -> "_Side":
        language, words = language_of(corpus, code), corpus.vocabulary
        negators, markers = (language.negators, language.markers) if language else ([], [])
        given = tagged_negators(corpus) | _named(named, corpus)
        is_negator = given | Patterns(negators).mask(words)
        is_marker = is_negator | Patterns(markers).mask(words)
        return cls(corpus, bool(language), given, is_negator, is_marker, negators, markers)

    def pairs_with(self, words: BoolArray) -> BoolArray:
        return pairs_with(self.corpus, words)

    def add(self, patterns: list[str]) -> None:
        """The table has a language's negators, but for the affixes that were cut off its words."""
        words = self.corpus.vocabulary
        negators = [each for each in patterns if is_affix(each) or not self.is_in_table]
        self.negators = self.negators | Patterns(negators).mask(words)
        self.markers = self.markers | Patterns(patterns).mask(words)
        self.negator_patterns = self.negator_patterns + negators
        self.marker_patterns = self.marker_patterns + [p for p in patterns if p not in negators]

    def keep_confirmed(self, on_other_side: BoolArray) -> None:
        """Leave out the words that the other side seldom negates, as Sorbian "njeho" (him)."""
        counts, shares = self.corpus.word_counts(), precisions(self.corpus, on_other_side)
        is_rare, is_trusted = counts < _LEAST_TOKENS_FOR_EXCEPTION, self.given.copy()
        # The main negator may have other uses too, as Vietnamese "không" has.
        is_trusted[np.argmax(counts * shares * self.negators)] = True
        is_listed = _named(self.negator_patterns, self.corpus)
        self.negators &= is_trusted | (is_rare & is_listed) | (shares >= _NEGATOR_PRECISION)
        self.markers &= is_trusted | is_rare | (shares >= _MARKER_PRECISION)

    def weak_markers(self) -> BoolArray:
        """The markers that mostly come with another, as Shipibo "tsoabi" (nobody) does."""
        words = self.corpus.words
        in_pairs = np.bincount(words.row_of_values(), self.markers[words.values], len(words))
        alone = self.corpus.word_counts(np.repeat(in_pairs == 1, words.lengths))
        counts = self.corpus.word_counts()
        is_weak = (counts >= _LEAST_TOKENS_FOR_EXCEPTION) & (2 * alone < counts)
        return is_weak & self.markers & ~self.negators


def learn_negation(
    corpora: tuple[Corpus, Corpus], links: TokenLinks, languages: Languages, named: Sequence[str]
) -> Negation | None:
    """None if nothing is known to negate on either side. The user has `named` some negators."""
    sides = [_Side.of(*each, named) for each in zip(corpora, languages, strict=True)]
    _warn_of_missing(named, corpora)
    if not any(side.negators.any() for side in sides):
        return None
    given = [side.pairs_with(side.negators) for side in sides]
    for side in SIDES:
        own, other = sides[side], sides[1 - side]
        # A pair with no more than a marker, such as "failed", speaks neither for nor against.
        is_unclear = other.pairs_with(other.markers) & ~given[1 - side]
        skipped = own.pairs_with(own.markers) | is_unclear
        own.add(Markers(own.corpus).find(given[1 - side], skipped, _NEGATOR_PRECISION))
    shown = [side.pairs_with(side.markers) for side in sides]
    for side in SIDES:
        sides[side].keep_confirmed(shown[1 - side])
    for side in SIDES:
        own, other = sides[side], sides[1 - side]
        own.markers |= _in_place_of_negators(side, sides, links)
        # A negator that is only copied is a name, as "Sans" is that of a font.
        copied = list(compress(other.corpus.vocabulary.strings, other.negators.tolist()))
        own.markers &= own.negators | ~_named(copied, own.corpus)
    source, target = sides
    if not (source.negators.any() and target.markers.any()):
        return None
    return Negation(
        source=source.negators,
        target=target.negators,
        markers=target.markers,
        source_markers=source.markers,
        weak_markers=target.weak_markers(),
        negator_patterns=source.negator_patterns,
        marker_patterns=source.marker_patterns,
    )


def _named(words: Sequence[str], side: Corpus) -> BoolArray:
    return np.isin(np.arange(len(side.vocabulary)), side.vocabulary.find(words))


def _warn_of_missing(named: Sequence[str], corpora: tuple[Corpus, Corpus]) -> None:
    if missing := [name for name in named if all(name not in c.vocabulary for c in corpora)]:
        message = "negators that the corpus lacks: %s. Write several as [not, never]."
        log.warning(message, ", ".join(map(repr, missing)))


def _in_place_of_negators(side: int, sides: list[_Side], links: TokenLinks) -> BoolArray:
    """The words that often translate a negator where their own side has none, as "introuvable"."""
    own, other = sides[side], sides[1 - side]
    corpus = own.corpus
    is_plain = np.repeat(~own.pairs_with(own.negators), corpus.words.lengths)
    is_negated = np.repeat(other.pairs_with(other.negators), corpus.words.lengths)
    to_negator = other.negators[other.corpus.words.values[links.ends[1 - side]]]
    linked = corpus.word_counts(is_plain & links.has_link(side, to_negator))
    negated, counts = corpus.word_counts(is_plain & is_negated), corpus.word_counts(is_plain)
    return (linked > 1) & (negated >= _MARKER_PRECISION * counts) & ~punctuation(corpus)


def pairs_with(side: Corpus, words: BoolArray) -> BoolArray:
    """For each pair, whether this side has one of the marked words."""
    return side.sentences_with(words[side.words.values])


def precisions(side: Corpus, pairs: BoolArray) -> Float64Array:
    """For each word, the share of its tokens that are in the marked pairs."""
    inside = side.word_counts(np.repeat(pairs, side.words.lengths))
    return inside / np.maximum(side.word_counts(), 1)


def find_particles(
    negators: BoolArray, sides: tuple[Corpus, Corpus], optional: BoolArray
) -> BoolArray:
    """The target words that go with a negation without being enough for one, as "ne" does.

    An `optional` word need not be common, since rules would add it to any sentence.
    """
    target, negated = sides[TARGET], pairs_with(sides[SOURCE], negators)
    shares = precisions(target, negated)
    is_common = shares * target.word_counts() >= _LEAST_FOR_PARTICLE * negated.sum()
    return (is_common | optional) & (shares >= _NEGATOR_PRECISION) & ~punctuation(target)


def describe(negation: Negation, sides: tuple[Corpus, Corpus]) -> str:
    """The commonest words of each side, as in "not, cannot → pas, impossible"."""

    def commonest(side: Corpus, words: BoolArray) -> str:
        numbers = np.argsort(-side.word_counts() * words, kind="stable")
        return ", ".join(side.vocabulary[n] for n in numbers[: min(_WORDS_DESCRIBED, words.sum())])

    return " → ".join(map(commonest, sides, (negation.source, negation.markers)))
