import select
import signal
import subprocess
import sys

import numpy as np
import pytest

import mt
from mt.text.reading import reader
from mt.text.tokens import recorded_text
from tests.builders import SAMPLE, dependency_tree

SIDES = SAMPLE / "train.en.conllu", SAMPLE / "train.fr.conllu"


@pytest.mark.parametrize("preset", ["dot-2007", "sdig-2005"])
def test_text_translates_as_its_tree_does(sample_model, preset):
    translator = mt.load(sample_model(preset))
    trees = list(mt.read_trees(SAMPLE / "test.en.conllu"))
    same = [translator.translate(recorded_text(t)) == translator.translate(t) for t in trees]
    assert sum(same) >= 0.8 * len(trees)


def test_output_is_contracted_unless_tokenized(sample_model):
    translator = mt.load(sample_model("dot-2007"))
    text = "Connect the printer to the network."
    assert translator.translate(text).text.endswith("imprimante au réseau.")
    tokenized = translator.translate(text.replace(".", " ."), tokenized=True)
    assert tokenized.text.endswith("imprimante à le réseau .")


def test_trees_never_load_the_parser(sample_model, monkeypatch):
    model = sample_model("sdig-2005")
    monkeypatch.setattr(reader, "Parser", None)
    assert all(t.text for t in mt.load(model).translate_all(SAMPLE / "test.en.conllu"))


def test_three_spoken_sentences_translate_written_text(tmp_path):
    sources = ["first flight", "first meal", "last flight"]
    targets = ["İlk uçuş", "İlk yemek", "Son uçuş"]
    sides = ([dependency_tree(words, [2, 0]) for words in side] for side in (sources, targets))
    translator = mt.train(*sides, tmp_path / "m", config="sdig-2005")
    assert translator.translate("First, flight?").text == "İlk uçuş?"
    assert translator.translate("first flight").text == "İlk uçuş"


def test_a_named_parser_is_copied_into_the_model(treemt, tmp_path, sample_model):
    own = tmp_path / "own.udpipe"
    np.load(sample_model("sdig-2005") / "text.parser.udpipe.npy").tofile(own)
    mt.train(*SIDES, tmp_path / "m", config="sdig-2005", settings={"parser.model": str(own)})
    assert np.load(tmp_path / "m" / "text.parser.udpipe.npy").tobytes() == own.read_bytes()
    own.unlink()
    expected = mt.load(sample_model("sdig-2005")).translate("Open the cover.")
    assert mt.load(tmp_path / "m").translate("Open the cover.") == expected
    with pytest.raises(mt.TreemtError, match="UDPipe model cannot be read"):
        mt.train(*SIDES, tmp_path / "n", config="sdig-2005", settings={"parser.model": str(own)})


def test_no_parser(treemt, tmp_path):
    sides = "--source", SIDES[0], "--target", SIDES[1]
    treemt("train", *sides, "--model", tmp_path / "m", "--config", "sdig-2005", "--no-parser")
    assert not list((tmp_path / "m").glob("text.parser.*"))
    assert "has no parser" in treemt("parse", SIDES[0], "--model", tmp_path / "m").err


@pytest.mark.parametrize(("jobs", "ending"), [(1, "input"), (3, "output"), (3, "interrupt")])
def test_a_pipe_is_answered_line_by_line_and_ends_quietly(sample_model, jobs, ending):
    model = sample_model("sdig-2005")
    with subprocess.Popen(
        [sys.executable, "-m", "mt", "translate", "--model", model, "--jobs", str(jobs)],
        stdin=subprocess.PIPE,
        stdout=subprocess.PIPE,
        stderr=subprocess.PIPE,
        bufsize=0,
        preexec_fn=lambda: signal.signal(signal.SIGINT, signal.SIG_DFL),
    ) as process:
        for line in ("Open the cover.", "", "Close the tray."):
            process.stdin.write(f"{line}\n".encode())
            assert select.select([process.stdout], [], [], 60)[0]
            assert process.stdout.readline().decode() == f"{mt.load(model).translate(line)}\n"
        if ending == "input":
            process.stdin.close()
        elif ending == "output":
            process.stdout.close()
            process.stdin.write(b"Open the cover.\n")
        else:
            process.send_signal(signal.SIGINT)
        status = process.wait(60)
        complaints = [line for line in process.stderr if not line.startswith(b"Lines to check")]
    assert status in ((0,) if ending == "input" else (1, 130, 141))
    assert not b"".join(complaints).strip()
