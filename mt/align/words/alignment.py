"""Trains or applies whichever word aligner the settings name."""

import logging
import os
from dataclasses import dataclass, replace
from functools import cached_property
from typing import cast

from mt.align.words.base import WordAligner
from mt.align.words.dictionary import Dictionary, read_dictionary
from mt.align.words.duster.aligner import Duster, frequent_words, infer_links, read_duster
from mt.align.words.hmm.aligner import Hmm, train_hmm
from mt.align.words.kvec import Kvec, train_kvec
from mt.align.words.model1 import Model1, train_model1
from mt.align.words.multi import voting as multi
from mt.align.words.multi.fitting import GoldLinks
from mt.align.words.settings import WORD_METHODS, Symmetrisation, WordAlignmentSettings, WordMethod
from mt.align.words.symmetrisation import LinkProbabilities, choose_links, symmetrise
from mt.align.words.word_table import WordTable, table_from_links
from mt.arrays.ragged import Array, Ragged
from mt.corpus.reading import ParallelCorpus, link_rows
from mt.errors import TreemtError
from mt.formats.files.textfile import STANDARD_STREAM, FilePath, display_name
from mt.formats.links.word_links import read_word_links
from mt.trees.vocabulary import Vocabulary
from mt.workers import Workers

log = logging.getLogger(__name__)


@dataclass(frozen=True)
class WordAligners:
    """Those that have been trained, under the names of their methods."""

    hmm: Hmm | None = None
    model1: Model1 | None = None
    kvec: Kvec | None = None
    dictionary: Dictionary | None = None
    duster: Duster | None = None
    #: DUSTer's guess at the function words of the target language.
    frequent_words: Vocabulary | None = None


