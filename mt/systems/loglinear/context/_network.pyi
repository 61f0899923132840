from mt.arrays.types import Array
from mt.systems.loglinear.context.classifier import Classifier

WIDTH: int

class Network:
    def __init__(self, classifier: Classifier) -> None: ...
    def predict(self, features: Array, groups: Array, width: int) -> Array: ...
    def learn(
        self,
        features: Array,
        groups: Array,
        answers: Array,
        order: Array,
        first_rate: float,
        last_rate: float,
        dropout: float,
        seed: int,
    ) -> None: ...
