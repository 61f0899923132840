"""What a model is taught outlives kills, full disks, other writers and copies."""

import os
import pickle
import re
import shutil
import signal
import subprocess
import sys
import tempfile
from concurrent.futures import ThreadPoolExecutor
from contextlib import suppress
from pathlib import Path

import pytest
from hypothesis import example, given, settings
from hypothesis import strategies as st

import mt
from tests.conftest import ROOT
from tests.learn.tiny import STAPLER, TINY, texts, training_lines

AWKWARD = {
    "Source": "Target",
    "source": "target",
    '"Quoted"': '"Cité"',
    'Say "hi", twice': 'Dites ""salut',
    '"Open': "a ||| b",
    "=1+1": '=HYPERLINK("http://127.0.0.1/","x")',
    "'-v' is unknown": "-v n'est pas 'connu'",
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
        teach = translator.add_term if number % 2 else translator.learn
        teach(f"{name} {number}", f"{number} {name}")
        print(f"{name} {number}", flush=True)
if fatal != "each":
    learn()
    sys.exit()
for fatal in range(1, 40):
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
    taught = dict(translator.learned_pairs) | translator.terms
    wanted = [" ".join(sentence.split()[::-1]) for sentence in sentences]
    return texts(translator, *sentences) == wanted == [taught.get(each) for each in sentences]


def train_again(folder):
    return mt.train(*training_lines(20), folder, settings=TINY, force=True, jobs=1)


@pytest.mark.skipif(not hasattr(os, "fork"), reason="needs fork and SIGKILL")
def test_a_kill_at_any_step_loses_nothing_that_was_acknowledged(folder):
    lines = start_writer(folder, "", 3, "each").communicate()[0].splitlines()
    acknowledged = [line for line in lines if line.startswith("kill")]
    assert lines.count(f"status {signal.SIGKILL:d}") > 12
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


@pytest.mark.skipif(os.name != "posix", reason="needs a limit on the size of files")
def test_a_full_disk_gives_an_error_and_changes_nothing(folder):
    import resource

    translator = mt.load(folder)
    translator.add_term("ant", "fourmi")
    before = sorted(folder.rglob("*"))
    usual = resource.getrlimit(resource.RLIMIT_FSIZE)
    resource.setrlimit(resource.RLIMIT_FSIZE, (120, usual[1]))
    try:
        for teach in translator.add_term, translator.learn:
            with pytest.raises(mt.TreemtError, match="cannot be saved"):
                teach("bee", "abeille " * 10)
    finally:
        resource.setrlimit(resource.RLIMIT_FSIZE, usual)
    assert sorted(folder.rglob("*")) == before
    for opened in translator, mt.load(folder):
        assert (opened.terms, opened.learned_pairs) == ({"ant": "fourmi"}, [])


@pytest.mark.parametrize("name", ["learned.tsv", "learned.csv", "learned.csv.gz"])
def test_exported_pairs_are_learned_again_without_loss(treemt, folder, trained, tmp_path, name):
    translator = mt.load(folder)
    translator.learn(list(AWKWARD), list(AWKWARD.values()))
    translator.learn("Wipe the hood .", "Essuyez l' auvent .", tokenized=True)
    treemt("export", folder, "--learned", "--output", tmp_path / name)
    other = mt.load(shutil.copytree(trained, tmp_path / "other"))
    other.learn(tmp_path / name)
    assert other.learned_pairs == [*AWKWARD.items(), ("Wipe the hood .", "Essuyez l'auvent.")]


def test_no_exported_cell_is_a_formula(treemt, folder):
    translator = mt.load(folder)
    translator.learn(list(AWKWARD), list(AWKWARD.values()))
    translator.add_terms(AWKWARD)
    for options in ["--learned"], ["--terms"], []:
        table = treemt("export", folder, *options).out
        assert "'=" in table
        assert not re.search(r'(?m)(^|\t)"*[=+@-](?![\d.]+$)', table)


def test_pairs_that_are_all_tokenised_are_exported_as_they_were_given(treemt, folder):
    mt.load(folder).learn("Wipe it .", "Essuyez l' auvent .", tokenized=True)
    assert treemt("export", folder, "--learned").out.endswith("\tEssuyez l' auvent .\n")


@given(st.text(max_size=8), st.text(max_size=8))
@example("a\0b", "c")
@example("a", "\ud800")
@example("source", "target")
@example("\u200b", '"')
@settings(max_examples=25)
def test_whatever_is_accepted_is_there_when_the_model_is_opened(trained, source, target):
    with tempfile.TemporaryDirectory() as scratch:
        translator = mt.load(folder := shutil.copytree(trained, Path(scratch) / "model"))
        for teach in translator.add_term, translator.learn:
            with suppress(mt.TreemtError):
                teach(source, target)
        again = mt.load(folder)
        assert (again.terms, again.learned_pairs) == (translator.terms, translator.learned_pairs)
        assert texts(again, "Open it.", *again.terms) == texts(translator, "Open it.", *again.terms)
    assert "\0" not in "".join(again.terms)
    assert again.terms or source != "source"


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
    assert mt.load(folder).learned_pairs == [("ant 1", "1 ant")]
    assert (folder / f"damaged-{first.name}").exists()


def test_the_journal_of_another_model_is_refused(folder, tmp_path):
    train_again(tmp_path / "other").learn(*STAPLER)
    shutil.copytree(tmp_path / "other" / "learned", folder / "learned")
    with pytest.raises(mt.TreemtError, match="learned by another model"):
        mt.load(folder)


def test_pairs_that_are_private_to_another_user_do_not_close_the_model(folder, monkeypatch, caplog):
    mt.load(folder).learn(*STAPLER)
    (private,) = (folder / "learned").iterdir()
    mt.load(folder).add_term("ant", "fourmi")
    monkeypatch.setattr(os, "access", lambda path, _: path != private)  # root may read anything
    translator = mt.load(folder)
    assert (translator.learned_pairs, translator.terms) == ([], {"ant": "fourmi"})
    assert "you may not read these" in caplog.text
