import json
import shutil
import subprocess
import sys
from pathlib import Path

import pytest

import mt
from tests.builders import SAMPLE


def test_each_line_of_text_gives_one_line(treemt, tmp_path, sample_model):
    (tmp_path / "in").write_text("Open the cover .\n\nZzyzx\n")
    result = treemt(
        "translate", "--model", sample_model("dot-2007"), tmp_path / "in", "--tokenized"
    )
    assert result.out == "Ouvrez le capot .\n\nZzyzx\n"
    assert "first: 1 of 2.\n  1 with an unknown word (line 3)\n" in result.err


def test_only_translation_settings_can_change_after_training(treemt, sample_model):
    command = ["translate", "--model", sample_model("dot-2007"), SAMPLE / "test.en.conllu"]
    assert treemt(*command, "--set", "dot.link_depth=1").out not in ("", treemt(*command).out)
    assert "takes effect in training" in treemt(*command, "--set", "words.model1_iterations=2").err


def test_a_failed_run_leaves_the_earlier_output(treemt, tmp_path, sample_model):
    (tmp_path / "in").write_text("(S (N ink))\n(S (N ink)\n")
    (tmp_path / "out").write_text("earlier")
    model = sample_model("sdig-2005")
    assert (
        treemt("translate", "--model", model, tmp_path / "in", "--output", tmp_path / "out").status
        == 2
    )
    assert (tmp_path / "out").read_text() == "earlier"
    assert len(list(tmp_path.iterdir())) == 2


@pytest.mark.parametrize(
    ("name", "change", "message"),
    [
        ("dot.parents.npy", lambda data: data[:-1] + b"\x7f", "has changed"),
        ("dot.parents.npy", lambda data: data[:100], "has changed"),
        ("manifest.json", lambda data: data[:100], "manifest cannot be read"),
        ("manifest.json", lambda d: d.replace(b'version": 3', b'version": 99'), "newer treemt"),
    ],
)
def test_a_damaged_or_newer_model_is_refused(tmp_path, sample_model, name, change, message):
    model = shutil.copytree(sample_model("dot-2007"), tmp_path / "m")
    (model / name).write_bytes(change((model / name).read_bytes()))
    with pytest.raises(mt.TreemtError, match=message):
        mt.load(model)


def test_evaluate_takes_treebanks_and_text_as_references(treemt, tmp_path):
    text = tmp_path / "text"
    mt.write_trees(mt.read_trees(SAMPLE / "test.fr.conllu"), text, "text")
    references = [
        "--reference",
        SAMPLE / "test.fr.conllu",
        "--reference",
        SAMPLE / "test.en.conllu",
    ]
    scores = json.loads(treemt("evaluate", text, *references, "--json").out)
    assert scores["bleu"] == pytest.approx(100)
    assert 0.99 < scores["meteor"] <= 1
    assert scores["signatures"]["nist"].startswith("nrefs:2")
    result = treemt("evaluate", text, "--reference", SAMPLE / "train.fr.conllu")
    assert result.status == 2
    assert f"{text} has 30 lines but {SAMPLE / 'train.fr.conllu'} has 314" in result.err


def test_every_offered_name_exists():
    assert [getattr(mt, name).__name__ for name in mt.__all__] == mt.__all__


def test_an_output_never_replaces_an_input_or_another_output(treemt, tmp_path, sample_model):
    text, model = tmp_path / "in", ["--model", sample_model("dot-2007")]
    text.write_text("mine\n")
    for command in (
        ["translate", *model, text, "--output", text],
        ["translate", *model, text, "--output", tmp_path / "x", "--explain", tmp_path / "x"],
        ["align-words", "--source", text, "--target", text, "--output", text],
    ):
        assert "would overwrite" in treemt(*command).err
    assert [path.read_text() for path in tmp_path.iterdir()] == ["mine\n"]


@pytest.mark.skipif(not Path("/dev/full").exists(), reason="needs a device that is always full")
def test_a_full_standard_output_is_one_message(sample_model):
    with Path("/dev/full").open("w") as full:
        command = [sys.executable, "-m", "mt", "info", sample_model("dot-2007")]
        result = subprocess.run(command, stdout=full, stderr=subprocess.PIPE, text=True)
    assert (result.returncode, result.stderr.count("\n")) == (2, 1)
    assert "standard output: No space" in result.stderr


def test_a_setting_for_another_system_brings_a_warning(treemt, sample_model):
    command = ["translate", "--model", sample_model("sdig-2005"), SAMPLE / "test.en.conllu"]
    assert "no effect on published SDIG" in treemt(*command, "--set", "search.beam=2").err
    assert "no effect" not in treemt(*command, "--set", "sdig.word_pairs=2").err


def test_only_the_first_part_of_a_split_sentence_gets_a_capital(sample_model):
    words = mt.load(sample_model("dot-2007")).translate("Zorp " + "zorp " * 1000).words
    assert words.count("zorp") == 1000
