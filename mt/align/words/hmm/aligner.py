"""An HMM word aligner (Vogel et al. 1996) whose two directions are trained to agree.

As in Liang, Taskar and Klein 2006, a cell's link count is the product of its two posteriors. Word
probabilities back off through the views of `views.py` to spelling, which is what makes a thousand
sentence pairs enough.
"""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import Annotated, Any

import numpy as np

from mt.align.words import _cells
from mt.align.words.base import Aligner, AlignmentTask
from mt.align.words.hmm import _hmm
from mt.align.words.hmm.lattice import Lattice, LatticeSide
from mt.align.words.hmm.views import (
    TAG,
    View,
    ViewCounts,
    add_totals,
    count_keys,
    lay_over,
    view_names,
)
from mt.align.words.spelling import similarity
from mt.align.words.symmetrisation import LinkProbabilities
from mt.arrays.ragged import Ragged
from mt.arrays.stored import Stored
from mt.arrays.types import Float32Array, Float64Array
from mt.corpus.bitext import Bitext
from mt.trees.corpus import Corpus
from mt.trees.vocabulary import Vocabulary
from mt.workers import Workers

_ITERATIONS_WITHOUT_JUMPS = 3
# Whether each iteration has jumps, on pairs that come after the first part.
_FURTHER_ITERATIONS = False, True, True
# The odds that an average word has no link, and how many tokens that prior is worth to one word.
_NULL_ODDS = 0.1
_NULL_PRIOR = 5
# Spelling counts from this similarity up, to a factor of exp(_SPELLING_WEIGHT) for equal words.
_LEAST_SIMILARITY = 0.1
_SPELLING_WEIGHT = 12.0
# The least link count that a saved aligner has, and that a translation model keeps for learning.
_LEAST_STORED_COUNT, _LEAST_KEPT_COUNT = 1e-3, 0.2


@dataclass(frozen=True)
class Hmm(Aligner):
    """The link counts of each view, the weights of jumps, and each word's odds of no link."""

    views: Annotated[tuple[ViewCounts, ...], Stored("views")]
    #: Shape (2, JUMP_WEIGHTS): a row a direction.
    jump_weights: Annotated[Float64Array, Stored("jump_weights")]
    #: For each key of the last view, the forms.
    source_null_odds: Annotated[Float32Array, Stored("source_null_odds")]
    target_null_odds: Annotated[Float32Array, Stored("target_null_odds")]
    #: Those that it was trained with.
    spelling_weight: Annotated[float, Stored("spelling_weight")]
    least_similarity: Annotated[float, Stored("least_similarity")]

    usual_symmetrisation = "posterior"
    aligns_in_parts = True

    @staticmethod
    def conventions() -> dict[str, Any]:
        """What the columns of `jump_weights` are."""
        return {"hmm_jumps": [_hmm.LONGEST_JUMP, _hmm.FIRST_PATH_WEIGHT, _hmm.JUMP_WEIGHTS]}

    @classmethod
    def train(cls, alignment: AlignmentTask) -> "Hmm":
        """A large corpus goes in parts, each of which starts from the counts of those before."""
        corpus, settings, workers = alignment.corpus, alignment.settings.hmm, alignment.workers
        first, *later = (corpus.take(pairs) for pairs in corpus.bitext.parts())
        names = view_names(corpus.source, corpus.target, settings.prefixes)
        aligner, lattice = train_hmm(
            first.source, first.target, settings.iterations, names, workers
        )
        if not later:
            alignment.remember(aligner, aligner._posteriors(lattice, workers))
        del lattice
        for part in workers.track(later, "Word alignment, further parts", len(later)):
            counts, _ = aligner._count_links(part.source, part.target, workers)
            views = workers.map(ViewCounts.plus, aligner.views, counts)
            aligner = replace(aligner, views=tuple(views))
        return aligner

    def link_probabilities(self, alignment: AlignmentTask) -> LinkProbabilities:
        source, target = alignment.corpus.source, alignment.corpus.target
        workers, usable = alignment.workers, self._views_for(source, target)
        types = len(source.vocabulary), len(target.vocabulary)
        offsets, partners, cells = _cells.collect_pairs(Bitext(source.words, target.words), *types)
        lattice = Lattice(
            self._sides(source, target),
            list(workers.map(lambda counts: lay_over(counts, source, target), usable)),
            _first_word_view(usable[0].name),
            self._spelling(source, target, Ragged(offsets, partners))[cells],
        )
        return self._posteriors(lattice, workers)

    def adapted_probabilities(self, alignment: AlignmentTask) -> LinkProbabilities:
        corpus, workers = alignment.corpus, alignment.workers
        _, lattice = self._count_links(corpus.source, corpus.target, workers)
        return self._posteriors(lattice, workers)

    def compacted(self) -> "Hmm":
        return replace(self, views=tuple(view.pruned(_LEAST_KEPT_COUNT) for view in self.views))

    def _posteriors(self, lattice: Lattice, workers: Workers) -> LinkProbabilities:
        lattice.align(self.jump_weights, workers, use_jumps=True, leave_out=False)
        return LinkProbabilities(lattice.forward, lattice.backward)

    def _count_links(
        self, source: Corpus, target: Corpus, workers: Workers
    ) -> tuple[list[ViewCounts], Lattice]:
        """The link counts of further pairs, by EM in which the counts so far stay as they are."""

        def start(earlier: ViewCounts) -> tuple[ViewCounts, View, Float32Array]:
            own, view = count_keys(source, target, earlier.name)
            add_totals(view, earlier, source, target)
            view.counts = earlier.for_pairs_of(own)
            return own, view, view.counts

        usable = self._views_for(source, target)
        counts, views, earlier = map(list, zip(*workers.map(start, usable), strict=True))
        spelling = self._spelling(source, target, counts[-1].pairs)[views[-1].cells]
        sides = self._sides(source, target)
        lattice = Lattice(sides, views, _first_word_view(usable[0].name), spelling)
        for use_jumps in _FURTHER_ITERATIONS:
            lattice.align(self.jump_weights, workers, use_jumps=use_jumps, leave_out=True)
            found = lattice.recount(workers, earlier)
        return _as_stored(counts, found), lattice

    def _spelling(self, source: Corpus, target: Corpus, pairs: Ragged) -> Float32Array:
        return _spelling_factors(source, target, pairs, self.spelling_weight, self.least_similarity)

    def _views_for(self, source: Corpus, target: Corpus) -> list[ViewCounts]:
        """Text without tags would match no pair of them, and so get no links."""
        has_tags = source.has_dependencies and target.has_dependencies
        return [view for view in self.views if has_tags or view.name != TAG]

    def _sides(self, source: Corpus, target: Corpus) -> list[LatticeSide]:
        def side(corpus: Corpus, words: Vocabulary, null_odds: Float32Array) -> LatticeSide:
            odds = np.append(null_odds, np.float32(_NULL_ODDS))
            return LatticeSide.of(corpus, odds[corpus.renumbered(words).values])

        forms = self.views[-1]
        return [
            side(source, forms.source_keys, self.source_null_odds),
            side(target, forms.target_keys, self.target_null_odds),
        ]


