from mt.arrays.types import Array
from mt.lm.ngram import NgramModel
from mt.search.forest import Forest

class CubePruner:
    def __init__(
        self, forest: Forest, weights: Array, model: NgramModel, model_words: Array, beam: int
    ) -> None: ...
    def search(self) -> Forest: ...
