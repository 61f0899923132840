"""Keeps track of the files that some work reads, and of those that it is going to replace."""

import os
from collections.abc import Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from dataclasses import dataclass, field
from pathlib import Path

from mt.errors import TreemtError


@dataclass
class _FilesInUse:
    is_command: bool
    inputs: set[Path] = field(default_factory=set)
    outputs: set[Path] = field(default_factory=set)


# From the outermost block.
_blocks: ContextVar[tuple[_FilesInUse, ...]] = ContextVar("files_in_use", default=())


@contextmanager
def tracking_files(*, is_command: bool = False) -> Iterator[None]:
    """Note the files that are read in this block. A command may not replace any of them."""
    token = _blocks.set((*_blocks.get(), _FilesInUse(is_command)))
    try:
        yield
    finally:
        _blocks.reset(token)


def inputs_so_far() -> list[Path]:
    """The files that the innermost `tracking_files` has seen read."""
    return [path for block in _blocks.get()[-1:] for path in block.inputs]


def is_in_command() -> bool:
    """Whether the names of files were typed in a command, and so may be slips."""
    return any(block.is_command for block in _blocks.get())


@contextmanager
def untracked() -> Iterator[None]:
    """A file that is read in this block is no input."""
    token = _blocks.set(())
    try:
        yield
    finally:
        _blocks.reset(token)


def note_input(path: str | os.PathLike[str]) -> None:
    """Note a file that is about to be read."""
    for block in _blocks.get() if os.path.isfile(path) else ():  # noqa: PTH113 (never raises)
        _refuse_if_among(path, block.outputs)
        block.inputs.add(Path(path).resolve())


def note_output(path: Path) -> None:
    """Note a file that exists, and that a command is going to replace."""
    for block in _blocks.get():
        if block.is_command:
            _refuse_if_among(path, block.inputs)
            block.outputs.add(path)


def _refuse_if_among(path: str | os.PathLike[str], others: set[Path]) -> None:
    if any(other.exists() and other.samefile(path) for other in others):
        cause = "the output would overwrite a file that the command also uses"
        raise TreemtError(cause, "Name another.", os.path.realpath(path))
