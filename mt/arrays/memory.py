"""Where arrays lie in memory, and handing freed memory back to the system."""

import ctypes
import sys

import numpy as np

from mt.arrays.types import Float32Array

_CACHE_LINE = 64


def release_freed() -> None:
    """Shrink the process after many small arrays have been freed.

    glibc keeps their space, and cannot use it for the large ones to come.
    """
    if sys.platform == "linux" and (trim := getattr(ctypes.CDLL(None), "malloc_trim", None)):
        trim(0)


def aligned_floats(count: int) -> Float32Array:
    """Zeros that start at a cache line, so that no vector of them straddles two."""
    room = np.zeros(count + _CACHE_LINE, np.float32)
    start = -room.ctypes.data % _CACHE_LINE // room.itemsize
    return room[start : start + count]
