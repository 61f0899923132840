"""Scores a corpus with every metric."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from os import PathLike
from typing import NamedTuple

from mt.errors import TreemtError
from mt.metrics.caveats import find_caveats
from mt.metrics.fidelity.counts import Faults
from mt.metrics.stages import stages_for
from mt.metrics.sums import Summable, summable
from mt.metrics.tokens import check_tokenizer, split_corpus

#: Each metric with the field of `Scores` that stands for it.
METRICS = {
    "bleu": "bleu",
    "chrf": "chrf",
    "ter": "ter",
    "nist": "nist",
    "meteor": "meteor",
    "gtm": "gtm_f",
}


class Options(NamedTuple):
    """How to score.

    `language`, a Snowball name or an ISO 639-1 code, chooses METEOR's stemmer. For English,
    METEOR takes synonyms from the WordNet at `wordnet`, or else from one that is installed.
    Turkish and Azerbaijani fold I and İ in their own way.
    """

    lowercase: bool = False
    tokenize: str = "13a"
    language: str = "english"
    wordnet: str | PathLike[str] | None = None


@dataclass(frozen=True)
class Scores:
    """Corpus scores. BLEU, its precisions, chrF and TER are percentages; METEOR and GTM are 0-1.

    The brevity penalty and the two lengths, in tokens, are BLEU's.
    """

    bleu: float
    chrf: float
    ter: float
    nist: float
    meteor: float
    gtm_precision: float
    gtm_recall: float
    gtm_f: float
    nist_by_order: tuple[float, ...]
    bleu_precisions: tuple[float, ...]
    brevity_penalty: float
    hypothesis_length: int
    reference_length: int
    sentences: int
    signatures: dict[str, str]
    #: Why a score is 0 or misleading, each with its remedy.
    warnings: tuple[str, ...] = ()
    #: Given a source, what became of its ``numbers``, ``placeholders``, ``tags`` and ``names``.
    fidelity: dict[str, Faults] = field(default_factory=dict)
    #: From a comparison, by the field of each metric: its 95% interval, and the chance of so large
    #: a difference from the first output if the two were equally good.
    intervals: dict[str, tuple[float, float]] = field(default_factory=dict)
    p_values: dict[str, float] = field(default_factory=dict)


def statistics_of(
    hypotheses: Sequence[str],
    references: Sequence[Sequence[str]],
    options: Options,
    metrics: Iterable[str] = METRICS,
) -> dict[str, Summable]:
    """Each metric's numbers for every sentence."""
    if not references:
        raise TreemtError("There are no references", "Give at least one reference translation.")
    if not hypotheses:
        raise TreemtError("There are no lines to score", "Give at least one translation.")
    check_tokenizer(options.tokenize)
    stages_for(options.language, options.wordnet)  # so that a wrong one is refused at once
    return {name: summable(name, hypotheses, references, **options._asdict()) for name in metrics}


def scores_of(
    statistics: Mapping[str, Summable],
    hypotheses: Sequence[str],
    references: Sequence[Sequence[str]],
    options: Options,
    treebanks: bool,
) -> Scores:
    """From the statistics of all the metrics. `treebanks` says that the references were trees."""
    values = {name: value for each in statistics.values() for name, value in each.scores().items()}
    lowercase, tokenize, language, _ = options
    segments = split_corpus(
        hypotheses, references, lowercase=lowercase, tokenize=tokenize, language=language
    )
    return Scores(
        bleu=values["bleu"],
        chrf=values["chrf"],
        ter=values["ter"],
        nist=values["nist"],
        meteor=values["meteor"],
        gtm_precision=values["gtm_precision"],
        gtm_recall=values["gtm_recall"],
        gtm_f=values["gtm_f"],
        nist_by_order=tuple(v for name, v in values.items() if name.startswith("nist_only")),
        bleu_precisions=tuple(v for name, v in values.items() if name.startswith("bleu_only")),
        brevity_penalty=values["brevity_penalty"],
        hypothesis_length=int(values["hypothesis_tokens"]),
        reference_length=int(values["reference_tokens"]),
        sentences=len(hypotheses),
        signatures={name: each.signature for name, each in statistics.items()},
        warnings=tuple(
            find_caveats(hypotheses, references, segments, lowercase=lowercase, treebanks=treebanks)
        ),
    )
