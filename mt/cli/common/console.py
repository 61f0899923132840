"""Warnings and progress bars, on standard error."""

import logging
import sys
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from threading import Lock
from typing import Any

from mt.workers import reporting


class WarningHandler(logging.Handler):
    """Prints log messages on standard error, with "warning: " before those that are."""

    def emit(self, record: logging.LogRecord) -> None:
        prefix = "warning: " if record.levelno >= logging.WARNING else ""
        print(prefix + record.getMessage(), file=sys.stderr)


@contextmanager
def progress_bars() -> Iterator[None]:
    """Show progress bars within this block: only on a terminal, and only while a task runs."""
    if not sys.stderr.isatty():
        yield
        return
    from rich import progress
    from rich.console import Console

    bars = progress.Progress(
        progress.SpinnerColumn(),
        progress.TextColumn("{task.description}"),
        progress.BarColumn(),
        progress.MofNCompleteColumn(),
        progress.TimeElapsedColumn(),
        console=Console(stderr=True),
        transient=True,
        redirect_stdout=sys.stdout.isatty(),
    )
    lock = Lock()

    def track(items: Iterable[Any], task: str, total: int | None) -> Iterator[Any]:
        with lock:
            bar = bars.add_task(task, total=total)
            bars.start()
        try:
            for item in items:
                yield item
                bars.advance(bar)
        finally:
            with lock:
                bars.remove_task(bar)
                if not bars.tasks:
                    bars.stop()

    try:
        with reporting(track):
            yield
    finally:
        bars.stop()
