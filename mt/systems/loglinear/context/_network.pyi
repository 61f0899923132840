from mt.arrays.types import Float32Array, Int32Array, Int64Array
from mt.systems.loglinear.context.classifier import Classifier

WIDTH: int

class Network:
    def __init__(self, classifier: Classifier) -> None: ...
    def predict(self, features: Int32Array, groups: Int32Array, width: int) -> Float32Array: ...
    def learn(
        self,
        features: Int32Array,
        groups: Int32Array,
        answers: Int32Array,
        order: Int64Array,
        first_rate: float,
        last_rate: float,
        dropout: float,
        seed: int,
    ) -> None: ...
