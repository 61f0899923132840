"""Hands freed memory back to the system."""

import ctypes
import sys


def release_freed() -> None:
    """Shrink the process after many small arrays have been freed.

    glibc keeps their space, and cannot use it for the large ones to come.
    """
    if sys.platform == "linux" and (trim := getattr(ctypes.CDLL(None), "malloc_trim", None)):
        trim(0)
