import math
from collections import Counter

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from mt.align.words.word_table import table_from_entries
from mt.arrays.logistic import MaxEnt, fit_maxent
from mt.corpus.bitext import link_rows
from mt.systems.sdig._partition import HEURISTICS
from mt.systems.sdig.categories import steps_of_words
from mt.systems.sdig.listing import render_et
from mt.systems.sdig.partition import gather_evidence, partition
from mt.systems.sdig.settings import SdigSettings
from mt.workers import Workers
from tests.builders import corpus_of, dependency_tree, dependency_trees, phrase_tree

SETTINGS = SdigSettings(split_threshold=0.5)
BY_WORD_PROBABILITY = MaxEnt(np.array([float(h == "word_probability") for h in HEURISTICS]), 3.0)


def evidence_for(source, target, probabilities, links=()):
    source, target = (corpus_of([tree], dependencies=True) for tree in (source, target))
    entries = [(f, e, p) for (f, e), p in probabilities.items()]
    table = table_from_entries([], entries, source.vocabulary, target.vocabulary)
    return gather_evidence(source, target, table, link_rows([list(links)]), SETTINGS)


def et_pairs(evidence, steps=5):
    settings = SETTINGS.model_copy(update={"categories": SETTINGS.categories[:steps]})
    pairs = partition(evidence, BY_WORD_PROBABILITY, settings, Workers(1))
    return Counter(
        (render_et(u, evidence.source.vocabulary), render_et(v, evidence.target.vocabulary))
        for u, v in zip(pairs.sources, pairs.targets, strict=True)
    )


def test_figure_4_iteration_by_iteration():
    chinese = dependency_tree(
        "wo 1947 nian yilai yizhi zhu zai jianada",
        [6, 4, 2, 6, 6, 0, 6, 7],
        "PN CD M PP AD VV PP NR",
    )
    english = dependency_tree(
        "i have been in canada since 1947", [3, 3, 0, 3, 4, 3, 6], "PRP VBP VBN PP NNP PP CD"
    )
    words = "wo i, jianada canada, zhu been, yilai since, zai in, 1947 1947"
    evidence = evidence_for(chinese, english, {tuple(p.split()): 0.9 for p in words.split(", ")})
    added = [set(et_pairs(evidence, 1))]
    added += [set(et_pairs(evidence, n + 1) - et_pairs(evidence, n)) for n in range(1, 5)]
    assert added == [
        {
            ("wo", "i"),
            ("jianada", "canada"),
            ("((1947 (nian)) yilai) (yizhi) zhu (zai)", "(have) been (in) (since (1947))"),
        },
        set(),
        set(),
        {("(yizhi) zhu", "(have) been"), ("zai", "in"), ("(1947 (nian)) yilai", "since (1947)")},
        {("yilai", "since"), ("1947 (nian)", "1947")},
    ]


def test_heuristics_and_equation_8_equal_their_definitions():
    source = dependency_tree("a b c d", [2, 3, 0, 3], "NOUN NOUN VERB NOUN")
    target = dependency_tree("x y z", [0, 1, 2], "VERB NOUN NOUN")
    values = np.random.default_rng(0).uniform(0.05, 0.3, (4, 3))
    p = {(f, e): values[i, j] for i, f in enumerate("abcd") for j, e in enumerate("xyz")}

    def ratio(fs, es):
        def bag(words):
            return sum(math.log(sum(p[f, e] for e in words) / (len(words) + 1)) for f in fs)

        return bag(es) - bag("xyz")

    evidence = evidence_for(source, target, p, links=[(1, 1), (2, 0)])
    places, heuristics = evidence.partitioner(slice(0, 1)).examples()
    assert len(places) == 6  # three source nouns by two target nouns
    row = heuristics[places.tolist().index([0, 1, 1])]
    assert dict(zip(HEURISTICS, row, strict=True)) == pytest.approx(
        {
            "inside": ratio("ab", "yz"),
            "outside": ratio("cd", "x"),
            "inside_penalty": ratio("cd", "yz") / 2,
            "outside_penalty": ratio("ab", "x") / 2,
            "entropy": -sum(p[f, "y"] * math.log(p[f, "y"]) for f in "abcd"),
            "tags_match": 1,
            "word_probability": math.log(p["b", "y"]),
            "rank": math.log(sum(p[f, "y"] >= p["b", "y"] for f in "abcd")),
        }
    )
    never = MaxEnt(np.zeros(len(HEURISTICS)), -1.0)
    (score,) = partition(evidence, never, SETTINGS, Workers(1)).bag_scores
    assert math.exp(score) == pytest.approx(values.sum(axis=1).prod() / 4**3)


@given(dependency_trees("abcd"), dependency_trees("wxyz"), st.integers(0, 99))
def test_each_partition_puts_every_word_in_one_connected_et(source, target, seed):
    random = np.random.default_rng(seed)
    p = {(f, e): random.uniform(0, 0.2) for f in "abcd" for e in "wxyz"}
    pairs = et_pairs(evidence_for(source, target, p), steps=1).elements()
    for tree, ets in zip((source, target), zip(*pairs, strict=True), strict=True):
        assert sorted(filter(str.isalpha, "".join(ets))) == sorted(tree.words)


def test_categories_come_from_phrases_before_tags():
    tree = phrase_tree(
        "(S (NP (NP (DT the) (NN tray)) (PP (IN of) (NP (NN paper)))) (VP (VBZ holds) (CD 5)))"
    )
    steps = steps_of_words(corpus_of([tree], dependencies=True), SETTINGS.categories)
    assert steps.tolist() == [0b01000, 0b00011, 0b01000, 0b00010, 0b00100, 0b10000]


def test_maxent_recovers_the_weights_that_made_the_data():
    random = np.random.default_rng(0)
    features = random.normal([5, 0, 1], [1, 10, 0], (200_000, 3))
    labels = random.uniform(size=200_000) < 1 / (1 + np.exp(-(features @ [2, -0.1, 0] - 9)))
    model = fit_maxent(features, labels)
    assert [*model.weights, model.bias] == pytest.approx([2, -0.1, 0, -9], rel=0.05, abs=1e-6)
