from mt.arrays.types import Array, Float64Array, Int64Array

STATISTIC_COUNT: int

def objective(statistics: Float64Array, chrf_share: float) -> float: ...
def mira_epoch(
    offsets: Int64Array,
    rows: Array,
    sentences: Int64Array,
    step_limit: float,
    chrf_share: float,
    weights: Float64Array,
    weight_sums: Float64Array,
    background: Float64Array,
) -> None: ...
