"""Turns the edges of a derivation into the steps that an explanation shows."""

from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import Any, NamedTuple

import numpy as np

from mt.api.translating.composition import composed_dependencies, joined_drawings
from mt.api.translating.examples import marked_example
from mt.api.translating.explanation import Alternative, Explanation, Step, TreePair
from mt.api.translating.sentences import Result, SentenceTranslator
from mt.api.translating.translation import Translation
from mt.arrays.types import Array
from mt.morphology.affixes import is_affix
from mt.morphology.loose_affixes import words_among
from mt.systems.base import Decoded, Drawing, DrawnRule, Input, System
from mt.trees.sentence import DependencyTree, Sentence

_EXAMPLES, _WORD_CHOICES = 3, 8


@dataclass
class _Draft:
    kind: str
    features: Array
    rule: int = -1
    #: That of its first edge in the derivation.
    place: int = -1
    covered: list[int] = field(default_factory=list)
    #: In target order: a position in the sentence's translation, or ~(the number of a step below).
    output: list[int] = field(default_factory=list)


class _Written(NamedTuple):
    """A word or a morph of the translation, and the position of its word."""

    text: str
    position: int


def explanation_of(
    sentences: SentenceTranslator,
    results: Sequence[Result],
    best: Translation,
    others: Sequence[Translation],
    trees: tuple[Sentence | None, DependencyTree | None],
) -> Explanation:
    """Why a line, whose sentences had these results, was translated as `best`."""
    source = tuple(word for result in results for word in result.source.sentence.words)
    steps: list[Step] = []
    links: list[tuple[int, int]] = []
    sources = targets = range(0)
    system = sentences.system
    drawings, composed = joined_drawings(
        [system.drawing(r.decoded, _EXAMPLES) if r.decoded else Drawing({}) for r in results],
        ([r.source.sentence.words for r in results], [r.ranked[0].words for r in results]),
    )
    for result, drawing in zip(results, drawings, strict=True):
        sources = range(sources.stop, sources.stop + len(result.source.sentence.words))
        targets = range(targets.stop, targets.stop + len(result.ranked[0].words))
        if result.exact_match:
            sides = " ".join(result.source.sentence.words), " ".join(result.ranked[0].words)
            places = tuple(sources), tuple(targets)
            steps.append(Step("exact match", *sides, *places, 0.0, examples=(result.exact_match,)))
        elif result.decoded and result.given:
            written = _written(sentences.morphs_of(result.decoded, 0), best.words, targets.start)
            steps.append(
                _derivation_step(
                    result.given, result.decoded, drawing, sentences, written, sources.start
                )
            )
            origins = result.decoded.candidates.origins[: len(written)].tolist()
            linked = zip(map(result.given.word_at, origins), written, strict=True)
            links += dict.fromkeys((sources[s], t.position) for s, t in linked if s >= 0)
    source_tree, target_tree = composed or trees
    decoded = [result.decoded for result in results if result.decoded]
    return Explanation(
        source,
        best.words,
        best.text,
        best.score,
        best.features,
        dict(sentences.system.weights),
        tuple(steps),
        tuple(Alternative(other.text, other.score) for other in others),
        source_tree,
        target_tree or composed_dependencies(steps, best.words),
        tuple(links),
        tuple(choices for result in results for choices in _word_choices(result, sentences)),
        best.confidence,
        best.word_confidences,
        has_confidence=all(each.confidences for each in decoded),
        has_examples=bool(composed) or system.holds_corpus(system.settings),
    )


def _written(morphs: Sequence[str], words: Sequence[str], start: int) -> list[_Written]:
    """For each morph of a sentence whose words stand among those of its line from `start` on."""
    return [
        _Written(morphs[place] if len(places) > 1 else words[position], position)
        for position, places in enumerate(words_among(morphs), start)
        for place in places
    ]


