"""A program written for a release keeps working: the interface may only grow."""

import json
from pathlib import Path

import pytest

import mt
from mt.config.loading import configure
from tests.builders import SAMPLE
from tests.released.interface import describe

RELEASES = sorted(Path(__file__).parent.glob("*.json"))


@pytest.fixture(scope="module")
def today():
    return json.loads(json.dumps(describe()))


@pytest.fixture(params=RELEASES, ids=lambda path: path.stem)
def released(request):
    return json.loads(request.param.read_text("utf-8"))


def test_functions_keep_their_parameters_and_new_ones_are_optional(released, today):
    for name, old in released["functions"].items():
        new = today["functions"][name]
        positional = [parameter for parameter in old if parameter["kind"] != "KEYWORD_ONLY"]
        assert new[: len(positional)] == positional, name
        assert all(parameter in new for parameter in old), name
        assert all(parameter in old or parameter["default"] for parameter in new), name


@pytest.mark.parametrize("section", ["attributes", "experiment_keys"])
def test_classes_and_experiment_files_keep_their_names(released, today, section):
    for name, old in released[section].items():
        assert set(old) <= set(today[section][name]), name


def test_commands_keep_their_flags_and_new_ones_are_optional(released, today):
    for name, old in released["commands"].items():
        new = today["commands"][name]
        assert {flag: new.get(flag) for flag in old} == old, name
        assert not any(new[flag]["required"] for flag in new.keys() - old.keys()), name


def test_every_setting_is_still_taken_with_its_default(released):
    # Today the corpus's size decides this one. The released value still means what it did.
    assert configure(None, released["settings"]) == configure(None, {"rules.pattern_length": 3})


@pytest.mark.parametrize(
    ("preset", "settings", "method", "kinds"),
    [
        (None, {"system": "dot"}, "loglinear", ("fragments",)),
        (None, {"system": "sdig"}, "loglinear", ("et_pairs", "attachments")),
        (None, {"system": "sdig", "published": True}, "sdig", None),
        ("dot-2007", {"system": "sdig"}, "sdig", None),
        ("dot-2007", {"published": False}, "loglinear", ("fragments",)),
        ("dot-2007", {"method": "loglinear"}, "loglinear", ("fragments", "attachments")),
        (None, {"method": "dot", "system": "dot", "published": True}, "dot", None),
    ],
)
def test_system_and_published_keep_their_meaning(preset, settings, method, kinds):
    config = configure(preset, settings)
    assert config.method == method
    assert kinds in (None, config.rules.kinds)


def test_a_file_may_give_published_and_a_flag_the_system(tmp_path):
    (tmp_path / "c.yaml").write_text("published: true\n")
    assert configure(tmp_path / "c.yaml", {"system": "dot"}).method == "dot"
    assert configure(tmp_path / "c.yaml", {"method": "sdig"}).method == "sdig"
    with pytest.raises(mt.TreemtError, match="no paper combines"):
        configure(tmp_path / "c.yaml")


def test_the_two_spellings_must_agree():
    with pytest.raises(mt.TreemtError, match="system is sdig, which method"):
        configure(None, {"method": "dot", "system": "sdig"})


def test_the_settings_that_info_shows_train_the_same_model(treemt, sample_model, tmp_path):
    shown = json.loads(treemt("info", sample_model("dot-2007"), "--json").out)["config"]
    assert (shown["system"], shown["published"]) == ("dot", True)
    assert configure(None, shown) == configure("dot-2007")


def test_method_runs_the_paper_and_system_does_not(treemt, tmp_path):
    sides = "--source", SAMPLE / "test.en.conllu", "--target", SAMPLE / "test.fr.conllu"
    for flag in ("--method", "--system"):
        treemt("train", *sides, flag, "dot", "--no-parser", "--model", tmp_path / flag)
    assert set(mt.load(tmp_path / "--method").weights) == {"log_probability", "fragments"}
    assert "language_model" in mt.load(tmp_path / "--system").weights
