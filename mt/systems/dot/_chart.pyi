from mt.arrays.types import Float64Array, Int32Array
from mt.systems.dot.grammar import DotGrammar

class Chart:
    def __init__(
        self,
        grammar: DotGrammar,
        scores: tuple[Float64Array, Float64Array, Float64Array],
        words: Int32Array,
        beam: int,
        threshold: float,
    ) -> None: ...
