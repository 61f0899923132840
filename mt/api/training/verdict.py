"""Measures a model on pairs that it has not seen, and says what that means for its use."""

from collections.abc import Iterator, Sequence
from typing import Any

from mt.api.translating.translation import Translation
from mt.trees.sentence import Sentence

# By the least chrF. These are model-written, from reading the output for some twenty languages.
_EXPECTATIONS = (
    (60, "drafts that are worth correcting"),
    (45, "rough drafts: the sense mostly comes through, but most sentences need correcting"),
    (30, "a gloss: many words are right, and most sentences are not"),
    (0, "little more than single words"),
)
_MANY_UNKNOWN = 0.05


def figures_of(
    sources: Sequence[Sentence], found: Sequence[Translation], references: Sequence[str]
) -> dict[str, Any]:
    """For a model's statistics."""
    from sacrebleu.metrics.chrf import CHRF

    chrf = CHRF(lowercase=True).corpus_score([each.text for each in found], [references])
    words = sum(_has_letters(word) for source in sources for word in source.words)
    unknown = sum(_has_letters(word) for each in found for word in each.unknown_words)
    return {
        "held_out_pairs": len(found),
        "held_out_chrf": round(chrf.score, 1),
        "held_out_unknown_share": round(unknown / max(1, words), 3),
    }


def verdict_on(statistics: dict[str, Any]) -> Iterator[str]:
    """The lines with which training ends."""
    if "held_out_chrf" not in statistics:
        yield "The model was neither measured nor tuned. A dev set would show how good it is."
        return
    chrf, unknown = statistics["held_out_chrf"], statistics["held_out_unknown_share"]
    yield (
        f"On {statistics['held_out_pairs']:,} pairs that it was not trained on, "
        f"chrF is {chrf:.1f}, and {unknown:.1%} of the words are unknown."
    )
    expected = next(text for least, text in _EXPECTATIONS if chrf >= least)
    yield f"For text like that, expect {expected}."
    if unknown >= _MANY_UNKNOWN:
        yield "More pairs would help most. treemt select chooses what to translate next."
    is_tuned = len(statistics.get("dev_bleu_by_round", ())) > 1
    yield "The weights were tuned." if is_tuned else "The weights were not tuned."


def _has_letters(word: str) -> bool:
    return any(map(str.isalpha, word))
