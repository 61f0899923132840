from mt.arrays.types import Array
from mt.corpus.bitext import Bitext
from mt.trees.corpus import Phrases

MEASURES: tuple[str, ...]

def measure_pairs(
    bitext: Bitext, source_phrases: Phrases, target_phrases: Phrases, probabilities: Array
) -> tuple[Array, Array]: ...
def select_well_formed(
    source_phrases: Phrases, target_phrases: Phrases, places: Array
) -> Array: ...
