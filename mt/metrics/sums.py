"""Each metric as a row of numbers for every sentence and a formula over their sums."""

from collections.abc import Sequence
from itertools import accumulate
from typing import Any, NamedTuple

from mt.metrics import gtm, meteor, nist
from mt.metrics.bootstrap import Formula
from mt.metrics.evaluation import own_signatures
from mt.metrics.fidelity.counts import compare_lines
from mt.metrics.sacre import SacreMetric
from mt.metrics.stages import stages_for
from mt.metrics.tokens import Segment, split_corpus
from mt.trees.sentence import Sentence


class Summable(NamedTuple):
    """A metric in the form that bootstrap resampling needs: a row of numbers for each sentence."""

    rows: Sequence[Sequence[float]]
    formula: Formula
    signature: str = ""


def summable(
    metric: str,
    hypotheses: Sequence[str],
    references: Sequence[Sequence[str]],
    *,
    lowercase: bool,
    tokenize: str,
    language: str,
) -> Summable:
    """A corpus's rows for bleu, chrf, chrf++, ter, nist, meteor or gtm, scaled as in `Scores`."""
    if metric in ("bleu", "chrf", "chrf++", "ter"):
        sacre = SacreMetric(
            metric,
            hypotheses,
            references,
            lowercase=lowercase,
            tokenize=tokenize,
            language=language,
        )
        # sacreBLEU's own significance tests use these two methods, and it has no public ones.
        rows = sacre.scorer._extract_corpus_statistics(sacre.hypotheses, sacre.references)

        def formula(sums: list[float]) -> dict[str, float]:
            score = sacre.scorer._compute_score_from_stats(sums)
            return {metric: score.score} | (_bleu_by_order(score) if metric == "bleu" else {})

        return Summable(rows, formula, sacre.signature())

    stages = stages_for(language) if metric == "meteor" else []
    signature = own_signatures(len(references), lowercase, tokenize, language, stages)[metric]
    lowercase = lowercase or metric == "meteor"
    segments = split_corpus(
        hypotheses, references, lowercase=lowercase, tokenize=tokenize, language=language
    )
    if metric == "meteor":
        return Summable(meteor.statistics(segments, stages), _meteor, signature)
    if metric == "gtm":
        return Summable(gtm.statistics(segments), _gtm, signature)
    return Summable(_nist_rows(segments), _nist, signature)


def summable_faults(
    sources: Sequence[Sentence], hypotheses: Sequence[str], references: Sequence[Sequence[str]]
) -> Summable:
    """A corpus's rows for lost_numbers, invented_numbers and the like, which are plain totals."""
    columns = {}
    for kind, lines in compare_lines(sources, hypotheses, references).items():
        columns[f"lost_{kind}"] = [line.lost for line in lines]
        columns[f"invented_{kind}"] = [line.invented for line in lines]
    rows = list(zip(*columns.values(), strict=True))
    return Summable(rows, lambda sums: dict(zip(columns, sums, strict=True)))


def _bleu_by_order(score: Any) -> dict[str, float]:
    scores, product = {}, 1.0
    for order, precision in enumerate(score.precisions, 1):
        product *= precision
        scores[f"bleu_only_{order}"] = precision
        scores[f"bleu_{order}"] = score.bp * product ** (1 / order)
    return scores


def _meteor(sums: list[float]) -> dict[str, float]:
    return {"meteor": meteor.score([meteor.Statistics(*map(int, sums))])}


def _gtm(sums: list[float]) -> dict[str, float]:
    matches, hypothesis_length, reference_length = sums
    score = gtm.score([gtm.Statistics(matches, int(hypothesis_length), reference_length)])
    return {f"gtm_{name}": value for name, value in score._asdict().items()}


def _nist_rows(segments: Sequence[Segment]) -> list[tuple[float, ...]]:
    return [(*matched, *ngrams, length) for matched, ngrams, length in nist.statistics(segments)]


def _nist(sums: list[float]) -> dict[str, float]:
    matched, ngrams = sums[: nist.MAX_ORDER], map(int, sums[nist.MAX_ORDER : -1])
    by_order = nist.score_by_order([nist.Statistics(tuple(matched), tuple(ngrams), sums[-1])])
    return {
        "nist": sum(by_order),
        **{f"nist_only_{order}": score for order, score in enumerate(by_order, 1)},
        **{f"nist_{order}": score for order, score in enumerate(accumulate(by_order), 1)},
    }
