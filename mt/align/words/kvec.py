"""The lexical aligner of Groves, Hearne and Way 2004: k-vec (Fung and Church 1994) and cognates.

K-vec cuts a bitext into K pieces and compares the sets of pieces in which two words occur. Here
the sentence pairs are the pieces.
"""

from dataclasses import dataclass
from typing import Annotated, Any

import numpy as np

from mt.align.words import _cells
from mt.align.words.base import Aligner, AlignmentTask
from mt.align.words.settings import KvecSettings
from mt.align.words.spelling import similarity
from mt.align.words.symmetrisation import LinkProbabilities
from mt.arrays.ragged import Ragged, distinct_pairs
from mt.arrays.stored import Stored
from mt.arrays.types import Array, BoolArray, Float64Array, Int32Array
from mt.corpus.bitext import Bitext
from mt.morphology.label_classes import read_label_classes
from mt.trees.corpus import Corpus
from mt.trees.vocabulary import Vocabulary
from mt.workers import shards

# What a link loses for each sentence length off the diagonal. An association is 1 at most.
_DISTANCE_COST = 1.0
# In a very small corpus even the commonest words are not common.
_FEWEST_FUNCTION_WORD_USES = 10


@dataclass(frozen=True)
class LinkingOptions:
    """Those of `KvecSettings` that still matter after training."""

    cognates: Annotated[bool, Stored("cognates")]
    min_cognate_similarity: Annotated[float, Stored("min_cognate_similarity")]
    min_cognate_length: Annotated[int, Stored("min_cognate_length")]
    skip_function_words: Annotated[bool, Stored("skip_function_words")]


@dataclass(frozen=True)
class Kvec(Aligner):
    """Links content words that occur in the same sentence pairs or are spelled alike."""

    source_words: Annotated[Vocabulary, Stored("source_words")]
    target_words: Annotated[Vocabulary, Stored("target_words")]
    #: For each word, whether it is common enough to be taken for a function word.
    common_sources: Annotated[BoolArray, Stored("common_sources")]
    common_targets: Annotated[BoolArray, Stored("common_targets")]
    #: Row s holds, sorted, the target words significantly associated with source word s.
    pairs: Annotated[Ragged, Stored("pairs")]
    #: For each of the pairs, its mutual information over the most it could be.
    associations: Annotated[Float64Array, Stored("associations")]
    options: Annotated[LinkingOptions, Stored("options")]

    @classmethod
    def train(cls, alignment: AlignmentTask) -> "Kvec":
        return train_kvec(alignment.corpus.source, alignment.corpus.target, alignment.settings.kvec)

    def link_probabilities(self, alignment: AlignmentTask) -> LinkProbabilities:
        """Mark each link with 1. A word has one link at most."""
        source, target = alignment.corpus.source, alignment.corpus.target
        workers = alignment.workers
        settings = self.options
        sources = _Side.of(source, self.source_words, self.common_sources, settings)
        targets = _Side.of(target, self.target_words, self.common_targets, settings)

        def link_shard(pairs: slice) -> BoolArray:
            return self._link(sources.take(pairs), targets.take(pairs), settings)

        linked = [np.zeros(0, np.float32), *workers.map(link_shard, shards(len(source), 4000))]
        probabilities = np.concatenate(linked)
        return LinkProbabilities(probabilities, probabilities)

    def _link(self, source: "_Side", target: "_Side", settings: LinkingOptions) -> BoolArray:
        """A mask over the cells."""
        content = Bitext(source.words.where(source.content), target.words.where(target.content))
        known = Bitext(
            content.source.with_values(source.known[content.source.values]),
            content.target.with_values(target.known[content.target.values]),
        )
        scores = np.append(self.associations, 0)[_cells.find_cells(self.pairs, known)]
        cells = content.links_of(np.ones(len(scores), np.bool_))
        rows, columns = content.linked_tokens(cells)
        if settings.cognates:
            words = content.source.values[rows], content.target.values[columns]
            scores += _cognate_scores(source.strings, target.strings, *words, settings)

        cells = cells.where(scores > 0)
        rows, columns, scores = rows[scores > 0], columns[scores > 0], scores[scores > 0]
        pairs = cells.row_of_values()
        i = np.flatnonzero(source.content)[rows] - source.words.offsets[pairs]
        j = np.flatnonzero(target.content)[columns] - target.words.offsets[pairs]
        source_lengths, target_lengths = source.words.lengths[pairs], target.words.lengths[pairs]
        distances = (i + 0.5) / source_lengths - (j + 0.5) / target_lengths
        chosen = one_to_one(rows, columns, scores - _DISTANCE_COST * np.abs(distances))
        links = cells.with_values(np.stack([i, j], axis=1)).where(chosen)
        return Bitext(source.words, target.words).mask_of(links)


@dataclass(frozen=True)
class _Side:
    """One side of a corpus, with its words in lower case."""

    strings: list[str]
    #: The aligner's number for each of the strings, or -1.
    known: Int32Array
    words: Ragged
    #: For each token, whether it may be linked.
    content: BoolArray

    @classmethod
    def of(
        cls, corpus: Corpus, known_words: Vocabulary, common: BoolArray, settings: LinkingOptions
    ) -> "_Side":
        strings = [word.lower() for word in corpus.vocabulary.strings]
        known = known_words.find(strings)
        content = np.ones(len(corpus.words.values), np.bool_)
        if settings.skip_function_words:
            content = ~_function_words(corpus, np.append(common, False)[known])
        return cls(strings, known, corpus.words, content)

    def take(self, rows: slice) -> "_Side":
        content = self.words.with_values(self.content).take(rows).values
        return _Side(self.strings, self.known, self.words.take(rows), content)


