from mt.arrays.types import Float64Array, Int32Array, Int64Array
from mt.lm.ngram import NgramModel

def best_choices(
    word_offsets: Int64Array,
    option_offsets: Int64Array,
    scores: Float64Array,
    model_words: Int32Array,
    ngrams: NgramModel,
    model_weight: float,
    beam: int,
    count: int,
) -> tuple[Int32Array, Int32Array]: ...
