"""Word translation probabilities in both directions, over one sparse set of word pairs."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from itertools import repeat
from typing import Annotated

import numpy as np

from mt.align.words import _cells
from mt.arrays.counting import best_first, normalise, take_or_zero
from mt.arrays.ragged import Ragged, distinct_pairs
from mt.arrays.stored import Stored
from mt.arrays.types import Array, Float64Array, Int32Array
from mt.corpus.bitext import Bitext
from mt.trees.vocabulary import UNKNOWN, Vocabulary

Entry = tuple[str | None, str | None, float]


@dataclass(frozen=True)
class CellProbabilities:
    """A word table's entries for a bitext: a value a cell, and for NULL a value a token."""

    target_given_source: Float64Array
    source_given_target: Float64Array
    target_given_null: Float64Array
    source_given_null: Float64Array
    null_given_source: Float64Array
    null_given_target: Float64Array


@dataclass(frozen=True)
class WordTable:
    """P(target word | source word) and the reverse, with NULL for having no link."""

    #: Row s holds, sorted, the target words that go with source word s.
    pairs: Annotated[Ragged, Stored("pairs")]
    #: A value for each of the pairs.
    target_given_source: Annotated[Float64Array, Stored("target_given_source")]
    source_given_target: Annotated[Float64Array, Stored("source_given_target")]
    #: A value for each word.
    target_given_null: Annotated[Float64Array, Stored("target_given_null")]
    source_given_null: Annotated[Float64Array, Stored("source_given_null")]
    null_given_source: Annotated[Float64Array, Stored("null_given_source")]
    null_given_target: Annotated[Float64Array, Stored("null_given_target")]

    def look_up(self, bitext: Bitext) -> CellProbabilities:
        """The entries for a bitext. Missing pairs and out-of-vocabulary words have 0."""
        cells = _cells.find_cells(self.pairs, bitext)
        return CellProbabilities(
            take_or_zero(self.target_given_source, cells),
            take_or_zero(self.source_given_target, cells),
            take_or_zero(self.target_given_null, bitext.target.values),
            take_or_zero(self.source_given_null, bitext.source.values),
            take_or_zero(self.null_given_source, bitext.source.values),
            take_or_zero(self.null_given_target, bitext.target.values),
        )

    def likeliest_targets(self) -> Int32Array:
        """For each source word the t with the highest P(t|s), or -1 if it has none."""
        sources = self.pairs.row_of_values()
        best = best_first(self.target_given_source, sources, limit=1)
        targets = np.full(len(self.pairs), -1, np.int32)
        targets[sources[best]] = self.pairs.values[best]
        return targets


def table_from_links(
    bitext: Bitext, links: Ragged, source_types: int, target_types: int
) -> WordTable:
    """Relative frequencies of links, unlinked words going with NULL, as Moses estimates them."""
    source_tokens, target_tokens = bitext.linked_tokens(links)
    sources, targets = bitext.source.values, bitext.target.values
    linked_sources, linked_targets = sources[source_tokens], targets[target_tokens]
    pairs, places = distinct_pairs(linked_sources, linked_targets, source_types)
    counts = np.bincount(places).astype(np.float64)
    lone_sources = np.bincount(np.delete(sources, source_tokens), minlength=source_types)
    lone_targets = np.bincount(np.delete(targets, target_tokens), minlength=target_types)
    source_totals = lone_sources + np.bincount(linked_sources, minlength=source_types)
    target_totals = lone_targets + np.bincount(linked_targets, minlength=target_types)
    return WordTable(
        pairs,
        target_given_source=normalise(counts, pairs.row_of_values(), lone_sources),
        source_given_target=normalise(counts, pairs.values, lone_targets),
        target_given_null=lone_targets / max(1, lone_targets.sum()),
        source_given_null=lone_sources / max(1, lone_sources.sum()),
        null_given_source=lone_sources / np.maximum(1, source_totals),
        null_given_target=lone_targets / np.maximum(1, target_totals),
    )


def entries_of(
    table: WordTable, source_words: Vocabulary, target_words: Vocabulary
) -> tuple[Iterator[Entry], Iterator[Entry]]:
    """The entries of each direction, as `table_from_entries` takes them."""
    sources = [source_words[word] for word in table.pairs.row_of_values().tolist()]
    targets = [target_words[word] for word in table.pairs.values.tolist()]

    def direction(
        *groups: tuple[Iterable[str | None], Iterable[str | None], Array],
    ) -> Iterator[Entry]:
        for words, given_words, values in groups:
            entries = zip(words, given_words, values.tolist(), strict=False)
            yield from (entry for entry in entries if entry[2] > 0)

    null = repeat(None)
    return direction(
        (targets, sources, table.target_given_source),
        (target_words.strings, null, table.target_given_null),
        (null, source_words.strings, table.null_given_source),
    ), direction(
        (sources, targets, table.source_given_target),
        (source_words.strings, null, table.source_given_null),
        (null, target_words.strings, table.null_given_target),
    )


def table_from_entries(
    target_given_source: Iterable[Entry],
    source_given_target: Iterable[Entry],
    source_words: Vocabulary,
    target_words: Vocabulary,
) -> WordTable:
    """Build a table from entries of (word, given word, probability), None being NULL.

    Entries with a word that the vocabularies lack are ignored.
    """
    forward = _Direction(target_given_source, target_words, source_words)
    backward = _Direction(source_given_target, source_words, target_words)
    pairs, places = distinct_pairs(
        np.array(forward.given_words + backward.words, np.int64),
        np.array(forward.words + backward.given_words, np.int64),
        len(source_words),
    )
    probabilities = np.zeros((2, len(pairs.values)))
    probabilities[0, places[: len(forward.words)]] = forward.probabilities
    probabilities[1, places[len(forward.words) :]] = backward.probabilities
    return WordTable(
        pairs,
        probabilities[0],
        probabilities[1],
        forward.given_null,
        backward.given_null,
        forward.null_given,
        backward.null_given,
    )


class _Direction:
    def __init__(self, entries: Iterable[Entry], words: Vocabulary, given: Vocabulary) -> None:
        self.words: list[int] = []
        self.given_words: list[int] = []
        self.probabilities: list[float] = []
        self.given_null = np.zeros(len(words))
        self.null_given = np.zeros(len(given))
        for word, given_word, probability in entries:
            number = UNKNOWN if word is None else words.number(word)
            given_number = UNKNOWN if given_word is None else given.number(given_word)
            if number != UNKNOWN and given_number != UNKNOWN:
                self.words.append(number)
                self.given_words.append(given_number)
                self.probabilities.append(probability)
            elif number != UNKNOWN and given_word is None:
                self.given_null[number] = probability
            elif given_number != UNKNOWN and word is None:
                self.null_given[given_number] = probability
