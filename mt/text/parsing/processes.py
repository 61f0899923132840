"""Starts the processes that run `udpipe_process.py`, and hands sentences to those that parse."""

import json
import os
import subprocess
import sys
import weakref
from contextlib import suppress
from pathlib import Path
from threading import Semaphore
from typing import IO, Literal, TypeAlias

from mt.arrays.types import UInt8Array
from mt.errors import TreemtError

Process: TypeAlias = "subprocess.Popen[bytes]"


def start(
    task: Literal["train", "serve"],
    stdout: IO[bytes] | int = subprocess.PIPE,
    stderr: IO[bytes] | int = subprocess.PIPE,
) -> Process:
    """A process that waits on its standard input for what this task needs."""
    return subprocess.Popen(
        [sys.executable, "-P", Path(__file__).with_name("udpipe_process.py"), task],
        stdin=subprocess.PIPE,
        stdout=stdout,
        stderr=stderr,
        env=os.environ | {"PYTHONPATH": os.pathsep.join(map(str, sys.path))},
    )


def stop(*processes: Process) -> None:
    """End processes, close their pipes and wait for them."""
    for process in processes:
        with suppress(OSError), process:
            process.kill()


def reason_for_ending(status: int, log: bytes) -> str:
    """Why a process failed, given its exit status and what it wrote to standard error."""
    if status < 0:
        return f"stopped by signal {-status}"
    return log.decode(errors="replace").strip().rpartition("\n")[2] or f"exit status {status}"


class ParserProcesses:
    """Processes that parse with one model, and end if this object does. Threads may share it.

    One is started only when a thread finds none idle, so there are never more than threads.
    """

    def __init__(self, model: UInt8Array, most: int) -> None:
        self._model = model
        self._room = Semaphore(most)
        self._idle: list[Process] = []
        self._owner = os.getpid()
        weakref.finalize(self, lambda idle: stop(*idle), self._idle)

    def parse_to_conllu(self, sentences: list[list[str]]) -> list[str] | None:
        """The rows of each tree, waited for without the GIL. None if no process can be had."""
        if os.getpid() != self._owner:  # a forked copy must not share the pipes
            return None
        request = json.dumps(sentences).encode() + b"\n"
        with self._room:
            try:
                process = self._idle.pop()
            except IndexError:
                try:
                    process = start("serve")
                except OSError:
                    return None
                request = b"%d\n" % len(self._model) + self._model.tobytes() + request
            try:
                trees = _ask(process, request)
            except BaseException:  # its reply could be taken for that to the next request
                stop(process)
                raise
            self._idle.append(process)
        return trees


def _ask(process: Process, request: bytes) -> list[str]:
    assert process.stdin
    assert process.stdout
    assert process.stderr
    with suppress(OSError):  # the process has ended, and the missing reply shows it
        process.stdin.write(request)
        process.stdin.flush()
    reply = process.stdout.readline()
    if not reply.endswith(b"\n"):
        log = process.stderr.read()
        raise TreemtError(
            f"the parser's process has ended ({reason_for_ending(process.wait(), log)})",
            "Check that there is free memory and room for temporary files, or add --jobs 1.",
        )
    return json.loads(reply)
