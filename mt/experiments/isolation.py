"""Calls a function in a process of its own, so that its time and memory can be told apart."""

import logging
import multiprocessing
import os
import signal
import sys
import time
import traceback
from collections.abc import Callable
from logging.handlers import BufferingHandler
from multiprocessing.connection import Connection
from threading import Lock
from typing import Any, NamedTuple

from mt.errors import TreemtError
from mt.forks import end_with_parent

# Processes are forked from a server that has imported these once.
_PRELOADED = ["mt.experiments.plan", "sacrebleu"]
_environment_lock = Lock()


class Cost(NamedTuple):
    """The time and memory that a call took."""

    seconds: float
    cpu_seconds: float
    #: 0 on Windows, where it is not measured.
    peak_megabytes: float


class Outcome(NamedTuple):
    """What a call returned, what it cost, and the warnings that it logged."""

    value: Any
    cost: Cost
    warnings: list[str]


def call_apart(function: Callable[[], Any]) -> Outcome:
    """Call a function in a new process, and raise here whatever error it raises there."""
    context = _context()
    # Dask's workers are daemons, which may have no children lest they outlive them. Ours don't.
    multiprocessing.current_process().daemon = False
    receiver, sender = context.Pipe(duplex=False)
    process = context.Process(target=_answer, args=(function, sender))
    with receiver:
        with sender:
            process.start()
        try:
            answer = receiver.recv()
        except EOFError:
            answer = TreemtError(
                "its process was killed",
                "If memory ran out, lower --jobs. Run the command again to resume.",
            )
        except BaseException:
            process.kill()
            raise
        finally:
            process.join()
    if isinstance(answer, Exception):
        raise answer
    return answer


def _context() -> Any:
    """The quickest way to start a clean process that this system has. Windows cannot fork."""
    if "forkserver" not in multiprocessing.get_all_start_methods():
        return multiprocessing.get_context("spawn")
    _start_server()
    return multiprocessing.get_context("forkserver")


def _start_server() -> None:
    """With this process's import path. By itself it would prefer the working directory's `mt`."""
    from multiprocessing import forkserver

    wanted = {"PYTHONSAFEPATH": "1", "PYTHONPATH": os.pathsep.join(map(str, sys.path))}
    with _environment_lock:
        before = {name: os.environ[name] for name in wanted if name in os.environ}
        os.environ.update(wanted)
        try:
            forkserver.set_forkserver_preload(_PRELOADED)
            forkserver.ensure_running()
        finally:
            for name in wanted:
                del os.environ[name]
            os.environ.update(before)


def _answer(function: Callable[[], Any], sender: Connection) -> None:
    signal.signal(signal.SIGINT, signal.SIG_DFL)
    end_with_parent()
    heard = BufferingHandler(sys.maxsize)
    logging.getLogger("mt").addHandler(heard)
    started = time.monotonic()
    try:
        value = function()
    except (TreemtError, OSError) as error:
        sender.send(error)
    except Exception:
        sender.send(RuntimeError(traceback.format_exc()))
    else:
        warnings = [record.getMessage() for record in heard.buffer]
        sender.send(Outcome(value, _cost_since(started), warnings))


def _cost_since(started: float) -> Cost:
    seconds = round(time.monotonic() - started, 2)
    try:
        import resource
    except ImportError:  # Windows
        return Cost(seconds, round(time.process_time(), 2), 0)
    usages = [resource.getrusage(who) for who in (resource.RUSAGE_SELF, resource.RUSAGE_CHILDREN)]
    units_in_megabyte = 2**20 if sys.platform == "darwin" else 2**10
    return Cost(
        seconds,
        round(sum(usage.ru_utime + usage.ru_stime for usage in usages), 2),
        round(max(usage.ru_maxrss for usage in usages) / units_in_megabyte),
    )
