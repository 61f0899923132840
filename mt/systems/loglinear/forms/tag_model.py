"""N-gram models over the tags of the target lexicon, which know what forms go together."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import Annotated

import numpy as np

from mt.arrays.stored import Stored
from mt.arrays.types import Array, Int32Array
from mt.lm.kneser_ney import estimate
from mt.lm.ngram import FIRST_WORD, UNKNOWN_WORD, NgramModel
from mt.morphology.lexicon import NO_TAG
from mt.search.kbest import SearchModel
from mt.systems.loglinear.features.base import (
    NgramFeature,
    TrainingSet,
    TranslationFeature,
    Translations,
    Untuned,
)
from mt.systems.loglinear.sentence import SourceSentence

_ORDER = 4
# In a text of so many words, n-grams of this length or more must occur twice.
_LARGE_TEXT, _PRUNED_FROM = 200_000, 3


@dataclass(frozen=True)
class EndingModel(TranslationFeature):
    """For a target that is text, whose endings are settled only after the search."""

    ngrams: Annotated[NgramModel, Stored("ngrams")]

    columns = {"ending_model": Untuned(0.0, 0.5, per_word=-2.8)}

    @classmethod
    def train(cls, data: TrainingSet) -> "EndingModel | None":
        return (
            cls(_estimate(data))
            if data.settings.inflection.endings and not data.annotation
            else None
        )

    def translation_values(self, translations: Translations) -> Array:
        return self.ngrams.score_sentences(
            translations.words.with_values(_numbers(translations.tags))
        )


@dataclass(frozen=True)
class TagModel(NgramFeature, EndingModel):
    """For a target treebank. Its score is less that of its unigrams, so no tag is favoured."""

    columns = {"tag_model": Untuned(1.2, 0.7, per_word=0.6)}

    @classmethod
    def train(cls, data: TrainingSet) -> "TagModel | None":
        return cls(_estimate(data)) if data.settings.context.tags and data.annotation else None

    def search_models(self, sentences: Sequence[SourceSentence]) -> list[SearchModel]:
        of_known = _numbers(sentences[0].known.tags)
        of_new = (_numbers(np.array(each.new_words.tags)) for each in sentences)
        return [SearchModel(self.ngrams, of_known, further) for further in of_new]

    def translation_values(self, translations: Translations) -> Array:
        words, alone = translations.words, self._unigrams[_numbers(translations.tags)]
        return super().translation_values(translations) - np.bincount(
            words.row_of_values(), alone, len(words)
        )

    @cached_property
    def _unigrams(self) -> Array:
        listed = self.ngrams.listed()
        return listed.scores[listed.lengths()[0]]


def _estimate(data: TrainingSet) -> NgramModel:
    tags, sentences = data.target_lexicon.tags, data.corpus.target
    text = sentences.with_values(tags[sentences.values].astype(np.int32))
    pruned_from = _PRUNED_FROM if len(text.values) > _LARGE_TEXT else 0
    return NgramModel.compactly(estimate(text, int(tags.max()) + 1, _ORDER, pruned_from))


def _numbers(tags: Array | None) -> Int32Array:
    """The n-gram model's own number for each tag."""
    assert tags is not None
    return np.where(tags == NO_TAG, UNKNOWN_WORD, tags + FIRST_WORD).astype(np.int32)
