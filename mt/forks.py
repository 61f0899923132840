"""Copies of this process that apply a function, so that its Python runs on several cores too.

A copy shares the memory of all that was loaded before it, and only items and results are sent.
"""

import multiprocessing
import os
import signal
from collections.abc import Callable
from concurrent.futures import ProcessPoolExecutor
from threading import Thread
from typing import Any

# In a copy, the function that it applies. It is inherited, since a pickle would hold the model.
_function: Callable[[Any], Any]


def start_pool(function: Callable[[Any], Any], count: int) -> ProcessPoolExecutor | None:
    """Copies to which `apply` can be submitted, or None if there is no room for them."""
    pool = ProcessPoolExecutor(count, multiprocessing.get_context("fork"), _prepare, (function,))
    try:
        pool.submit(int)  # the first task makes all the copies, while there is no other thread
    except OSError:
        for copy in multiprocessing.active_children():
            copy.kill()
        return None
    return pool


def apply(item: Any) -> Any:
    """The result of the pool's function for one item."""
    return _function(item)


def end_with_parent() -> None:
    """Make this child process end as soon as its parent does, even if that is killed."""

    def wait() -> None:
        if parent := multiprocessing.parent_process():
            parent.join()
            os._exit(1)

    Thread(target=wait, daemon=True).start()


def _prepare(function: Callable[[Any], Any]) -> None:
    global _function
    _function = function
    # Ctrl-C reaches every process of the command, and is for the original to handle.
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    end_with_parent()
