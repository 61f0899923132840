"""A damaged model is refused: when it is opened, or when a large deferred part is first needed."""

import json
import os
from pathlib import Path

import pytest

import mt
from mt import workers
from mt.store import contents, manifest
from tests.learn.tiny import STAPLER, TINY, texts, training_lines

DEFERRED = "text.memory.blocks.", "teaching.", "loglinear.usage."


def use_every_part(translator):
    translator.translate(training_lines()[0][0])
    translator.learn(*STAPLER)


@pytest.fixture
def all_large(monkeypatch):
    monkeypatch.setattr(manifest, "_LARGE_FILE", 0)
    monkeypatch.setattr(contents, "_LEAST_MAPPED", 0)


def test_a_changed_cut_or_missing_file_is_refused(folder, monkeypatch):
    monkeypatch.setattr(workers, "available_cores", lambda: 1)
    for number, file in enumerate(sorted(set(folder.iterdir()) - {folder / "manifest.json"})[::4]):
        whole = file.read_bytes()
        file.unlink()
        if damaged := (whole[:-1] + bytes([whole[-1] ^ 1]), whole[:-1], None)[number % 3]:
            file.write_bytes(damaged)
        with pytest.raises(mt.TreemtError, match=f"{file.name}: the model is damaged"):
            mt.load(folder)
        file.write_bytes(whole)


@pytest.mark.skipif(not Path("/proc/self/fd").is_dir(), reason="needs Linux's list of open files")
def test_an_open_model_does_not_keep_its_many_small_files_open(folder):
    before = len(list(Path("/proc/self/fd").iterdir()))
    translator = mt.load(folder)
    assert len(list(Path("/proc/self/fd").iterdir())) - before < 20 < len(list(folder.iterdir()))
    use_every_part(translator)


def test_a_changed_number_in_the_manifest_is_refused(folder):
    stored = json.loads((folder / "manifest.json").read_text("utf-8"))
    stored["values"]["loglinear.rules.totals.most_for_rare"] += 1
    (folder / "manifest.json").write_text(json.dumps(stored), "utf-8")
    with pytest.raises(mt.TreemtError, match=r"manifest\.json: the model is damaged"):
        mt.load(folder)


@pytest.mark.parametrize("part", DEFERRED)
@pytest.mark.parametrize("when", ["before opening", "after opening"])
def test_a_large_deferred_part_is_read_only_when_needed(treemt, folder, all_large, part, when):
    files = list(folder.glob(f"{part}*"))
    translator = mt.load(folder)
    for file in files:
        os.truncate(file, 1)
    if when == "before opening":
        translator = mt.load(folder)
    assert translator.translate("Open the wombat.").text
    for _ in range(2):
        with pytest.raises(mt.TreemtError, match=f"{part}.*the model is damaged"):
            use_every_part(translator)
    assert not (folder / "learned").exists()
    assert "the model is damaged" in treemt("info", folder).err


def test_a_missing_deferred_file_is_refused_at_once(folder, all_large):
    (folder / "text.memory.blocks.values.npy").unlink()
    with pytest.raises(mt.TreemtError, match="the model is damaged"):
        mt.load(folder)


@pytest.mark.skipif(os.name != "posix", reason="an open model cannot be replaced")
def test_an_open_model_keeps_its_deferred_parts_when_another_takes_its_place(folder):
    translator, (sources, targets) = mt.load(folder), training_lines()
    mt.train(sources[:20], sources[:20], folder, settings=TINY, force=True, jobs=1)
    assert texts(translator, sources[0], sources[-1]) == [targets[0], targets[-1]]


def test_info_reads_each_file_for_its_checksum_once(treemt, folder, all_large, monkeypatch):
    read, checksum_of = [], contents.checksum_of
    monkeypatch.setattr(contents, "checksum_of", lambda p: read.append(p) or checksum_of(p))
    assert treemt("info", folder).status == 0
    assert sorted(read) == sorted(set(folder.iterdir()) - {folder / "manifest.json"})
