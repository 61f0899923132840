from mt.align.words.word_table import CellProbabilities
from mt.arrays.types import Int32Array, Int64Array
from mt.corpus.bitext import Bitext
from mt.trees.corpus import Phrases

def link_nodes(
    bitext: Bitext,
    source_phrases: Phrases,
    target_phrases: Phrases,
    probabilities: CellProbabilities,
    score2: bool,
    span1: bool,
) -> tuple[Int64Array, Int32Array]: ...
