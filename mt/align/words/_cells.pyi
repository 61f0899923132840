from mt.arrays.ragged import Ragged
from mt.arrays.types import Int32Array, Int64Array
from mt.corpus.bitext import Bitext

def collect_pairs(
    bitext: Bitext, source_types: int, target_types: int
) -> tuple[Int64Array, Int32Array, Int32Array]: ...
def find_cells(pairs: Ragged, bitext: Bitext) -> Int32Array: ...
