"""Learned pairs outlive kills, other writers, copies and training again."""

import os
import pickle
import shutil
import signal
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

import pytest

import mt
from mt.store import destination
from tests.conftest import ROOT
from tests.learn.tiny import STAPLER, TINY, texts, training_lines

AWKWARD = {
    "Source": "Target",
    '"Quoted"': '"Cité"',
    'Say "hi", twice': 'Dites ""salut',
    '"Open': "a ||| b",
    "# 12": "n°\u00a012",
}

# Learns pairs, and says so after each. It kills itself at the given one of its steps on the disk.
WRITER = """
import os, signal, sys, mt
folder, name, count, fatal = sys.argv[1:]
translator, steps = mt.load(folder), 0
def watch(event, arguments):
    global steps
    if event in ("open", "os.mkdir", "os.rename", "os.remove") and folder in str(arguments[0]):
        steps += 1
        if steps == int(fatal):
            os.kill(os.getpid(), signal.SIGKILL)
def learn():
    for number in range(int(count)):
        translator.learn(f"{name} {number}", f"{number} {name}")
        print(f"{name} {number}", flush=True)
if fatal != "each":
    learn()
    sys.exit()
for fatal in range(1, 13):
    name = f"kill{fatal}"
    translator.learn(name, name)  # so that it has read what the last one left
    if not os.fork():
        sys.addaudithook(watch)
        learn()
        os._exit(0)
    print("status", os.wait()[1], flush=True)
"""


def start_writer(*arguments):
    command = [sys.executable, "-c", WRITER, *map(str, arguments)]
    return subprocess.Popen(command, stdout=subprocess.PIPE, text=True, cwd=ROOT)


def knows(translator, sentences):
    return texts(translator, *sentences) == [" ".join(s.split()[::-1]) for s in sentences]


def train_again(folder):
    return mt.train(*training_lines(20), folder, settings=TINY, force=True, jobs=1)


@pytest.mark.skipif(not hasattr(os, "fork"), reason="needs fork and SIGKILL")
def test_a_kill_at_any_step_loses_nothing_that_was_acknowledged(folder):
    lines = start_writer(folder, "", 3, "each").communicate()[0].splitlines()
    acknowledged = [line for line in lines if line.startswith("kill")]
    assert lines.count(f"status {signal.SIGKILL:d}") == 12
    assert acknowledged
    assert knows(mt.load(folder), acknowledged)


def test_processes_and_threads_learn_and_translate_at_once(folder):
    processes = [start_writer(folder, name, 8, 0) for name in ("ant", "bee")]
    translator = mt.load(folder)
    learned = [process.stdout.readline().strip() for process in processes]

    def learn_and_translate(sentence):
        translator.learn(sentence, " ".join(sentence.split()[::-1]))
        assert translator.translate(f"Open the {sentence}.", explain=True).text
        return knows(translator, [sentence])

    ours = [f"cat {number}" for number in range(8)]
    with ThreadPoolExecutor(3) as pool:
        assert all(pool.map(learn_and_translate, ours))
    learned += [line for process in processes for line in process.communicate()[0].splitlines()]
    assert [process.returncode for process in processes] == [0, 0]
    translator.learn(*STAPLER)
    assert knows(translator, ours + learned)
    assert knows(mt.load(folder), ours + [f"{a} {n}" for a in ("ant", "bee") for n in range(8)])


def test_a_pickled_translator_knows_its_pairs_and_learns_more(folder):
    translator = mt.load(folder)
    translator.learn("ant 1", "1 ant")
    copy = pickle.loads(pickle.dumps(translator))
    assert knows(copy, ["ant 1"])
    copy.learn("bee 2", "2 bee")
    assert knows(mt.load(folder), ["ant 1", "bee 2"])


