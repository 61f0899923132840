from mt.arrays.ragged import Ragged
from mt.arrays.types import Float64Array, Int32Array

def subsequence_ratios(
    first: Ragged, second: Ragged, firsts: Int32Array, seconds: Int32Array
) -> Float64Array: ...
