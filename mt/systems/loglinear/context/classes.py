"""Induced word classes, which stand in for tags where the source has no trees."""

import math
from dataclasses import dataclass
from typing import Annotated

import numpy as np

from mt.arrays.ragged import Ragged
from mt.arrays.stored import Stored
from mt.arrays.types import Int32Array
from mt.lm.classes import cluster_words
from mt.systems.loglinear.source import SourceTrees
from mt.trees.vocabulary import Vocabulary

# Attachments are counted for each two classes, so these grow with the root of the text's size.
_CLASSES_PER_ROOT, _MOST_CLASSES = 0.2, 100


@dataclass(frozen=True)
class SourceClasses:
    """The class of each word of the vocabulary, from 1, and last that of any other word."""

    classes: Annotated[Int32Array, Stored("classes")]

    @classmethod
    def induce(cls, sentences: Ragged, word_count: int) -> "SourceClasses":
        """Cluster the words of a text by their neighbours."""
        count = min(_MOST_CLASSES, math.ceil(_CLASSES_PER_ROOT * math.sqrt(len(sentences.values))))
        classes = 1 + cluster_words(sentences, word_count, count)
        # A word that training has not seen is most like those that it saw once.
        frequencies = np.bincount(sentences.values, minlength=word_count + 1)
        unseen = 1 + np.bincount(classes - 1, frequencies[:-1] == 1).argmax()
        return cls(np.where(frequencies > 0, np.append(classes, 0), unseen).astype(np.int32))

    def names(self) -> Vocabulary:
        """What to call the classes."""
        return Vocabulary(f"class{number}" for number in range(1, self.classes.max() + 1))

    def trees(self, words: Ragged) -> SourceTrees:
        """Text as trees in which every word is a root, with its class as its tag and relation."""
        tags = self.classes[np.minimum(words.values, len(self.classes) - 1)]
        return SourceTrees(words, np.full_like(tags, -1), tags, tags)
