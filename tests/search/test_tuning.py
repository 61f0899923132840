"""The counts of chrF, the objective that mixes it with BLEU, and MIRA."""

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from sacrebleu.metrics import BLEU, CHRF

from mt.arrays.ragged import Ragged
from mt.search._mira import objective
from mt.search.bleu import bleu_statistics
from mt.search.chrf import chrf_statistics
from mt.search.mira import Pool, tune

WORDS = ["a", "ab", "ba", "é𝔸", "abab", "b", "bb"]


def sentences(min_size):
    return st.lists(st.integers(0, len(WORDS) - 1), min_size=min_size, max_size=12)


def statistics_of(hypotheses, reference, spell=WORDS.__getitem__):
    rows = Ragged.from_rows(hypotheses)
    of_characters = chrf_statistics(rows, spell, list(map(spell, reference)))
    return np.hstack([bleu_statistics(rows, np.array(reference, np.int32)), of_characters])


def line(words):
    return " ".join(WORDS[word] for word in words)


@given(st.lists(sentences(0), min_size=1, max_size=3), sentences(1))
def test_the_counts_of_chrf_equal_those_of_sacrebleu(hypotheses, reference):
    rows = Ragged.from_rows(hypotheses)
    found = chrf_statistics(rows, WORDS.__getitem__, line(reference).split())
    for words, (matches, totals, reference_totals) in zip(
        hypotheses, found.reshape(-1, 3, 6), strict=True
    ):
        (expected,) = CHRF()._extract_corpus_statistics([line(words)], [[line(reference)]])
        # sacreBLEU does not count the n-grams of a length that the reference is too short for.
        counts = np.column_stack([totals * (reference_totals > 0), reference_totals, matches])
        assert counts.ravel().tolist() == expected


@given(sentences(6), sentences(6), st.sampled_from([0, 0.3, 1]))
def test_the_objective_mixes_bleu_with_chrf_that_is_penalised_for_length(words, reference, share):
    words = [*words, *reference[:4]]  # so that BLEU is not 0
    texts = [line(words)], [[line(reference)]]
    bleu = BLEU(smooth_method="none", tokenize="none").corpus_score(*texts).score
    own, theirs = (len(line(each).replace(" ", "")) for each in (words, reference))
    chrf = CHRF().corpus_score(*texts).score * min(1, theirs / own)
    (statistics,) = statistics_of([words], reference)
    assert 100 * objective(statistics, share) == pytest.approx((1 - share) * bleu + share * chrf)


def spell(word):
    """Words 100 apart differ only in their last letter."""
    return chr(0x400 + word % 100) * 7 + "ab"[word // 100]


def tuned(hypotheses, features, weights, share):
    """The weights after tuning on copies of one sentence, whose reference is the words 0 to 9."""
    pool, statistics = Pool(100), statistics_of(hypotheses, range(10), spell)
    for sentence in range(100):
        pool.add(sentence, np.array(features, float), statistics)
    return tune(pool.table(), np.array(weights, float), share, seed=1)


def test_mira_finds_the_feature_that_predicts_quality():
    random, pool = np.random.default_rng(0), Pool(100)
    for sentence in range(100):
        right = random.uniform(size=(20, 10)) < 0.7
        statistics = statistics_of(np.where(right, range(10), 50), range(10), spell)
        pool.add(sentence, np.column_stack([right.sum(axis=1), random.normal(size=20)]), statistics)
    for share in (0, 1):
        useful, noise = tune(pool.table(), np.array([-1.0, 1.0]), share, seed=1)
        assert useful > 4 * abs(noise)


def test_the_share_of_chrf_decides_between_right_words_and_right_stems():
    half_right, wrong_endings = [*range(5), *range(50, 55)], [*range(100, 110)]
    for share, winner in (0, 0), (1, 1):
        assert tuned([half_right, wrong_endings], np.eye(2), [0, 0], share).argmax() == winner


def test_tuning_for_chrf_does_not_pad_the_output():
    fitting, padded = [*range(8), 50, 51], [*range(9), 50, 51, 52]
    texts = [" ".join(map(spell, words)) for words in (fitting, padded, range(10))]
    plain = [CHRF().sentence_score(text, texts[2:]).score for text in texts[:2]]
    assert plain[0] < plain[1]
    assert tuned([fitting, padded], np.eye(2), [0, 0.1], share=1).argmax() == 0
