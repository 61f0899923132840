import csv
import json
from collections import Counter

import pytest

from mt.report.plots import shares_at_least
from tests.builders import SAMPLE
from tests.formats.test_dtag import write as write_dtag

ENGLISH, FRENCH = SAMPLE / "test.en.conllu", SAMPLE / "test.fr.conllu"
SIDES = "--source", ENGLISH, "--target", FRENCH


def test_dtag_with_rules_and_a_plot(treemt, tmp_path):
    rules, plot = tmp_path / "rules.tsv", tmp_path / "sizes.svg"
    result = treemt("units", write_dtag(tmp_path), "--rules", rules, "--plot", plot)
    assert "3 sentence pairs, 6 source and 6 target words" in result.out
    assert "text.atag, sentence 2 (da.tag:3, en.tag:5)" in result.out
    assert "complement\t1\thun\tshe\n" in rules.read_text("utf-8")
    assert "Logarithmic scale" in plot.read_text("utf-8")


def test_the_plot_shows_the_share_of_units_of_at_least_each_size():
    assert shares_at_least({2: 6, 3: 3, 5: 1}) == [100, 100, 40, 10, 10]


def test_links_are_made_as_align_words_makes_them(treemt, tmp_path):
    treemt("align-words", *SIDES, "--output", tmp_path / "links")
    automatic = treemt("units", *SIDES, "--json")
    assert automatic.out == treemt("units", *SIDES, "--links", tmp_path / "links", "--json").out
    summary = json.loads(automatic.out)
    assert summary["largest"][0]["size"] == max(map(int, summary["sizes"]))
    assert summary["rules"]["complement"]["tokens"] == summary["two_sided_units"]
    assert "comparison" not in summary


def test_two_annotations_of_one_text(treemt, tmp_path):
    text = ENGLISH.read_text("utf-8")
    (tmp_path / "old.conllu").write_text(text.replace("\tobj\t", "\tdobj\t"), "utf-8")
    result = treemt("units", "--source", ENGLISH, "--target", tmp_path / "old.conllu")
    objects = text.count("\tobj\t")
    assert "100.0% of words have the same head" in result.out
    assert f" {objects}  obj  ↔  dobj" in result.out


@pytest.mark.parametrize(("name", "delimiter"), [("marks.tsv", "\t"), ("marks.csv", ",")])
def test_a_sheet_is_written_marked_and_fitted(treemt, tmp_path, name, delimiter):
    sheet = tmp_path / name
    treemt("units", *SIDES, "--mark", sheet, "--sample", 30)
    with sheet.open(encoding="utf-8") as stream:
        heading, *rows = csv.reader(stream, delimiter=delimiter)
    by_size = Counter(int(row[1]) for row in rows)
    assert len(rows) == 30
    assert by_size[2] <= 30 // 3 < sum(by_size.values()) - by_size[2]
    for number, row in enumerate(rows[1:]):
        row[0] = "right" if (number < 15) != (number % 7 == 3) else "0"
    with sheet.open("w", encoding="utf-8", newline="") as stream:
        csv.writer(stream, delimiter=delimiter).writerows([heading, *rows])

    curve = json.loads(treemt("units", "--fit", sheet, "--json").out)["curve"]
    assert curve["marked"] == 29
    assert curve["p"]["2"] > 0.5 > curve["p"]["10"]
    result = treemt("units", *SIDES, "--fit", sheet, "--plot", tmp_path / "curve.png")
    assert "right with p = " in result.out
    assert (tmp_path / "curve.png").read_bytes().startswith(b"\x89PNG")
    assert "already has marks" in treemt("units", *SIDES, "--mark", sheet).err


def test_a_word_is_no_formula_on_the_sheet(treemt, tmp_path):
    sheet = treemt("units", write_dtag(tmp_path), "--mark", "-").out
    assert "\t'-\t" in sheet


@pytest.mark.parametrize(
    ("arguments", "text", "message"),
    [
        ((), "", "no treebank is given"),
        ((ENGLISH, *SIDES), "", "both PATH and --source"),
        (("--source", ENGLISH), "", "Give --target"),
        ((SAMPLE,), "", "or DTAG .atag files"),
        (("text.tag",), "", "Give the .atag file"),
        (("--source", "FILE", "--target", "FILE"), "a b\n", "trees are needed"),
        (("--source", "FILE", "--target", "FILE"), "", "there are no sentences"),
        ((*SIDES, "--links", "FILE"), "0-0\n", "links for 1 pairs, but the corpus has 30"),
        ((*SIDES, "--links", "FILE"), "0-0\n0-99\n" + "\n" * 28, "file:2: the link 0-99"),
        ((*SIDES, "--roles", "prague"), "", "Give dg, ud or a YAML file"),
        ((*SIDES, "--plot", "sizes.doc"), "", ".png, .svg or .pdf"),
        (("--fit", "FILE"), "size,correct\n3,maybe\n", "file:2: 'maybe' is not a mark"),
        (("--fit", "FILE"), "size;correct\n0;1\n", "file:2: '0' is not a size"),
        (("--fit", "FILE"), "3,1\n", "no line names the columns"),
    ],
)
def test_mistakes(treemt, tmp_path, arguments, text, message):
    (tmp_path / "file").write_text(text)
    result = treemt("units", *(tmp_path / "file" if a == "FILE" else a for a in arguments))
    assert result.status == 2
    assert message in result.err


def test_the_copenhagen_treebank(treemt, shared):
    result = treemt("units", shared / "data" / "cdt", "--json")
    summary = json.loads(result.out)
    words = summary["source_words"], summary["target_words"]
    assert (summary["files"], *words) == (458, 85_534, 95_372)
    # The links of this text are one line out, which is what large units should reveal.
    assert "0688-da-en.atag" in result.err
    assert sum("0688" in unit["file"] for unit in summary["largest"]) >= 3


def test_pud_with_automatic_links(treemt, shared):
    english, french = (shared / "data" / "pud" / f"dev.{side}.conllu" for side in ("en", "fr"))
    summary = json.loads(treemt("units", "--source", english, "--target", french, "--json").out)
    assert summary["roles"] == ["ud", "ud"]
    commonest = summary["rules"]["complement"]["commonest"]
    assert ("the", "le") in {(rule["source"], rule["target"]) for rule in commonest}
