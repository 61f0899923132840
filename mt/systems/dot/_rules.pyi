from mt.arrays.ragged import Ragged
from mt.arrays.types import Int32Array
from mt.trees.corpus import Corpus

WORD: int
OPEN: int
CLOSE: int
NONTERMINAL: int
KINDS: int

def cut_at_links(
    source_corpus: Corpus,
    target_corpus: Corpus,
    links: Ragged,
    categories: Int32Array,
    pairs: slice,
) -> tuple[Ragged, Ragged, Ragged, Int32Array, Int32Array]: ...
