"""BLEU, chrF and TER, each with its signature, as sacreBLEU computes them."""

from collections.abc import Sequence
from typing import TYPE_CHECKING, Any

if TYPE_CHECKING:
    from sacrebleu.metrics.bleu import BLEUScore


def metric_named(name: str, *, lowercase: bool = False, tokenize: str = "13a") -> Any:
    """sacreBLEU's ``bleu``, ``chrf`` or ``ter``."""
    from sacrebleu.metrics.bleu import BLEU
    from sacrebleu.metrics.chrf import CHRF
    from sacrebleu.metrics.ter import TER

    if name == "bleu":
        # Treebank text is tokenised on purpose; `force` only silences the warning about that.
        return BLEU(lowercase=lowercase, tokenize=tokenize, force=True)
    if name == "chrf":
        return CHRF(lowercase=lowercase)
    # By default TER splits on spaces, which would make a Chinese sentence one word.
    chinese = tokenize == "zh"
    return TER(normalized=chinese, asian_support=chinese)


def bleu(
    hypotheses: Sequence[str],
    references: Sequence[Sequence[str]],
    *,
    lowercase: bool,
    tokenize: str,
) -> tuple["BLEUScore", str]:
    """Corpus BLEU with its parts, and its signature."""
    metric = metric_named("bleu", lowercase=lowercase, tokenize=tokenize)
    return metric.corpus_score(hypotheses, references), str(metric.get_signature())


def chrf(
    hypotheses: Sequence[str], references: Sequence[Sequence[str]], *, lowercase: bool
) -> tuple[float, str]:
    """Corpus chrF and its signature."""
    metric = metric_named("chrf", lowercase=lowercase)
    return float(metric.corpus_score(hypotheses, references).score), str(metric.get_signature())


def ter(
    hypotheses: Sequence[str], references: Sequence[Sequence[str]], *, tokenize: str
) -> tuple[float, str]:
    """Corpus TER and its signature."""
    metric = metric_named("ter", tokenize=tokenize)
    return float(metric.corpus_score(hypotheses, references).score), str(metric.get_signature())
