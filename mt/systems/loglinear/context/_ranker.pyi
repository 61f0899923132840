from typing import Any

from mt.arrays.types import Float32Array, Int32Array, Int64Array

WIDTH: int
MOST_CANDIDATES: int

def predict_all(ranker: Any, questions: Any) -> Float32Array: ...
def learn_all(
    ranker: Any,
    questions: Any,
    answers: Int32Array,
    order: Int64Array,
    first_rate: float,
    last_rate: float,
    dropout: float,
    seed: int,
) -> None: ...
