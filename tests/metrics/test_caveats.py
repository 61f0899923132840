import json
import unicodedata
from dataclasses import replace

import pytest

import mt
from mt.metrics.sums import summable
from tests.builders import SAMPLE

RUNNING = ["Well, the café is shut.", "Yes, we can come back later."]
TOKENISED = ["Well , the café is shut .", "Yes , we can come back later ."]
LOWER = [line.lower() for line in RUNNING]
JAPANESE = ["駅はあの橋の向こうです。", "明日また来てください。"]
SEGMENTED = ["駅 は あの 橋 の 向こう です 。", "明日 また 来 て ください 。"]
CHINESE = ["火车站在桥的那边。"]
THAI = ["สถานีอยู่ตรงข้ามสะพาน"]
NUMBERED = [f"a{n} b{n} c{n} and d{n}" for n in range(40)]


def score(output, reference, language="cs", **options):
    return mt.evaluate(output, [reference], language=language, **options)


@pytest.mark.parametrize(
    ("output", "reference", "cause", "remedy"),
    [
        (JAPANESE, JAPANESE, "script without spaces", "--tokenize char"),
        (JAPANESE, SEGMENTED, "the output is in a script", "--tokenize char"),
        (THAI, THAI, "script without spaces", "--tokenize char"),
        (CHINESE, CHINESE, "script without spaces", "--tokenize zh"),
        (["good day"], ["good day"], "no line of the output has 4 words", "chrF"),
        (["a very good day"], ["good day"], "no reference has 4 words", "chrF"),
        (["a b c d"], ["e f g h"], "no word of the output", "same language"),
        (TOKENISED, RUNNING, "output is tokenised", "without --tokenized"),
        (RUNNING, TOKENISED, "reference is tokenised", "with --tokenized"),
        (LOWER, RUNNING, "output is in lower case", "--lowercase"),
        (RUNNING, LOWER, "reference is in lower case", "--lowercase"),
        (["", " "], RUNNING, "every line of the output is empty", "Check"),
        (RUNNING, ["", ""], "every line of the reference is empty", "Check"),
        ([RUNNING[0], ""], RUNNING, "empty in 1 of 2 lines, first in line 2", "Translate"),
        ([unicodedata.normalize("NFD", line) for line in RUNNING], RUNNING, "composed", "NFC"),
        (["the sta@@ tion is near"], ["the station is near"], "subwords", "Join"),
        ([*NUMBERED[:9], *NUMBERED[10:], "x"], NUMBERED, "line 10, each", "missing or extra"),
    ],
)
def test_one_warning_gives_the_cause_and_the_remedy(output, reference, cause, remedy, caplog):
    (warning,) = score(output, reference).warnings
    assert cause in warning
    assert remedy in warning
    assert caplog.messages == [warning]


@pytest.mark.parametrize(
    ("output", "reference", "options"),
    [
        (RUNNING, RUNNING, {}),
        (TOKENISED, TOKENISED, {"tokenize": "none"}),
        (LOWER, RUNNING, {"lowercase": True}),
        (SEGMENTED, SEGMENTED, {}),
        (SEGMENTED, JAPANESE, {"tokenize": "char"}),
        (THAI, THAI, {"tokenize": "char"}),
        (CHINESE, CHINESE, {"tokenize": "zh"}),
        (["Est-ce bien la gare ?"], ["Est-ce bien la gare?"], {}),
        (NUMBERED, NUMBERED, {}),
    ],
)
def test_correct_use_draws_no_warning(output, reference, options):
    scores = score(output, reference, **options)
    assert scores.warnings == ()
    assert scores.bleu == pytest.approx(100)


def test_running_text_against_a_treebank(treemt, tmp_path):
    reference = SAMPLE / "test.fr.conllu"
    lines = [" ".join(tree.words).replace(" .", ".") for tree in mt.read_trees(reference)]
    (tmp_path / "out").write_text("\n".join(lines) + "\n", "utf-8")
    result = treemt("evaluate", tmp_path / "out", "--reference", reference, "--json")
    (warning,) = json.loads(result.out)["warnings"]
    assert "a treebank's words" in warning
    assert result.err == f"warning: {warning}\n"


def test_ter_counts_characters_only_in_a_script_without_spaces():
    scores = score(["駅はここだ"], [" ".join("駅はそこだ")], tokenize="char")
    assert scores.ter == pytest.approx(20)
    assert "|tok:char|" in scores.signatures["ter"]
    assert score(["a cat"], ["a bat"], tokenize="char").ter == pytest.approx(50)


@pytest.mark.parametrize("language", ["tr", "az", "TR-tr", "az_Latn"])
def test_turkish_case_in_every_metric(language):
    output, reference = ["IRMAK İçin I\u0307ki i\u0307nce Işık"], ["ırmak için iki ince ışık"]
    scores = score(output, reference, language, lowercase=True)
    perfect = score(reference, reference, language, lowercase=True)
    assert replace(scores, warnings=()) == perfect
    for metric, signature in scores.signatures.items():
        assert "|case:lc-turkish|" in signature
        options = {"lowercase": True, "tokenize": "13a", "language": language}
        ours, best = (
            summable(metric, lines, [reference], **options) for lines in (output, reference)
        )
        assert (ours.rows, ours.signature) == (best.rows, signature)


def test_turkish_case_only_where_case_is_ignored():
    scores = score(["Irmak bu yaz kurudu"], ["ırmak bu yaz kurudu"], "tr")
    assert (scores.ter, scores.gtm_f) == (0, 0.75)
    assert "case:mixed" in scores.signatures["bleu"]
    assert score(["It is so cold"], ["it is so cold"], lowercase=True).gtm_f == 1
