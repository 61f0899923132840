"""Each word's cell, given its head, its relation and its neighbours in the target tree.

This is a dependency language model (Shen et al. 2008) over the features of words.
"""

from dataclasses import dataclass
from typing import Annotated, Any

import numpy as np

from mt.arrays.ragged import distinct_rows
from mt.arrays.stored import Stored
from mt.arrays.types import Array, BoolArray, Int32Array
from mt.systems.loglinear.context.classifier import Classifier, SharedFeatures
from mt.systems.loglinear.context.fitting import Examples, Task, train_classifier
from mt.systems.loglinear.features.base import (
    SAMPLE_WORDS,
    TrainingSet,
    TranslationFeature,
    Translations,
    Untuned,
)
from mt.systems.loglinear.forms import _agreement

# The first columns of `TagSet.properties`.
_PART_OF_SPEECH, _CELL = 0, 1
# The columns of a row of _agreement.pyx.
_TOKEN, _TAG, _ARC = 0, 1, slice(2, 4)
_WORDS, _TAGS = slice(4, None, 2), slice(5, None, 2)
# So many of the words around show all the properties of their tags, and the others their cell.
_NEAREST = 3


@dataclass(frozen=True)
class Agreement(TranslationFeature):
    """The summed log probability of the cells of a translation's words."""

    #: Its groups are parts of speech.
    classifier: Annotated[Classifier, Stored("classifier")]
    #: As `TagSet.properties`.
    properties: Annotated[Int32Array, Stored("properties")]
    #: For each tag, whether its part of speech has other cells.
    has_choice: Annotated[BoolArray, Stored("has_choice")]

    columns = {"agreement": Untuned(0.0, 2.2, per_word=-0.3)}

    @staticmethod
    def conventions() -> dict[str, Any]:
        """What the classifier's columns are."""
        return {"agreement_columns": " ".join(_agreement.SEEN)}

    @classmethod
    def train(cls, data: TrainingSet) -> "Agreement | None":
        annotation, corpus = data.annotation, data.corpus
        if not (annotation and data.settings.context.agreement):
            return None
        properties = annotation.tags.properties()
        cell_counts = np.bincount(annotation.target.parts_of_speech + 1)
        has_choice = cell_counts[properties[:, _PART_OF_SPEECH]] > 1
        context, target, _, tokens = data.sample()
        assert corpus.target_arcs is not None
        assert context.grammar is not None
        translations = Translations(
            target,
            corpus.target_links[tokens, 1],
            context.trees.words.offsets[:-1],
            context,
            data.target_features,
            data.target_lexicon.tags[target.values].astype(np.int32),
            corpus.target_arcs[tokens],
        )
        rows, _ = _agreement.describe(translations, has_choice)
        if not len(rows):
            return None
        features, groups, cells = _examples(rows, properties)
        examples = Examples(np.hstack([context.grammar[rows[:, _TOKEN]], features]), groups, cells)
        sizes = annotation.source_grammar.sizes(corpus.source, data.source_features)
        sizes += _sizes(data, properties)
        task = Task(lambda _: examples, 1, sizes, len(cell_counts), examples_in_all=SAMPLE_WORDS)
        return cls(train_classifier(task, data.settings.seed), properties, has_choice)

    def translation_values(self, translations: Translations) -> Array:
        all_rows, owners = _agreement.describe(translations, self.has_choice)
        if not len(all_rows):
            return np.zeros(len(translations.words))
        # The best translations differ in few places, so most of their words need scoring once.
        rows, row_of_word = distinct_rows(all_rows)
        features, groups, cells = _examples(rows, self.properties)
        tokens, grammar = rows[:, _TOKEN], translations.context.grammar
        assert grammar is not None
        shared = SharedFeatures(grammar[tokens.min() : tokens.max() + 1], tokens - tokens.min())
        scores = self.classifier.predict(features, groups, shared)
        chosen = scores[np.arange(len(rows)), self.classifier.places(groups, cells)]
        return np.bincount(owners, chosen[row_of_word], len(translations.words))


def _examples(rows: Int32Array, properties: Int32Array) -> Examples:
    """The features of the target side, which follow those of the source token."""
    tags = rows[:, _TAGS]
    nearest = properties[tags[:, :_NEAREST]].reshape(len(rows), -1)
    features = rows[:, _ARC], rows[:, _WORDS], nearest, properties[tags[:, _NEAREST:], _CELL]
    own = rows[:, _TAG]
    return Examples(np.hstack(features), properties[own, _PART_OF_SPEECH], properties[own, _CELL])


def _sizes(data: TrainingSet, properties: Int32Array) -> list[int]:
    """How many values each of those takes."""
    assert data.corpus.target_arcs is not None
    relations, seen = int(data.corpus.target_arcs[:, 1].max()) + 1, len(_agreement.SEEN)
    of_tag = (properties.max(axis=0) + 1).tolist()
    words = [data.target_features.sizes[0]] * seen
    return [relations, 2, *words, *of_tag * _NEAREST, *[of_tag[_CELL]] * (seen - _NEAREST)]
