from mt.arrays.ragged import Ragged
from mt.arrays.types import Array

def subsequence_ratios(first: Ragged, second: Ragged, firsts: Array, seconds: Array) -> Array: ...
