from pathlib import Path
from random import Random

import numpy as np
import pytest
from sacrebleu.metrics import BLEU, CHRF
from sacrebleu.significance import PairedTest

import mt
from mt.metrics.bootstrap import estimate, paired_p_value
from mt.metrics.sums import summable

SAMPLE = Path(__file__).parents[2] / "sample"
REFERENCES = [" ".join(tree.words) for tree in mt.read_trees(SAMPLE / "test.fr.conllu")][:29]
OPTIONS = {"lowercase": True, "tokenize": "none", "language": "fr"}


def damaged(share, seed):
    random = Random(seed)
    return [" ".join(w for w in line.split() if random.random() > share) for line in REFERENCES]


def estimates(metric, hypotheses):
    rows, formula, _ = summable(metric, hypotheses, [REFERENCES], **OPTIONS)
    return estimate(np.array(rows, float), formula)


@pytest.mark.parametrize(
    ("name", "scorer"),
    [
        ("bleu", BLEU(lowercase=True, tokenize="none", force=True)),
        ("chrf", CHRF(lowercase=True)),
        ("chrf++", CHRF(lowercase=True, word_order=2)),
    ],
)
def test_intervals_and_p_values_are_sacrebleus(name, scorer, monkeypatch):
    monkeypatch.delenv("SACREBLEU_SEED", raising=False)
    systems = [("first", damaged(0.2, 1)), ("second", damaged(0.25, 2))]
    _, results = PairedTest(systems, {name: scorer}, [REFERENCES], test_type="bs")()
    theirs = list(results.values())[1][1]
    first, second = (estimates(name, lines)[name] for _, lines in systems)
    low, high = second.interval
    assert second.value == pytest.approx(theirs.score)
    assert (high - low) / 2 == pytest.approx(theirs.ci, abs=1e-3)
    assert 0.01 < theirs.p_value < 0.9
    assert paired_p_value(first, second) == pytest.approx(theirs.p_value)


def test_a_system_does_not_differ_from_itself():
    bleu = estimates("bleu", damaged(0.2, 1))["bleu"]
    assert paired_p_value(bleu, bleu) == 1


def test_sums_give_the_corpus_scores():
    hypotheses = damaged(0.2, 1)
    expected = mt.evaluate(hypotheses, [REFERENCES], **OPTIONS)
    found = {}
    for metric, signature in expected.signatures.items():
        rows, formula, ours = summable(metric, hypotheses, [REFERENCES], **OPTIONS)
        found |= formula(np.sum(rows, axis=0).tolist())
        assert ours == signature
    for name in ("bleu", "chrf", "ter", "nist", "meteor", "gtm_precision", "gtm_recall", "gtm_f"):
        assert found[name] == pytest.approx(getattr(expected, name))
    assert found["bleu_only_3"] == pytest.approx(expected.bleu_precisions[2])
    assert found["nist_2"] == pytest.approx(sum(expected.nist_by_order[:2]))
    bigrams = BLEU(lowercase=True, tokenize="none", force=True, max_ngram_order=2)
    assert found["bleu_2"] == pytest.approx(bigrams.corpus_score(hypotheses, [REFERENCES]).score)
