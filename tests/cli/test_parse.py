import sys
from types import SimpleNamespace

import conllu
import numpy as np
import pytest

import mt
from tests.builders import SAMPLE


def test_each_line_gives_one_tree_whatever_it_looks_like(treemt, tmp_path, sample_model):
    lines = ["Open the cover.", "", "(S (N ink))", "# text = a", "1\ta\t_\t_\t_\t_\t0\troot\t_\t_"]
    (tmp_path / "in").write_text("\n".join(lines))
    model = sample_model("sdig-2005")
    assert treemt("parse", tmp_path / "in", "--model", model, "--output", tmp_path / "out")[0] == 0
    trees = list(mt.read_trees(tmp_path / "out"))
    assert [t.comments[0] for t in trees] == [" ".join(["# text =", *x.split()]) for x in lines]
    assert trees[0].words == ("Open", "the", "cover", ".")
    assert trees[0].heads == (-1, 2, 0, 0)
    assert trees[0].misc == ("_", "_", "SpaceAfter=No", "_")
    tokenized = conllu.parse(treemt("parse", tmp_path / "in", "--model", model, "--tokenized").out)
    assert [word["form"] for word in tokenized[0]] == ["Open", "the", "cover."]


def test_a_parser_is_trained_saved_and_used_again(treemt, tmp_path):
    (tmp_path / "in").write_text("Ouvrez le capot du scanner.\n")
    train = ["--train", SAMPLE / "train.fr.conllu", "--set", "parser.passes=2"]
    first = treemt("parse", tmp_path / "in", *train, "--save", tmp_path / "p")
    (tree,) = conllu.parse(first.out)
    assert " ".join(word["form"] for word in tree) == "Ouvrez le capot du de le scanner ."
    assert tree[3]["id"] == (4, "-", 5)
    assert treemt("parse", tmp_path / "in", "--model", tmp_path / "p") == first
    assert "--force" in treemt("parse", *train, "--save", tmp_path / "p").err


def test_marks_that_the_treebank_lacks_are_kept_in_the_tree(treemt, tmp_path):
    (tmp_path / "treebank").write_text("(S (VB show) (NP (JJ cheap) (NN flights)))\n" * 30)
    (tmp_path / "in").write_text('"Show cheap, flights!\n')
    (tree,) = conllu.parse(treemt("parse", tmp_path / "in", "--train", tmp_path / "treebank").out)
    assert [word["upos"] for word in tree] == ["PUNCT", "VB", "JJ", "PUNCT", "NN", "PUNCT"]
    assert [word["head"] for word in tree][2:4] == [5, 3]
    assert tree[0]["head"] == tree[-1]["head"] == tree.to_tree().token["id"]


def test_a_udpipe_file_without_a_tokeniser(treemt, tmp_path, sample_model):
    model = sample_model("sdig-2005")
    np.load(model / "text.parser.udpipe.npy").tofile(tmp_path / "en.udpipe")
    (tmp_path / "in").write_text("Open the cover.\n")
    result = treemt("parse", tmp_path / "in", "--udpipe", tmp_path / "en.udpipe")
    assert result == treemt("parse", tmp_path / "in", "--model", model)


def test_a_udpipe_file_uses_its_own_tokeniser(treemt, tmp_path):
    from ufal import udpipe

    reader, sentences = udpipe.InputFormat.newConlluInputFormat(), udpipe.Sentences()
    reader.setText("\n\n".join((SAMPLE / "train.fr.conllu").read_text().split("\n\n")[:12]))
    while reader.nextSentence(sentence := udpipe.Sentence()):
        sentences.push_back(sentence)
    options = "model=generic", "iterations=1", "iterations=1;hidden_layer=8"
    model = udpipe.Trainer.train("morphodita_parsito", sentences, udpipe.Sentences(), *options)
    (tmp_path / "fr.udpipe").write_bytes(model)
    (tmp_path / "in").write_text("Nettoyage des rouleaux.\n\n")
    result = treemt("parse", tmp_path / "in", "--udpipe", tmp_path / "fr.udpipe")
    tree = conllu.parse(result.out)[0]
    assert " ".join(word["form"] for word in tree) == "Nettoyage des de les rouleaux ."
    assert tree[-2]["misc"] == {"SpaceAfter": "No"}
    assert result.out.endswith("\n\n# text =\n\n")


class FakeDoc(list):
    """Stands in for spaCy's Doc, with every word hanging from the first."""

    def __init__(self, vocab, words):
        labels = {"pos_": "X", "tag_": "", "morph": "", "dep_": "dep"}
        self += (SimpleNamespace(i=i, text=w, lemma_=w, **labels) for i, w in enumerate(words))
        for word in self:
            word.head = self[0]

    def has_annotation(self, name):
        return True


class FakePipeline:
    vocab = None

    def __init__(self, name, exclude):
        if name != "fake":
            raise OSError

    def __call__(self, document):
        return document

    def make_doc(self, text):
        return FakeDoc(None, text.replace("!", " !").split())


def test_spacy(treemt, tmp_path, monkeypatch):
    (tmp_path / "in").write_text("Go now!\n")
    monkeypatch.setitem(sys.modules, "spacy", None)
    assert "pip install spacy" in treemt("parse", tmp_path / "in", "--spacy", "fake").err
    monkeypatch.setitem(sys.modules, "spacy", SimpleNamespace(load=FakePipeline))
    monkeypatch.setitem(sys.modules, "spacy.tokens", SimpleNamespace(Doc=FakeDoc))
    assert treemt("parse", tmp_path / "in", "--spacy", "fake").out.splitlines()[1:4] == [
        "1\tGo\tGo\tX\t_\t_\t0\troot\t_\t_",
        "2\tnow\tnow\tX\t_\t_\t1\tdep\t_\tSpaceAfter=No",
        "3\t!\t!\tX\t_\t_\t1\tdep\t_\t_",
    ]
    assert "cannot be loaded" in treemt("parse", tmp_path / "in", "--spacy", "other").err


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        ([], "exactly one parser"),
        (["--udpipe", "text", "--spacy", "x"], "exactly one parser"),
        (["--udpipe", "text"], "text: this is not a UDPipe 1 model"),
        (["--udpipe", "missing"], "missing: the UDPipe model cannot be read"),
        (["--udpipe", "text", "--save", "p"], "Give --train too"),
        (["--model", "missing"], "there is no such folder"),
        (["--train", "text"], "text: this is plain text"),
        (["--train", "empty"], "empty: the file holds no tree"),
    ],
)
def test_mistakes(treemt, tmp_path, monkeypatch, arguments, message):
    monkeypatch.chdir(tmp_path)
    (tmp_path / "text").write_text("Some words.\n")
    (tmp_path / "empty").touch()
    result = treemt("parse", "text", *arguments)
    assert (result.status, result.out) == (2, "")
    assert message in result.err
