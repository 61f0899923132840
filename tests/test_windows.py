"""The commands run in a Python from which all that Windows lacks has been taken away."""

import errno
import json
import os
import subprocess
import sys

import pytest

from mt import cli
from tests.builders import SAMPLE

# Every process reads this as it starts, so it reaches the commands' children too.
HIDE = """
import ctypes, errno, multiprocessing.context, os, select, signal, subprocess, sys

def select_only_sockets(*arguments):
    raise OSError(errno.ENOTSOCK, "not a socket")

import portalocker  # sacrebleu's, which has other code for Windows

for name in ("resource", "fcntl", "termios", "pwd", "grp", "multiprocessing.forkserver"):
    sys.modules[name] = None
# SIGKILL stays, as this system's subprocess module needs it.
for name in ("SIGPIPE", "SIGIO", "SIGHUP", "SIGALRM"):
    delattr(signal, name)
for name in ("fork", "wait4", "sched_getaffinity", "killpg", "setsid", "mkfifo", "O_ASYNC"):
    vars(os).pop(name, None)
select.select = select_only_sockets
del multiprocessing.context._concrete_contexts["fork"]
del multiprocessing.context._concrete_contexts["forkserver"]
multiprocessing.set_start_method("spawn")
multiprocessing.get_all_start_methods = lambda: ["spawn"]

class Platform(str):
    # Our code must not find Linux, but the libraries that are installed here must.
    def __eq__(self, other):
        caller = sys._getframe(1).f_globals
        is_ours = caller.get("__file__", "").startswith(os.environ["PACKAGE"])
        return other == "win32" if is_ours else str.__eq__(self, other)
    __hash__ = str.__hash__

sys.platform = Platform(sys.platform)
"""
TREEMT = [sys.executable, "-m", "mt"]


@pytest.fixture
def windows(tmp_path, monkeypatch):
    (tmp_path / "sitecustomize.py").write_text(HIDE)
    monkeypatch.setenv("PYTHONPATH", os.pathsep.join([str(tmp_path), str(SAMPLE.parent)]))
    monkeypatch.setenv("PACKAGE", str(SAMPLE.parent / "mt"))
    monkeypatch.delenv("PYTHONUNBUFFERED", raising=False)
    monkeypatch.chdir(tmp_path)


def run(*arguments, text=""):
    result = subprocess.run([*TREEMT, *arguments], input=text, capture_output=True, text=True)
    assert result.returncode == 0, result.stderr
    return result.stdout


def test_training_and_translating_from_a_pipe(windows):
    sides = ["--source", SAMPLE / "test.en.conllu", "--target", SAMPLE / "test.fr.conllu"]
    run("train", *sides, "--config", "sdig-2005", "--set", "parser.passes=1", "--model", "m")
    assert run("translate", "--model", "m", text="the printer\n").count("\n") == 1


def test_a_closed_pipe_ends_a_command_quietly(windows):
    reading, writing = os.pipe()
    os.close(reading)
    command = [*TREEMT, "--version"]
    result = subprocess.run(command, stdout=writing, stderr=subprocess.PIPE)
    os.close(writing)
    assert (result.returncode, result.stderr) == (141, b"")


def test_windows_has_its_own_error_for_a_closed_pipe(monkeypatch):
    monkeypatch.setattr(sys, "platform", "win32")
    assert cli._is_closed_pipe(OSError(errno.EINVAL, "Invalid argument"))
    assert not cli._is_closed_pipe(OSError(errno.EINVAL, "Invalid argument", "a?b"))


def test_an_experiment_leaves_out_the_memory_that_it_cannot_measure(windows, tmp_path):
    corpus = {"source": f"{SAMPLE}/{{part}}.en.conllu", "target": f"{SAMPLE}/{{part}}.fr.conllu"}
    definition = {
        "corpora": {"sample": corpus},
        "systems": {"words": {"baseline": "word-for-word"}},
        "tables": {"t": {"metrics": ["bleu", "peak_memory"]}},
    }
    (tmp_path / "trial.yaml").write_text(json.dumps(definition))
    run("experiment", "trial.yaml", "--output", "out")
    (row,) = json.loads((tmp_path / "out" / "results.json").read_text())["tables"]["t"]["rows"]
    assert row["scores"]["bleu"]["value"] > 0
    assert "peak_memory" not in row["scores"]
