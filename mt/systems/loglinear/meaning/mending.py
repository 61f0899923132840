"""Mends word links, so that no rule drops or adds meaning because the aligner missed a link."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from mt.align.words.symmetrisation import LinkChances
from mt.arrays.ragged import Ragged
from mt.arrays.types import BoolArray
from mt.corpus.bitext import Bitext
from mt.systems.loglinear.meaning.abstraction import Abstraction, abstract
from mt.systems.loglinear.meaning.content import function_words, light_words, punctuation
from mt.systems.loglinear.meaning.counterparts import has_digits
from mt.systems.loglinear.meaning.lexicon import Meaning
from mt.systems.loglinear.meaning.permissions import Roles
from mt.systems.loglinear.meaning.polarity import (
    Negation,
    companions,
    learn_negations,
)
from mt.systems.loglinear.meaning.regular import (
    complete_compounds,
    join_compounds,
    join_parts,
    link_orphans,
    move_shared_links,
)
from mt.systems.loglinear.meaning.token_links import SIDES, SOURCE, TARGET, TokenLinks
from mt.systems.loglinear.meaning.usage import Experience, Usage, WordKinds
from mt.systems.loglinear.rules.link_counts import LinkCounts
from mt.systems.loglinear.rules.linked import Permissions
from mt.trees.corpus import Corpus

# An unlinked content word gets its likeliest partner if the aligner gives that this probability.
_LEAST_CHANCE = 0.07
# A word that stays unlinked this often, and in this share of its tokens, is left out by habit.
_HABIT_COUNT, _HABIT_SHARE = 5, 0.01
# A function word that is this rare, and mostly translated in different ways, is only guessed at.
_MOST_UNSURE = 10
# The share of a word's tokens that are left out, and the share of the text that are this word.
_SELDOM, _VERY_COMMON = 0.1, 0.005
# Below this share of the text, a light word that is no function word may well carry content.
_UNCOMMON = 0.001
# A negated form has at most this share of the tokens of the negator that it is linked to.
_RARER = 0.1


@dataclass(frozen=True)
class Mended:
    """A corpus that is ready for rule extraction."""

    #: With symbols for their protected words.
    source: Corpus
    target: Corpus
    links: Ragged
    permissions: Permissions


def mend(
    source: Corpus,
    target: Corpus,
    links: Ragged,
    chances: LinkChances | None,
    negators: Sequence[str] | None,
) -> tuple[Mended, Meaning, Usage]:
    """Put in symbols, tie negations together, link content words, and mark what stays unlinked."""
    tokens = TokenLinks(Bitext(source.words, target.words), links, chances)
    abstraction = abstract(source, target, tokens)
    sides = abstraction.sides
    negations = learn_negations(sides, negators)
    function = [function_words(side) for side in sides]
    if chances:
        _add_regular_links(abstraction, tokens, function, negations)
    light = [light_words(sides[side], tokens.has_link(side)) for side in SIDES]
    company = [companions(negation.source, sides, light[TARGET]) for negation in negations]
    mender = _Mender(abstraction, tokens, function, light)
    mender.mend(negations, company)
    # What the translators leave out time and again is no missed link. A rule may do the same, but
    # only in the company in which they did it.
    habits = [_habits(sides[side], mender.roles.orphans(side)) for side in SIDES]
    mended = mender.finish(habits)
    unsure, omitted = (
        _unsure_words(sides[SOURCE], tokens),
        _omitted_words(sides[SOURCE], mender.roles, function[SOURCE]),
    )
    kinds = tuple(map(WordKinds, function, light, habits))
    usage = Usage(kinds, tuple(company), count_links(mended))
    return mended, Meaning(abstraction.lexical, tuple(negations), unsure, omitted), usage


def mend_new_pairs(
    source: Corpus, target: Corpus, links: Ragged, chances: LinkChances, experience: Experience
) -> Mended:
    """As `mend`, for pairs that are too few to tell how their words are used."""
    tokens = TokenLinks(Bitext(source.words, target.words), links, chances, experience.times_linked)
    abstraction = abstract(source, target, tokens, experience.meaning.lexical)
    sides, kinds = abstraction.sides, [experience.kinds(side) for side in SIDES]
    light = [kinds[side].light | punctuation(sides[side]) for side in SIDES]
    function = [each.function for each in kinds]
    negations = experience.negations()
    _add_regular_links(abstraction, tokens, function, negations)
    mender = _Mender(abstraction, tokens, function, light)
    mender.mend(negations, experience.companions())
    # A word may be taught by this one pair, so it takes whatever is left over on the other side.
    for side in SIDES:
        is_new = (experience.numbers[side] < 0)[sides[side].words.values]
        orphans = mender.roles.orphans
        tokens.link_to_likeliest(side, is_new & orphans(side), orphans(1 - side))
    return mender.finish([each.habitual for each in kinds])


def count_links(mended: Mended) -> LinkCounts:
    """The links of a mended corpus by their words."""
    source, target = mended.source, mended.target
    types = len(source.vocabulary), len(target.vocabulary)
    return LinkCounts.of(Bitext(source.words, target.words), mended.links, *types)


def _add_regular_links(
    abstraction: Abstraction,
    links: TokenLinks,
    function: list[BoolArray],
    negations: Sequence[Negation],
) -> None:
    sides, settled = abstraction.sides, abstraction.settled
    words = [~(punctuation(sides[s])[sides[s].words.values] | settled[s]) for s in SIDES]
    content = [words[s] & ~function[s][sides[s].words.values] for s in SIDES]
    # A symbol must keep its one link. A number that is no symbol may translate several words.
    numbers = [np.array([*map(has_digits, s.vocabulary.strings)])[s.words.values] for s in sides]
    move_shared_links(links, words)
    join_parts(links, content, words)
    join_parts(links, words, numbers)
    join_compounds(links, [side.vocabulary.strings for side in sides], content)
    link_orphans(links, content, _lacking_a_partner(links, negations))


def _lacking_a_partner(links: TokenLinks, negations: Sequence[Negation]) -> list[BoolArray]:
    """The tokens that have no link, or as a negated form none but to a far commoner negator.

    With "not" alone for Sorbian "njefunguje", "work" would pass for a word that can be left out.
    """
    is_tie = np.zeros(len(links.ends[SOURCE]), np.bool_)
    words = [links.sides[side].values[links.ends[side]] for side in SIDES]
    for negation in negations:
        is_tie |= negation.source[words[SOURCE]] & negation.carriers[words[TARGET]]
    counts = [links.word_counts(side)[words[side]] for side in SIDES]
    return [
        ~links.has_link(side, ~is_tie | (counts[side] > _RARER * counts[1 - side]))
        for side in SIDES
    ]


class _Mender:
    """Changes links, and keeps the roles of the tokens up to date."""

    def __init__(
        self,
        abstraction: Abstraction,
        links: TokenLinks,
        function: list[BoolArray],
        light: list[BoolArray],
    ) -> None:
        """The two lists have a mask over each side's vocabulary."""
        self._sides, self._links, settled = abstraction.sides, links, abstraction.settled

        def unsettled(words: list[BoolArray]) -> list[BoolArray]:
            return [words[side][self._sides[side].words.values] & ~settled[side] for side in SIDES]

        self.roles = Roles(
            links,
            settled,
            light=unsettled(light),
            content=unsettled([~(light[side] | function[side]) for side in SIDES]),
            barred=[settled[side] & ~links.has_link(side) for side in SIDES],
            habitual=[np.zeros_like(mask) for mask in settled],
            negative=[np.zeros_like(mask) for mask in settled],
            negates=np.zeros_like(settled[TARGET]),
            accompanies=np.zeros_like(settled[TARGET]),
        )
        self._linkable = unsettled([~punctuation(side) for side in self._sides])
        self._never_light = [mask.copy() for mask in settled]

    def mend(self, negations: Sequence[Negation], company: Sequence[BoolArray]) -> None:
        """`company` has the companions of each negation."""
        self._unlink_content_from_function_words()
        for negation, its_company in zip(negations, company, strict=True):
            self._tie(negation, its_company)
        for side in SIDES:
            self._link_orphans(side)
        roles, vocabularies = self.roles, [side.vocabulary for side in self._sides]
        content = [roles.orphans(side) & roles.content[side] for side in SIDES]
        complete_compounds(self._links, vocabularies, content)
        # A function word that is left, as "on" of "turn on" may be, would bar every rule around it.
        left = [roles.orphans(s) & ~(roles.content[s] | self._never_light[s]) for s in SIDES]
        join_parts(self._links, left, roles.content, least_meetings=2)

    def finish(self, habits: list[BoolArray]) -> Mended:
        """`habits` marks the words of each side that a rule may leave out in company."""
        for side in SIDES:
            is_habit = habits[side][self._sides[side].words.values] & ~self._never_light[side]
            self.roles.habitual[side] = is_habit & self.roles.orphans(side)
        return Mended(*self._sides, self._links.rows(), self.roles.permissions())

    def _unlink_content_from_function_words(self) -> None:
        """A content word that is linked only to light words, and only here, is not translated."""
        links = self._links
        is_sound = links.times_linked() > 1
        for side in SIDES:
            is_sound_here = is_sound | ~self.roles.light[1 - side][links.ends[1 - side]]
            is_idle = self.roles.content[side] & ~links.has_link(side, is_sound_here)
            wanted = ~is_idle[links.ends[side]]
            links.keep(wanted)
            is_sound = is_sound[wanted]

    def _tie(self, negation: Negation, company: BoolArray) -> None:
        """Link the words of a negation to each other, so that a rule has all of them or none."""
        links, (source, target) = self._links, self._sides
        negators = negation.source[source.words.values] & ~self.roles.settled[SOURCE]
        carriers = negation.carriers[target.words.values] & ~self.roles.settled[TARGET]
        negative = (negation.target | company)[target.words.values] & ~self.roles.settled[TARGET]
        self.roles.negates |= negative
        self.roles.accompanies |= company[target.words.values]
        for side, wanting, eligible in (SOURCE, negators, carriers), (TARGET, negative, negators):
            is_tied = links.has_link(side, eligible[links.ends[1 - side]])
            links.link_to_likeliest(side, wanting & ~is_tied, eligible)
        for side, mask in (SOURCE, negators), (TARGET, negative | carriers):
            self.roles.light[side] &= ~mask
            self._never_light[side] |= mask

        sources, targets = links.ends
        is_tie = negators[sources] & carriers[targets]
        self.roles.negative[SOURCE] |= negators
        self.roles.negative[TARGET][targets[is_tie]] = True
        # The translator put this negation into some other word, which must not be learned alone.
        unshown = negators & ~links.has_link(SOURCE, is_tie)
        self.roles.barred[SOURCE] |= unshown | self._negated_by(unshown & ~links.has_link(SOURCE))
        self.roles.barred[TARGET][targets[unshown[sources]]] = True

    def _negated_by(self, negators: BoolArray) -> BoolArray:
        """The head of each negator, or without trees the words beside it."""
        source, tokens = self._sides[SOURCE], np.flatnonzero(negators)
        negated = np.zeros_like(negators)
        if source.has_dependencies:
            heads = source.dependencies.heads.values[tokens]
            starts = tokens - self._links.positions(SOURCE, tokens)
            negated[(starts + heads)[heads >= 0]] = True
            return negated
        return self._links.beside(negators) & self.roles.content[SOURCE]

    def _link_orphans(self, side: int) -> None:
        """Give each unlinked word that is not light the partner that the aligner nearly gave it."""
        roles, other = self.roles, 1 - side
        wanting, eligible = roles.orphans(side), self._linkable[other] & ~roles.barred[other]
        for own, theirs in (roles.content[side], ~roles.light[other]), (~roles.content[side], True):
            self._links.link_to_likeliest(side, wanting & own, eligible & theirs, _LEAST_CHANCE)


