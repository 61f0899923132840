"""An n-gram model with its words, to and from the ARPA format."""

import math
from collections.abc import Iterator
from dataclasses import dataclass
from typing import Annotated

import numpy as np

from mt.arrays.stored import Stored
from mt.arrays.types import Int32Array
from mt.errors import TreemtError
from mt.formats.files.textfile import FilePath, display_name, read_lines
from mt.formats.resources import arpa
from mt.lm import _query
from mt.lm.ngram import FIRST_WORD, MAX_ORDER, UNKNOWN_WORD, NgramModel
from mt.trees.vocabulary import Vocabulary

_LOG_10 = math.log(10)
# For a mark or a word that a file has no unigram for, in log10.
_MISSING_WORD = -10.0


@dataclass(frozen=True)
class WordModel:
    """An n-gram model together with the words that its numbers stand for."""

    words: Annotated[Vocabulary, Stored("words")]
    ngrams: Annotated[NgramModel, Stored("ngrams")]

    def numbers_of(self, vocabulary: Vocabulary) -> Int32Array:
        """The model's own number for each word of another vocabulary."""
        found = self.words.find(vocabulary.strings)
        return np.where(found >= 0, found + FIRST_WORD, UNKNOWN_WORD).astype(np.int32)


def read_arpa(path: FilePath) -> WordModel:
    """Read a model from an ARPA file, which may have been pruned."""
    name, words = display_name(path), Vocabulary()
    entries: dict[tuple[int, ...], tuple[float, float]] = {}
    for ngram, score, back_off in arpa.parse(read_lines(path), name):
        key = tuple(w if isinstance(w, int) else FIRST_WORD + words.add([w])[0] for w in ngram)
        entries[key] = score, back_off
    order = max(map(len, entries), default=1)
    if order > MAX_ORDER:
        raise TreemtError(
            f"the order is {order}", f"Use a model of order {MAX_ORDER} or less.", name
        )
    for word in range(FIRST_WORD + len(words)):
        entries.setdefault((word,), (_MISSING_WORD, 0))

    def ensure(key: tuple[int, ...]) -> None:
        """A suffix or prefix that pruning dropped comes back with its backed-off score."""
        for part in (key[1:], key[:-1]):
            if part and part not in entries:
                ensure(part)
                entries[part] = entries[part[:-1]][1] + entries[part[1:]][0], 0

    for key in list(entries):
        ensure(key)
    places = {key: place for place, key in enumerate(sorted(entries, key=len))}
    scores, back_offs = np.array([entries[key] for key in places]).T * _LOG_10
    first_words = np.array([key[0] for key in places])
    suffixes = np.array([places.get(key[1:], -1) for key in places])
    return WordModel(
        words, NgramModel.of(order, first_words, suffixes, scores.copy(), back_offs.copy())
    )


def arpa_lines(model: WordModel) -> Iterator[str]:
    """The lines of the model's ARPA file."""
    names: list[str | int] = [*range(FIRST_WORD), *model.words.strings]
    ngrams: list[arpa.Ngram] = []
    values = (_query.read_table(model.ngrams) / _LOG_10).tolist()
    columns = model.ngrams.first_words.tolist(), model.ngrams.suffixes.tolist(), values
    for word, suffix, (score, back_off) in zip(*columns, strict=True):
        later_words = ngrams[suffix][0] if suffix >= 0 else ()
        ngrams.append(((names[word], *later_words), score, back_off))
    return arpa.render(ngrams, model.ngrams.order)
