"""Mends word links, so that no rule drops or adds meaning because the aligner missed a link."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from mt.align.words.symmetrisation import LinkProbabilities
from mt.arrays.counting import best_first
from mt.arrays.ragged import Ragged
from mt.arrays.types import BoolArray, Int32Array, UInt8Array
from mt.corpus.bitext import Bitext
from mt.systems.loglinear.meaning.abstraction import Abstraction, abstract
from mt.systems.loglinear.meaning.content import function_words, light_words, punctuation
from mt.systems.loglinear.meaning.lexicon import Meaning
from mt.systems.loglinear.meaning.polarity import (
    Negation,
    companions,
    learn_negations,
)
from mt.systems.loglinear.meaning.token_links import SIDES, SOURCE, TARGET, TokenLinks
from mt.systems.loglinear.rules._extract import BARRED, FREE, HABITUAL, ORPHAN
from mt.systems.loglinear.rules.linked import Permissions
from mt.trees.corpus import Corpus

# An unlinked content word gets its likeliest partner if the aligner gives that this probability.
_LEAST_CHANCE = 0.07
# Two unlinked words are linked if one has this share of its tokens in the company of the other.
_LEAST_SHARE = 0.2
# A word that stays unlinked this often, and in this share of its tokens, is left out by habit.
_HABIT_COUNT, _HABIT_SHARE = 5, 0.01
# How often a word that is no negator must be linked to a negative one for that to be its meaning.
_LEAST_TIMES_NEGATED = 3
# A function word that is this rare, and mostly translated in different ways, is only guessed at.
_MOST_UNSURE = 10
# The share of a word's tokens that are left out, and the share of the text that are this word.
_SELDOM, _VERY_COMMON = 0.1, 0.005


@dataclass(frozen=True)
class Mended:
    """A corpus that is ready for rule extraction."""

    #: With symbols for their protected words.
    source: Corpus
    target: Corpus
    links: Ragged
    permissions: Permissions
    meaning: Meaning


def mend(
    source: Corpus,
    target: Corpus,
    links: Ragged,
    chances: LinkProbabilities | None,
    negators: Sequence[str] | None,
) -> Mended:
    """Put in symbols, tie negations together, link content words, and mark what stays unlinked."""
    tokens = TokenLinks(Bitext(source.words, target.words), links, chances)
    abstraction = abstract(source, target, tokens)
    negations = learn_negations(abstraction.sides, negators)
    if chances:
        _link_regular_orphans(abstraction, tokens)
    mender = _Mender(abstraction, tokens)
    mender.unlink_content_from_function_words()
    for negation in negations:
        mender.tie(negation)
    for side in SIDES:
        mender.link_orphans(side)
    permissions = Permissions(
        mender.standing(SOURCE), mender.standing(TARGET), mender.main_links(), mender.last_resorts()
    )
    meaning = Meaning(
        abstraction.lexical, tuple(negations), mender.unsure_words(), mender.omitted_words()
    )
    return Mended(*abstraction.sides, tokens.rows(), permissions, meaning)


def _link_regular_orphans(abstraction: Abstraction, links: TokenLinks) -> None:
    """Link the words that are often unlinked together, as "print" and "impression" may be.

    Each would otherwise pass for a word that the other language does without.
    """
    unlinked = [
        ~(function_words(corpus) | punctuation(corpus))[corpus.words.values]
        & ~(abstraction.settled[side] | links.has_link(side))
        for side, corpus in enumerate(abstraction.sides)
    ]
    for side in SIDES:
        tokens, partners, shares = links.regular_partners(side, unlinked[side], unlinked[1 - side])
        links.add(side, tokens[shares >= _LEAST_SHARE], partners[shares >= _LEAST_SHARE])


class _Mender:
    """Each list has, for each side, a mask over its tokens."""

    def __init__(self, abstraction: Abstraction, links: TokenLinks) -> None:
        self._sides, self._links, self._settled = abstraction.sides, links, abstraction.settled
        self._light: list[BoolArray] = []
        self._content: list[BoolArray] = []
        self._linkable: list[BoolArray] = []
        self._barred: list[BoolArray] = []
        #: Part of a negation that both sides show.
        self._negative: list[BoolArray] = []
        #: The target words that make a sentence negative, and the companions of those.
        self._negates, self._accompanies = np.zeros((2, len(links.pairs[TARGET])), np.bool_)
        self._habitual = [np.zeros_like(settled) for settled in self._settled]
        self._never_light = [settled.copy() for settled in self._settled]
        for side, corpus in enumerate(self._sides):
            words, settled = corpus.words.values, self._settled[side]
            is_linked = links.has_link(side)
            light = light_words(corpus, is_linked)
            self._light.append(light[words] & ~settled)
            self._content.append(~(light | function_words(corpus))[words] & ~settled)
            self._linkable.append(~punctuation(corpus)[words] & ~settled)
            self._barred.append(settled & ~is_linked)
            self._negative.append(np.zeros(len(words), np.bool_))

    def unlink_content_from_function_words(self) -> None:
        """A content word that is linked only to light words, and only here, is not translated."""
        links = self._links
        is_sound = links.times_linked() > 1
        for side in SIDES:
            is_sound_here = is_sound | ~self._light[1 - side][links.ends[1 - side]]
            is_idle = self._content[side] & ~links.has_link(side, is_sound_here)
            wanted = ~is_idle[links.ends[side]]
            links.keep(wanted)
            is_sound = is_sound[wanted]

    def tie(self, negation: Negation) -> None:
        """Link the words of a negation to each other, so that a rule has all of them or none."""
        links, (source, target) = self._links, self._sides
        negators = negation.source[source.words.values] & ~self._settled[SOURCE]
        carriers = negation.carriers[target.words.values] & ~self._settled[TARGET]
        company = companions(negation.source, self._sides)
        negative = (negation.target | company)[target.words.values] & ~self._settled[TARGET]
        self._negates |= negative
        self._accompanies |= company[target.words.values]
        for side, wanting, eligible in (SOURCE, negators, carriers), (TARGET, negative, negators):
            is_tied = links.has_link(side, eligible[links.ends[1 - side]])
            links.add(side, *links.best_partners(side, wanting & ~is_tied, eligible)[:2])
        for side, mask in (SOURCE, negators), (TARGET, negative | carriers):
            self._light[side] &= ~mask
            self._never_light[side] |= mask

        sources, targets = links.ends
        is_tie = negators[sources] & carriers[targets]
        self._negative[SOURCE] |= negators
        self._negative[TARGET][targets[is_tie]] = True
        # The translator put this negation into some other word, which must not be learned alone.
        unshown = negators & ~links.has_link(SOURCE, is_tie)
        self._barred[SOURCE] |= unshown | self._negated_by(unshown & ~links.has_link(SOURCE))
        self._barred[TARGET][targets[unshown[sources]]] = True

    def _negated_by(self, negators: BoolArray) -> BoolArray:
        """The head of each negator, or without trees the words beside it."""
        source, tokens = self._sides[SOURCE], np.flatnonzero(negators)
        negated = np.zeros_like(negators)
        if source.has_dependencies:
            heads = source.dependencies.heads.values[tokens]
            starts = tokens - self._links.positions(SOURCE, tokens)
            negated[(starts + heads)[heads >= 0]] = True
            return negated
        return self._beside(negators) & self._content[SOURCE]

    def _beside(self, tokens: BoolArray) -> BoolArray:
        """The source tokens that stand next to a marked one."""
        pairs = self._links.pairs[SOURCE]
        same_pair, found = pairs[1:] == pairs[:-1], np.zeros_like(tokens)
        found[1:] |= tokens[:-1] & same_pair
        found[:-1] |= tokens[1:] & same_pair
        return found

    def link_orphans(self, side: int) -> None:
        """Give each unlinked word that is not light the partner that the aligner nearly gave it."""
        links, other = self._links, 1 - side
        wanting = self._orphans(side)
        eligible = self._linkable[other] & ~self._barred[other]
        for own, theirs in (self._content[side], ~self._light[other]), (~self._content[side], True):
            tokens, partners, chances = links.best_partners(side, wanting & own, eligible & theirs)
            links.add(side, tokens[chances >= _LEAST_CHANCE], partners[chances >= _LEAST_CHANCE])
        # What the translators leave out time and again is no missed link. A rule may do the same,
        # but only in the company in which they did it.
        corpus, orphans = self._sides[side], self._orphans(side)
        counts = corpus.word_counts(orphans)
        is_habit = (counts >= _HABIT_COUNT) & (counts >= _HABIT_SHARE * corpus.word_counts())
        self._habitual[side] = is_habit[corpus.words.values] & ~self._never_light[side] & orphans

    def _orphans(self, side: int) -> BoolArray:
        return ~(self._links.has_link(side) | self._light[side] | self._barred[side])

    def standing(self, side: int) -> UInt8Array:
        """For each token, what a rule may do with it."""
        barred = self._barred[side].copy()
        if side == TARGET:
            # A number that translates words is in doubt beside an orphan: "twenty" may be "29".
            sources, targets = self._links.ends
            is_word = ~self._settled[SOURCE] & self._beside(self._orphans(SOURCE))
            barred[targets[is_word[sources] & self._settled[TARGET][targets]]] = True
            # A negation that the source lacks must be that word's habit, as "ne" is for "only".
            is_founded = self._negative[SOURCE][sources] | (
                self._links.times_linked() >= _LEAST_TIMES_NEGATED
            )
            barred |= self._negates & ~self._links.has_link(TARGET, is_founded)
        conditions = [barred, self._habitual[side], self._orphans(side)]
        return np.select(conditions, [BARRED, HABITUAL, ORPHAN], FREE).astype(np.uint8)

    def main_links(self) -> Int32Array:
        """For each source token, the target position that can translate it on its own, or -1."""
        links = self._links
        sources, targets = links.ends
        is_content, is_negator = self._content[SOURCE][sources], self._negative[SOURCE][sources]
        shared_with_content = links.has_link(TARGET, is_content)[targets]
        is_fit = np.select(
            [
                is_negator,
                (self._negative[TARGET] | self._negates | self._settled[TARGET])[targets],
                is_content,
            ],
            [self._negative[TARGET][targets], False, ~self._light[TARGET][targets]],
            ~(shared_with_content & self._content[TARGET][targets]),
        )
        sources, targets = sources[is_fit], targets[is_fit]
        best = best_first(links.times_linked()[is_fit], sources, limit=1)
        main = np.full(len(self._light[SOURCE]), -1, np.int32)
        main[sources[best]] = links.positions(TARGET, targets[best])
        return main

    def last_resorts(self) -> BoolArray:
        """The negators whose main link is but part of their translation, as in "ne pas"."""
        targets = self._links.ends[TARGET]
        in_company = np.bincount(
            self._links.ends[SOURCE], self._accompanies[targets], len(self._light[SOURCE])
        )
        return self._negative[SOURCE] & (in_company > 1)

    def unsure_words(self) -> BoolArray:
        """For each source word, whether it is a function word with no settled translation."""
        source, links = self._sides[SOURCE], self._links
        counts, commonest = source.word_counts(), np.zeros(len(source.vocabulary), np.int64)
        np.maximum.at(commonest, source.words.values[links.ends[SOURCE]], links.times_linked())
        is_unsure = (counts <= _MOST_UNSURE) & (2 * commonest <= counts)
        return is_unsure & function_words(source) & source.has_dependencies

    def omitted_words(self) -> BoolArray:
        """For each source word, whether some rule may leave it out though that could matter."""
        source = self._sides[SOURCE]
        counts = source.word_counts()
        dropped = source.word_counts(self._light[SOURCE] & ~self._links.has_link(SOURCE))
        # Unlike an article, such a function word is nearly always translated.
        is_telling = (dropped < _SELDOM * counts) & (counts < _VERY_COMMON * counts.sum())
        by_habit = source.word_counts(self._habitual[SOURCE] & self._content[SOURCE]) > 0
        return by_habit | (is_telling & (dropped > 0))
