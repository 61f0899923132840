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
from mt.text.characters import is_punctuation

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
    for sentence, forest, found in zip(
        translations.sentences.values(), forests, lists, strict=True
    ):
        guesses = _guesses(sentence, meaning)
        for edges in found.edges:
            copied = _covered(forest, edges[forest.rules[edges] == COPY_RULE])
            guessed, untranslated = set(guesses), {n for n in copied if _is_known_word(sentence, n)}
            if meaning:
                guessed.update(_by_doubtful_links(sentence, forest, edges, meaning))
                guessed.update(_stranded(sentence, words[row], origins[row], meaning))
                untranslated.update(
                    position
                    for position in _omitted(sentence, forest, edges, meaning, origins[row])
                    if not _is_part_of_phrase(position, forest, words[row], origins[row])
                )
            guessed -= sentence.term_positions() | copied
            guessed |= _covered(forest, edges[forest.features[edges[:, None], GUESSES].any(axis=1)])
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


def _by_doubtful_links(
    sentence: SourceSentence, forest: Forest, edges: Int32Array, meaning: Meaning
) -> Iterator[int]:
    """The words that owe their translation to one, unless in a usual phrase of content words."""
    if meaning.doubtful_links is None:
        return
    words, symbols = sentence.trees.words.values, forest.templates.places(edges)
    origins = forest.origins[symbols.values]
    sources = np.where(origins >= 0, words[origins], -1)
    found = meaning.doubtful_links.find(sources, forest.templates.values[symbols.values]) >= 0
    for edge, origin in zip(edges[symbols.row_of_values()[found]], origins[found], strict=True):
        covered = words[forest.covered[edge]]
        is_content = ~take_or_zero(sentence.known.source_lexicon.function_words, covered)
        if is_content.sum() == 1 or forest.features[edge, COLUMNS["seen_once"]]:
            yield int(origin)


def _stranded(
    sentence: SourceSentence, words: Int32Array, origins: Array, meaning: Meaning
) -> Iterator[int]:
    """The source of a last word that needs another after it, as where "sign in" is "signe dans"."""
    backwards, text_of = reversed(range(len(words))), sentence.new_words.text
    last = next((n for n in backwards if not is_punctuation(text_of(int(words[n])))), -1)
    if meaning.leading is None or last < 0 or words[last] >= len(meaning.leading):
        return
    if meaning.leading[words[last]] and origins[last] >= 0:
        yield int(origins[last])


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


def _is_part_of_phrase(position: int, forest: Forest, words: Int32Array, origins: Array) -> bool:
    """Whether another rule links a word that was left out, and writes what the translation has.

    Vietnamese "thư mục" is "folder", even if the search took that from "mục" alone.
    """
    edges = forest.covered.row_of_values()[forest.covered.values == position]
    edges = edges[forest.features[edges, COLUMNS["deletions"]] == 0]
    templates = forest.templates.take(edges)
    lacking = np.bincount(templates.row_of_values(), ~np.isin(templates.values, words), len(edges))
    return any(
        np.array_equal(words[np.isin(origins, forest.covered[edge])], forest.templates[edge])
        for edge in edges[(lacking == 0) & (templates.lengths > 0)].tolist()
    )


def _uninflected(sentence: SourceSentence, words: Int32Array) -> Iterator[Doubt]:
    """The terms that are in another form than the glossary's in the source alone."""
    for term in sentence.terms:
        if term.is_inflected and not any(np.isin(own[1:], words).any() for own in term.forms):
            yield Doubt("uninflected", term.end - 1)
