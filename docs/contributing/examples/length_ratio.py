"""An example of a feature: how far a translation's length is from what the corpus suggests."""

from dataclasses import dataclass
from typing import Annotated

import numpy as np

from mt.arrays.stored import Stored
from mt.arrays.types import Array
from mt.systems.loglinear.features.base import (
    TrainingSet,
    TranslationFeature,
    Translations,
    Untuned,
)


@dataclass(frozen=True)
class LengthRatio(TranslationFeature):
    """The squared difference between the number of target words and the expected number."""

    #: Target words for each source word, in the training corpus.
    ratio: Annotated[float, Stored("ratio")]

    columns = {"length_error": Untuned(search=0.0, final=-0.1)}

    @classmethod
    def train(cls, data: TrainingSet) -> "LengthRatio":
        return cls(len(data.corpus.target.values) / len(data.corpus.source.words.values))

    def translation_values(self, translations: Translations) -> Array:
        sentences = translations.context.trees.words
        source_of_row = np.searchsorted(sentences.offsets, translations.source_starts)
        expected = self.ratio * sentences.lengths[source_of_row]
        return (translations.words.lengths - expected) ** 2
