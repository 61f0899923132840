"""A request whose client has left does not hold the server."""

import asyncio
import json
from threading import Event

import mt
from mt.server.access import Access
from mt.server.app import make_app
from mt.server.models import Served


async def post(app, lines, has_left):
    """The status of a request to translate, from a client that leaves at this event."""
    body, sent = [json.dumps({"q": lines, "source": "en", "target": "fr"}).encode()], []

    async def receive():
        if body:
            return {"type": "http.request", "body": body.pop()}
        await has_left.wait()
        return {"type": "http.disconnect"}

    async def send(message):
        sent.append(message)

    request = {"type": "http", "method": "POST", "path": "/translate", "query_string": b""}
    await app(request | {"headers": [(b"host", b"localhost")]}, receive, send)
    return sent[0]["status"]


def test_its_work_is_stopped_or_never_started(sample_model, monkeypatch):
    translator, translated = mt.load(sample_model("default")), []
    has_started, may_go_on = Event(), Event()
    translate_batch = translator._translate_batch

    def watched(batch, **options):
        translated.extend(" ".join(line.words) for line in batch)
        has_started.set()
        assert may_go_on.wait(60)
        return translate_batch(batch, **options)

    monkeypatch.setattr(translator, "_translate_batch", watched)
    app = make_app([Served(translator, ("en", "fr"))], Access(), threads=1)

    async def three_clients():
        have_left = asyncio.Event()
        first = asyncio.create_task(post(app, [f"first {n}" for n in range(500)], have_left))
        await asyncio.to_thread(has_started.wait, 60)
        second = asyncio.create_task(post(app, ["second"], have_left))
        have_left.set()
        await asyncio.gather(first, second)
        may_go_on.set()
        return await post(app, ["third"], asyncio.Event())

    assert asyncio.run(three_clients()) == 200
    assert translated == [*(f"first {n}" for n in range(20)), "third"]
