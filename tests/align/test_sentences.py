"""The sentence aligner's kernels against brute force, and the aligner on damaged texts."""

import math
import random
from itertools import combinations, pairwise

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

import mt
from mt.align.sentences import _beads
from mt.align.sentences.aligner import _follow
from mt.align.sentences.band import Band, _longest_chain, whole_grid
from mt.align.sentences.lexicon import Table
from mt.align.sentences.priors import LONGEST, SHAPES
from mt.arrays.ragged import Ragged

SEEDS = st.integers(0, 10_000)


@given(SEEDS, st.integers(1, 8), st.integers(1, 3))
def test_word_evidence_is_model_one_s_ratio(seed, rows, columns):
    chance, types = np.random.default_rng(seed), 5
    source, target = (
        Ragged.from_rows([chance.integers(types, size=chance.integers(20)) for _ in range(count)])
        for count in (rows, columns)
    )
    ratios, neutral = chance.random((2, types, types)), chance.random((2, types))
    folds = chance.integers(2, size=rows).astype(np.int32)
    everything = Ragged.from_rows([range(types)] * types)
    table = Table(everything, ratios.reshape(2, -1).astype("f4"), neutral.astype("f4"), folds)
    found = _beads.word_evidence(source, target, whole_grid(rows, columns), table, LONGEST)
    for i, j, k in np.ndindex(rows, columns, LONGEST):
        given = [(folds[n], s) for n in range(i - k, i + 1) for s in source[n]] if k <= i else []
        nearness = (len(given) / 20) ** 0.25
        expected = sum(
            math.log(np.mean([neutral[f, s] + nearness * ratios[f, s, t] for f, s in given]))
            for t in (target[j] if given else ())
        )
        assert found[(i + 1) * (columns + 1) + j + 1, k] == pytest.approx(expected, abs=1e-3)


def paths_to(i, j):
    if not (i or j):
        yield ()
    for shape, (a, b) in enumerate(SHAPES.tolist()):
        if a <= i and b <= j:
            yield from ((*path, (i - a, j - b, a, b, shape)) for path in paths_to(i - a, j - b))


@given(SEEDS, st.integers(0, 3), st.integers(0, 4))
def test_the_path_has_the_most_beads_that_are_expected_to_be_right(seed, rows, columns):
    chance, nodes = np.random.default_rng(seed), (rows + 1) * (columns + 1)
    sides = [
        [
            whole_grid(own, other),
            *chance.normal(size=(2, own + 1, LONGEST)),
            chance.integers(2, size=own).astype(np.int32),
            chance.normal(size=own + 1),
            chance.normal(size=(nodes, LONGEST)).astype("f4"),
        ]
        for own, other in ((rows, columns), (columns, rows))
    ]
    shapes, transitions, breaks = (
        chance.normal(size=size) for size in (len(SHAPES), (3, 3), (2, 2))
    )

    def score(i, j, a, b, shape):
        if not (a and b):
            return sides[0][4][i + 1] if a else sides[1][4][j + 1]
        total = shapes[shape] + breaks[sides[0][3][i], sides[1][3][j]]
        total -= 2 * abs(sides[0][1][i + a, a - 1] - sides[1][1][j + b, b - 1])
        total += sides[0][2][i + a, a - 1] + sides[1][2][j + b, b - 1]
        total += sum(sides[0][5][(i + a) * (columns + 1) + j + 1 + n, a - 1] for n in range(b))
        return total + sum(sides[1][5][(j + b) * (rows + 1) + i + 1 + n, b - 1] for n in range(a))

    weights = {}
    for path in paths_to(rows, columns):
        steps = [0, *(0 if a and b else 1 if a else 2 for _, _, a, b, _ in path)]
        total = sum(score(*bead) for bead in path) + sum(transitions[s] for s in pairwise(steps))
        weights[tuple(bead[:4] for bead in path)] = math.exp(total)

    def probability(bead):
        return sum(w for path, w in weights.items() if bead in path) / sum(weights.values())

    grid = _beads.Grid(*(_beads.Side(*s) for s in sides), SHAPES, shapes, transitions, breaks, 2)
    found = list(_follow(sides[0][0], *grid.best_path(0.5)))
    expected = {bead: probability(bead) for bead in {bead for path in weights for bead in path}}
    assert tuple(bead[:4] for bead in found) in weights
    assert [bead[4] for bead in found] == pytest.approx([expected[b[:4]] for b in found], abs=1e-3)
    best = max(sum(expected[bead] - 0.5 for bead in path) for path in weights)
    assert sum(bead[4] - 0.5 for bead in found) == pytest.approx(best, abs=1e-3)


