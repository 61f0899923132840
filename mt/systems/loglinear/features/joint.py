"""Each target word given its neighbours and its source word's context (Devlin et al. 2014).

It also sees the translation of that source word's head, which makes it a dependency language model
over the projected tree, and word endings, from which it learns agreement. Both reach beyond any
search state, so it scores whole translations.
"""

from dataclasses import dataclass
from typing import Annotated, Any, ClassVar, Self

import numpy as np

from mt.arrays.ragged import distinct_rows
from mt.arrays.stored import Stored
from mt.arrays.types import Array
from mt.systems.loglinear.context.classifier import Classifier, SharedFeatures
from mt.systems.loglinear.context.fitting import (
    MOST_WORDS_TO_RETRAIN,
    Examples,
    Task,
    train_classifier,
)
from mt.systems.loglinear.context.templates import WORD
from mt.systems.loglinear.features import _joint
from mt.systems.loglinear.features.base import (
    TrainingSet,
    TranslationFeature,
    Translations,
    Untuned,
)

# Function words can come from any source word, so every word has the commonest as candidates.
_COMMON_WORDS = 24
# With more target words than this, the backward model adds too little for its size.
_MOST_WORDS_FOR_BOTH = 300_000


@dataclass(frozen=True)
class _Joint(TranslationFeature):
    """The summed log probability of a translation's words. Source words group the candidates."""

    classifier: Annotated[Classifier, Stored("classifier")]

    #: Whether a word is predicted from the words after it rather than those before.
    backward: ClassVar[bool]
    most_networks: ClassVar[int]
    most_words_to_retrain = MOST_WORDS_TO_RETRAIN

    @staticmethod
    def conventions() -> dict[str, Any]:
        """What the classifier's columns are."""
        return {
            "joint_columns": " ".join(_joint.COLUMNS),
            "joint_longest_jump": _joint.LONGEST_JUMP,
        }

    @classmethod
    def train(cls, data: TrainingSet) -> Self | None:
        if not data.settings.context.joint:
            return None
        corpus = data.corpus

        def examples(number: int) -> Examples:
            context, target, _, tokens = data.block(number)
            origins, starts = corpus.target_links[tokens, 1], context.trees.words.offsets[:-1]
            translations = Translations(target, origins, starts, context, data.target_features)
            rows = _joint.describe(translations, cls.backward)
            features = np.hstack([context.word_features[rows[:, 0]], rows[:, 1:]])
            return Examples(features, context.trees.words.values[rows[:, 0]], target.values)

        common = np.argsort(-np.bincount(corpus.target.values), kind="stable")[:_COMMON_WORDS]
        group_count = len(data.source_words)
        task = Task(examples, data.block_count, _sizes(data), group_count, common.tolist())
        return cls(
            train_classifier(task, data.settings.seed, 1 if data.is_hurried else cls.most_networks)
        )

    def translation_values(self, translations: Translations) -> Array:
        words = translations.words
        return np.bincount(words.row_of_values(), self._word_values(translations), len(words))

    def word_evidence(self, translations: Translations) -> dict[str, Array]:
        return dict.fromkeys(self.columns, self._word_values(translations))

    def _word_values(self, translations: Translations) -> Array:
        """The log probability of each word."""
        words = translations.words
        if not len(words.values):
            return np.zeros(0)
        # The best translations differ in few places, so most of their words need scoring once.
        rows, row_of_word = distinct_rows(_joint.describe(translations, self.backward))
        context, tokens = translations.context, np.ascontiguousarray(rows[:, 0])
        groups, shared = (
            context.trees.words.values[tokens],
            SharedFeatures(context.word_features, tokens),
        )
        scores = self.classifier.predict(rows[:, 1:], groups, shared)
        places = self.classifier.places(groups[row_of_word], words.values)
        return scores[row_of_word, places]


class JointForward(_Joint):
    """The joint model that reads from left to right."""

    backward, most_networks = False, 5
    columns = {"joint_forward": Untuned(0.0, 1.9)}


class JointBackward(_Joint):
    """The joint model that reads from right to left."""

    backward, most_networks = True, 1
    columns = {"joint_backward": Untuned(0.0, 0.4)}

    @classmethod
    def train(cls, data: TrainingSet) -> Self | None:
        """Beside `agreement`, which sees the next word too, it adds nothing."""
        if len(data.corpus.target.values) > _MOST_WORDS_FOR_BOTH:
            return None
        if data.annotation and data.settings.context.agreement:
            parts = data.annotation.target.parts_of_speech
            # In a treebank without features no word has a choice of cells, and nothing can agree.
            if len(np.unique(parts)) < len(parts):
                return None
        return super().train(data)


def _sizes(data: TrainingSet) -> list[int]:
    """How many values each column of the classifier's features takes."""
    source_sizes = WORD.sizes(data.corpus.source, data.source_features)
    target_words, target_endings = data.target_features.sizes
    by_kind = {
        "word": target_words,
        "ending": target_endings,
        "source": source_sizes[0],
        # From -LONGEST_JUMP to LONGEST_JUMP or none, from a word with or without a link.
        "jump": 2 * (2 * _joint.LONGEST_JUMP + 2),
    }
    return [*source_sizes, *(by_kind[name.rpartition("_")[2]] for name in _joint.COLUMNS)]
