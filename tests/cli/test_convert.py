import pytest

import mt
from mt.trees.to_phrases import to_phrases
from tests.builders import SAMPLE

SOURCE, TARGET = SAMPLE / "test.en.conllu", SAMPLE / "test.fr.conllu"
TREE_FORMATS = ["conllu", "conllx", "brackets", "tiger"]
DUBLIN = "(S-1 (N-2 ink)(V-3 dries))\n(S-1 (NP-2 (D-3 l')(N-4 encre))(V-5 sèche))\n1 1 2 2 3 5\n\n"


@pytest.fixture
def linked(tmp_path):
    (tmp_path / "linked").write_text(DUBLIN)
    return tmp_path / "linked"


@pytest.mark.parametrize("first", TREE_FORMATS)
@pytest.mark.parametrize("second", TREE_FORMATS)
def test_trees_pass_through_any_two_formats(treemt, tmp_path, first, second):
    assert treemt("convert", TARGET, "--to", first, "--output", tmp_path / "a").status == 0
    assert treemt("convert", tmp_path / "a", "--to", second, "--output", tmp_path / "b").status == 0
    converted, original = mt.read_trees(tmp_path / "b"), mt.read_trees(TARGET)
    assert list(map(to_phrases, converted)) == list(map(to_phrases, original))


def test_only_what_is_lost_is_reported(treemt, tmp_path):
    text = (
        "1-2\tdu\t_\t_\t_\t_\t_\t_\t_\t_\n1\tde\tde\tADP\t_\t_\t2\tcase\t_\t_\n"
        "2\tle\tle\tDET\t_\t_\t0\troot\t_\t_\n\n"
    )
    (tmp_path / "a").write_text(text)
    assert treemt("convert", tmp_path / "a", "--to", "conllu") == (0, text, "")
    assert treemt("convert", tmp_path / "a", "--to", "brackets") == (
        0,
        "(DETP (ADP-case de) (DET-HD le))\n",
        "warning: lost in 1 sentence: multiword tokens\nwarning: lost in 1 sentence: lemmas\n",
    )


@pytest.mark.parametrize(
    ("options", "output", "lost"),
    [
        ("tsv", "ink dries\tl' encre sèche\n", "the tree"),
        ("bars", "ink dries ||| l' encre sèche\n", "links"),
        ("pharaoh", "1-2\n", "links of phrases"),
        ("brackets --side source", "(S (N ink) (V dries))\n", "links"),
    ],
)
def test_from_linked_trees(treemt, linked, options, output, lost):
    result = treemt("convert", linked, "--to", *options.split())
    assert result.out == output
    assert lost in result.err


def test_dublin_to_stockholm_and_back(treemt, tmp_path, linked):
    assert treemt("convert", linked, "--to", "stockholm", "--output", tmp_path / "a.xml").err == ""
    assert treemt("convert", tmp_path / "a.xml", "--to", "dublin").out == DUBLIN
    assert treemt("convert", tmp_path, "--to", "dublin").out == DUBLIN


def test_two_files_to_one_and_back(treemt, tmp_path):
    treemt("convert", SOURCE, "--target", TARGET, "--to", "tsv", "--output", tmp_path / "both")
    result = treemt("convert", tmp_path / "both", "--to", "text", "--side", "target")
    assert result.out == treemt("convert", TARGET, "--to", "text").out != ""


def test_a_file_for_each_side(treemt, tmp_path, linked):
    treemt("convert", linked, "--to", "conllu", "--output", tmp_path / "c.conllu.gz")
    assert next(mt.read_trees(tmp_path / "c.source.conllu.gz")).heads == (1, -1)
    assert next(mt.read_trees(tmp_path / "c.target.conllu.gz")).heads == (1, 2, -1)


def test_the_encoding_can_be_named(treemt, tmp_path):
    (tmp_path / "a").write_text("uçuş\n", "cp1254")
    assert treemt("convert", tmp_path / "a", "--to", "text", "--encoding", "cp1254").out == "uçuş\n"


@pytest.mark.parametrize(
    ("text", "options", "message"),
    [
        ("a b", "conllu", "plain text, but trees are needed"),
        ("a b", "pdf", "no format 'pdf'"),
        ("a ||| b\tc", "bars --source-language 1", "is a word"),
        ("a\tb", "pharaoh --source-language 1", "no links"),
        ("(N a)", "dublin", "Give --target"),
        (DUBLIN, "conllu", "--side"),
        (DUBLIN, "conllu --side left", "no side 'left'"),
        (DUBLIN, "stockholm", "three files"),
        (DUBLIN, "dublin --output missing/folder/a", "cannot be written"),
    ],
)
def test_a_mistake_is_one_message(treemt, tmp_path, monkeypatch, text, options, message):
    monkeypatch.chdir(tmp_path)
    (tmp_path / "a").write_text(text)
    status, out, err = treemt("convert", "a", "--to", *options.split())
    assert (status, out, err.count("\n")) == (2, "", 1)
    assert message in err