def _word_choices(result: Result, sentences: SentenceTranslator) -> list[tuple[str, ...]]:
    """For each source word, what the edges write that cover it or its stem alone, from the best."""
    typed, system = result.source.typed_words(), sentences.system
    choices: list[dict[str, None]] = [{} for _ in typed]
    if (decoded := result.decoded) and (given := result.given):
        forest, templates = decoded.forest, decoded.forest.templates
        # Neither a nonterminal nor an inserted word has an origin.
        others = np.bincount(templates.row_of_values(), forest.origins < 0, len(templates))
        edges = np.flatnonzero(
            (others == 0) & (templates.lengths > 0) & (forest.covered.lengths > 0)
        )
        weights = np.array(list(system.weights.values()))[: forest.features.shape[1]]
        scores = np.einsum("ek,k->e", forest.features[edges], weights)
        for edge in edges[np.argsort(-scores, kind="stable")].tolist():
            covered = forest.covered[edge].tolist()
            position, *others_covered = {given.word_at(n) for n in covered}
            has_stem = not all(is_affix(given.folded[n]) for n in covered)
            if has_stem and not others_covered and len(choices[position]) < _WORD_CHOICES:
                words = [
                    sentences.spell(decoded, w, typed[position]) for w in templates[edge].tolist()
                ]
                if not any(map(is_affix, words)):
                    choices[position][sentences.text.writer.detokeniser.text(words)] = None
    return list(map(tuple, choices))


def _derivation_step(
    given: Input,
    decoded: Decoded,
    drawing: Drawing,
    sentences: SentenceTranslator,
    target: Sequence[_Written],
    source_start: int,
) -> Step:
    """The chosen derivation as a tree of steps, of a sentence that starts so far into its line."""
    system, source = sentences.system, given.sentence.words
    drafts = _group_edges(decoded, system)
    names = list(system.weights)[: system.edge_features]
    steps: dict[int, Step] = {}
    firsts: dict[int, int] = {}
    for number, draft in reversed(list(enumerate(drafts))):
        below = sorted((~item for item in draft.output if item < 0), key=firsts.__getitem__)
        slots = {child: f"[{place}]" for place, child in enumerate(below, 1)}
        pattern = sorted(
            [(p, source[p]) for p in draft.covered] + [(firsts[c], slots[c]) for c in below]
        )
        firsts[number] = pattern[0][0]
        values = zip(names, draft.features.tolist(), strict=True)
        features = {name: value for name, value in values if value}
        origins = decoded.origins(draft.rule, _EXAMPLES) if decoded.origins else []
        drawn = drawing.rules.get(draft.place)
        sides = (drawn and drawn.notation) or (
            " ".join(text for _, text in pattern),
            " ".join(target[item].text if item >= 0 else slots[~item] for item in draft.output),
        )
        steps[number] = Step(
            draft.kind,
            *sides,
            tuple(sorted({source_start + given.word_at(position) for position in draft.covered})),
            tuple(dict.fromkeys(target[item].position for item in draft.output if item >= 0)),
            sum(system.weights[name] * value for name, value in features.items()),
            features,
            tuple(steps[child] for child in below),
            tuple(marked_example(o, sentences.text) for o in (drawn.origins if drawn else origins)),
            drawn and _tree_pair(drawn),
        )
    return steps[0]


def _tree_pair(rule: DrawnRule) -> TreePair:
    sources, targets = map(tuple, rule.nodes)
    return TreePair(rule.source, rule.target, tuple(rule.links), rule.occurrences, sources, targets)


def _group_edges(decoded: Decoded, system: System[Any, Any]) -> list[_Draft]:
    """Steps come before those below them."""
    forest, edges = decoded.forest, enumerate(decoded.candidates.edges[0].tolist())
    words = decoded.candidates.words[0]
    drafts = [_Draft("sentence", np.zeros(system.edge_features))]
    pending, written = [(~forest.goal, drafts[0])], 0
    while pending:
        symbol, draft = pending.pop()
        if symbol >= 0:
            if symbol != words[written]:  # it got another ending after the search
                draft.kind = "inflection"
            draft.output.append(written)
            written += 1
            continue
        place, edge = next(edges)
        features, covered = forest.features[edge, : system.edge_features], forest.covered[edge]
        if kind := system.step_kind(forest.rules[edge], features, len(covered) > 0):
            draft.output.append(~len(drafts))
            draft = _Draft(kind, np.zeros(system.edge_features), int(forest.rules[edge]), place)
            drafts.append(draft)
        draft.features += features
        draft.covered += covered.tolist()
        pending += [(symbol, draft) for symbol in reversed(forest.templates[edge].tolist())]
    return drafts
