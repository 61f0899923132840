"""Sorts words into the steps of the category sequence."""

from collections.abc import Sequence
from fnmatch import fnmatchcase

import numpy as np

from mt.arrays.types import Int32Array
from mt.systems.sdig.settings import CategoryStep
from mt.trees.corpus import Corpus


def steps_of_words(corpus: Corpus, sequence: Sequence[CategoryStep]) -> Int32Array:
    """For each token, a bit for each step at which the tree may be split above it."""

    def bits_where(flags: Sequence[bool]) -> int:
        return sum(1 << position for position, flag in enumerate(flags) if flag)

    def names(step: CategoryStep, label: str) -> bool:
        return any(fnmatchcase(label, pattern) for pattern in step.labels)

    steps_of_label = np.array(
        [bits_where([names(step, label) for step in sequence]) for label in corpus.labels.strings],
        np.int32,
    )
    trees = corpus.dependencies
    steps = steps_of_label[trees.phrases.values]
    steps = np.where(steps, steps, steps_of_label[trees.tags.values])
    steps[steps == 0] = bits_where([step.unlisted for step in sequence])

    # A `top_only` step passes over a word if it names one of the word's ancestors.
    heads = trees.heads.values
    heads = np.where(heads >= 0, trees.heads.offsets[trees.heads.row_of_values()] + heads, -1)
    above = np.zeros_like(steps)
    tokens, ancestors = np.arange(len(heads)), heads
    while len(tokens := tokens[ancestors >= 0]):
        ancestors = ancestors[ancestors >= 0]
        above[tokens] |= steps[ancestors]
        ancestors = heads[ancestors]
    return steps & ~(above & bits_where([step.top_only for step in sequence]))
