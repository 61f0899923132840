"""The one error type for mistakes that a user can put right, and how messages list lines."""

from collections.abc import Iterable
from itertools import islice
from os import PathLike

_LINES_LISTED = 5


class TreemtError(Exception):
    """Bad input, settings or files. Prints as ``file:line: cause. Remedy.``"""

    def __init__(
        self,
        cause: str,
        remedy: str = "",
        file: str | PathLike[str] | None = None,
        line: int | None = None,
    ) -> None:
        super().__init__(cause, remedy, file, line)
        self.cause = cause
        self.remedy = remedy
        self.file = file
        self.line = line

    def __str__(self) -> str:
        place = ":".join(str(part) for part in (self.file, self.line) if part is not None)
        message = f"{self.cause}. {self.remedy}".rstrip()
        return f"{place}: {message}" if place else message


def listed(lines: Iterable[int]) -> str:
    """The first few of some line numbers, for a message."""
    first = list(islice(dict.fromkeys(lines), _LINES_LISTED + 1))
    numbers = ", ".join(map(str, first[:_LINES_LISTED])) + (
        ", ..." if first[_LINES_LISTED:] else ""
    )
    return f"line or sentence {numbers}"
