"""The page that shows how each translation was derived, and its n-best alternatives."""

from collections.abc import Iterable, Iterator
from dataclasses import replace

from mt.api.translating.explanation import Explanation, Step
from mt.formats.files.textfile import FilePath
from mt.report.figures import Tie, draw_pair
from mt.report.layout import Side
from mt.report.link_cards import counted
from mt.report.pages import Card, Page, render, write_page
from mt.report.svg import Mark, hue_of
from mt.trees.sentence import PlainSentence


def write_explanations(explanations: Iterable[Explanation], path: FilePath) -> None:
    """Write one HTML file. Explanations are taken one at a time, so they may be a stream."""
    cards = (
        replace(derivation_card(explanation), title=f"Sentence {number}")
        for number, explanation in enumerate(explanations, 1)
    )
    write_page(Page("Derivations", cards, ranking="Lowest score a word first"), path)


def _walk(roots: tuple[Step, ...]) -> Iterator[tuple[Step, int]]:
    """Each step before its children, with its depth."""
    pending = [(step, 0) for step in reversed(roots)]
    while pending:
        step, depth = pending.pop()
        yield step, depth
        pending += [(child, depth + 1) for child in reversed(step.children)]


def derivation_card(explanation: Explanation) -> Card:
    """The card of one translation: which words each step translates, and what it scores."""
    rows = []
    ties: list[Tie] = []
    for key, (step, depth) in enumerate(_walk(explanation.steps)):
        mark = Mark((key,), "alone")
        if step.source_positions or step.target_positions:
            note = f"step {key + 1}, {step.kind}: {step.source} → {step.target}"
            mark = Mark((key,), "large", hue_of(len(ties)), note)
            ties.append(Tie(step.source_positions, step.target_positions, mark))
        rows.append((step, depth, mark))
    source = Side(
        PlainSentence(explanation.source_words),
        {word: tie.mark for tie in ties for word in tie.sources},
    )
    target = Side(
        PlainSentence(explanation.target_words),
        {word: tie.mark for tie in ties for word in tie.targets},
    )
    whole = explanation.score - sum(step.score for step, _, _ in rows)
    return Card(
        "",
        " ".join(explanation.source_words),
        explanation.text,
        draw_pair(source, target, ties) if ties or explanation.source_words else "",
        f"score {explanation.score:.2f}, {counted(len(rows), 'step')}".replace("-", "−"),
        render("derivation.html", explanation=explanation, rows=rows, whole=whole),
        -explanation.score / max(len(explanation.source_words), 1),
    )
