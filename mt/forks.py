"""Copies of this process that apply a function, so that its Python runs on several cores too.

A copy shares the memory of all that was loaded before it, and only items and results are sent.
"""

import os
import signal
import traceback
from collections.abc import Callable
from contextlib import suppress
from multiprocessing.connection import Connection, Pipe
from queue import SimpleQueue
from typing import Any, Generic, TypeVar

from mt.errors import TreemtError

Item = TypeVar("Item")
Result = TypeVar("Result")


class Forks(Generic[Item, Result]):
    """The function, as applied by whichever copy is idle. Several threads may call it at once.

    A copy ends when its connection is closed, and so also when this process is killed.
    """

    def __init__(self, function: Callable[[Item], Result], count: int) -> None:
        self._connections: dict[int, Connection] = {}
        self._idle: SimpleQueue[Connection] = SimpleQueue()
        try:
            for _ in range(count):
                self._idle.put(self._fork(function))
        except OSError:
            self.close()
            raise

    def _fork(self, function: Callable[[Item], Result]) -> Connection:
        ours, theirs = Pipe()
        with theirs:
            if process := os.fork():
                self._connections[process] = ours
                return ours
            try:
                for connection in ours, *self._connections.values():
                    connection.close()
                _serve(function, theirs)
            finally:
                os._exit(0)  # without flushing the files of the original

    def __call__(self, item: Item) -> Result:
        connection = self._idle.get()
        try:
            connection.send(item)
            result: Result
            result, error = connection.recv()
        except (EOFError, OSError):
            raise TreemtError(
                "one of the command's processes was stopped",
                "Check that there is free memory, or add --jobs 1.",
            ) from None
        finally:
            self._idle.put(connection)
        if error:
            raise error
        return result

    def close(self) -> None:
        """End the copies, whatever they are doing."""
        for process in self._connections:
            os.kill(process, signal.SIGKILL)
        while self._connections:
            process, connection = self._connections.popitem()
            connection.close()
            os.waitpid(process, 0)


def _serve(function: Callable[[Any], Any], connection: Connection) -> None:
    # Ctrl-C reaches every process of the command, and is for the original to handle.
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    with suppress(EOFError, OSError):
        while True:
            item = connection.recv()
            reply: tuple[Any, Exception | None]
            try:
                reply = function(item), None
            except Exception as error:
                error.add_note(traceback.format_exc())
                reply = None, error
            connection.send(reply)
