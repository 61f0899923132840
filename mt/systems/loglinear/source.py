"""Source sentences as this system reads them, in training and in translation alike."""

from dataclasses import dataclass

import numpy as np

from mt.arrays.ragged import Ragged
from mt.arrays.types import Array
from mt.trees.corpus import Corpus
from mt.trees.vocabulary import Vocabulary


@dataclass(frozen=True)
class SourceTrees:
    """A value a word. Trees are projective; text without a tree has every word as a root.

    Tags and relations count from 1, with 0 for one that is missing or unknown.
    """

    words: Ragged
    heads: Array
    tags: Array
    relations: Array

    def take(self, rows: slice) -> "SourceTrees":
        tokens = slice(self.words.offsets[rows.start], self.words.offsets[rows.stop])
        return SourceTrees(
            self.words.take(rows), self.heads[tokens], self.tags[tokens], self.relations[tokens]
        )


def without_trees(words: Ragged) -> SourceTrees:
    nothing = np.zeros(len(words.values), np.int32)
    return SourceTrees(words, nothing - 1, nothing, nothing)


def source_trees(corpus: Corpus) -> tuple[SourceTrees, Vocabulary, Vocabulary]:
    """The trees, and the names of their tags and relations."""
    if not corpus.has_dependencies:
        return without_trees(corpus.words), Vocabulary(), Vocabulary()

    def renumber(column: Ragged) -> tuple[Array, Vocabulary]:
        used, numbers = np.unique(column.values, return_inverse=True)
        return (numbers + 1).astype(np.int32), Vocabulary(corpus.labels[label] for label in used)

    trees = corpus.dependencies
    (tags, tag_names), (relations, relation_names) = renumber(trees.tags), renumber(trees.relations)
    return SourceTrees(corpus.words, trees.heads.values, tags, relations), tag_names, relation_names
