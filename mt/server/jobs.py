"""Does the work of a request on a thread, and gives it up when the client has left."""

import asyncio
from collections.abc import Callable, Iterable, Iterator
from concurrent.futures import Executor
from threading import Event
from typing import Any

from fastapi import Request
from starlette.requests import ClientDisconnect

from mt.workers import reporting


async def while_client_waits(request: Request, pool: Executor, job: Callable[[], Any]) -> Any:
    """The job's result. Without a client it is not started, or stops at its next sign of progress.

    The request's body must have been read.
    """
    has_left = Event()

    def stop_if_left(items: Iterable[Any], task: str, total: int | None) -> Iterator[Any]:
        for item in items:
            if has_left.is_set():
                raise ClientDisconnect
            yield item

    def work() -> Any:
        with reporting(stop_if_left):
            return job()

    result = asyncio.wrap_future(pool.submit(work))
    # After the body, the only thing left to receive is the news that the client has gone.
    leaving = asyncio.ensure_future(request.receive())
    await asyncio.wait([result, leaving], return_when=asyncio.FIRST_COMPLETED)
    leaving.cancel()
    if result.done():
        return result.result()
    has_left.set()
    result.cancel()
    raise ClientDisconnect
