from mt.align.words.word_table import CellProbabilities
from mt.arrays.types import Array
from mt.corpus.bitext import Bitext

def expected_counts(
    bitext: Bitext, cells: Array, table: Array, types: int, of_target: bool
) -> Array: ...
def posteriors(bitext: Bitext, probabilities: CellProbabilities) -> tuple[Array, Array]: ...
