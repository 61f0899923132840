from mt.arrays.types import Array, Float32Array, Int32Array, Int64Array
from mt.systems.loglinear.context.classifier import Matrix

MOST_UNITS: int
MOST_CANDIDATES: int

class Network:
    def __init__(
        self,
        *,
        embeddings: Matrix,
        outputs: Matrix,
        biases: Array,
        column_starts: Int32Array,
        embedding_rows: Array | None,
        offsets: Array,
        output_rows: Array,
        bias_rows: Array | None = None,
        may_use_avx2: bool = True,
    ) -> None: ...
    def places(
        self, candidate_labels: Array, groups: Int32Array, labels: Int32Array
    ) -> Int32Array: ...
    def rows_of(self, features: Int32Array) -> Int32Array: ...
    def sum_embeddings(self, features: Int32Array) -> Float32Array: ...
    def predict(
        self,
        features: Int32Array,
        groups: Int32Array,
        sums: Float32Array | None = None,
        sum_rows: Int32Array | None = None,
    ) -> Float32Array: ...
    def learn(
        self,
        rows: Int32Array,
        groups: Int32Array,
        answers: Int32Array,
        order: Int64Array,
        first_rate: float,
        last_rate: float,
        dropout: float,
        seed: int,
    ) -> None: ...