def _function_words(corpus: Corpus, common: BoolArray) -> BoolArray:
    """A mask over the tokens. A tag decides if it is one that we know, and else the word does."""
    marks = [not any(map(str.isalnum, word)) for word in corpus.vocabulary.strings]
    by_word = (common | np.array(marks, np.bool_))[corpus.words.values]
    if not corpus.has_dependencies:
        return by_word
    classes = read_label_classes()
    names = [classes.of_tag(label) for label in corpus.labels.strings]
    tags = corpus.dependencies.tags.values
    is_known = np.array([name is not None for name in names], np.bool_)[tags]
    by_tag = np.array([name in classes.function_words for name in names], np.bool_)[tags]
    return np.where(is_known, by_tag, by_word)


def _cognate_scores(
    first: list[str], second: list[str], firsts: Array, seconds: Array, settings: LinkingOptions
) -> Array:
    """The similarity of each pair of words, or 0 if they are not cognates."""
    pairs, places = distinct_pairs(firsts, seconds, len(first))
    firsts, seconds = pairs.row_of_values(), pairs.values
    scores = similarity(first, second, firsts, seconds)
    long_enough = _may_vary(first, settings)[firsts] & _may_vary(second, settings)[seconds]
    thresholds = np.where(long_enough, settings.min_cognate_similarity, 1)
    return np.where(scores >= thresholds - 1e-6, scores, 0)[places]


def _may_vary(words: list[str], settings: LinkingOptions) -> BoolArray:
    """Short words and numbers look alike by chance."""
    shortest = settings.min_cognate_length
    return np.array([len(word) >= shortest and not word.isdecimal() for word in words], np.bool_)


def one_to_one(rows: Array, columns: Array, scores: Float64Array) -> BoolArray:
    """Marks the candidates that are taken, best first, when each row and column is taken once.

    A candidate that is the best of both its row and its column is sure to be taken, so each round
    takes all of those at once.
    """
    chosen = np.zeros(len(scores), np.bool_)
    left = np.argsort(-scores, kind="stable")
    while len(left):
        best_of_rows = np.unique(rows[left], return_index=True)[1]
        best_of_columns = np.unique(columns[left], return_index=True)[1]
        best = left[np.intersect1d(best_of_rows, best_of_columns, assume_unique=True)]
        chosen[best] = True
        left = left[~np.isin(rows[left], rows[best]) & ~np.isin(columns[left], columns[best])]
    return chosen


def train_kvec(source: Corpus, target: Corpus, settings: KvecSettings) -> Kvec:
    """Find the pairs of words whose mutual information and t-score are high enough."""
    source_words, common_sources, source_vectors = _k_vectors(source, settings)
    target_words, common_targets, target_vectors = _k_vectors(target, settings)
    together = (source_vectors.T @ target_vectors).tocsr()
    together.sort_indices()
    pairs = Ragged(together.indptr.astype(np.int64), together.indices.astype(np.int32))
    pieces = max(1, np.count_nonzero(source.words.lengths * target.words.lengths))
    observed = together.data
    source_counts = source_vectors.sum(axis=0)[pairs.row_of_values()]
    expected = source_counts * target_vectors.sum(axis=0)[pairs.values] / pieces
    # I = log2 P(s, t) / (P(s) P(t)), and t = (P(s, t) - P(s) P(t)) / sqrt(P(s, t) / K).
    information = np.log2(observed / expected)
    t_scores = (observed - expected) / np.sqrt(observed)
    kept = (information > settings.min_information) & (t_scores >= settings.min_t_score)
    # I is at most -log2 P(s, t). Left as it is, it would let any rare word beat a common one.
    associations = information[kept] / np.log2(pieces / observed[kept])
    return Kvec(
        source_words,
        target_words,
        common_sources,
        common_targets,
        pairs.where(kept),
        associations,
        LinkingOptions(
            settings.cognates,
            settings.min_cognate_similarity,
            settings.min_cognate_length,
            settings.skip_function_words,
        ),
    )


def _k_vectors(corpus: Corpus, settings: KvecSettings) -> tuple[Vocabulary, Array, Any]:
    """The words, which of them are common, and a matrix with 1 where a piece holds a word."""
    from scipy.sparse import csr_array

    words = Vocabulary()
    numbers = np.array(words.add(map(str.lower, corpus.vocabulary.strings)), np.int32)
    tokens = numbers[corpus.words.values]
    counts = np.bincount(tokens, minlength=len(words))
    order = np.argsort(-counts, kind="stable")
    common = counts >= _FEWEST_FUNCTION_WORD_USES
    common[order] &= np.cumsum(counts[order]) <= settings.function_word_share * len(tokens)
    pieces, _ = distinct_pairs(corpus.words.row_of_values(), tokens, len(corpus))
    ones = np.ones(len(pieces.values))
    return (
        words,
        common,
        csr_array((ones, pieces.values, pieces.offsets), (len(corpus), len(words))),
    )
