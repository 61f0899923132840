"""The tokenisation that BLEU, NIST, METEOR and GTM share."""

from collections.abc import Sequence
from typing import NamedTuple

from mt.errors import TreemtError

# sacreBLEU's other tokenisers need a download or another package.
TOKENIZERS = ("13a", "none", "intl", "char", "zh")

Words = tuple[str, ...]


class Segment(NamedTuple):
    """One hypothesis with its references."""

    hypothesis: Words
    references: tuple[Words, ...]

    @property
    def mean_reference_length(self) -> float:
        """The mean number of words in the references."""
        return sum(map(len, self.references)) / len(self.references)


def check_tokenizer(name: str) -> None:
    """Refuse a name that is not in TOKENIZERS."""
    if name not in TOKENIZERS:
        raise TreemtError(f"Unknown tokeniser {name!r}", f"Use one of: {', '.join(TOKENIZERS)}.")


def split_corpus(
    hypotheses: Sequence[str],
    references: Sequence[Sequence[str]],
    *,
    lowercase: bool,
    tokenize: str,
) -> list[Segment]:
    """Split every line into the words that sacreBLEU's BLEU counts."""
    from sacrebleu.metrics.bleu import BLEU

    tokenizer = BLEU(tokenize=tokenize).tokenizer

    def split(line: str) -> Words:
        cased = line.lower() if lowercase else line
        return tuple(tokenizer(cased.rstrip()).split())

    return [
        Segment(split(hypothesis), tuple(map(split, lines)))
        for hypothesis, *lines in zip(hypotheses, *references, strict=True)
    ]
