from mt.arrays.types import Int32Array
from mt.search.forest import Forest
from mt.systems.dot._chart import Chart
from mt.systems.dot.grammar import DotGrammar

FEATURES: tuple[str, ...]

class FragmentForest:
    def __init__(
        self, grammar: DotGrammar, link_numbers: Int32Array, link_depth: int, beam: int
    ) -> None: ...
    def append(self, chart: Chart, fallback_words: Int32Array) -> bool: ...
    def finish(self) -> Forest: ...
