"""The command `treemt serve`."""

from importlib.util import find_spec
from typing import Annotated

from typer import Option

from mt.cli.common.options import GlossaryFile, Jobs
from mt.errors import TreemtError


def serve(
    model: Annotated[
        list[str],
        Option(metavar="[L:L=]DIR", help="A model folder, as in en:fr=DIR. May be repeated."),
    ],
    host: Annotated[str, Option(metavar="H", help="The address to listen on.")] = "127.0.0.1",
    port: Annotated[int, Option(metavar="N", min=0, max=65535, help="0 takes a free one.")] = 5000,
    learn: Annotated[
        bool, Option("--learn", help="Take corrections and terms, and save them in the model.")
    ] = False,
    key: Annotated[
        str | None,
        Option(metavar="TEXT", envvar="TREEMT_KEY", help="What requests must give as api_key."),
    ] = None,
    glossary: GlossaryFile = None,
    jobs: Jobs = None,
) -> None:
    """Serve the workbench page, and LibreTranslate's interface for other tools."""
    if not all(map(find_spec, ("fastapi", "uvicorn", "python_multipart"))):
        raise TreemtError(
            "the server needs FastAPI, uvicorn and python-multipart",
            "Run make install-serve in a clone, or pip install '.[serve]'.",
        )
    if key == "":
        raise TreemtError("the key is empty", "Give one, or leave out --key.")
    from mt.server import running

    running.serve(model, host, port, learns=learn, key=key, glossary=glossary, jobs=jobs)
