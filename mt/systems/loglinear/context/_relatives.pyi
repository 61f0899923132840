from mt.arrays.types import Array

FURTHEST_PAIR: int
RELATIVES: tuple[str, ...]

def find_relatives(offsets: Array, heads: Array) -> tuple[Array, Array]: ...
def find_pairs(offsets: Array, heads: Array) -> Array: ...
