"""The odds that two source words change places: members of a family, or neighbours in a text."""

from dataclasses import dataclass, replace
from itertools import pairwise
from typing import Annotated, Any, ClassVar, Self

import numpy as np

from mt.arrays.ragged import group_offsets
from mt.arrays.stored import Stored
from mt.arrays.types import Int32Array
from mt.systems.loglinear.context._brackets import Bracketing
from mt.systems.loglinear.context._relatives import FURTHEST_IN_TEXT
from mt.systems.loglinear.context.classifier import Classifier
from mt.systems.loglinear.context.fitting import (
    MOST_WORDS_TO_RETRAIN,
    Examples,
    Task,
    train_classifier,
)
from mt.systems.loglinear.context.templates import IN_TEXT, Context, pair_sizes
from mt.systems.loglinear.features.base import ChartFeature, TrainingSet, Untuned
from mt.systems.loglinear.sentence import SourceSentence

_IN_ORDER, _SWAPPED = 0, 1
# A block has several pairs for each word, so that a few are enough.
_MOST_BLOCKS, _MOST_NETWORKS = 8, 5
# Every step moves the same two outputs. At the usual rate they swing, and on much text diverge.
_RATE = 0.005
# Of the pairs of a text that are d words apart, this many in d are learned from.
_ALWAYS_LEARNED = 4
# As `Bracketing` takes them.
_WIDEST, _SHORT, _MARGIN, _SPLITS = 40, 4, 8, 6


@dataclass(frozen=True)
class WordOrder(ChartFeature):
    """A binary classifier over pairs of a head's family. A swap puts the earlier one later."""

    classifier: Annotated[Classifier, Stored("classifier")]

    columns = {"order": Untuned(3.0, 3.0)}
    #: Whether it is for a source without trees.
    for_text: ClassVar[bool] = False

    @staticmethod
    def describe(context: Context, pairs: Int32Array) -> Int32Array:
        """The features of some pairs."""
        return context.pair_features(pairs)

    @staticmethod
    def sizes(data: TrainingSet) -> list[int]:
        """How many values each of those takes."""
        return pair_sizes(data.corpus.source, data.source_features)

    @classmethod
    def train(cls, data: TrainingSet) -> Self | None:
        is_text = bool((data.corpus.source.heads < 0).all())
        if not data.settings.context.word_order or is_text != cls.for_text:
            return None

        def examples(number: int) -> Examples:
            context, _, tokens, _ = data.block(number)
            pairs = context.pairs(among_roots=cls.for_text)
            earlier, later = data.corpus.source_links[tokens, 0][pairs[:, :2]].T
            both_linked = (earlier >= 0) & (later >= 0)
            if cls.for_text:
                draws = np.random.default_rng(data.settings.seed).random(len(pairs))
                both_linked &= draws * pairs[:, 3] < _ALWAYS_LEARNED
            labels = np.where(earlier > later, _SWAPPED, _IN_ORDER)[both_linked].astype(np.int32)
            return Examples(
                cls.describe(context, pairs[both_linked]), np.zeros_like(labels), labels
            )

        blocks = min(data.block_count, _MOST_BLOCKS)
        task = Task(examples, blocks, cls.sizes(data), 1, (_IN_ORDER, _SWAPPED), rate=_RATE)
        return cls(
            train_classifier(task, data.settings.seed, 1 if data.is_hurried else _MOST_NETWORKS)
        )

    def annotate_input(self, sentences: list[SourceSentence]) -> list[SourceSentence]:
        context = sentences[0].context
        pairs = context.pairs(among_roots=self.for_text)
        features = self.describe(context, pairs)
        scores = self.classifier.predict(features, np.zeros(len(pairs), np.int32))
        # Candidate 0 stands for unlisted labels, so label k is candidate k + 1.
        log_odds = scores[:, _SWAPPED + 1] - scores[:, _IN_ORDER + 1]
        sentence_of_pair = context.trees.words.row_of_values()[pairs[:, 0]]
        own_pairs = pairwise(group_offsets(sentence_of_pair, len(sentences)).tolist())
        annotated = []
        for sentence, (first, last) in zip(sentences, own_pairs, strict=True):
            earlier, later = pairs[first:last, :2].T - (sentence.start - 1)
            table = np.zeros(sentence.swap_sums.shape)
            table[earlier, later] = log_odds[first:last]
            annotated.append(replace(sentence, swap_sums=table.cumsum(axis=0).cumsum(axis=1)))
        return annotated


class TextOrder(WordOrder):
    """The same for two words of a text (Tromble and Eisner 2009), which it also brackets."""

    for_text = True
    most_words_to_retrain = MOST_WORDS_TO_RETRAIN

    @staticmethod
    def conventions() -> dict[str, Any]:
        """What the classifier's columns are."""
        return {"in_text_template": IN_TEXT.text, "furthest_in_text": FURTHEST_IN_TEXT}

    @staticmethod
    def describe(context: Context, pairs: Int32Array) -> Int32Array:
        earlier, later, _, apart = pairs.T
        words = context.features(IN_TEXT, earlier), context.features(IN_TEXT, later)
        return np.hstack([*words, apart[:, None]])

    @staticmethod
    def sizes(data: TrainingSet) -> list[int]:
        word = IN_TEXT.sizes(data.corpus.source, data.source_features)
        return [*word, *word, FURTHEST_IN_TEXT + 1]

    def annotate_input(self, sentences: list[SourceSentence]) -> list[SourceSentence]:
        return [
            replace(each, joins=Bracketing(each.swap_sums, _WIDEST).joins(_SHORT, _MARGIN, _SPLITS))
            for each in super().annotate_input(sentences)
        ]
