"""BLEU, chrF and TER, each with its signature, as sacreBLEU computes them."""

from collections.abc import Callable, Sequence
from typing import Any

from mt.metrics.tokens import TURKISH_CASE, has_turkish_case, is_unspaced_script, lower_turkish


class SacreMetric:
    """sacreBLEU's ``bleu``, ``chrf``, ``chrf++`` or ``ter``, with the corpus to be scored."""

    def __init__(
        self,
        name: str,
        hypotheses: Sequence[str],
        references: Sequence[Sequence[str]],
        *,
        lowercase: bool,
        tokenize: str,
        language: str,
    ) -> None:
        self.scorer = _scorer(name, lowercase, tokenize)
        self.hypotheses, self.references = hypotheses, references
        # What is done to the text here, sacreBLEU cannot put in the signature itself.
        self._renamed: dict[str, str] = {}
        if (lowercase or name == "ter") and has_turkish_case(language):
            self._rewrite(lower_turkish)
            self._renamed["case:lc"] = f"case:{TURKISH_CASE}"
        if name == "ter" and tokenize == "char" and is_unspaced_script(references[0]):
            self._rewrite(" ".join)
            self._renamed["tok:tercom"] = "tok:char"

    def signature(self) -> str:
        """The settings behind the score. sacreBLEU knows them only once it has scored."""
        fields = str(self.scorer.get_signature()).split("|")
        return "|".join(self._renamed.get(field, field) for field in fields)

    def _rewrite(self, change: Callable[[str], str]) -> None:
        self.hypotheses = [change(line) for line in self.hypotheses]
        self.references = [[change(line) for line in lines] for lines in self.references]


def _scorer(name: str, lowercase: bool, tokenize: str) -> Any:
    from sacrebleu.metrics.bleu import BLEU
    from sacrebleu.metrics.chrf import CHRF
    from sacrebleu.metrics.ter import TER

    if name == "bleu":
        # Treebank text is tokenised on purpose; `force` only silences the warning about that.
        return BLEU(lowercase=lowercase, tokenize=tokenize, force=True)
    if name in ("chrf", "chrf++"):
        return CHRF(lowercase=lowercase, word_order=name.count("+"))
    # By default TER splits on spaces, which would make a Chinese sentence one word.
    chinese = tokenize == "zh"
    return TER(normalized=chinese, asian_support=chinese)
