"""Opens a socket and the models, and serves them until the process is stopped."""

import logging
import os
import socket
from collections.abc import Sequence

import uvicorn

from mt.api.translator import require_learning
from mt.errors import TreemtError
from mt.server.access import Access, is_loopback
from mt.server.app import make_app
from mt.server.models import open_models
from mt.workers import Workers, reporting

log = logging.getLogger(__name__)


def serve(
    names: Sequence[str],
    host: str,
    port: int,
    *,
    learns: bool,
    key: str | None,
    glossary: str | None,
    jobs: int | None,
) -> None:
    """`names` are as `open_models` takes them. The port 0 stands for any that is free."""
    with _bound(host, port) as listener, reporting(None):
        address, port = listener.getsockname()[:2]
        access = Access(is_loopback(address), learns, key)
        models = open_models(names, glossary)
        for model in models:
            if learns:
                require_learning(model.translator)
            # The parser and the tables for unknown words are made when they are first needed.
            model.translator.translate("zzzzq xxxxq.")
        app = make_app(models, access, Workers(jobs).jobs)
        listener.listen(socket.SOMAXCONN)
        log.info("Serving on http://%s:%d", f"[{address}]" if ":" in address else address, port)
        if not access.shows_examples:
            log.info("Anyone who can reach it may translate. Without --key it shows no examples.")
        config = uvicorn.Config(app, log_level="warning", proxy_headers=False, server_header=False)
        uvicorn.Server(config).run([listener])


def _bound(host: str, port: int) -> socket.socket:
    try:
        family, kind, protocol, _, address = socket.getaddrinfo(
            host, port, type=socket.SOCK_STREAM
        )[0]
        listener = socket.socket(family, kind, protocol)
        if os.name == "posix":  # on Windows it would let two servers share the port
            listener.setsockopt(socket.SOL_SOCKET, socket.SO_REUSEADDR, 1)
        listener.bind(address)
    except (OSError, UnicodeError) as error:
        cause = f"cannot listen on {host}, port {port} ({getattr(error, 'strerror', error)})"
        raise TreemtError(cause, "Give another --port or --host.") from None
    return listener
