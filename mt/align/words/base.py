"""The interface of a word aligner: train, link probabilities, and what it stores."""

from abc import ABC, abstractmethod
from collections.abc import Mapping
from typing import TYPE_CHECKING, ClassVar, Protocol

from mt.align.words.settings import Symmetrisation, WordAlignmentSettings
from mt.align.words.symmetrisation import LinkProbabilities, choose_links, symmetrise
from mt.arrays.ragged import Ragged
from mt.arrays.types import Array
from mt.errors import TreemtError
from mt.workers import Workers

if TYPE_CHECKING:  # translation need not import them
    from mt.align.words.word_table import WordTable
    from mt.corpus.parallel import ParallelCorpus


class AlignmentTask(Protocol):
    """What an aligner is given: a corpus, and the results of the other aligners on it."""

    corpus: "ParallelCorpus"
    settings: WordAlignmentSettings
    workers: Workers

    def aligner(self, method: str) -> "Aligner":
        """The aligner of a method, which is trained on this corpus if there is none yet."""

    def probabilities_of(self, aligner: "Aligner") -> LinkProbabilities:
        """Any aligner's link probabilities."""

    def remember(self, aligner: "Aligner", probabilities: LinkProbabilities) -> None:
        """Keep an aligner's probabilities, which some get as a by-product of training."""

    def links_by(self, method: str, symmetrisation: Symmetrisation | None) -> Ragged:
        """Any method's links. None stands for its usual symmetrisation."""

    def links_in(self, path: str) -> Ragged:
        """The links that a file gives for the corpus."""

    def part(
        self, pairs: slice, aligners: Mapping[str, "Aligner"], workers: Workers
    ) -> "AlignmentTask":
        """The task of a run of the pairs, for aligners that are trained already."""

    @property
    def model1_table(self) -> "WordTable":
        """Word translation probabilities by IBM Model 1."""


class Aligner(ABC):
    """A trained word aligner: a frozen dataclass whose fields have `Stored` names.

    It holds the words that it knows as strings, and so can align any corpus. Each method gets the
    `AlignmentTask` at hand.
    """

    #: What turns its probabilities into links, unless `words.symmetrisation` says otherwise.
    usual_symmetrisation: ClassVar[Symmetrisation] = "grow-diag-final-and"
    #: Whether its values only mark links, so that a word may have several and no likeliest.
    marks_links: ClassVar[bool] = False
    #: Whether it needs nothing but a pair to align it, so that a large corpus can go in parts.
    aligns_in_parts: ClassVar[bool] = False

    @classmethod
    @abstractmethod
    def train(cls, alignment: AlignmentTask) -> "Aligner":
        """Learn from the corpus."""

    @abstractmethod
    def link_probabilities(self, alignment: AlignmentTask) -> LinkProbabilities:
        """The chance of a link, in each direction, for every cell of the corpus."""

    def links(self, alignment: AlignmentTask, symmetrisation: Symmetrisation | None) -> Ragged:
        """For each pair, rows of (source position, target position)."""
        bitext, found = alignment.corpus.bitext, alignment.probabilities_of(self)
        symmetrisation = symmetrisation or self.usual_symmetrisation
        if self.marks_links and symmetrisation != "posterior":
            masks = found.forward > 0, found.backward > 0
            return bitext.links_of(symmetrise(bitext, *masks, symmetrisation))
        return choose_links(bitext, found, symmetrisation, alignment.settings.threshold)

    def votes(self, alignment: AlignmentTask) -> Array:
        """Its value for each cell as a member of Multi-Align that votes with probabilities."""
        return alignment.probabilities_of(self).mean

    def adapted_probabilities(self, alignment: AlignmentTask) -> LinkProbabilities:
        """As `link_probabilities`, for new pairs from which it may learn as well."""
        return self.link_probabilities(alignment)

    def compacted(self) -> "Aligner":
        """This aligner as a model keeps it, without what hardly affects a link."""
        return self

    def reconfigured(
        self, before: WordAlignmentSettings, after: WordAlignmentSettings
    ) -> "Aligner":
        """This saved aligner for use under other settings. What it has learned stays."""
        return self


def required_file(path: str | None, method: str) -> str:
    """The file that the setting named after a method gives it."""
    if path is None:
        raise TreemtError(f"the method {method} needs a file", f"Add --set words.{method}=FILE.")
    return path
