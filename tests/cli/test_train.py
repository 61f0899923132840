import json
import os
import shutil

import pytest

import mt
from tests.builders import SAMPLE

SIDES = ["--source", SAMPLE / "train.en.conllu", "--target", SAMPLE / "train.fr.conllu"]
QUICK = [*SIDES, "--no-parser"]
PRESETS = ["default", "dot-2004", "dot-2007", "sdig-2005"]
ROW = "1\tink\t_\tNOUN\t_\t_\t{}\troot\t_\t_\n\n"


def contents(folder):
    return {path.name: path.read_bytes() for path in folder.iterdir()}


@pytest.mark.parametrize("preset", PRESETS)
def test_model_and_output_do_not_depend_on_jobs(treemt, tmp_path, preset):
    results = []
    for jobs in (1, 3):
        model = tmp_path / str(jobs)
        sides = SIDES if preset == "sdig-2005" else QUICK  # one parser is enough
        options = ["--config", preset, "--model", model, "--jobs", jobs]
        assert treemt("train", *sides, *options).status == 0
        output = treemt("translate", "--model", model, SAMPLE / "test.en.conllu", "--jobs", jobs)
        results.append((contents(model), output))
    assert results[0] == results[1]
    assert len(output.out.splitlines()) == 30
    assert " of 30." in output.err


@pytest.mark.parametrize("preset", PRESETS)
def test_bracketed_trees_train_either_system(tmp_path, preset):
    for name in ("train.en", "train.fr", "test.en"):
        mt.write_trees(
            mt.read_trees(SAMPLE / f"{name}.conllu"), tmp_path / f"{name}.gz", "brackets"
        )
    translator = mt.train(
        tmp_path / "train.en.gz",
        tmp_path / "train.fr.gz",
        tmp_path / "m",
        config=preset,
        settings={"parser.train": preset == "sdig-2005"},
    )
    output = [t.text for t in translator.translate_all(tmp_path / "test.en.gz", tokenized=True)]
    assert mt.evaluate(output, [SAMPLE / "test.fr.conllu"]).bleu > 60


def test_linked_trees_train_the_same_grammar_as_aligning_does(treemt, tmp_path, sample_model):
    linked = tmp_path / "linked.txt"
    treemt("align-trees", *SIDES, "--config", "dot-2007", "--output", linked)
    treemt(
        "train",
        "--source",
        linked,
        "--no-parser",
        "--config",
        "dot-2007",
        "--model",
        tmp_path / "m",
    )
    expected = treemt("export", sample_model("dot-2007"), "--link-depth", 2)
    assert len(expected.out.splitlines()) > 1000
    found = treemt("export", "--model", tmp_path / "m", "--link-depth", 2)
    assert sorted(found.out.splitlines()) == sorted(expected.out.splitlines())


def test_word_links_from_the_user_fit_the_heuristics(treemt, tmp_path):
    weights = []
    for symmetrisation in ("intersection", "union"):
        links, model = tmp_path / "links", tmp_path / symmetrisation
        treemt(
            "align-words",
            *SIDES,
            "--set",
            f"words.symmetrisation={symmetrisation}",
            "--output",
            links,
        )
        treemt("train", *QUICK, "--config", "sdig-2005", "--links", links, "--model", model)
        statistics = json.loads(treemt("info", model, "--json").out)["statistics"]
        weights.append(statistics["sdig"]["heuristic_weights"])
    assert weights[0] != weights[1]


def test_a_dev_set_is_scored(treemt, tmp_path):
    dev = ["--dev-source", SAMPLE / "test.en.conllu", "--dev-target", SAMPLE / "test.fr.conllu"]
    treemt("train", *QUICK, *dev, "--config", "dot-2007", "--model", tmp_path / "m")
    assert json.loads(treemt("info", tmp_path / "m", "--json").out)["statistics"]["dev_bleu"] > 60


