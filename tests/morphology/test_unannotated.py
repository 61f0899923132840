"""Spellings and transliterations, as they are found in bare lists of words."""

import math
from itertools import combinations_with_replacement, pairwise

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from mt.corpus.orthography import learn_replacements, respelled
from mt.morphology.transliteration import _Lattice, find_transliterations, with_edges
from tests.agglutinating import in_cyrillic, invented

WORDS = [invented(n) for n in range(600)]


def test_an_older_spelling_is_turned_into_the_wanted_one():
    older = [word.replace("k", "qu").replace("a", "á") for word in WORDS]
    replacements = learn_replacements(older, WORDS[:300])
    assert [respelled(word, replacements) for word in older] == WORDS


@pytest.mark.parametrize(
    "wanted", [WORDS[300:], WORDS[250:260], [], [in_cyrillic(w) for w in WORDS]]
)
def test_another_vocabulary_is_no_other_spelling(wanted):
    assert learn_replacements(WORDS[:300], wanted) == []


def test_no_replacement_leaves_a_word_empty():
    assert respelled("hh", [("h", "")]) == "hh"


def test_transliterations_are_told_from_translations_and_split_into_letters():
    related = [(word, in_cyrillic(word)) for word in WORDS[:80]]
    others = [(a, in_cyrillic(b[::-1])) for a, b in zip(WORDS[100:260], WORDS[333:], strict=False)]
    found = find_transliterations(related + others)
    assert sum(map(bool, found[80:])) <= 3
    for (source, target), units in zip(related, found, strict=False):
        assert units[1:-1] == list(zip(source, target, strict=True))


def test_a_list_of_transliterations_alone_is_one_too():
    assert all(find_transliterations([(word, in_cyrillic(word)) for word in WORDS[100:250]]))


@given(
    st.lists(
        st.tuples(st.text("ab", min_size=1, max_size=3), st.text("xy", min_size=1, max_size=5)),
        min_size=1,
        max_size=3,
    )
)
def test_the_lattice_sums_all_ways_to_write_a_word(pairs):
    lattice = _Lattice(pairs)
    of_units = np.random.default_rng(0).random(len(lattice.prior))
    chances = np.append(of_units, 0)[lattice.units]
    forward, counts = lattice.forward(chances), np.zeros(len(of_units))
    height = len(lattice.units)
    for number, (source, target) in enumerate(pairs):
        total, padding = 0, [len(target)] * (height - len(with_edges(source)) + 1)
        for cuts in combinations_with_replacement(range(len(target) + 1), len(source) + 1):
            spans = list(enumerate(pairwise([0, *cuts, *padding])))
            if all(end - start <= 4 for _, (start, end) in spans):
                units = [lattice.units[n, end - start, number, start] for n, (start, end) in spans]
                total += math.prod(of_units[units])
                np.add.at(counts, units, math.prod(of_units[units]))
        assert forward[-1, number, len(target)] == pytest.approx(total)
    assert lattice.expected_counts(chances, forward, np.ones(len(pairs))) == pytest.approx(counts)
