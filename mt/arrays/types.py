"""Names for NumPy arrays by the type of their items. A comment gives the shape."""

from typing import Any, TypeAlias

import numpy as np
from numpy.typing import NDArray

#: For functions that work on any type of item.
Array: TypeAlias = NDArray[Any]

BoolArray: TypeAlias = NDArray[np.bool_]
Int8Array: TypeAlias = NDArray[np.int8]
UInt8Array: TypeAlias = NDArray[np.uint8]
Int32Array: TypeAlias = NDArray[np.int32]
Int64Array: TypeAlias = NDArray[np.int64]
UInt64Array: TypeAlias = NDArray[np.uint64]
Float32Array: TypeAlias = NDArray[np.float32]
Float64Array: TypeAlias = NDArray[np.float64]
