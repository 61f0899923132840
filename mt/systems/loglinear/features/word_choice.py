"""The probability of each source word's translation, given its place in the tree."""

from dataclasses import dataclass, replace
from typing import Annotated

import numpy as np

from mt.arrays.stored import Stored
from mt.arrays.types import Int32Array
from mt.systems.loglinear.context.classifier import Classifier, plan_classifier, train_classifier
from mt.systems.loglinear.context.templates import WORD
from mt.systems.loglinear.features.base import ChartFeature, TrainingSet, Untuned
from mt.systems.loglinear.rules.linked import LinkedCorpus
from mt.systems.loglinear.sentence import SourceSentence


@dataclass(frozen=True)
class WordChoice(ChartFeature):
    """A classifier whose groups are source words, and whose labels are sets of linked words."""

    classifier: Annotated[Classifier, Stored("classifier")]

    columns = {"context": Untuned(3.5, 3.0)}

    @classmethod
    def train(cls, data: TrainingSet) -> "WordChoice | None":
        if not data.settings.context.word_choice:
            return None
        words, labels = _examples(data.corpus)
        sizes, features = data.context.sizes(WORD), data.context.word_features.copy()
        planned = plan_classifier(sizes, words, labels, len(data.source_words))
        return cls(train_classifier(planned, features, words, labels, data.settings.seed))

    def annotate_corpus(self, corpus: LinkedCorpus) -> LinkedCorpus:
        """A rule records which of the classifier's candidates it chooses for each word."""
        return replace(corpus, choices=self.classifier.places(*_examples(corpus)).astype(np.uint8))

    def annotate_input(self, sentences: list[SourceSentence]) -> list[SourceSentence]:
        context = sentences[0].context
        choices = self.classifier.predict(context.word_features, context.trees.words.values)
        return [replace(sentence, choices=choices[sentence.tokens]) for sentence in sentences]


def _examples(corpus: LinkedCorpus) -> tuple[Int32Array, Int32Array]:
    """For each source token: its word, and a number for the target words that it is linked to."""
    _, labels = corpus.linked_words.distinct()
    return corpus.source.words.values, labels
