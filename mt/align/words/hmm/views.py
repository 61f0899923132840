"""Coarser views of a word, through which rare words borrow the link counts of related words."""

from dataclasses import dataclass, replace
from typing import Annotated

import numpy as np

from mt.align.words import _cells
from mt.arrays.counting import take_or_zero
from mt.arrays.ragged import Ragged, distinct_pairs
from mt.arrays.stored import Stored
from mt.arrays.types import Float32Array, Int32Array
from mt.corpus.bitext import Bitext
from mt.text.characters import strip_accents
from mt.trees.corpus import Corpus
from mt.trees.vocabulary import Vocabulary

TAG, LEMMA, FORM = "tag", "lemma", "form"


def view_names(source: Corpus, target: Corpus, prefixes: tuple[int, ...]) -> list[str]:
    """The views that suit a corpus, the coarsest first. A prefix's view is named by its length."""
    names = [str(length) for length in sorted(set(prefixes))]
    if source.has_dependencies and target.has_dependencies:
        names.insert(0, TAG)
    if any(side.has_dependencies and _is_lemmatised(side) for side in (source, target)):
        names.append(LEMMA)
    return [*names, FORM]


def _is_lemmatised(corpus: Corpus) -> bool:
    return any(lemma not in corpus.vocabulary for lemma in corpus.lemmas.strings)


def keys_of(corpus: Corpus, view: str) -> tuple[Vocabulary, Ragged]:
    """What each token is in this view. Plain text has forms for lemmas, and no tags."""
    if view == TAG:
        if not corpus.has_dependencies:
            return Vocabulary([""]), corpus.words.with_values(np.zeros_like(corpus.words.values))
        return corpus.labels, corpus.dependencies.tags
    if view == LEMMA and corpus.has_dependencies:
        return corpus.lemmas, corpus.dependencies.lemmas
    if view in (LEMMA, FORM):
        return corpus.vocabulary, corpus.words
    keys = Vocabulary()
    numbers = keys.add(strip_accents(word)[: int(view)] for word in corpus.vocabulary.strings)
    return keys, corpus.words.with_values(np.array(numbers, np.int32)[corpus.words.values])


@dataclass(frozen=True)
class ViewCounts:
    """How often the keys of one view occur, and how often they are linked."""

    name: Annotated[str, Stored("name")]
    source_keys: Annotated[Vocabulary, Stored("source_keys")]
    target_keys: Annotated[Vocabulary, Stored("target_keys")]
    source_counts: Annotated[Float32Array, Stored("source_counts")]
    target_counts: Annotated[Float32Array, Stored("target_counts")]
    #: Row s holds, sorted, the target keys that go with source key s.
    pairs: Annotated[Ragged, Stored("pairs")]
    link_counts: Annotated[Float32Array, Stored("link_counts")]

    def pruned(self, least: float) -> "ViewCounts":
        """Without the pairs whose link count is below `least`."""
        keep = self.link_counts >= least
        return replace(self, pairs=self.pairs.where(keep), link_counts=self.link_counts[keep])

    def for_pairs_of(self, other: "ViewCounts") -> Float32Array:
        """These link counts for each pair of keys that the other has."""
        sources = self.source_keys.find(other.source_keys.strings)[other.pairs.row_of_values()]
        targets = self.target_keys.find(other.target_keys.strings)[other.pairs.values]
        return take_or_zero(self.link_counts, self.pairs.find(sources, targets))

    def plus(self, other: "ViewCounts") -> "ViewCounts":
        """The counts of two parts of one corpus, whose keys are therefore the same."""
        pairs, places = distinct_pairs(
            np.append(self.pairs.row_of_values(), other.pairs.row_of_values()),
            np.append(self.pairs.values, other.pairs.values),
            len(self.pairs),
        )
        link_counts = np.bincount(places, np.append(self.link_counts, other.link_counts))
        return replace(
            self,
            source_counts=self.source_counts + other.source_counts,
            target_counts=self.target_counts + other.target_counts,
            pairs=pairs,
            link_counts=link_counts.astype(np.float32),
        )


@dataclass
class View:
    """A view's counts, laid over the cells and tokens of a corpus for the kernel."""

    #: For each cell, its pair of keys or -1.
    cells: Int32Array
    #: For each pair of keys, its link count.
    counts: Float32Array
    #: For each token, how often its key occurred in training.
    source_totals: Float32Array
    target_totals: Float32Array
    #: The number of tokens in training.
    source_size: float
    target_size: float


def count_keys(source: Corpus, target: Corpus, name: str) -> tuple[ViewCounts, View]:
    """Every pair of keys that meet in the corpus, with no links yet."""
    (source_keys, sources), (target_keys, targets) = keys_of(source, name), keys_of(target, name)
    bitext = Bitext(sources, targets)
    offsets, values, cells = _cells.collect_pairs(bitext, len(source_keys), len(target_keys))
    counts = ViewCounts(
        name,
        source_keys,
        target_keys,
        np.bincount(sources.values, minlength=len(source_keys)).astype(np.float32),
        np.bincount(targets.values, minlength=len(target_keys)).astype(np.float32),
        Ragged(offsets, values),
        np.zeros(len(values), np.float32),
    )
    return counts, _view(counts, bitext, cells)


def add_totals(view: View, earlier: ViewCounts, source: Corpus, target: Corpus) -> None:
    """Let the keys of a corpus's own view have occurred as often as they did earlier, too."""
    laid = _view(earlier, _in_keys_of(earlier, source, target), view.cells)
    view.source_totals += laid.source_totals
    view.target_totals += laid.target_totals
    view.source_size += laid.source_size
    view.target_size += laid.target_size


def lay_over(counts: ViewCounts, source: Corpus, target: Corpus) -> View:
    """Lay stored counts over a corpus. Keys that training never met have count 0."""
    bitext = _in_keys_of(counts, source, target)
    return _view(counts, bitext, _cells.find_cells(counts.pairs, bitext))


def _in_keys_of(counts: ViewCounts, source: Corpus, target: Corpus) -> Bitext:
    sides = []
    for corpus, known in ((source, counts.source_keys), (target, counts.target_keys)):
        keys, tokens = keys_of(corpus, counts.name)
        sides.append(tokens.with_values(known.find(keys.strings)[tokens.values]))
    return Bitext(*sides)


def _view(counts: ViewCounts, bitext: Bitext, cells: Int32Array) -> View:
    return View(
        cells,
        counts.link_counts,
        take_or_zero(counts.source_counts, bitext.source.values),
        take_or_zero(counts.target_counts, bitext.target.values),
        float(counts.source_counts.sum(dtype=np.float64)),
        float(counts.target_counts.sum(dtype=np.float64)),
    )
