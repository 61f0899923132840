"""A real scheduler and two worker processes, all on the loopback address."""

import logging
import os
import signal
import subprocess
import sys
import time
from contextlib import contextmanager, suppress
from pathlib import Path

import numpy as np
import pytest
from distributed import Client

import mt
from mt.workers import Workers, on_cluster
from tests.builders import SAMPLE


@contextmanager
def cluster(folder, workers=2):
    def start(*arguments):
        command = [sys.executable, "-m", "dask", *map(str, arguments)]
        common = ["--host", "127.0.0.1", "--no-dashboard", "--scheduler-file", folder / "address"]
        return subprocess.Popen(command + common, stderr=subprocess.DEVNULL, cwd=folder)

    processes = [start("scheduler", "--port", 0, "--dashboard-address", "127.0.0.1:0")]
    options = ["--nthreads", 1, "--no-nanny", "--dashboard-address", "127.0.0.1:0"]
    processes += [start("worker", *options, "--local-directory", folder) for _ in range(workers)]
    try:
        with Client(scheduler_file=str(folder / "address"), timeout=60) as client:
            client.wait_for_workers(workers, timeout=60)
            yield client, processes
    finally:
        for process in processes:
            process.kill()
            process.wait()


@pytest.fixture(scope="module")
def sides(tmp_path_factory):
    """Enough pairs for several shards."""
    folder = tmp_path_factory.mktemp("corpus")
    for language in ("en", "fr"):
        mt.write_trees([*mt.read_trees(SAMPLE / f"train.{language}.conllu")] * 8, folder / language)
    return ["--source", folder / "en", "--target", folder / "fr", "--no-parser"]


def train_and_translate(treemt, sides, model, preset, *options):
    assert treemt("train", *sides, "--config", preset, "--model", model, *options).status == 0
    output = treemt("translate", "--model", model, SAMPLE / "train.en.conllu", *options).out
    assert len(output.splitlines()) == 314
    return {path.name: path.read_bytes() for path in model.iterdir()}, output


def test_a_cluster_gives_the_local_result_even_when_a_worker_is_killed(treemt, sides, tmp_path):
    with cluster(tmp_path) as (client, (_, *workers)):
        remote = ["--scheduler", client.scheduler.address]
        with on_cluster(client.scheduler.address):
            pids = set()
            for _ in range(20):  # a busy scheduler may be slow to pass work to the second worker
                if len(pids) < len(workers):
                    pids.update(
                        Workers().spread(lambda _: time.sleep(0.1) or os.getpid(), range(8))
                    )
        assert pids == {worker.pid for worker in workers}

        local = {}
        for preset in ("dot-2007", "sdig-2005", "default"):
            local[preset] = train_and_translate(treemt, sides, tmp_path / preset, preset)
        for preset in ("dot-2007", "sdig-2005"):
            assert (
                train_and_translate(treemt, sides, tmp_path / f"{preset}-remote", preset, *remote)
                == local[preset]
            )

        def die_in_the_first_e_step(marker):
            from mt.align.words.hmm import _hmm

            align_pairs = _hmm.align_pairs

            def fatal(*arguments):
                with suppress(FileExistsError):  # only the first worker to get here dies
                    marker.mkdir()
                    os.kill(os.getpid(), signal.SIGKILL)
                return align_pairs(*arguments)

            _hmm.align_pairs = fatal

        client.run(die_in_the_first_e_step, tmp_path / "died")
        assert (
            train_and_translate(treemt, sides, tmp_path / "m", "default", *remote)
            == local["default"]
        )
        assert {worker.poll() for worker in workers} == {None, -signal.SIGKILL}

        (tmp_path / "bad").write_text("1\ta\t_\tX\t_\t_\t5\troot\t_\t_\n")
        bad = [
            "--source",
            tmp_path / "bad",
            "--target",
            tmp_path / "bad",
            "--model",
            tmp_path / "n",
        ]
        assert "bad:1: the head '5'" in treemt("train", *bad, *remote).err


def test_a_scheduler_that_cannot_be_reached_is_one_message(treemt, tmp_path):
    result = treemt("translate", "--model", tmp_path, "--scheduler", "nonsense://127.0.0.1:1")
    assert (result.status, result.err.count("\n")) == (2, 1)
    assert "no Dask scheduler answers" in result.err


def test_paths_in_settings_are_read_on_the_client(treemt, tmp_path, monkeypatch, sample_model):
    """The paths are relative, and the worker runs in another folder."""
    (tmp_path / "client").mkdir()
    monkeypatch.chdir(tmp_path / "client")
    np.load(sample_model("sdig-2005") / "text.parser.udpipe.npy").tofile("en.udpipe")
    Path("text.en").write_text("Open the cover.\n")
    Path("text.fr").write_text("ouvrez le capot .\n")
    Path("words").write_text("the le\n")
    Path("links").write_text("0-0\n" * 30)
    Path("labels.yaml").write_text("{}\n")
    sides = ["--source", SAMPLE / "test.en.conllu", "--target", SAMPLE / "test.fr.conllu"]
    trainings = {
        "default": ["lm.text=[text.fr]", "words.method=dictionary", "words.dictionary=words"],
        "dot-2004": ["trees.groves.labels=labels.yaml", "words.method=file", "words.file=links"],
        "sdig-2005": ["parser.model=en.udpipe"],
    }
    with cluster(tmp_path, workers=1) as (client, _):
        remote = ["--scheduler", client.scheduler.address]
        for preset, settings in trainings.items():
            options = [f"--set={setting}" for setting in ("parser.train=false", *settings)]
            result = treemt(
                "train", *sides, "--config", preset, "--model", preset, *options, *remote
            )
            assert result.status == 0, result.err
        Path("en.udpipe").rename("other.udpipe")
        translate = ["translate", "text.en", "--model=sdig-2005", "--set=parser.model=other.udpipe"]
        result = treemt(*translate, *remote)
        assert (result.status, result.out) == (0, treemt(*translate).out)

        # A task's own error is not taken for the loss of the scheduler.
        with on_cluster(client.scheduler.address), pytest.raises(FileNotFoundError):
            list(Workers().spread(os.stat, ["words"]))


@pytest.mark.parametrize("moment", ["during a task", "between tasks", "shut down"])
def test_a_lost_scheduler_is_one_message(treemt, tmp_path, monkeypatch, caplog, moment):
    monkeypatch.setattr(logging.getLogger("distributed"), "propagate", True)
    with cluster(tmp_path, workers=1) as (client, (scheduler, _)):
        address, pid, spread = client.scheduler.address, scheduler.pid, Workers.spread
        client.close()

        def lose_the_scheduler(self, function, items, task=None):
            if moment == "during a task":
                return spread(self, lambda _: os.kill(pid, signal.SIGKILL) or time.sleep(60), [0])
            scheduler.send_signal(signal.SIGTERM if moment == "shut down" else signal.SIGKILL)
            time.sleep(0.3)
            return spread(self, function, items, task)

        monkeypatch.setattr(Workers, "spread", lose_the_scheduler)
        sides = ["--source", SAMPLE / "test.en.conllu", "--target", SAMPLE / "test.fr.conllu"]
        options = ["--no-parser", "--model", tmp_path / "m", "--scheduler", address]
        result = treemt("train", *sides, *options)
    assert result.status == 2
    assert f"error: the connection to the Dask scheduler at {address} was lost" in result.err
    assert not [record for record in caplog.records if record.exc_info]
