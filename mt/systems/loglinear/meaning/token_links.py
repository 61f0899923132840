"""Word links as pairs of tokens, which are easy to add and remove all over a corpus at once."""

from collections.abc import Callable, Iterator

import numpy as np

from mt.align.words.symmetrisation import LinkChances
from mt.arrays.counting import best_first, take_or_zero
from mt.arrays.ragged import Ragged, group_offsets, offsets_of, pack_pairs, unpack_pairs
from mt.arrays.types import Array, BoolArray, Float32Array, Int64Array
from mt.corpus.bitext import Bitext
from mt.text.characters import is_punctuation
from mt.trees.corpus import Corpus
from mt.workers import shards

#: The two sides, as indexes. A token is a place in the flat array of a side's words.
SOURCE, TARGET = 0, 1
SIDES = SOURCE, TARGET

_TOKENS_AT_ONCE = 100_000


class TokenLinks:
    """The links of a corpus, and what the aligner thought of the links that it did not make."""

    def __init__(
        self,
        bitext: Bitext,
        links: Ragged,
        chances: LinkChances | None,
        linked_before: Callable[[Array, Array], Array] | None = None,
    ) -> None:
        """`linked_before` says how often source and target words were linked in other pairs."""
        self._bitext, self._chances, self._linked_before = bitext, chances, linked_before
        self.sides = bitext.source, bitext.target
        #: For each side and token, its sentence pair.
        self.pairs = [side.row_of_values() for side in self.sides]
        #: For each side and link, its token.
        self.ends: tuple[Int64Array, Int64Array] = bitext.linked_tokens(links)

    def add(self, side: int, tokens: Array, partners: Array) -> None:
        """Link tokens of one side to tokens of the other."""
        new = (tokens, partners) if side == SOURCE else (partners, tokens)
        keys = np.concatenate([pack_pairs(*self.ends), pack_pairs(*new)])
        keys.sort()
        self.ends = unpack_pairs(keys[np.diff(keys, prepend=-1) > 0])

    def keep(self, wanted: BoolArray) -> None:
        """Remove all links but the marked ones."""
        self.ends = self.ends[SOURCE][wanted], self.ends[TARGET][wanted]

    def has_link(self, side: int, among: BoolArray | slice = slice(None)) -> BoolArray:
        """For each token of a side, whether it has one of the marked links."""
        return np.bincount(self.ends[side][among], minlength=len(self.pairs[side])) > 0

    def times_linked(self) -> Int64Array:
        """For each link, how often its two words are linked in the whole corpus."""
        return self.times_between(SOURCE, *self.ends)

    def times_between(self, side: int, tokens: Array, partners: Array) -> Int64Array:
        """How often the word of each token of a side is linked to that of its partner."""
        asked = (tokens, partners) if side == SOURCE else (partners, tokens)
        words = [self.sides[each].values[asked[each]] for each in SIDES]
        linked = pack_pairs(*(self.sides[each].values[self.ends[each]] for each in SIDES))
        keys, counts = np.unique(linked, return_counts=True)
        places = keys.searchsorted(wanted := pack_pairs(*words))
        found = take_or_zero(counts, places) * (take_or_zero(keys, places) == wanted)
        return found + (self._linked_before(*words) if self._linked_before else 0)

    def chance(self, side: int, tokens: Array, partners: Array) -> Float32Array:
        """The aligner's probability of some links, in the direction that favours them."""
        if self._chances is None:
            return np.zeros(len(tokens), np.float32)
        sources, targets = (tokens, partners) if side == SOURCE else (partners, tokens)
        return self._chances.between(sources, self.positions(TARGET, targets))

    def link_to_likeliest(
        self, side: int, wanting: BoolArray, eligible: BoolArray, least_chance: float = 0
    ) -> None:
        """Link each marked token to its likeliest eligible partner, if that is likely enough."""
        found = [np.zeros((2, 0), np.int64)]
        for tokens, partners in self.cells(side, wanting, eligible):
            chances = self.chance(side, tokens, partners)
            likely = np.flatnonzero(chances >= least_chance)
            best = likely[best_first(chances[likely], tokens[likely], limit=1)]
            found.append(np.stack([tokens[best], partners[best]]))
        self.add(side, *np.hstack(found))

    def cells(
        self, side: int, wanting: BoolArray, eligible: BoolArray
    ) -> Iterator[tuple[Array, Array]]:
        """Each marked token with each eligible one of its pair's other side, in parts."""
        tokens, others = np.flatnonzero(wanting), np.flatnonzero(eligible)
        by_pair = Ragged(group_offsets(self.pairs[1 - side][others], len(self._bitext)), others)
        for part in shards(len(tokens), _TOKENS_AT_ONCE):
            choices = by_pair.take(self.pairs[side][tokens[part]])
            yield tokens[part][choices.row_of_values()], choices.values

    def beside(self, tokens: BoolArray) -> BoolArray:
        """The source tokens that stand next to a marked one."""
        pairs = self.pairs[SOURCE]
        same_pair, found = pairs[1:] == pairs[:-1], np.zeros_like(tokens)
        found[1:] |= tokens[:-1] & same_pair
        found[:-1] |= tokens[1:] & same_pair
        return found

    def positions(self, side: int, tokens: Array) -> Int64Array:
        """Where tokens stand in their sentences."""
        return tokens - self.sides[side].offsets[self.pairs[side][tokens]]

    def rows(self) -> Ragged:
        """For each pair, rows of (source position, target position)."""
        counts = np.bincount(self.pairs[SOURCE][self.ends[SOURCE]], minlength=len(self._bitext))
        positions = [self.positions(side, self.ends[side]) for side in SIDES]
        return Ragged(offsets_of(counts), np.stack(positions, axis=1).astype(np.int32))


def punctuation(side: Corpus) -> BoolArray:
    """For each word, whether it is punctuation."""
    return np.array([is_punctuation(word) for word in side.vocabulary.strings], np.bool_)
