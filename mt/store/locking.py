"""Makes those who teach a model, open it and replace it take turns."""

import os
import sys
from collections.abc import Iterator
from contextlib import ExitStack, contextmanager, suppress
from pathlib import Path


@contextmanager
def locked(folder: Path, *, shared: bool = False) -> Iterator[None]:
    """Hold the folder that has this name. The system lets go of it when a process is killed.

    A folder that cannot be locked is used as it is, and one that is missing is for the caller to
    report.
    """
    if sys.platform == "win32":  # it has no such lock, but replaces no folder that is in use
        yield
        return
    import fcntl

    with ExitStack() as stack:
        with suppress(OSError):
            while True:
                descriptor = os.open(folder, os.O_RDONLY | os.O_DIRECTORY)
                stack.callback(os.close, descriptor)
                fcntl.flock(descriptor, fcntl.LOCK_SH if shared else fcntl.LOCK_EX)
                if os.path.samestat(os.fstat(descriptor), folder.stat()):
                    break
                stack.close()  # it was replaced while we waited
        yield
