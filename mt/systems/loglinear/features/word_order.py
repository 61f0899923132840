"""The odds that two members of a family, a head and its dependents, change places."""

from dataclasses import dataclass, replace
from itertools import pairwise
from typing import Annotated

import numpy as np

from mt.arrays.ragged import group_offsets
from mt.arrays.stored import Stored
from mt.systems.loglinear.context.classifier import Classifier
from mt.systems.loglinear.context.fitting import Examples, Task, train_classifier
from mt.systems.loglinear.context.templates import pair_sizes
from mt.systems.loglinear.features.base import ChartFeature, TrainingSet, Untuned
from mt.systems.loglinear.sentence import SourceSentence

_IN_ORDER, _SWAPPED = 0, 1


@dataclass(frozen=True)
class WordOrder(ChartFeature):
    """A binary classifier over pairs of source words. A swap puts the earlier one's words later."""

    classifier: Annotated[Classifier, Stored("classifier")]

    columns = {"order": Untuned(3.0, 3.0)}

    @classmethod
    def train(cls, data: TrainingSet) -> "WordOrder | None":
        if not (data.settings.context.word_order and data.corpus.source.tags.any()):
            return None

        def examples(number: int) -> Examples:
            context, _, tokens, _ = data.block(number)
            pairs, features = context.pairs()
            earlier, later = data.corpus.source_links[tokens, 0][pairs].T
            both_linked = (earlier >= 0) & (later >= 0)
            labels = np.where(earlier > later, _SWAPPED, _IN_ORDER)[both_linked].astype(np.int32)
            return Examples(features[both_linked], np.zeros_like(labels), labels)

        sizes = pair_sizes(data.corpus.source, data.source_features)
        task = Task(examples, data.block_count, sizes, 1, (_IN_ORDER, _SWAPPED))
        return cls(train_classifier(task, data.settings.seed))

    def annotate_input(self, sentences: list[SourceSentence]) -> list[SourceSentence]:
        context = sentences[0].context
        pairs, features = context.pairs()
        scores = self.classifier.predict(features, np.zeros(len(pairs), np.int32))
        # Candidate 0 stands for unlisted labels, so label k is candidate k + 1.
        log_odds = scores[:, _SWAPPED + 1] - scores[:, _IN_ORDER + 1]
        sentence_of_pair = context.trees.words.row_of_values()[pairs[:, 0]]
        own_pairs = pairwise(group_offsets(sentence_of_pair, len(sentences)).tolist())
        annotated = []
        for sentence, (first, last) in zip(sentences, own_pairs, strict=True):
            earlier, later = pairs[first:last].T - sentence.start
            table = np.zeros_like(sentence.swap_sums)
            table[earlier + 1, later + 1] = log_odds[first:last]
            annotated.append(replace(sentence, swap_sums=table.cumsum(axis=0).cumsum(axis=1)))
        return annotated
