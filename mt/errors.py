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


def listed(places: Iterable[int | str]) -> str:
    """The first few of some line numbers, or of places such as ``a.po:12``, for a message."""
    first = list(islice(dict.fromkeys(places), _LINES_LISTED + 1))
    names, last_file = [], ""
    for place in first[:_LINES_LISTED]:
        file, _, line = str(place).rpartition(":")
        names.append(line if file == last_file else str(place))
        last_file = file
    text = ", ".join(names + ["..."] * (len(first) > _LINES_LISTED))
    return text if first and isinstance(first[0], str) else f"line or sentence {text}"
