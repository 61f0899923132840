"""Repairs word links, so that no rule drops or adds meaning because the aligner missed a link."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from mt.align.words.symmetrisation import LinkChances
from mt.arrays.ragged import Ragged
from mt.arrays.types import BoolArray
from mt.corpus.bitext import Bitext
from mt.formats.languages import ANY_LANGUAGES, Languages
from mt.morphology.lexicon import function_words
from mt.systems.loglinear.meaning.abstraction import Abstraction, abstract
from mt.systems.loglinear.meaning.lexicon import Meaning
from mt.systems.loglinear.meaning.missed_links import (
    bind_to_stems,
    complete_compounds,
    complete_phrases,
    link_usual_pairs,
)
from mt.systems.loglinear.meaning.permissions import Roles
from mt.systems.loglinear.meaning.reliability import leading_words, missed_words, unsure_words
from mt.systems.loglinear.meaning.token_links import SIDES, SOURCE, TARGET, TokenLinks, punctuation
from mt.systems.loglinear.meaning.usage import Experience, Usage, WordKinds
from mt.systems.loglinear.negation.learning import find_particles, learn_negation
from mt.systems.loglinear.negation.words import Negation
from mt.systems.loglinear.rules.link_counts import LinkCounts
from mt.systems.loglinear.rules.linked import Permissions
from mt.trees.corpus import Corpus

# An unlinked content word gets its likeliest partner if the aligner gives that this probability.
_LEAST_CHANCE = 0.07
# A word that stays unlinked this often, and in this share of its tokens, may be left out by a rule.
_OFTEN_COUNT, _OFTEN_SHARE = 5, 0.01
# A word is optional only if it is often left unlinked: a function word in the first share of its
# tokens, and any other in the second. For a rare word that is just a missed link.
_LEAST_UNLINKED, _FUNCTION_SHARE, _CONTENT_SHARE = 5, 0.03, 0.3


@dataclass(frozen=True)
class Repaired:
    """A corpus that is ready for rule extraction."""

    #: With symbols for their protected words.
    source: Corpus
    target: Corpus
    links: Ragged
    permissions: Permissions


def repair(
    source: Corpus,
    target: Corpus,
    links: Ragged,
    chances: LinkChances | None,
    negators: Sequence[str] | None,
    languages: Languages = ANY_LANGUAGES,
) -> tuple[Repaired, Meaning, Usage]:
    """Put in symbols, tie negations together, link content words, and mark what stays unlinked."""
    tokens = TokenLinks(Bitext(source.words, target.words), links, chances)
    abstraction = abstract(source, target, tokens)
    sides = abstraction.sides
    is_guarded = negators is None or len(negators) > 0
    found = learn_negation(sides, tokens, languages, negators or ()) if is_guarded else None
    negations = [found] if found else []
    function = [function_words(side) for side in sides]
    if chances:  # the user's own links are taken as they are
        _link_content_words(abstraction, tokens, function)
    optional = [
        _optional_words(sides[side], tokens.has_link(side), function[side]) for side in SIDES
    ]
    particles = [find_particles(negation.source, sides, optional[TARGET]) for negation in negations]
    repairer = _Repairer(abstraction, tokens, function, optional)
    repairer.repair(negations, particles)
    # What the translators leave out time and again is no missed link. A rule may do the same, but
    # only beside the words where they did it.
    often = [_often_unaligned(sides[side], repairer.roles.unaligned(side)) for side in SIDES]
    repaired = repairer.finish(often)
    unsure = unsure_words(sides[SOURCE], tokens, function[SOURCE])
    omitted = missed_words(sides[SOURCE], tokens, function[SOURCE]) & ~punctuation(sides[SOURCE])
    if found:
        omitted = (omitted | found.markers_of_source) & ~found.source  # which has its own flag
    kinds = tuple(map(WordKinds, optional, often))
    usage = Usage(kinds, tuple(particles), count_links(repaired))
    leading = leading_words(sides[TARGET], function[TARGET])
    meaning = Meaning(abstraction.lexical, tuple(negations), unsure, omitted, leading=leading)
    return repaired, meaning, usage


def repair_new_pairs(
    source: Corpus, target: Corpus, links: Ragged, chances: LinkChances, experience: Experience
) -> Repaired:
    """As `repair`, for pairs that are too few to tell how their words are used."""
    tokens = TokenLinks(Bitext(source.words, target.words), links, chances, experience.times_linked)
    abstraction = abstract(source, target, tokens, experience.meaning.lexical)
    sides, kinds = abstraction.sides, [experience.kinds(side) for side in SIDES]
    optional = [kinds[side].optional | punctuation(sides[side]) for side in SIDES]
    function = [experience.function_words(side) for side in SIDES]
    negations = experience.negations()
    _link_content_words(abstraction, tokens, function)
    repairer = _Repairer(abstraction, tokens, function, optional)
    repairer.repair(negations, experience.particles())
    # A word may be taught by this one pair, so it takes whatever is left over on the other side.
    for side in SIDES:
        is_new = (experience.numbers[side] < 0)[sides[side].words.values]
        unaligned = repairer.roles.unaligned
        tokens.link_to_likeliest(side, is_new & unaligned(side), unaligned(1 - side))
    return repairer.finish([each.often_unaligned for each in kinds])


def count_links(repaired: Repaired) -> LinkCounts:
    """The links of a repaired corpus by their words."""
    source, target = repaired.source, repaired.target
    types = len(source.vocabulary), len(target.vocabulary)
    return LinkCounts.of(Bitext(source.words, target.words), repaired.links, *types)


def _link_content_words(
    abstraction: Abstraction, links: TokenLinks, function: list[BoolArray]
) -> None:
    """This comes first, since a word that is often unaligned will count as optional."""
    unaligned = [
        ~(
            (function[s] | punctuation(side))[side.words.values]
            | abstraction.settled[s]
            | links.has_link(s)
        )
        for s, side in enumerate(abstraction.sides)
    ]
    link_usual_pairs(links, unaligned)


def _optional_words(side: Corpus, is_linked: BoolArray, is_function: BoolArray) -> BoolArray:
    """For each word, whether the other language regularly does without it."""
    least = np.where(is_function, _FUNCTION_SHARE, _CONTENT_SHARE) * side.word_counts()
    is_often = side.word_counts(~is_linked) >= np.maximum(_LEAST_UNLINKED, least)
    return is_often | punctuation(side)


class _Repairer:
    """Changes links, and keeps the roles of the tokens up to date."""

    def __init__(
        self,
        abstraction: Abstraction,
        links: TokenLinks,
        function: list[BoolArray],
        optional: list[BoolArray],
    ) -> None:
        """The two lists have a mask over each side's vocabulary."""
        self._sides, self._links, settled = abstraction.sides, links, abstraction.settled

        def unsettled(words: list[BoolArray]) -> list[BoolArray]:
            return [words[side][self._sides[side].words.values] & ~settled[side] for side in SIDES]

        self.roles = Roles(
            links,
            settled,
            optional=unsettled(optional),
            content=unsettled([~(optional[side] | function[side]) for side in SIDES]),
            excluded=[settled[side] & ~links.has_link(side) for side in SIDES],
            often_unaligned=[np.zeros_like(mask) for mask in settled],
            negative=[np.zeros_like(mask) for mask in settled],
            negates=np.zeros_like(settled[TARGET]),
            is_particle=np.zeros_like(settled[TARGET]),
            is_marker=np.zeros_like(settled[SOURCE]),
        )
        self._linkable = unsettled([~punctuation(side) for side in self._sides])
        self._never_optional = [mask.copy() for mask in settled]

    def repair(self, negations: Sequence[Negation], particles: Sequence[BoolArray]) -> None:
        """`particles` has the particles of each negation."""
        for negation, its_particles in zip(negations, particles, strict=True):
            self._tie(negation, its_particles)
        for side in SIDES:
            self._link_unaligned(side)
        roles, vocabularies = self.roles, [side.vocabulary for side in self._sides]
        content = [roles.unaligned(side) & roles.content[side] for side in SIDES]
        complete_compounds(self._links, vocabularies, content)
        others = [roles.unaligned(s) & ~(roles.content[s] | self._never_optional[s]) for s in SIDES]
        complete_phrases(self._links, others, roles.content)

    def finish(self, often_unaligned: list[BoolArray]) -> Repaired:
        """`often_unaligned` marks each side's words that a rule may leave out beside others."""
        for side in SIDES:
            is_often = often_unaligned[side][self._sides[side].words.values]
            is_often &= ~self._never_optional[side]
            self.roles.often_unaligned[side] = is_often & self.roles.unaligned(side)
        return Repaired(*self._sides, self._links.rows(), self.roles.permissions())

    def _tie(self, negation: Negation, particles: BoolArray) -> None:
        """Link the words of a negation to each other, so that a rule has all of them or none."""
        links, (source, target) = self._links, self._sides
        negators = negation.source[source.words.values] & ~self.roles.settled[SOURCE]
        markers = negation.markers[target.words.values] & ~self.roles.settled[TARGET]
        negative = (negation.target | particles)[target.words.values] & ~self.roles.settled[TARGET]
        self.roles.negates |= negative
        self.roles.is_particle |= particles[target.words.values]
        source_markers = negation.markers_of_source[source.words.values]
        source_markers &= ~self.roles.settled[SOURCE]
        self.roles.is_marker |= source_markers
        for side, wanting, eligible in (SOURCE, negators, markers), (TARGET, negative, negators):
            is_tied = links.has_link(side, eligible[links.ends[1 - side]])
            links.link_to_likeliest(side, wanting & ~is_tied, eligible)
        # As the "non" of "non sécurisé" belongs to "insecure".
        links.link_to_likeliest(TARGET, negative & ~links.has_link(TARGET), source_markers)
        is_shown = links.has_link(SOURCE, markers[links.ends[TARGET]])
        bind_to_stems(links, source.vocabulary, source_markers & ~negators & ~is_shown)
        for side, mask in (SOURCE, source_markers), (TARGET, negative | markers):
            self.roles.optional[side] &= ~mask
            self._never_optional[side] |= mask

        sources, targets = links.ends
        is_tie = negators[sources] & markers[targets]
        self.roles.negative[SOURCE] |= negators
        self.roles.negative[TARGET][targets[is_tie]] = True
        # The translator put this negation into some other word, which must not be learned alone.
        unshown = negators & ~links.has_link(SOURCE, is_tie)
        self.roles.excluded[SOURCE] |= unshown | self._negated_by(unshown & ~links.has_link(SOURCE))
        self.roles.excluded[TARGET][targets[unshown[sources]]] = True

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

    def _link_unaligned(self, side: int) -> None:
        """Give each unaligned word that is not optional the partner that it nearly got."""
        roles, other = self.roles, 1 - side
        wanting, eligible = roles.unaligned(side), self._linkable[other] & ~roles.excluded[other]
        for own, theirs in (
            (roles.content[side], ~roles.optional[other]),
            (~roles.content[side], True),
        ):
            self._links.link_to_likeliest(side, wanting & own, eligible & theirs, _LEAST_CHANCE)


def _often_unaligned(side: Corpus, unaligned: BoolArray) -> BoolArray:
    counts = side.word_counts(unaligned)
    return (counts >= _OFTEN_COUNT) & (counts >= _OFTEN_SHARE * side.word_counts())
