from functools import cache
from itertools import product

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

import mt
from mt.align.words.hmm import _hmm
from mt.align.words.hmm.aligner import train_hmm
from mt.align.words.hmm.lattice import Lattice, LatticeSide
from mt.align.words.spelling import similarity
from mt.workers import Workers
from tests.builders import SAMPLE, alignment_of, corpus_of, dependency_trees


def jump_weight(weights, heads, start, end):
    def path(word):
        return [word, *path(heads[word])] if word >= 0 else []

    feature = 0
    if start >= 0 and end < len(heads):
        up, down = (len({*path(a)} - {*path(b)}) for a, b in ((start, end), (end, start)))
        feature = 1 + 4 * min(up, 3) + min(down, 3)
    return weights[_hmm.LONGEST_JUMP + end - start] * weights[_hmm.FIRST_PATH_WEIGHT + feature]


def every_alignment(lifts, null_odds, weights, heads):
    """Posteriors, a row a given word, by summing over all alignments."""

    def jump(start, end):
        total = sum(jump_weight(weights, heads, start, other) for other in range(len(heads)))
        return jump_weight(weights, heads, start, end) / total

    sums, total = np.zeros(lifts.shape), 0
    for alignment in product([None, *range(len(heads))], repeat=len(null_odds)):
        weight, position = 1, -1
        for j, i in enumerate(alignment):
            weight *= null_odds[j] if i is None else jump(position, i) * lifts[i, j]
            position = position if i is None else i
        weight *= jump(position, len(heads))
        total += weight
        for j, i in enumerate(alignment):
            if i is not None:
                sums[i, j] += weight
    return sums / total


@given(dependency_trees(max_words=4), dependency_trees(max_words=3), st.integers(0, 99))
def test_forward_backward_equals_a_sum_over_all_alignments(source, target, seed):
    random = np.random.default_rng(seed)
    corpora = [corpus_of([tree], dependencies=True) for tree in (source, target)]
    sides = [
        LatticeSide.of(c, random.uniform(0.1, 1, len(c.words[0])).astype("f4")) for c in corpora
    ]
    lifts = random.uniform(0.1, 5, (len(source.words), len(target.words))).astype("f4")
    weights = random.uniform(0.1, 1, (2, _hmm.JUMP_WEIGHTS))
    lattice = Lattice(sides, [], 0, lifts.ravel())
    lattice.align(weights, Workers(1), use_jumps=True, leave_out=False)
    forward = every_alignment(lifts, sides[1].null_odds, weights[0], sides[0].heads)
    backward = every_alignment(lifts.T, sides[0].null_odds, weights[1], sides[1].heads).T
    assert lattice.forward == pytest.approx(forward.ravel(), rel=1e-4)
    assert lattice.backward == pytest.approx(backward.ravel(), rel=1e-4)
    assert lattice.agreed == pytest.approx((forward * backward).ravel(), rel=1e-4)


@given(st.text("abc", max_size=9), st.text("abc", max_size=9))
def test_spelling_similarity_equals_the_plain_recurrence(first, second):
    @cache
    def common(a, b):
        if not a or not b:
            return 0
        return 1 + common(a[1:], b[1:]) if a[0] == b[0] else max(common(a[1:], b), common(a, b[1:]))

    found = similarity(
        ["cab", first], [second.upper().replace("A", "Á")], np.arange(2), np.zeros(2)
    )
    assert found[1] == common(first, second) / max(1, len(first), len(second))


def test_the_trained_aligner_repeats_its_own_training_result_with_any_number_of_jobs():
    files = SAMPLE / "train.en.conllu", SAMPLE / "train.fr.conllu"
    sides = [corpus_of([*mt.read_trees(file)] * 4, dependencies=True) for file in files]
    aligner, found = train_hmm(*sides, 2, (4,), Workers(1))
    assert [view.name for view in aligner.views] == ["tag", "4", "lemma", "form"]
    assert np.array_equal(aligner.link_probabilities(alignment_of(*sides)).forward, found.forward)
    assert np.array_equal(train_hmm(*sides, 2, (4,), Workers(3))[1].backward, found.backward)


@pytest.mark.parametrize("language", ["es", "da"])
def test_it_is_far_better_than_model_1_on_xl_wa_dev(shared, language):
    files = [shared / "data" / "xl-wa" / f"{split}.en-{language}.tsv" for split in ("dev", "train")]
    rows = [line.split("\t") for file in files for line in file.read_text("utf-8").splitlines()]
    gold = {(n, link) for n, row in enumerate(rows[:105]) for link in row[2].split()}

    def f_score(method):
        links = mt.align_words([row[0] for row in rows], [row[1] for row in rows], method=method)
        found = {(n, f"{s}-{t}") for n, row in enumerate(links[:105]) for s, t in row}
        return 200 * len(found & gold) / (len(found) + len(gold))

    assert f_score("hmm") > max(82, f_score("model1") + 10)
