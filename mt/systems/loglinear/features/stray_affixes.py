"""Sees that each loose affix of a translation has a stem to join, and may stand where it does."""

from dataclasses import dataclass
from itertools import pairwise
from typing import Annotated

import numpy as np

from mt.arrays.stored import Stored
from mt.arrays.types import Array
from mt.morphology.affixes import are_affixes, is_affix
from mt.morphology.loose_affixes import words_among
from mt.systems.loglinear.features.base import (
    TrainingSet,
    TranslationFeature,
    Translations,
    Untuned,
)
from mt.trees.vocabulary import Vocabulary


@dataclass(frozen=True)
class StrayAffixes(TranslationFeature):
    """Counts the words of affixes alone, and the pairs of affixes that no known word has."""

    #: Each two affixes that the corpus has side by side, with a space between.
    neighbours: Annotated[Vocabulary, Stored("neighbours")]

    columns = {"stray_affixes": Untuned(0.0, -20.0)}

    @classmethod
    def train(cls, data: TrainingSet) -> "StrayAffixes | None":
        words, tokens = data.target_words, data.corpus.target.values
        is_cut_off = are_affixes(words.strings)[tokens]
        if not is_cut_off.any():
            return None
        firsts = np.flatnonzero(is_cut_off[:-1] & is_cut_off[1:])
        return cls(Vocabulary(f"{words[tokens[n]]} {words[tokens[n + 1]]}" for n in firsts))

    def translation_values(self, translations: Translations) -> Array:
        counts = []
        for start, words in zip(translations.source_starts, translations.words, strict=True):
            morphs = list(map(translations.sentences[start].new_words.morph, words.tolist()))
            joined = (morphs[places.start : places.stop] for places in words_among(morphs))
            counts.append(sum(map(self._faults, joined)))
        return np.array(counts)

    def _faults(self, morphs: list[str]) -> int:
        pairs = (pair for pair in pairwise(morphs) if all(map(is_affix, pair)))
        return all(map(is_affix, morphs)) + sum(" ".join(p) not in self.neighbours for p in pairs)
