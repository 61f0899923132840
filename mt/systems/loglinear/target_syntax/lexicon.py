"""The lemma, the part of speech and the features that a target word may have."""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from mt.align.projection.universal import TAGS
from mt.arrays.ragged import offsets_of
from mt.systems.loglinear.target_syntax.treebank import Label, Treebank
from mt.text.characters import is_punctuation
from mt.text.protected import Kind, kind_of

#: The cell of a word about which nothing is known.
NO_CELL = -1


class Reading(NamedTuple):
    """One analysis of a word."""

    lemma: str
    #: A number in `Readings.labels`.
    label: int
    #: How many tokens of the treebank have it.
    tokens: int = 0


class Readings:
    """The analyses of a `Treebank`, unpacked."""

    def __init__(self, treebank: Treebank, new_forms: Sequence[str]) -> None:
        self._word_count, self._endings = treebank.word_count, treebank.endings
        self._new_forms = {form: n for n, form in enumerate(new_forms, treebank.word_count)}
        self._starts = offsets_of(treebank.analysis_counts.unpacked())
        self._analyses = treebank.analyses.unpacked().T
        #: Those of the treebank, and then one for each tag alone.
        self.labels = [Label._make(label) for label in treebank.labels]
        self.labels += [Label(tag, "_", "_", NO_CELL) for tag in range(len(TAGS))]
        # A new word is most like the words at large, however rare, and so each counts once.
        seen = self._analyses[self._analyses[:, -1] > 0, 0]
        commonest_first = np.argsort(-np.bincount(seen), kind="stable").tolist()
        self._usual = [*commonest_first, *range(len(treebank.labels), len(self.labels))]

    def readings(self, word: int, text: str) -> list[Reading]:
        """Those of a word of the vocabulary or of a made form, from the commonest. Maybe none."""
        form = word if 0 <= word < self._word_count else self._new_forms.get(text)
        if form is None:
            return []
        rows = self._analyses[self._starts[form] : self._starts[form + 1]].tolist()
        return [
            Reading(text[: len(text) - cut] + self._endings[ending], label, tokens)
            for label, cut, ending, tokens in rows
        ]

    def guess(self, lemma: str, tag: int | None = None, cell: int = NO_CELL) -> Reading:
        """The usual reading of a new word: of one in this cell, or else of one with this tag."""
        if tag is None and is_punctuation(lemma):
            tag = TAGS.number("PUNCT")
        elif tag is None and (kind := kind_of(lemma)):
            tag = TAGS.number("NUM" if kind == Kind.NUMBER else "SYM")
        if cell != NO_CELL:
            return Reading(lemma, next(n for n in self._usual if self.labels[n].cell == cell))
        return Reading(lemma, next(n for n in self._usual if tag in (None, self.labels[n].tag)))
