"""Runs work in parallel and reports progress. `Workers.map` is the one way to do so.

Kernels release the GIL, so threads use all cores. A caller says what its function allows, and the
command says what there is: a cluster, or copies of the process.
"""

import os
import sys
from collections import deque
from collections.abc import Callable, Generator, Iterable, Iterator, Sized
from concurrent.futures import BrokenExecutor, Executor, Future, ThreadPoolExecutor
from contextlib import closing, contextmanager
from contextvars import ContextVar, copy_context
from itertools import chain, islice, starmap
from queue import SimpleQueue
from threading import Event, Semaphore, Thread, active_count
from typing import Any, Protocol, TypeVar

from mt.errors import TreemtError

Item = TypeVar("Item")
Result = TypeVar("Result")


class Progress(Protocol):
    """Passes items through while showing how far a named task has come."""

    def __call__(self, items: Iterable[Any], task: str, total: int | None) -> Iterable[Any]: ...


_progress: ContextVar[Progress | None] = ContextVar("progress", default=None)


@contextmanager
def reporting(progress: Progress | None) -> Iterator[None]:
    """Workers made inside this block show their progress."""
    token = _progress.set(progress)
    try:
        yield
    finally:
        _progress.reset(token)


class Kept(list[Item]):
    """Items for many calls of `Workers.map`, which a cluster is then sent only once.

    They must not change. The cluster frees them when this list is dropped.
    """

    def __init__(self, items: Iterable[Item]) -> None:
        super().__init__(items)
        #: For the cluster to note where it holds each item, by the item's number.
        self.places: dict[int, Any] = {}


class Cluster(Protocol):
    """Other machines that call a function with each row of arguments, and keep the order."""

    def map(
        self,
        function: Callable[..., Any],
        rows: Iterable[tuple[Any, ...]],
        places: dict[int, Any] | None,
    ) -> Iterator[Any]: ...


_cluster: ContextVar[Cluster | None] = ContextVar("cluster", default=None)


@contextmanager
def on_cluster(address: str) -> Iterator[None]:
    """Workers made inside this block spread their work over the Dask cluster at this address."""
    from mt.cluster import DaskCluster

    with closing(DaskCluster(address)) as cluster:
        token = _cluster.set(cluster)
        try:
            yield
        finally:
            _cluster.reset(token)


_may_fork: ContextVar[bool] = ContextVar("may_fork", default=False)


@contextmanager
def forking() -> Iterator[None]:
    """Workers made inside this block may spread their work over copies of the process.

    Only a command should allow that, since a library cannot know what else its process holds.
    """
    token = _may_fork.set(True)
    try:
        yield
    finally:
        _may_fork.reset(token)


def _can_fork() -> bool:
    """A copy would wait for ever on another thread's lock, and on macOS libraries forbid one."""
    return sys.platform == "linux" and active_count() == 1


def available_cores() -> int:
    """The number of cores that this process may use."""
    if hasattr(os, "sched_getaffinity"):
        return len(os.sched_getaffinity(0))
    return os.cpu_count() or 1


def shards(count: int, size: int = 1000) -> list[slice]:
    """Split by size alone, never by the number of workers, so that results don't depend on it."""
    return [slice(start, min(start + size, count)) for start in range(0, count, size)]


def batches(items: Iterable[Item], size: int) -> Iterator[list[Item]]:
    """An error in reading comes after the batch that it cuts short."""
    batch: list[Item] = []
    try:
        for item in items:
            batch.append(item)
            if len(batch) == size:
                yield batch
                batch = []
    except TreemtError:
        yield batch
        raise
    if batch:
        yield batch


