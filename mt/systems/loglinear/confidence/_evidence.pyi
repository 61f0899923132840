from collections.abc import Iterable

from mt.arrays.types import Float64Array
from mt.search.forest import Forest
from mt.search.kbest import Candidates

def describe_rules(forest: Forest, found: Candidates, columns: Iterable[int]) -> Float64Array: ...
def agreements(
    chosen: Candidates, rivals: Candidates, scores: Float64Array, sharpnesses: Iterable[float]
) -> Float64Array: ...
