"""Source sentences as this system reads them, in training and in translation alike."""

from dataclasses import dataclass

import numpy as np

from mt.arrays.ragged import Ragged
from mt.arrays.types import Array, Int32Array
from mt.trees.corpus import Corpus
from mt.trees.vocabulary import Vocabulary


@dataclass(frozen=True)
class SourceTrees:
    """Dependency trees as flat arrays of shape (tokens,).

    Trees are projective; text without a tree has every word as a root. Tags and relations count
    from 1, with 0 for one that is missing or unknown.
    """

    words: Ragged
    #: Positions in the sentence, or -1 for a root.
    heads: Int32Array
    tags: Int32Array
    relations: Int32Array

    def take(self, rows: slice) -> "SourceTrees":
        """The trees of a run of sentences, which share their arrays with these."""
        tokens = slice(self.words.offsets[rows.start], self.words.offsets[rows.stop])
        return SourceTrees(
            self.words.take(rows), self.heads[tokens], self.tags[tokens], self.relations[tokens]
        )


def without_trees(words: Ragged) -> SourceTrees:
    """Plain text as trees in which every word is a root, with no tag or relation."""
    nothing = np.zeros(len(words.values), np.int32)
    return SourceTrees(words, np.full_like(nothing, -1), nothing, nothing)


def source_trees(corpus: Corpus) -> tuple[SourceTrees, Vocabulary, Vocabulary]:
    """The trees of a corpus, and the names of their tags and of their relations."""
    if not corpus.has_dependencies:
        return without_trees(corpus.words), Vocabulary(), Vocabulary()

    def renumber(column: Ragged) -> tuple[Array, Vocabulary]:
        used, numbers = np.unique(column.values, return_inverse=True)
        return (numbers + 1).astype(np.int32), Vocabulary(corpus.labels[label] for label in used)

    trees = corpus.dependencies
    (tags, tag_names), (relations, relation_names) = renumber(trees.tags), renumber(trees.relations)
    return SourceTrees(corpus.words, trees.heads.values, tags, relations), tag_names, relation_names
