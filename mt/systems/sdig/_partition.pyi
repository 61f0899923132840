from mt.align.words.word_table import CellProbabilities
from mt.arrays.ragged import Ragged
from mt.arrays.types import Float64Array, Int32Array
from mt.corpus.bitext import Bitext
from mt.systems.sdig.partition import Evidence

HEURISTICS: tuple[str, ...]
CLOSE: int

class Partitioner:
    def __init__(
        self, evidence: Evidence, first: int, bitext: Bitext, probabilities: CellProbabilities
    ) -> None: ...
    def examples(self) -> tuple[Int32Array, Float64Array]: ...
    def partition(
        self, weights: Float64Array, least_score: float, step_count: int
    ) -> tuple[Ragged, Ragged, Float64Array]: ...
