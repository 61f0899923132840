"""Multi-Align as a word aligner: it gathers its members' votes, and weighs them."""

import os
from dataclasses import dataclass
from typing import Self

from mt.align.words import ALIGNERS
from mt.align.words.base import Aligner, AlignmentTask
from mt.align.words.gold import GoldLinks
from mt.align.words.multi.fitting import fitted_settings
from mt.align.words.multi.voting import Combiner, above, usual_confidence
from mt.align.words.settings import MultiSettings, Symmetrisation
from mt.align.words.symmetrisation import LinkProbabilities
from mt.arrays.ragged import Ragged
from mt.arrays.types import Array
from mt.errors import TreemtError
from mt.formats.files.textfile import STANDARD_STREAM


@dataclass(frozen=True)
class MultiAlign(Aligner):
    """Links the words that a weighted vote of its members favours.

    It stores nothing: fitted confidences go into the settings, where a user can read them.
    """

    @classmethod
    def train(cls, alignment: AlignmentTask) -> Self:
        return cls()

    def link_probabilities(self, alignment: AlignmentTask) -> LinkProbabilities:
        return _combiner(alignment).probabilities(_confidences(alignment.settings.multi))

    def links(self, alignment: AlignmentTask, symmetrisation: Symmetrisation | None) -> Ragged:
        if symmetrisation:
            return super().links(alignment, symmetrisation)
        combiner, settings = _combiner(alignment), alignment.settings.multi
        scores = combiner.scores(_confidences(settings), one_to_one=settings.one_to_one)
        return alignment.corpus.bitext.links_of(above(scores, settings.threshold))


def _combiner(alignment: AlignmentTask) -> Combiner:
    """The members' votes. Given gold links, this also fits the settings of the alignment."""
    settings = alignment.settings.multi
    # Files first, so that a mistake in one shows before anything is trained.
    gold = GoldLinks(settings.gold, alignment.corpus) if settings.gold else None
    files_first = sorted(dict.fromkeys(settings.members), key=lambda member: member in ALIGNERS)
    votes = {member: _votes(member, alignment) for member in files_first}
    members = [votes[member] for member in settings.members]
    if gold:
        fitted = fitted_settings(gold, members, settings)
        alignment.settings = alignment.settings.model_copy(update={"multi": fitted})
    return Combiner(alignment.corpus.bitext, members)


def _votes(member: str, alignment: AlignmentTask) -> Array:
    bitext = alignment.corpus.bitext
    if member in ALIGNERS:
        if alignment.settings.multi.votes == "probabilities":
            return alignment.aligner(member).votes(alignment)
        return bitext.mask_of(alignment.links_by(member, None))
    if member != STANDARD_STREAM and not os.path.lexists(member):
        methods = ", ".join(method for method in ALIGNERS if method != "multi")
        raise TreemtError(
            f"the member {member!r} is neither a method nor a file",
            f"Give a file of word links, or one of {methods}.",
        )
    return bitext.mask_of(alignment.links_in(member))


def _confidences(settings: MultiSettings) -> tuple[float, ...]:
    return settings.confidences or tuple(map(usual_confidence, settings.members))
