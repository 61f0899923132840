"""Inputs at the edges of what a translator takes."""

import pickle
import shutil

import pytest

import mt
from mt.api.parse import trained_reader
from mt.config.loading import configure
from tests.builders import SAMPLE, dependency_tree


def train(folder, preset):
    sides = SAMPLE / "train.en.conllu", SAMPLE / "train.fr.conllu"
    mt.train(*sides, folder / "model", config=preset, settings={"parser.train": False})
    return folder / "model"


@pytest.fixture(scope="module")
def model(tmp_path_factory):
    return train(tmp_path_factory.mktemp("default"), "default")


def test_each_copy_keeps_its_own_case(model):
    words = mt.load(model).translate("open Zorp and ZORP and zorp", tokenized=True).words
    assert [word for word in words if word.lower() == "zorp"] == ["Zorp", "ZORP", "zorp"]


@pytest.mark.parametrize("beam", [1, 30])
def test_no_translation_is_empty(model, beam):
    best = mt.load(model, settings={"search.beam": beam}).translate("print", nbest=50)
    assert all(translation.words for translation in (best, *best.alternatives))


def test_asking_for_more_does_not_change_the_choice(model):
    translator = mt.load(model, settings={"search.rescored": 1})
    for tree in mt.read_trees(SAMPLE / "test.en.conllu"):
        assert translator.translate(tree, explain=True).text == translator.translate(tree).text


def test_sdig_without_a_parser_takes_a_very_long_tree(tmp_path):
    tree = dependency_tree(["zorp"] * 1001, range(1001))
    words = mt.load(train(tmp_path, "sdig-2005")).translate(tree).words
    assert [word.lower() for word in words] == ["zorp"] * 1001


def test_a_parser_named_later_is_used_and_travels_with_the_translator(sample_model, tmp_path):
    """A cluster's workers get the translator pickled, and need not see the parser's file."""
    (tmp_path / "flat").write_text("(S (X open) (X the) (X cover))\n" * 20)
    parser = tmp_path / "parser"
    trained_reader(tmp_path / "flat", configure(), parser)
    model, text = sample_model("sdig-2005"), "Open the paper tray."
    named = mt.load(model, settings={"parser.model": str(parser)})
    sent = pickle.dumps(named)
    shutil.rmtree(parser)
    assert pickle.loads(sent).translate(text) == named.translate(text)
    assert named.translate(text) != mt.load(model).translate(text)


def test_a_list_is_refused_where_one_sentence_is_wanted(sample_model):
    with pytest.raises(mt.TreemtError, match="translate_all"):
        mt.load(sample_model("default")).translate(["Open it.", "Close it."])
