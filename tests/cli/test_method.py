import json

import mt
from mt.config.loading import configure
from tests.builders import SAMPLE


def test_the_settings_that_info_shows_train_the_same_model(treemt, sample_model):
    shown = json.loads(treemt("info", sample_model("dot-2007"), "--json").out)["config"]
    assert configure(None, shown) == configure("dot-2007")


def test_method_runs_the_paper(treemt, tmp_path):
    sides = "--source", SAMPLE / "test.en.conllu", "--target", SAMPLE / "test.fr.conllu"
    treemt("train", *sides, "--method", "dot", "--no-parser", "--model", tmp_path / "m")
    assert set(mt.load(tmp_path / "m").weights) == {"log_probability", "fragments"}
