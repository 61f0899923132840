"""Arrays in as few bytes as their values need. Kernels read any of them through narrow.pxd."""

import numpy as np

from mt.arrays.ragged import Ragged
from mt.arrays.types import Array

#: An int16 that stands for a real number counts these. It is `FIXED_POINT` in narrow.pxd.
FIXED_POINT = 128


def narrow_integers(values: Array) -> Array:
    """The same numbers in the narrowest signed type that holds them all."""
    low, high = values.min(initial=0), values.max(initial=0)
    types = np.int8, np.int16, np.int32, np.int64
    fitting = next(
        kind for kind in types if np.iinfo(kind).min <= low and high <= np.iinfo(kind).max
    )
    return values.astype(fitting, copy=False)


def narrow_rows(rows: Ragged) -> Ragged:
    """The same rows with narrow offsets and values."""
    return Ragged(narrow_integers(rows.offsets), narrow_integers(rows.values))


def narrow_reals(values: Array) -> Array:
    """Real numbers as int16 in fixed point: to the nearest 128th, from -256 to 256."""
    limits = np.iinfo(np.int16)
    return np.clip(np.rint(values * FIXED_POINT), limits.min, limits.max).astype(np.int16)


def widen_reals(values: Array) -> Array:
    """The real numbers that `narrow_reals` stands for. Floats stay as they are."""
    return values / np.float32(FIXED_POINT) if values.dtype == np.int16 else values
