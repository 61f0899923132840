"""Check a corpus and score it with every metric."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field
from functools import partial
from os import PathLike

from mt.errors import TreemtError
from mt.metrics import gtm, meteor, nist
from mt.metrics.caveats import find_caveats
from mt.metrics.fidelity.counts import Faults
from mt.metrics.sacre import SacreMetric
from mt.metrics.stages import Stage, stages_for
from mt.metrics.tokens import TURKISH_CASE, check_tokenizer, has_turkish_case, split_corpus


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
    check_tokenizer(tokenize)
    stages = stages_for(language, wordnet)

    sacre = {
        name: SacreMetric(
            name, hypotheses, references, lowercase=lowercase, tokenize=tokenize, language=language
        )
        for name in ("bleu", "chrf", "ter")
    }
    bleu, chrf, ter = (metric.score() for metric in sacre.values())

    split = partial(split_corpus, hypotheses, references, tokenize=tokenize, language=language)
    segments, lowered = split(lowercase=lowercase), split(lowercase=True)
    nist_by_order = nist.score_by_order(nist.statistics(segments))
    gtm_score = gtm.score(gtm.statistics(segments))

    return Scores(
        bleu=float(bleu.score),
        chrf=float(chrf.score),
        ter=float(ter.score),
        nist=sum(nist_by_order),
        meteor=meteor.score(meteor.statistics(lowered, stages)),
        gtm_precision=gtm_score.precision,
        gtm_recall=gtm_score.recall,
        gtm_f=gtm_score.f,
        nist_by_order=nist_by_order,
        bleu_precisions=tuple(bleu.precisions),
        brevity_penalty=bleu.bp,
        hypothesis_length=bleu.sys_len,
        reference_length=bleu.ref_len,
        sentences=len(hypotheses),
        signatures={
            **{name: metric.signature() for name, metric in sacre.items()},
            **own_signatures(len(references), lowercase, tokenize, language, stages),
        },
        warnings=tuple(
            find_caveats(hypotheses, references, segments, lowercase=lowercase, treebanks=treebanks)
        ),
    )


def own_signatures(
    references: int, lowercase: bool, tokenize: str, language: str, stages: Sequence[Stage]
) -> dict[str, str]:
    """Signatures in sacreBLEU's style for NIST, METEOR and GTM, which it does not have."""
    folded = TURKISH_CASE if has_turkish_case(language) else "lc"

    def signature(lowercased: bool, details: str) -> str:
        case = folded if lowercased else "mixed"
        return f"nrefs:{references}|case:{case}|tok:{tokenize}|{details}"

    stage_names = "+".join(stage.name for stage in stages)
    return {
        "nist": signature(lowercase, f"order:{nist.MAX_ORDER}|method:mteval-v13a"),
        "meteor": signature(True, f"stages:{stage_names}|method:2005"),
        "gtm": signature(lowercase, "exponent:1"),
    }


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
