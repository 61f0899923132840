from mt.arrays.types import Array
from mt.search.forest import Forest
from mt.systems.dot._chart import Chart
from mt.systems.dot.grammar import DotGrammar

FEATURES: tuple[str, ...]

class FragmentForest:
    def __init__(
        self, grammar: DotGrammar, link_numbers: Array, link_depth: int, beam: int
    ) -> None: ...
    def append(self, chart: Chart, fallback_words: Array) -> bool: ...
    def finish(self) -> Forest: ...
