"""What a translator gives for one line, and how the sentences of a line make up one."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass, field, replace
from typing import NamedTuple

from mt.api.translating.explanation import Explanation
from mt.trees.sentence import DependencyTree


class Flag(NamedTuple):
    """Something that may be wrong in a translation."""

    #: "unknown" for a word that is copied because the model has never seen it, "guessed" for one
    #: that is translated by a similar word, its parts or one doubtful link, "untranslated" for a
    #: known word that is copied or left out, and "negation" for a negation that may be lost or new.
    #: "uninflected" is for an inflected term of a glossary, whose translation stays as given.
    kind: str
    #: The word of the input.
    word: str


@dataclass(frozen=True)
class Translation:
    """The translation of one line or tree. `str` gives its text."""

    text: str
    #: The syntactic words of the translation.
    words: tuple[str, ...] = ()
    #: The sum of the features times `Translator.weights`.
    score: float = 0.0
    features: dict[str, float] = field(default_factory=dict)
    #: Whether one derivation covers the sentence, with no partial translation or unknown word.
    complete: bool = True
    #: The words of the input that the model has never seen.
    unknown_words: tuple[str, ...] = ()
    #: With `nbest`, the next best translations, all different.
    alternatives: tuple["Translation", ...] = ()
    #: With `explain`, the derivation.
    explanation: Explanation | None = None
    #: What may still be wrong.
    flags: tuple[Flag, ...] = ()
    #: With `tree`, its words with their lemmas, tags, features, heads and relations.
    tree: DependencyTree | None = None
    #: The chrF to expect of it, from 0 to 1.
    confidence: float = 1.0
    #: For each of the `words`, the chance that a translator would have written it too.
    word_confidences: tuple[float, ...] = ()

    def __str__(self) -> str:
        return self.text


def with_alternatives(ranked: Sequence[Translation], count: int) -> Translation:
    """The first translation, with the next different ones as its alternatives: `count` in all."""
    if len(ranked) == 1:
        return ranked[0]
    different: dict[str, Translation] = {}
    for translation in ranked:
        different.setdefault(translation.text, translation)
    return replace(ranked[0], alternatives=tuple(different.values())[1:count])


def of_sentences(
    rankings: Sequence[Sequence[Translation]], join: Callable[[Sequence[str]], str], count: int
) -> list[Translation]:
    """Up to `count` translations of a line, from those of each of its sentences, the best first.

    Each after the first differs from it in one sentence.
    """
    if len(rankings) == 1:
        return list(rankings[0])
    best = [ranked[0] for ranked in rankings]
    changes = [(n, other) for n, ranked in enumerate(rankings) for other in ranked[1:]]
    changes.sort(key=lambda change: best[change[0]].score - change[1].score)
    lines = [best, *([*best[:n], other, *best[n + 1 :]] for n, other in changes[: count - 1])]
    return [_joined(line, join) for line in lines]


def _joined(parts: Sequence[Translation], join: Callable[[Sequence[str]], str]) -> Translation:
    return Translation(
        join([part.text for part in parts]),
        tuple(word for part in parts for word in part.words),
        sum(part.score for part in parts),
        {name: sum(part.features[name] for part in parts) for name in parts[0].features},
        all(part.complete for part in parts),
        tuple(word for part in parts for word in part.unknown_words),
        flags=tuple(flag for part in parts for flag in part.flags),
        confidence=_mean_confidence(parts),
        word_confidences=tuple(each for part in parts for each in part.word_confidences),
    )


def _mean_confidence(parts: Sequence[Translation]) -> float:
    """Each part counts by its length."""
    length = sum(len(part.text) for part in parts)
    return round(sum(p.confidence * len(p.text) for p in parts) / length, 3) if length else 1.0
