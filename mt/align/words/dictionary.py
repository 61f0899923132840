"""Word links from a user's bilingual dictionary."""

from collections import defaultdict
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from functools import cached_property
from typing import Annotated

import numpy as np

from mt.align.words.base import Aligner, AlignmentTask, required_file
from mt.align.words.symmetrisation import LinkProbabilities
from mt.arrays.ragged import Ragged, distinct_pairs
from mt.arrays.stored import Stored
from mt.arrays.types import Float64Array
from mt.corpus.bitext import Bitext
from mt.errors import TreemtError
from mt.formats.files.textfile import FilePath, display_name, read_lines
from mt.formats.resources import dictionary
from mt.trees.corpus import Corpus
from mt.trees.vocabulary import Vocabulary

#: The spans of a sentence at which each term stands.
Occurrences = dict[int, list[range]]


@dataclass(frozen=True)
class Dictionary(Aligner):
    """Links the words that a bilingual dictionary pairs.

    A *term* is one side of an entry: case-folded words with a space between.
    """

    source_terms: Annotated[Vocabulary, Stored("source_terms")]
    target_terms: Annotated[Vocabulary, Stored("target_terms")]
    #: Row s holds the target terms that translate source term s.
    translations: Annotated[Ragged, Stored("translations")]
    #: A value for each of the translations.
    probabilities: Annotated[Float64Array, Stored("probabilities")]

    marks_links = True

    @classmethod
    def train(cls, alignment: AlignmentTask) -> "Dictionary":
        return read_dictionary(required_file(alignment.settings.dictionary, "dictionary"))

    def link_probabilities(self, alignment: AlignmentTask) -> LinkProbabilities:
        """Mark the words of the entries that are found in each pair.

        Each word takes part in one entry at most, and is shared evenly over its other side.
        """
        source, target = alignment.corpus.source, alignment.corpus.target
        bitext = Bitext(source.words, target.words)
        forward, backward = np.zeros((2, bitext.cell_offsets[-1]), np.float32)
        source_terms, target_terms = self._finders
        pairs = zip(
            source_terms.find(source),
            target_terms.find(target),
            source.words.lengths.tolist(),
            target.words.lengths.tolist(),
            bitext.cell_offsets[:-1].tolist(),
            strict=True,
        )
        for sources, targets, height, width, first_cell in pairs:
            for rows, columns in self._choose(sources, targets, height, width):
                for cell in (first_cell + i * width + j for i in rows for j in columns):
                    forward[cell], backward[cell] = 1 / len(rows), 1 / len(columns)
        return LinkProbabilities(forward, backward)

    def _choose(
        self, sources: Occurrences, targets: Occurrences, height: int, width: int
    ) -> Iterator[tuple[range, range]]:
        """Longer entries first, then likelier ones, then those nearer the diagonal."""
        candidates = [
            (
                -len(rows) - len(columns),
                -self._entries[term][translation],
                abs((rows.start + rows.stop) * width - (columns.start + columns.stop) * height),
                rows,
                columns,
            )
            for term, spans in sources.items()
            for translation in sorted(targets.keys() & self._entries[term].keys())
            for rows in spans
            for columns in targets[translation]
        ]
        used_rows: set[int] = set()
        used_columns: set[int] = set()
        for *_, rows, columns in sorted(candidates, key=lambda candidate: candidate[:3]):
            if used_rows.isdisjoint(rows) and used_columns.isdisjoint(columns):
                used_rows.update(rows)
                used_columns.update(columns)
                yield rows, columns

    @cached_property
    def _entries(self) -> list[dict[int, float]]:
        rows = zip(
            self.translations, self.translations.with_values(self.probabilities), strict=True
        )
        return [dict(zip(terms.tolist(), values.tolist(), strict=True)) for terms, values in rows]

    @cached_property
    def _finders(self) -> tuple["_TermFinder", "_TermFinder"]:
        return _TermFinder(self.source_terms), _TermFinder(self.target_terms)


class _TermFinder:
    def __init__(self, terms: Vocabulary) -> None:
        self._terms = terms
        self._beginnings = {
            term[:end] for term in terms.strings for end, letter in enumerate(term) if letter == " "
        }

    def find(self, corpus: Corpus) -> Iterator[Occurrences]:
        """Each word of a term may match a form or a lemma."""
        forms = [word.casefold() for word in corpus.vocabulary.strings]
        lemmas = [lemma.casefold() for lemma in corpus.lemmas.strings]
        for words, stems in zip(corpus.words, corpus.dependencies.lemmas, strict=True):
            readings = [[forms[word]] for word in words.tolist()]
            for reading, lemma in zip(readings, stems.tolist(), strict=False):
                if lemmas[lemma] != reading[0]:
                    reading.append(lemmas[lemma])
            yield self._find_in_sentence(readings)

    def _find_in_sentence(self, readings: list[list[str]]) -> Occurrences:
        found: Occurrences = defaultdict(list)
        unfinished: list[tuple[int, str]] = []
        for position, reading in enumerate(readings):
            beginnings, unfinished = [*unfinished, (position, "")], []
            for start, beginning in beginnings:
                for word in reading:
                    text = beginning + word
                    if text in self._terms:
                        found[self._terms.number(text)].append(range(start, position + 1))
                    if text in self._beginnings:
                        unfinished.append((start, text + " "))
        return found


def build_dictionary(entries: Iterable[dictionary.Entry]) -> Dictionary:
    """Make an aligner of a dictionary's entries.

    An entry that is given twice keeps its higher probability; one with 0 is left out.
    """
    kept = [entry for entry in entries if entry.probability > 0]
    source_terms, target_terms = Vocabulary(), Vocabulary()
    sources = np.array(source_terms.add(entry.source.casefold() for entry in kept), np.int64)
    targets = np.array(target_terms.add(entry.target.casefold() for entry in kept), np.int64)
    translations, places = distinct_pairs(sources, targets, len(source_terms))
    probabilities = np.zeros(len(translations.values))
    np.maximum.at(probabilities, places, [entry.probability for entry in kept])
    return Dictionary(source_terms, target_terms, translations, probabilities)


def read_dictionary(path: FilePath) -> Dictionary:
    """Make an aligner of a dictionary file, which must have an entry."""
    name = display_name(path)
    found = build_dictionary(dictionary.parse(read_lines(path), name))
    if not len(found.source_terms):
        raise TreemtError(
            "the dictionary has no entries", "Write a source and a target on each line.", name
        )
    return found
