import io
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
    assert [t.comments[1] for t in trees] == [" ".join(["# text =", *x.split()]) for x in lines]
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
    assert len(conllu.parse(result.out)) == 2


LINES = [
    "",
    "Ouvrez le capot. Le voyant s'allume. Il a trois pages ! Est-ce le premier ?",
    " \t",
    "«\u00a0Oui\u00a0», dit-il\u202f! 10\u00a0000 \u00a0 pages\u00a0\u00a0de\u2028plus\u00a0",
    "\u00a0",
    "_",
    "... Ferme\u0301 du scanner",
]


@pytest.mark.parametrize("parser", ["udpipe", "udpipe on tokens", "spacy"])
def test_the_output_is_valid_and_every_reader_keeps_every_line(
    treemt, tmp_path, sample_model, parser
):
    from udtools import Validator
    from ufal import udpipe

    text, trees = tmp_path / "in", tmp_path / "out"
    text.write_text("\n".join(LINES) + "\n")
    if parser == "spacy":
        options = ["--spacy", "fr_core_news_sm"]
    else:
        options = ["--model", sample_model("sdig-2005"), *["--tokenized"] * ("tokens" in parser)]
    assert treemt("parse", text, *options, "--output", trees).status == 0

    complaints = io.StringIO()
    state = Validator(lang="ud", level=2, output=complaints).validate_files([str(trees)])
    assert state.passed(), complaints.getvalue()

    reader, ids = udpipe.InputFormat.newConlluInputFormat(), []
    reader.setText(trees.read_text())
    while reader.nextSentence(sentence := udpipe.Sentence()):
        ids.append(sentence.getSentId())
    assert ids == [tree.sentence_id for tree in mt.read_trees(trees)] == list("1234567")
    assert [bool(tree.words) for tree in mt.read_trees(trees)] == [bool(x.strip()) for x in LINES]
    assert treemt("convert", trees, "--to", "conllu").out == trees.read_text()


def test_training_takes_the_tree_of_an_empty_line_for_an_empty_line(treemt, tmp_path, sample_model):
    (tmp_path / "en").write_text("Open the cover\n\nClose the cover\n")
    (tmp_path / "fr").write_text("Ouvrez le capot\nRien\nFermez le capot\n")
    trees = tmp_path / "en.conllu"
    treemt("parse", tmp_path / "en", "--model", sample_model("sdig-2005"), "--output", trees)
    model = mt.train(trees, tmp_path / "fr", tmp_path / "m", settings={"parser.train": False})
    assert model.translate("_", tokenized=True).unknown_words == ("_",)
    assert treemt("translate", "--model", tmp_path / "m", trees).out.splitlines()[1] == ""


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
    assert treemt("parse", tmp_path / "in", "--spacy", "fake").out.splitlines()[2:5] == [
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
