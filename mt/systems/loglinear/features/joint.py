"""Each target word given its neighbours and its source word's context (Devlin et al. 2014).

It also sees the translation of that source word's head, which makes it a dependency language model
over the projected tree, and word endings, from which it learns agreement. Both reach beyond any
search state, so it scores whole translations.
"""

from dataclasses import dataclass

import numpy as np

from mt.arrays.ragged import Array, Ragged, distinct_rows
from mt.systems.loglinear.context.classifier import Chooser, plan_chooser, train_chooser
from mt.systems.loglinear.context.templates import WORD, Context, WordFeatures
from mt.systems.loglinear.features import _joint

# Function words can come from any source word, so every word has the commonest as candidates.
_COMMON_WORDS = 24


@dataclass(frozen=True)
class Translations:
    words: Ragged
    #: For each word, the source position that it is linked to, or -1.
    origins: Array
    #: For each row, the token at which its source sentence starts.
    source_starts: Array


def train_joint(
    translations: Translations, context: Context, target: WordFeatures, backward: bool, seed: int
) -> Chooser:
    rows = _joint.describe(translations, context, target, backward)
    words, endings = target.sizes
    sizes = [*context.sizes(WORD), *[words] * 4, *[endings] * 3]
    sizes += [context.sizes(WORD)[0], 4 * _joint.LONGEST_JUMP + 4]
    sources = context.trees.words.values
    groups, labels = sources[rows[:, 0]], translations.words.values
    chooser = plan_chooser(sizes, groups, labels, int(sources.max()) + 1, _COMMON_WORDS)
    features = np.hstack([context.word_features[rows[:, 0]], rows[:, 1:]])
    del rows
    return train_chooser(chooser, features, groups, labels, seed)


def score_words(
    chooser: Chooser,
    translations: Translations,
    context: Context,
    target: WordFeatures,
    backward: bool,
) -> Array:
    # The best translations differ in few places, so most of their words need scoring once.
    rows, places = distinct_rows(_joint.describe(translations, context, target, backward))
    groups = context.trees.words.values[rows[:, 0]]
    scores = chooser.predict(np.hstack([context.word_features[rows[:, 0]], rows[:, 1:]]), groups)
    return scores[places, chooser.places(groups[places], translations.words.values)]
