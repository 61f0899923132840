from collections import Counter

import numpy as np
from hypothesis import example, given
from hypothesis import strategies as st

from mt.arrays._suffixes import frequent_lengths
from mt.arrays.ragged import Ragged
from mt.arrays.suffix_array import IndexedText

LONGEST_RUN = 20

# Word 2 never occurs.
texts = st.lists(st.lists(st.sampled_from([0, 1, 3]), max_size=8), max_size=8)
#: Its runs repeat beyond `LONGEST_RUN`, and it needs more than a byte for a token.
REPETITIVE = [[0] * 45 + [1], [0] * 50, [0, 1] * 30]


def runs_of(sentences):
    """For each token, the words from there to the end of the sentence, as far as they count."""
    return [tuple(row[n : n + LONGEST_RUN]) for row in sentences for n in range(len(row) + 1)]


@given(texts)
@example([])
@example([[], []])
@example(REPETITIVE)
def test_suffixes_are_sorted_by_their_words_and_then_by_place(sentences):
    text, runs = IndexedText.of(Ragged.from_rows(sentences)), runs_of(sentences)
    assert len(text) == len(sentences)
    rows = Ragged(text.offsets, text.words)
    assert [row.tolist() for row in rows] == [[*row, -1] for row in sentences]
    tokens = [token for token, run in enumerate(runs) if run]
    assert text.suffixes.tolist() == sorted(tokens, key=runs.__getitem__)
    words = [word for row in sentences for word in row]
    assert text.starts.tolist() == [
        sum(word < bound for word in words) for bound in range(max(words, default=-1) + 2)
    ]


@given(texts, st.integers(0, 4))
@example([], 0)
@example([[], []], 0)
@example(REPETITIVE, 20)
def test_frequent_lengths_equal_counting_every_run(sentences, most_for_rare):
    runs = runs_of(sentences)
    counts = Counter(run[: n + 1] for run in runs for n in range(len(run)))
    found = frequent_lengths(IndexedText.of(Ragged.from_rows(sentences)), most_for_rare)
    assert found.tolist() == [
        sum(counts[run[: n + 1]] > most_for_rare for n in range(len(run))) for run in runs
    ]


def test_a_text_too_large_for_two_bytes_is_searched_alike():
    words = np.append(np.arange(40_000), [39_998, 39_999])
    text = IndexedText.of(Ragged.from_rows([words]))
    assert text.words.dtype == text.suffixes.dtype == np.int32
    assert frequent_lengths(text, 1).tolist() == [0] * 39_998 + [2, 1, 2, 1, 0]
