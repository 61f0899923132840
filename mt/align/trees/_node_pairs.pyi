from mt.arrays.types import BoolArray, Float32Array, Float64Array, Int32Array
from mt.corpus.bitext import Bitext
from mt.trees.corpus import Phrases

MEASURES: tuple[str, ...]

def measure_pairs(
    bitext: Bitext, source_phrases: Phrases, target_phrases: Phrases, probabilities: Float32Array
) -> tuple[Int32Array, Float64Array]: ...
def select_well_formed(
    source_phrases: Phrases, target_phrases: Phrases, places: Int32Array
) -> BoolArray: ...