@pytest.mark.parametrize(
    ("source", "options", "message"),
    [
        (ROW.format(0) * 3, [], "has 3 sentences but"),
        (ROW.format(0) + ROW.format(7), [], "source:3: the head '7'"),
        ("(S (N ink))\n(S (N ink)\n", [], "source:2: the tree that starts here is never closed"),
        ("ink\nink\n", ["--config", "dot-2007"], "source: this is plain text"),
        (None, [], "source: there is no such file"),
        (ROW.format(0) * 2, ["--set", "dot.link_dept=2"], "Did you mean dot.link_depth?"),
        (ROW.format(0) * 2, ["--set", "dot.link_depth=9"], "dot.link_depth cannot be 9"),
        (ROW.format(0) * 2, ["--config", "dot-1999"], "The presets are"),
        (ROW.format(0) * 2, ["--jobs", "0"], "0 jobs"),
    ],
)
def test_a_mistake_is_one_message_and_leaves_nothing(treemt, tmp_path, source, options, message):
    if source is not None:
        (tmp_path / "source").write_text(source)
    (tmp_path / "target").write_text(ROW.format(0) * 2)
    before = contents(tmp_path)
    sides = ["--source", tmp_path / "source", "--target", tmp_path / "target"]
    status, out, err = treemt("train", *sides, "--model", tmp_path / "new" / "m", *options)
    assert (status, out, err.count("\n")) == (2, "", 1)
    assert message in err
    assert contents(tmp_path) == before


def test_a_model_is_replaced_only_with_force_and_keeps_other_files(treemt, tmp_path, sample_model):
    model = shutil.copytree(sample_model("dot-2007"), tmp_path / "m")
    (model / "notes.txt").write_text("mine")
    before = contents(model)
    command = ["train", *SIDES, "--config", "sdig-2005", "--model", model]
    assert "--force" in treemt(*command).err
    assert contents(model) == before
    assert treemt(*command, "--force").status == 0
    assert contents(model) == contents(sample_model("sdig-2005")) | {"notes.txt": b"mine"}
    assert list(tmp_path.iterdir()) == [model]


def test_force_never_replaces_what_is_not_a_model(treemt, tmp_path):
    (tmp_path / "thesis.tex").write_text("years of work")
    for path in (tmp_path, tmp_path / "thesis.tex"):
        assert "is not a model" in treemt("train", *SIDES, "--model", path, "--force").err
    assert contents(tmp_path) == {"thesis.tex": b"years of work"}


def test_only_old_drafts_of_killed_runs_are_cleared(treemt, tmp_path):
    old, recent = tmp_path / ".treemt-000000000000", tmp_path / ".treemt-111111111111"
    old.mkdir()
    recent.mkdir()
    os.utime(old, (0, 0))
    treemt("train", *QUICK, "--config", "dot-2007", "--model", tmp_path / "m")
    assert set(tmp_path.iterdir()) == {recent, tmp_path / "m"}


def test_a_dev_set_that_will_not_do_is_refused_before_training(treemt, tmp_path):
    (tmp_path / "text").write_text("ink\n")
    command = ["train", *QUICK, "--model", tmp_path / "m"]
    assert "--dev-target" in treemt(*command, "--dev-source", SAMPLE / "test.en.conllu").err
    dev = ["--dev-source", tmp_path / "text", "--dev-target", tmp_path / "text"]
    assert "trees are needed" in treemt(*command, *dev, "--config", "sdig-2005").err


def test_further_corpora_and_a_parser_are_one_flag_each(treemt, tmp_path):
    files = {"s": "open the cover", "t": "ouvrez le capot", "s2": "tray", "t2": "bac"}
    files["both, 3.tsv"] = "source\ttarget\ncable\tcâble"
    for name, text in files.items():
        (tmp_path / name).write_text(f"{text}\n", "utf-8")
    mt.write_trees(list(mt.read_trees(SAMPLE / "train.en.conllu"))[:10], tmp_path / "trees")
    main = (
        "train",
        "--source",
        tmp_path / "s",
        "--target",
        tmp_path / "t",
        "--model",
        tmp_path / "m",
    )
    also = "--also", f"{tmp_path}/s2,{tmp_path}/t2,0.5", "--also", tmp_path / "both, 3.tsv"
    assert treemt(*main, *also, "--parser", tmp_path / "trees").status == 0
    assert [t.text for t in mt.load(tmp_path / "m").translate_all(["tray", "cable"])] == [
        "bac",
        "câble",
    ]
    assert "\troot\t" in treemt("parse", tmp_path / "s", "--model", tmp_path / "m").out
    for options, message in [
        (("--also", "a,b,c"), "not one or two files"),
        (("--also", "a,b,0"), "a worth above 0"),
        (("--also", f"{tmp_path}/s2,{tmp_path}/t2,0"), "worth"),
        (("--also", SAMPLE / "test.en.conllu"), "as in --also SOURCE,TARGET"),
        (("--also", "missing"), "no such file"),
        (("--parser", tmp_path / "s"), "tree"),
    ]:
        result = treemt(*main, "--force", *options)
        assert (result.status, message in result.err) == (2, True), result.err
