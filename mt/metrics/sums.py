"""Each metric as a row of numbers for every sentence and a formula over their sums."""

import math
from collections.abc import Iterable, Mapping, Sequence
from itertools import accumulate
from os import PathLike
from typing import Any, NamedTuple

from mt.metrics import gtm, meteor, nist
from mt.metrics.bootstrap import Formula
from mt.metrics.fidelity.counts import compare_lines
from mt.metrics.sacre import SacreMetric
from mt.metrics.stages import Stage, stages_for
from mt.metrics.tokens import TURKISH_CASE, Segment, has_turkish_case, split_corpus
from mt.trees.sentence import Sentence


class Summable(NamedTuple):
    """A metric in the form that bootstrap resampling needs: a row of numbers for each sentence."""

    rows: Sequence[Sequence[float]]
    formula: Formula
    signature: str = ""

    def scores(self, sentences: Iterable[int] | None = None) -> Mapping[str, float]:
        """Of the whole corpus, or of some of its sentences."""
        rows = self.rows if sentences is None else [self.rows[number] for number in sentences]
        return self.formula([math.fsum(column) for column in zip(*rows, strict=True)])


def summable(
    metric: str,
    hypotheses: Sequence[str],
    references: Sequence[Sequence[str]],
    *,
    lowercase: bool,
    tokenize: str,
    language: str,
    wordnet: str | PathLike[str] | None = None,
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
            return {metric: score.score} | (_parts_of_bleu(score) if metric == "bleu" else {})

        return Summable(rows, formula, sacre.signature())

    stages = stages_for(language, wordnet) if metric == "meteor" else []
    signature = _own_signatures(len(references), lowercase, tokenize, language, stages)[metric]
    lowercase = lowercase or metric == "meteor"
    segments = split_corpus(
        hypotheses, references, lowercase=lowercase, tokenize=tokenize, language=language
    )
    if metric == "meteor":
        return Summable(meteor.statistics(segments, stages), _meteor, signature)
    if metric == "gtm":
        return Summable(gtm.statistics(segments), _gtm, signature)
    return Summable(_nist_rows(segments), _nist, signature)


def _own_signatures(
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


def _parts_of_bleu(score: Any) -> dict[str, float]:
    scores = {
        "brevity_penalty": score.bp,
        "hypothesis_tokens": score.sys_len,
        "reference_tokens": score.ref_len,
    }
    product = 1.0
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
