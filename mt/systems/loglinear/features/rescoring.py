"""The features that need a whole translation."""

from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from mt.arrays.ragged import Ragged
from mt.lm.ngram import FIRST_WORD, UNKNOWN_WORD
from mt.search.kbest import Candidates
from mt.systems.loglinear.context.templates import Context
from mt.systems.loglinear.features.joint import Translations, score_words
from mt.systems.loglinear.model import LogLinearModel


def rescore(
    model: LogLinearModel, context: Context, starts: Sequence[int], lists: Sequence[Candidates]
) -> list[Candidates]:
    """Adds three columns to each sentence's candidates. `starts` are its first token in context."""
    counts = [len(found.words) for found in lists]
    words = Ragged.concatenate(found.words for found in lists)
    features = np.zeros((len(words), 3))
    if model.class_model:
        classes = np.append(model.class_model.classes + FIRST_WORD, np.int32(UNKNOWN_WORD))
        sentences = words.with_values(classes.take(words.values, mode="clip"))
        features[:, 0] = model.class_model.model.score_sentences(sentences)
    origins = np.concatenate([found.origins for found in lists])
    translations = Translations(words, origins, np.repeat(np.array(starts, np.int64), counts))
    rows = words.row_of_values()
    for column, chooser in enumerate((model.joint_forward, model.joint_backward), 1):
        if chooser and len(rows):
            scores = score_words(chooser, translations, context, model.target_features, column == 2)
            features[:, column] = np.bincount(rows, scores, len(words))
    return [
        replace(found, features=np.hstack([found.features, columns]))
        for found, columns in zip(lists, np.split(features, np.cumsum(counts)[:-1]), strict=True)
    ]
