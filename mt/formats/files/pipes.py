"""A pipe or a terminal, which can tell whether its next line has arrived."""

import io
import select
from typing import Any

#: Long enough for a program in mid-output to write again, and too short for a person to mind.
_PATIENCE_SECONDS = 0.25


class Pipe(io.RawIOBase):
    """A binary stream that counts the lines it passes on, and never waits to fill a buffer."""

    def __init__(self, stream: Any) -> None:
        self._stream = stream
        self._lines_received = 0
        self._ends_in_whole_line = True

    def readable(self) -> bool:
        return True

    def readinto(self, buffer: Any) -> int:
        data = self._stream.read1(len(buffer))
        buffer[: len(data)] = data
        self._lines_received += data.count(b"\n")
        self._ends_in_whole_line = data.endswith(b"\n")
        return len(data)

    def is_silent_after(self, lines: int) -> bool:
        """Whether the writer has sent just so many lines, and seems to wait for an answer."""
        if lines != self._lines_received or not self._ends_in_whole_line:
            return False
        try:
            return not select.select([self._stream], [], [], _PATIENCE_SECONDS)[0]
        except (OSError, ValueError):  # a stream in memory, or a system that cannot tell
            return False
