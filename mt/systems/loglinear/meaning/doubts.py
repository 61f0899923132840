"""Says what may still be wrong in the translations of some sentences."""

from collections.abc import Iterator, Sequence

import numpy as np

from mt.arrays.counting import take_or_zero
from mt.arrays.types import Array, Int32Array
from mt.morphology.affixes import is_affix
from mt.search.forest import Forest
from mt.search.kbest import Candidates
from mt.systems.base import CutWord, Doubt
from mt.systems.loglinear._word_edges import COPY_RULE
from mt.systems.loglinear.features.base import Translations
from mt.systems.loglinear.meaning.lexicon import Meaning
from mt.systems.loglinear.negation.counting import doubtful_negations
from mt.systems.loglinear.sentence import SourceSentence
from mt.systems.loglinear.weights import COLUMNS, GUESSES

# A new word of one stem and no more suffixes than this is as sure as its stem.
_MOST_PLAIN_SUFFIXES = 2


def find_doubts(
    translations: Translations,
    forests: Sequence[Forest],
    lists: Sequence[Candidates],
    meaning: Meaning | None,
) -> Iterator[list[Doubt]]:
    """For each translation, which are the rows of all the lists: what a reader should check."""
    words, origins = translations.words, translations.words.with_values(translations.origins)
    negations, row = doubtful_negations(translations), 0
    doubtful = origins.where(_rests_on_doubtful_link(translations, meaning))
    for sentence, forest, found in zip(
        translations.sentences.values(), forests, lists, strict=True
    ):
        guesses = _guesses(sentence, meaning)
        for edges in found.edges:
            copied = _covered(forest, edges[forest.rules[edges] == COPY_RULE])
            guessed = (guesses | {*doubtful[row].tolist()}) - sentence.term_positions() - copied
            guessed |= _covered(forest, edges[forest.features[edges[:, None], GUESSES].any(axis=1)])
            untranslated = {n for n in copied if _is_known_word(sentence, n)}
            if meaning:
                untranslated.update(_omitted(sentence, forest, edges, meaning, origins[row]))
            yield [
                *(Doubt("guessed", position) for position in sorted(guessed)),
                *(Doubt("untranslated", position) for position in sorted(untranslated)),
                *(Doubt("negation", position) for position in dict.fromkeys(negations[row])),
                *_uninflected(sentence, words[row]),
            ]
            row += 1


def _covered(forest: Forest, edges: Int32Array) -> set[int]:
    return {position for edge in edges.tolist() for position in forest.covered[edge].tolist()}


def _is_known_word(sentence: SourceSentence, position: int) -> bool:
    return not (sentence.out_of_vocabulary[position] or is_affix(sentence.words[position]))


def _guesses(sentence: SourceSentence, meaning: Meaning | None) -> set[int]:
    """The positions at which any translation is a guess."""
    is_guess = sentence.substituted
    if meaning:
        is_guess = is_guess | take_or_zero(meaning.unsure, sentence.trees.words.values)
    cut = (word.start for word in sentence.cut_words if _is_guessed(word, sentence))
    return {*np.flatnonzero(is_guess).tolist(), *cut}


def _is_guessed(word: CutWord, sentence: SourceSentence) -> bool:
    rest = sentence.words[word.start + 1 : word.end]
    is_plain = all(map(is_affix, rest)) and len(rest) <= _MOST_PLAIN_SUFFIXES
    may_be_name = word.start > 0 and sentence.has_capital[word.start]
    return word.is_new and (may_be_name or not is_plain)


def _rests_on_doubtful_link(translations: Translations, meaning: Meaning | None) -> Array:
    """For each word of the translations."""
    words, origins = translations.words, translations.origins
    if meaning is None or meaning.doubtful_links is None:
        return np.zeros(len(origins), np.bool_)
    tokens = translations.source_starts[words.row_of_values()] + origins
    sources = np.where(origins >= 0, translations.context.trees.words.values[tokens], -1)
    return meaning.doubtful_links.find(sources, words.values) >= 0


def _omitted(
    sentence: SourceSentence, forest: Forest, edges: Int32Array, meaning: Meaning, origins: Array
) -> Iterator[int]:
    """The words that a derivation leaves out, and that would be missed."""
    words, deletions = sentence.trees.words.values, forest.features[edges, COLUMNS["deletions"]]
    for edge, count in zip(edges[deletions > 0].tolist(), deletions[deletions > 0], strict=True):
        # Of several words with one translation, all but one are no origin either.
        unused = set(forest.covered[edge].tolist()).difference(origins.tolist())
        for position in unused if len(unused) <= count else ():
            if 0 <= words[position] < len(meaning.omitted) and meaning.omitted[words[position]]:
                yield position


def _uninflected(sentence: SourceSentence, words: Int32Array) -> Iterator[Doubt]:
    """The terms that are in another form than the glossary's in the source alone."""
    for term in sentence.terms:
        if term.is_inflected and not any(np.isin(own[1:], words).any() for own in term.forms):
            yield Doubt("uninflected", term.end - 1)