def test_a_folder_can_be_copied_or_moved_and_its_manifest_laid_out_anew(folder, tmp_path):
    translator = mt.load(folder)
    translator.learn("ant 1", "1 ant")
    copy, moved = shutil.copytree(folder, tmp_path / "copy"), folder.rename(tmp_path / "moved")
    manifest = copy / "manifest.json"
    manifest.write_bytes(manifest.read_bytes().replace(b"\n", b"\r\n"))
    mt.load(copy).learn("bee 2", "2 bee")
    assert knows(mt.load(copy), ["ant 1", "bee 2"])
    assert knows(mt.load(moved), ["ant 1"])
    assert not knows(mt.load(moved), ["bee 2"])
    with pytest.raises(mt.TreemtError, match="moved or replaced"):
        translator.learn(*STAPLER)


def test_a_folder_that_cannot_be_written_learns_nothing(folder, monkeypatch):
    def refuse(*_, **__):
        raise PermissionError(13, "Permission denied")

    translator = mt.load(folder)
    monkeypatch.setattr(Path, "mkdir", refuse)  # permissions do not bind root
    with pytest.raises(mt.TreemtError, match=r"cannot be saved \(Permission denied\).*writable"):
        translator.learn(*STAPLER)
    assert texts(translator, STAPLER[0]) != [STAPLER[1]]


def test_exported_and_kept_pairs_are_learned_again_without_loss(treemt, folder, caplog):
    stale = mt.load(folder)
    stale.learn(list(AWKWARD), list(AWKWARD.values()))
    stale.learn("Wipe the hood .", "Essuyez l' auvent .", tokenized=True)
    expected = AWKWARD | {"Wipe the hood.": "Essuyez l'auvent."}
    exported, kept = treemt("export", folder, "--learned").out, folder / "learned-before.tsv"
    for _ in range(2):
        translator = train_again(folder)
        assert kept.read_text("utf-8").startswith(exported)
        assert not (folder / "learned").exists()
        assert translator.learn(kept) >= len(expected)
        assert texts(translator, *expected) == list(expected.values())
    with pytest.raises(mt.TreemtError, match="moved or replaced"):
        stale.learn(*STAPLER)


def test_tokenised_pairs_are_kept_as_they_were_given(folder, caplog):
    mt.load(folder).learn("Wipe it .", "Essuyez l' auvent .", tokenized=True)
    train_again(folder)
    assert "learned-before.tsv --tokenized" in caplog.text
    assert (folder / "learned-before.tsv").read_text("utf-8").endswith("\tEssuyez l' auvent .\n")


def test_a_pair_learned_just_as_the_model_is_replaced_is_kept(folder, monkeypatch):
    translator, exchange = mt.load(folder), destination._exchange

    def learn_and_exchange(*folders):
        translator.learn(*STAPLER)
        exchange(*folders)

    monkeypatch.setattr(destination, "_exchange", learn_and_exchange)
    train_again(folder)
    assert "\t".join(STAPLER) in (folder / "learned-before.tsv").read_text("utf-8")


def test_a_damaged_journal_is_refused_but_does_not_stop_training(folder):
    translator = mt.load(folder)
    mt.load(folder).learn(*STAPLER)
    mt.load(folder).learn("ant 1", "1 ant")
    first, second = sorted((folder / "learned").iterdir())
    first.write_bytes(first.read_bytes()[:-9])
    for action in (lambda: mt.load(folder)), (lambda: translator.learn("bee 2", "2 bee")):
        with pytest.raises(mt.TreemtError, match="damaged") as error:
            action()
        assert first.name in str(error.value)
    assert sorted((folder / "learned").iterdir()) == [first, second]
    train_again(folder)
    assert (folder / "learned-before.tsv").read_text("utf-8") == "source\ttarget\nant 1\t1 ant\n"
    assert (folder / f"damaged-{first.name}").exists()


def test_the_journal_of_another_model_is_refused(folder, tmp_path):
    train_again(tmp_path / "other").learn(*STAPLER)
    shutil.copytree(tmp_path / "other" / "learned", folder / "learned")
    with pytest.raises(mt.TreemtError, match="learned by another model"):
        mt.load(folder)
