"""An n-gram model over the tags of the target words, which the search uses beside that of words."""

from dataclasses import dataclass
from typing import Annotated

import numpy as np

from mt.arrays.stored import Stored
from mt.arrays.types import Int32Array
from mt.lm.kneser_ney import estimate
from mt.lm.ngram import FIRST_WORD, UNKNOWN_WORD, NgramModel
from mt.systems.loglinear.features.base import Feature, TrainingSet, Untuned
from mt.systems.loglinear.target_syntax.tags import NO_TAG

_ORDER = 4
# In a text of so many words, n-grams of this length or more must occur twice.
_LARGE_TEXT, _PRUNED_FROM = 200_000, 3


@dataclass(frozen=True)
class TagModel(Feature):
    """It knows which forms go together, also for words that it has never seen side by side."""

    ngrams: Annotated[NgramModel, Stored("ngrams")]

    columns = {"tag_model": Untuned(1.2, 1.0, per_word=0.6)}

    @classmethod
    def train(cls, data: TrainingSet) -> "TagModel | None":
        if not (data.annotation and data.settings.context.tags):
            return None
        tags, sentences = data.annotation.tags, data.corpus.target
        text = sentences.with_values(tags.of_words[sentences.values].astype(np.int32))
        pruned_from = _PRUNED_FROM if len(text.values) > _LARGE_TEXT else 0
        return cls(NgramModel.compactly(estimate(text, len(tags.properties), _ORDER, pruned_from)))

    @staticmethod
    def numbers_of(tags: Int32Array) -> Int32Array:
        """The n-gram model's own number for each tag."""
        return np.where(tags == NO_TAG, UNKNOWN_WORD, tags + FIRST_WORD).astype(np.int32)
