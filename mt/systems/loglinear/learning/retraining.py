"""Trains the quickest features again, once the learned pairs are a fair share of a model's text.

Otherwise they would vote against all that is new. They are worked out from the model and its
learned pairs alone, so nothing is stored, and each process that opens the model gets the same.
"""

from collections.abc import Sequence
from operator import is_

import numpy as np

from mt.arrays.ragged import Ragged
from mt.arrays.types import Int32Array
from mt.systems.base import LinkedPair
from mt.systems.loglinear.features.base import Feature, TrainingSet
from mt.systems.loglinear.learning.pairs import Vocabularies, indexed
from mt.systems.loglinear.model import LogLinearModel
from mt.systems.loglinear.rules._pair import SOURCE_COLUMNS, TARGET_COLUMNS
from mt.systems.loglinear.rules.linked import LinkedCorpus
from mt.systems.loglinear.settings import LogLinearSettings
from mt.systems.loglinear.source import without_trees

# Learned pairs count in steps of this share of the training pairs, so that few calls have to wait.
_STEP_SHARE, _LEAST_STEP = 0.05, 25
# With fewer steps than this, training again gains nothing.
_LEAST_STEPS = 4


class Retrainer:
    """Keeps its last result, which serves until the learned pairs have grown by a step."""

    def __init__(
        self, model: LogLinearModel, known: Vocabularies, settings: LogLinearSettings
    ) -> None:
        """The model and its vocabularies must be as they were trained."""
        self._model, self._known, self._settings = model, known, settings
        self._last: tuple[Sequence[LinkedPair], dict[str, Feature]] = (), {}

    def features(self, pairs: Sequence[LinkedPair]) -> dict[str, Feature]:
        """Those that take the place of the model's own, given all the pairs that it has learned."""
        assert self._model.rules.corpus
        step = max(_LEAST_STEP, int(_STEP_SHARE * len(self._model.rules.corpus.target)))
        if (steps := len(pairs) // step) < _LEAST_STEPS:
            return {}
        pairs, (earlier, features) = pairs[: steps * step], self._last
        if len(pairs) != len(earlier) or not all(map(is_, pairs, earlier)):
            features = self._train(pairs)
            self._last = pairs, features
        return features

    def _train(self, pairs: Sequence[LinkedPair]) -> dict[str, Feature]:
        model = self._model
        assert model.rules.corpus
        assert model.meaning
        size = len(model.rules.corpus.target_tokens) + sum(len(p.target_words) for p in pairs)
        # The stored corpus lacks the relation of a source word, unless that is the word's class.
        has_relations = model.source_classes or not len(model.tags)
        stale = {
            name: feature
            for name, feature in model.features.items()
            if size <= feature.most_words_to_retrain
            and (has_relations or not feature.needs_relations)
        }
        if not stale:
            return {}
        learned, words = indexed(pairs, self._known)
        corpora = model.rules.corpus, learned
        source = Ragged.concatenate(each.source.sentences() for each in corpora)
        corpus = LinkedCorpus.without_weights(
            model.source_classes.trees(source) if model.source_classes else without_trees(source),
            Ragged.concatenate(each.target.sentences() for each in corpora),
            np.concatenate([_links(each.source_tokens, SOURCE_COLUMNS) for each in corpora]),
            np.concatenate([_links(each.target_tokens, TARGET_COLUMNS) for each in corpora]),
        )
        data = TrainingSet(
            corpus=corpus,
            source_words=words[0],
            target_words=words[1],
            target_lexicon=model.target_lexicon,
            source_features=model.source_features,
            target_features=model.target_features,
            settings=self._settings,
            meaning=model.meaning,
            is_hurried=True,
        )
        return {name: feature.train(data) or feature for name, feature in stale.items()}


def _links(tokens: Int32Array, columns: Sequence[str]) -> Int32Array:
    """The first and the last link of each row of a token table."""
    places = [columns.index("first_link"), columns.index("last_link")]
    return tokens[:, places].astype(np.int32) - 1
