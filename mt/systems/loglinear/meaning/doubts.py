"""Says what may still be wrong in the translations of a sentence."""

from mt.arrays.types import Int32Array
from mt.search.forest import Forest
from mt.search.kbest import Candidates
from mt.systems.base import Doubt
from mt.systems.loglinear._word_edges import COPY_RULE
from mt.systems.loglinear.meaning.lexicon import Meaning, marked_positions
from mt.systems.loglinear.sentence import SourceSentence
from mt.systems.loglinear.weights import COLUMNS, GUESSES


def find_doubts(
    sentence: SourceSentence, forest: Forest, found: Candidates, meaning: Meaning | None
) -> list[list[Doubt]]:
    """For each candidate: its guesses, the words that it leaves untranslated, and its negation."""
    source = sentence.trees.words.values.tolist()
    guesses = set(sentence.substituted.nonzero()[0].tolist())
    guesses.update(marked_positions(source, meaning.unsure) if meaning else ())
    guesses -= sentence.term_positions()
    uninflected = [
        Doubt("uninflected", term.end - 1)
        for term in sentence.terms
        if term.is_inflected and all(len(forms) == 1 for forms in term.forms)
    ]
    may_be_omitted = marked_positions(source, meaning.omitted) if meaning else []

    def covered_by(edges: Int32Array) -> set[int]:
        return {position for edge in edges.tolist() for position in forest.covered[edge].tolist()}

    doubts = []
    all_origins = found.words.with_values(found.origins)
    for row in range(len(found.words)):
        edges, words, origins = (
            found.edges[row],
            found.words[row].tolist(),
            all_origins[row].tolist(),
        )
        copied = covered_by(edges[forest.rules[edges] == COPY_RULE])
        untranslated = {position for position in copied if not sentence.out_of_vocabulary[position]}
        if unlinked := set(may_be_omitted).difference(origins):
            deleting = edges[forest.features[edges, COLUMNS["deletions"]] > 0]
            untranslated |= unlinked & covered_by(deleting)
        guessed = covered_by(edges[forest.features[edges[:, None], GUESSES].any(axis=1)])
        negations = meaning.doubtful_negations(source, words, origins) if meaning else ()
        doubts.append(
            [Doubt("guessed", position) for position in sorted(guesses - copied | guessed)]
            + [Doubt("untranslated", position) for position in sorted(untranslated)]
            + [Doubt("negation", position) for position in dict.fromkeys(negations)]
            + uninflected
        )
    return doubts
