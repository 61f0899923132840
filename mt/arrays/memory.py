"""Where arrays lie in memory, and handing freed memory back to the system."""

import ctypes
import sys

import numpy as np

from mt.arrays.types import Float32Array

_CACHE_LINE = 64
# The numbers of two options of `mallopt`, and the bytes in the largest block that is worth keeping.
_TRIM_THRESHOLD, _MMAP_THRESHOLD, _MOST_KEPT = -1, -3, 2**24


def release_freed() -> None:
    """Shrink the process after many small arrays have been freed.

    glibc keeps their space, and cannot use it for the large ones to come.
    """
    _ask_glibc("malloc_trim", 0)


def keep_freed() -> None:
    """Spare a process that frees and takes the same memory all the time from mapping it anew."""
    _ask_glibc("mallopt", _TRIM_THRESHOLD, 2 * _MOST_KEPT)
    _ask_glibc("mallopt", _MMAP_THRESHOLD, _MOST_KEPT)


def _ask_glibc(name: str, *arguments: int) -> None:
    if sys.platform == "linux" and (function := getattr(ctypes.CDLL(None), name, None)):
        function(*arguments)


def aligned_floats(count: int) -> Float32Array:
    """Zeros that start at a cache line, so that no vector of them straddles two."""
    room = np.zeros(count + _CACHE_LINE, np.float32)
    start = -room.ctypes.data % _CACHE_LINE // room.itemsize
    return room[start : start + count]
