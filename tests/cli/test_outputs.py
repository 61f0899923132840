"""No command destroys a file by a slip, or lets more people read it than could before."""

import bz2
import os
import shutil
import signal
import subprocess
import sys
import time
from pathlib import Path

import pytest

import mt
from tests.builders import SAMPLE
from tests.learn.tiny import TINY

posix_only = pytest.mark.skipif(os.name != "posix", reason="needs modes, links and signals")
TRANSLATE, SIDES = "translate --model m", "--source en.conllu --target fr.conllu"


@pytest.fixture(autouse=True)
def files(sample_model, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    shutil.copytree(sample_model("default"), "m")
    for side in "en", "fr":
        shutil.copyfile(SAMPLE / f"test.{side}.conllu", f"{side}.conllu")
    for name in "in.txt", "other", "links.source-given-target":
        Path(name).write_text("Open the cover.\n")
    for name in "c.source.txt", "d.target.txt", "table":
        Path(name).write_text("source\ttarget\ncover\tcapot\n")
    shutil.copyfile("en.conllu", "treebank")
    Path("binary").write_bytes(b"PK\3\4\0\0")
    usual = os.umask(0o022)
    yield
    os.umask(usual)


def everything():
    return {path: path.is_file() and path.read_bytes() for path in Path().rglob("*")}


def mode(path):
    return Path(path).stat().st_mode & 0o777


@pytest.mark.parametrize(
    ("command", "cause"),
    [
        (f"{TRANSLATE} in.txt --output ./in.txt", "also uses"),
        (f"{TRANSLATE} in.txt --glossary table --output table", "also uses"),
        ("convert c.source.txt --to text --output c.txt", "also uses"),
        ("convert d.target.txt --to text --output d.txt", "also uses"),
        ("project --source en.conllu --target treebank --output treebank", "also uses"),
        ("parse --model m en.conllu --output en.conllu", "also uses"),
        (
            "align-words --source other --target links.source-given-target --lexical-tables links",
            "also uses",
        ),
        (f"units {SIDES} --rules new --mark new", "overwrite another"),
        (f"{TRANSLATE} in.txt --output m/manifest.json", "model's own"),
        ("export m --output m/source_words.json", "model's own"),
        ("convert in.txt --to text --output m/learned/notes", "model's own"),
        (f"train {SIDES} --model m/learned", "model's own"),
        (f"align-words {SIDES} --save m --force", "is a treemt model"),
        ("parse --train en.conllu --save m --force", "is a treemt model"),
        (f"{TRANSLATE} --explain in.txt", "End the name in .html"),
        (
            f"{TRANSLATE} in.txt --explain other",
            "this is text, and the output would replace it with HTML",
        ),
        (f"{TRANSLATE} in.txt --output treebank", "this is a CoNLL treebank"),
        (f"{TRANSLATE} in.txt --output table", "this is a table"),
        (f"{TRANSLATE} in.txt --output binary", "another kind"),
        (f"align-trees {SIDES} --output other", "this is text"),
        (f"units {SIDES} --rules other", "this is text"),
        (f"{TRANSLATE} in.txt --output fr.conllu", "End the name in .txt"),
        (f"{TRANSLATE} in.txt --output new.docx", "End the name in .txt"),
        (f"{TRANSLATE} in.txt --output new.zip", "End the name in .txt"),
        (f"{TRANSLATE} in.txt --output missing/new", "cannot be written"),
        (f"view {SIDES} --output new.pdf", "End the name in .html"),
        ("export m --learned --output new.xlsx", "End the name in .tsv"),
        ("convert table --to tsv --output new.csv.gz", "End the name in .tsv"),
    ],
)
def test_a_slip_is_refused_and_changes_nothing(treemt, monkeypatch, command, cause):
    before = everything()
    with Path("other").open() as typed:
        monkeypatch.setattr(sys, "stdin", typed)
        result = treemt(*command.split())
    assert (result.status, cause in result.err) == (2, True), result.err
    assert everything() == before


@posix_only
def test_an_input_is_known_under_another_name_and_as_standard_input(treemt):
    os.link("in.txt", "linked")
    assert "also uses" in treemt(*TRANSLATE.split(), "in.txt", "--output", "linked").err
    with Path("in.txt").open() as text:
        command = [sys.executable, "-m", "mt", *TRANSLATE.split(), "--output", "in.txt"]
        assert b"also uses" in subprocess.run(command, stdin=text, capture_output=True).stderr


@pytest.mark.parametrize(
    "command",
    [
        *(
            f"{TRANSLATE} in.txt {flag} --output"
            for flag in ("", "--json", "--conllu", "--nbest 2")
        ),
        f"{TRANSLATE} in.txt --explain",
        *(f"export m {flag} --output" for flag in ("", "--arpa", "--learned")),
        *(f"convert en.conllu --to {name} --output" for name in ("conllx", "brackets", "tiger")),
        *(f"convert table --to {name} --output" for name in ("tsv", "bars")),
        *(
            f"{name} {SIDES} --output"
            for name in ("align-words", "align-trees", "units", "units --json")
        ),
        *(f"units {SIDES} {flag}" for flag in ("--rules", "--mark")),
    ],
)
def test_a_command_replaces_its_own_earlier_output(treemt, command):
    assert [treemt(*command.split(), "m/out").status for _ in range(2)] == [0, 0]


def test_the_ending_chooses_the_packing_and_the_delimiter(treemt):
    treemt("export", "m", "--output", "rules.csv.bz2")
    assert bz2.decompress(Path("rules.csv.bz2").read_bytes()).startswith(b"source,target,kind,")


@posix_only
@pytest.mark.parametrize("kept", [0o600, 0o664])
def test_a_file_keeps_its_mode(treemt, kept):
    Path("other").chmod(kept)
    treemt(*TRANSLATE.split(), "in.txt", "--output", "other")
    assert (Path("other").read_text(), mode("other")) == ("Ouvrez le capot.\n", kept)


@posix_only
@pytest.mark.parametrize(
    ("of_file", "of_folder", "expected"),
    [(0o644, 0o755, 0o755), (0o600, 0o755, 0o700), (0o640, 0o755, 0o750), (0o644, 0o700, 0o700)],
)
def test_a_model_is_no_more_readable_than_its_text(of_file, of_folder, expected):
    Path("data").mkdir(of_folder)
    Path(shutil.move("table", "data")).chmod(of_file)
    settings = TINY | {"further_corpora": [{"source": "data/table"}]}
    mt.train("in.txt", "other", "new", settings=settings).add_term("a", "b")
    # Training again on public text keeps the term, and so the modes too.
    for _ in range(2):
        files = [path for path in Path("new").rglob("*") if path.is_file()]
        assert (mode("new"), set(map(mode, files))) == (expected, {expected & 0o666})
        mt.train("in.txt", "other", "new", settings=TINY, force=True)


@posix_only
def test_nor_is_what_it_learns(treemt):
    Path("table").chmod(0o600)
    treemt("learn", "--model", "m", "--source", "table")
    assert list(map(mode, Path("m/learned").iterdir())) == [0o600]


@posix_only
@pytest.mark.parametrize("name", ["SIGTERM", "SIGHUP"])
def test_a_signal_leaves_no_draft(name):
    before = everything()
    command = [sys.executable, "-m", "mt", *TRANSLATE.split(), "--output", "other"]
    with subprocess.Popen(command, stdin=subprocess.PIPE) as process:
        process.stdin.write(b"Open the cover.\n")
        process.stdin.flush()
        assert any(any(Path().glob(".treemt-*")) or time.sleep(0.05) for _ in range(1200))
        process.send_signal(getattr(signal, name))
        assert process.wait(60) == -getattr(signal, name)
    assert everything() == before


@posix_only
def test_a_stream_that_is_named_as_a_file_is_added_to():
    command = [sys.executable, "-m", "mt", *TRANSLATE.split(), "in.txt", "--output", "/dev/stdout"]
    with Path("other").open("a") as log:
        subprocess.run(command, stdout=log, check=True)
    assert Path("other").read_text() == "Open the cover.\nOuvrez le capot.\n"


@posix_only
def test_a_model_is_no_more_readable_than_its_parser():
    Path("m").chmod(0o700)
    mt.train("in.txt", "other", "new", settings=TINY | {"parser.model": "m"})
    assert mode("new") == 0o700
