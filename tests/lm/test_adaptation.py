import math
from collections import Counter
from functools import cache

import kenlm
import pytest
from hypothesis import given
from hypothesis import strategies as st

from mt.arrays.ragged import Ragged
from mt.formats.outputs import write_lines
from mt.lm.adaptation import adapt
from mt.lm.kneser_ney import estimate
from mt.lm.ngram import FIRST_WORD, SENTENCE_END, SENTENCE_START, UNKNOWN_WORD, NgramModel
from mt.lm.word_model import TextSize, WordModel, arpa_lines
from tests.builders import corpus_of
from tests.lm.oracle import backed_off, by_words

DISCOUNT = 0.5


def model_of(lines, order, table=NgramModel.compactly):
    corpus = corpus_of(lines)
    ngrams = table(estimate(corpus.words, len(corpus.vocabulary), order))
    return WordModel(corpus.vocabulary, ngrams, TextSize.of(corpus.words))


def plain_adaptation(model, sentences):
    """P(last word | the others), by the formula in the docstring of adaptation.py."""
    old, order, size = by_words(model.ngrams.listed()), model.ngrams.order, model.size
    counts = Counter(
        s[i : i + n] for s in sentences for n in range(1, order + 1) for i in range(len(s) - n + 1)
    )

    def old_probability(ngram):
        return math.exp(backed_off(old, ngram)) if ngram[-1:] in old else 0

    def expected_count(context):
        if not context:
            return size.tokens
        if context not in old:
            return 0
        joint = math.prod(old_probability(context[: n + 1]) for n in range(len(context)))
        return max(1, joint * (size.sentences if context[0] == SENTENCE_START else size.tokens))

    @cache
    def probability(ngram):
        context = ngram[:-1]
        followers = [count for other, count in counts.items() if other[:-1] == context]
        weight, discount = expected_count(context), DISCOUNT * bool(context)
        lower = probability(ngram[1:]) if context else 0
        if ngram in counts or ngram == (UNKNOWN_WORD,):
            own = weight * old_probability(ngram) + counts[ngram] - discount
        elif ngram in old:
            return old_probability(ngram)
        else:
            own = math.exp(old.get(context, (0, 0))[1]) * lower
            if not followers:
                return own
            own *= weight
        return (own + discount * len(followers) * lower) / (weight + sum(followers))

    return probability


def lines_of(words, most):
    line = st.lists(st.sampled_from(words), min_size=1, max_size=5).map(" ".join)
    return st.lists(line, min_size=1, max_size=most)


@pytest.mark.parametrize("table", [NgramModel.exactly, NgramModel.compactly])
@given(lines_of("abc", 10), lines_of("abde", 3), lines_of("abcdef", 3), st.integers(1, 4))
def test_adapted_scores_equal_the_formula(table, old, new, other, order):
    model = model_of(old, order, table)
    adapted = adapt(model, [line.split() for line in new])

    def numbered(line):
        numbers = adapted.words.find(line.split()).tolist()
        words = (FIRST_WORD + number if number >= 0 else UNKNOWN_WORD for number in numbers)
        return SENTENCE_START, *words, SENTENCE_END

    probability = plain_adaptation(model, list(map(numbered, new)))
    sentences = list(map(numbered, [*new, *old, *other]))
    expected = [
        sum(math.log(probability(s[max(0, end - order) : end])) for end in range(2, len(s) + 1))
        for s in sentences
    ]
    found = adapted.ngrams.score_sentences(Ragged.from_rows([s[1:-1] for s in sentences]))
    assert found == pytest.approx(expected, abs=1e-4)


def test_no_words_change_nothing():
    model = model_of(["a b"], 3)
    assert adapt(model, []) is adapt(model, [[]]) is model


def test_kenlm_gives_the_same_scores_from_an_adapted_model(tmp_path):
    model = model_of(["a b c", "b a", "c c a b"], 3)
    adapted = adapt(model, [["a", "d", "b"], [], ["c", "a", "b", "e"]])
    assert model.words.strings == ["a", "b", "c"]
    write_lines(arpa_lines(adapted), tmp_path / "lm.arpa")
    lines = ["a d b", "c a b e", "e d c a b c", "b f a d"]
    corpus, oracle = corpus_of(lines), kenlm.Model(str(tmp_path / "lm.arpa"))
    rows = corpus.words.with_values(adapted.numbers_of(corpus.vocabulary)[corpus.words.values])
    expected = [oracle.score(line) * math.log(10) for line in lines]
    assert adapted.ngrams.score_sentences(rows) == pytest.approx(expected, abs=1e-4)
