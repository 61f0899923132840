from mt.arrays.ragged import Ragged
from mt.arrays.types import Array
from mt.corpus.bitext import Bitext

def collect_pairs(
    bitext: Bitext, source_types: int, target_types: int
) -> tuple[Array, Array, Array]: ...
def find_cells(pairs: Ragged, bitext: Bitext) -> Array: ...
