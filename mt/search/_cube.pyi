from mt.arrays.types import Float64Array, Int32Array
from mt.lm.ngram import NgramModel
from mt.search._jobs import Job
from mt.search.forest import Forest

EDGE_SCORE: int
LANGUAGE_SCORE: int

class CubePruner(Job):
    def __init__(
        self,
        forest: Forest,
        weights: Float64Array,
        model: NgramModel,
        model_words: Int32Array,
        beam: int,
        margin: float,
    ) -> None: ...
    def result(self) -> Forest: ...
