"""Checks a command's output files before it does any work."""

import os
from collections.abc import Callable
from functools import wraps
from typing import Any

from mt.errors import TreemtError

_OUTPUTS = ("output", "explain", "plot")


def checking_outputs(command: Callable[..., None]) -> Callable[..., None]:
    """Wrap a command so that it refuses to write over a file that another argument names."""

    @wraps(command)
    def checked(**arguments: Any) -> None:
        for name in _OUTPUTS:
            if isinstance(path := arguments.get(name), str) and path != "-":
                _check(path, _other_values(arguments, name), name)
        command(**arguments)

    return checked


def _other_values(arguments: dict[str, Any], name: str) -> list[Any]:
    values: list[Any] = []
    for key, value in arguments.items():
        if key != name:
            values += value if isinstance(value, list) else [value]
    return values


def _check(path: str, other_arguments: list[Any], name: str) -> None:
    real = os.path.realpath(path)
    if os.path.exists(real) and not os.path.isfile(real):  # noqa: PTH110, PTH113
        return
    if any(isinstance(other, str) and os.path.realpath(other) == real for other in other_arguments):
        raise TreemtError(
            f"--{name} would overwrite a file that the command also uses", "Name another.", path
        )
