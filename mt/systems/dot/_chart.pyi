from mt.arrays.types import Array
from mt.systems.dot.grammar import DotGrammar

class Chart:
    def __init__(
        self,
        grammar: DotGrammar,
        scores: tuple[Array, Array, Array],
        words: Array,
        beam: int,
        threshold: float,
    ) -> None: ...
