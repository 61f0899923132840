from mt.arrays.types import Int32Array, Int64Array

FURTHEST_PAIR: int
FURTHEST_IN_TEXT: int
RELATIVES: tuple[str, ...]

def find_relatives(offsets: Int64Array, heads: Int32Array) -> tuple[Int32Array, Int32Array]: ...
def find_pairs(offsets: Int64Array, heads: Int32Array, among_roots: bool) -> Int32Array: ...
def fill_template(
    relatives: Int32Array, attributes: Int32Array, tokens: Int32Array, columns: Int32Array
) -> Int32Array: ...
