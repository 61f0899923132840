from mt.align.words.hmm.lattice import Lattice
from mt.arrays.types import Array

LONGEST_JUMP: int
FIRST_PATH_WEIGHT: int
JUMP_WEIGHTS: int

def align_pairs(
    lattice: Lattice, jump_weights: Array, use_jumps: bool, leave_out: bool
) -> Array: ...
def sum_by_pair(pairs: Array, values: Array, pair_count: int) -> Array: ...