def train_hmm(
    source: Corpus, target: Corpus, iterations: int, names: list[str], workers: Workers
) -> tuple[Hmm, Lattice]:
    """Train the named views by EM. Also gives the lattice of this corpus, with the final counts."""
    counts, views = zip(
        *workers.map(lambda name: count_keys(source, target, name), names), strict=True
    )
    corpora = source, target
    sides = [
        LatticeSide.of(c, np.full(len(c.words.values), _NULL_ODDS, np.float32)) for c in corpora
    ]
    of_spelling = _SPELLING_WEIGHT, _LEAST_SIMILARITY
    spelling = _spelling_factors(source, target, counts[-1].pairs, *of_spelling)[views[-1].cells]
    lattice = Lattice(sides, list(views), _first_word_view(names[0]), spelling)
    jump_weights = _first_jump_weights()
    null_odds: list[Float32Array] = []
    rounds = _ITERATIONS_WITHOUT_JUMPS + iterations
    for round_number in workers.track(range(rounds), "Word alignment", rounds):
        use_jumps = round_number >= _ITERATIONS_WITHOUT_JUMPS
        use_views = round_number > 0  # the first round has only spelling and position to go by
        tallies = lattice.align(
            jump_weights,
            workers,
            use_jumps=use_jumps,
            leave_out=True,
            tally=True,
            use_views=use_views,
        )
        found = lattice.recount(workers)
        if use_jumps:
            # Iterative scaling, with the square root because each jump has two weights.
            observed, expected = tallies[:, 0], tallies[:, 1]
            jump_weights *= np.sqrt((observed + 1) / (expected + 1))
            null_odds = [_null_odds(c, side.links) for c, side in zip(corpora, sides, strict=True)]
            for corpus, side, odds in zip(corpora, sides, null_odds, strict=True):
                side.null_odds = odds[corpus.words.values]

    for view in views:  # so that the lattice gives what the stored aligner will
        view.counts *= view.counts >= _LEAST_STORED_COUNT
    stored = tuple(_as_stored(counts, found))
    return Hmm(stored, jump_weights, null_odds[0], null_odds[1], *of_spelling), lattice


def _as_stored(keys: Sequence[ViewCounts], link_counts: list[Float32Array]) -> list[ViewCounts]:
    return [
        replace(view, link_counts=counts).pruned(_LEAST_STORED_COUNT)
        for view, counts in zip(keys, link_counts, strict=True)
    ]


def _first_word_view(coarsest: str) -> int:
    return 1 if coarsest == TAG else 0


def _first_jump_weights() -> Float64Array:
    """Weights that favour a step to the next word, and level out six words away from it."""
    weights = np.ones((2, _hmm.JUMP_WEIGHTS))
    from_next_word = np.abs(np.arange(_hmm.FIRST_PATH_WEIGHT) - _hmm.LONGEST_JUMP - 1)
    weights[:, : _hmm.FIRST_PATH_WEIGHT] = np.exp(-np.minimum(from_next_word, 6) / 2)
    return weights


def _null_odds(corpus: Corpus, links: Float32Array) -> Float32Array:
    """Each word's odds of having no link, given each token's expected number of links."""
    words = corpus.words.values
    unlinked = np.bincount(words, np.maximum(0, 1 - links), len(corpus.vocabulary))
    average = max(unlinked.sum() / len(words), 1e-6)
    rates = (unlinked + _NULL_PRIOR * average) / (corpus.word_counts() + _NULL_PRIOR)
    return (_NULL_ODDS * rates / average).astype(np.float32)


def _spelling_factors(
    source: Corpus, target: Corpus, pairs: Ragged, weight: float, least: float
) -> Float32Array:
    """For each pair of words, how much likelier their spelling makes a link."""
    words = source.vocabulary.strings, target.vocabulary.strings
    sources, targets = pairs.row_of_values(), pairs.values
    ratios = similarity(*words, sources, targets)
    source_lengths, target_lengths = (np.array([len(word) for word in side]) for side in words)
    lengths = np.maximum(source_lengths[sources], target_lengths[targets])
    # Short words are alike by chance; numbers and punctuation are not.
    ratios *= lengths / (lengths + np.array([word.isalpha() for word in words[0]])[sources])
    excess = np.maximum(0, ratios - least) / (1 - least)
    return np.exp(weight * excess).astype(np.float32)
