import dataclasses
import json
import subprocess
import sys

import pytest
import sacrebleu

import mt
from mt import evaluate
from mt.errors import TreemtError
from mt.metrics.tokens import TOKENIZERS
from tests.builders import SAMPLE

HYPOTHESES = ["The cat sat on a mat.", "Dogs bark, loudly!", "猫坐在垫子上"]
REFERENCES = [
    ["the cat sat on the mat.", "dogs bark loudly!", "猫在垫子上"],
    ["A cat is on a mat.", "The dogs are barking.", "垫子上有猫"],
]


def score(hypotheses=HYPOTHESES, references=REFERENCES, language="cs", **options):
    """Czech by default, which needs neither a stemmer nor WordNet."""
    return evaluate(hypotheses, references, language=language, **options)


def test_defaults_are_sacrebleus():
    scores = score()
    bleu = sacrebleu.corpus_bleu(HYPOTHESES, REFERENCES)
    assert scores.bleu == bleu.score
    assert scores.bleu_precisions == tuple(bleu.precisions)
    assert scores.brevity_penalty == bleu.bp
    assert (scores.hypothesis_length, scores.reference_length) == (bleu.sys_len, bleu.ref_len)
    assert scores.chrf == sacrebleu.corpus_chrf(HYPOTHESES, REFERENCES).score
    assert scores.ter == sacrebleu.corpus_ter(HYPOTHESES, REFERENCES).score
    assert scores.sentences == 3


@pytest.mark.parametrize("tokenize", TOKENIZERS)
def test_metrics_count_the_same_tokens_as_bleu(tokenize):
    scores = score(references=REFERENCES[:1], tokenize=tokenize)
    assert 100 * scores.gtm_precision == pytest.approx(scores.bleu_precisions[0])
    for metric in ("bleu", "nist", "meteor", "gtm"):
        assert f"|tok:{tokenize}|" in scores.signatures[metric]


def test_ter_splits_chinese_into_characters():
    assert score(["猫坐在垫子上"], [["猫在垫子上"]], tokenize="zh").ter == pytest.approx(20)


def test_lowercase_changes_all_but_meteor_and_ter():
    mixed, lowered = score(), score(lowercase=True)
    for metric in ("bleu", "chrf", "nist", "gtm_f"):
        assert getattr(lowered, metric) > getattr(mixed, metric)
    assert (lowered.meteor, lowered.ter) == (mixed.meteor, mixed.ter)
    assert all("case:lc" in signature for signature in lowered.signatures.values())


def test_signatures():
    signatures = score(language="fr").signatures
    assert list(signatures) == ["bleu", "chrf", "ter", "nist", "meteor", "gtm"]
    assert signatures["nist"] == "nrefs:2|case:mixed|tok:13a|order:5|method:mteval-v13a"
    assert signatures["meteor"] == "nrefs:2|case:lc|tok:13a|stages:exact+stem(french)|method:2005"
    assert signatures["gtm"] == "nrefs:2|case:mixed|tok:13a|exponent:1"


@pytest.mark.parametrize(
    ("hypotheses", "references"),
    [([""], [[""]]), (["a b"], [[""]]), ([""], [["a b"]]), ([" ", "a"], [["b", ""], ["", ""]])],
)
def test_empty_lines_score_zero_and_are_valid_json(hypotheses, references):
    scores = score(hypotheses, references)
    assert scores.bleu == scores.nist == scores.meteor == scores.gtm_f == 0
    fields = json.loads(json.dumps(dataclasses.asdict(scores), allow_nan=False))
    assert fields["sentences"] == len(hypotheses)


@pytest.mark.parametrize(
    ("hypotheses", "references", "options", "message"),
    [
        (["a", "b"], [["a", "b"], ["a"]], {}, "has 2 lines but reference 2 has 1"),
        ([], [["a"]], {}, "has 0 lines but reference 1 has 1"),
        (["a"], [], {}, "no references"),
        ([], [[]], {}, "no lines"),
        (["a", "b"], ["ab", "cd"], {}, "ab: .*no such file"),
        ([["a"]], [["a"]], {}, "neither a file nor lines or trees"),
        (["a"], [["a"]], {"tokenize": "flores200"}, "13a, none, intl, char, zh"),
        (["a"], [["a"]], {"language": "englsh"}, "Unknown language 'englsh'"),
        (["a"], [["a"]], {"wordnet": "no-such-folder"}, "Not a WordNet"),
    ],
)
def test_mistakes_name_a_cause_and_a_remedy(hypotheses, references, options, message):
    with pytest.raises(TreemtError, match=message) as caught:
        score(hypotheses, references, **options)
    assert caught.value.remedy


def test_tokenised_text_draws_no_warning_from_sacrebleu(caplog):
    lines = ["it ends ."] * 120
    score(lines, [lines])
    assert "sacrebleu" not in {record.name for record in caplog.records}


def test_importing_leaves_slow_libraries_alone():
    program = "import sys, mt.api.evaluate; print(*{'nltk', 'sacrebleu', 'scipy'} & {*sys.modules})"
    assert subprocess.check_output([sys.executable, "-c", program], text=True).strip() == ""


def test_a_list_of_trees_is_one_set_of_references():
    trees = list(mt.read_trees(SAMPLE / "test.fr.conllu"))
    lines = [" ".join(tree.words[1:]) for tree in trees]
    assert mt.evaluate(lines, trees, language="fr") == mt.evaluate(lines, [trees], language="fr")
    for references in [trees[0], trees], [[1] * len(lines)]:
        with pytest.raises(mt.TreemtError, match="neither a file nor lines or trees"):
            mt.evaluate(lines, references)
