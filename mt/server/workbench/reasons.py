"""Says why a row was translated as it was."""

from collections.abc import Sequence
from dataclasses import replace
from typing import Any

from mt.api.translating.explanation import Explanation, Step
from mt.report.derivations import derivation_card, examples_of, step_that_writes
from mt.server.libretranslate import Direction
from mt.server.models import Served, model_for
from mt.server.workbench.rows import Row
from mt.text.reading.plural_hints import without_hints


class ToExplain(Direction):
    """One row."""

    row: Row


def explain(models: Sequence[Served], asked: ToExplain, with_examples: bool) -> dict[str, Any]:
    """The derivation of a row as markup, and the reasons for each word of its translation."""
    translator = model_for(models, asked.source, asked.target, "").translator
    line = asked.row.hinted(asked.row.source, translator)
    explanation = translator.translate(line, explain=True).explanation
    assert explanation
    if not with_examples:
        explanation = replace(explanation, steps=_without_examples(explanation.steps))
    card = derivation_card(explanation)
    return {
        "text": without_hints(explanation.text),
        "figure": card.figure.markup if card.figure else "",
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
        "examples": examples_of(step) if step else [],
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