def _habits(side: Corpus, orphans: BoolArray) -> BoolArray:
    counts = side.word_counts(orphans)
    return (counts >= _HABIT_COUNT) & (counts >= _HABIT_SHARE * side.word_counts())


def _unsure_words(source: Corpus, links: TokenLinks) -> BoolArray:
    """For each source word, whether it is a function word with no settled translation."""
    counts, commonest = source.word_counts(), np.zeros(len(source.vocabulary), np.int64)
    np.maximum.at(commonest, source.words.values[links.ends[SOURCE]], links.times_linked())
    is_unsure = (counts <= _MOST_UNSURE) & (2 * commonest <= counts)
    return is_unsure & function_words(source) & source.has_dependencies


def _omitted_words(source: Corpus, roles: Roles, function: BoolArray) -> BoolArray:
    """For each source word, whether some rule may leave it out though that could matter."""
    counts = source.word_counts()
    dropped = source.word_counts(roles.light[SOURCE] & ~roles.links.has_link(SOURCE))
    # Unlike an article, such a function word is nearly always translated.
    is_telling = (dropped < _SELDOM * counts) & (counts < _VERY_COMMON * counts.sum())
    is_telling |= ~(function | punctuation(source)) & (counts < _UNCOMMON * counts.sum())
    by_habit = source.word_counts(roles.habitual[SOURCE] & roles.content[SOURCE]) > 0
    return by_habit | (is_telling & (dropped > 0))
