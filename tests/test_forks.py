"""Work in copies of the process. Each case has a process of its own, since pytest has threads."""

import os
import signal
import subprocess
import sys
import textwrap
import time
from pathlib import Path

import pytest

from tests.builders import SAMPLE

pytestmark = pytest.mark.skipif(sys.platform != "linux", reason="only Linux forks")

PRELUDE = """
import os, signal, threading, time
from mt.errors import TreemtError
from mt.workers import Workers, forking
def spread(function, items, jobs=2):
    with forking():
        return Workers(jobs).map(function, iter(items), holds_gil=True)
def others(results):
    return len(set(results) - {os.getpid()})
def process(_):
    time.sleep(0.01)
    return os.getpid()
"""


def command(script):
    return [sys.executable, "-c", PRELUDE + textwrap.dedent(script)]


def output_of(script):
    done = subprocess.run(command(script), capture_output=True, text=True, timeout=60, check=True)
    assert not done.stderr
    return done.stdout.splitlines()


def test_results_keep_their_order_and_no_process_is_left():
    script = """
        print("once")
        print(list(spread(lambda n: time.sleep(0.02 * (n % 3)) or n * n, range(9), jobs=3)))
        print(open(f"/proc/self/task/{os.getpid()}/children").read() or "none")
    """
    assert output_of(script) == ["once", str([n * n for n in range(9)]), "none"]


def test_there_are_copies_only_where_they_are_allowed_safe_and_of_use():
    script = """
        print(others(spread(process, range(20))))
        print(others(spread(process, range(20), jobs=1)))
        print(others(spread(process, range(1))))
        print(others(Workers(2).map(process, iter(range(20)), holds_gil=True)))
        threading.Thread(target=time.sleep, args=[60], daemon=True).start()
        print(others(spread(process, range(20))))
    """
    assert output_of(script) == ["2", "0", "0", "0", "0"]


def test_threads_take_over_if_no_process_can_be_made():
    script = """
        def refuse():
            os.fork = refuse_again
            return fork()
        def refuse_again():
            raise BlockingIOError
        fork, os.fork = os.fork, refuse
        print(others(spread(process, range(20))))
    """
    assert output_of(script) == ["0"]


@pytest.mark.parametrize("place", [1, 5])
@pytest.mark.parametrize("call", ["spread(check, range(9))", "spread(abs, map(check, range(9)))"])
def test_an_error_comes_after_the_earlier_results(call, place):
    script = f"""
        def check(n):
            if n == {place}:
                raise TreemtError("it is bad", "Mend it.", "file", n)
            return n
        try:
            for result in {call}:
                print(result)
        except TreemtError as error:
            print(error)
    """
    assert output_of(script) == [*map(str, range(place)), f"file:{place}: it is bad. Mend it."]


def test_a_killed_copy_gives_an_error():
    script = """
        try:
            list(spread(lambda n: n == 3 and os.kill(os.getpid(), signal.SIGKILL), range(9)))
        except TreemtError as error:
            print(error.cause)
    """
    assert output_of(script) == ["one of the command's processes was stopped"]


def test_the_copies_end_when_the_original_is_killed():
    script = """
        results = spread(process, range(100))
        print(*{next(results) for _ in range(20)}, flush=True)
        time.sleep(60)
    """
    with subprocess.Popen(command(script), stdout=subprocess.PIPE) as original:
        copies = [Path(f"/proc/{int(pid)}/cmdline") for pid in original.stdout.readline().split()]
        assert len(copies) == 2
        os.kill(original.pid, signal.SIGKILL)
        original.stdout.read()  # which ends only once the copies have closed it too
    deadline = time.monotonic() + 30
    while any(map(is_running, copies)):
        assert time.monotonic() < deadline
        time.sleep(0.05)


def is_running(command_line):
    try:
        return bool(command_line.read_bytes())
    except OSError:
        return False


def test_only_the_calling_thread_reads_the_items():
    script = """
        names = (threading.current_thread().name for _ in range(50))
        print(*set(spread(str, names)))
    """
    assert output_of(script) == ["MainThread"]


def run_counting_forks(*arguments):
    """The finished command, and how many copies it made."""
    script = """
        import sys
        from mt.cli import main
        os.register_at_fork(after_in_parent=lambda: print("forked", file=sys.stderr))
        main()
    """
    done = subprocess.run([*command(script), *map(str, arguments)], capture_output=True, text=True)
    return done, done.stderr.count("forked")


@pytest.mark.parametrize("options", [["--json", "--nbest", "3"], ["--conllu"]])
def test_translate_writes_the_same_with_copies_as_alone(sample_model, options):
    arguments = ["translate", "--model", sample_model("default"), SAMPLE / "train.en.conllu"]
    (alone, none), (forked, copies) = (
        run_counting_forks(*arguments, *options, "--jobs", jobs) for jobs in (1, 3)
    )
    assert (alone.returncode, forked.returncode) == (0, 0)
    assert forked.stdout == alone.stdout != ""
    assert (none, copies) == (0, 3)


@pytest.fixture
def train_on_two_shards(tmp_path):
    for language in "en", "fr":
        trees = (SAMPLE / f"train.{language}.conllu").read_bytes()
        (tmp_path / f"{language}.conllu").write_bytes(5 * trees)

    def train(jobs):
        sides = "--source", tmp_path / "en.conllu", "--target", tmp_path / "fr.conllu"
        return run_counting_forks("train", *sides, "--model", tmp_path / f"{jobs}", "--jobs", jobs)

    return train


def test_train_writes_the_same_with_copies_as_alone(train_on_two_shards, tmp_path):
    assert [train_on_two_shards(jobs)[1] for jobs in (1, 3)] == [0, 4]  # to read, and to measure
    alone, forked = (
        {path.relative_to(model): path.read_bytes() for path in model.rglob("*") if path.is_file()}
        for model in (tmp_path / "1", tmp_path / "3")
    )
    assert forked == alone != {}


def test_train_names_the_first_bad_line_with_copies_as_alone(train_on_two_shards, tmp_path):
    lines = (tmp_path / "en.conllu").read_text("utf-8").split("\n")
    first_words = [number for number, line in enumerate(lines) if line.startswith("1\t")]
    for number in first_words[1100], first_words[-1]:
        lines[number] = "7" + lines[number]
    (tmp_path / "en.conllu").write_text("\n".join(lines), "utf-8")
    (alone, _), (forked, copies) = map(train_on_two_shards, (1, 3))
    assert (forked.returncode, copies) == (2, 2)
    assert f"en.conllu:{first_words[1100] + 1}: the word is numbered '71'" in alone.stderr
    assert forked.stderr.replace("forked\n", "") == alone.stderr


def test_translate_works_where_the_ends_of_child_processes_are_ignored(sample_model):
    arguments = ["translate", "--model", sample_model("default"), SAMPLE / "train.en.conllu"]
    done = subprocess.run(
        [sys.executable, "-m", "mt", *arguments, "--jobs", "2"],
        preexec_fn=lambda: signal.signal(signal.SIGCHLD, signal.SIG_IGN),
        capture_output=True,
        text=True,
        timeout=120,
    )
    assert done.returncode == 0, done.stderr
    assert done.stdout == run_counting_forks(*arguments, "--jobs", 1)[0].stdout
