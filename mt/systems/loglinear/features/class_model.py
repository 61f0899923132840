"""An n-gram model over word classes, which sees further than the model over words."""

from dataclasses import dataclass
from typing import Annotated

import numpy as np

from mt.arrays.stored import Stored
from mt.arrays.types import Array, Int32Array
from mt.lm.classes import cluster_words
from mt.lm.kneser_ney import estimate
from mt.lm.ngram import FIRST_WORD, UNKNOWN_WORD, NgramModel
from mt.systems.loglinear.features.base import (
    TrainingSet,
    TranslationFeature,
    Translations,
    Untuned,
)

_ORDER = 5
# N-grams of this length or more must occur twice. That leaves a quarter of them.
_PRUNED_FROM = 4


@dataclass(frozen=True)
class ClassModel(TranslationFeature):
    """The log probability of a translation's sequence of word classes."""

    #: For each target word, its class.
    classes: Annotated[Int32Array, Stored("classes")]
    ngrams: Annotated[NgramModel, Stored("ngrams")]

    columns = {"class_model": Untuned(0.0, 0.7)}
    # That takes about a second.
    most_words_to_retrain, needs_relations = 1_000_000, False

    @classmethod
    def train(cls, data: TrainingSet) -> "ClassModel | None":
        count, sentences = data.settings.context.classes, data.corpus.target
        if not count:
            return None
        classes = cluster_words(sentences, len(data.target_words), count)
        text = sentences.with_values(classes[sentences.values])
        return cls(classes, NgramModel.compactly(estimate(text, count, _ORDER, _PRUNED_FROM)))

    def translation_values(self, translations: Translations) -> Array:
        # Copied words lie past the vocabulary, and clipping gives them the entry added here.
        classes = np.append(self.classes + FIRST_WORD, np.int32(UNKNOWN_WORD))
        words = translations.words
        return self.ngrams.score_sentences(
            words.with_values(classes.take(words.values, mode="clip"))
        )
