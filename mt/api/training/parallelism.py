"""Refuses two texts whose lines do not translate each other.

Two neighbouring pairs should fit better as they are than with their targets exchanged. Lengths
show that at once for nearly every corpus. If they do not, the words get their say.
"""

import numpy as np

from mt.align.sentences.aligner import word_fits
from mt.arrays.types import Array
from mt.corpus.checks import characters_of
from mt.corpus.parallel import ParallelCorpus
from mt.errors import TreemtError

# Fewer pairs prove nothing, and nor do the short ones of a word list.
_LEAST_PAIRS, _LEAST_WORDS = 100, 4
# Unrelated lines fit better as they are in half of the cases, and translations in over four fifths.
_LEAST_SHARE = 0.65
_MOST_PAIRS = 4000


def require_translations(corpus: ParallelCorpus, name: str) -> None:
    """Only text is checked, as far as it is not from catalogs or aligned documents."""
    if any(side.has_dependencies for side in (corpus.source, corpus.target)):
        return
    is_sentence = corpus.source.words.lengths >= _LEAST_WORDS
    if corpus.files:
        is_sentence &= np.array([not file for file in corpus.files])
    rows = np.flatnonzero(is_sentence)
    if len(rows) < _LEAST_PAIRS:
        return
    source, target = (np.log(characters_of(s)[rows] + 1) for s in (corpus.source, corpus.target))
    if _share_above_zero(np.diff(source) * np.diff(target)) >= _LEAST_SHARE:
        return
    rows = rows[:: 1 + len(rows) // _MOST_PAIRS]
    texts = (
        [" ".join(side.spelled(row)) for row in rows.tolist()]
        for side in (corpus.source, corpus.target)
    )
    if _share_above_zero(word_fits(*texts)) < _LEAST_SHARE:
        raise TreemtError(
            "most lines of the two sides do not translate each other",
            "Check the files. If one lacks some lines, pair them with treemt align-sentences "
            "--one-per-line --output pairs.tsv, and give that file as --source.",
            name,
        )


def _share_above_zero(gains: Array) -> float:
    """Ties, as between equal lines, count for neither."""
    return float((np.count_nonzero(gains > 0) + 1) / (np.count_nonzero(gains) + 1))
