"""A real scheduler and two worker processes, all on the loopback address."""

import logging
import operator
import os
import signal
import subprocess
import sys
import time
import tracemalloc
from contextlib import contextmanager, suppress
from pathlib import Path

import numpy as np
import pytest
from distributed import Client

import mt
from mt import cluster as dask_cluster
from mt.align.words.hmm.lattice import Lattice
from mt.cluster import DaskCluster
from mt.corpus.bitext import Bitext
from mt.store import fields
from mt.workers import Kept, Workers, on_cluster
from tests.builders import SAMPLE


def spread(function, *items):
    return Workers().map(function, *items, portable=True)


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


def test_a_cluster_gives_the_same_trees(treemt, sample_model, tmp_path):
    command = "translate", "--model", sample_model("default"), SAMPLE / "test.en.conllu", "--conllu"
    with cluster(tmp_path, workers=1) as (client, _):
        remote = treemt(*command, "--scheduler", client.scheduler.address).out
    assert "# sent_id = 2" in remote
    assert remote == treemt(*command).out


def test_a_cluster_gives_the_local_result_even_when_a_worker_is_killed(treemt, sides, tmp_path):
    with cluster(tmp_path) as (client, (_, *workers)):
        remote = ["--scheduler", client.scheduler.address]
        with on_cluster(client.scheduler.address):
            pids = set()
            for _ in range(20):  # a busy scheduler may be slow to pass work to the second worker
                if len(pids) < len(workers):
                    pids.update(spread(lambda _: time.sleep(0.1) or os.getpid(), range(8)))
        assert pids == {worker.pid for worker in workers}

        local = {}
        for preset in ("dot-2007", "sdig-2005", "default"):
            local[preset] = train_and_translate(treemt, sides, tmp_path / preset, preset)
        for preset in ("dot-2007", "sdig-2005"):
            assert (
                train_and_translate(treemt, sides, tmp_path / f"{preset}-remote", preset, *remote)
                == local[preset]
            )

        def die_in_a_later_e_step(marker):
            from mt.align.words.hmm import _hmm

            align_pairs = _hmm.align_pairs

            def fatal(lattice, weights, step):
                if step["uses_jumps"]:  # by now it keeps shards
                    with suppress(FileExistsError):  # only the first worker to get here dies
                        marker.mkdir()
                        os.kill(os.getpid(), signal.SIGKILL)
                return align_pairs(lattice, weights, step)

            _hmm.align_pairs = fatal

        client.run(die_in_a_later_e_step, tmp_path / "died")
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


@pytest.fixture(scope="module")
def client(tmp_path_factory):
    """Of a cluster for the tests that do it no harm."""
    with cluster(tmp_path_factory.mktemp("cluster")) as (client, _):
        yield client


@pytest.fixture
def sent(monkeypatch):
    """The type and the bytes of each value that is packed for a cluster."""
    record, pack = [], dask_cluster._Parcel.of

    def recording(value):
        parcel = pack(value)
        record.append((type(value[0] if type(value) is tuple else value), sys.getsizeof(parcel)))
        return parcel

    monkeypatch.setattr(dask_cluster._Parcel, "of", recording)
    return record


def wait_until_empty(client):
    def is_empty():
        on_workers = client.run(lambda dask_worker: len(dask_worker.data)).values()
        tasks = client.run_on_scheduler(lambda dask_scheduler: len(dask_scheduler.tasks))
        return not tasks and not any(on_workers)

    assert any(is_empty() or time.sleep(0.1) for _ in range(600))


@pytest.mark.parametrize("jobs", [1, 2])
def test_locally_kept_items_are_not_copied(jobs):
    items = [np.zeros(3), np.ones(3)]
    assert list(Workers(jobs).map(operator.is_, Kept(items), items, portable=True)) == [True] * 2


def test_kept_items_are_sent_once_and_freed_with_their_handle(client, sent):
    items = [np.full(100_000, number) for number in range(8)]
    with on_cluster(client.scheduler.address):
        kept = Kept(items)
        for step in range(5):
            results = spread(lambda item, more: item[-1] + more, kept, [step] * len(items))
            assert list(results) == [number + step for number in range(8)]
        assert 1 < sum(size for _, size in sent) / sum(item.nbytes for item in items) < 1.02
        del kept, results
        wait_until_empty(client)


