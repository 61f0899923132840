import json
import math

import pytest

from mt import evaluate


def nist(hypotheses, references):
    return evaluate(hypotheses, references, language="tr")


@pytest.mark.parametrize("number", range(3), ids=["one reference", "four references", "short"])
def test_nist_and_bleu_match_mteval(shared, number):
    folder = shared / "peers" / "metrics"
    case = json.loads((folder / "expected.json").read_text())["cases"][number]
    hypotheses, *references = (
        (folder / name).read_text(encoding="utf-8").splitlines()
        for name in (case["hypothesis"], *case["references"])
    )
    scores = evaluate(hypotheses, references, lowercase=True, language="tr")
    assert round(scores.nist, 4) == case["nist"]
    assert [round(part, 4) for part in scores.nist_by_order] == case["nist_by_order"]
    assert round(scores.bleu, 2) == case["bleu"]


def test_one_reference_agrees_with_nltk():
    from nltk.translate.nist_score import corpus_nist

    hypotheses = ["the cat sat on the mat", "the dog sat on a log all day"]
    references = ["the cat sat on the red mat", "the old dog sat on the log all day"]
    expected = corpus_nist([[line.split()] for line in references], [*map(str.split, hypotheses)])
    assert nist(hypotheses, [references]).nist == pytest.approx(expected)


def test_references_pool_their_counts_but_clip_separately():
    # Of four reference words, "a" is two (1 bit, matched once) and "c" is one (2 bits).
    assert nist(["a a c"], [["a b"], ["a c"]]).nist_by_order[0] == pytest.approx((1 + 2) / 3)


def test_two_thirds_of_the_mean_length_halves_the_score():
    assert nist(["a b"], [["a b"], ["c d e f"]]).nist == pytest.approx(0.5 * math.log2(6))


def test_a_bigram_after_zero_is_weighed_as_a_unigram():
    assert nist(["1 a b c"], [["1 a b c"]]).nist_by_order[1] == 0
    assert nist(["0 a b c"], [["0 a b c"]]).nist_by_order[1] == pytest.approx(math.log2(4) / 3)
