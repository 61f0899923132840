from mt.arrays.types import Int32Array, Int64Array
from mt.search.forest import Forest
from mt.systems.sdig.grammar import SdigGrammar

FEATURES: tuple[str, ...]

class Transducer:
    def __init__(
        self, grammar: SdigGrammar, learned_lengths: Int64Array, word_pair_lengths: Int64Array
    ) -> None: ...
    def transduce(self, words: Int32Array, heads: Int32Array, bottom_up: Int32Array) -> Forest: ...
