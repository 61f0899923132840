"""Says what rules may do with each token, once the links have been repaired."""

from dataclasses import dataclass

import numpy as np

from mt.arrays.counting import best_first
from mt.arrays.types import BoolArray, Int32Array, UInt8Array
from mt.systems.loglinear.meaning.token_links import SOURCE, TARGET, TokenLinks
from mt.systems.loglinear.rules._pair import EXCLUDED, FREE, OFTEN_UNALIGNED, UNALIGNED
from mt.systems.loglinear.rules.linked import Permissions

# How often a word that is no negator must be linked to a negative one for that to be its meaning.
_LEAST_TIMES_NEGATED = 3


@dataclass
class Roles:
    """The part that each token plays. Each list has, for each side, a mask over its tokens."""

    links: TokenLinks
    #: Its links are final.
    settled: list[BoolArray]
    optional: list[BoolArray]
    content: list[BoolArray]
    excluded: list[BoolArray]
    #: An unaligned token of a word that often is.
    often_unaligned: list[BoolArray]
    #: Part of a negation that both sides show.
    negative: list[BoolArray]
    #: The target words that make a sentence negative, and the particles of those.
    negates: BoolArray
    is_particle: BoolArray
    #: The source words that can stand for a negation.
    is_marker: BoolArray

    def unaligned(self, side: int) -> BoolArray:
        """The unlinked tokens that carry meaning."""
        return ~(self.links.has_link(side) | self.optional[side] | self.excluded[side])

    def permissions(self) -> Permissions:
        """What rules may do with each token."""
        standings = self._standing(SOURCE), self._standing(TARGET)
        return Permissions(*standings, self._main_links(), self._last_resorts())

    def _standing(self, side: int) -> UInt8Array:
        """For each token, what a rule may do with it."""
        excluded = self.excluded[side].copy()
        if side == TARGET:
            # A number is in doubt if its word is beside an unaligned one: "twenty" may be "29".
            sources, targets = self.links.ends
            is_word = ~self.settled[SOURCE] & self.links.beside(self.unaligned(SOURCE))
            excluded[targets[is_word[sources] & self.settled[TARGET][targets]]] = True
            # A negation that the source lacks must be usual for that word, as "ne" is for "only".
            is_founded = self.is_marker[sources] | (
                self.links.times_linked() >= _LEAST_TIMES_NEGATED
            )
            excluded |= self.negates & ~self.links.has_link(TARGET, is_founded)
        conditions = [excluded, self.often_unaligned[side], self.unaligned(side)]
        return np.select(conditions, [EXCLUDED, OFTEN_UNALIGNED, UNALIGNED], FREE).astype(np.uint8)

    def _main_links(self) -> Int32Array:
        """For each source token, the target position that can translate it on its own, or -1."""
        links = self.links
        sources, targets = links.ends
        is_content, is_negator = self.content[SOURCE][sources], self.negative[SOURCE][sources]
        shared_with_content = links.has_link(TARGET, is_content & ~is_negator)[targets]
        is_fit = np.select(
            [
                is_negator,
                (self.negative[TARGET] | self.negates | self.settled[TARGET])[targets],
                is_content,
            ],
            [
                self.negative[TARGET][targets] & ~shared_with_content,
                False,
                ~self.optional[TARGET][targets],
            ],
            ~(shared_with_content & self.content[TARGET][targets]),
        )
        # "insecure" is not "sécurisé" without its "non".
        is_fit &= is_negator | ~links.has_link(SOURCE, self.negates[targets])[sources]
        # Nor is "valid" the "invalid" that it makes with a negative affix.
        is_fit &= (
            self.is_marker[sources] | ~links.has_link(TARGET, self.is_marker[sources])[targets]
        )
        sources, targets = sources[is_fit], targets[is_fit]
        best = best_first(links.times_linked()[is_fit], sources, limit=1)
        main = np.full(len(self.optional[SOURCE]), -1, np.int32)
        main[sources[best]] = links.positions(TARGET, targets[best])
        return main

    def _last_resorts(self) -> BoolArray:
        """The negators whose main link is but part of their translation, as in "ne pas"."""
        targets = self.links.ends[TARGET]
        with_particles = np.bincount(
            self.links.ends[SOURCE], self.is_particle[targets], len(self.optional[SOURCE])
        )
        return self.negative[SOURCE] & (with_particles > 1)
