from mt.arrays.ragged import Ragged
from mt.arrays.types import Float64Array, Int64Array

ORDER: int
STATISTIC_COUNT: int

def statistics(hypotheses: Ragged, references: Ragged) -> Float64Array: ...
def mira_epoch(
    offsets: Int64Array,
    features: Float64Array,
    bleu_rows: Float64Array,
    sentences: Int64Array,
    step_limit: float,
    weights: Float64Array,
    weight_sums: Float64Array,
    background: Float64Array,
) -> None: ...
