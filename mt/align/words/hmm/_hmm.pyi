from mt.align.words.hmm.lattice import Lattice, Step
from mt.arrays.types import Float32Array, Float64Array, Int32Array

LONGEST_JUMP: int
FIRST_PATH_WEIGHT: int
JUMP_WEIGHTS: int

def align_pairs(
    lattice: Lattice, jump_weights: Float64Array, step: Step, may_use_avx2: bool = True
) -> Float64Array: ...
def sum_by_pair(pairs: Int32Array, values: Float32Array, pair_count: int) -> Float32Array: ...
