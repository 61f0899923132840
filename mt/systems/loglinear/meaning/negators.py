"""Finds the word that negates, in a language that we know nothing about."""

import numpy as np

from mt.arrays.ragged import pack_pairs
from mt.arrays.types import Array, Float64Array, Int64Array
from mt.morphology.label_classes import read_label_classes
from mt.trees.corpus import Corpus

#: The share of sentences that have the main negator.
LEAST_SHARE, _USUAL_SHARE, _MOST_SHARE = 0.03, 0.08, 0.25
_LEAST_SENTENCES = 10
_MOST_LETTERS = 5
_TRANSPARENCY_WEIGHT = 3
# A word that goes with anything has about count ** _DIVERSITY different words after it.
_DIVERSITY = 0.7


def tagged_negators(side: Corpus) -> Int64Array:
    """The words that the treebank mostly marks as negative."""
    if not side.has_dependencies:
        return np.zeros(0, np.int64)
    trees = side.dependencies
    has_negative = np.array(["=Neg" in features for features in side.features.strings], np.bool_)
    is_marked = has_negative[trees.features.values] | (
        trees.relations.values == side.labels.number("neg")
    )
    return np.flatnonzero(2 * side.word_counts(is_marked) > side.word_counts())


def negator_scores(side: Corpus) -> Float64Array:
    """For each word, how much it behaves like "not". Most get 0.

    A negator is short and common, stands inside a clause, goes with any word, and is transparent:
    its neighbours also stand side by side elsewhere, as in "is not open" and "is open".
    """
    counts = side.word_counts()
    words, size = side.words.values, len(counts)
    is_word = np.array([word[:1].isalpha() for word in side.vocabulary.strings] + [False])
    before, after = _neighbours(side, size)
    bigrams, bigram_counts = np.unique(pack_pairs(words, after), return_counts=True)

    shares = counts / max(1, int(np.count_nonzero(side.words.lengths)))
    is_short = np.array([len(word) <= _MOST_LETTERS for word in side.vocabulary.strings])
    is_candidate = is_word[:size] & is_short & (counts >= _LEAST_SENTENCES)
    is_candidate &= (shares >= LEAST_SHARE) & (shares <= _MOST_SHARE)
    is_inside = is_candidate[words] & is_word[before]
    skipping = pack_pairs(before[is_inside], after[is_inside])
    places = np.minimum(np.searchsorted(bigrams, skipping), len(bigrams) - 1)
    seen = np.where(bigrams[places] == skipping, bigram_counts[places], 0)
    unigrams = np.append(counts, len(side)).astype(np.float64)
    expected = unigrams[before[is_inside]] * unigrams[after[is_inside]] / len(words)

    totals = np.maximum(counts, 1)
    # The pointwise mutual information of the neighbours, smoothed towards 0.
    transparency = np.bincount(words[is_inside], np.log(0.5 + 0.5 * seen / expected), size) / totals
    inside = side.word_counts(is_inside) / totals
    diversity = np.minimum(1, np.bincount(bigrams >> 32, minlength=size) / totals**_DIVERSITY)
    commonness = np.minimum(shares, _USUAL_SHARE)
    scores = (
        commonness
        * inside
        * diversity
        * np.exp(_TRANSPARENCY_WEIGHT * np.minimum(transparency, 0.2))
    )
    return scores * _may_negate(side)


def _neighbours(side: Corpus, edge: int) -> tuple[Array, Array]:
    """The word before and the word after each token, with `edge` beyond the sentence."""
    rows = side.words
    before, after = np.roll(rows.values, 1), np.roll(rows.values, -1)
    before[rows.offsets[:-1][rows.lengths > 0]] = edge
    after[rows.offsets[1:][rows.lengths > 0] - 1] = edge
    return before, after


def _may_negate(side: Corpus) -> Array:
    """With tags, only a word that is mostly a particle or an adverb can be the negator."""
    counts = side.word_counts()
    if not side.has_dependencies:
        return counts > 0
    classes = read_label_classes()
    tags = np.array([classes.of_tag(tag) in ("particle", "adverb") for tag in side.labels.strings])
    return 2 * side.word_counts(tags[side.dependencies.tags.values]) > counts
