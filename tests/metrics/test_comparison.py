"""Several outputs, catalogs, and the figures of the report."""

import json
from collections import Counter

import pytest
from hypothesis import given
from hypothesis import strategies as st
from sacrebleu.metrics import BLEU, CHRF
from sacrebleu.significance import PairedTest

import mt
from mt.metrics import breakdown
from tests.browser import faults, show, texts
from tests.builders import SAMPLE


@pytest.mark.parametrize("pair", ["atis.en-tr", "pud.en-fr"])
def test_scores_and_p_values_are_those_of_sacrebleu(treemt, shared, tmp_path, pair):
    outputs = [shared / f"peers/translations/{pair}.{peer}.txt" for peer in ("moses", "travatar")]
    trees = mt.read_trees(shared / "data" / pair.split(".")[0] / f"test.{pair[-2:]}.conllu")
    (reference := tmp_path / "reference").write_text(
        "".join(" ".join(tree.words) + "\n" for tree in trees), "utf-8"
    )
    systems = [(str(path), path.read_text("utf-8").splitlines()) for path in outputs]
    references = [reference.read_text("utf-8").splitlines()]
    metrics = {"BLEU": BLEU(references=references), "chrF2": CHRF(references=references)}
    _, theirs = PairedTest(systems, metrics, None, test_type="bs")()
    ours = json.loads(treemt("evaluate", *outputs, "--reference", reference, "--json").out)
    for field, name in ("bleu", "BLEU"), ("chrf", "chrF2"):
        for own, result in zip(ours, theirs[name], strict=True):
            low, high = own["intervals"][field]
            assert own[field] == pytest.approx(result.score)
            assert (high - low) / 2 == pytest.approx(result.ci, abs=1e-3)
            assert own["p_values"].get(field) == result.p_value


def test_a_comparison_scores_each_output_as_it_is_scored_alone():
    references = [["the cat sat on the mat", "a dog ran home"]]
    outputs = {"first": ["the cat sat on a mat", "dog ran"], "second": ["a cat", "a dog ran home"]}
    for name, scores in mt.compare(outputs, references).items():
        alone = vars(mt.evaluate(outputs[name], references))
        assert vars(scores) | {"intervals": {}, "p_values": {}} == alone
        assert len(scores.p_values) == (6 if name == "second" else 0)


SENTENCES = st.lists(st.sampled_from("abcd"), max_size=6).map(tuple)


@given(
    st.lists(st.tuples(SENTENCES, SENTENCES), min_size=1, max_size=4),
    st.dictionaries(st.sampled_from("abc"), st.sampled_from([1, 2, 4, 5, 9, 10, 1000])),
)
def test_words_by_frequency_are_counted_as_by_crossing_them_out(pairs, frequencies):
    def band(word):
        return sum(frequencies.get(word, 0) >= low for low in (1, 2, 3, 4, 5, 10, 100, 1000))

    expected = [[0, 0, 0] for _ in range(9)]
    for output, reference in pairs:
        left = list(reference)
        for word in output:
            expected[band(word)][1] += 1
            if word in left:
                left.remove(word)
                expected[band(word)][0] += 1
        for word in reference:
            expected[band(word)][2] += 1
    found = breakdown.matches_by_frequency(*zip(*pairs, strict=True), frequencies)
    assert list(map(list, found)) == expected


def test_advantages_rank_by_share_and_then_by_count():
    ours = Counter({("a",): 9, ("b",): 4, ("c",): 1, ("d",): 2})
    theirs = Counter({("a",): 8, ("d",): 2})
    assert [each.ngram for each in breakdown.advantages(ours, theirs, 9)] == [
        ("b",),
        ("c",),
        ("a",),
    ]


def po(*entries):
    header = 'msgid ""\nmsgstr "Plural-Forms: nplurals=2; plural=n>1;\\n"\n\n'
    return header + "\n\n".join(entries) + "\n"


