"""The page that shows how each translation was derived, and its n-best alternatives."""

import re
from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import chain, count, pairwise

from mt.api.translating.explanation import Explanation, Step, TreePair
from mt.report.figures import Tie, draw_pair
from mt.report.layout import Side
from mt.report.link_cards import counted
from mt.report.pages import Card, Page, render
from mt.report.svg import Mark, Picture, hue_of, in_rows, with_caption
from mt.trees.sentence import DependencyTree, PhraseTree, PlainSentence, Sentence

#: A word of lower confidence is marked.
DOUBTFUL = 0.5
#: A stretch of a sentence, and whether it is of the rule.
Run = tuple[str, bool]
_LEAST_WIDTH, _RULE_BAND = 900, 48
_SITE = re.compile(r"#\d+")
_LEGEND = (
    ("chip", "the parts of one rule"),
    ("cut", "an arc between two rules"),
    ("chip alone doubtful", "a doubtful word"),
)


def derivations_page(explanations: Sequence[Explanation]) -> Page:
    """A card for each translation."""
    cards = (
        replace(derivation_card(explanation), title=f"Sentence {number}")
        for number, explanation in enumerate(explanations, 1)
    )
    if all(explanation.has_confidence for explanation in explanations):
        return Page("Derivations", cards, legend=_LEGEND, rankings=["Least confident first"])
    has_arcs = any(isinstance(each.source_tree, DependencyTree) for each in explanations)
    return Page("Derivations", cards, legend=_LEGEND[: 1 + has_arcs])


def _walk(roots: tuple[Step, ...]) -> Iterator[tuple[Step, int]]:
    """Each step before its children, with its depth."""
    pending = [(step, 0) for step in reversed(roots)]
    while pending:
        step, depth = pending.pop()
        yield step, depth
        pending += [(child, depth + 1) for child in reversed(step.children)]


def derivation_card(explanation: Explanation) -> Card:
    """The card of one translation: which words each step translates, and what it scores."""
    steps, marks, rows, hues = [], [], [], map(hue_of, count())
    for key, (step, depth) in enumerate(_walk(explanation.steps)):
        note = f"step {key + 1}, {step.kind}: {step.source} → {step.target}"
        is_drawn = step.source_positions or step.target_positions or step.trees
        steps.append(step)
        marks.append(Mark((key,), "large", next(hues), note) if is_drawn else Mark((key,), "alone"))
        rows.append((step, depth, marks[-1], examples_of(step)))
    whole = explanation.score - sum(step.score for step in steps)
    facts = f"score {explanation.score:.2f}, {counted(len(steps), 'step')}".replace("-", "−")
    return Card(
        "",
        " ".join(explanation.source_words),
        explanation.text,
        _figure(explanation, steps, marks) if explanation.source_words else None,
        f"confidence {explanation.confidence:.2f}, {facts}"
        if explanation.has_confidence
        else facts,
        render("derivation.html", explanation=explanation, rows=rows, whole=whole),
        [1 - explanation.confidence],
    )


def step_that_writes(position: int, explanation: Explanation) -> Step | None:
    """The step of a word of the translation. A final mark that was put back has none."""
    steps = (step for step, _ in _walk(explanation.steps))
    return next((step for step in steps if position in step.target_positions), None)


def examples_of(step: Step) -> list[tuple[str, list[Run], list[Run]]]:
    """The place of each pair that a step comes from, and its sides with the step's words marked."""
    return [
        (each.place, _runs(each.source, each.source_spans), _runs(each.target, each.target_spans))
        for each in step.examples
    ]


def _runs(text: str, spans: Sequence[tuple[int, int]]) -> list[Run]:
    stretches = enumerate(pairwise([0, *chain(*spans), len(text)]))
    return [(text[start:end], number % 2 == 1) for number, (start, end) in stretches if start < end]


