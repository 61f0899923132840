"""Runs shards on a Dask cluster, for `mt.workers.Workers.spread`."""

import asyncio
import logging
import pickle
from collections import deque
from collections.abc import Callable, Iterable, Iterator
from concurrent.futures import CancelledError
from contextlib import contextmanager
from itertools import islice
from typing import Any
from uuid import uuid4

from mt.errors import TreemtError

_SECONDS_TO_CONNECT = 15
_TASKS_AHEAD_PER_THREAD = 3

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
        for name in ("distributed.client", "distributed.batched"):
            logging.getLogger(name).addFilter(_is_not_about_a_lost_connection)
        if not self._threads():
            log.warning("the scheduler at %s has no workers yet; waiting for them", address)

    def close(self) -> None:
        """Disconnect, leaving the cluster running."""
        self._client.close()

    def map(self, function: Callable[[Any], Any], items: Iterable[Any]) -> Iterator[Any]:
        """The function's result for each item, in order."""
        import cloudpickle

        shared = self._submit(_Shared, cloudpickle.dumps(function))
        futures = (self._submit(_run, shared, cloudpickle.dumps(item)) for item in items)
        pending: deque[Any] = deque()
        while True:
            room = _TASKS_AHEAD_PER_THREAD * max(1, self._threads())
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

    def _threads(self) -> int:
        with self._talking_to_scheduler():
            return sum(self._client.nthreads().values())

    def _submit(self, function: Callable[..., Any], *arguments: Any) -> Any:
        import dask.config

        # Dask would advise scattering large arguments, but scattered data dies with its worker.
        no_advice = dask.config.set({"distributed.admin.large-graph-warning-threshold": "1 TB"})
        with no_advice, self._talking_to_scheduler():
            return self._client.submit(function, *arguments, key=f"treemt-{uuid4().hex}")


def _is_not_about_a_lost_connection(record: logging.LogRecord) -> bool:
    """Dask logs tracebacks when it loses the scheduler, which we report ourselves."""
    from distributed.comm.core import CommClosedError

    error = record.exc_info[1] if record.exc_info else None
    is_cut_off = isinstance(error, CommClosedError | asyncio.CancelledError)
    return not is_cut_off and record.funcName != "_reconnect"


class _Shared:
    """A function that each worker unpickles once, however many items it is given."""

    def __init__(self, pickled: bytes) -> None:
        self._pickled = pickled
        self._function: Callable[[Any], Any] | None = None

    def __reduce__(self) -> tuple[type, tuple[bytes]]:
        return _Shared, (self._pickled,)

    def __sizeof__(self) -> int:
        return len(self._pickled)

    def __call__(self, item: Any) -> Any:
        self._function = self._function or pickle.loads(self._pickled)
        return self._function(item)


def _run(function: _Shared, item: bytes) -> Any:
    return function(pickle.loads(item))
