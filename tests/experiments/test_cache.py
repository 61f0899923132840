import os
import shutil
import signal
import subprocess
import sys
import time
from functools import partial
from pathlib import Path

import pytest

from mt.errors import TreemtError
from mt.experiments import cache
from mt.experiments.isolation import call_apart
from mt.experiments.run import run_experiment


def snapshot(folder):
    return {path: path.stat().st_mtime_ns for path in folder.rglob("*")}


def without_costs(rows):
    return [row | {"scores": row["scores"]["bleu"]} for row in rows]


def test_only_what_a_change_affects_runs_again(lab):
    def run(depths, **settings):
        grid, tables = {"dot.link_depth": depths}, {"t": {"plot": "bleu"}}
        return lab.run(config="dot-2007", settings=settings, grid=grid, tables=tables)

    first = run([1, 2])
    assert (first["align"], first["train"], first["translate"], first["plot"]) == (1, 1, 2, 1)
    assert (lab.output / "t.png").read_bytes().startswith(b"\x89PNG")

    before = snapshot(lab.output), snapshot(lab.cache)
    os.utime(lab.sides("train")[0])
    assert not run([1, 2])
    assert (snapshot(lab.output), snapshot(lab.cache)) == before

    deeper = run([1, 2, 3])
    assert (deeper["align"], deeper["train"], deeper["translate"]) == (0, 0, 1)
    realigned = run([1], **{"trees.method": "skip2_score1"})
    assert (realigned["prepare"], realigned["align"], realigned["train"]) == (0, 1, 1)


def test_a_changed_reference_is_only_scored_again(lab):
    lab.run(config="sdig-2005")
    before = lab.values("bleu")
    target = lab.sides("test")[1]
    target.write_text(target.read_text().replace("\tle\tle\t", "\tzzz\tle\t"))
    assert lab.run(config="sdig-2005") == {"prepare": 1, "score": 1, "report": 1}
    assert lab.values("bleu") < before


def test_a_file_in_the_settings_counts_by_its_content(lab):
    settings = {"words.method": "dictionary", "words.dictionary": "words.txt"}
    for entries, runs in (("the le\n", 1), ("the le\n", 0), ("the la\n", 1)):
        (lab.folder / "words.txt").write_text(entries)
        assert lab.run(config="dot-2004", settings=settings)["align"] == runs


def test_a_change_of_code_runs_everything_again(lab, tmp_path, monkeypatch):
    package = tmp_path / "package"
    (package / "search").mkdir(parents=True)
    monkeypatch.setattr(cache, "_PACKAGE", package)
    systems = {"words": {"baseline": "word-for-word"}}
    everything = lab.run(systems=systems)
    (package / "search" / "_cube.so").write_text("new")
    assert lab.run(systems=systems) == everything

    digests = {cache.code_digest()}
    for name in ("search/_cube.so", "search/choose.py", "labels.yaml", "search/choose.pyc"):
        (package / name).write_text("newer")
        digests.add(cache.code_digest())
    assert len(digests) == 4


def test_a_damaged_stage_runs_again_and_disturbs_no_other(lab):
    lab.run(config="sdig-2005")
    next(lab.cache.glob("align/*/links")).unlink()
    assert lab.run(config="sdig-2005") == {"align": 1}
    shutil.rmtree(lab.output)
    assert not lab.run(config="sdig-2005")
    assert lab.values("bleu")[0] > 0


def test_a_killed_run_resumes_to_the_same_results(lab):
    lab.define(lab.corpus | {"folds": 3}, config="dot-2007")
    command = [sys.executable, "-m", "mt", "experiment", lab.file, "--jobs", "1"]
    with subprocess.Popen(command, stderr=subprocess.DEVNULL, start_new_session=True) as process:
        while len(list(lab.cache.glob("train/*"))) < 2:
            assert process.poll() is None
            time.sleep(0.002)
        os.killpg(process.pid, signal.SIGKILL)
    assert not (lab.output / "results.json").exists()

    resumed = run_experiment(lab.file)
    assert (resumed["prepare"], resumed["align"]) == (0, 0)
    assert resumed["train"] < 3
    assert not list(lab.cache.glob("*/*draft*"))
    run_experiment(lab.file, output=lab.folder / "whole", cache=lab.folder / "other")
    assert without_costs(lab.rows()) == without_costs(lab.rows(output=lab.folder / "whole"))


def test_stages_do_not_import_from_the_working_directory(lab):
    lab.define(systems={"words": {"baseline": "word-for-word"}})
    (lab.folder / "mt").mkdir()
    (lab.folder / "mt" / "__init__.py").touch()
    command = [Path(sys.executable).with_name("treemt"), "experiment", lab.file]
    subprocess.run(command, cwd=lab.folder, check=True, capture_output=True)
    assert lab.values("bleu")[0] > 0


def test_a_stage_that_is_killed_is_reported():
    with pytest.raises(TreemtError, match="killed"):
        call_apart(partial(signal.raise_signal, signal.SIGKILL))


def test_a_cluster_gives_the_same_results(lab, treemt):
    distributed = pytest.importorskip("distributed")
    lab.run(config="sdig-2005")
    options = {"n_workers": 1, "threads_per_worker": 1, "dashboard_address": None}
    with distributed.LocalCluster(host="127.0.0.1", **options) as cluster:
        folders = "--output", lab.folder / "far", "--cache", lab.folder / "other"
        result = treemt("experiment", lab.file, *folders, "--scheduler", cluster.scheduler_address)
        assert result.status == 0
        assert cluster.scheduler.n_tasks >= 5
    assert without_costs(lab.rows()) == without_costs(lab.rows(output=lab.folder / "far"))