OPEN = 'msgctxt "{}"\nmsgid "Open"\nmsgstr "{}"'
FILES = 'msgid "%d file"\nmsgid_plural "%d files"\nmsgstr[0] "%d fichier"\nmsgstr[1] "{}"'
XLIFF = '<xliff version="1.2"><file source-language="en"><body>{}</body></file></xliff>'
UNIT = '<trans-unit id="{0}"><source>{0}</source><target state="{2}">{1}</target></trans-unit>'


@pytest.mark.parametrize(
    ("ending", "output", "reference", "lines", "references"),
    [
        (
            "po",
            po(
                "#, fuzzy\n" + FILES.format("des fichier"),
                "#, fuzzy\n" + OPEN.format("b", "Ouvrir"),
            ),
            po(
                OPEN.format("a", "Ouvrir"),
                OPEN.format("b", "Ouvert"),
                "#, fuzzy\n" + OPEN.format("c", "Ouvre"),
                FILES.format("%d fichiers"),
            ),
            ["", "Ouvrir", "%d fichier", "des fichier"],
            ["Ouvrir", "Ouvert", "%d fichier", "%d fichiers"],
        ),
        (
            "xlf",
            XLIFF.format(
                UNIT.format("b", "le b", "needs-review-translation")
                + UNIT.format("a", "un a", "new")
            ),
            XLIFF.format(UNIT.format("a", "le a", "final") + UNIT.format("b", "le b", "final")),
            ["un a", "le b"],
            ["le a", "le b"],
        ),
        (
            "json",
            '{"b": "le b", "m": {"a": "un a"}}',
            '{"m": {"a": "le a"},\n"b": "le b"}',
            ["un a", "le b"],
            ["le a", "le b"],
        ),
    ],
    ids=lambda value: value if len(value) < 5 else "",
)
def test_catalogs_are_scored_message_by_message(
    tmp_path, ending, output, reference, lines, references
):
    for name, text in ("output", output), ("reference", reference):
        (tmp_path / f"{name}.{ending}").write_text(text, "utf-8")
    scores = mt.evaluate(tmp_path / f"output.{ending}", [tmp_path / f"reference.{ending}"])
    expected = mt.evaluate(lines, [references])
    assert (scores.sentences, scores.chrf, scores.ter) == (len(lines), expected.chrf, expected.ter)
    if ending == "po":
        assert scores.fidelity["placeholders"].lost_lines == (4,)
    with pytest.raises(mt.TreemtError, match="is not a catalog"):
        mt.evaluate(lines, [tmp_path / f"reference.{ending}"])


def test_the_report_shows_where_an_output_goes_wrong(treemt, browser, tmp_path):
    source, reference = SAMPLE / "test.en.conllu", SAMPLE / "test.fr.conllu"
    trees = list(mt.read_trees(reference))
    lines = {
        "<b>right": [tree.words for tree in trees],
        "nounless": [
            ["<i>" if tag == "NOUN" else word for word, tag in zip(t.words, t.tags, strict=True)]
            for t in trees
        ],
    }
    for name, own in lines.items():
        (tmp_path / name).write_text("".join(" ".join(words) + "\n" for words in own), "utf-8")
    sides = "--reference", reference, "--source", source, "--training", SAMPLE / "train.fr.conllu"
    page = tmp_path / "report.html"
    result = treemt("evaluate", *(tmp_path / name for name in lines), *sides, "--report", page)
    assert "p = 0.0010" in result.out
    show(browser, page, width=390)
    script = """return [...document.querySelectorAll('#summary tr')]
        .map((row) => [...row.cells].map((cell) => cell.textContent))"""
    rows = {row[0]: row[2:] for row in browser.execute_script(script)}
    assert rows["NOUN"] == ["100.0", "0.0"]
    assert rows["DET"] == ["100.0", "100.0"]
    assert float(rows["obj"][1]) < 20 < 80 < float(rows["det"][1])
    assert texts(browser, ".ngrams td")[:3] == ["impression", "4", "0"]
    browser.find_element("css selector", "#order [value='2']").click()
    scores = list(map(float, texts(browser, ".outputs tr:last-child .number")))
    assert scores == sorted(scores)
    assert set(texts(browser, ".outputs u")) == {"<i>"}
    assert (texts(browser, "b, i"), faults(browser)) == ([], [])
