"""Lets new sentences count in an n-gram model, without estimating it again.

This is count merging (Bacchiani and Roark 2003). The old model stands for its own counts:

    P(w | h) = (C(h) · P_old(w | h) + c(h w) - D + D · T(h) · P(w | shorter h)) / (C(h) + c(h))

Here c counts in the new sentences, T is the number of words that follow h there, and C(h) is how
often the old model expects h in its own text. N-grams that the sentences lack keep their values.
"""

from collections.abc import Sequence
from dataclasses import replace
from itertools import chain

import numpy as np

from mt.arrays.ragged import Ragged, offsets_of
from mt.lm import _query
from mt.lm.counts import count_ngrams
from mt.lm.ngram import FIRST_WORD, SENTENCE_START, UNKNOWN_WORD, NgramModel
from mt.lm.tables import ExactTable, Ngrams
from mt.lm.word_model import TextSize, WordModel

_DISCOUNT = 0.5


def adapt(model: WordModel, text: Sequence[Sequence[str]]) -> WordModel:
    """A model as it was estimated, with some further sentences and their new words in it."""
    assert model.size
    words = model.words.extended(chain.from_iterable(text))
    numbers = words.find(chain.from_iterable(text)) + FIRST_WORD
    if not len(numbers):
        return model
    sentences = Ragged(offsets_of(list(map(len, text))), numbers)
    recent = _recent_ngrams(model.ngrams, model.size, FIRST_WORD + len(model.words), sentences)
    return WordModel(words, replace(model.ngrams, recent=ExactTable.of(recent)), model.size)


def _recent_ngrams(old: NgramModel, size: TextSize, old_types: int, sentences: Ragged) -> Ngrams:
    """The n-grams of the sentences, which hold the model's own numbers, with their new values."""
    # Only the words that occur are counted, so that the time does not grow with the vocabulary.
    types = np.union1d(sentences.values, np.arange(FIRST_WORD)).astype(np.int32)
    numbers = np.searchsorted(types, sentences.values).astype(np.int32)
    orders = count_ngrams(sentences.with_values(numbers), len(types), old.order)

    spelled = np.zeros((1, 0), np.int32)
    lower, old_counts, old_back_offs = np.zeros(1), np.array([float(size.tokens)]), np.ones(1)
    scores, back_offs = [], []
    for length, grams in enumerate(orders, 1):
        spelled = np.column_stack([types[grams.first_words], spelled[grams.suffixes]])
        is_new = spelled >= old_types
        described = _query.describe_ngrams(old, np.where(is_new, UNKNOWN_WORD, spelled))
        old_scores, next_back_offs, joint = np.exp(described).T
        old_scores[is_new[:, -1]] = joint[is_new.any(axis=1)] = 0

        discount, contexts = _DISCOUNT * (length > 1), grams.prefixes
        totals = old_counts + np.bincount(contexts, grams.counts, len(lower))
        freed = discount * np.bincount(contexts, minlength=len(lower))
        shares = (old_counts * old_back_offs + freed) / np.maximum(totals, 1)
        back_offs.append(np.log(np.where(freed > 0, shares, old_back_offs)))
        lower = (
            old_counts[contexts] * old_scores
            + (grams.counts - discount)
            + freed[contexts] * lower[grams.suffixes]
        ) / totals[contexts]
        scores.append(np.log(lower))
        # The start has probability 1, so what begins with it has one chance a sentence.
        chances = np.where(spelled[:, 0] == SENTENCE_START, size.sentences, size.tokens)
        old_counts = np.where(joint > 0, np.maximum(1, joint * chances), 0)
        old_back_offs = next_back_offs
    scores[0][SENTENCE_START] = 0
    return Ngrams.of(
        [types[grams.first_words] for grams in orders],
        [grams.suffixes for grams in orders],
        scores,
        [*back_offs[1:], np.zeros(len(lower))],
    )
