"""Word links as pairs of tokens, which are easy to add and remove all over a corpus at once."""

import numpy as np

from mt.align.words.symmetrisation import LinkProbabilities
from mt.arrays.counting import best_first
from mt.arrays.ragged import Ragged, group_offsets, offsets_of, pack_pairs, unpack_pairs
from mt.arrays.types import Array, BoolArray, Float32Array, Float64Array, Int64Array
from mt.corpus.bitext import Bitext

#: The two sides, as indexes. A token is a place in the flat array of a side's words.
SOURCE, TARGET = 0, 1
SIDES = SOURCE, TARGET


class TokenLinks:
    """The links of a corpus, and what the aligner thought of the links that it did not make."""

    def __init__(self, bitext: Bitext, links: Ragged, chances: LinkProbabilities | None) -> None:
        self._bitext, self._chances = bitext, chances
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
        words = (self.sides[side].values[self.ends[side]] for side in SIDES)
        _, places, counts = np.unique(pack_pairs(*words), return_inverse=True, return_counts=True)
        return counts[places]

    def chance(self, side: int, tokens: Array, partners: Array) -> Float32Array:
        """The aligner's probability of some links, in the direction that favours them."""
        if self._chances is None:
            return np.zeros(len(tokens), np.float32)
        sources, targets = (tokens, partners) if side == SOURCE else (partners, tokens)
        bitext, pairs = self._bitext, self.pairs[SOURCE][sources]
        rows, columns = (
            sources - bitext.source.offsets[pairs],
            targets - bitext.target.offsets[pairs],
        )
        cells = bitext.cell_offsets[pairs] + rows * bitext.target.lengths[pairs] + columns
        return np.maximum(self._chances.forward[cells], self._chances.backward[cells])

    def best_partners(
        self, side: int, wanting: BoolArray, eligible: BoolArray
    ) -> tuple[Int64Array, Int64Array, Float32Array]:
        """The marked tokens that have an eligible partner, the likeliest such, and its chance."""
        tokens, partners = self._cells(side, wanting, eligible)
        chances = self.chance(side, tokens, partners)
        best = best_first(chances, tokens, limit=1)
        return tokens[best], partners[best], chances[best]

    def regular_partners(
        self, side: int, wanting: BoolArray, eligible: BoolArray
    ) -> tuple[Int64Array, Int64Array, Float64Array]:
        """As `best_partners`, but by co-occurrence instead of the aligner's probability.

        The score is the share of the partner word's tokens that come with a marked token of this
        word, or 0 if there is only one such.
        """
        tokens, partners = self._cells(side, wanting, eligible)
        words, others = self.sides[side].values, self.sides[1 - side].values
        keys = pack_pairs(words[tokens], others[partners])
        _, places, counts = np.unique(keys, return_inverse=True, return_counts=True)
        shares = np.where(counts > 1, counts, 0)[places] / np.bincount(others)[others[partners]]
        best = best_first(shares, tokens, limit=1)
        return tokens[best], partners[best], shares[best]

    def _cells(self, side: int, wanting: BoolArray, eligible: BoolArray) -> tuple[Array, Array]:
        """Each marked token with each eligible token of the other side of its pair."""
        tokens, others = np.flatnonzero(wanting), np.flatnonzero(eligible)
        by_pair = Ragged(group_offsets(self.pairs[1 - side][others], len(self._bitext)), others)
        choices = by_pair.take(self.pairs[side][tokens])
        return tokens[choices.row_of_values()], choices.values

    def positions(self, side: int, tokens: Array) -> Int64Array:
        """Where tokens stand in their sentences."""
        return tokens - self.sides[side].offsets[self.pairs[side][tokens]]

    def rows(self) -> Ragged:
        """For each pair, rows of (source position, target position)."""
        counts = np.bincount(self.pairs[SOURCE][self.ends[SOURCE]], minlength=len(self._bitext))
        positions = [self.positions(side, self.ends[side]) for side in SIDES]
        return Ragged(offsets_of(counts), np.stack(positions, axis=1).astype(np.int32))
