"""Files as people really have them, and runs that end badly, through the whole command."""

import os
import resource
import shutil
import signal
import subprocess
import sys

import pytest

import mt
from mt.formats.sentences.brackets import escape
from tests.builders import SAMPLE, dependency_tree

PRESETS = ["dot-2007", "sdig-2005"]
WORDS = ["(", ")", "like(d)", "|", "|||", "[X]", "<s>", "</s>", "NULL", "#", "_", "25\xa0000"]
WORDS += ["a\u2028b", "a\x85b"]
SIDES = ["--source", SAMPLE / "test.en.conllu", "--target", SAMPLE / "test.fr.conllu"]


@pytest.fixture
def train(treemt, tmp_path):
    def run(source, target, preset):
        sides = "--source", source, "--target", target
        return treemt("train", *sides, "--model", tmp_path / "m", "--config", preset, "--no-parser")

    return run


@pytest.mark.parametrize("preset", PRESETS)
@pytest.mark.parametrize("format", ["conllu", "brackets", "tiger"])
def test_odd_words_survive_training_loading_and_export(treemt, train, tmp_path, preset, format):
    # Each word translates as the next, so that copying it as unknown would be noticed.
    translations = [*WORDS[1:], WORDS[0]]
    for name, words in ("s", WORDS), ("t", translations):
        trees = [dependency_tree([word], [0]) for word in words]
        mt.write_trees(trees * 3, tmp_path / name, format)
    assert train(tmp_path / "s", tmp_path / "t", preset).status == 0
    result = treemt("translate", "--model", tmp_path / "m", tmp_path / "s", "--tokenized")
    assert result.out.lower() == "".join(word.lower() + "\n" for word in translations * 3)
    exported = treemt("export", tmp_path / "m").out.lower()
    assert len({line.count("\t") for line in exported.split("\n")[:-1]}) == 1
    assert [word for word in WORDS if escape(word).lower() not in exported] == []


@pytest.mark.parametrize("preset", PRESETS)
def test_three_odd_trees_and_a_failed_parse_are_a_corpus(treemt, train, tmp_path, preset):
    (tmp_path / "s").write_text("(TOP (N a) (V b))\n(())\n( (N c))\n(frag (N a))\n")
    several_roots = dependency_tree("x y", [0, 0], relations="ROOT pred")
    others = [dependency_tree(word, [0], relations="main") for word in "wzx"]
    mt.write_trees([several_roots, *others], tmp_path / "t")
    result = train(tmp_path / "s", tmp_path / "t", preset)
    assert (result.status, "empty side: 1" in result.err) == (0, True)
    result = treemt("translate", "--model", tmp_path / "m", tmp_path / "s", "--tokenized")
    assert result.out == "x y\n\nz\nx\n"


def test_text_keeps_its_lines(treemt, tmp_path, sample_model):
    lines = ["(xq)", "", "#", "xq\u2028xq", "<s>", "xq\x85xq", ""]
    (tmp_path / "a").write_text("".join(line + "\n" for line in lines))
    result = treemt("translate", "--model", sample_model("dot-2007"), tmp_path / "a", "--tokenized")
    assert result.out.lower().split("\n")[:-1] == lines


@pytest.mark.parametrize(
    ("source", "target", "message"),
    [
        ("", "", "s: the corpus has no usable pair"),
        ("(())", "(N a)", "s: the corpus has no usable pair"),
        ("(N a)\n(N b)", "(N a)", "s has 2 sentences but"),
        ("(N a)", "(S (N a)", "t:1: the tree that starts here is never closed"),
    ],
)
def test_a_bad_corpus_is_one_message(train, tmp_path, source, target, message):
    (tmp_path / "s").write_text(source)
    (tmp_path / "t").write_text(target)
    status, _, err = train(tmp_path / "s", tmp_path / "t", "dot-2007")
    assert (status, err.count("error:")) == (2, 1)
    assert message in err
    assert not (tmp_path / "m").exists()


def test_an_unwritable_output_is_one_message(treemt, tmp_path, sample_model):
    (tmp_path / "file").write_text("")
    inside = tmp_path / "file" / "x"
    model = sample_model("dot-2007")
    for status, _, err in (
        treemt("train", *SIDES, "--model", inside, "--config", "dot-2007", "--no-parser"),
        treemt("translate", "--model", model, SIDES[1], "--output", inside),
    ):
        assert (status, err.count("\n")) == (2, 1)
        assert f"{inside}: the" in err
        assert "cannot be written" in err


def command(*arguments, prelude=""):
    return [
        sys.executable,
        "-c",
        f"{prelude}\nfrom mt.cli import main\nmain()",
        *map(str, arguments),
    ]


# Sends the signal when the second array of the new model is about to be written.
INTERRUPT = """
import os, signal, sys
from fnmatch import fnmatch
signal.signal(signal.SIGINT, signal.default_int_handler)
written = set()
def watch(event, arguments):
    if event == "open" and fnmatch(str(arguments[0]), "*/.treemt-*.npy") and len(written) < 2:
        written.add(str(arguments[0]))
        if len(written) == 2:
            os.kill(os.getpid(), {:d})
sys.addaudithook(watch)
"""
FULL_DISK = f"import resource; resource.setrlimit({resource.RLIMIT_FSIZE}, (300, 300))"


@pytest.mark.parametrize(
    ("prelude", "statuses", "message"),
    [
        (INTERRUPT.format(signal.SIGINT), [130], ""),
        (INTERRUPT.format(signal.SIGTERM), [-signal.SIGTERM, 128 + signal.SIGTERM], ""),
        (INTERRUPT.format(signal.SIGKILL), [-signal.SIGKILL], ""),
        (FULL_DISK, [2], "cannot be written"),
    ],
    ids=["Ctrl-C", "terminated", "killed", "full disk"],
)
def test_a_run_that_is_cut_short_leaves_the_earlier_model_whole(
    tmp_path, sample_model, prelude, statuses, message
):
    earlier = sample_model("sdig-2005")
    model = shutil.copytree(earlier, tmp_path / "m")
    options = "--model", model, "--config", "dot-2007", "--no-parser", "--force"
    result = subprocess.run(
        command("train", *SIDES, *options, prelude=prelude),
        capture_output=True,
        text=True,
        check=False,
    )
    assert result.returncode in statuses
    assert message in result.stderr
    assert "Traceback" not in result.stderr

    def contents(folder):
        return {p.relative_to(folder): p.read_bytes() for p in folder.rglob("*") if p.is_file()}

    assert contents(model) == contents(earlier)
    assert result.returncode < 0 or list(tmp_path.iterdir()) == [model]


def test_a_closed_pipe_ends_translation_quietly(sample_model):
    reader, writer = os.pipe()
    os.close(reader)
    arguments = command("translate", "--model", sample_model("dot-2007"), SIDES[1])
    result = subprocess.run(arguments, stdout=writer, stderr=subprocess.PIPE, check=False)
    os.close(writer)
    assert result.stderr == b""
    assert result.returncode in (1, 128 + signal.SIGPIPE)
