"""The sentences of one language as the aligner sees them: lengths, word beginnings and breaks."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import cache

import numpy as np
import regex
from anyascii import anyascii

from mt.arrays.ragged import Ragged, offsets_of
from mt.arrays.types import Int32Array, Int64Array
from mt.corpus.documents.sentences import Line
from mt.text.characters import UNSPACED, classes, visible
from mt.trees.vocabulary import Vocabulary

# So many letters of a word stand for it, which joins its forms and finds its cognates.
_STEM = 5
# Word probabilities are learned in quadratic time, and more words than these add no certainty.
_MOST_WORDS = 150
_TOKEN = regex.compile(r"\p{N}+|[\p{L}\p{M}]+|\S")
_ONE_SCRIPT = regex.compile(r"\p{Han}|\p{scx=Katakana}+|\p{scx=Hiragana}+|\p{Latin}+|\X")


@dataclass(frozen=True)
class Texts:
    """One side of all the documents. The sentences are numbered through."""

    #: Shape (documents + 1,): the first sentence of each document.
    starts: Int64Array
    #: For each sentence: its stems, its number of characters, and the kind of break before it.
    stems: Ragged
    lengths: Int64Array
    breaks: Int32Array

    @classmethod
    def of(
        cls, documents: Sequence[Sequence[Line]], stems: Vocabulary, breaks: Vocabulary
    ) -> "Texts":
        """Both languages add to the same two vocabularies, so equal strings get equal numbers."""
        texts = [line.text for document in documents for line in document]
        return cls(
            offsets_of(list(map(len, documents))),
            numbered_stems(texts, stems),
            np.array([len("".join(text.split())) for text in texts], np.int64),
            np.array(breaks.add(b for lines in documents for b in _breaks(lines)), np.int32),
        )

    def sentences_of(self, document: int) -> slice:
        """The numbers of a document's sentences."""
        return slice(int(self.starts[document]), int(self.starts[document + 1]))


def numbered_stems(texts: Sequence[str], stems: Vocabulary) -> Ragged:
    """The stems of each text's words, numbers and marks."""
    of_token = cache(lambda token: stems.add(_stems(token)))
    tokens = (_TOKEN.findall(visible(text)) for text in texts)
    return Ragged.from_rows([s for t in row for s in of_token(t)][:_MOST_WORDS] for row in tokens)


def _stems(token: str) -> Iterator[str]:
    """In small Latin letters, so that names and numbers match across scripts."""
    parts = _ONE_SCRIPT.findall(token) if UNSPACED in classes(token) else [token]
    for part in parts:
        is_character = len(part) == 1 and classes(part) == UNSPACED
        yield part if is_character else (anyascii(part) or part).lower()[:_STEM]


def _breaks(lines: Sequence[Line]) -> Iterator[str]:
    """A role, or else the mark that ends the sentence before and the case of this one."""
    before = ""
    for text, role, _ in lines:
        mark = "" if before.isalnum() else anyascii(before)
        yield role or mark + ("a" if text.lstrip()[:1].islower() else "A")
        before = text.rstrip()[-1:]
