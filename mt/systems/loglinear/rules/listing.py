"""Spells out the rules of a model."""

import math
from collections.abc import Iterator
from dataclasses import dataclass
from typing import NamedTuple

from mt.arrays.narrow import widen_reals
from mt.formats.sentences.brackets import escape
from mt.systems.loglinear._syntax import ATTACHMENT_SYMBOL, HEAD_LEFT, NONTERMINAL_SYMBOL, SIBLINGS
from mt.systems.loglinear.model import LogLinearModel
from mt.systems.loglinear.rules._source import SCORES
from mt.systems.loglinear.rules.grammar import Extraction
from mt.systems.loglinear.rules.table import Rules
from mt.systems.loglinear.settings import RuleSettings
from mt.trees.vocabulary import Vocabulary

_PROBABILITY = SCORES.index("target_given_source")
_INVERSE_PROBABILITY = SCORES.index("source_given_target")


@dataclass(frozen=True)
class Rule:
    """A rule as text, with its scores.

    ``(1)`` and ``(2)`` are nonterminals. An attachment's source says what kind of runs they are.
    """

    source: str
    target: str
    kind: str
    count: float
    probability: float
    inverse_probability: float


class _SourceSide(NamedTuple):
    rules: Rules
    node: int
    symbols: tuple[int, ...]


def list_rules(
    model: LogLinearModel,
    source: Vocabulary,
    target: Vocabulary,
    settings: RuleSettings,
    min_count: int = 1,
) -> Iterator[Rule]:
    """The rules seen at least `min_count` times, stored or not. A side's go from the best."""
    for rules, node, source_side in _source_sides(model, target, settings):
        is_attachment = source_side[0] == ATTACHMENT_SYMBOL
        for rule in range(rules.starts[node], rules.starts[node + 1]):
            if math.ceil(rules.counts[rule]) < min_count:
                continue
            symbols, scores = rules.target_sides[rule].tolist(), widen_reals(rules.scores[rule])
            yield Rule(
                _attachment(source_side, model)
                if is_attachment
                else _fragment(source_side, source),
                " ".join(escape(target[s]) if s >= 0 else f"({~s + 1})" for s in symbols),
                "attachment" if is_attachment else "fragment",
                float(rules.counts[rule]),
                math.exp(scores[_PROBABILITY]),
                math.exp(scores[_INVERSE_PROBABILITY]),
            )


def _source_sides(
    model: LogLinearModel, target: Vocabulary, settings: RuleSettings
) -> Iterator[_SourceSide]:
    grammar = model.rules
    assert grammar.stored
    if not grammar.corpus:
        yield from _walk(grammar.stored)
        return
    yield from (side for side in _walk(grammar.stored) if side.symbols[0] == ATTACHMENT_SYMBOL)
    words = model.language_model.numbers_of(target)
    for table in Extraction(grammar, model.language_model.ngrams, words, settings).tables():
        yield from _walk(table)


def _walk(rules: Rules) -> Iterator[_SourceSide]:
    pending = [_SourceSide(rules, 0, ())]
    while pending:
        _, node, symbols = side = pending.pop()
        children = enumerate(rules.trie[node].tolist(), int(rules.trie.offsets[node]) + 1)
        pending += [_SourceSide(rules, child, (*symbols, last)) for child, last in children][::-1]
        if symbols:
            yield side


def _fragment(source_side: tuple[int, ...], words: Vocabulary) -> str:
    nonterminals = iter(("(1)", "(2)"))
    return " ".join(
        next(nonterminals) if s == NONTERMINAL_SYMBOL else escape(words[s]) for s in source_side
    )


def _attachment(source_side: tuple[int, ...], model: LogLinearModel) -> str:
    """The numbers are those of `Attachment.kind` in _syntax.pxd."""
    _, shape, head, relation, last = source_side
    tags, relations = ["_", *model.tags.strings], ["_", *model.relations.strings]
    if shape == SIBLINGS:
        return f"(1 {relations[relation]}) (2 {relations[last]}) under {tags[head]}"
    head_run, dependent_run = f"head {tags[head]}", f"{relations[relation]} {tags[last]}"
    if shape == HEAD_LEFT:
        return f"(1 {head_run}) (2 {dependent_run})"
    return f"(1 {dependent_run}) (2 {head_run})"