def _figure(explanation: Explanation, steps: list[Step], marks: list[Mark]) -> Picture:
    """The two sentences, and under them each rule that is a pair of trees."""
    sources, targets = dict[int, Mark](), dict[int, Mark]()
    for step, mark in zip(steps, marks, strict=True):
        sources |= dict.fromkeys(step.source_positions, mark)
        targets |= dict.fromkeys(step.target_positions, mark)
    if explanation.has_confidence:
        for word, confidence in enumerate(explanation.word_confidences):
            targets[word] = _with_confidence(targets.get(word, Mark()), confidence)
    source = _side(explanation.source_tree or PlainSentence(explanation.source_words), sources)
    target = _side(explanation.target_tree or PlainSentence(explanation.target_words), targets)
    rules = [(step.trees, mark) for step, mark in zip(steps, marks, strict=True) if step.trees]
    if any(rule.source_nodes for rule, _ in rules):
        whole = _composed_fragments(source, target, rules)
    else:
        whole = draw_pair(source, target, _word_ties(explanation, steps, marks))
    if not rules:
        return whole
    width = max(whole.width, _LEAST_WIDTH)
    return in_rows([whole, in_rows([_rule_picture(*rule) for rule in rules], width)], 0)


def _word_ties(explanation: Explanation, steps: list[Step], marks: list[Mark]) -> list[Tie]:
    ties, sources_of = [], defaultdict(list)
    for source, target in explanation.links:
        sources_of[target].append(source)
    for step, mark in zip(steps, marks, strict=True):
        links = [Tie([s], [t], mark) for t in step.target_positions for s in sources_of[t]]
        # Of a rule without links it is only known that its two sides belong together.
        ties += links or [Tie(step.source_positions, step.target_positions, mark)]
    return ties


def _composed_fragments(source: Side, target: Side, rules: list[tuple[TreePair, Mark]]) -> Picture:
    """Each node has the colour of its fragment, and the roots of a fragment pair are linked."""
    source.nodes = {node: mark for rule, mark in rules for node in rule.source_nodes}
    target.nodes = {node: mark for rule, mark in rules for node in rule.target_nodes}
    ties = [Tie(rule.source_nodes[:1], rule.target_nodes[:1], mark) for rule, mark in rules]
    return draw_pair(source, target, ties, on_nodes=True)


def _rule_picture(rule: TreePair, mark: Mark) -> Picture:
    """A substitution site stays blank, since another rule fills it."""
    sides = []
    for tree in rule.source, rule.target:
        words = dict.fromkeys(range(len(tree.words)), mark)
        if isinstance(tree, PhraseTree):
            sites = {word for word in words if _SITE.fullmatch(tree.words[word])}
            words |= dict.fromkeys(sites, Mark(kind="alone"))
            sides.append(Side(tree, words, dict.fromkeys(range(len(tree.labels)), mark)))
        else:
            sides.append(Side(tree, words, arcs=words))
    ties = [Tie([source], [target], mark) for source, target in rule.links]
    on_nodes = isinstance(rule.source, PhraseTree)
    picture = draw_pair(sides[0], sides[1], ties, on_nodes=on_nodes, band=_RULE_BAND)
    seen = f", seen {counted(rule.occurrences, 'time')}" if rule.occurrences else ""
    return with_caption(picture, f"step {mark.keys[0] + 1}{seen}")


def _side(sentence: Sentence, words: dict[int, Mark]) -> Side:
    """An arc inside a step has the step's colour, and one between two steps is cut."""
    heads = sentence.heads if isinstance(sentence, DependencyTree) else ()

    def is_inside(word: int, head: int) -> bool:
        return word in words and head in words and words[word].keys == words[head].keys != ()

    arcs = {
        word: replace(words[word], kind="large") if is_inside(word, head) else Mark(kind="cut")
        for word, head in enumerate(heads)
    }
    return Side(sentence, words, arcs=arcs)


def _with_confidence(mark: Mark, confidence: float) -> Mark:
    kind = f"{mark.kind} doubtful" if confidence < DOUBTFUL else mark.kind
    return replace(mark, kind=kind, note=f"confidence {confidence:.2f} · {mark.note}".rstrip(" ·"))
