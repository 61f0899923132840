from dataclasses import replace
from itertools import product

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from mt.arrays.ragged import Ragged
from mt.lm._query import describe_ngrams
from mt.lm.kneser_ney import estimate
from mt.lm.ngram import FIRST_WORD, NgramModel
from tests.lm.oracle import backed_off, by_words

texts = st.lists(st.lists(st.integers(0, 3), min_size=1, max_size=7), min_size=1, max_size=12)


@st.composite
def estimates(draw):
    """Of five words, the last of which never occurs."""
    order, pruned_from = draw(st.integers(1, 7)), draw(st.sampled_from([0, 2, 4]))
    return estimate(Ragged.from_rows(draw(texts)), 5, order, pruned_from)


@given(estimates())
def test_tables_list_what_they_were_given_and_a_packed_one_within_half_a_step(ngrams):
    exact, compact = NgramModel.exactly(ngrams), NgramModel.compactly(ngrams)
    values = by_words(ngrams)
    assert compact.packed is not None
    assert len(exact) == len(compact) == len(values)
    assert exact.listed().starts.tolist() == compact.listed().starts.tolist() == [*ngrams.starts]
    assert by_words(exact.listed()) == values
    rounded = by_words(compact.listed())
    assert rounded.keys() == values.keys()
    errors = np.abs([np.subtract(rounded[words], values[words]) for words in values]).max(axis=0)
    ranges = np.abs([*values.values(), (1, 1)]).max(axis=0)
    assert (errors <= ranges / 1023 / 2 + 1e-5).all()


@pytest.mark.parametrize("table", [NgramModel.exactly, NgramModel.compactly])
@given(estimates(), texts)
def test_a_query_backs_off_from_just_the_ngrams_that_are_not_listed(table, ngrams, more):
    model = table(ngrams)
    values = by_words(model.listed())
    rows = [*values, *product(range(FIRST_WORD + 5), repeat=2)]
    rows += [tuple(FIRST_WORD + word for word in row) for row in more]
    for row in filter(None, rows):
        score = describe_ngrams(model, np.array([row], np.int32))[0, 0]
        assert score == pytest.approx(backed_off(values, row), abs=1e-4)


def test_a_positive_back_off_is_kept_exactly_since_it_cannot_be_packed():
    ngrams = estimate(Ragged.from_rows([[0, 1]]), 2, 2)
    ngrams = replace(ngrams, back_offs=-ngrams.back_offs)
    assert by_words(NgramModel.compactly(ngrams).listed()) == by_words(ngrams)