class Workers:
    """Applies a function to many items, on `jobs` threads or on a cluster, keeping their order."""

    def __init__(self, jobs: int | None = None) -> None:
        if jobs is not None and jobs < 1:
            raise TreemtError(
                f"cannot work with {jobs} jobs", "Give 1 or more, or leave it out to use all cores."
            )
        self.jobs = jobs or available_cores()
        self._progress = _progress.get()
        self._cluster = _cluster.get()
        self._may_fork = _may_fork.get()

    def track(self, items: Iterable[Item], task: str, total: int | None = None) -> Iterable[Item]:
        return self._progress(items, task, total) if self._progress else items

    @property
    def is_remote(self) -> bool:
        """Whether portable work goes to a cluster."""
        return self._cluster is not None

    @property
    def has_processes(self) -> bool:
        """Whether work that holds the GIL would find other processes, rather than threads."""
        return self.is_remote or (self._may_fork and self.jobs > 1 and _can_fork())

    def map(
        self,
        function: Callable[..., Result],
        items: Iterable[Any],
        *further: Iterable[Any],
        task: str | None = None,
        portable: bool = False,
        holds_gil: bool = False,
    ) -> Iterable[Result]:
        """As the built-in `map`, but in parallel, reading only a little ahead of the consumer.

        task: a name under which to show progress.
        portable: the function may run on a cluster. It is sent once to each worker, so it should
            hold what all items share and no more. It may run twice for an item, and must return
            its result rather than store it.
        holds_gil: the function is mostly Python, and so gains from copies of the process. It too
            must return its result. The calling thread then reads the items, since an XML parser
            must not change threads.

        Otherwise items without a length are read on another thread, so that no result waits for
        a later item and a pipe can be answered line by line.
        """
        rows = zip(items, *further, strict=True)
        results: Iterable[Result]
        if portable and self._cluster:
            places = items.places if isinstance(items, Kept) else None
            results = self._cluster.map(function, rows, places)
        elif self.jobs == 1:
            results = starmap(function, rows)
        else:
            results = self._on_this_machine(function, rows, holds_gil, isinstance(items, Sized))
        total = len(items) if isinstance(items, list) else None
        return self.track(results, task, total) if task else results

    def _on_this_machine(
        self,
        function: Callable[..., Result],
        rows: Iterator[tuple[Any, ...]],
        holds_gil: bool,
        has_length: bool,
    ) -> Iterator[Result]:
        def call(row: tuple[Any, ...]) -> Result:
            return function(*row)

        most_ahead, context = 4 * self.jobs, copy_context()
        if holds_gil and self._may_fork:
            from mt import forks

            count, rows = _count_ahead(rows, self.jobs)
            if count > 1 and _can_fork() and (copies := forks.start_pool(call, count)):
                futures = (copies.submit(forks.apply, row) for row in rows)
                return _results(copies, _ahead(futures, most_ahead))
        threads = ThreadPoolExecutor(self.jobs)
        futures = (threads.submit(context.copy().run, call, row) for row in rows)
        read_ahead = _ahead if holds_gil or has_length else _ahead_on_a_thread
        return _results(threads, read_ahead(futures, most_ahead))


def _results(pool: Executor, futures: Generator[Future[Result], None, None]) -> Iterator[Result]:
    """The result of each task in turn. The pool is shut down after the last, or after an error."""
    try:
        with closing(futures):
            for future in futures:
                yield future.result()
    except BrokenExecutor:
        raise TreemtError(
            "one of the command's processes was stopped",
            "Check that there is free memory, or add --jobs 1.",
        ) from None
    finally:
        pool.shutdown(cancel_futures=True)


def _count_ahead(items: Iterator[Item], most: int) -> tuple[int, Iterator[Item]]:
    """How many items there are, up to `most`, and all of them. An error keeps its place."""
    first: list[Item] = []
    failure = None
    try:
        first.extend(islice(items, most))
    except TreemtError as error:
        failure = error

    def again() -> Iterator[Item]:
        yield from first
        if failure:
            raise failure
        yield from items

    return len(first), again()


def _ahead(items: Iterator[Item], count: int) -> Generator[Item, None, None]:
    """An error in reading is raised in its place, after the items before it."""
    waiting: deque[Item] = deque()
    try:
        for item in items:
            waiting.append(item)
            if len(waiting) > count:
                yield waiting.popleft()
    except TreemtError:
        yield from _emptying(waiting)
        raise
    yield from _emptying(waiting)


def _emptying(waiting: deque[Item]) -> Iterator[Item]:
    """The items, none of which is held once it has been given."""
    while waiting:
        yield waiting.popleft()


def _ahead_on_a_thread(items: Iterator[Item], count: int) -> Generator[Item, None, None]:
    return _singly(ready_batches(items, 1, count))


def _singly(groups: Generator[list[Item], None, None]) -> Generator[Item, None, None]:
    with closing(groups):
        yield from chain.from_iterable(groups)


def ready_batches(
    items: Iterator[Item], size: int, count: int
) -> Generator[list[Item], None, None]:
    """Reads up to `count` ahead on a thread, and gives up to `size` of what has come so far.

    An error in reading is raised in its place, after the items before it.
    """
    waiting: SimpleQueue[tuple[Item] | BaseException | None] = SimpleQueue()
    room, stopped = Semaphore(count), Event()

    def read(_kept_open: object) -> None:
        try:
            for item in items:
                waiting.put((item,))
                room.acquire()
                if stopped.is_set():
                    break
            waiting.put(None)
        except BaseException as error:
            waiting.put(error)

    def take(reader: Thread) -> Generator[list[Item], None, None]:
        batch: list[Item] = []
        try:
            reader.start()
            while isinstance(entry := waiting.get(), tuple):
                room.release()
                batch.append(entry[0])
                if len(batch) == size or waiting.empty():
                    yield batch
                    batch = []
            if batch:
                yield batch
            if entry:
                raise entry
        finally:
            stopped.set()
            room.release()

    # A daemon, as it may wait on a pipe for ever. It holds on to standard input because Python
    # aborts if it has to close that at exit in the middle of a read.
    return take(Thread(target=copy_context().run, args=(read, sys.stdin), daemon=True))
