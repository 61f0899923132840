from mt.align.sentences.band import Band
from mt.align.sentences.lexicon import Table
from mt.arrays.ragged import Ragged
from mt.arrays.types import Array, Float32Array, Float64Array, Int32Array, Int64Array

def word_evidence(
    given: Ragged, generated: Ragged, band: Band, table: Table, longest: int
) -> Float32Array: ...

class Side:
    def __init__(
        self,
        band: Band,
        lengths: Float64Array,
        scores: Float64Array,
        breaks: Int32Array,
        gaps: Float64Array,
        evidence: Float32Array,
    ) -> None: ...

class Grid:
    def __init__(
        self,
        source: Side,
        target: Side,
        shapes: Int64Array,
        shape_scores: Float64Array,
        transitions: Float64Array,
        break_scores: Float64Array,
        length_scale: float,
    ) -> None: ...
    def best_path(self, cost: float) -> tuple[Array, Float32Array]: ...
