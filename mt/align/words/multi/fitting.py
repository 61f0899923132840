"""Fits Multi-Align's confidences and threshold on gold links for the first pairs of a corpus."""

import logging
from collections.abc import Sequence

import numpy as np

from mt.align.words.multi import voting
from mt.align.words.settings import MultiSettings
from mt.arrays.ragged import Ragged
from mt.arrays.types import Array
from mt.corpus.bitext import link_rows
from mt.corpus.links import check_links, lengths_of
from mt.corpus.parallel import ParallelCorpus
from mt.errors import TreemtError
from mt.formats.files.textfile import FilePath, display_name
from mt.formats.links.word_links import read_word_links

log = logging.getLogger(__name__)


class GoldLinks:
    """Gold links for the first pairs of a corpus. A pair without any counts as not annotated."""

    def __init__(self, path: FilePath, corpus: ParallelCorpus) -> None:
        name, pairs = display_name(path), list(read_word_links(path))
        check_links(pairs, name, lengths_of(corpus)[: len(pairs)])
        usable = corpus.usable
        numbers = [n for n, pair in enumerate(pairs) if usable[n] and (pair.sure or pair.possible)]
        if not any(pairs[n].sure for n in numbers):
            raise TreemtError(
                "there is no sure link to fit on", "Give links for the first pairs.", name
            )
        self._numbers, self._cell_offsets = np.array(numbers), corpus.bitext.cell_offsets
        self._bitext = corpus.bitext.take(self._numbers)
        self._sure = self._bitext.mask_of(link_rows([[*pairs[n].sure] for n in numbers]))
        self._possible = self._bitext.mask_of(link_rows([[*pairs[n].possible] for n in numbers]))

    def fit(self, members: Sequence[Array], settings: MultiSettings) -> MultiSettings:
        """The settings with the fitted values in place of the gold file.

        Each member has shape (cells,), over the whole corpus.
        """
        cells = [Ragged(self._cell_offsets, each).take(self._numbers).values for each in members]
        fit = voting.fit(
            voting.Combiner(self._bitext, cells),
            self._sure,
            self._sure | self._possible,
            one_to_one=settings.one_to_one,
        )
        pairs = zip(settings.members, fit.confidences, strict=True)
        log.info(
            "Fitted on %d pairs, where F is %.1f: threshold %g; confidences %s",
            len(self._numbers),
            fit.f,
            fit.threshold,
            ", ".join(f"{member} {confidence:g}" for member, confidence in pairs),
        )
        fitted = {"confidences": fit.confidences, "threshold": fit.threshold, "gold": None}
        return settings.model_copy(update=fitted)
