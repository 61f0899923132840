"""The requests of the workbench page, and their answers. They are no part of the interface."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from typing import Any

from mt.api.translating.explanation import Explanation, Step
from mt.api.translating.translation import Translation
from mt.api.translator import Translator, tokens_of
from mt.formats.files.textfile import compose
from mt.report.derivations import DOUBTFUL, derivation_card, examples_of, step_that_writes
from mt.server.libretranslate import Direction, Suggestion, lines_of
from mt.server.models import Served, model_for


class Text(Direction):
    """Some lines to translate, or one to explain."""

    q: str


def translate(models: Sequence[Served], asked: Text) -> dict[str, Any]:
    """Each line with its translation in pieces."""
    translator = model_for(models, asked.source, asked.target, asked.q).translator
    lines = lines_of(compose(asked.q))
    return {
        "lines": [
            {
                "source": line,
                "text": found.text,
                "confidence": found.confidence,
                "flags": [flag._asdict() for flag in found.flags],
                "tokens": list(_tokens(translator, found)),
            }
            for line, found in zip(lines, translator.translate_all(lines, jobs=1), strict=True)
        ]
    }


def _tokens(translator: Translator, found: Translation) -> Iterator[dict[str, Any]]:
    """A token of several words stands for the most doubtful of them, and a tag for none."""
    start = 0
    for token in tokens_of(translator, found):
        places = range(start, start := start + len(token.words))
        word = min(places, key=found.word_confidences.__getitem__, default=None)
        confidence = 1.0 if word is None else found.word_confidences[word]
        yield {
            "text": token.form,
            "gap": token.gap,
            "word": word,
            "confidence": confidence,
            "doubtful": confidence < DOUBTFUL and any(map(str.isalnum, token.form)),
        }


def explain(models: Sequence[Served], asked: Text, with_examples: bool) -> dict[str, Any]:
    """The derivation of a line as markup, and the reasons for each word of its translation."""
    translator = model_for(models, asked.source, asked.target, asked.q).translator
    line = " ".join(lines_of(compose(asked.q)))
    explanation = translator.translate(line, explain=True).explanation
    assert explanation
    if not with_examples:
        explanation = replace(explanation, steps=_without_examples(explanation.steps))
    card = derivation_card(explanation)
    return {
        "text": explanation.text,
        "figure": card.figure,
        "details": card.details,
        "words": [_reasons(place, explanation) for place in range(len(explanation.target_words))],
    }


def _reasons(position: int, explanation: Explanation) -> dict[str, Any]:
    step = step_that_writes(position, explanation)
    origin = next((source for source, target in explanation.links if target == position), None)
    return {
        "source": "" if origin is None else explanation.source_words[origin],
        "choices": [] if origin is None else explanation.word_choices[origin],
        "rule": step and {"kind": step.kind, "source": step.source, "target": step.target},
        "examples": examples_of(step, explanation) if step else [],
    }


def _without_examples(roots: tuple[Step, ...]) -> tuple[Step, ...]:
    steps = list(roots)
    for step in steps:
        steps += step.children
    bare: dict[int, Step] = {}
    for step in reversed(steps):
        children = tuple(bare[id(child)] for child in step.children)
        bare[id(step)] = replace(step, children=children, examples=())
    return tuple(bare[id(root)] for root in roots)


def add_term(models: Sequence[Served], given: Suggestion) -> dict[str, Any]:
    """Add a term and its translation to a model's glossary."""
    model_for(models, given.source, given.target, given.q).translator.add_term(given.q, given.s)
    return {"success": True}
