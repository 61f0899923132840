"""Says what may still be wrong in the translations of a sentence."""

import numpy as np

from mt.search.forest import Forest
from mt.search.kbest import Candidates
from mt.systems.base import Doubt
from mt.systems.loglinear._chart import COPY_RULE
from mt.systems.loglinear.meaning.lexicon import Meaning
from mt.systems.loglinear.sentence import SourceSentence


def find_doubts(
    sentence: SourceSentence, forest: Forest, found: Candidates, meaning: Meaning | None
) -> list[list[Doubt]]:
    """For each candidate: its guesses, the known words that it copies, and doubtful negation."""
    doubts, source = [], sentence.trees.words.values
    is_guess = sentence.substituted | (meaning.is_unsure(source) if meaning else False)
    all_origins = found.words.with_values(found.origins)
    for edges, words, origins in zip(found.edges, found.words, all_origins, strict=True):
        is_copied = np.zeros(len(sentence.words), np.bool_)
        is_copied[forest.covered.take(edges[forest.rules[edges] == COPY_RULE]).values] = True
        guessed = np.flatnonzero(is_guess & ~is_copied)
        untranslated = np.flatnonzero(is_copied & ~sentence.out_of_vocabulary)
        negations = meaning.doubtful_negations(source, words, origins) if meaning else ()
        doubts.append(
            [Doubt("guessed", position) for position in guessed.tolist()]
            + [Doubt("untranslated", position) for position in untranslated.tolist()]
            + [Doubt("negation", position) for position in dict.fromkeys(negations)]
        )
    return doubts
