"""The links of an outside aligner, read from one file or from one for each direction."""

from dataclasses import dataclass
from typing import Self

from mt.align.words.base import Aligner, AlignmentTask, required_file
from mt.align.words.symmetrisation import LinkProbabilities


@dataclass(frozen=True)
class LinkFiles(Aligner):
    """Gives the links of files. It learns and stores nothing, as they belong to one corpus."""

    marks_links = True

    @classmethod
    def train(cls, alignment: AlignmentTask) -> Self:
        return cls()

    def link_probabilities(self, alignment: AlignmentTask) -> LinkProbabilities:
        settings, bitext = alignment.settings, alignment.corpus.bitext
        forward = required_file(settings.file, "file")
        paths = forward, settings.backward_file or forward
        return LinkProbabilities(*(bitext.mask_of(alignment.links_in(path)) for path in paths))
