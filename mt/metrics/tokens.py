"""How the metrics split text into words and fold its case."""

import re
from collections.abc import Callable, Sequence
from typing import NamedTuple

from mt.errors import TreemtError
from mt.formats.language_names import base_of, code_of
from mt.text.case import turkish_lower
from mt.text.characters import LETTER, UNSPACED, classes
from mt.text.reading.raw import is_running_text

# sacreBLEU's other tokenisers need a download or another package.
TOKENIZERS = ("13a", "none", "intl", "char", "zh")

#: What a signature says for ``case`` when I is folded to ı, and İ to i.
TURKISH_CASE = "lc-turkish"

# French keeps a space before some marks, but never before these.
_DETACHED_MARK = re.compile(r"\S (?:[,،] |[.。।]$)")
_LEAST_DETACHED_SHARE = 0.03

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


def has_turkish_case(language: str) -> bool:
    """Whether a language code, such as ``tr`` or ``az-Latn``, has a dotted and a dotless i."""
    return base_of(code_of(language) or "") in ("tr", "az")


def lower_turkish(line: str) -> str:
    """Turkish lower case, also of an İ whose dot is a separate character."""
    # Other tools' lower case of İ is an i with such a dot.
    return turkish_lower(line.replace("I\u0307", "İ").replace("i\u0307", "i"))


def is_unspaced_script(lines: Sequence[str]) -> bool:
    """Whether text is mostly in a script that is written without spaces, such as Han or Thai."""
    found = classes("".join(lines))
    return found.count(UNSPACED) > found.count(LETTER)


def is_tokenised(lines: Sequence[str]) -> bool:
    """Whether commas and full stops stand apart. Text with neither is not taken as tokenised."""
    detached = sum(bool(_DETACHED_MARK.search(line.rstrip())) for line in lines)
    if detached <= _LEAST_DETACHED_SHARE * len(lines):
        return False
    return not is_running_text([line.split() for line in lines])


def split_corpus(
    hypotheses: Sequence[str],
    references: Sequence[Sequence[str]],
    *,
    lowercase: bool,
    tokenize: str,
    language: str = "english",
) -> list[Segment]:
    """Split every line into the words that sacreBLEU's BLEU counts."""
    split = splitter(lowercase, tokenize, language)
    return [
        Segment(split(hypothesis), tuple(map(split, lines)))
        for hypothesis, *lines in zip(hypotheses, *references, strict=True)
    ]


def splitter(lowercase: bool, tokenize: str, language: str) -> Callable[[str], Words]:
    """The function that splits one line so."""
    from sacrebleu.metrics.bleu import BLEU

    tokenizer = BLEU(tokenize=tokenize).tokenizer
    lower = lower_turkish if has_turkish_case(language) else str.lower

    def split(line: str) -> Words:
        cased = lower(line) if lowercase else line
        return tuple(tokenizer(cased.rstrip()).split())

    return split
