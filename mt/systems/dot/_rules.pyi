from mt.arrays.ragged import Ragged
from mt.arrays.types import Array
from mt.trees.corpus import Corpus

WORD: int
OPEN: int
CLOSE: int
SLOT: int

def cut_at_links(
    source_corpus: Corpus, target_corpus: Corpus, links: Ragged, categories: Array, pairs: slice
) -> tuple[Ragged, Ragged, Ragged, Array, Array]: ...
