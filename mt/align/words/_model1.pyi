from mt.align.words.word_table import CellProbabilities
from mt.arrays.types import Float64Array, Int32Array
from mt.corpus.bitext import Bitext

def expected_counts(
    bitext: Bitext, cells: Int32Array, table: Float64Array, types: int, of_target: bool
) -> Float64Array: ...
def posteriors(
    bitext: Bitext, probabilities: CellProbabilities
) -> tuple[Float64Array, Float64Array]: ...
