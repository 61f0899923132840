"""Runs work on threads and reports progress. Kernels release the GIL, so threads use all cores."""

import os
import sys
from collections import deque
from collections.abc import Callable, Generator, Iterable, Iterator, Sequence, Sized
from concurrent.futures import ThreadPoolExecutor
from contextlib import closing, contextmanager, suppress
from contextvars import Context, ContextVar, copy_context
from functools import partial
from itertools import chain, islice
from queue import SimpleQueue
from threading import Event, Semaphore, Thread, active_count
from typing import TYPE_CHECKING, Any, Protocol, TypeVar

from mt.errors import TreemtError

if TYPE_CHECKING:
    from mt.forks import Forks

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


class Kept(Protocol):
    """Items that stay where they are worked on, for as long as this object is held."""

    def __call__(
        self, function: Callable[..., Result], /, *changes: Iterable[Any]
    ) -> Iterable[Result]:
        """As `Workers.spread`, of the function on each item and the next of each of `changes`."""


class Cluster(Protocol):
    """Other machines that apply a function to items, and give the results in order."""

    def map(self, function: Callable[[Any], Any], items: Iterable[Any]) -> Iterator[Any]: ...

    def keep(self, items: Sequence[Any]) -> Kept: ...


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

    def map(
        self, function: Callable[[Item], Result], items: Iterable[Item], task: str | None = None
    ) -> Iterable[Result]:
        """Results in the order of the items, reading only a little ahead of the consumer.

        No result waits for a later item. So that a pipe can be answered line by line, items
        without a length are read on another thread, unless there is only one job.
        """
        if self.jobs == 1:
            results: Iterable[Result] = map(function, items)
        else:
            results = self._threaded(function, items, copy_context(), isinstance(items, Sized))
        total = len(items) if isinstance(items, list) else None
        return self.track(results, task, total) if task else results

    @property
    def is_remote(self) -> bool:
        return self._cluster is not None

    @property
    def has_processes(self) -> bool:
        """Whether `spread_in_python` would find other processes, rather than threads."""
        return self.is_remote or (self._may_fork and self.jobs > 1 and _can_fork())

    def spread(
        self, function: Callable[[Item], Result], items: Iterable[Item], task: str | None = None
    ) -> Iterable[Result]:
        """As `map`, but on the cluster if there is one.

        The function is sent once to each worker, so it should hold what all items share and no
        more. It may run twice for an item, and must return its result rather than store it.
        """
        if not self._cluster:
            return self.map(function, items, task)
        results = self._cluster.map(function, items)
        total = len(items) if isinstance(items, list) else None
        return self.track(results, task, total) if task else results

    def spread_in_python(
        self, function: Callable[[Item], Result], items: Iterator[Item]
    ) -> Iterable[Result]:
        """As `spread`, for a function that holds the GIL much of the time, and items at hand.

        Under `forking`, the calling thread reads them, since an XML parser must not change threads.
        """
        if self._cluster or self.jobs == 1 or not self._may_fork:
            return self.spread(function, items)
        count, items = _count_ahead(items, self.jobs)
        if count > 1 and _can_fork():
            from mt.forks import Forks

            with suppress(OSError):  # threads will do if there is no room for a process
                return self._map_and_close(Forks(function, count), items)
        return self._threaded(function, items, copy_context(), at_hand=True)

    def _map_and_close(
        self, forks: "Forks[Item, Result]", items: Iterator[Item]
    ) -> Iterator[Result]:
        with closing(forks):
            yield from self._threaded(forks, items, copy_context(), at_hand=True)

    def keep(self, items: Sequence[Any]) -> Kept:
        """For many passes over the same items, which a cluster is then sent only once.

        Nothing is copied here, so they must not change.
        """
        return self._cluster.keep(items) if self._cluster else partial(self._map_kept, items)

    def _map_kept(
        self, items: Sequence[Any], function: Callable[..., Result], /, *changes: Iterable[Any]
    ) -> Iterable[Result]:
        return self.map(lambda row: function(*row), list(zip(items, *changes, strict=True)))

    def _threaded(
        self,
        function: Callable[[Item], Result],
        items: Iterable[Item],
        context: Context,
        at_hand: bool,
    ) -> Iterator[Result]:
        pool = ThreadPoolExecutor(self.jobs)
        futures = (pool.submit(context.copy().run, function, item) for item in items)
        read_ahead = _ahead if at_hand else _ahead_on_a_thread
        try:
            with closing(context.run(read_ahead, futures, 4 * self.jobs)) as pending:
                for future in pending:
                    yield future.result()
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