@given(st.lists(st.tuples(st.integers(0, 5), st.integers(0, 5)), max_size=8))
def test_the_chain_of_anchors_is_the_longest(points):
    def rises(chain):
        return all(a[0] < b[0] and a[1] < b[1] for a, b in pairwise(chain))

    chain = _longest_chain(points)
    assert rises(chain)
    assert set(chain) <= set(points)
    assert not any(map(rises, combinations(sorted(points), len(chain) + 1)))


def test_a_transposed_band_has_the_same_nodes():
    def nodes(band):
        widths = enumerate(np.diff(band.offsets))
        return {(i, band.firsts[i] + n) for i, width in widths for n in range(width)}

    band = Band.between(np.array([0, 0, 2, 2, 5]), np.array([1, 4, 4, 6, 6]))
    assert {(j, i) for i, j in nodes(band.transposed())} == nodes(band)


def invented_texts(count, seed=0):
    """Two languages with no word or letter in common."""
    chance = random.Random(seed)
    words = [
        ["".join(chance.choices(letters, k=chance.randint(2, 9))) for _ in range(600)]
        for letters in ("abcdefg", "лмнопрст")
    ]
    weights = [1 / (rank + 3) for rank in range(600)]
    rows = [chance.choices(range(600), weights, k=chance.randint(3, 20)) for _ in range(count)]
    return [[" ".join(own[w] for w in row) + "." for row in rows] for own in words]


def beads_of(links):
    return {(link.source_sentences, link.target_sentences) for link in links}


def test_a_long_missing_passage_is_passed_by():
    source, target = invented_texts(1500)
    damaged = [*target[:900], *target[1200:1400], " ".join(target[1400:1402]), *target[1402:]]
    links = mt.align_sentences(source, damaged, one_per_line=True)
    right = {((n,), (n,)) for n in range(900)} | {((n,), ()) for n in range(900, 1200)}
    right |= {((n,), (n - 300 - (n > 1400),)) for n in (*range(1200, 1400), *range(1402, 1500))}
    assert len(beads_of(links) - right) <= 5
    assert ((1400, 1401), (1100,)) in beads_of(links)
    assert [n for link in links for n in link.source_sentences] == list(range(1500))
    assert links == mt.align_sentences(source, damaged, one_per_line=True, jobs=1)


def test_unrelated_texts_give_hardly_any_sure_pair():
    source, target = invented_texts(600)
    links = mt.align_sentences(source[:300], target[300:], one_per_line=True)
    assert sum(bool(e.source and e.target) and e.confidence > 0.8 for e in links) < 15


@pytest.mark.parametrize("helper", ["model", "glossary"])
def test_a_model_or_a_word_list_decides_what_lengths_cannot(helper, tmp_path):
    terms = {"cat": "мур", "dog": "гав", "owl": "уху", "hen": "коо"}
    source, target = (list(side) for side in zip(*terms.items(), strict=True))
    given = terms if helper == "glossary" else mt.train(source, target, tmp_path / "m")
    for missing in range(4):
        rest = [f"{word} {word}" for word in target if word != target[missing]]
        lines = [f"{word} {word}" for word in source]
        links = mt.align_sentences(lines, rest, one_per_line=True, **{helper: given})
        assert ((missing,), ()) in beads_of(links)


@pytest.mark.parametrize(("source", "target"), [([], []), (["a"], []), ([""], ["", "b"])])
def test_empty_texts_and_lines_keep_their_numbers(source, target):
    links = mt.align_sentences(source, target, one_per_line=True)
    assert [n for link in links for n in link.source_sentences] == [0] * (source == ["a"])
    assert [n for link in links for n in link.target_sentences] == [1] * (target == ["", "b"])


def test_empty_lines_change_no_pair():
    source, target = invented_texts(30)
    clean, spaced = (
        [
            (e.source, e.target, e.confidence)
            for e in mt.align_sentences(source, own, one_per_line=True)
        ]
        for own in (target, [*target[:9], " ", *target[9:], "", ""])
    )
    assert clean == spaced


def test_text_berg(shared, treemt, tmp_path):
    folder = shared / "data" / "text-berg"
    sides = "--source", folder / "de" / "dev.txt", "--target", folder / "fr" / "dev.txt"
    assert not treemt("align-sentences", *sides, "--one-per-line", "--beads", tmp_path).status
    found, gold = (
        set((own / "dev.txt").read_text().splitlines()) for own in (tmp_path, folder / "gold")
    )
    assert len(found & gold) > 0.9 * max(len(found), len(gold))
