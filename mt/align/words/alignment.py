"""Trains or applies whichever word aligners the settings name."""

from collections.abc import Iterator, Mapping
from functools import cached_property

from mt.align.words import ALIGNERS
from mt.align.words.base import Aligner
from mt.align.words.model1 import train_model1
from mt.align.words.settings import Symmetrisation, WordAlignmentSettings
from mt.align.words.symmetrisation import LinkChances, LinkProbabilities
from mt.align.words.word_table import WordTable, table_from_links
from mt.arrays.ragged import Ragged
from mt.corpus.links import links_for
from mt.corpus.parallel import ParallelCorpus
from mt.workers import Workers


class WordAlignment:
    """The `AlignmentTask` of one corpus, and its links. Each step runs once, when first needed."""

    def __init__(
        self,
        corpus: ParallelCorpus,
        settings: WordAlignmentSettings,
        workers: Workers,
        aligners: Mapping[str, Aligner] | None = None,
    ) -> None:
        """`aligners` are trained already. Any other that is needed is trained on the corpus."""
        self.corpus = corpus
        #: Fitting takes the gold file out of these, and puts Multi-Align's fitted values in.
        self.settings = settings
        self.workers = workers
        self.aligners = dict(aligners or {})
        self._probabilities: dict[type[Aligner], LinkProbabilities] = {}
        self._links: dict[tuple[str, Symmetrisation | None], Ragged] = {}
        self._files: dict[str, Ragged] = {}
        self._vocabulary_sizes = len(corpus.source.vocabulary), len(corpus.target.vocabulary)

    def links(self, symmetrisation: Symmetrisation | None = None) -> Ragged:
        """The chosen method's links: for each pair, rows of (source position, target position)."""
        return self.links_by(self.settings.method, symmetrisation or self.settings.symmetrisation)

    def links_by(self, method: str, symmetrisation: Symmetrisation | None) -> Ragged:
        if (method, symmetrisation) not in self._links:
            aligner = self.aligner(method)
            parts = (aligner.links(part, symmetrisation) for part in self.in_parts(method))
            self._links[method, symmetrisation] = Ragged.concatenate(parts)
        return self._links[method, symmetrisation]

    def in_parts(self, method: str) -> Iterator["WordAlignment"]:
        """This alignment, or if the method allows, that of one run of the pairs after another."""
        parts = self.corpus.bitext.parts()
        if not self.aligner(method).aligns_in_parts or len(parts) == 1:
            yield self
            return
        for pairs in self.workers.track(parts, "Linking words", len(parts)):
            yield self.part(pairs, self.aligners, self.workers)

    def part(
        self, pairs: slice, aligners: Mapping[str, Aligner], workers: Workers
    ) -> "WordAlignment":
        return WordAlignment(self.corpus.take(pairs), self.settings, workers, aligners)

    def links_and_chances(self) -> tuple[Ragged, LinkChances]:
        """The chosen method's links, and the chances of all that are not out of the question."""
        links, chances = [], []
        for part in self.in_parts(self.settings.method):
            links.append(part.links())
            chances.append(LinkChances.of(part.corpus.bitext, part.probabilities()))
            part.forget_probabilities()
        whole = self._links[self.settings.method, self.settings.symmetrisation] = (
            Ragged.concatenate(links)
        )
        return whole, LinkChances.concatenate(chances)

    def links_in(self, path: str) -> Ragged:
        """The file is read once, as it may be a pipe."""
        if path not in self._files:
            self._files[path] = links_for(path, self.corpus)
        return self._files[path]

    def aligner(self, method: str) -> Aligner:
        if method not in self.aligners:
            self.aligners[method] = ALIGNERS[method].train(self)
        return self.aligners[method]

    def probabilities(self) -> LinkProbabilities:
        """The chosen method's link probabilities."""
        return self.probabilities_of(self.aligner(self.settings.method))

    def probabilities_of(self, aligner: Aligner) -> LinkProbabilities:
        if type(aligner) not in self._probabilities:
            self.remember(aligner, aligner.link_probabilities(self))
        return self._probabilities[type(aligner)]

    def adapt(self) -> None:
        """Let the chosen aligner, which was trained on other pairs, learn from these as well."""
        aligner = self.aligner(self.settings.method)
        if len(self.corpus.bitext.parts()) == 1:
            self.remember(aligner, aligner.adapted_probabilities(self))

    def remember(self, aligner: Aligner, probabilities: LinkProbabilities) -> None:
        self._probabilities[type(aligner)] = probabilities

    def forget_probabilities(self) -> None:
        """Free the link probabilities, which are the largest thing held."""
        self._probabilities.clear()

    @cached_property
    def model1_table(self) -> WordTable:
        iterations = self.settings.model1_iterations
        return train_model1(self.corpus.bitext, *self._vocabulary_sizes, iterations, self.workers)

    @cached_property
    def link_table(self) -> WordTable:
        """Word translation probabilities as relative frequencies of the links."""
        return table_from_links(self.corpus.bitext, self.links(), *self._vocabulary_sizes)
