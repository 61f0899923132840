"""The page that shows how each translation was derived, and its n-best alternatives."""

from collections.abc import Iterable, Iterator
from dataclasses import replace

from mt.api.translating.explanation import Explanation, Step
from mt.formats.files.textfile import FilePath
from mt.report.examples import Run, marked
from mt.report.figures import Tie, draw_pair
from mt.report.layout import Side
from mt.report.link_cards import counted
from mt.report.pages import Card, Page, render, write_page
from mt.report.svg import Mark, hue_of
from mt.trees.sentence import DependencyTree, PlainSentence, Sentence

#: A word of lower confidence is marked.
DOUBTFUL = 0.5
_LEGEND = (
    ("chip", "the words and arcs of one rule"),
    ("cut", "an arc between two rules"),
    ("chip alone doubtful", "a doubtful word"),
)


def write_explanations(explanations: Iterable[Explanation], path: FilePath) -> None:
    """Write one HTML file. Explanations are taken one at a time, so they may be a stream."""
    cards = (
        replace(derivation_card(explanation), title=f"Sentence {number}")
        for number, explanation in enumerate(explanations, 1)
    )
    write_page(Page("Derivations", cards, legend=_LEGEND, ranking="Least confident first"), path)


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
        rows.append((step, depth, mark, examples_of(step, explanation)))
    whole = explanation.score - sum(step.score for step, *_ in rows)
    facts = f"confidence {explanation.confidence:.2f}, score {explanation.score:.2f}"
    return Card(
        "",
        " ".join(explanation.source_words),
        explanation.text,
        _figure(explanation, ties) if ties or explanation.source_words else "",
        f"{facts}, {counted(len(rows), 'step')}".replace("-", "−"),
        render("derivation.html", explanation=explanation, rows=rows, whole=whole),
        1 - explanation.confidence,
    )


def step_that_writes(position: int, explanation: Explanation) -> Step | None:
    """The step of a word of the translation. A final mark that was put back has none."""
    steps = (step for step, _ in _walk(explanation.steps))
    return next((step for step in steps if position in step.target_positions), None)


def examples_of(step: Step, explanation: Explanation) -> list[tuple[str, list[Run], list[Run]]]:
    """The place of each pair that a step comes from, and its sides with the step's words marked."""
    sources = [explanation.source_words[position] for position in step.source_positions]
    targets = [explanation.target_words[position] for position in step.target_positions]
    if step.kind == "exact match":
        sources = targets = []
    return [(e.place, marked(e.source, sources), marked(e.target, targets)) for e in step.examples]


def _figure(explanation: Explanation, ties: list[Tie]) -> str:
    """`ties` has the words of each step."""
    sources = {word: tie.mark for tie in ties for word in tie.sources}
    targets = {word: tie.mark for tie in ties for word in tie.targets}
    links = [Tie([s], [t], targets[t]) for s, t in explanation.links if t in targets]
    # Of a fragment without links it is only known that its two sides belong together.
    linked = {link.mark for link in links}
    links += [tie for tie in ties if tie.mark not in linked]
    source = _side(explanation.source_tree or PlainSentence(explanation.source_words), sources)
    target = _side(explanation.target_tree or PlainSentence(explanation.target_words), targets)
    confident = {
        word: _with_confidence(targets.get(word, Mark()), confidence)
        for word, confidence in enumerate(explanation.word_confidences)
    }
    return draw_pair(source, replace(target, words=targets | confident), links)


def _side(sentence: Sentence, words: dict[int, Mark]) -> Side:
    """An arc inside a step has the step's colour, and one between two steps is cut."""
    heads = sentence.heads if isinstance(sentence, DependencyTree) else ()
    arcs = {
        word: words[word] if word in words and words[word] == words.get(head) else Mark(kind="cut")
        for word, head in enumerate(heads)
    }
    return Side(sentence, words, arcs=arcs)


def _with_confidence(mark: Mark, confidence: float) -> Mark:
    kind = f"{mark.kind} doubtful" if confidence < DOUBTFUL else mark.kind
    return replace(mark, kind=kind, note=f"confidence {confidence:.2f} · {mark.note}".rstrip(" ·"))
