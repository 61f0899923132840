from itertools import product
from math import log2, sqrt

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from mt.align.words.kvec import one_to_one, train_kvec
from mt.align.words.settings import KvecSettings
from mt.api.score_links import score_links
from mt.corpus.bitext import Bitext
from tests.builders import alignment_of, corpus_of, dependency_tree, saved_and_opened

sentences = st.lists(st.sampled_from("abcde"), min_size=1, max_size=3).map(" ".join)


def trained(sources, targets, **settings):
    return train_kvec(corpus_of(sources), corpus_of(targets), KvecSettings(**settings))


def links_of(aligner, sources, targets, **views):
    source, target = corpus_of(sources, **views), corpus_of(targets, **views)
    found = aligner.link_probabilities(alignment_of(source, target))
    assert (found.forward == found.backward).all()
    rows = Bitext(source.words, target.words).links_of(found.forward == 1)
    return [list(map(tuple, row.tolist())) for row in rows]


@given(st.lists(st.tuples(sentences, sentences), min_size=1, max_size=12))
def test_associations_follow_the_equations(pairs):
    aligner = trained(*zip(*pairs, strict=True), min_information=0.1, min_t_score=0.31)
    expected = {}
    for s, t in product("abcde", repeat=2):
        both = np.mean([s in source and t in target for source, target in pairs])
        chance = np.mean([s in x for x, _ in pairs]) * np.mean([t in y for _, y in pairs])
        if both and log2(both / chance) > 0.1 and (both - chance) / sqrt(both / len(pairs)) >= 0.31:
            expected[s, t] = log2(both / chance) / -log2(both)
    rows = aligner.pairs.row_of_values(), aligner.pairs.values, aligner.associations
    found = {
        (aligner.source_words[s], aligner.target_words[t]): value
        for s, t, value in zip(*rows, strict=True)
    }
    assert found == pytest.approx(expected)


@given(st.lists(st.tuples(*[st.integers(0, 4)] * 3), max_size=15))
def test_one_to_one_is_the_greedy_choice(candidates):
    taken = []
    for number, (row, column, _) in sorted(enumerate(candidates), key=lambda item: -item[1][2]):
        if all(row != candidates[other][0] and column != candidates[other][1] for other in taken):
            taken.append(number)
    chosen = one_to_one(*np.array(candidates, int).reshape(-1, 3).T)
    assert np.flatnonzero(chosen).tolist() == sorted(taken)


def test_cognates_are_linked_in_unseen_text_but_not_short_words_or_other_numbers():
    sides = ["Nation car 1990 42 !", "", "x"], ["1999 cas 42 nación !", "y", ""]
    assert links_of(trained(["a"], ["b"]), *sides) == [[(0, 3), (3, 2)], [], []]
    assert links_of(trained(["a"], ["b"], cognates=False), *sides) == [[], [], []]


def test_a_repeated_word_is_linked_in_order():
    assert links_of(trained(["a"], ["b"]), ["taxi x taxi"], ["taxi y taxi"]) == [[(0, 0), (2, 2)]]


def test_common_words_are_left_out_unless_a_known_tag_says_otherwise():
    text = [f"in w{n} v{n} u{n}" for n in range(20)]
    aligner = trained(text, text)
    assert links_of(aligner, ["in w1"], ["in w1"]) == [[(1, 1)]]
    for tags, expected in ("NOUN DET", [(0, 0)]), ("NN APPR", [(0, 0)]), ("Q1 Q2", [(1, 1)]):
        trees = [dependency_tree("in w1", [0, 1], tags)]
        assert links_of(aligner, trees, trees, dependencies=True) == [expected]
    keeping = trained(text, text, skip_function_words=False)
    assert links_of(keeping, ["in w1"], ["in w1"]) == [[(0, 0), (1, 1)]]


def test_a_saved_aligner_links_new_pairs(tmp_path):
    fillers = [f"{n}" for n in range(40)]
    aligner = trained(["dog"] * 5 + ["cat"] * 5 + fillers, ["perro"] * 5 + ["gato"] * 5 + fillers)
    loaded = saved_and_opened("kvec", aligner, tmp_path)
    found = links_of(loaded, ["Cat bites dog"], ["perro muerde gato"], lowercase=False)
    assert found == [[(0, 2), (2, 0)]]


def test_links_on_real_text_are_precise(shared):
    files = [shared / "data" / "xl-wa" / f"{split}.en-es.tsv" for split in ("dev", "train")]
    dev, train = ([line.split("\t") for line in f.read_text("utf-8").splitlines()] for f in files)
    aligner = trained(*([row[side] for row in dev + train] for side in (0, 1)))
    found = links_of(aligner, *([row[side] for row in dev] for side in (0, 1)))
    scores = score_links(found, files[0])
    assert scores.precision > 85
    assert scores.recall > 25
