"""Runs shards on a Dask cluster, for the portable work of `mt.workers.Workers`."""

import asyncio
import logging
import pickle
from collections import deque
from collections.abc import Callable, Iterable, Iterator
from concurrent.futures import CancelledError
from contextlib import contextmanager
from itertools import islice, starmap
from threading import Lock
from typing import Any, NamedTuple
from uuid import uuid4

import numpy as np
from numpy.typing import NDArray

from mt.errors import TreemtError

_SECONDS_TO_CONNECT = 15
_TASKS_AHEAD_PER_THREAD = 3
# An array of fewer bytes is copied into its pickle.
_LEAST_BYTES_APART = 2**14

log = logging.getLogger(__name__)


class DaskCluster:
    """Functions and items go through the scheduler, which keeps them until they are done with.

    So when a worker dies, nothing that it held is lost, and its tasks run again elsewhere.
    """

    def __init__(self, address: str) -> None:
        try:
            from distributed import Client
        except ImportError:
            raise TreemtError(
                "a cluster needs Dask", "Install it with: pip install distributed"
            ) from None
        try:
            self._client: Any = Client(address, timeout=_SECONDS_TO_CONNECT, set_as_default=False)  # type: ignore[no-untyped-call]
        except (OSError, ValueError) as error:
            raise TreemtError(
                f"no Dask scheduler answers at {address} ({error})",
                "Start one with dask scheduler, and give the address that it prints.",
            ) from None
        self._address = address
        self._placing = Lock()
        for name in ("distributed.client", "distributed.batched"):
            logging.getLogger(name).addFilter(_is_not_about_a_lost_connection)
        if not self._threads():
            log.warning("the scheduler at %s has no workers yet; waiting for them", address)

    def close(self) -> None:
        """Disconnect, leaving the cluster running."""
        self._client.close()

    def map(
        self,
        function: Callable[..., Any],
        rows: Iterable[tuple[Any, ...]],
        places: dict[int, "_Placed"] | None,
    ) -> Iterator[Any]:
        """The function's result for each row of arguments, in order.

        With `places`, the first of each row is sent only if that does not hold it yet.
        """
        if places is None:
            return self._apply(function, ((None, list(row)) for row in rows))
        calls = ((self._place(item, n, places), rest) for n, (item, *rest) in enumerate(rows))
        return self._apply(function, calls)

    def _place(self, item: Any, number: int, places: dict[int, "_Placed"]) -> "_Placed":
        """Send an item to the worker whose turn it is. It is freed when `places` is dropped."""
        with self._placing:
            if number not in places:
                threads = self._threads()
                home = [threads[number % len(threads)]] if threads else None
                places[number] = _Placed(self._submit(_hold, _Parcel.of(item), home=home), home)
            return places[number]

    def _apply(
        self, function: Callable[..., Any], calls: Iterable[tuple["_Placed | None", list[Any]]]
    ) -> Iterator[Any]:
        """The result of each call, in order. A call's placed item comes before its arguments."""
        shared = self._submit(_hold, _Parcel.of(function))

        def start(placed: _Placed | None, arguments: list[Any]) -> Any:
            if placed is None:
                return self._submit(_run, shared, _Parcel.of(arguments))
            parcel = _Parcel.of(arguments)
            return self._submit(_run, shared, parcel, placed.future, home=placed.home)

        futures = starmap(start, calls)
        pending: deque[Any] = deque()
        while True:
            room = _TASKS_AHEAD_PER_THREAD * max(1, len(self._threads()))
            pending.extend(islice(futures, max(0, room - len(pending))))
            if not pending:
                return
            yield self._result(pending.popleft())

    def _result(self, future: Any) -> Any:
        from distributed import KilledWorker

        with self._talking_to_scheduler():
            error = future.exception()
            if error is None:
                return future.result()
        if isinstance(error, KilledWorker):
            raise TreemtError(
                "workers keep dying on the same shard", "Give each worker more memory."
            )
        # The task's own error, which is not the scheduler's fault.
        raise error.with_traceback(future.traceback())

    @contextmanager
    def _talking_to_scheduler(self) -> Iterator[None]:
        """Turns the many errors by which Dask reports a lost scheduler into one."""
        try:
            if self._client.status != "running":  # a call would wait for it to come back
                raise self._lost()
            yield
        except Exception as error:
            if isinstance(error, OSError | CancelledError) or self._client.status != "running":
                raise self._lost() from None
            raise

    def _lost(self) -> TreemtError:
        return TreemtError(
            f"the connection to the Dask scheduler at {self._address} was lost",
            "Check that it is still running and can be reached, and run the command again.",
        )

    def _threads(self) -> list[str]:
        """The address of each thread's worker."""
        with self._talking_to_scheduler():
            counts = self._client.nthreads()
        return [address for address in sorted(counts) for _ in range(counts[address])]

    def _submit(
        self, function: Callable[..., Any], *arguments: Any, home: list[str] | None = None
    ) -> Any:
        """Start a task, at `home` unless that worker is gone or others are idle."""
        import dask.config

        # Dask would advise scattering large arguments, but scattered data dies with its worker.
        no_advice = dask.config.set({"distributed.admin.large-graph-warning-threshold": "1 TB"})
        with no_advice, self._talking_to_scheduler():
            return self._client.submit(
                function,
                *arguments,
                key=f"treemt{function.__name__}-{uuid4().hex}",
                workers=home,
                allow_other_workers=bool(home),
            )


class _Placed(NamedTuple):
    """An item on the cluster, and the worker that it was sent to."""

    future: Any
    home: list[str] | None


def _is_not_about_a_lost_connection(record: logging.LogRecord) -> bool:
    """Dask logs tracebacks when it loses the scheduler, which we report ourselves."""
    from distributed.comm.core import CommClosedError

    error = record.exc_info[1] if record.exc_info else None
    is_cut_off = isinstance(error, CommClosedError | asyncio.CancelledError)
    return not is_cut_off and record.funcName != "_reconnect"


class _Parcel:
    """A pickled value that a worker opens once, however many tasks use it.

    Large arrays stay out of the pickle, so the command sends them from where they lie.
    """

    def __init__(self, pickled: NDArray[np.uint8], *arrays: NDArray[np.uint8]) -> None:
        self._parts = pickled, *arrays
        self._value: Any = None
        self._opening = Lock()

    @classmethod
    def of(cls, value: Any) -> "_Parcel":
        import cloudpickle

        arrays = []

        def stays_inside(buffer: pickle.PickleBuffer) -> bool:
            if buffer.raw().nbytes < _LEAST_BYTES_APART:
                return True
            arrays.append(np.frombuffer(buffer.raw(), np.uint8))
            return False

        pickled = cloudpickle.dumps(value, protocol=5, buffer_callback=stays_inside)
        return cls(np.frombuffer(pickled, np.uint8), *arrays)

    def __reduce__(self) -> tuple[type, tuple[NDArray[np.uint8], ...]]:
        return _Parcel, self._parts

    def __sizeof__(self) -> int:
        return sum(map(len, self._parts))

    def open(self) -> Any:
        with self._opening:
            if self._value is None:
                pickled, *arrays = self._parts
                # They arrive at any address, and the kernels need them aligned.
                self._value = pickle.loads(pickled.data, buffers=map(np.copy, arrays))
            return self._value


def _hold(parcel: _Parcel) -> _Parcel:
    return parcel


def _run(function: _Parcel, arguments: _Parcel, *kept: _Parcel) -> Any:
    return function.open()(*(item.open() for item in kept), *arguments.open())
