"""The `treemt` command: one file a subcommand, holding its arguments and what it prints.

A subcommand imports `mt.api` only when it runs, so that each starts quickly.
"""

import atexit
import errno
import gc
import io
import logging
import os
import signal
import sys
from collections.abc import Callable, Iterable
from typing import Annotated

import typer

from mt.cli import (
    align_sentences,
    align_trees,
    align_words,
    convert,
    data,
    evaluate,
    experiment,
    parse,
    project,
    score_links,
    units,
    view,
)
from mt.cli.common.console import WarningHandler, progress_bars
from mt.cli.model import export, forget, info, learn, select, serve, train, translate
from mt.drafts import removing_drafts_when_stopped
from mt.errors import TreemtError
from mt.formats.files.in_use import tracking_files

# What a shell reports for a program that SIGPIPE ends. Windows has no such signal.
_CLOSED_PIPE_STATUS = 141

_COMMANDS: tuple[Callable[..., None], ...] = (
    train.train,
    translate.translate,
    learn.learn,
    forget.forget,
    select.select,
    serve.serve,
    evaluate.evaluate,
    align_sentences.align_sentences,
    align_words.align_words,
    align_trees.align_trees,
    score_links.score_links,
    units.units,
    view.view,
    parse.parse,
    project.project,
    convert.convert,
    experiment.experiment,
    info.info,
    export.export,
)


def _show_version(wanted: bool) -> None:
    if wanted:
        from importlib.metadata import version

        print(f"treemt {version('treemt')}")
        raise typer.Exit


def treemt(
    version: Annotated[
        bool,
        typer.Option("--version", callback=_show_version, is_eager=True, help="Show the version."),
    ] = False,
) -> None:
    """Syntax-based machine translation from parallel treebanks."""


def _app_of(commands: Iterable[Callable[..., None]]) -> typer.Typer:
    made = typer.Typer(
        callback=treemt,
        no_args_is_help=True,
        add_completion=False,
        pretty_exceptions_enable=False,
        rich_markup_mode=None,
        context_settings={"help_option_names": ["-h", "--help"]},
    )
    for command in commands:
        made.command(short_help=str(command.__doc__).partition("\n")[0])(command)
    made.add_typer(data.app, name="data")
    return made


app = _app_of(_COMMANDS)


def _app_for(arguments: list[str]) -> typer.Typer:
    """An app with only the command that is named, as Typer inspects all before it runs one."""
    named = [each for each in _COMMANDS if [each.__name__.replace("_", "-")] == arguments[:1]]
    return _app_of(named) if named else app


def _spare_needless_work() -> None:
    """Settings for the whole process, which a command may make and a library may not."""
    # Nothing here multiplies large matrices, and idle BLAS threads spin on our cores.
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")
    # Pydantic would read the metadata of every installed package to look for plugins.
    os.environ.setdefault("PYDANTIC_DISABLE_PLUGINS", "1")
    # Imports and readers make many small objects and hardly any cycles.
    gc.set_threshold(200_000)
    # Python would search all of them for cycles several times as it exits.
    atexit.register(gc.freeze)


def _is_closed_pipe(error: OSError) -> bool:
    """Whether the reader of our output has gone, which Windows calls an invalid argument."""
    is_invalid_write = error.errno == errno.EINVAL and error.filename is None
    return isinstance(error, BrokenPipeError) or (sys.platform == "win32" and is_invalid_write)


def main(arguments: list[str] | None = None) -> None:
    """Run the command. A mistake that a user can put right gives one message and status 2."""
    if isinstance(sys.stdout, io.TextIOWrapper):
        sys.stdout.reconfigure(encoding="utf-8", newline="\n")
    _spare_needless_work()
    if hasattr(signal, "SIGCHLD"):  # if it is inherited as ignored, no child can be waited for
        signal.signal(signal.SIGCHLD, signal.SIG_DFL)
    log = logging.getLogger("mt")
    log.handlers = [WarningHandler()]
    log.setLevel(logging.INFO)
    try:
        with removing_drafts_when_stopped(), tracking_files(is_command=True), progress_bars():
            try:
                chosen = _app_for(sys.argv[1:] if arguments is None else arguments)
                chosen(arguments, prog_name="treemt")
            finally:
                sys.stdout.flush()
    except TreemtError as error:
        print(f"error: {error}", file=sys.stderr)
        sys.exit(2)
    except OSError as error:
        # Otherwise Python would complain once more when it flushes at exit.
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        if _is_closed_pipe(error):
            sys.exit(_CLOSED_PIPE_STATUS)
        failure = TreemtError(
            error.strerror or str(error),
            "Check the path, its permissions and the room on the disk.",
            error.filename or "standard output",
        )
        print(f"error: {failure}", file=sys.stderr)
        sys.exit(2)
