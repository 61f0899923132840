from mt.arrays.ragged import Ragged
from mt.arrays.types import Float64Array, Int32Array
from mt.search._jobs import Job
from mt.search.forest import Forest

class KBest(Job):
    def __init__(
        self,
        forest: Forest,
        scores: Float64Array,
        count: int,
        margin: float = ...,
        least: int = ...,
    ) -> None: ...
    def result(self) -> tuple[Ragged, Ragged]: ...

def read_derivations(forest: Forest, edges: Ragged) -> tuple[Float64Array, Int32Array]: ...
