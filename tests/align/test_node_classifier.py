from itertools import combinations

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

import mt
from mt.align.trees._node_pairs import measure_pairs
from mt.align.trees.maxent import NodeClassifier, classify_nodes
from mt.api.score_links import score_links
from mt.arrays.ragged import Ragged
from mt.corpus.bitext import Bitext
from mt.trees.links import compatible
from mt.workers import Workers
from tests.builders import corpus_of, phrase_tree, phrase_trees


def classify(source, target, matrix, threshold=0.3):
    sides = [corpus_of([tree], phrases=True) for tree in (source, target)]
    rows = Ragged.from_rows([np.ravel(matrix)], np.float32)
    links = classify_nodes(*sides, rows, NodeClassifier.unfitted(), threshold, Workers(1))
    return [tuple(link) for link in links[0].tolist()]


@given(phrase_trees(), phrase_trees(), st.integers(0, 99))
def test_measures_equal_sums_over_the_matrix_and_links_are_well_formed(source, target, seed):
    matrix = np.random.default_rng(seed).uniform(size=(len(source.words), len(target.words))) ** 4
    sides = [corpus_of([tree], phrases=True) for tree in (source, target)]
    bitext = Bitext(sides[0].words, sides[1].words)
    places, measures = measure_pairs(
        bitext, *(s.phrases for s in sides), matrix.astype("f4").ravel()
    )
    for (_, s, t), found in zip(places, measures, strict=True):
        rows, columns = slice(*source.span(s)), slice(*target.span(t))
        box = matrix[rows, columns]
        edges = [np.minimum(1, box.sum(axis=axis)[[0, -1]]).sum() for axis in (1, 0)]
        expected = [box.sum(), matrix[rows].sum(), matrix[:, columns].sum(), *edges]
        assert found == pytest.approx(expected, abs=1e-5)
    links = classify(source, target, matrix, threshold=1e-6)
    assert links
    assert all(compatible(source, target, *two) for two in combinations(links, 2))


def test_a_compound_is_linked_to_its_paraphrase():
    source = phrase_tree("(S (N Druckkopf) (V klemmt))")
    target = phrase_tree("(S (NP (N cabezal) (N impresor)) (V atasca))")
    assert classify(source, target, [[0.9, 0.9, 0], [0, 0, 1]]) == [(0, 0), (1, 1), (2, 4)]


def test_on_squoia_it_beats_the_original_and_gold_links_help_other_documents(shared, tmp_path):
    gold = list(mt.read_linked_trees(shared / "peers" / "tree-aligner" / "gold.txt"))
    first_document = 415
    mt.write_linked_trees(gold[:first_document], tmp_path / "gold.txt")

    def f_score(**settings):
        pairs = mt.align_trees(gold, None, settings={"trees": settings})
        return score_links(pairs[first_document:], gold[first_document:]).all.f

    assert 63 < f_score() < 70 < f_score(gold=str(tmp_path / "gold.txt"))
