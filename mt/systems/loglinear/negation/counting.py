"""Compares the negations of some sentences with those of their translations."""

from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from mt.arrays.counting import take_or_zero
from mt.arrays.types import Array, BoolArray
from mt.systems.loglinear.features.base import (
    TrainingSet,
    TranslationFeature,
    Translations,
    Untuned,
)
from mt.systems.loglinear.negation.words import Negation
from mt.systems.loglinear.sentence import SourceSentence

# Words that are no further apart belong to one negation, as in "ne peut pas" and "никогда не".
_FURTHEST_APART = 3


class Negations(NamedTuple):
    """Of some translations. Each negation is known by its first word."""

    #: Tokens of the context, and places among the words of the translations.
    of_sources: Array
    of_translations: Array
    #: For each translation, how many it has too few and too many.
    lost: Array
    added: Array


def count_negations(translations: Translations, negation: Negation) -> Negations:
    """A marker that is no negator counts only if it comes from the words around a negator."""
    sources, words = translations.context.trees.words, translations.words
    is_negator = np.zeros(len(sources.values), np.bool_)
    for sentence in translations.sentences.values():
        is_negator[sentence.tokens] = _negators(sentence, negation)
    is_marker = is_negator | take_or_zero(negation.markers_of_source, sources.values)
    of_tokens, rows = sources.row_of_values(), words.row_of_values()
    of_sources = _first_words(is_negator, of_tokens)
    sentences = of_tokens[translations.source_starts]
    needed = np.bincount(of_tokens[of_sources], minlength=len(sources))[sentences]
    allowed = np.bincount(of_tokens, is_marker, len(sources))[sentences]

    negates = take_or_zero(negation.target, words.values)
    places = np.flatnonzero(take_or_zero(negation.markers, words.values))
    starts, origins = translations.source_starts[rows[places]], translations.origins[places]
    near = (starts + origins)[:, None] + np.arange(-_FURTHEST_APART, _FURTHEST_APART + 1)
    near = near.clip(0, len(of_tokens) - 1)
    is_near = (is_negator[near] & (of_tokens[near] == of_tokens[starts, None])).any(axis=1)
    counts = negates[places] | (is_near & (origins >= 0))
    if negation.weak_markers is not None:
        counts = counts / (1 + negation.weak_markers[words.values[places]])
    shown = np.bincount(rows[places], counts, len(words))
    of_translations = _first_words(negates, rows)
    written = np.bincount(rows[of_translations], minlength=len(words))
    return Negations(
        of_sources, of_translations, (needed - shown).clip(0), (written - allowed).clip(0)
    )


def _negators(sentence: SourceSentence, negation: Negation) -> BoolArray:
    """A word that the vocabulary lacks goes by its spelling, whatever stands in for it."""
    is_new, known = sentence.out_of_vocabulary, sentence.known.source
    found = take_or_zero(negation.source, sentence.trees.words.values) & ~is_new
    for position in np.flatnonzero(is_new).tolist():
        found[position] = negation.of_new_words.match(sentence.words[position], known)
    for word in sentence.cut_words:
        patterns = negation.of_new_words if word.is_new else negation.of_seen_words
        if not found[word.start : word.end].any():
            found[word.end - 1] = patterns.match(word.text, known)
    return found


def _first_words(is_negator: BoolArray, sentences: Array) -> Array:
    """The first word of each negation, given each word's sentence."""
    places = np.flatnonzero(is_negator)
    is_first = np.diff(sentences[places], prepend=-1) > 0
    return places[is_first | (np.diff(places, prepend=0) > _FURTHEST_APART)]


@dataclass(frozen=True)
class Polarity(TranslationFeature):
    """Counts the negations that a translation loses, and those that it adds."""

    columns = {"lost_negations": Untuned(0.0, -15.0), "added_negations": Untuned(0.0, -15.0)}

    @classmethod
    def train(cls, data: TrainingSet) -> "Polarity | None":
        return cls() if data.meaning.negations else None

    def translation_values(self, translations: Translations) -> Array:
        (negation,) = translations.known.negations
        found = count_negations(translations, negation)
        return np.column_stack([found.lost, found.added])


def doubtful_negations(translations: Translations) -> list[list[int]]:
    """For each translation, the source positions of negations that it may have lost or made up."""
    words = translations.words
    doubtful: list[list[int]] = [[] for _ in range(len(words))]
    for negation in translations.known.negations:
        found = count_negations(translations, negation)
        for row in np.flatnonzero(found.lost).tolist():
            start = int(translations.source_starts[row])
            own = translations.sentences[start].tokens
            doubtful[row] += [n - start for n in found.of_sources.tolist() if start <= n < own.stop]
        rows = words.row_of_values()[found.of_translations]
        for row in np.flatnonzero(found.added).tolist():
            origins = translations.origins[found.of_translations[rows == row]]
            doubtful[row] += origins.clip(0).tolist()
    return doubtful
