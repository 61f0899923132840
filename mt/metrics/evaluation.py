"""Check a corpus and score it with every metric."""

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
    """As in `evaluate`."""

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


def evaluate(
    hypotheses: Sequence[str],
    references: Sequence[Sequence[str]],
    *,
    lowercase: bool = False,
    tokenize: str = "13a",
    language: str = "english",
    wordnet: str | PathLike[str] | None = None,
    treebanks: bool = False,
) -> Scores:
    """Score translations, one a line, against reference sets that each have a line for each.

    `language`, a Snowball name or an ISO 639-1 code, chooses METEOR's stemmer. For English,
    METEOR takes synonyms from the WordNet at `wordnet`, or else from one that is installed.
    Turkish and Azerbaijani fold I and İ in their own way. `treebanks` says that the references
    are the words of trees.
    """
    hypotheses, references = _checked_corpus(hypotheses, references)
    options = Options(lowercase, tokenize, language, wordnet)
    statistics = statistics_of(hypotheses, references, options)
    return scores_of(statistics, hypotheses, references, options, treebanks)


def statistics_of(
    hypotheses: Sequence[str],
    references: Sequence[Sequence[str]],
    options: Options,
    metrics: Iterable[str] = METRICS,
) -> dict[str, Summable]:
    """Each metric's numbers for every sentence."""
    hypotheses, references = _checked_corpus(hypotheses, references)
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
    """From the statistics of all the metrics."""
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


def _checked_corpus(hypotheses: object, references: object) -> tuple[list[str], list[list[str]]]:
    lines = _lines(hypotheses, "The hypotheses", "Pass one string a sentence: [line, ...].")
    nesting = "Pass one list of lines for each reference set: [[line, ...]] for a single set."
    reference_sets = [
        _lines(reference, f"Reference {number}", nesting)
        for number, reference in enumerate(_items(references, "The references", nesting), 1)
    ]
    if not reference_sets:
        raise TreemtError("There are no references", "Give at least one reference translation.")
    for number, reference in enumerate(reference_sets, 1):
        if len(reference) != len(lines):
            raise TreemtError(
                f"Line counts differ: {len(lines)} in the hypotheses "
                f"and {len(reference)} in reference {number}",
                "Give each reference one line for each hypothesis, in the same order.",
            )
    if not lines:
        raise TreemtError("There are no lines to score", "Give at least one translation.")
    return lines, reference_sets


def _items(value: object, subject: str, remedy: str) -> list[object]:
    # A string is iterable too, and would be misread as a list of one-letter lines.
    if isinstance(value, str | bytes) or not isinstance(value, Iterable):
        raise TreemtError(f"{subject} must be a list, not {type(value).__name__}", remedy)
    return list(value)


def _lines(value: object, subject: str, remedy: str) -> list[str]:
    lines = []
    for number, line in enumerate(_items(value, subject, remedy), 1):
        if not isinstance(line, str):
            found = type(line).__name__
            raise TreemtError(f"{subject} must hold strings, but line {number} is {found}", remedy)
        lines.append(line)
    return lines