def test_kept_items_outlive_all_the_workers_that_held_them(tmp_path, sent):
    with cluster(tmp_path) as (client, (_, *workers)), on_cluster(client.scheduler.address):
        kept = Kept([np.arange(5000)])
        (holder,) = spread(lambda _: os.getpid(), kept)
        next(worker for worker in workers if worker.pid == holder).kill()
        assert list(spread(np.sum, kept)) == [sum(range(5000))]
    assert [kind for kind, _ in sent].count(np.ndarray) == 1


@pytest.mark.parametrize(("method", "kind", "count"), [("hmm", Lattice, 3), ("model1", Bitext, 1)])
def test_an_aligner_sends_each_shard_once(client, sent, sides, method, kind, count):
    def align():
        return list(mt.align_words(sides[1], sides[3], method=method))

    local = align()
    with on_cluster(client.scheduler.address):
        assert align() == local
        wait_until_empty(client)
    assert [each for each, _ in sent].count(kind) == count


def test_the_command_does_not_copy_the_arrays_that_it_sends(client):
    corpus = np.ones(4_000_000)
    with on_cluster(client.scheduler.address):
        assert list(spread(abs, [-1])) == [1]  # imports are not to be counted
        tracemalloc.start()
        try:
            results = list(spread(lambda n: corpus.flags.aligned and corpus[n], [0, 1]))
            _, peak = tracemalloc.get_traced_memory()
        finally:
            tracemalloc.stop()
    assert results == [1, 1]
    assert peak < corpus.nbytes / 4


def test_a_model_that_has_learned_translates_as_it_does_locally(client, tmp_path, monkeypatch):
    sides = SAMPLE / "train.en.conllu", SAMPLE / "train.fr.conllu"
    trained = mt.train(*sides, tmp_path / "m", settings={"parser.train": False})
    trained.learn("Open the zorb.", "Ouvrez le blick.")
    known = next(iter(mt.read_trees(sides[0])))
    lines = ["Open the zorb.", "Close the zorb.", known, *mt.read_trees(SAMPLE / "test.en.conllu")]
    local = list(trained.translate_all(lines, nbest=2))
    assert local[0].text == "Ouvrez le blick."
    assert "blick" in local[1].text

    read, read_part = [], fields._read_part
    monkeypatch.setattr(
        fields, "_read_part", lambda *part: read.append(part[1]) or read_part(*part)
    )
    with on_cluster(client.scheduler.address):
        forgetful = mt.load(tmp_path / "m", settings={"search.exact_matches": False})
        assert "blick" in next(forgetful.translate_all(lines[1:2])).text
        assert read == []
        assert next(forgetful.translate_all([known], explain=True)).explanation
        read.clear()
        for translator in trained, mt.load(tmp_path / "m"):
            assert list(translator.translate_all(lines, nbest=2)) == local
        assert read == ["text.memory.blocks"]
        for translator in trained, forgetful:
            assert translator.learn("Close the zorb.", "Fermez le blick.") == 1
        assert next(trained.translate_all(lines[1:2])).text == "Fermez le blick."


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
            list(spread(os.stat, ["words"]))


@pytest.mark.parametrize("moment", ["during a task", "between tasks", "shut down"])
def test_a_lost_scheduler_is_one_message(treemt, tmp_path, monkeypatch, caplog, moment):
    monkeypatch.setattr(logging.getLogger("distributed"), "propagate", True)
    with cluster(tmp_path, workers=1) as (client, (scheduler, _)):
        address, pid, on_cluster_map = client.scheduler.address, scheduler.pid, DaskCluster.map
        client.close()

        def lose_the_scheduler(self, function, rows, places):
            if moment == "during a task":
                return on_cluster_map(
                    self, lambda: os.kill(pid, signal.SIGKILL) or time.sleep(60), [()], None
                )
            scheduler.send_signal(signal.SIGTERM if moment == "shut down" else signal.SIGKILL)
            time.sleep(0.3)
            return on_cluster_map(self, function, rows, places)

        monkeypatch.setattr(DaskCluster, "map", lose_the_scheduler)
        sides = ["--source", SAMPLE / "test.en.conllu", "--target", SAMPLE / "test.fr.conllu"]
        options = ["--no-parser", "--model", tmp_path / "m", "--scheduler", address]
        result = treemt("train", *sides, *options)
    assert result.status == 2
    assert f"error: the connection to the Dask scheduler at {address} was lost" in result.err
    assert not [record for record in caplog.records if record.exc_info]
