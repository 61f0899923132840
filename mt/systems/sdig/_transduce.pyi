from mt.arrays.types import Array
from mt.search.forest import Forest
from mt.systems.sdig.grammar import SdigGrammar

FEATURES: tuple[str, ...]

class Transducer:
    def __init__(
        self, grammar: SdigGrammar, learned_lengths: Array, word_pair_lengths: Array
    ) -> None: ...
    def transduce(self, words: Array, heads: Array, bottom_up: Array) -> Forest: ...
