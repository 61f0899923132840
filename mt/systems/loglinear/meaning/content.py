"""Tells the light words, which a rule may drop or add, from those that carry content."""

import numpy as np

from mt.align.label_classes import read_label_classes
from mt.arrays.types import BoolArray
from mt.text.characters import is_punctuation
from mt.trees.corpus import Corpus

# A word is light only if it is often left unlinked. For a rare word that is just a missed link.
_LEAST_UNLINKED = 5
# The least share of its tokens that are unlinked: for a function word, and for any other.
_FUNCTION_SHARE, _CONTENT_SHARE = 0.03, 0.3
# Without tags, function words are taken to be those that make up this share of the text each and
# are short. In a narrow field, words such as "flights" are as common.
_FUNCTION_FREQUENCY, _FUNCTION_LETTERS = 0.002, 4


def function_words(side: Corpus) -> BoolArray:
    """For each word: whether it mostly has the tag of a function word, or else looks like one."""
    counts = side.word_counts()
    if not side.has_dependencies:
        is_short = np.array([len(word) <= _FUNCTION_LETTERS for word in side.vocabulary.strings])
        return is_short & (counts >= max(_LEAST_UNLINKED, _FUNCTION_FREQUENCY * counts.sum()))
    classes = read_label_classes()
    tags = [classes.of_tag(tag) in classes.function_words for tag in side.labels.strings]
    return 2 * side.word_counts(np.array(tags)[side.dependencies.tags.values]) > counts


def punctuation(side: Corpus) -> BoolArray:
    """For each word, whether it is punctuation."""
    return np.array([is_punctuation(word) for word in side.vocabulary.strings], np.bool_)


def light_words(side: Corpus, is_linked: BoolArray) -> BoolArray:
    """For each word, whether the other language regularly does without it.

    `is_linked` is over the tokens.
    """
    unlinked = side.word_counts(~is_linked)
    least_share = np.where(function_words(side), _FUNCTION_SHARE, _CONTENT_SHARE)
    is_often = (unlinked >= _LEAST_UNLINKED) & (unlinked >= least_share * side.word_counts())
    return is_often | punctuation(side)
