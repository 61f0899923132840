from mt.arrays.ragged import Ragged
from mt.arrays.types import Array

def statistics(hypotheses: Ragged, references: Ragged) -> Array: ...
def mira_epoch(
    offsets: Array,
    features: Array,
    rows: Array,
    sentences: Array,
    step_limit: float,
    weights: Array,
    weight_sums: Array,
    background: Array,
) -> None: ...
