"""The two kernels that list forms and describe words."""

import math
from itertools import chain
from types import SimpleNamespace

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from mt.arrays.narrow import narrow_integers, narrow_reals
from mt.arrays.ragged import Ragged, offsets_of
from mt.systems.loglinear.forms import _agreement
from mt.systems.loglinear.forms._forms import MARGIN, MOST_OFFERED, list_forms
from mt.systems.loglinear.forms.inflection import FORM
from tests.builders import dependency_trees


def plain_forms(rules, entries, cell_scores):
    """The word, inflection, count and `is_offered` of each form of one token, from the best."""
    ranked = []
    for lexeme, forward, backward, count, stands_alone in rules:
        chances = {}
        for word, cell, score in entries[lexeme]:
            chances[word] = chances.get(word, 0) + math.exp(score + cell_scores[cell])
        for word, chance in chances.items():
            rank = forward + math.log(chance) + backward / 2
            ranked.append((rank, word, math.log(chance), count, stands_alone))
    forms, best = [], None
    for rank, word, inflection, count, stands_alone in sorted(ranked, reverse=True):
        is_offered = (
            stands_alone
            and sum(form[-1] for form in forms) < MOST_OFFERED
            and (best is None or rank > best - MARGIN)
            and word not in [form[0] for form in forms]
        )
        best = rank if is_offered and best is None else best
        if is_offered or word >= 0:
            forms.append((word, pytest.approx(inflection, abs=1e-4), count, is_offered))
    return forms


@pytest.mark.parametrize("seed", range(20))
def test_the_listed_forms_equal_the_definition(seed):
    """Cell c is of the part of speech c // 4. Scores are such that narrowing keeps them."""
    random, parts = np.random.default_rng(seed), np.repeat(np.arange(2, dtype=np.int32), 4)

    def score():
        return -int(random.integers(256)) / 128

    entries = [
        sorted((int(random.integers(-4, 9)), 4 * (lexeme % 2) + n, score()) for n in range(4))
        for lexeme in range(6)
    ]
    rules = [
        [(target, score(), score(), 1 + target, random.random() < 0.8) for target in range(size)]
        for size in (6, 0, 1, 3)
    ]
    targets, forward, backward, counts, alone = map(np.array, zip(*chain(*rules), strict=True))
    words, cells, scores = map(np.array, zip(*chain(*entries), strict=True))
    lexemes = np.array([0, -1, 1, 2, 3, 0], np.int32)
    table = random.uniform(-9 if seed % 2 else -1, 0, (12, 4)).astype(np.float32)
    rows = random.permutation(12).astype(np.int32).reshape(6, 2)
    places = np.concatenate([random.permutation(4), random.permutation(4)]).astype(np.int32)
    offsets, forms = list_forms(
        lexemes,
        SimpleNamespace(
            targets=Ragged(offsets_of(list(map(len, rules))), narrow_integers(targets)),
            target_given_source=narrow_reals(forward),
            source_given_target=narrow_reals(backward),
            counts=narrow_integers(counts),
            stands_alone=alone,
            examples=narrow_integers(counts + 10),
        ),
        SimpleNamespace(
            forms=Ragged(offsets_of([4] * 6), narrow_integers(words)),
            cells=narrow_integers(cells),
            scores=narrow_reals(scores),
            parts_of_speech=parts,
        ),
        *(table, rows, places),
    )
    for token, found in enumerate(Ragged(offsets, forms.view(FORM))):
        own = rules[lexemes[token]] if lexemes[token] >= 0 else []
        expected = plain_forms(own, entries, table[rows[token, parts], places])
        assert found[["word", "inflection", "count", "is_offered"]].tolist() == expected
        assert (found["example"] == found["count"] + 10).all()


NUMBERS, HAS_CHOICE = [11, 12, 13, 14], [False, True, True]


def plain_rows(words, tags, origins, heads, start):
    """A row for each word with a choice. Word j has the relation j + 1."""

    def seen(j):
        return [NUMBERS[min(words[j], 3)], tags[j]] if 0 <= j < len(words) else [0, 0]

    def first_before(head):
        return next((j for j in range(head) if heads[j] == head), -1)

    for j, head in enumerate(heads):
        token = next((i for i in [*origins[j:], *reversed(origins[:j])] if i >= 0), 0)
        sibling = -1 if first_before(head) == j else first_before(head)
        around = {"before": j - 1, "after": j + 1, "head": head, "two_before": j - 2}
        around |= {"first_dependent": first_before(j), "first_sibling": sibling}
        shown = [value for name in _agreement.SEEN for value in seen(around[name])]
        if HAS_CHOICE[tags[j]]:
            yield [start + token, tags[j], j + 1, 0 <= head < j, *shown]


@st.composite
def translations(draw):
    heads = draw(dependency_trees()).heads

    def column(least, most):
        return [draw(st.integers(least, most)) for _ in heads]

    return column(0, 5), column(0, 2), column(-1, 2), heads


@given(st.lists(translations(), min_size=1, max_size=3))
def test_the_description_of_each_word_equals_the_definition(drawn):
    words, tags, origins, heads = map(Ragged.from_rows, zip(*drawn, strict=True))
    relations = [j + 1 for row in heads for j in range(len(row))]
    given = SimpleNamespace(
        words=words,
        origins=origins.values,
        tags=tags.values,
        arcs=np.column_stack([heads.values, relations]).astype(np.int32),
        source_starts=10 * np.arange(len(drawn), dtype=np.int64),
        target_features=SimpleNamespace(numbers=np.array(NUMBERS, np.int32)),
    )
    rows, owners = _agreement.describe(given, np.array(HAS_CHOICE))
    expected = [(n, row) for n, each in enumerate(drawn) for row in plain_rows(*each, 10 * n)]
    assert sorted(zip(owners.tolist(), rows.tolist(), strict=True)) == sorted(expected)
