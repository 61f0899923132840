from mt.arrays.types import Float32Array, Int32Array, Int64Array, UInt8Array
from mt.morphology.lexicon import Lexicon
from mt.systems.loglinear.forms.lemma_rules import LemmaRules

MOST_OFFERED: int
MARGIN: int

def list_forms(
    lexemes: Int32Array,
    rules: LemmaRules,
    lexicon: Lexicon,
    cell_scores: Float32Array,
    score_rows: Int32Array,
    cell_places: Int32Array,
) -> tuple[Int64Array, UInt8Array]: ...