class WordAlignment:
    """What is known about the word links of one corpus. Each step runs once, when first needed."""

    def __init__(
        self,
        corpus: ParallelCorpus,
        settings: WordAlignmentSettings,
        workers: Workers,
        aligners: WordAligners | None = None,
    ) -> None:
        self.corpus = corpus
        #: Once Multi-Align has been fitted, these hold the fitted values.
        self.settings = settings
        self.workers = workers
        self.aligners = aligners or WordAligners()
        self._probabilities: dict[str, LinkProbabilities] = {}
        self._types = len(corpus.source.vocabulary), len(corpus.target.vocabulary)

    def probabilities(self, method: WordMethod | None = None) -> LinkProbabilities:
        method = method or self.settings.method
        if method not in self._probabilities:
            self._probabilities[method] = self._run(method)
        return self._probabilities[method]

    def links(self, symmetrisation: Symmetrisation | None = None) -> Ragged:
        return self._links(self.settings.method, symmetrisation or self.settings.symmetrisation)

    def _links(self, method: WordMethod, symmetrisation: Symmetrisation | None) -> Ragged:
        if method == "duster":
            return self._inferred_links(symmetrisation)
        if method == "multi" and not symmetrisation:
            return self._combined_links()
        settings, bitext = self.settings, self.corpus.bitext
        usual: Symmetrisation = "posterior" if method == "hmm" else "grow-diag-final-and"
        symmetrisation = symmetrisation or usual
        found = self.probabilities(method)
        if method in ("file", "dictionary") and symmetrisation != "posterior":
            # These may give a word several links, of which none is the likeliest.
            masks = found.forward > 0, found.backward > 0
            return bitext.links_of(symmetrise(bitext, *masks, symmetrisation))
        return choose_links(bitext, found, symmetrisation, settings.threshold)

    def forget(self) -> None:
        """Frees the link probabilities, which are the largest thing held."""
        self._probabilities.clear()
        vars(self).pop("_combiner", None)

    @cached_property
    def model1_table(self) -> WordTable:
        iterations = self.settings.model1_iterations
        return train_model1(self.corpus.bitext, *self._types, iterations, self.workers)

    @cached_property
    def link_table(self) -> WordTable:
        return table_from_links(self.corpus.bitext, self.links(), *self._types)

    def _run(self, method: WordMethod) -> LinkProbabilities:
        source, target, settings = self.corpus.source, self.corpus.target, self.settings
        if method == "file":
            return self._read_files()
        if method == "multi":
            return self._combiner.probabilities(self._confidences())
        if method == "duster":
            mask = self.corpus.bitext.mask_of(self._inferred_links(settings.symmetrisation))
            return LinkProbabilities(mask, mask)
        if method == "hmm" and not self.aligners.hmm:
            hmm = settings.hmm
            trained, found = train_hmm(source, target, hmm.iterations, hmm.prefixes, self.workers)
            self.aligners = replace(self.aligners, hmm=trained)
            return found
        if getattr(self.aligners, method) is None:
            self.aligners = replace(self.aligners, **{method: self._train(method)})  # type: ignore[arg-type]
        aligner: WordAligner = getattr(self.aligners, method)
        return aligner.link_probabilities(source, target, self.workers)

    def _train(self, method: WordMethod) -> WordAligner:
        source, target = self.corpus.source, self.corpus.target
        if method == "model1":
            return Model1(source.vocabulary, target.vocabulary, self.model1_table)
        if method == "kvec":
            return train_kvec(source, target, self.settings.kvec)
        return read_dictionary(_required(self.settings.dictionary, "dictionary"))

    def _read_files(self) -> LinkProbabilities:
        paths = _required(self.settings.file, "file"), self.settings.backward_file
        masks = [self.corpus.bitext.mask_of(links_for(path, self.corpus)) for path in paths if path]
        return LinkProbabilities(masks[0], masks[-1])

    @cached_property
    def _combiner(self) -> multi.Combiner:
        settings = self.settings.multi
        # Files first, so that a mistake in one shows before anything is trained.
        gold = GoldLinks(settings.gold, self.corpus) if settings.gold else None
        files_first = sorted(dict.fromkeys(settings.members), key=WORD_METHODS.__contains__)
        votes = {member: self._votes(member) for member in files_first}
        members = [votes[member] for member in settings.members]
        if gold:
            self.settings = self.settings.model_copy(update={"multi": gold.fit(members, settings)})
        return multi.Combiner(self.corpus.bitext, members)

    def _votes(self, member: str) -> Array:
        bitext = self.corpus.bitext
        if member in WORD_METHODS:
            method = cast(WordMethod, member)
            if self.settings.multi.votes == "probabilities" and method != "duster":
                return self.probabilities(method).mean
            return bitext.mask_of(self._links(method, None))
        if member != STANDARD_STREAM and not os.path.lexists(member):
            methods = ", ".join(method for method in WORD_METHODS if method != "multi")
            raise TreemtError(
                f"the member {member!r} is neither a method nor a file",
                f"Give a file of word links, or one of {methods}.",
            )
        return bitext.mask_of(links_for(member, self.corpus))

    def _confidences(self) -> tuple[float, ...]:
        settings = self.settings.multi
        return settings.confidences or tuple(map(multi.usual_confidence, settings.members))

    def _combined_links(self) -> Ragged:
        combiner, settings = self._combiner, self.settings.multi
        scores = combiner.scores(self._confidences(), one_to_one=settings.one_to_one)
        return self.corpus.bitext.links_of(multi.above(scores, settings.threshold))

    def _inferred_links(self, symmetrisation: Symmetrisation | None) -> Ragged:
        source, target, settings = self.corpus.source, self.corpus.target, self.settings.duster
        if not source.has_dependencies:
            raise TreemtError(
                "the method duster needs trees on the source side",
                "Give a treebank as --source; treemt parse --tokenized makes one from text.",
            )
        duster, frequent = self.aligners.duster, self.aligners.frequent_words
        duster = duster or read_duster(settings)
        frequent = frequent_words(target) if frequent is None else frequent
        patterns = duster.patterns(settings, frequent)
        if not settings.language and not self.aligners.duster:
            log.info("DUSTer uses its language-neutral rules, as words.duster.language is not set")
        self.aligners = replace(self.aligners, duster=duster, frequent_words=frequent)
        initial = self._links(settings.initial, symmetrisation)
        return link_rows(infer_links(source, target, initial, patterns, self.workers))


def _required(path: str | None, method: str) -> str:
    if path is None:
        raise TreemtError(f"the method {method} needs a file", f"Add --set words.{method}=FILE.")
    return path


def links_for(path: FilePath, corpus: ParallelCorpus) -> Ragged:
    """The sure links of a file that has a line, or an entry, for each pair of the corpus."""
    name = display_name(path)
    pairs = list(read_word_links(path, len(corpus.lengths)))
    if len(pairs) != len(corpus.lengths):
        raise TreemtError(
            f"there are links for {len(pairs)} pairs, but the corpus has {len(corpus.lengths)}",
            "Give each pair a line, which may be empty.",
            name,
        )
    for pair, (sources, targets) in zip(pairs, corpus.lengths.tolist(), strict=True):
        pair.check_range(sources, targets, name)
    usable = corpus.source.words.lengths > 0
    return link_rows([list(p.sure) if used else [] for p, used in zip(pairs, usable, strict=True)])
