"""Adds the revisions of their endings to the n-best lists of some sentences."""

from collections.abc import Iterator, Sequence
from dataclasses import replace

import numpy as np

from mt.arrays.ragged import Ragged, offsets_of, pack_pairs
from mt.arrays.types import BoolArray, Int32Array
from mt.search.kbest import Candidates
from mt.systems.loglinear.features.base import Translations
from mt.systems.loglinear.features.corrections import Corrections
from mt.systems.loglinear.features.endings import Endings
from mt.systems.loglinear.model import LogLinearModel
from mt.systems.loglinear.new_words import NewWord, NewWords
from mt.systems.loglinear.sentence import ModelNumbering, SourceSentence
from mt.systems.loglinear.subwords.revision import Drafts, revise
from mt.systems.loglinear.target_syntax.tags import NO_TAG
from mt.systems.loglinear.weights import columns_of


class Reviser:
    """It knows which words must stay, and numbers the forms that are made."""

    def __init__(self, endings: Endings, model: LogLinearModel, numbering: ModelNumbering) -> None:
        self._endings, self._words, self._numbering = endings, numbering.words, numbering
        self._corrections = model.features.get("corrections")

    def with_revisions(
        self,
        sentences: Sequence[SourceSentence],
        lists: Sequence[Candidates],
        drafts: Translations,
        counts: Sequence[int],
    ) -> list[Candidates]:
        """Each list after the revisions of its first rows, with the columns of `Endings`.

        `drafts` has the rows of all lists, and `counts` says how many of each are revised.
        """
        offsets = offsets_of([len(found.words) for found in lists])
        places = np.arange(offsets[-1]) - np.repeat(offsets[:-1], np.diff(offsets))
        revisions = revise(
            Drafts(
                drafts,
                np.concatenate(list(map(self._numbering.of, sentences, lists))),
                np.concatenate(list(map(self._fixed_words, sentences, lists))),
                places < np.repeat(counts, np.diff(offsets)),
                np.concatenate(list(map(_term_words, sentences, lists))),
                np.array(list(_term_entries(sentences)), np.int64),
            ),
            self._endings,
            self._numbering.ngrams,
        )
        owners = np.searchsorted(offsets, revisions.drafts, "right") - 1
        revised = []
        for number, (sentence, found) in enumerate(zip(sentences, lists, strict=True)):
            rows = np.flatnonzero(owners == number)
            taken, words = found.take(places[revisions.drafts[rows]]), revisions.words.take(rows)
            taken.features[:, columns_of(self._endings)] = revisions.features[rows]
            revised.append(replace(taken, words=self._numbered(words, sentence.new_words)))
        return revised

    def _fixed_words(self, sentence: SourceSentence, found: Candidates) -> BoolArray:
        """A name is not to become a similar one, and a correction or a term is to hold."""
        words, origins = found.words.values, found.origins
        is_fixed: BoolArray = (origins >= 0) & (words == sentence.copies[origins])
        if isinstance(self._corrections, Corrections):
            is_fixed |= np.isin(words, self._corrections.wanted(sentence))
        for word in (word for term in sentence.terms for word in term.words if not word.entries):
            is_fixed |= words == word.given
        return is_fixed

    def _numbered(self, words: Ragged, new_words: NewWords) -> Ragged:
        is_made = words.values < 0
        entries, places = np.unique(~words.values[is_made], return_inverse=True)
        forms = (self._endings.stems.made_form(entry, self._words) for entry in entries.tolist())
        numbers = [new_words.number(NewWord(text, NO_TAG, kin)) for text, kin in forms]
        words.values[is_made] = np.array(numbers, np.int32)[places]
        return words


def _term_words(sentence: SourceSentence, found: Candidates) -> Int32Array:
    given = np.full(len(found.origins), -1, np.int32)
    for word in (word for term in sentence.terms for word in term.words if word.entries):
        given[np.isin(found.words.values, list(word.forms))] = word.given
    return given


def _term_entries(sentences: Sequence[SourceSentence]) -> Iterator[int]:
    for word in (word for each in sentences for term in each.terms for word in term.words):
        yield from pack_pairs(np.full(len(word.entries), word.given), np.array(word.entries, int))
