"""Says what may still be wrong in the translations of a sentence."""

import numpy as np

from mt.arrays.counting import take_or_zero
from mt.arrays.types import BoolArray, Int32Array
from mt.search.forest import Forest
from mt.search.kbest import Candidates
from mt.systems.base import Doubt
from mt.systems.loglinear._chart import COPY_RULE
from mt.systems.loglinear.meaning.lexicon import Meaning
from mt.systems.loglinear.sentence import SourceSentence
from mt.systems.loglinear.weights import COLUMNS


def find_doubts(
    sentence: SourceSentence, forest: Forest, found: Candidates, meaning: Meaning | None
) -> list[list[Doubt]]:
    """For each candidate: its guesses, the words that it leaves untranslated, and its negation."""
    source, nothing = sentence.trees.words.values, np.zeros(len(sentence.words), np.bool_)
    is_guess = sentence.substituted | (take_or_zero(meaning.unsure, source) if meaning else nothing)
    may_be_omitted = take_or_zero(meaning.omitted, source) if meaning else nothing

    def covered_by(edges: Int32Array) -> BoolArray:
        mask = nothing.copy()
        if len(edges):
            mask[forest.covered.take(edges).values] = True
        return mask

    doubts = []
    all_origins = found.words.with_values(found.origins)
    for edges, words, origins in zip(found.edges, found.words, all_origins, strict=True):
        is_copied = covered_by(edges[forest.rules[edges] == COPY_RULE])
        is_omitted = may_be_omitted & covered_by(
            edges[forest.features[edges, COLUMNS["deletions"]] > 0]
        )
        is_omitted[origins[origins >= 0]] = False
        guessed = np.flatnonzero(is_guess & ~is_copied)
        untranslated = np.flatnonzero(is_omitted | (is_copied & ~sentence.out_of_vocabulary))
        negations = meaning.doubtful_negations(source, words, origins) if meaning else ()
        doubts.append(
            [Doubt("guessed", position) for position in guessed.tolist()]
            + [Doubt("untranslated", position) for position in untranslated.tolist()]
            + [Doubt("negation", position) for position in dict.fromkeys(negations)]
        )
    return doubts
